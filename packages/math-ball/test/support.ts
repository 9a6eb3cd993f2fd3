import { execFileSync } from "node:child_process";
import { seededSource } from "@tcllib-ts/math-exact/generic";
import fc from "fast-check";
import { hasProgram, hasPythonModule, python } from "../../tooling/oracles.mjs";
import { ComplexBalls, QQ, RealBalls, RealFloats } from "../src/index.ts";

// For a longer search: FUZZ_SEED=7 FUZZ_FACTOR=50 npx vitest run packages/math-ball
export const seed = Number(process.env.FUZZ_SEED ?? 1);
export const times = (count) => Math.ceil(count * Number(process.env.FUZZ_FACTOR ?? 1));

export const check = (runs, ...parts) => fc.assert(fc.property(...parts), { seed, numRuns: times(runs) });

export const precisions = fc.oneof(fc.integer({ min: 8, max: 70 }), fc.integer({ min: 8, max: 1000 }));

const integers = fc.oneof(fc.bigInt(-9n, 9n), fc.bigInt(-(2n ** 90n), 2n ** 90n));
const denominators = fc.oneof(fc.constant(1n), fc.bigInt(1n, 12n), fc.bigInt(1n, 2n ** 70n));
const scales = fc.oneof({ weight: 6, arbitrary: fc.constant(0) }, fc.integer({ min: -3000, max: 3000 }));

export const rationals = fc
  .tuple(integers, denominators, scales)
  .map(([p, q, k]) => QQ.mul(QQ.div(p, q), QQ.pow(2, k)));

/** A rational, and how to put a ball around it: often with the rational right on the edge. */
export const points = fc.record({
  value: rationals,
  offset: fc.oneof(fc.constant(0), fc.constantFrom(-1, 1)),
  places: fc.integer({ min: -2, max: 80 }),
});

export function ballAround(bits, { value, offset, places }) {
  const R = RealBalls(bits);
  if (offset === 0) return R.from(value);
  const radius = QQ.abs(exactValue(RealFloats(8).from(QQ.mul(QQ.isZero(value) ? 1 : value, QQ.pow(2, -places)))));
  return R.addError(QQ.add(value, QQ.mul(radius, offset)), radius);
}

export const boxAround = (bits, [re, im]) =>
  ComplexBalls(bits).from({ re: ballAround(bits, re), im: ballAround(bits, im) });

export const exactValue = ({ mantissa, exponent }) =>
  QQ.mul(mantissa, QQ.pow(2, exponent === -Infinity ? 0 : exponent));

/** The ends of a ball, read from its fields, so that no test rests on the `contains` that it is meant to check. */
export function ends({ mid, rad }) {
  const radius = exactValue({ mantissa: BigInt(rad.mantissa), exponent: rad.exponent });
  return [QQ.sub(exactValue(mid), radius), QQ.add(exactValue(mid), radius)];
}

export function holds(ball, value) {
  if ("re" in ball) return holds(ball.re, value.re) && holds(ball.im, value.im);
  if (ball.rad.mantissa === Infinity) return true;
  const [low, high] = ends(ball);
  return QQ.compare(low, value) <= 0 && QQ.compare(value, high) <= 0;
}

export const allHold = (A, B) =>
  A.length === B.length && A.every((row, i) => row.every((ball, j) => holds(ball, B[i][j])));

/** Integers from −limit to limit. */
export function randomIntegers(salt) {
  const source = seededSource(seed * 1000 + salt);
  return (limit) => Math.floor(source() * (2 * limit + 1)) - limit;
}

export const square = (n, entry) =>
  Array.from({ length: n }, (_, i) => Array.from({ length: n }, (_, j) => entry(i, j)));

const lines = (command, flags, input) =>
  execFileSync(command, flags, { input, encoding: "utf8", maxBuffer: 1 << 28 })
    .trim()
    .split("\n");

export const hasMpmath = hasPythonModule("mpmath");
export const hasGp = hasProgram("gp");

/** What the statements print, a line each. */
export const mpmath = (digits, statements) =>
  lines(python, ["-"], ["from mpmath import *", `mp.dps = ${digits}`, ...statements].join("\n"));
export const gp = (statements) => lines("gp", ["-q", "-f", "-s", "256M"], statements.join("\n"));
