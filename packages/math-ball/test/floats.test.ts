import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { ComplexFloats, DivisionError, NoSolutionError, QQ, RealFloats, SizeLimitError } from "../src/index.ts";
import { check, exactValue, precisions, rationals } from "./support.ts";

const roundings = fc.constantFrom("nearest", "floor", "ceiling", "towardZero", "awayFromZero");
const wide = RealFloats(200);
const floats = fc.tuple(rationals, fc.integer({ min: 2, max: 200 })).map(([x, bits]) => RealFloats(bits).from(x));
const complexFloats = fc.record({ re: floats, im: floats });

/** Rounding by the definition: scale until the integer part has `bits` bits, and pick a neighbour. */
function reference(x, bits, rounding) {
  if (QQ.isZero(x)) return x;
  const size = QQ.abs(x);
  let place = size.numerator.toString(2).length - size.denominator.toString(2).length - bits;
  if (QQ.compare(size, QQ.pow(2, place + bits)) >= 0) place++;
  const { numerator, denominator } = QQ.mul(size, QQ.pow(2, -place));
  const [whole, twiceRest] = [numerator / denominator, 2n * (numerator % denominator)];
  const isNegative = x.numerator < 0n;
  const away = {
    nearest: twiceRest > denominator || (twiceRest === denominator && whole % 2n === 1n),
    floor: isNegative,
    ceiling: !isNegative,
    towardZero: false,
    awayFromZero: true,
  }[rounding];
  return QQ.mul((whole + (away && twiceRest > 0n ? 1n : 0n)) * (isNegative ? -1n : 1n), QQ.pow(2, place));
}

function expectRounded({ value, exact }, truth, { bits, rounding }) {
  expect(exactValue(value)).toEqual(reference(truth, bits, rounding));
  expect(exact).toBe(QQ.equals(exactValue(value), truth));
}

describe("real floats", () => {
  test("sums, products, quotients and conversions are correctly rounded in every direction", () => {
    check(400, floats, floats, rationals, precisions, roundings, (x, y, q, bits, rounding) => {
      const F = RealFloats(bits, rounding);
      for (const operation of y.mantissa === 0n ? ["add", "sub", "mul"] : ["add", "sub", "mul", "div"]) {
        expectRounded(F[operation](x, y), QQ[operation](exactValue(x), exactValue(y)), F);
      }
      expectRounded(F.round(q), q, F);
      expectRounded(F.round(String(q)), q, F);
    });
  });

  test("a dot product is rounded once, however its terms cancel", () => {
    check(200, fc.array(fc.tuple(floats, floats)), floats, precisions, roundings, (pairs, initial, bits, rounding) => {
      const F = RealFloats(bits, rounding);
      const all = [...pairs, ...pairs.slice(1, 4).map(([x, y]) => [wide.sub(0, x).value, y])];
      const truth = all.reduce((sum, [x, y]) => QQ.sub(sum, QQ.mul(exactValue(x), exactValue(y))), exactValue(initial));
      expectRounded(
        F.dot(
          all.map(([x]) => x),
          all.map(([, y]) => y),
          { initial, subtract: true },
        ),
        truth,
        F,
      );
    });
  });

  test("the roots rounded down and up are neighbours around the true root", () => {
    check(200, floats, precisions, (x, bits) => {
      const square = QQ.abs(exactValue(x));
      const [low, high] = ["floor", "ceiling"].map((rounding) => RealFloats(bits, rounding).sqrt(square));
      expect(QQ.compare(QQ.pow(exactValue(low.value), 2), square)).toBe(low.exact ? 0 : -1);
      expect(QQ.compare(QQ.pow(exactValue(high.value), 2), square)).toBe(low.exact ? 0 : 1);
      expect(RealFloats(bits, "ceiling").add(low.value, low.exact ? 0 : "2^-99999").value).toEqual(high.value);
    });
  });

  test("53 bits agree with hardware doubles, down to the subnormal ones", () => {
    const F = RealFloats(53);
    const anyDouble = fc.double({ noNaN: true, noDefaultInfinity: true });
    const moderate = fc
      .tuple(fc.double({ min: 1, max: 2, noNaN: true }), fc.integer({ min: -60, max: 60 }), fc.constantFrom(1, -1))
      .map(([x, k, sign]) => sign * x * 2 ** k);
    check(1500, moderate, moderate, anyDouble, anyDouble, (x, y, u, v) => {
      const results = [F.add(x, y), F.sub(x, y), F.mul(x, y), F.div(x, y), F.inv(x), F.sqrt(Math.abs(x))];
      expect(results.map(({ value }) => F.toDouble(value))).toEqual([
        x + y,
        x - y,
        x * y,
        x / y,
        1 / x,
        Math.sqrt(Math.abs(x)),
      ]);
      expect(F.toDouble(F.from(String(x)))).toBe(x);
      expect(F.toDouble(wide.mul(u, v).value) + 0).toBe(u * v + 0);
    });
  });

  test("text reads back", () => {
    check(100, floats, (x) => {
      expect(wide.from(wide.toString(x))).toEqual(x);
    });
    expect(RealFloats(53, "floor").round("0.1*5")).toEqual({ value: wide.from(0.5), exact: true });
    expect(String(wide.from("3*2^-1000000000000"))).toBe("3*2^-1000000000000");
  });

  test("operands a trillion binary places apart take no time", () => {
    expect(String(RealFloats(4, "ceiling").add(1, "2^-1000000000000").value)).toBe("1.125");
    expect(String(RealFloats(4, "floor").sub(1, "2^-1000000000000").value)).toBe("0.9375");
  });

  test("what has no answer is refused", () => {
    expect(() => wide.div(1, 0)).toThrow(DivisionError);
    expect(() => wide.sqrt(-1)).toThrow(NoSolutionError);
    expect(() => wide.mul("2^(2^49 + 1)", "2^(2^49)")).toThrow(SizeLimitError);
    expect(() => wide.dot([1], [1, 2])).toThrow("not 1 and 2");
    expect(() => RealFloats(53, "up")).toThrow("must be one of nearest, floor");
    expect(() => RealFloats(1)).toThrow("from 2 to 2^24");
  });
});

