import { LinearAlgebraError } from "@tcllib-ts/math-core";
import { checkArity } from "../arity.ts";
import { badEntry, isScalar, scanVector, wrongType } from "../check.ts";
import { copyVector, mapVector } from "../entries.ts";
import { copyScalar, isZero, minus, ONE, over, plus, timesScalar, toComplex, ZERO } from "../scalars.ts";
import { tabulate } from "../tabulate.ts";
import type { AnyVector, Complex, EntryOf, RealVector, Scalar, Vector } from "../types.ts";

/**
 * The matrix whose entry at row i, column j is `entry(i, j)`.
 * @example
 * import { mkFromFunction } from "tcllib-ts/math-linearalgebra";
 * console.log(mkFromFunction(2, 3, (i, j) => 10 * i + j)); // => [ [ 0, 1, 2 ], [ 10, 11, 12 ] ]
 */
export function mkFromFunction(nrows: number, ncols: number, entry: (i: number, j: number) => number): number[][];
/** The same with complex entries. */
export function mkFromFunction<E extends Scalar>(
  nrows: number,
  ncols: number,
  entry: (i: number, j: number) => E,
): EntryOf<E>[][];
/** The form that callbacks and `ReturnType` see. */
export function mkFromFunction(nrows: number, ncols: number, entry: (i: number, j: number) => number): number[][];
export function mkFromFunction(nrows: number, ncols: number, entry: (i: number, j: number) => Scalar): Scalar[][] {
  checkArity("mkFromFunction", arguments, 3);
  if (typeof entry !== "function") throw wrongType("mkFromFunction", "the last argument", entry, "a function");
  return tabulate("mkFromFunction", nrows, ncols, (i, j) => {
    const value = entry(i, j);
    if (!isScalar(value)) throw badEntry("mkFromFunction", "the result", value, i, j);
    return copyScalar(value);
  });
}

/**
 * A Toeplitz matrix, which is constant along each diagonal. The corner comes from the column. Without a row, the
 * matrix is symmetric; for a Hermitian one, give the conjugate of the column.
 * @example
 * import { mkToeplitz } from "tcllib-ts/math-linearalgebra";
 * console.log(mkToeplitz([1, 2], [1, 7, 8])); // => [ [ 1, 7, 8 ], [ 2, 1, 7 ] ]
 */
export function mkToeplitz(firstColumn: RealVector, firstRow?: RealVector): number[][];
/** The same with complex entries. */
export function mkToeplitz<X extends AnyVector, Y extends AnyVector = X>(
  firstColumn: X,
  firstRow?: Y,
): (EntryOf<X> | EntryOf<Y>)[][];
/** The form that callbacks and `ReturnType` see. */
export function mkToeplitz(firstColumn: Vector, firstRow?: Vector): number[][];
export function mkToeplitz(firstColumn: AnyVector, firstRow = firstColumn): Scalar[][] {
  checkArity("mkToeplitz", arguments, 2);
  scanVector("mkToeplitz", firstColumn, "the first column");
  scanVector("mkToeplitz", firstRow, "the first row");
  return tabulate("mkToeplitz", firstColumn.length, firstRow.length, (i, j) =>
    copyScalar(i >= j ? firstColumn[i - j] : firstRow[j - i]),
  );
}

/**
 * A Hankel matrix, which is constant along each antidiagonal. The corner comes from the column. Without a row, the
 * last one ends in zeros.
 * @example
 * import { mkHankel } from "tcllib-ts/math-linearalgebra";
 * console.log(mkHankel([1, 2], [2, 3, 4])); // => [ [ 1, 2, 3 ], [ 2, 3, 4 ] ]
 */
export function mkHankel(firstColumn: RealVector, lastRow?: RealVector): number[][];
/** The same with complex entries. */
export function mkHankel<X extends AnyVector, Y extends AnyVector = X>(
  firstColumn: X,
  lastRow?: Y,
): (EntryOf<X> | EntryOf<Y> | number)[][];
/** The form that callbacks and `ReturnType` see. */
export function mkHankel(firstColumn: Vector, lastRow?: Vector): number[][];
export function mkHankel(firstColumn: AnyVector, lastRow?: AnyVector): Scalar[][] {
  checkArity("mkHankel", arguments, 2);
  scanVector("mkHankel", firstColumn, "the first column");
  if (lastRow !== undefined) scanVector("mkHankel", lastRow, "the last row");
  const values = copyVector(firstColumn).concat(copyVector(lastRow ?? []).slice(1));
  return tabulate("mkHankel", firstColumn.length, (lastRow ?? firstColumn).length, (i, j) =>
    copyScalar(values[i + j] ?? 0),
  );
}

