import { LinearAlgebraError, SingularMatrixError } from "@tcllib-ts/math-core";
import { badEntry, checkChoice, checkRightSide, columnsOf, orderOf } from "../check.ts";
import { solveBand, solveUpperBand } from "../dense/band.ts";
import { allocate, type Block } from "../dense/block.ts";
import { packInto, packOperand } from "../dense/pack.ts";
import { solveLower, solveUpper, zeroOnDiagonal } from "../dense/triangular.ts";
import { unpackLike } from "../dense/unpack.ts";
import { caller, compute } from "../dense/workspace.ts";
import { solveLists } from "../solve-lists.ts";
import type { Like, Matrix, Vector } from "../types.ts";

/**
 * Solves `matrix·x = bvect` for a vector, or for each column of a matrix. Unlike tcllib's, it pivots.
 * @throws {SingularMatrixError} if the matrix is singular to working precision.
 */
export function solveGauss<T extends Vector | Matrix>(matrix: Matrix, bvect: T): Like<T> {
  return solveLists("solveGauss", matrix, bvect);
}

/**
 * Solves `matrix·x = bvect` for a vector, or for each column of a matrix, by elimination with partial pivoting.
 * @throws {SingularMatrixError} if the matrix is singular to working precision.
 */
export function solvePGauss<T extends Vector | Matrix>(matrix: Matrix, bvect: T): Like<T> {
  return solveLists("solvePGauss", matrix, bvect);
}

/** Packs a matrix of which only columns `span(i)` of row i count, and so need to be finite. */
function packPart(A: Matrix, span: (i: number) => [first: number, end: number]): Block {
  const packed = packInto(allocate(A[0]?.length ?? 0, A.length).T, A, "the matrix");
  for (let i = 0; i < packed.rows; i++) {
    const [first, end] = span(i);
    for (let j = first; j < end; j++) {
      if (!Number.isFinite(packed.get(i, j))) throw badEntry(caller, "the matrix", A[i][j], i, j);
    }
  }
  return packed;
}

/**
 * Solves with the upper (`"U"`) or lower (`"L"`) triangle of the matrix; the other entries are not used.
 * @throws {SingularMatrixError} if the diagonal holds a zero.
 */
export function solveTriangular<T extends Vector | Matrix>(matrix: Matrix, bvect: T, uplo: "U" | "L" = "U"): Like<T> {
  const n = orderOf("solveTriangular", matrix);
  checkRightSide("solveTriangular", n, n, bvect);
  checkChoice("solveTriangular", uplo, ["U", "L"], "the triangle");
  return compute("solveTriangular", () => {
    const triangle = packPart(matrix, (i) => (uplo === "U" ? [i, n] : [0, i + 1]));
    const zero = zeroOnDiagonal(triangle);
    if (zero >= 0)
      throw new SingularMatrixError(caller, 0, `the matrix is singular: its diagonal is zero in row ${zero}`);
    const X = packOperand(bvect);
    (uplo === "U" ? solveUpper : solveLower)(triangle, X);
    return unpackLike(bvect, X);
  });
}

/** Checks a band matrix, and returns the number of diagonals on each side of the main one. */
function halfWidthOf(functionName: string, band: Matrix, b: Vector | Matrix): number {
  const width = columnsOf(functionName, band);
  checkRightSide(functionName, band.length, width, b);
  if (width % 2 === 1 || band.length === 0) return width >> 1;
  const cause = `the rows have length ${width}, but a band with its diagonal in the middle has an odd width`;
  throw new LinearAlgebraError(functionName, "shape", cause);
}

/**
 * Solves with a band matrix, in time and memory linear in its order. Row i holds the 2m+1 entries from column i−m to
 * column i+m; those outside the matrix are not used.
 * @throws {SingularMatrixError} if a pivot vanishes.
 */
export function solveGaussBand<T extends Vector | Matrix>(matrix: Matrix, bvect: T): Like<T> {
  const m = halfWidthOf("solveGaussBand", matrix, bvect);
  return compute("solveGaussBand", () => {
    const band = packPart(matrix, (i) => [Math.max(0, m - i), m + Math.min(m + 1, matrix.length - i)]);
    return unpackLike(bvect, solveBand(band, packOperand(bvect)));
  });
}

/**
 * Solves with the upper triangle of a band matrix, stored as for {@link solveGaussBand}.
 * @throws {SingularMatrixError} if the diagonal holds a zero.
 */
export function solveTriangularBand<T extends Vector | Matrix>(matrix: Matrix, bvect: T): Like<T> {
  const m = halfWidthOf("solveTriangularBand", matrix, bvect);
  return compute("solveTriangularBand", () => {
    const band = packPart(matrix, (i) => [m, m + Math.min(m + 1, matrix.length - i)]);
    return unpackLike(bvect, solveUpperBand(band.columnRange(m), packOperand(bvect)));
  });
}
