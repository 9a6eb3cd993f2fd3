import { checkArity } from "../arity.ts";
import { checkChoice, checkCount, checkIndex, checkResultSize, checkScalar, scanVector } from "../check.ts";
import { toComplex } from "../scalars.ts";
import { COMPLEX_SIZE, tabulate } from "../tabulate.ts";
import type { AnyVector, Complex, RealVector, Scalar, Vector } from "../types.ts";

function filledVector<E>(caller: string, length: number, value: Scalar): E[] {
  checkCount(caller, length, "the length");
  checkScalar(caller, value, "the value");
  checkResultSize(caller, 1, length, typeof value === "number" ? 1 : COMPLEX_SIZE);
  return (
    typeof value === "number" ? new Array(length).fill(value) : Array.from({ length }, () => toComplex(value))
  ) as E[];
}

function square<E = number>(caller: string, size: number, entry: (i: number, j: number) => Scalar): E[][] {
  checkCount(caller, size, "the size");
  return tabulate(caller, size, size, entry) as E[][];
}

/**
 * A vector of `ndim` entries that are all `value`; zeros by default.
 * @example
 * import { mkVector } from "tcllib-ts/math-linearalgebra";
 * console.log(mkVector(3), mkVector(2, 7)); // => [ 0, 0, 0 ] [ 7, 7 ]
 */
export function mkVector(ndim: number, value?: number): number[];
/** The same with complex entries. */
export function mkVector(ndim: number, value: Scalar): Complex[];
/** The form that callbacks and `ReturnType` see. */
export function mkVector(ndim: number, value?: number): number[];
export function mkVector(ndim: number, value: Scalar = 0): Scalar[] {
  checkArity("mkVector", arguments, 2);
  return filledVector("mkVector", ndim, value);
}

/**
 * A unit vector along an axis: `ndim` zeros, with a 1 at index `ndir`.
 * @example
 * import { mkUnitVector } from "tcllib-ts/math-linearalgebra";
 * console.log(mkUnitVector(3, 1)); // => [ 0, 1, 0 ]
 */
export function mkUnitVector(ndim: number, ndir: number): number[] {
  checkArity("mkUnitVector", arguments, 2);
  const x = filledVector<number>("mkUnitVector", ndim, 0);
  checkIndex("mkUnitVector", ndir, ndim, "direction");
  x[ndir] = 1;
  return x;
}

/**
 * A matrix whose entries are all `value`; zeros by default.
 * @example
 * import { mkMatrix } from "tcllib-ts/math-linearalgebra";
 * console.log(mkMatrix(2, 3)); // => [ [ 0, 0, 0 ], [ 0, 0, 0 ] ]
 */
export function mkMatrix(nrows: number, ncols: number, value?: number): number[][];
/** The same with complex entries. */
export function mkMatrix(nrows: number, ncols: number, value: Scalar): Complex[][];
/** The form that callbacks and `ReturnType` see. */
export function mkMatrix(nrows: number, ncols: number, value?: number): number[][];
export function mkMatrix(nrows: number, ncols: number, value: Scalar = 0): Scalar[][] {
  checkArity("mkMatrix", arguments, 3);
  checkScalar("mkMatrix", value, "the value");
  return tabulate<Scalar>("mkMatrix", nrows, ncols, typeof value === "number" ? () => value : () => toComplex(value));
}

/**
 * The identity matrix, with ones on the diagonal and zeros elsewhere.
 * @example
 * import { mkIdentity } from "tcllib-ts/math-linearalgebra";
 * console.log(mkIdentity(2)); // => [ [ 1, 0 ], [ 0, 1 ] ]
 */
export function mkIdentity(size: number): number[][] {
  checkArity("mkIdentity", arguments, 1);
  return square("mkIdentity", size, (i, j) => (i === j ? 1 : 0));
}

/**
 * The diagonal matrix with `diag` on its diagonal and zeros elsewhere.
 * @example
 * import { mkDiagonal } from "tcllib-ts/math-linearalgebra";
 * console.log(mkDiagonal([2, 3])); // => [ [ 2, 0 ], [ 0, 3 ] ]
 */
export function mkDiagonal(diag: RealVector): number[][];
/** The same with complex entries. */
export function mkDiagonal(diag: AnyVector): Complex[][];
/** The form that callbacks and `ReturnType` see. */
export function mkDiagonal(diag: Vector): number[][];
export function mkDiagonal(diag: AnyVector): Scalar[][] {
  checkArity("mkDiagonal", arguments, 1);
  if (!scanVector("mkDiagonal", diag, "the diagonal"))
    return square("mkDiagonal", diag.length, (i, j) => (i === j ? diag[i] : 0));
  return square("mkDiagonal", diag.length, (i, j) => toComplex(i === j ? diag[i] : 0));
}

/**
 * A square matrix of random numbers between 0 and 1, from `Math.random`.
 * @example
 * import { mkRandom, shape } from "tcllib-ts/math-linearalgebra";
 * console.log(shape(mkRandom(3))); // => [ 3, 3 ]
 */
export function mkRandom(size: number): number[][] {
  checkArity("mkRandom", arguments, 1);
  return square("mkRandom", size, () => Math.random());
}

/**
 * A square matrix with `value` in its upper (`"U"`) or lower (`"L"`) triangle, diagonal included.
 * @example
 * import { mkTriangular } from "tcllib-ts/math-linearalgebra";
 * console.log(mkTriangular(2, "L", 5)); // => [ [ 5, 0 ], [ 5, 5 ] ]
 */
