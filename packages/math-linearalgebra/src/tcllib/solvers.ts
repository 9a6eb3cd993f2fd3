import { LinearAlgebraError, SingularMatrixError } from "@tcllib-ts/math-core";
import { checkArity } from "../arity.ts";
import { badEntry, checkChoice, checkRightSide, columnsOf, orderOf } from "../check.ts";
import { solveBand, solveUpperBand } from "../dense/band.ts";
import { allocate } from "../dense/block.ts";
import { type Dense, matching, planesOf } from "../dense/complex/block.ts";
import { solveLower, solveUpper, zeroOnDiagonal } from "../dense/complex/triangular.ts";
import { unpackLike } from "../dense/complex/unpack.ts";
import { packInto, packOperand } from "../dense/pack.ts";
import { caller, compute } from "../dense/workspace.ts";
import { solveLists } from "../solve-lists.ts";
import type { AnyMatrix, AnyVector, Found, Like, MatrixOf, Scalar } from "../types.ts";

/**
 * Solves the linear equations `matrix·x = bvect` by Gaussian elimination. It is {@link solve} under tcllib's name, so
 * unlike tcllib's, it pivots.
 * @throws {SingularMatrixError} if the matrix is singular to working precision.
 * @example
 * import { solveGauss } from "tcllib-ts/math-linearalgebra";
 * console.log(solveGauss([[2, 1], [4, 5]], [4, 14])); // => [ 1, 2 ]
 */
export function solveGauss<T extends AnyVector | AnyMatrix, E extends Scalar = number>(
  matrix: MatrixOf<E>,
  bvect: T,
): Like<T, Found<E>> {
  checkArity("solveGauss", arguments, 2);
  return solveLists("solveGauss", matrix, bvect);
}

/**
 * Solves the linear equations `matrix·x = bvect` by Gaussian elimination with partial pivoting. It is {@link solve}
 * under tcllib's name.
 * @throws {SingularMatrixError} if the matrix is singular to working precision.
 * @example
 * import { solvePGauss } from "tcllib-ts/math-linearalgebra";
 * console.log(solvePGauss([[0, 1], [2, 0]], [3, 4])); // => [ 2, 3 ]
 */
export function solvePGauss<T extends AnyVector | AnyMatrix, E extends Scalar = number>(
  matrix: MatrixOf<E>,
  bvect: T,
): Like<T, Found<E>> {
  checkArity("solvePGauss", arguments, 2);
  return solveLists("solvePGauss", matrix, bvect);
}

/** Packs a matrix of which only columns `span(i)` of row i count, and so need to be finite. */
function packPart(A: AnyMatrix, span: (i: number) => [first: number, end: number]): Dense {
  const packed = packInto(allocate(A[0]?.length ?? 0, A.length).T, A, "the matrix");
  for (const plane of planesOf(packed)) {
    for (let i = 0; i < packed.rows; i++) {
      const [first, end] = span(i);
      for (let j = first; j < end; j++) {
        if (!Number.isFinite(plane.get(i, j))) throw badEntry(caller, "the matrix", A[i][j], i, j);
      }
    }
  }
  return packed;
}

/**
 * Solves triangular equations by substitution, with the upper (`"U"`) or lower (`"L"`) triangle of the matrix.
 * The other entries are not used.
 * @throws {SingularMatrixError} if the diagonal holds a zero.
 * @example
 * import { solveTriangular } from "tcllib-ts/math-linearalgebra";
 * console.log(solveTriangular([[2, 1], [0, 4]], [4, 8])); // => [ 1, 2 ]
 */
export function solveTriangular<T extends AnyVector | AnyMatrix, E extends Scalar = number>(
  matrix: MatrixOf<E>,
  bvect: T,
  uplo: "U" | "L" = "U",
): Like<T, Found<E>> {
  checkArity("solveTriangular", arguments, 3);
  const n = orderOf("solveTriangular", matrix);
  checkRightSide("solveTriangular", n, n, bvect);
  checkChoice("solveTriangular", uplo, ["U", "L"], "the triangle");
  return compute("solveTriangular", () => {
    const triangle = packPart(matrix, (i) => (uplo === "U" ? [i, n] : [0, i + 1]));
    const zero = zeroOnDiagonal(triangle);
    if (zero >= 0)
      throw new SingularMatrixError(caller, 0, `the matrix is singular: its diagonal is zero in row ${zero}`);
    const X = matching(packOperand(bvect), triangle);
    (uplo === "U" ? solveUpper : solveLower)(triangle, X);
    return unpackLike(bvect, X);
  });
}

/** Checks a band matrix, and returns the number of diagonals on each side of the main one. */
function halfWidthOf(functionName: string, band: AnyMatrix, b: AnyVector | AnyMatrix): number {
  const width = columnsOf(functionName, band);
  checkRightSide(functionName, band.length, width, b);
  if (width % 2 === 1 || band.length === 0) return width >> 1;
  const cause = `the rows have length ${width}, but a band with its diagonal in the middle has an odd width`;
  throw new LinearAlgebraError(functionName, "shape", cause);
}

/**
 * Solves banded equations, such as tridiagonal ones, in time and memory linear in their number. Row i holds the 2m+1
 * entries from column i−m to column i+m; those outside the matrix are not used. No condition number is estimated.
 * @throws {SingularMatrixError} if a pivot vanishes.
 * @example
 * import { show, solveGaussBand } from "tcllib-ts/math-linearalgebra";
 * console.log(show(solveGaussBand([[0, 2, -1], [-1, 2, -1], [-1, 2, 0]], [0, 0, 4]), "%g", " ")); // => 1 2 3
 */
export function solveGaussBand<T extends AnyVector | AnyMatrix, E extends Scalar = number>(
  matrix: MatrixOf<E>,
  bvect: T,
): Like<T, Found<E>> {
  checkArity("solveGaussBand", arguments, 2);
  const m = halfWidthOf("solveGaussBand", matrix, bvect);
  return compute("solveGaussBand", () => {
    const band = packPart(matrix, (i) => [Math.max(0, m - i), m + Math.min(m + 1, matrix.length - i)]);
    return unpackLike(bvect, solveBand(band, packOperand(bvect)));
  });
}

/**
 * Solves equations with the upper triangle of a band matrix, stored as for {@link solveGaussBand}.
 * @throws {SingularMatrixError} if the diagonal holds a zero.
 * @example
 * import { solveTriangularBand } from "tcllib-ts/math-linearalgebra";
 * console.log(solveTriangularBand([[0, 2, 1], [0, 4, 0]], [4, 8])); // => [ 1, 2 ]
 */
export function solveTriangularBand<T extends AnyVector | AnyMatrix, E extends Scalar = number>(
  matrix: MatrixOf<E>,
  bvect: T,
): Like<T, Found<E>> {
  checkArity("solveTriangularBand", arguments, 2);
  const m = halfWidthOf("solveTriangularBand", matrix, bvect);
  return compute("solveTriangularBand", () => {
    const band = packPart(matrix, (i) => [m, m + Math.min(m + 1, matrix.length - i)]);
    return unpackLike(bvect, solveUpperBand(band, packOperand(bvect)));
  });
}
