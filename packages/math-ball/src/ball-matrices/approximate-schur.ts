// The QR algorithm in fixed point. It only guesses: whatever it gives, the caller's proof decides.

import type { Matrix, ReadonlyMatrix } from "@tcllib-ts/math-exact";
import { abs, flatten, identityMatrix, isqrt, mapEntries } from "@tcllib-ts/math-exact/generic";
import * as bounds from "../balls/bound.ts";
import type { Box } from "../balls/complex.ts";
import * as complex from "../balls/complex.ts";
import type { Ball } from "../balls/real.ts";
import * as real from "../balls/real.ts";
import * as floats from "../binary/float.ts";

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
  const rotate = (k: number, a: Fixed, b: Fixed) => applyRotation(H, Q, k, a, b, BigInt(places));
  for (let j = 0; j < n - 2; j++) for (let i = n - 1; i > j + 1; i--) rotate(i - 1, H[i - 1][j], H[i][j]);
  for (let last = n - 1, sweeps = 0; last > 0; sweeps++) {
    let first = last;
    while (first > 0 && abs(H[first][first - 1].re) + abs(H[first][first - 1].im) > NEGLIGIBLE) first--;
    if (first > 0) H[first][first - 1] = ZERO;
    if (first === last || sweeps > 40 + bits) {
      [last, sweeps] = [last - 1, -1];
      continue;
    }
    const shift = shiftFor(H, last, sweeps, places);
    rotate(first, { re: H[first][first].re - shift.re, im: H[first][first].im - shift.im }, H[first + 1][first]);
    for (let k = first + 1; k < last; k++) rotate(k, H[k][k - 1], H[k + 1][k - 1]);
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

/** The similarity in the plane (k, k + 1) whose left factor sends (a, b) to a multiple of (1, 0). */
function applyRotation(H: Matrix<Fixed>, Q: Matrix<Fixed>, k: number, a: Fixed, b: Fixed, places: bigint): void {
  if (b.re === 0n && b.im === 0n) return;
  const length = isqrt((a.re ** 2n + a.im ** 2n + b.re ** 2n + b.im ** 2n) << (2n * places));
  const [c, s] = [a, b].map(({ re, im }) => ({
    re: (re << (2n * places)) / length,
    im: (im << (2n * places)) / length,
  }));
  const [cBar, sBar, minusS, minusSBar] = [
    { re: c.re, im: -c.im },
    { re: s.re, im: -s.im },
    { re: -s.re, im: -s.im },
    { re: -s.re, im: s.im },
  ];
  const mix = (p: Fixed, x: Fixed, q: Fixed, y: Fixed): Fixed => ({
    re: (p.re * x.re - p.im * x.im + q.re * y.re - q.im * y.im) >> places,
    im: (p.re * x.im + p.im * x.re + q.re * y.im + q.im * y.re) >> places,
  });
  for (const [j, x] of H[k].entries())
    [H[k][j], H[k + 1][j]] = [mix(cBar, x, sBar, H[k + 1][j]), mix(minusS, x, c, H[k + 1][j])];
  for (const row of [...H, ...Q])
    [row[k], row[k + 1]] = [mix(c, row[k], s, row[k + 1]), mix(minusSBar, row[k], cBar, row[k + 1])];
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
