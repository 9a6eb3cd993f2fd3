import { ConversionError, NoSolutionError } from "@tcllib-ts/math-core";
import { describe } from "../arguments.ts";

import { SyntaxError as GrammarError, parse } from "./formula.generated.js";

/** Parsed text. Where a node has `text`, that is its own part of the source. */
export type Formula =
  /** The value is digits·10^exponent. */
  | { type: "number"; digits: string; exponent: number }
  | { type: "name"; name: string }
  | { type: "call"; name: string; operands: Formula[]; text: string }
  | { type: "negation"; operand: Formula }
  /** As in `2i` and `(1/2)j`. */
  | { type: "imaginary"; operand: Formula }
  | { type: "power"; base: Formula; exponent: Formula; text: string }
  | { type: "interval"; center: Formula; radius: Formula }
  | { type: "chain"; first: Formula; rest: ["+" | "-" | "*" | "/", Formula][] };

/** How text is read. */
export interface ReadingOptions {
  /** The name of the ring, for messages. */
  readonly ring?: string;
  /** Also takes `left = right`, as left − right. */
  readonly equation?: boolean;
}

/** Parses text and passes it to `use`. A fault in it, or a value that does not exist, is a `ConversionError`. */
export function readFormula<T>(text: string, use: (formula: Formula) => T, options: ReadingOptions = {}): T {
  const formula = parseFormula(text, options.equation ? "Equation" : "Formula");
  try {
    return use(formula);
  } catch (error) {
    if (!(error instanceof ConversionError || error instanceof NoSolutionError)) throw error;
    const place = options.ring ? ` in ${options.ring}` : "";
    throw new ConversionError(`cannot read ${describe(text)}${place}: ${error.message}`, { cause: error });
  }
}

function parseFormula(text: string, startRule: string): Formula {
  try {
    return parse(text, { startRule }) as Formula;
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

/** The names in a text, in order and each once, but for those of functions and the unknown x of a `root(…)`. */
export function freeNames(text: string): string[] {
  const namesOf = (node: Formula): string[] => {
    if (node.type === "name") return [node.name];
    if (node.type === "call")
      return node.operands.flatMap(namesOf).filter((name) => node.name !== "root" || name !== "x");
    if (node.type === "power") return [node.base, node.exponent].flatMap(namesOf);
    if (node.type === "chain") return [node.first, ...node.rest.map(([, operand]) => operand)].flatMap(namesOf);
    return "operand" in node ? namesOf(node.operand) : [];
  };
  return [...new Set(readFormula(text, namesOf))];
}
