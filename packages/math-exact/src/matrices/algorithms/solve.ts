// Solving and inverting: through the adjugate in any ring, and through the reduced form in a domain.

import { NoSolutionError, SingularMatrixError, UnsupportedOperationError } from "@tcllib-ts/math-core";
import { abbreviate } from "../../arguments.ts";
import { flatten } from "../../lists.ts";
import { fractionsHint } from "../../rings/requirements.ts";
import type { Ring } from "../../rings/ring.ts";
import { content } from "../../rings/vectors.ts";
import {
  columnCount,
  copied,
  identityMatrix,
  type Matrix,
  mapEntries,
  otherIndices,
  range,
  sideBySide,
  zeroMatrix,
} from "../shape.ts";
import { leadingMinor, reduceFractionFree } from "./bareiss.ts";
import { basicSolution, type Elimination } from "./elimination.ts";
import { divided, scaled } from "./multiply.ts";
import type { Algorithms, OverDenominator } from "./table.ts";
import { solveTriangular } from "./triangular.ts";

const CONTRADICTION = "the system has no solution: its equations contradict each other";

export function inverseByAdjugate<T>({ ring, det, adjugate }: Algorithms<T>, A: Matrix<T>): Matrix<T> | undefined {
  const factor = ring.tryDiv(ring.one, det(copied(A)));
  return factor === undefined ? undefined : scaled(ring, adjugate(A), factor);
}

export function solveByInverse<T>(table: Algorithms<T>, A: Matrix<T>, B: Matrix<T>): Matrix<T> {
  const inverse = A.length === columnCount(A) ? table.inverse(A) : undefined;
  if (inverse) return table.product(inverse, B);
  throw new UnsupportedOperationError(
    `over ${table.ring.name}, solve needs a square matrix whose determinant is a unit`,
  );
}

/** The inverse, or a `SingularMatrixError` that says why there is none. */
export function requireInverse<T>(table: Algorithms<T>, A: Matrix<T>): Matrix<T> {
  const { ring } = table;
  const inverse = table.inverse(copied(A));
  if (inverse) return inverse;
  const det = ring.isField ? ring.zero : table.det(copied(A));
  if (ring.isZero(det)) throw new SingularMatrixError(`the matrix is singular over ${ring.name}`);
  throw new SingularMatrixError(
    `the matrix has no inverse over ${ring.name}: its determinant, ${abbreviate(ring.toString(det))}, ` +
      `is not a unit${fractionsHint(ring, "inverseFractionFree")}`,
  );
}

export function scaledInverseByReduction<T>(
  { ring, reduce }: Algorithms<T>,
  A: Matrix<T>,
): OverDenominator<Matrix<T>, T> | undefined {
  const identity = identityMatrix(ring, A.length);
  const reduction = reduce(sideBySide(A, identity));
  const numerators = basicSolution(ring, reduction, A.length, identity);
  return numerators && { numerators, denominator: reduction.denominator };
}

export function inverseInDomain<T>({ ring, scaledInverse }: Algorithms<T>, A: Matrix<T>): Matrix<T> | undefined {
  const inverse = scaledInverse(A);
  return inverse && tryDivide(ring, inverse);
}

/** The solution over the fractions whose free unknowns are zero. */
export function scaledSolution<T>(
  { ring, reduce }: Algorithms<T>,
  A: Matrix<T>,
  B: Matrix<T>,
): OverDenominator<Matrix<T>, T> & { isUnique: boolean } {
  const reduction = reduce(sideBySide(A, B));
  const numerators = basicSolution(ring, reduction, columnCount(A), B);
  if (!numerators) throw new NoSolutionError(CONTRADICTION);
  return { numerators, denominator: reduction.denominator, isUnique: reduction.pivots.length === columnCount(A) };
}

export function solveInDomain<T>(table: Algorithms<T>, A: Matrix<T>, B: Matrix<T>): Matrix<T> {
  const { ring } = table;
  const fractions = scaledSolution(table, A, B);
  const solution = tryDivide(ring, fractions) ?? (fractions.isUnique ? undefined : table.searchSolutions(A, B));
  if (solution) return solution;
  throw new NoSolutionError(
    `the system has no solution in ${ring.name}, only one in fractions${fractionsHint(ring, "solveFractionFree")}`,
  );
}