describe("complex floats", () => {
  const parts = (z) => [z.re, z.im].map(exactValue);

  test("each part of a sum, difference and product is correctly rounded, and flagged", () => {
    check(200, complexFloats, complexFloats, precisions, roundings, (z, w, bits, rounding) => {
      const F = ComplexFloats(bits, rounding);
      const [[a, b], [c, d]] = [parts(z), parts(w)];
      const product = [QQ.sub(QQ.mul(a, c), QQ.mul(b, d)), QQ.add(QQ.mul(a, d), QQ.mul(b, c))];
      for (const [result, [re, im]] of [
        [F.add(z, w), [QQ.add(a, c), QQ.add(b, d)]],
        [F.sub(z, w), [QQ.sub(a, c), QQ.sub(b, d)]],
        [F.mul(z, w), product],
        [F.dot([z], [w], { initial: z, subtract: true }), [QQ.sub(a, product[0]), QQ.sub(b, product[1])]],
      ]) {
        expectRounded({ value: result.value.re, exact: result.reExact }, re, F);
        expectRounded({ value: result.value.im, exact: result.imExact }, im, F);
        expect(result.exact).toBe(result.reExact && result.imExact);
      }
    });
  });

  test("a quotient and a root undo an exact product to the last place or so, in each part", () => {
    const exact = ComplexFloats(20000);
    check(60, complexFloats, complexFloats, precisions, (z, w, bits) => {
      fc.pre(!exact.equals(w, 0) && z.re.mantissa > 0n);
      const F = ComplexFloats(bits);
      for (const { value } of [F.div(exact.mul(z, w).value, w), F.sqrt(exact.mul(z, z).value)]) {
        for (const [k, truth] of parts(z).entries()) {
          const error = QQ.abs(QQ.sub(parts(value)[k], truth));
          expect(QQ.compare(error, QQ.mul(QQ.abs(truth), QQ.pow(2, 1 - bits)))).toBeLessThanOrEqual(0);
        }
      }
    });
    expect(String(exact.inv("2i").value)).toBe("-0.5*i");
    expect(exact.sqrt(-4)).toMatchObject({ value: exact.from("2i"), exact: true });
  });
});
