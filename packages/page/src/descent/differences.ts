import type { Grammar } from "@tcllib-ts/grammar";
import { type LemonGrammar, type Production, warnAt } from "../lalr/grammar.ts";
import { type Sentence, SentenceDrawer } from "../lalr/sentences.ts";
import { ACCEPT, ERROR, MAX_IDLE_REDUCTIONS, productionIn, type Tables } from "../lalr/tables.ts";
import { END } from "../lalr/token-sets.ts";
import type { PluginContext } from "../manager/plugin.ts";
import { spanKey, TokenPeg } from "./token-peg.ts";

/** How many sentences are tried, spread evenly over the productions. */
const SENTENCES = 4000;
/** Where a sentence passes hundreds of rules, fewer are tried: no more once the PEG has called this many rules. */
const MAX_CALLS = 1_000_000;
/** Has no factor in common with SENTENCES. Steps of this length spread the sentences that are tried first. */
const SCATTER = 2473;
/** The longest run of tokens that is cut out of a sentence at once, to make it plainer. */
const MAX_CUT = 16;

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
    const target = tables.states[below.state].next.get(production.symbol) ?? tables.usualNext.get(production.symbol);
    stack.push({ state: target as number, end: at });
  }
  return { reduced, failure: 0 };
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
function comparison(peg: TokenPeg, tables: Tables): Comparison {
  return ({ tokens, sources }) => {
    const { reduced, failure } = runTables(tables, tokens);
    const { matches, spans } = peg.run(tokens);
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

function* drawSentences(grammar: LemonGrammar): Generator<Sentence> {
  const drawer = new SentenceDrawer(grammar);
  const productions = drawer.productions();
  const stride = Math.max(1, productions.length / SENTENCES);
  const seen = new Set<string>();
  for (let count = 0; count < SENTENCES && productions.length > 0; count++) {
    const turn = (count * SCATTER) % SENTENCES;
    const sentence = drawer.draw(productions[Math.floor(turn * stride) % productions.length]);
    if (seen.size < seen.add(sentence.tokens.join()).size) yield sentence;
  }
}

/** Tries sentences on the tables and on the PEG made of them, and warns at each rule where the two differ. */
export function warnOfDifferences(grammar: Grammar, tables: Tables, context: PluginContext): void {
  const peg = new TokenPeg(grammar, tables.columns);
  const compare = comparison(peg, tables);
  try {
    const found: Difference[] = [];
    for (const sentence of drawSentences(tables.grammar)) {
      const difference = compare(sentence);
      if (difference) found.push(difference);
      if (peg.calls > MAX_CALLS) break;
    }
    const plain = shortestByCulprit(found).map((each) => (peg.calls > 2 * MAX_CALLS ? each : shortened(each, compare)));
    const differences = shortestByCulprit(plain);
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
