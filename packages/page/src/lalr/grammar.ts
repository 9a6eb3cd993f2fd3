import { type Grammar, type Position, removeUnreachable, removeUnrealizable } from "@tcllib-ts/grammar";
import type { PluginContext } from "../manager/plugin.ts";

/** A place in a rule: one symbol, or several tokens, of which any will do. */
export interface Item {
  symbols: string[];
  /** The name of the `%token_class` that it stands for. */
  className?: string;
}

export interface Production {
  symbol: string;
  items: Item[];
  /** The token of its `[MARK]`. */
  mark?: string;
  position: Position;
}

export interface Precedence {
  /** The higher binds tighter. */
  level: number;
  associativity: "left" | "right" | "nonassoc";
}

/** A context-free grammar with what LEMON adds to one. */
export interface LemonGrammar {
  start: string;
  productions: Production[];
  /** In the order of their first mention. */
  tokens: string[];
  precedences: Map<string, Precedence>;
  fallbacks: Map<string, string>;
  wildcard?: string;
}

/** The token that LEMON makes up when it recovers from an error. */
export const ERROR_TOKEN = "error";

export const isToken = (name: string): boolean => /^[A-Z]/.test(name) || name === ERROR_TOKEN;

export const isLeftRecursive = ({ symbol, items }: Production): boolean => items[0]?.symbols[0] === symbol;

/** That of the mark, or else of the first token that has one. */
export function precedenceOf({ items, mark }: Production, { precedences }: LemonGrammar): Precedence | undefined {
  const token = mark ?? items.flatMap((item) => item.symbols).find((symbol) => precedences.has(symbol));
  return token === undefined ? undefined : precedences.get(token);
}

export function productionText({ symbol, items }: Production): string {
  return `${[symbol, "::=", ...items.map((item) => item.className ?? item.symbols.join("|"))].join(" ")}.`;
}

export function warnAt({ position }: Production, text: string, context: PluginContext): void {
  context.warning(text, position.start, position.end);
}

/** A symbol as the key survives `{ ...grammar }`, and no notation writes it. */
const ORIGIN = /* @__PURE__ */ Symbol.for("tcllib-ts.page.lemon");

type Transcribed = Grammar & { [ORIGIN]?: { lemon: LemonGrammar; essence: string } };

/** What decides the language and the trees; pruning leaves it as it is. */
function essenceOf(grammar: Grammar): string {
  const { start, rules } = removeUnreachable(removeUnrealizable(grammar) ?? grammar);
  return JSON.stringify([start, rules], (key, value) => (key === "position" ? undefined : value));
}

/** The transcription of a LEMON grammar into PEG rules, with the grammar itself attached for those who make parsers. */
export function withOrigin(transcription: Grammar, lemon: LemonGrammar): Grammar {
  const transcribed: Transcribed = { ...transcription, [ORIGIN]: { lemon, essence: essenceOf(transcription) } };
  return transcribed;
}

/** The LEMON grammar that the rules stand for, unless there is none or a transform has changed them since. */
export function originOf(grammar: Transcribed, context: PluginContext): LemonGrammar | undefined {
  const origin = grammar[ORIGIN];
  if (!origin || origin.essence === essenceOf(grammar)) return origin?.lemon;
  context.warning(
    'a transform has changed the rules from LEMON, so they count as a plain PEG; put the transform "descent" before it',
  );
  return undefined;
}

/** For a writer that gives the rules of a LEMON grammar as they stand. */
export function warnOfTranscription(grammar: Transcribed, context: PluginContext): void {
  if (!grammar[ORIGIN]) return;
  context.warning(
    "the rules are written as they stand, and as a PEG they accept another language; with -t descent they get " +
      "LEMON's precedence, fallbacks and wildcard, and read tokens as whole words",
  );
}
