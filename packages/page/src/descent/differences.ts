import type { Expression, Grammar } from "@tcllib-ts/grammar";
import { nodeEndOf } from "@tcllib-ts/grammar/analysis";
import { END } from "../lalr/automaton.ts";
import { type LemonGrammar, type Production, warnAt } from "../lalr/grammar.ts";
import { type Sentence, SentenceDrawer } from "../lalr/sentences.ts";
import { ACCEPT, ERROR, MAX_IDLE_REDUCTIONS, productionIn, type Tables } from "../lalr/tables.ts";
import type { PluginContext } from "../manager/plugin.ts";

/** How many sentences are tried, spread evenly over the productions. */
const SENTENCES = 4000;
/** The longest run of tokens that is cut out of a sentence at once, to make it plainer. */
const MAX_CUT = 16;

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
    const body = bodies.get(name) as Expression;
    if (body.type === "terminal") return match(body, at, first);
    const mark = name[0] === "<" && nodeEndOf(name);
    if (mark) spans.add(spanKey(mark.symbol, first, at));
    const end = known[at].get(name) ?? match(body, at, at);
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

/** How the PEG's parser treats a sentence that LEMON's treats otherwise. */
const WORDINGS = {
  rejects: (sentence: string) => `rejects "${sentence}", which LEMON's accepts`,
  accepts: (sentence: string) => `accepts "${sentence}", which LEMON's rejects`,
  groups: (sentence: string) => `groups "${sentence}" otherwise than LEMON's`,
};

interface Difference extends Sentence {
  kind: keyof typeof WORDINGS;
  culprit: Production;
}

type Comparison = (sentence: Sentence) => Difference | undefined;

/** The blame goes to the first production that the tables reduce and the PEG misses, or else to where the tables fail. */
function comparison(peg: Grammar, tables: Tables): Comparison {
  const bodies = new Map(peg.rules.map(({ name, expression }) => [name, expression]));
  return ({ tokens, sources }) => {
    const { reduced, failure } = runTables(tables, tokens);
    const { matches, spans } = runPeg(peg.start, bodies, tokens);
    const missed = reduced.find(([, span]) => !spans.has(span))?.[0];
    const kind = failure === undefined ? (matches ? missed && "groups" : "rejects") : matches && "accepts";
    const culprit = missed ?? sources[Math.min(failure ?? 0, tokens.length - 1)] ?? tables.grammar.productions[0];
    return kind ? { tokens, sources, kind, culprit } : undefined;
  };
}

/** Cuts runs of tokens out for as long as the same kind of difference stays. */
function shortened(found: Difference, compare: Comparison): Difference {
  let best = found;
  for (let length = Math.min(MAX_CUT, best.tokens.length - 1); length > 0; length--) {
    for (let from = best.tokens.length - length; from >= 0; from--) {
      const isKept = (_: unknown, index: number): boolean => index < from || index >= from + length;
      const shorter = compare({ tokens: best.tokens.filter(isKept), sources: best.sources.filter(isKept) });
      if (shorter?.kind === best.kind) best = shorter;
    }
  }
  return best;
}

function shortestByCulprit(differences: readonly Difference[]): Difference[] {
  const longestFirst = [...differences].sort((a, b) => b.tokens.length - a.tokens.length);
  return [...new Map(longestFirst.map((difference) => [difference.culprit, difference])).values()];
}

function drawSentences(grammar: LemonGrammar): Sentence[] {
  const drawer = new SentenceDrawer(grammar);
  const productions = drawer.productions();
  const stride = Math.max(1, productions.length / SENTENCES);
  const drawn = Array.from({ length: productions.length > 0 ? SENTENCES : 0 }, (_, count) =>
    drawer.draw(productions[Math.floor(count * stride) % productions.length]),
  );
  return [...new Map(drawn.map((sentence) => [sentence.tokens.join(), sentence])).values()];
}

/** Tries sentences on the tables and on the PEG made of them, and warns at each rule where the two differ. */
export function warnOfDifferences(peg: Grammar, tables: Tables, context: PluginContext): void {
  const compare = comparison(peg, tables);
  try {
    const found = shortestByCulprit(drawSentences(tables.grammar).flatMap((sentence) => compare(sentence) ?? []));
    const differences = shortestByCulprit(found.map((difference) => shortened(difference, compare)));
    differences.sort((a, b) => a.culprit.position.start.offset - b.culprit.position.start.offset);
    for (const { culprit, kind, tokens } of differences) {
      const text = `ordered choice cannot say this rule: the parser ${WORDINGS[kind](tokens.join(" "))}`;
      warnAt(culprit, `${text}; -w js has no such limit`, context);
    }
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    context.warning("the rules nest too deeply to compare the PEG with LEMON's parser; -w js needs no PEG");
  }
}
