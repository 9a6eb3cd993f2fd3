import { ConversionError, DivisionError, SizeLimitError } from "@tcllib-ts/math-core";
import { describe } from "../arguments.ts";
import { abs, bitLength } from "../integers/arithmetic.ts";
import { gcd } from "../integers/gcd.ts";
import { type Expression, parseExpression } from "../syntax/expression.ts";
import type { Arithmetic } from "./ring.ts";

export const MOST_POWER_BITS = 2 ** 26;
const OPERATIONS = { "+": "add", "-": "sub", "*": "mul", "/": "div" } as const;

/** A few characters of text can ask for a power that would take the engine minutes to give up on. */
export function integerPower(base: bigint, exponent: bigint): bigint {
  if (abs(base) <= 1n) return base ** (exponent > 2n ? 2n - (exponent & 1n) : exponent);
  if (bitLength(abs(base) - 1n) * Number(exponent) > MOST_POWER_BITS) {
    throw new SizeLimitError(`${describe(base)} to the power ${describe(exponent)} is past the limit of 2^26 bits`);
  }
  return base ** exponent;
}

/** Reads text in a ring. `lookUp` gives the value of a name, or throws a `ConversionError`. */
export function evaluateText<T>(
  ring: Arithmetic<T, bigint>,
  text: string,
  lookUp: (name: string) => T,
  startRule?: "Equation",
): T {
  const expression = parseExpression(text, startRule);
  try {
    return evaluate(ring, expression, lookUp);
  } catch (error) {
    if (!(error instanceof DivisionError || error instanceof ConversionError)) throw error;
    throw new ConversionError(`cannot read ${describe(text)} in ${ring.name}: ${error.message}`, { cause: error });
  }
}

function evaluate<T>(ring: Arithmetic<T, bigint>, node: Expression, lookUp: (name: string) => T): T {
  switch (node.type) {
    case "number":
      return decimal(ring, BigInt(node.digits), node.exponent);
    case "name":
      return lookUp(node.name);
    case "negation":
      return ring.neg(evaluate(ring, node.operand, lookUp));
    case "power":
      return ring.pow(evaluate(ring, node.base, lookUp), exponentOf(node.exponent));
    case "chain":
      return node.rest.reduce(
        (value, [operator, operand]) => ring[OPERATIONS[operator]](value, evaluate(ring, operand, lookUp)),
        evaluate(ring, node.first, lookUp),
      );
  }
}

function decimal<T>(ring: Arithmetic<T, bigint>, digits: bigint, exponent: number): T {
  const scale = integerPower(10n, BigInt(Math.min(Math.abs(exponent), Number.MAX_SAFE_INTEGER)));
  if (exponent >= 0) return ring.from(digits * scale);
  // Lowest terms first: 0.5 exists modulo 5, where 5/10 does not.
  const common = gcd(digits, scale);
  return ring.div(digits / common, scale / common);
}

/** Exponents are integers, whatever the ring. */
function exponentOf(node: Expression): bigint {
  if (node.type === "number" && node.exponent === 0) return BigInt(node.digits);
  if (node.type === "negation") return -exponentOf(node.operand);
  if (node.type === "power") {
    const exponent = exponentOf(node.exponent);
    if (exponent >= 0n) return integerPower(exponentOf(node.base), exponent);
  }
  if (node.type === "chain" && node.rest.every(([operator]) => operator !== "/")) {
    return node.rest.reduce((value, [operator, operand]) => {
      if (operator === "*") return value * exponentOf(operand);
      return operator === "+" ? value + exponentOf(operand) : value - exponentOf(operand);
    }, exponentOf(node.first));
  }
  throw new ConversionError("an exponent must be an integer");
}
