import type { Point } from "@tcllib-ts/tcl";
import type { ClassName } from "./classes.ts";

/** Where something stands in the text that it was read from. The end is exclusive. */
export interface Position {
  start: Point;
  end: Point;
}

/**
 * A parsing expression, told by its `type`. `epsilon` is the empty match and `any` one character. A terminal is one
 * character, or one token's name; a range includes both of its ends; a nonterminal calls the rule of its name.
 */
export type Expression = { position?: Position } & (
  | { type: "epsilon" }
  | { type: "any" }
  | { type: "class"; name: ClassName }
  | { type: "terminal"; value: string }
  | { type: "range"; from: string; to: string }
  | { type: "nonterminal"; name: string }
  | { type: "sequence"; items: Expression[] }
  | { type: "choice"; items: Expression[] }
  | { type: "optional" | "star" | "plus" | "and" | "not"; operand: Expression }
);

/**
 * What a rule leaves in the syntax tree: a node with its children (`value`), a node over one terminal that spans
 * the match (`match`), a node alone (`leaf`), or nothing (`discard`, written `void:` in a PEG).
 */
export type Mode = "value" | "match" | "leaf" | "discard";

/** The definition of a nonterminal symbol. */
export interface Rule {
  name: string;
  mode: Mode;
  expression: Expression;
  /** Where the name stands. */
  position?: Position;
}

/** A parsing expression grammar. */
export interface Grammar {
  name: string;
  start: Expression;
  rules: Rule[];
}

/**
 * An expression that matches its items one after another. It is in the normal form that readers give: inner sequences
 * are spliced in, empty matches dropped, and one item stands alone.
 * @example
 * import { sequence } from "tcllib-ts/grammar";
 * const [a, b] = [..."ab"].map((value) => ({ type: "terminal", value }));
 * console.log(sequence([a, { type: "epsilon" }, sequence([b, a])]).items.length); // => 3
 */
export function sequence(items: readonly Expression[], position?: Position): Expression {
  const flat: Expression[] = [];
  for (const item of items) {
    if (item.type === "sequence") for (const inner of item.items) flat.push(inner);
    else if (item.type !== "epsilon") flat.push(item);
  }
  if (flat.length === 1) return flat[0];
  const expression: Expression = flat.length === 0 ? { type: "epsilon" } : { type: "sequence", items: flat };
  return position ? { ...expression, position } : expression;
}

/**
 * An expression that matches the first of its items that can match. It is in the normal form that readers give: inner
 * choices are spliced in, and one alternative stands alone.
 * @example
 * import { choice } from "tcllib-ts/grammar";
 * const digitOrDot = choice([{ type: "class", name: "digit" }, { type: "terminal", value: "." }]);
 * console.log(digitOrDot.type, choice([{ type: "any" }]).type); // => choice any
 */
export function choice(items: readonly Expression[], position?: Position): Expression {
  if (items.length === 0) throw new RangeError("a choice needs at least one alternative");
  const flat = items.flatMap((item) => (item.type === "choice" ? item.items : [item]));
  return flat.length === 1 ? flat[0] : { type: "choice", items: flat, ...(position && { position }) };
}

/** The expressions directly inside an expression. */
export function operandsOf(expression: Expression): Expression[] {
  if ("items" in expression) return expression.items;
  return "operand" in expression ? [expression.operand] : [];
}

/** Adds an expression and all those inside it to `found`, in the order of the text. */
function collect(expression: Expression, found: Expression[]): Expression[] {
  found.push(expression);
  if ("operand" in expression) collect(expression.operand, found);
  else if ("items" in expression) for (const item of expression.items) collect(item, found);
  return found;
}

/**
 * Every expression of a grammar, at any depth.
 * @example
 * import { expressionsOf } from "tcllib-ts/grammar";
 * import { PluginManager } from "tcllib-ts/page";
 * const manager = new PluginManager().reportVia(() => {});
 * await manager.reader("peg");
 * const { value: grammar } = await manager.read("PEG g ('a'+) END;");
 * console.log(expressionsOf(grammar).map(({ type }) => type)); // => [ 'plus', 'terminal' ]
 */
export function expressionsOf(grammar: Grammar): Expression[] {
  return grammar.rules.reduce((found, rule) => collect(rule.expression, found), collect(grammar.start, []));
}

/**
 * The names of the symbols that an expression uses.
 * @example
 * import { symbolsIn } from "tcllib-ts/grammar";
 * console.log(symbolsIn({ type: "star", operand: { type: "nonterminal", name: "Item" } })); // => [ 'Item' ]
 */
export function symbolsIn(expression: Expression): string[] {
  return collectSymbols(expression, []);
}

/** Every analysis asks for the symbols of every rule, so this makes no list of the expressions first. */
function collectSymbols(expression: Expression, found: string[]): string[] {
  if (expression.type === "nonterminal") found.push(expression.name);
  else if ("operand" in expression) collectSymbols(expression.operand, found);
  else if ("items" in expression) for (const item of expression.items) collectSymbols(item, found);
  return found;
}
