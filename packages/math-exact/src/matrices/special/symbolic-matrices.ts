import type { Assignment, SymbolicRing } from "../../polynomials/symbolic.ts";
import type { Scalar } from "../../rings/ring.ts";
import { hessian, jacobian, linearCoefficients } from "../algorithms/calculus.ts";
import { type Matrix, mapEntries, type ReadonlyMatrix, readMatrix, readVector } from "../shape.ts";

/** What matrices of polynomials and of their fractions have. Without a list of variables, all of the ring's count. */
export interface SymbolicOperations<T> {
  /** Puts elements of the ring in for some of the variables, all at once, as in `{ x: 2, y: "x + 1" }`. */
  substitute(A: ReadonlyMatrix<Scalar>, values: Assignment<Scalar>): Matrix<T>;
  /** The partial derivative of each entry. */
  derivative(A: ReadonlyMatrix<Scalar>, variable: string): Matrix<T>;
  /** Entry (i, j) is the derivative of function i by variable j. */
  jacobian(functions: readonly Scalar[], variables?: readonly string[]): Matrix<T>;
  /** Entry (i, j) is the second derivative of f by the variables i and j. */
  hessian(f: Scalar, variables?: readonly string[]): Matrix<T>;
  /** The coefficients of the unknowns in linear equations such as `"2*x - a*y = 5"`. A lone expression equals zero. */
  coefficientMatrix(equations: readonly Scalar[], unknowns?: readonly string[]): Matrix<T>;
  /** The coefficient matrix with a last column of the constant terms, once all terms are moved to the left. */
  augmentedCoefficientMatrix(equations: readonly Scalar[], unknowns?: readonly string[]): Matrix<T>;
  /** The equations as A·x = b, ready for `solve`. */
  linearSystem(equations: readonly Scalar[], unknowns?: readonly string[]): { A: Matrix<T>; b: T[] };
}

export function symbolicOperations<T>(ring: SymbolicRing<T>): SymbolicOperations<T> {
  const all = ring.indeterminates;
  const read = (A: ReadonlyMatrix<Scalar>) => readMatrix(A, ring.from, "A");
  const linearSystem = (equations: readonly Scalar[], unknowns = all) => {
    const rows = linearCoefficients(ring, equations, unknowns);
    return { A: rows.map((row) => row.slice(0, -1)), b: rows.map((row) => ring.neg(row[row.length - 1])) };
  };
  return {
    substitute: (A, values) => mapEntries(read(A), (entry) => ring.substitute(entry, values)),
    derivative: (A, variable) => mapEntries(read(A), (entry) => ring.derivative(entry, variable)),
    jacobian: (functions, variables = all) => jacobian(ring, readVector(functions, ring.from, "functions"), variables),
    hessian: (f, variables = all) => hessian(ring, ring.from(f), variables),
    coefficientMatrix: (equations, unknowns) => linearSystem(equations, unknowns).A,
    augmentedCoefficientMatrix: (equations, unknowns = all) => linearCoefficients(ring, equations, unknowns),
    linearSystem,
  };
}
