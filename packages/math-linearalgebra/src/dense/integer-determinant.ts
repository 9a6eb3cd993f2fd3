// The exact determinant of integers, from its remainders by primes. Remainders are so small that the kernel's sums of
// their products are exact.
import type { Scalar } from "../types.ts";
import { allocate, type Block } from "./block.ts";
import { type Dense, isComplex, planesOf, realPlane } from "./complex/block.ts";
import { length } from "./complex/vectors.ts";
import { addProduct } from "./product.ts";
import { largestAt, swap } from "./vectors.ts";
import { cells, scoped } from "./workspace.ts";

const PRIME_BITS = 21;
/** This many products of remainders, each within half a prime of zero, stay below 2⁵². */
const LARGEST_ORDER = 4096;

export function isIntegral(A: Dense): boolean {
  const memory = cells;
  for (const plane of planesOf(A)) {
    const { rows, down } = plane;
    for (let j = 0; j < A.columns; j++) {
      for (let i = 0, at = plane.at(0, j); i < rows; i++, at += down) {
        const entry = memory[at];
        if (Math.floor(entry) !== entry || Math.abs(entry) > Number.MAX_SAFE_INTEGER) return false;
      }
    }
  }
  return true;
}

const reduced = (x: number, p: number) => x - p * Math.round(x / p);

function powerModulo(base: number, exponent: number, p: number): number {
  let result = 1;
  for (let square = base, left = exponent; left > 0; left >>= 1, square = reduced(square * square, p))
    if (left & 1) result = reduced(result * square, p);
  return result;
}

const inverseModulo = (x: number, p: number) => powerModulo(x, p - 2, p);

/** Primes of the form 4k + 1, each with a square root of −1, which stands for i in Gaussian integers. */
const primes: { p: number; root: number }[] = [];

function primeAt(index: number): { p: number; root: number } {
  for (let p = (primes.at(-1)?.p ?? 2 ** PRIME_BITS + 1) - 4; index >= primes.length; p -= 4) {
    let divisor = 3;
    while (divisor * divisor <= p && p % divisor !== 0) divisor += 2;
    if (divisor * divisor <= p) continue;
    let base = 2;
    while (powerModulo(base, (p - 1) / 2, p) !== -1) base++;
    primes.push({ p, root: powerModulo(base, (p - 1) / 4, p) });
  }
  return primes[index];
}

function reduceVector(x: Block, factor: number, p: number): void {
  for (let i = 0; i < x.rows; i++) x.set(i, 0, reduced(factor * x.get(i), p));
}

/** Crout's elimination modulo p, with `root` in place of i. */
function determinantModulo(A: Dense, p: number, root: number): number {
  const [n, re] = [A.rows, realPlane(A)];
  const M = allocate(n, n);
  for (let j = 0; j < n; j++) {
    for (let i = 0; i < n; i++) M.set(i, j, (re.get(i, j) % p) + (isComplex(A) ? root * (A.im.get(i, j) % p) : 0));
  }
  let determinant = 1;
  for (let k = 0; k < n && determinant !== 0; k++) {
    const [column, row] = [M.column(k, k), M.row(k, k + 1)];
    addProduct(column, -1, M.part(k, 0, n - k, k), M.column(k, 0, k));
    reduceVector(column, 1, p);
    const best = k + largestAt(column);
    swap(M.row(k), M.row(best));
    determinant = reduced((best === k ? determinant : -determinant) * M.get(k, k), p);
    reduceVector(column.rowRange(1), inverseModulo(M.get(k, k), p), p);
    addProduct(M.part(k, k + 1, 1), -1, M.part(k, 0, 1, k), M.part(0, k + 1, k));
    reduceVector(row, 1, p);
  }
  return determinant;
}

/** The remainder of the determinant, or those of its real and imaginary parts. */
function remaindersOf(A: Dense, { p, root }: { p: number; root: number }): number[] {
  const plus = scoped(() => determinantModulo(A, p, root));
  if (!isComplex(A)) return [plus];
  const minus = scoped(() => determinantModulo(A, p, -root));
  return [(plus + minus) * inverseModulo(2, p), (plus - minus) * inverseModulo(2 * root, p)].map((x) => reduced(x, p));
}

/** The determinant of a real matrix, if it is within `doubt` of an integer and one prime can tell where. */
export function integerDeterminantNear(A: Dense, estimate: number, doubt: number): number | undefined {
  const prime = primeAt(0);
  if (A.rows > LARGEST_ORDER || doubt > prime.p / 8) return undefined;
  const correction = reduced(remaindersOf(A, prime)[0] - (estimate % prime.p), prime.p);
  return Math.abs(correction) <= doubt + 1 ? estimate + correction : undefined;
}

function asFactor(parts: bigint[]): { factors: Scalar[]; exponent: number } {
  const exponent = Math.max(0, ...parts.map((part) => 4 * part.toString(16).length - 1000));
  const [re, im] = parts.map((part) => Number(part >> BigInt(exponent)));
  return { factors: [im === undefined ? re : { re, im }], exponent };
}

/**
 * With `isThorough`, it takes primes up to Hadamard's bound. Otherwise it also stops when two in a row have changed
 * nothing, which chance does once in 2⁴⁰ times, and gives up on a result that is too long to be worth the work.
 */
export function integerDeterminant(A: Dense, isThorough: boolean): { factors: Scalar[]; exponent: number } | undefined {
  if (A.rows > LARGEST_ORDER) return undefined;
  let bits = 2;
  for (let j = 0; j < A.columns; j++) bits += Math.log2(Math.max(1, length(A.column(j))));
  const mostPrimes = isThorough ? Infinity : Math.max(5, 1e8 / A.rows ** 3);
  let parts = planesOf(A).map(() => 0n);
  for (let index = 0, modulus = 1n, unchanged = 0; bits > 0 && (isThorough || unchanged < 2); index++) {
    if (index >= mostPrimes) return undefined;
    const { p } = primeAt(index);
    const remainder = (x: bigint) => Number(x % BigInt(p));
    const inverse = inverseModulo(remainder(modulus), p);
    const digits = remaindersOf(A, primeAt(index)).map((x, k) => reduced((x - remainder(parts[k])) * inverse, p));
    parts = parts.map((part, k) => part + modulus * BigInt(digits[k]));
    unchanged = digits.some((digit) => digit !== 0) ? 0 : unchanged + 1;
    modulus *= BigInt(p);
    bits -= Math.log2(p);
  }
  return asFactor(parts);
}
