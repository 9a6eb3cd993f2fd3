// Running an operation in another ring: converting the entries of its operands, and then those of its result.

import { type MatrixOrVector, RingElement } from "@tcllib-ts/math-exact";
import { isList, methodNames, readOperand, withVerbs } from "@tcllib-ts/math-exact/generic";
import type { ComplexScalar } from "../../enclosures/input.ts";

export type ByName = Record<string, (...operands: unknown[]) => unknown>;

/** A group whose methods all go to `run`. */
export function forwarding(names: readonly string[], run: (name: string, operands: unknown[]) => unknown): ByName {
  return Object.fromEntries(names.map((name) => [name, (...operands: unknown[]) => run(name, operands)]));
}

/** Converts the entries of each matrix and vector, and leaves options as they are. */
export function convertOperands(operands: readonly unknown[], convert: (entry: ComplexScalar) => unknown): unknown[] {
  return operands.map((operand, k) =>
    isList(operand) ? readOperand(operand as MatrixOrVector<ComplexScalar>, convert, k === 0 ? "A" : "B") : operand,
  );
}

/** Converts each element in a result. The methods of a decomposition go to `runVerb`. */
export function convertResult(
  result: unknown,
  convert: (element: RingElement) => unknown,
  runVerb: (verb: string, operands: unknown[]) => unknown,
): unknown {
  if (result instanceof RingElement) return convert(result);
  if (Array.isArray(result)) return result.map((part) => convertResult(part, convert, runVerb));
  if (typeof result !== "object" || result === null) return result;
  const verbs = methodNames(result);
  const parts = Object.entries(result).filter(([name]) => !verbs.includes(name));
  return withVerbs(
    Object.fromEntries(parts.map(([name, part]) => [name, convertResult(part, convert, runVerb)])),
    forwarding(verbs, runVerb),
  );
}
