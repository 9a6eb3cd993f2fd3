import { checkChoice, checkCount, checkIndex, checkNumber, checkResultSize, checkVector } from "../check.ts";
import { tabulate } from "../tabulate.ts";
import type { Vector } from "../types.ts";

function filledVector(caller: string, length: number, value: number): number[] {
  checkCount(caller, length, "the length");
  checkNumber(caller, value, "the value");
  checkResultSize(caller, 1, length);
  return new Array<number>(length).fill(value);
}

function square(caller: string, size: number, entry: (i: number, j: number) => number): number[][] {
  checkCount(caller, size, "the size");
  return tabulate(caller, size, size, entry);
}

/** A vector of `ndim` entries that are all `value`. */
export function mkVector(ndim: number, value = 0): number[] {
  return filledVector("mkVector", ndim, value);
}

/** A vector of `ndim` zeros with a 1 at index `ndir`. */
export function mkUnitVector(ndim: number, ndir: number): number[] {
  const x = filledVector("mkUnitVector", ndim, 0);
  checkIndex("mkUnitVector", ndir, ndim, "direction");
  x[ndir] = 1;
  return x;
}

/** A matrix whose entries are all `value`. */
export function mkMatrix(nrows: number, ncols: number, value = 0): number[][] {
  checkNumber("mkMatrix", value, "the value");
  return tabulate("mkMatrix", nrows, ncols, () => value);
}

/** The identity matrix. */
export function mkIdentity(size: number): number[][] {
  return square("mkIdentity", size, (i, j) => (i === j ? 1 : 0));
}

/** The square matrix with `diag` on its diagonal and zeros elsewhere. */
export function mkDiagonal(diag: Vector): number[][] {
  checkVector("mkDiagonal", diag, "the diagonal");
  return square("mkDiagonal", diag.length, (i, j) => (i === j ? diag[i] : 0));
}

/** A square matrix of numbers from `Math.random`, between 0 and 1. */
export function mkRandom(size: number): number[][] {
  return square("mkRandom", size, () => Math.random());
}

/** A square matrix with `value` in its upper (`"U"`) or lower (`"L"`) triangle, diagonal included. */
export function mkTriangular(size: number, uplo: "U" | "L" = "U", value = 1): number[][] {
  checkChoice("mkTriangular", uplo, ["U", "L"], "the triangle");
  checkNumber("mkTriangular", value, "the value");
  return square("mkTriangular", size, (i, j) => ((uplo === "U" ? i <= j : i >= j) ? value : 0));
}

/** The Hilbert matrix, 1/(i + j + 1). It is famously ill-conditioned. */
export function mkHilbert(size: number): number[][] {
  return square("mkHilbert", size, (i, j) => 1 / (i + j + 1));
}

/** The ding-dong matrix, 0.5/(size − i − j − 0.5). Its eigenvalues cluster near ±π/2. */
export function mkDingdong(size: number): number[][] {
  return square("mkDingdong", size, (i, j) => 0.5 / (size - i - j - 0.5));
}

/** A square matrix of ones. */
export function mkOnes(size: number): number[][] {
  return square("mkOnes", size, () => 1);
}

/** The Moler matrix: i + 1 on the diagonal, min(i, j) − 1 elsewhere. It is positive definite, with one tiny eigenvalue. */
export function mkMoler(size: number): number[][] {
  return square("mkMoler", size, (i, j) => (i === j ? i + 1 : Math.min(i, j) - 1));
}

/** What tcllib calls the Frank matrix: min(i, j) − 2, counting from 0. */
export function mkFrank(size: number): number[][] {
  return square("mkFrank", size, (i, j) => Math.min(i, j) - 2);
}

/** The identity, with 1, 1/2, 1/4, … along the last row and the last column. */
export function mkBorder(size: number): number[][] {
  return square("mkBorder", size, (i, j) => (i === j ? 1 : Math.max(i, j) === size - 1 ? 2 ** -Math.min(i, j) : 0));
}

function wilkinson(caller: string, size: number, diagonal: (i: number) => number): number[][] {
  return square(caller, size, (i, j) => (i === j ? diagonal(i) : Math.abs(i - j) === 1 ? 1 : 0));
}

/** Wilkinson's W+, a tridiagonal matrix whose larger eigenvalues come in very close pairs. Also `"mkWilkinsonW+"`. */
export function mkWilkinsonWPlus(size: number): number[][] {
  return wilkinson("mkWilkinsonW+", size, (i) => (size >> 1) - Math.min(i, size - 1 - i));
}

/** Wilkinson's W−, a tridiagonal matrix whose eigenvalues, for odd sizes, come in pairs ±λ. Also `"mkWilkinsonW-"`. */
export function mkWilkinsonWMinus(size: number): number[][] {
  return wilkinson("mkWilkinsonW-", size, (i) => (size >> 1) - i);
}

export { mkWilkinsonWMinus as "mkWilkinsonW-", mkWilkinsonWPlus as "mkWilkinsonW+" };
