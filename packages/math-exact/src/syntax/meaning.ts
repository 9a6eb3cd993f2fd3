import { ConversionError } from "@tcllib-ts/math-core";
import { abbreviate } from "../arguments.ts";
import { gcd } from "../integers/gcd.ts";
import { integerPower } from "../integers/power.ts";
import type { Arithmetic } from "../rings/ring.ts";
import type { Formula } from "./formula.ts";

const OPERATIONS = { "+": "add", "-": "sub", "*": "mul", "/": "div" } as const;

/** What the parts of a formula mean in one ring. Powers and calls get their operands unevaluated. */
export interface Meaning<T> extends Record<"add" | "sub" | "mul" | "div", (a: T, b: T) => T> {
  /** The number digits·10^exponent. */
  decimal(digits: bigint, exponent: number): T;
  neg(a: T): T;
  name(name: string): T;
  call(name: string, operands: Formula[], text: string): T;
  power(base: Formula, exponent: Formula, text: string): T;
  /** Without it, `2i` is refused. */
  imaginaryUnit?(): T;
  /** Without it, `3 +/- 0.1` is refused. */
  interval?(center: T, radius: T): T;
}

/** The value of a formula. */
export function evaluateFormula<T>(formula: Formula, meaning: Meaning<T>): T {
  const value = (part: Formula) => evaluateFormula(part, meaning);
  switch (formula.type) {
    case "number":
      return meaning.decimal(BigInt(formula.digits), formula.exponent);
    case "name":
      return meaning.name(formula.name);
    case "call":
      return meaning.call(formula.name, formula.operands, formula.text);
    case "negation":
      return meaning.neg(value(formula.operand));
    case "imaginary":
      if (meaning.imaginaryUnit) return meaning.mul(value(formula.operand), meaning.imaginaryUnit());
      throw new ConversionError("there is no imaginary unit here; write a product with *");
    case "power":
      return meaning.power(formula.base, formula.exponent, formula.text);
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

/** A meaning's `name`, from a table of constants. */
export function knownConstants<T>(table: Readonly<Record<string, () => T>>): Meaning<T>["name"] {
  return (name) => lookUp(table, name, "constant")();
}

/** A meaning's `call`, from a table of functions. Each must be called with as many operands as it declares. */
export function knownFunctions<T>(table: Readonly<Record<string, (...operands: Formula[]) => T>>): Meaning<T>["call"] {
  return (name, operands) => {
    const apply = lookUp(table, name, "function");
    if (apply.length === operands.length) return apply(...operands);
    throw new ConversionError(`${name} takes ${apply.length === 1 ? "one operand" : "two operands"}`);
  };
}

function lookUp<T>(table: Readonly<Record<string, T>>, name: string, kind: string): T {
  if (Object.hasOwn(table, name)) return table[name];
  throw new ConversionError(
    `${abbreviate(name)} is not a known ${kind} (known here: ${Object.keys(table).join(", ")})`,
  );
}

/** The value of an exponent that is written with whole numbers alone. */
export function integerExponent(node: Formula): bigint | undefined {
  if (node.type === "number") {
    const [digits, scale] = [BigInt(node.digits), decimalScale(node.exponent)];
    return node.exponent >= 0 ? digits * scale : digits % scale === 0n ? digits / scale : undefined;
  }
  if (node.type === "negation") {
    const operand = integerExponent(node.operand);
    return operand && -operand;
  }
  if (node.type === "power") {
    const [base, exponent] = [node.base, node.exponent].map(integerExponent);
    return base === undefined || exponent === undefined || exponent < 0n ? undefined : integerPower(base, exponent);
  }
  if (node.type !== "chain") return undefined;
  return node.rest.reduce((value, [operator, part]) => {
    const operand = integerExponent(part);
    if (value === undefined || operand === undefined) return undefined;
    if (operator === "/") return operand !== 0n && value % operand === 0n ? value / operand : undefined;
    if (operator === "*") return value * operand;
    return operator === "+" ? value + operand : value - operand;
  }, integerExponent(node.first));
}

function decimalScale(exponent: number): bigint {
  return integerPower(10n, BigInt(Math.min(Math.abs(exponent), Number.MAX_SAFE_INTEGER)));
}

/** The number digits·10^exponent in an exact ring. */
export function exactDecimal<T>(ring: Arithmetic<T, bigint>, digits: bigint, exponent: number): T {
  const scale = decimalScale(exponent);
  if (exponent >= 0) return ring.from(digits * scale);
  // Lowest terms first: 0.5 exists modulo 5, where 5/10 does not.
  const common = gcd(digits, scale);
  return ring.div(digits / common, scale / common);
}