/** The same solution from Bareiss's elimination of A alone, whose steps are repeated on B. */
export function substituteFractionFree<T>(
  domain: Ring<T>,
  elimination: Elimination<T>,
  B: Matrix<T>,
): OverDenominator<Matrix<T>, T> {
  const { packed, pivots, permutation } = elimination;
  const Y = permutation.map((i) => B[i]);
  for (const [k, column] of pivots.entries()) {
    const previous = leadingMinor(domain, elimination, k);
    for (let i = k + 1; i < Y.length; i++) {
      Y[i] = Y[i].map((entry, j) =>
        domain.div(domain.sub(domain.mul(packed[k][column], entry), domain.mul(packed[i][column], Y[k][j])), previous),
      );
    }
  }
  if (Y.slice(pivots.length).some((row) => row.some((entry) => !domain.isZero(entry))))
    throw new NoSolutionError(CONTRADICTION);
  // Only the columns of the pivots matter, since the other unknowns are zero.
  const square = pivots.map((_, i) => [...pivots.map((j) => packed[i][j]), ...Y[i]]);
  const { rows, denominator } = reduceFractionFree(domain, {
    packed: square,
    pivots: range(pivots.length),
    permutation,
  });
  const numerators = zeroMatrix(domain, columnCount(packed), columnCount(B));
  for (const [i, column] of pivots.entries()) numerators[column] = rows[i].slice(pivots.length);
  return { numerators, denominator };
}

export function refuseSearch<T>(ring: Ring<T>): never {
  throw new UnsupportedOperationError(
    `the system has many solutions in fractions, and solve cannot tell whether one lies in ${ring.name}` +
      fractionsHint(ring, "solveFractionFree"),
  );
}

export function substituteInFactors<T>(
  table: Algorithms<T>,
  A: Matrix<T>,
  { packed, pivots, permutation }: Elimination<T>,
  B: Matrix<T>,
): Matrix<T> {
  if (pivots.length < Math.max(A.length, columnCount(A))) return table.solve(A, B);
  const Y = solveTriangular(
    table.ring,
    packed,
    permutation.map((i) => B[i]),
    "lower",
    true,
  );
  return solveTriangular(table.ring, packed, Y, "upper", false);
}

/** One vector for each free unknown, without common factors. */
export function nullVectorsByReduction<T>({ ring, reduce }: Algorithms<T>, A: Matrix<T>, unknowns: number): T[][] {
  const { rows, pivots, denominator } = reduce(A);
  return otherIndices(unknowns, pivots).map((free) => {
    const lowest = inLowestTerms(ring, { numerators: [rows.map((row) => ring.neg(row[free]))], denominator });
    const vector = new Array<T>(unknowns).fill(ring.zero);
    vector[free] = lowest.denominator;
    for (const [i, column] of pivots.entries()) vector[column] = lowest.numerators[0][i];
    return vector;
  });
}

export function inLowestTerms<T>(
  ring: Ring<T>,
  { numerators, denominator }: OverDenominator<Matrix<T>, T>,
): OverDenominator<Matrix<T>, T> {
  if (ring.isOne(denominator)) return { numerators, denominator };
  const common = ring.mul(content(ring, flatten([[denominator], ...numerators])), ring.unitPart(denominator));
  if (ring.isOne(common)) return { numerators, denominator };
  return { numerators: divided(ring, numerators, common), denominator: ring.div(denominator, common) };
}

export function tryDivide<T>(
  ring: Ring<T>,
  { numerators, denominator }: OverDenominator<Matrix<T>, T>,
): Matrix<T> | undefined {
  if (ring.isOne(denominator)) return numerators;
  const quotients = mapEntries(numerators, (entry) => ring.tryDiv(entry, denominator));
  return quotients.some((row) => row.includes(undefined)) ? undefined : (quotients as Matrix<T>);
}
