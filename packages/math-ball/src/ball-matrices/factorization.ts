// LU factors and the determinant. Elimination in ball arithmetic can lose a bit or two at every step. When it has,
// the matrix is first brought near the identity, where elimination loses nothing (Rump, Acta Numerica 19, 2010).
import {
  berkowitz,
  isOddPermutation,
  type Matrix,
  type ReadonlyMatrix,
  transposed,
} from "@tcllib-ts/math-exact/generic";
import * as bounds from "../enclosures/bound.ts";
import type { Box } from "../enclosures/complex.ts";
import * as complex from "../enclosures/complex.ts";
import * as real from "../enclosures/real.ts";
import { boxArithmetic } from "./box-arithmetic.ts";
import {
  approximateFactorInverses,
  type Elimination,
  eliminate,
  isComplete,
  isTriangular,
  remainder,
  unitLower,
  upper,
} from "./elimination.ts";
import { exactDeterminant } from "./exact-entries.ts";
import { isRealMatrix, product, realParts } from "./product.ts";
import { solver } from "./solve.ts";

/** Losing up to this many bits is not worth the work of preconditioning. */
const TOLERATED_LOSS = 8;

/** Row i of L·U is row `permutation[i]` of A. */
export interface Factorization {
  readonly permutation: number[];
  /** The start of U's diagonal, as far as it is proven nonzero. */
  readonly pivots: Box[];
  readonly det: Box;
  /** These need all the pivots. */
  lower(): Matrix<Box>;
  upper(): Matrix<Box>;
}

export function factorize(A: ReadonlyMatrix<Box>, bits: number, exchangeRows: boolean): Factorization {
  const working = bits + 32 + 2 * A.length;
  const direct = fromElimination(eliminate(A, { bits: working, exchangeRows }), working);
  const attainable = A.flat().reduce(
    (least, z) => (complex.containsZero(z) ? least : Math.min(least, complex.accuracy(z))),
    bits + TOLERATED_LOSS,
  );
  if (direct.pivots.length === A.length && complex.accuracy(direct.det) >= attainable - TOLERATED_LOSS) return direct;
  const other = preconditioned(A, bits + 64, exchangeRows);
  if (!other) return direct;
  const det = complex.tighter(direct.det, other.det);
  const lead = other.pivots.length - direct.pivots.length;
  return { ...(lead > 0 || (lead === 0 && det === other.det) ? other : direct), det };
}

function productOf(factors: readonly Box[], bits: number): Box {
  return factors.reduce((result, factor) => complex.mul(result, factor, bits), complex.ONE);
}

function fromElimination(elimination: Elimination, bits: number): Factorization {
  const { packed, permutation, steps } = elimination;
  const pivots = packed.slice(0, steps).map((row, i) => row[i]);
  const rest = remainder(elimination);
  const det = productOf([...pivots, rest.length <= 1 ? (rest[0]?.[0] ?? complex.ONE) : hadamardBound(rest)], bits);
  return {
    permutation,
    pivots,
    det: isOddPermutation(permutation) ? complex.neg(det) : det,
    lower: () => unitLower(packed),
    upper: () => upper(packed),
  };
}

/** A determinant is at most the product of the lengths of the rows, or of the columns. */
function hadamardBound(A: ReadonlyMatrix<Box>): Box {
  const [byRows, byColumns] = [A, transposed(A)].map((lines) =>
    lines.map((line) => line.map(complex.upper).reduce(bounds.hypot)).reduce(bounds.mul),
  );
  const ball = real.aroundZero(bounds.min(byRows, byColumns));
  return { re: ball, im: isRealMatrix(A) ? real.ZERO : ball };
}

/** With exact triangular X and Y, factors B = X·P·A·Y ≈ I as L′·U′. Then L = X⁻¹·L′ and U = U′·Y⁻¹. */
function preconditioned(A: ReadonlyMatrix<Box>, bits: number, exchangeRows: boolean): Factorization | undefined {
  const rough = eliminate(A, { bits, exchangeRows, approximate: true });
  if (!isComplete(rough)) return undefined;
  const { permutation } = rough;
  const [X, Y] = approximateFactorInverses(rough, bits);
  const scales = Y.map((row, i) => row[i]);
  const scale = productOf(scales, bits);
  if (complex.containsZero(scale)) return undefined;
  const B = product(
    product(
      X,
      permutation.map((i) => A[i]),
      bits,
    ),
    Y,
    bits,
  );
  const inner = fromElimination({ ...eliminate(B, { bits, exchangeRows: false }), permutation }, bits);
  return {
    permutation,
    pivots: inner.pivots.map((pivot, i) => complex.div(pivot, scales[i], bits)),
    det: complex.div(inner.det, scale, bits),
    lower: () => unitLower(solver(X, bits)(inner.lower())),
    upper: () => upper(transposed(solver(transposed(Y), bits)(transposed(inner.upper())))),
  };
}

export function diagonalProduct(A: ReadonlyMatrix<Box>, bits: number): Box {
  return productOf(
    A.flatMap((row, i) => row.slice(i, i + 1)),
    bits,
  );
}

export function determinant(A: ReadonlyMatrix<Box>, bits: number): Box {
  const working = bits + 32;
  if (isTriangular(A)) return diagonalProduct(A, working);
  const exact = isRealMatrix(A) ? exactDeterminant(realParts(A)) : undefined;
  if (exact) return complex.fromReal(exact);
  const { det } = factorize(A, bits, true);
  if (A.length > 4) return det;
  // Without division, a small determinant is often exact, and tighter when the entries are wide.
  const [constant] = berkowitz(boxArithmetic(2 * working), A);
  return complex.tighter(det, A.length % 2 === 0 ? constant : complex.neg(constant));
}
