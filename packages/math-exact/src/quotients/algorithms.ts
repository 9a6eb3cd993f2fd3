import { NoSolutionError } from "@tcllib-ts/math-core";
import { nullVectorsModulo, solveModulo } from "../matrices/algorithms/euclidean.ts";
import type { Algorithms } from "../matrices/algorithms/table.ts";
import { type Matrix, mapEntries } from "../matrices/shape.ts";
import type { Polynomial } from "../polynomials/univariate.ts";

/** Modulo a reducible polynomial, systems are solved among the polynomials, where Euclid's algorithm works. */
export function reducibleAlgorithms<R, T>(
  { ring }: Algorithms<R>,
  modulus: Polynomial<T>,
  lift: (residue: R) => Polynomial<T>,
): Partial<Algorithms<R>> {
  const lifted = (A: Matrix<R>) => mapEntries(A, (entry) => lift(entry));
  const reduced = (A: Matrix<Polynomial<T>>) => mapEntries(A, (entry) => ring.from(entry));
  return {
    solve: (A, B) => {
      const solution = solveModulo(modulus.ring, modulus, lifted(A), lifted(B));
      if (solution) return reduced(solution);
      throw new NoSolutionError(`the system has no solution in ${ring.name}`);
    },
    nullVectors: (A) => reduced(nullVectorsModulo(modulus.ring, modulus, lifted(A))),
  };
}
