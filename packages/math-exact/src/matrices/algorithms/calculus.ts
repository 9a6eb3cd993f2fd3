import { ConversionError, DivisionError, ShapeError } from "@tcllib-ts/math-core";
import { describe } from "../../arguments.ts";
import { AbstractRing } from "../../rings/abstract-ring.ts";
import type { Scalar } from "../../rings/ring.ts";
import { requireIndeterminate, type SymbolicRing } from "../../rings/symbolic.ts";
import { dot } from "../../rings/vectors.ts";
import { type Matrix, readVector } from "../shape.ts";

function readVariables<T>(ring: SymbolicRing<T>, names: readonly string[]): string[] {
  if (!Array.isArray(names)) throw new ShapeError(`the variables must be an array of names, not ${describe(names)}`);
  return names.map((name) => requireIndeterminate(ring, name));
}

export function jacobian<T>(ring: SymbolicRing<T>, functions: readonly T[], variables: readonly string[]): Matrix<T> {
  const names = readVariables(ring, variables);
  return functions.map((f) => names.map((name) => ring.derivative(f, name)));
}

export function hessian<T>(ring: SymbolicRing<T>, f: T, variables: readonly string[]): Matrix<T> {
  return jacobian(ring, jacobian(ring, [f], variables)[0], variables);
}

/** For each equation, with all its terms moved to the left: the coefficients of the unknowns, then the constant. */
export function linearCoefficients<T>(
  ring: SymbolicRing<T>,
  equations: readonly (T | Scalar)[],
  unknowns: readonly string[],
): Matrix<T> {
  const names = readVariables(ring, unknowns);
  const repeated = names.find((name, j) => names.indexOf(name) !== j);
  if (repeated) throw new RangeError(`the unknown ${repeated} is named twice`);
  const origin = Object.fromEntries(names.map((name) => [name, 0]));
  const monomials = [...names.map((name) => ring.from(name)), ring.one];

  const readEquation = (equation: T | Scalar) =>
    typeof equation === "string" && ring instanceof AbstractRing
      ? (ring.fromText(equation, true) as T)
      : ring.from(equation);
  const linearPart = (f: T) => {
    try {
      return [...names.map((name) => ring.derivative(f, name)), f].map((part) => ring.substitute(part, origin));
    } catch (error) {
      if (error instanceof DivisionError) return undefined;
      throw error;
    }
  };
  return readVector(
    equations,
    (equation) => {
      const f = readEquation(equation);
      const row = linearPart(f);
      if (row && ring.equals(dot(ring, row, monomials), f)) return row;
      throw new ConversionError(`${describe(String(equation))} is not linear in ${names.join(", ")}`);
    },
    "equations",
  );
}
