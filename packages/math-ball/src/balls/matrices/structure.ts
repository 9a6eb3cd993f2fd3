import { ShapeError, UndecidedError } from "@tcllib-ts/math-core";
import type { Arithmetic, Matrix } from "@tcllib-ts/math-exact";
import { columnCount, mapEntries, range, type Structure, selected, transposed } from "@tcllib-ts/math-exact/generic";
import { encloseHermitianEigenvalues, simpleEigenpairs } from "../../ball-matrices/eigen.ts";
import { determinant } from "../../ball-matrices/factorization.ts";
import { factorPositiveDefinite, hermitianFromLower } from "../../ball-matrices/positive-definite.ts";
import { product } from "../../ball-matrices/product.ts";
import { solver } from "../../ball-matrices/solve.ts";
import * as bounds from "../../enclosures/bound.ts";
import type { Box } from "../../enclosures/complex.ts";
import * as complex from "../../enclosures/complex.ts";
import type { ComplexScalar } from "../../enclosures/input.ts";
import type { Ball } from "../../enclosures/real.ts";
import * as real from "../../enclosures/real.ts";
import type { ComplexBall } from "../../enclosures/values.ts";
import type { BallRing } from "../ring.ts";

/** Balls as the generic decompositions take them. What an exact field would test, they prove or leave undecided. */
export function ballStructure(ring: BallRing<ComplexBall, ComplexScalar>): Structure<ComplexBall> {
  const { bits } = ring;
  const wrapped = (A: Matrix<Box>) => mapEntries(A, (box) => ring.wrap(box));
  const fromReal = (x: Ball) => ring.wrap(complex.fromReal(x));
  const eigenpairs = (A: Matrix<ComplexBall>) =>
    (A.length === 0 ? [] : simpleEigenpairs(A, bits)).map(({ value, vector }) => ({
      value: ring.wrap(value),
      vector: () => wrapped([vector()])[0],
    }));
  return {
    ring: ring as Arithmetic<ComplexBall, never>,
    product: (A, B) => wrapped(product(A, B, bits)),
    det: (A) => ring.wrap(determinant(A, bits)),
    solve: (A, B) => wrapped(solver(A, bits)(B)),
    pivots: (A) => leadingPivots(A, bits),
    choosePivot: (values) => {
      if (values.every(complex.isZero)) return -1;
      return values.reduce(
        (best, value, k) =>
          bounds.isLess(complex.lower(values[best]), complex.lower(value)) || complex.isZero(values[best]) ? k : best,
        0,
      );
    },
    orthogonalize: (vectors, gram) =>
      wrapped(solver(factorPositiveDefinite(hermitianFromLower(gram), bits).L, bits)(vectors)),
    hermitian: (A) => {
      // Unlike `cholesky`, these take no upper triangle of zeros for a mirror image.
      const i = A.findIndex((row, k) => row.some((entry, j) => !complex.overlaps(entry, complex.conj(A[j][k]))));
      if (i >= 0)
        throw new ShapeError(`the matrix must be symmetric (Hermitian), but row ${i} does not mirror column ${i}`);
      return wrapped(hermitianFromLower(A));
    },
    asReal: (a) => fromReal(a.re),
    max: (a, b) => fromReal(greaterBall(a.re, b.re, bits)),
    absoluteSum: (values) =>
      fromReal(values.reduce((sum, value) => real.add(sum, complex.abs(value, bits), bits), real.ZERO)),
    eigenvalues: (A) => eigenpairs(A).map(({ value }) => ({ value, multiplicity: 1 })),
    eigenvectors: (A) => eigenpairs(A).map(({ value, vector }) => ({ value, multiplicity: 1, vectors: [vector()] })),
    triangularBasis: (A) => eigenpairs(A).map(({ value, vector }) => ({ value, vector: vector() })),
    hermitianEigenvalues: (A) => encloseHermitianEigenvalues(A, bits).map(fromReal),
  };
}

/** Balls can prove that the leading columns are independent, but never that a column is not. */
function leadingPivots(A: Matrix<Box>, bits: number): number[] {
  const leading = range(Math.min(A.length, columnCount(A)));
  const B = selected(A, range(A.length), leading);
  const square = B.length === leading.length ? B : product(mapEntries(transposed(B), complex.conj), B, bits);
  if (!complex.containsZero(determinant(square, bits))) return leading;
  throw new UndecidedError("cannot decide at this precision whether the columns are independent");
}

function greaterBall(x: Ball, y: Ball, bits: number): Ball {
  if (real.overlaps(x, y)) return real.isIdentical(x, y) ? x : real.union(x, y, bits);
  return real.sub(x, y, 8).mid.mantissa > 0n ? x : y;
}
