import { ConversionError } from "@tcllib-ts/math-core";
import { describe } from "../arguments.ts";
import { SyntaxError as GrammarError, parse } from "./expression.generated.js";

export type Operator = "+" | "-" | "*" | "/";

export type Expression =
  /** The value is digits·10^exponent. */
  | { type: "number"; digits: string; exponent: number }
  | { type: "name"; name: string }
  | { type: "negation"; operand: Expression }
  | { type: "power"; base: Expression; exponent: Expression }
  | { type: "chain"; first: Expression; rest: [Operator, Expression][] };

/** An equation `left = right` comes back as left − right. */
export function parseExpression(text: string, startRule: "Entry" | "Equation" = "Entry"): Expression {
  try {
    return parse(text, { startRule }) as Expression;
  } catch (error) {
    if (error instanceof RangeError) throw new ConversionError(`cannot read ${describe(text)}: it nests too deeply`);
    if (!(error instanceof GrammarError)) throw error;
    throw new ConversionError(`cannot read ${describe(text)}: ${explain(text, error.location.start.offset)}`);
  }
}

function explain(text: string, offset: number): string {
  const [found] = text.slice(offset);
  if (found === undefined) return text.trim() === "" ? "it is empty" : "it ends too soon";
  const juxtaposed = /[\p{L}\d)]$/u.test(text.slice(0, offset).trimEnd()) && /[\p{L}(]/u.test(found);
  return `unexpected ${JSON.stringify(found)} at character ${offset + 1}${juxtaposed ? "; write a product with *" : ""}`;
}

export function isName(text: unknown): text is string {
  return typeof text === "string" && /^[\p{L}_][\p{L}\p{Nd}_]*$/u.test(text);
}

/** The names in a text, in order, each once. The e of 1e3 is none. */
export function namesIn(text: string): string[] {
  const tokens = text.matchAll(/[\d.]+(?:[eE][+-]?\d+)?|([\p{L}_][\p{L}\p{Nd}_]*)/gu);
  return [...new Set(Array.from(tokens, ([, name]) => name).filter((name) => name !== undefined))];
}