/**
 * The Vandermonde matrix, whose row i holds 1, xᵢ, xᵢ², … It is square unless `ncols` is given. A least squares fit
 * with it is a polynomial fit.
 * @example
 * import { mkVandermonde } from "tcllib-ts/math-linearalgebra";
 * console.log(mkVandermonde([2, 3], 4)); // => [ [ 1, 2, 4, 8 ], [ 1, 3, 9, 27 ] ]
 */
export function mkVandermonde(x: RealVector, ncols?: number): number[][];
/** The same with complex entries. */
export function mkVandermonde(x: AnyVector, ncols?: number): Complex[][];
/** The form that callbacks and `ReturnType` see. */
export function mkVandermonde(x: Vector, ncols?: number): number[][];
export function mkVandermonde(x: AnyVector, ncols = x?.length): Scalar[][] {
  checkArity("mkVandermonde", arguments, 2);
  if (!scanVector("mkVandermonde", x))
    return tabulate("mkVandermonde", x.length, ncols, (i, j) => (x as Vector)[i] ** j);
  let power: Complex;
  return tabulate("mkVandermonde", x.length, ncols, (i, j) => {
    power = j === 0 ? toComplex(1) : timesScalar(power, x[i]);
    return power;
  });
}

/**
 * The Cauchy matrix, whose entries are 1/(xᵢ + yⱼ). Without y, y is x.
 * @example
 * import { mkCauchy } from "tcllib-ts/math-linearalgebra";
 * console.log(mkCauchy([1, 3], [1, 7])); // => [ [ 0.5, 0.125 ], [ 0.25, 0.1 ] ]
 */
export function mkCauchy(x: RealVector, y?: RealVector): number[][];
/** The same with complex entries. */
export function mkCauchy(x: AnyVector, y?: AnyVector): Complex[][];
/** The form that callbacks and `ReturnType` see. */
export function mkCauchy(x: Vector, y?: Vector): number[][];
export function mkCauchy(x: AnyVector, y = x): Scalar[][] {
  checkArity("mkCauchy", arguments, 2);
  const first = scanVector("mkCauchy", x, "x");
  const hasComplex = scanVector("mkCauchy", y, "y") || first;
  return tabulate("mkCauchy", x.length, y.length, (i, j) => {
    const sum = hasComplex ? plus(toComplex(x[i]), toComplex(y[j])) : (x as Vector)[i] + (y as Vector)[j];
    if (isZero(sum))
      throw new LinearAlgebraError("mkCauchy", "range", `x[${i}] + y[${j}] is zero, which has no reciprocal`);
    return typeof sum === "number" ? 1 / sum : over(ONE, sum);
  });
}

/**
 * The companion matrix, whose eigenvalues are the roots of the polynomial c₀ + c₁·x + c₂·x² + … It has ones below the
 * diagonal, and −cᵢ/cₙ last in row i.
 * @example
 * import { eig, mkCompanion, realPart, show } from "tcllib-ts/math-linearalgebra";
 * // The roots of 6 − 5x + x².
 * console.log(show(realPart(eig(mkCompanion([6, -5, 1])).values), "%g", " ")); // => 3 2
 */
export function mkCompanion(coefficients: RealVector): number[][];
/** The same with complex entries. */
export function mkCompanion(coefficients: AnyVector): Complex[][];
/** The form that callbacks and `ReturnType` see. */
export function mkCompanion(coefficients: Vector): number[][];
export function mkCompanion(coefficients: AnyVector): Scalar[][] {
  checkArity("mkCompanion", arguments, 1);
  const hasComplex = scanVector("mkCompanion", coefficients, "the list of coefficients");
  const c = mapVector(coefficients, toComplex);
  const degree = c.findLastIndex((coefficient) => !isZero(coefficient));
  if (degree < 0) throw new LinearAlgebraError("mkCompanion", "range", "the polynomial is zero");
  return tabulate("mkCompanion", degree, degree, (i, j) => {
    const entry = j === degree - 1 ? minus(ZERO, over(c[i], c[degree])) : toComplex(Number(i === j + 1));
    return hasComplex ? entry : entry.re;
  });
}
