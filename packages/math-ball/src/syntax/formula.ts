import { ConversionError, NoSolutionError } from "@tcllib-ts/math-exact";
import { abbreviate, describe } from "@tcllib-ts/math-exact/generic";
import { SyntaxError as GrammarError, parse } from "./formula.generated.js";

const OPERATIONS = { "+": "add", "-": "sub", "*": "mul", "/": "div" } as const;

export type Formula =
  /** The value is digits·10^exponent. */
  | { type: "number"; digits: string; exponent: number }
  | { type: "name"; name: string }
  | { type: "call"; name: string; operands: Formula[] }
  | { type: "negation"; operand: Formula }
  | { type: "power"; base: Formula; exponent: Formula }
  | { type: "interval"; center: Formula; radius: Formula }
  | { type: "chain"; first: Formula; rest: [keyof typeof OPERATIONS, Formula][] };

/** What the parts of a formula mean in one kind of number. */
export interface Meaning<T> extends Record<"add" | "sub" | "mul" | "div" | "pow", (a: T, b: T) => T> {
  decimal(digits: bigint, exponent: number): T;
  neg(a: T): T;
  interval?(center: T, radius: T): T;
  readonly constants: Readonly<Record<string, () => T>>;
  /** A function gets its operands unevaluated, and must be called with as many as it declares. */
  readonly functions: Readonly<Record<string, (...operands: Formula[]) => T>>;
}

/** Parses text and passes it to `use`. Any fault in it becomes a `ConversionError` that quotes it. */
export function readFormula<T>(text: string, use: (formula: Formula) => T): T {
  try {
    return use(parseFormula(text));
  } catch (error) {
    if (!(error instanceof ConversionError || error instanceof NoSolutionError)) throw error;
    throw new ConversionError(`cannot read ${describe(text)}: ${error.message}`, { cause: error });
  }
}

function parseFormula(text: string): Formula {
  try {
    return parse(text) as Formula;
  } catch (error) {
    if (error instanceof RangeError) throw new ConversionError("it nests too deeply");
    if (!(error instanceof GrammarError)) throw error;
    const { offset } = error.location.start;
    const [found] = text.slice(offset);
    if (found === undefined) throw new ConversionError(text.trim() === "" ? "it is empty" : "it ends too soon");
    throw new ConversionError(`unexpected ${JSON.stringify(found)} at character ${offset + 1}`);
  }
}

export function evaluate<T>(formula: Formula, meaning: Meaning<T>): T {
  const value = (part: Formula) => evaluate(part, meaning);
  switch (formula.type) {
    case "number":
      if (!Number.isSafeInteger(formula.exponent)) throw new ConversionError("its exponent is too large");
      return meaning.decimal(BigInt(formula.digits), formula.exponent);
    case "name":
      return lookUp(meaning.constants, formula.name, "constant")();
    case "call": {
      const apply = lookUp(meaning.functions, formula.name, "function");
      if (apply.length === formula.operands.length) return apply(...formula.operands);
      throw new ConversionError(`${formula.name} takes ${apply.length === 1 ? "one operand" : "two operands"}`);
    }
    case "negation":
      return meaning.neg(value(formula.operand));
    case "power":
      return meaning.pow(value(formula.base), value(formula.exponent));
    case "interval":
      if (meaning.interval) return meaning.interval(value(formula.center), value(formula.radius));
      throw new ConversionError("an exact number has no +/-");
    case "chain":
      return formula.rest.reduce(
        (left, [operator, right]) => meaning[OPERATIONS[operator]](left, value(right)),
        value(formula.first),
      );
  }
}

function lookUp<T>(table: Readonly<Record<string, T>>, name: string, kind: string): T {
  if (Object.hasOwn(table, name)) return table[name];
  const known = Object.keys(table).join(", ") || "none";
  throw new ConversionError(`${abbreviate(name)} is not a known ${kind} (known here: ${known})`);
}
