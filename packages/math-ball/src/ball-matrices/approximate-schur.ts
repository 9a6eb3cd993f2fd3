// The QR algorithm in fixed point. It only guesses: whatever it gives, the caller's proof decides.

import type { Matrix, ReadonlyMatrix } from "@tcllib-ts/math-exact";
import { abs, flatten, identityMatrix, isqrt, mapEntries, range } from "@tcllib-ts/math-exact/generic";
import * as floats from "../binary/float.ts";
import * as bounds from "../enclosures/bound.ts";
import type { Box } from "../enclosures/complex.ts";
import * as complex from "../enclosures/complex.ts";
import type { Ball } from "../enclosures/real.ts";
import * as real from "../enclosures/real.ts";

/** A complex number times 2^places. */
interface Fixed {
  readonly re: bigint;
  readonly im: bigint;
}

const ZERO: Fixed = { re: 0n, im: 0n };
/** An entry below this many units of the last place counts as zero. */
const NEGLIGIBLE = 1n << 12n;

/** A ≈ Q·T·Qᴴ, with Q nearly unitary, and T upper triangular after a scaling by a power of two. */
export function approximateSchur(A: ReadonlyMatrix<Box>, bits: number): { Q: Matrix<Box>; T: Matrix<Box> } {
  const n = A.length;
  const places = bits + 32;
  const size = bounds.top(
    flatten(A)
      .map((entry) => complex.upper(complex.midpoint(entry)))
      .reduce(bounds.max, bounds.ZERO),
  );
  const H = mapEntries(A, (entry) => toFixed(entry, Number.isFinite(size) ? size - places : 0));
  const Q = identityMatrix({ zero: ZERO, one: { re: 1n << BigInt(places), im: 0n } }, n);
  const point = BigInt(places);
  for (let j = 0; j < n - 2; j++) {
    for (let k = n - 2; k > j; k--) rotateColumns([...H, ...Q], k, rotateRows(H, k, j, point), point);
  }
  for (let last = n - 1, sweeps = 0; last > 0; sweeps++) {
    let first = last;
    while (first > 0 && abs(H[first][first - 1].re) + abs(H[first][first - 1].im) > NEGLIGIBLE) first--;
    if (first > 0) H[first][first - 1] = ZERO;
    if (first === last || sweeps > 40 + bits) {
      [last, sweeps] = [last - 1, -1];
      continue;
    }
    const shift = shiftFor(H, last, sweeps, places);
    // The shift is explicit, since in fixed point the bulge of an implicit one underflows.
    addToDiagonal(H, -shift.re, -shift.im);
    const rotations = range(last - first, first).map((k) => rotateRows(H, k, k, point));
    for (const [step, rotation] of rotations.entries()) {
      rotateColumns([...H.slice(0, first + step + 2), ...Q], first + step, rotation, point);
    }
    addToDiagonal(H, shift.re, shift.im);
  }
  return { Q: mapEntries(Q, (z) => toBox(z, -places)), T: mapEntries(H, (z) => toBox(z, -places)) };
}

function toFixed({ re, im }: Box, exponent: number): Fixed {
  const part = ({ mid }: Ball) => (floats.top(mid) < exponent ? 0n : floats.toFixedPoint(mid, exponent));
  return { re: part(re), im: part(im) };
}

function toBox({ re, im }: Fixed, exponent: number): Box {
  return { re: real.ball(floats.float(re, exponent)), im: real.ball(floats.float(im, exponent)) };
}

function addToDiagonal(H: Matrix<Fixed>, re: bigint, im: bigint): void {
  for (const [i, row] of H.entries()) row[i] = { re: row[i].re + re, im: row[i].im + im };
}

/** The first column of a unitary 2×2 matrix, or nothing for the identity. */
type Rotation = [c: Fixed, s: Fixed] | undefined;

const conj = ({ re, im }: Fixed): Fixed => ({ re, im: -im });
const neg = ({ re, im }: Fixed): Fixed => ({ re: -re, im: -im });

function mix(p: Fixed, x: Fixed, q: Fixed, y: Fixed, places: bigint): Fixed {
  return {
    re: (p.re * x.re - p.im * x.im + q.re * y.re - q.im * y.im) >> places,
    im: (p.re * x.im + p.im * x.re + q.re * y.im + q.im * y.re) >> places,
  };
}

/** Rotates rows k and k + 1, which are zero before this column, so that the lower one is zero in it too. */
function rotateRows(H: Matrix<Fixed>, k: number, column: number, places: bigint): Rotation {
  const [upper, lower] = [H[k], H[k + 1]];
  const [a, b] = [upper[column], lower[column]];
  if (b.re === 0n && b.im === 0n) return undefined;
  const length = isqrt((a.re ** 2n + a.im ** 2n + b.re ** 2n + b.im ** 2n) << (2n * places));
  const [c, s] = [a, b].map(({ re, im }) => ({
    re: (re << (2n * places)) / length,
    im: (im << (2n * places)) / length,
  }));
  const [cBar, sBar, minusS] = [conj(c), conj(s), neg(s)];
  for (let j = column; j < H.length; j++) {
    [upper[j], lower[j]] = [mix(cBar, upper[j], sBar, lower[j], places), mix(minusS, upper[j], c, lower[j], places)];
  }
  lower[column] = ZERO;
  return [c, s];
}

/** Completes the similarity, in columns k and k + 1. */
function rotateColumns(rows: Matrix<Fixed>, k: number, rotation: Rotation, places: bigint): void {
  if (!rotation) return;
  const [c, s] = rotation;
  const [cBar, minusSBar] = [conj(c), neg(conj(s))];
  for (const row of rows) {
    [row[k], row[k + 1]] = [mix(c, row[k], s, row[k + 1], places), mix(minusSBar, row[k], cBar, row[k + 1], places)];
  }
}

/** Wilkinson's shift: the eigenvalue of the last 2×2 block that is nearer to its corner. Every tenth breaks a cycle. */
function shiftFor(H: Matrix<Fixed>, last: number, sweeps: number, bits: number): Fixed {
  const [corner, below] = [H[last][last], H[last][last - 1]];
  if (sweeps % 10 === 9)
    return {
      re: corner.re + (3n * abs(below.re)) / 4n + abs(below.im),
      im: corner.im + (abs(below.re) + abs(below.im)) / 3n,
    };
  const [a, b, c, d] = [H[last - 1][last - 1], H[last - 1][last], below, corner].map((z) => toBox(z, 0));
  const half = complex.shift(complex.sub(a, d, bits), -1);
  const root = complex.sqrt(complex.midpoint(complex.dot([half, b], [half, c], 2 * bits)), bits);
  const isAligned = complex.mul(half, complex.conj(root), 32).re.mid.mantissa >= 0n;
  return toFixed(complex.add(complex.add(d, half, bits), isAligned ? complex.neg(root) : root, bits), 0);
}
