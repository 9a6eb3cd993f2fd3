import { describe, expect, test } from "vitest";
import {
  ComplexBalls,
  ComplexFloats,
  ConversionError,
  matrices,
  QQ,
  RealBalls,
  RealFloats,
  UndecidedError,
  withDigits,
} from "../src/index.ts";
import { gp, hasGp, hasMpmath, mpmath } from "./support.ts";

const HALF = "(1 - cos(1e-20))/1e-40";
const TINY = "640320^3 + 744 - exp(pi*sqrt(163))";

describe("withDigits", () => {
  test.each([
    ["a double", (R) => R.toDouble(HALF)],
    ["a double beside a good ball", (R) => [R.toDouble(HALF), R.one]],
    ["doubles of a matrix", (R) => matrices(R).toDoubles([[HALF]])],
    ["a typed array", (R) => Float64Array.of(R.toDouble(HALF))],
    ["a midpoint", (R) => [R.midpoint(HALF), R.pi]],
    ["text", (R) => R.toString(HALF)],
    ["digits", (R) => R.toDecimal(HALF, 15)],
    ["a float", (R) => RealFloats(53).from(R.from(HALF))],
  ])("holds %s to the ball that it came from", (_, compute) => {
    const [first] = /[\d.e-]+/.exec(String(withDigits(15, (bits) => compute(RealBalls(bits)))));
    expect(Number(first)).toBeCloseTo(0.5, 14);
  });

  test("refuses what came from no ball, and passes on what was decided", () => {
    for (const result of [0.5, { x: [0.5] }, RealFloats(53).from(1), () => 1, [1].values()]) {
      expect(() => withDigits(5, () => result)).toThrow(TypeError);
    }
    expect(withDigits(1, (bits) => RealBalls(bits).compare(TINY, 0))).toBe(1);
  });

  test.each([`sqrt(${TINY})`, `log(${TINY})`, `1/(${TINY})`, `(${TINY})^(1/3)`, `exp(2^9000*(pi - pi) + ${TINY})`])(
    "goes on while %s is open",
    (text) => {
      const options = { maxBits: 20_000 };
      const x = withDigits(10, (bits) => matrices(RealBalls(bits)).from([[text]])[0][0], options);
      expect(RealBalls(20_000).overlaps(x, text)).toBe(true);
      expect(RealFloats(20).equals(RealFloats(20).from(text), RealFloats(20).from(RealBalls(64).midpoint(x)))).toBe(
        true,
      );
    },
  );

  test("stops at what is certainly not real", () => {
    expect(() => withDigits(10, (bits) => RealBalls(bits).from(`sqrt(-(${TINY}))`))).toThrow(ConversionError);
  });
});

test("an overflowed ball never passes as a number", () => {
  for (const ring of [RealBalls(64), ComplexBalls(64)]) {
    const [x, M] = [ring.exp("1e30"), matrices(ring)];
    for (const use of [
      () => ring.toDouble(x),
      () => ring.toDecimal(x, 1),
      () => ring.midpoint(x),
      () => M.toDoubles([[x]]),
      () => M.approximateInverse([[x]]),
      () => withDigits(1, () => x),
    ]) {
      expect(use).toThrow(UndecidedError);
    }
  }
});

test.skipIf(!hasGp).each([2, 46, 47, 48, 1000, 30_000])("π at %i bits holds gp's", (bits) => {
  const digits = Math.ceil(bits / 3) + 30;
  const [pi] = gp([`default(realprecision, ${digits})`, "print(Pi)"]);
  expect(RealBalls(bits).contains(RealBalls(bits).pi, pi)).toBe(true);
  expect(RealBalls(bits).accuracy(RealBalls(bits).pi)).toBeGreaterThanOrEqual(bits - 1);
});

test("decimal digits are plain text", () => {
  expect([QQ.toDecimal("1/7", 5), QQ.toDecimal("-9.9996", 4), QQ.toDecimal("1/8", 2), QQ.toDecimal("1e30", 2)]).toEqual(
    ["0.14286", "-10.00", "0.12", "1.0e+30"],
  );
  expect([
    RealBalls(64).toDecimal("pi", 6),
    RealBalls(64).toDecimal("0.99999", 3),
    RealFloats(53).toDecimal(0.5, 3),
  ]).toEqual(["3.14159", "1.00", "0.500"]);
  expect(() => RealBalls(64).toDecimal("3.14 +/- 0.01", 5)).toThrow(UndecidedError);
});

test.skipIf(!hasMpmath)("the functions of floats round as mpmath's values do", () => {
  const names = ["exp", "log", "sin", "cos", "tan", "atan"];
  const cases = names.flatMap((name) => [0.375, 2.5, 100, 2 ** -30].map((x) => [name, x]));
  const values = mpmath(
    100,
    cases.map(([name, x]) => `print(nstr(${name}(mpf(${x})), 95))`),
  );
  for (const rounding of ["nearest", "floor", "ceiling"]) {
    const F = RealFloats(80, rounding);
    expect(cases.map(([name, x]) => F[name](x).value)).toEqual(values.map((value) => F.from(value)));
  }
  expect(RealFloats(53).pow(16, 0.75)).toEqual({ value: RealFloats(53).from(8), exact: true });
  const z = ComplexFloats(53).toDouble(ComplexFloats(53).exp("1 + 2i").value);
  expect([z.re, z.im]).toEqual([expect.closeTo(Math.E * Math.cos(2), 14), expect.closeTo(Math.E * Math.sin(2), 14)]);
});
