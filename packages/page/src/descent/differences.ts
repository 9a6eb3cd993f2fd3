import type { Expression, Grammar } from "@tcllib-ts/grammar";
import { nodeEndOf } from "@tcllib-ts/grammar/analysis";
import { END } from "../lalr/automaton.ts";
import { type Production, warnAt } from "../lalr/grammar.ts";
import { SentenceDrawer } from "../lalr/sentences.ts";
import { ACCEPT, ERROR, MAX_IDLE_REDUCTIONS, productionIn, type Tables } from "../lalr/tables.ts";
import type { PluginContext } from "../manager/plugin.ts";

/** How many sentences are tried, spread evenly over the productions. */
const SENTENCES = 4000;

const spanKey = (symbol: string, from: number, to: number): string => `${symbol} ${from} ${to}`;

/** The productions that the tables reduce, each with its span, and the index of the token at which they fail. */
function runTables(tables: Tables, tokens: readonly string[]): { reduced: [Production, string][]; failure?: number } {
  const reduced: [Production, string][] = [];
  const stack = [{ state: 0, end: 0 }];
  for (let at = 0; reduced.length < MAX_IDLE_REDUCTIONS; ) {
    const { state } = stack[stack.length - 1];
    const { actions, otherwise } = tables.rows[state];
    const action = actions.get(tables.columnTaken(state, tables.columns.get(tokens[at]) ?? END) ?? -1) ?? otherwise;
    if (action === ACCEPT) return { reduced };
    if (action === ERROR) return { reduced, failure: at };
    if (action > 0) {
      stack.push({ state: action, end: ++at });
      continue;
    }
    const production = tables.grammar.productions[productionIn(action)];
    stack.length -= production.items.length;
    const below = stack[stack.length - 1];
    reduced.push([production, spanKey(production.symbol, below.end, at)]);
    stack.push({ state: tables.states[below.state].next.get(production.symbol) as number, end: at });
  }
  return { reduced, failure: 0 };
}

/** Whether a PEG over tokens matches them, and the span of every symbol that it matched on the way. */
function runPeg(start: Expression, bodies: ReadonlyMap<string, Expression>, tokens: readonly string[]) {
  const spans = new Set<string>();
  const known = Array.from({ length: tokens.length + 1 }, () => new Map<string, number>());

  function call(name: string, at: number, first: number): number {
    const mark = name[0] === "<" && nodeEndOf(name);
    if (mark) spans.add(spanKey(mark.symbol, first, at));
    const end = known[at].get(name) ?? match(bodies.get(name) as Expression, at, at);
    known[at].set(name, end);
    if (end >= 0) spans.add(spanKey(name, at, end));
    return end;
  }

  /** The end of the match, or -1. `first` is where the enclosing rule began. */
  function match(expression: Expression, at: number, first: number): number {
    let end = at;
    switch (expression.type) {
      case "terminal":
        return tokens[at] === expression.value ? at + 1 : -1;
      case "any":
        return at < tokens.length ? at + 1 : -1;
      case "nonterminal":
        return call(expression.name, at, first);
      case "sequence":
        for (const item of expression.items) if (end >= 0) end = match(item, end, first);
        return end;
      case "choice":
        end = -1;
        for (const item of expression.items) if (end < 0) end = match(item, at, first);
        return end;
      case "optional":
        return Math.max(at, match(expression.operand, at, first));
      case "star":
        for (let next = at; next >= 0; next = match(expression.operand, end, first)) end = next;
        return end;
      case "and":
      case "not":
        return match(expression.operand, at, first) >= 0 === (expression.type === "and") ? at : -1;
      default:
        return at;
    }
  }

  return { matches: match(start, 0, 0) >= 0, spans };
}

/** Tries sentences on the tables and on the PEG made of them, and warns where the two differ, with the shortest. */
export function warnOfDifferences(peg: Grammar, tables: Tables, context: PluginContext): void {
  const bodies = new Map(peg.rules.map(({ name, expression }) => [name, expression]));
  const drawer = new SentenceDrawer(tables.grammar);
  const productions = drawer.productions();
  const findings = new Map<Production, { tokens: string[]; text: string }>();
  const tried = new Set<string>();

  function compare(through: Production): void {
    const { tokens, sources } = drawer.draw(through);
    const sentence = tokens.join(" ");
    if (tried.has(sentence)) return;
    tried.add(sentence);
    const { reduced, failure } = runTables(tables, tokens);
    const { matches, spans } = runPeg(peg.start, bodies, tokens);
    const missed = reduced.find(([, span]) => !spans.has(span))?.[0];
    if (matches === (failure === undefined) && !(matches && missed)) return;
    const culprit = missed ?? sources[Math.min(failure ?? 0, tokens.length - 1)] ?? through;
    const [ours, theirs] = !matches
      ? ["rejects", "accepts"]
      : failure === undefined
        ? ["groups", "does not"]
        : ["accepts", "rejects"];
    const text =
      ours === "groups"
        ? `groups "${sentence}" otherwise than LEMON's`
        : `${ours} "${sentence}", which LEMON's ${theirs}`;
    if (tokens.length < (findings.get(culprit)?.tokens.length ?? Number.POSITIVE_INFINITY))
      findings.set(culprit, { tokens, text });
  }

  try {
    for (let count = 0; count < SENTENCES && productions.length > 0; count++) {
      const index = productions.length > SENTENCES ? Math.floor((count * productions.length) / SENTENCES) : count;
      compare(productions[index % productions.length]);
    }
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    context.warning("the rules nest too deeply to compare the PEG with LEMON's parser; -w js needs no PEG");
  }
  for (const production of tables.grammar.productions) {
    const text = findings.get(production)?.text;
    if (text) warnAt(production, `ordered choice cannot say this rule: the parser ${text}; -w js is exact`, context);
  }
}
