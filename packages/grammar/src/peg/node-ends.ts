import type { Mode, Rule } from "./model.ts";

/**
 * Where a rule was written into another, a mark stands for its end. The mark is a `leaf` rule that matches nothing.
 * A parser that meets it folds all that the enclosing rule has gathered so far into one node of this symbol and mode.
 * A rule with marks ends with one, and the node of that one takes the place of its own.
 */
export interface NodeEnd {
  symbol: string;
  mode: Mode;
}

export function nodeEndRule({ symbol, mode }: NodeEnd): Rule {
  return { name: `<end ${mode} ${symbol}>`, mode: "leaf", expression: { type: "epsilon" } };
}

/** What the rule of this name marks, if it is a mark. */
export function nodeEndOf(name: string): NodeEnd | undefined {
  const [, mode, symbol] = /^<end (value|match|leaf|discard) (.*)>$/s.exec(name) ?? [];
  return mode ? { symbol, mode: mode as Mode } : undefined;
}