export function mkTriangular(size: number, uplo?: "U" | "L", value?: number): number[][];
/** The same with complex entries. */
export function mkTriangular(size: number, uplo: "U" | "L", value: Scalar): Complex[][];
/** The form that callbacks and `ReturnType` see. */
export function mkTriangular(size: number, uplo?: "U" | "L", value?: number): number[][];
export function mkTriangular(size: number, uplo: "U" | "L" = "U", value: Scalar = 1): Scalar[][] {
  checkArity("mkTriangular", arguments, 3);
  checkChoice("mkTriangular", uplo, ["U", "L"], "the triangle");
  checkScalar("mkTriangular", value, "the value");
  const entry = (i: number, j: number) => ((uplo === "U" ? i <= j : i >= j) ? value : 0);
  return square("mkTriangular", size, typeof value === "number" ? entry : (i, j) => toComplex(entry(i, j)));
}

/**
 * The Hilbert matrix, 1/(i + j + 1). It is famously ill-conditioned.
 * @example
 * import { mkHilbert, show } from "tcllib-ts/math-linearalgebra";
 * console.log(show(mkHilbert(2), "%.3f"));
 * // => 1.000 0.500
 * // => 0.500 0.333
 */
export function mkHilbert(size: number): number[][] {
  checkArity("mkHilbert", arguments, 1);
  return square("mkHilbert", size, (i, j) => 1 / (i + j + 1));
}

/**
 * The ding-dong matrix, 0.5/(size − i − j − 0.5). Its eigenvalues cluster near ±π/2.
 * @example
 * import { mkDingdong, show } from "tcllib-ts/math-linearalgebra";
 * console.log(show(mkDingdong(2), "%.3f"));
 * // => 0.333 1.000
 * // => 1.000 -1.000
 */
export function mkDingdong(size: number): number[][] {
  checkArity("mkDingdong", arguments, 1);
  return square("mkDingdong", size, (i, j) => 0.5 / (size - i - j - 0.5));
}

/**
 * A square matrix of ones.
 * @example
 * import { mkOnes } from "tcllib-ts/math-linearalgebra";
 * console.log(mkOnes(2)); // => [ [ 1, 1 ], [ 1, 1 ] ]
 */
export function mkOnes(size: number): number[][] {
  checkArity("mkOnes", arguments, 1);
  return square("mkOnes", size, () => 1);
}

/**
 * The Moler matrix: i + 1 on the diagonal, min(i, j) − 1 elsewhere. It is positive definite, with one tiny eigenvalue.
 * @example
 * import { mkMoler } from "tcllib-ts/math-linearalgebra";
 * console.log(mkMoler(3)); // => [ [ 1, -1, -1 ], [ -1, 2, 0 ], [ -1, 0, 3 ] ]
 */
export function mkMoler(size: number): number[][] {
  checkArity("mkMoler", arguments, 1);
  return square("mkMoler", size, (i, j) => (i === j ? i + 1 : Math.min(i, j) - 1));
}

/**
 * What tcllib calls the Frank matrix: min(i, j) − 2, counting from 0.
 * @example
 * import { mkFrank } from "tcllib-ts/math-linearalgebra";
 * console.log(mkFrank(3)); // => [ [ -2, -2, -2 ], [ -2, -1, -1 ], [ -2, -1, 0 ] ]
 */
export function mkFrank(size: number): number[][] {
  checkArity("mkFrank", arguments, 1);
  return square("mkFrank", size, (i, j) => Math.min(i, j) - 2);
}

/**
 * A bordered test matrix: the identity, with 1, 1/2, 1/4, … along the last row and the last column.
 * @example
 * import { mkBorder } from "tcllib-ts/math-linearalgebra";
 * console.log(mkBorder(3)); // => [ [ 1, 0, 1 ], [ 0, 1, 0.5 ], [ 1, 0.5, 1 ] ]
 */
export function mkBorder(size: number): number[][] {
  checkArity("mkBorder", arguments, 1);
  return square("mkBorder", size, (i, j) => (i === j ? 1 : Math.max(i, j) === size - 1 ? 2 ** -Math.min(i, j) : 0));
}

function wilkinson(caller: string, size: number, diagonal: (i: number) => number): number[][] {
  return square(caller, size, (i, j) => (i === j ? diagonal(i) : Math.abs(i - j) === 1 ? 1 : 0));
}

/**
 * Wilkinson's W+, a tridiagonal matrix whose larger eigenvalues come in very close pairs. Also `"mkWilkinsonW+"`.
 * @example
 * import { mkWilkinsonWPlus } from "tcllib-ts/math-linearalgebra";
 * console.log(mkWilkinsonWPlus(3)); // => [ [ 1, 1, 0 ], [ 1, 0, 1 ], [ 0, 1, 1 ] ]
 */
export function mkWilkinsonWPlus(size: number): number[][] {
  checkArity("mkWilkinsonW+", arguments, 1);
  return wilkinson("mkWilkinsonW+", size, (i) => (size >> 1) - Math.min(i, size - 1 - i));
}

/**
 * Wilkinson's W−, a tridiagonal matrix whose eigenvalues, for odd sizes, come in pairs ±λ. Also `"mkWilkinsonW-"`.
 * @example
 * import { mkWilkinsonWMinus } from "tcllib-ts/math-linearalgebra";
 * console.log(mkWilkinsonWMinus(3)); // => [ [ 1, 1, 0 ], [ 1, 0, 1 ], [ 0, 1, -1 ] ]
 */
export function mkWilkinsonWMinus(size: number): number[][] {
  checkArity("mkWilkinsonW-", arguments, 1);
  return wilkinson("mkWilkinsonW-", size, (i) => (size >> 1) - i);
}

export { mkWilkinsonWMinus as "mkWilkinsonW-", mkWilkinsonWPlus as "mkWilkinsonW+" };
