import * as bounds from "./bound.ts";
import type { Ball } from "./real.ts";
import * as real from "./real.ts";

/** Apart from a linear factor, each term of the series is this many bits smaller than the one before. */
const BITS_PER_TERM = 47;

/** Over the terms from `start` up to `end`: the products of their ratios p/q, and their sum times that of the q. */
function splitSeries(start: number, end: number): [p: bigint, q: bigint, sum: bigint] {
  if (end - start === 1) {
    const k = BigInt(start);
    const [p, q] = start === 0 ? [1n, 1n] : [(5n - 6n * k) * (2n * k - 1n) * (6n * k - 1n), (640320n * k) ** 3n / 24n];
    return [p, q, p * (13591409n + 545140134n * k)];
  }
  const middle = (start + end) >> 1;
  const [[p, q, sum], [nextP, nextQ, nextSum]] = [splitSeries(start, middle), splitSeries(middle, end)];
  return [p * nextP, q * nextQ, sum * nextQ + p * nextSum];
}

/** A ball around π, from the Chudnovskys' series summed in integers by binary splitting. */
export function chudnovskyPi(bits: number): Ball {
  const terms = Math.ceil(bits / BITS_PER_TERM) + 2;
  const [, q, sum] = splitSeries(0, terms);
  const [top, bottom] = [426880n * q, sum].map((value) => real.rounded(real.integer(value), bits));
  const value = real.div(real.mul(top, real.sqrt(real.integer(10005), bits), bits), bottom, bits);
  // The series alternates, so what is left out is less than its first term, whose linear factor is below 2^32.
  return real.widen(value, bounds.of(1, 36 - BITS_PER_TERM * terms));
}
