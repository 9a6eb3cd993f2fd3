import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  ComplexBalls,
  ConversionError,
  DivisionError,
  NoSolutionError,
  QQ,
  RealBalls,
  UndecidedError,
  withDigits,
} from "../src/index.ts";
import {
  ballAround,
  boxAround,
  check,
  ends,
  hasMpmath,
  holds,
  mpmath,
  points,
  precisions,
  rationals,
  seed,
  times,
} from "./support.ts";

const R = RealBalls(64);
const C = ComplexBalls(64);

describe("arithmetic holds the exact result", () => {
  test("of real balls", () => {
    check(500, points, points, precisions, fc.integer({ min: -4, max: 6 }), (p, q, bits, power) => {
      const ring = RealBalls(bits);
      const [x, y] = [ballAround(bits, p), ballAround(bits, q)];
      const operations = holds(y, 0) ? ["add", "sub", "mul"] : ["add", "sub", "mul", "div"];
      for (const name of operations) expect(holds(ring[name](x, y), QQ[name](p.value, q.value)), name).toBe(true);
      if (power >= 0 || !holds(x, 0)) expect(holds(ring.pow(x, power), QQ.pow(p.value, power))).toBe(true);
      expect(holds(ring.abs(x), QQ.abs(p.value))).toBe(true);
      expect([...ends(x), ...ends(y)].every((end) => holds(ring.union(x, y), end))).toBe(true);
      const square = ballAround(bits, { ...p, value: QQ.mul(p.value, p.value) });
      if (ends(square)[0].numerator >= 0n) expect(holds(ring.sqrt(square), QQ.abs(p.value))).toBe(true);
    });
  });

  test("of complex balls", () => {
    const product = (z, w) => ({
      re: QQ.sub(QQ.mul(z.re, w.re), QQ.mul(z.im, w.im)),
      im: QQ.add(QQ.mul(z.re, w.im), QQ.mul(z.im, w.re)),
    });
    const pairs = fc.tuple(points, points);
    check(250, pairs, pairs, precisions, (p, q, bits) => {
      const ring = ComplexBalls(bits);
      const [z, w] = [p, q].map(([re, im]) => ({ re: re.value, im: im.value }));
      const around = ({ re, im }) =>
        boxAround(bits, [
          { ...p[0], value: re },
          { ...p[1], value: im },
        ]);
      const divisor = boxAround(bits, q);
      expect(holds(ring.mul(around(z), divisor), product(z, w))).toBe(true);
      if (!holds(divisor, { re: 0, im: 0 })) expect(holds(ring.div(around(product(z, w)), divisor), z)).toBe(true);
      const isPrincipal = z.re.numerator > 0n || (z.re.numerator === 0n && z.im.numerator >= 0n);
      expect(holds(ring.sqrt(around(product(z, z))), isPrincipal ? z : product(z, { re: -1, im: 0 }))).toBe(true);
      expect(holds(ring.abs(around(product(z, z))), QQ.add(QQ.pow(z.re, 2), QQ.pow(z.im, 2)))).toBe(true);
    });
  });
});

describe.skipIf(!hasMpmath)("elementary functions hold mpmath's value", () => {
  const moderate = fc.tuple(points, fc.integer({ min: -70, max: 9 })).map(([point, size]) => {
    const { numerator, denominator } = point.value;
    const shift = size - numerator.toString(2).length + denominator.toString(2).length;
    return {
      ...point,
      value:
        size % 3 === 0
          ? QQ.from(numerator % 3n)
          : QQ.mul(point.value, QQ.pow(2, size < -20 ? shift : shift - size + (size % 10))),
    };
  });
  const samples = fc.sample(fc.tuple(moderate, moderate, precisions), { seed, numRuns: times(50) });
  const exactly = ({ value }) => `(mpf(${value.numerator}) / ${value.denominator})`;

  /** mpmath's 400 digits may fall just outside a ball that the true value touches. */
  function isNear(ball, text) {
    const slack = QQ.mul(QQ.abs(text), "1e-390");
    return [0, slack, QQ.neg(slack)].some((offset) => holds(ball, QQ.add(text, offset)));
  }

  function compare(cases) {
    const decided = cases.flatMap(([compute, formula]) => {
      try {
        return [{ result: ComplexBalls(2).from(compute()), formula }];
      } catch (error) {
        if (error instanceof UndecidedError || error instanceof NoSolutionError) return [];
        throw error;
      }
    });
    expect(decided.length).toBeGreaterThan(cases.length / 2);
    const answers = mpmath(
      450,
      decided.map(({ formula }) => `z = mpc(${formula}); print(nstr(z.real, 400), nstr(z.imag, 400))`),
    );
    for (const [k, { result, formula }] of decided.entries()) {
      const [re, im] = answers[k].split(" ");
      expect(isNear(result.re, re) && isNear(result.im, im), `${formula} in ${result}`).toBe(true);
    }
  }

  test("on the real line", () => {
    compare(
      samples.flatMap(([p, q, bits]) => {
        const ring = RealBalls(bits);
        const [x, y] = [ballAround(bits, p), ballAround(bits, q)];
        return [
          ...["exp", "log", "sin", "cos", "atan", "sqrt"].map((name) => [
            () => ring[name](x),
            `${name}(${exactly(p)})`,
          ]),
          [() => ring.atan2(x, y), `atan2(${exactly(p)}, ${exactly(q)})`],
          [() => ring.pi, "pi"],
        ];
      }),
    );
  });

  test("in the complex plane", () => {
    compare(
      samples.flatMap(([p, q, bits]) =>
        ["exp", "log", "sin", "cos", "arg", "sqrt"].map((name) => [
          () => ComplexBalls(bits)[name](boxAround(bits, [p, q])),
          `${name}(mpc(${exactly(p)}, ${exactly(q)}))`,
        ]),
      ),
    );
  });
});

test.each([8, 53, 300, 4000])("functions of exact values are right to almost all of %i bits", (bits) => {
  const ring = RealBalls(bits);
  for (const x of [1e-200, 0.001, 0.75, 1 + 2 ** -50, Math.PI, 1e9]) {
    for (const name of ["exp", "log", "sin", "cos", "atan", "sqrt"]) {
      expect(ring.accuracy(ring[name](x)), `${name}(${x})`).toBeGreaterThanOrEqual(bits - 3);
    }
    expect(ring.accuracy(ring.pow(x, "1/3"))).toBeGreaterThanOrEqual(bits - 3);
  }
});

describe("comparing", () => {
  test("contains and overlaps are exact, right at the edge", () => {
    check(150, points, points, rationals, precisions, (p, q, other, bits) => {
      const ring = RealBalls(bits);
      const [x, y] = [ballAround(bits, p), ballAround(bits, q)];
      const hair = QQ.mul(QQ.isZero(p.value) ? 1 : p.value, "1/3*2^-1500");
      for (const value of [other, ...ends(x).flatMap((end) => [end, QQ.add(end, hair), QQ.sub(end, hair)])]) {
        expect([ring.contains(x, value), ring.overlaps(String(value), x)]).toEqual([holds(x, value), holds(x, value)]);
      }
      expect(ring.contains(x, y)).toBe(ends(y).every((end) => holds(x, end)));
      expect(ring.overlaps(x, y)).toBe(holds(x, ends(y)[0]) || holds(y, ends(x)[0]));
      const [lower, upper] = ring.toInterval(x);
      expect(lower === -Infinity || QQ.compare(QQ.fromDouble(lower), ends(x)[0]) <= 0).toBe(true);
      expect(upper === Infinity || QQ.compare(QQ.fromDouble(upper), ends(x)[1]) >= 0).toBe(true);
    });
  });

  test("text with a radius", () => {
    const x = R.from("3.14 +/- 0.01");
    const values = ["3.13", "3.15", "pi", "3.14 +/- 0.01", "3.1501", "3.14 +/- 0.02"];
    expect(values.map((value) => R.contains(x, value))).toEqual([true, true, true, true, false, false]);
    expect(R.overlaps(x, "3.16 ± 0.02")).toBe(true);
  });

  test("a rational formula on the edge is settled exactly", () => {
    expect([R.contains("1 +/- 0.5", "0.1*15"), R.contains(1, "1/3*3"), R.contains(1, "1 + 1e-20000")]).toEqual([
      true,
      true,
      false,
    ]);
  });

  test("a double stands for its own value", () => {
    expect([R.contains("0.1", 0.1), R.isExact(0.1), R.isExact("0.1"), R.isExact("0.125")]).toEqual([
      false,
      true,
      false,
      true,
    ]);
  });

  test("accuracy counts right bits", () => {
    expect(["1 +/- 1/1024", "1 +/- 0.001", "-8 +/- 1", "5", "0 +/- 1"].map(R.accuracy)).toEqual([
      10,
      9,
      3,
      Infinity,
      -Infinity,
    ]);
  });

  test("equality and order need proof", () => {
    expect([R.equals("1/3", "1/3"), R.isIdentical("1/3", "1/3"), R.equals("1/2", 0.5)]).toEqual([false, true, true]);
    expect([R.compare("1/3", "1/2"), R.compare(2, 2), R.compare("pi", 3)]).toEqual([-1, 0, 1]);
    expect(() => R.compare("1/3", "1/3")).toThrow(UndecidedError);
  });
});

describe("text", () => {
  test("shows only right digits, and reads back as a ball that holds the first", () => {
    check(
      400,
      points,
      precisions,
      fc.option(fc.integer({ min: 1, max: 40 }), { nil: undefined }),
      (p, bits, digits) => {
        const ring = RealBalls(bits);
        const x = ballAround(bits, p);
        const text = ring.toString(x, { digits });
        expect(ring.contains(text, x)).toBe(true);
        const [, center, radius = 0] = /^\[?([^ ]*?) ?(?:\+\/- (.*)\])?$/.exec(text);
        const [, decimals = "", exponent = 0] = /^-?\d*(?:\.(\d+))?(?:e(.*))?$/.exec(center);
        for (const end of ends(x)) {
          const error = QQ.abs(QQ.sub(center || 0, end));
          expect(QQ.compare(error, radius)).toBeLessThanOrEqual(0);
          if (center) expect(QQ.compare(error, QQ.pow(10, Number(exponent) - decimals.length))).toBe(-1);
        }
      },
    );
  });

  test.each([
    ["3.14 +/- 0.01", "[3.1 +/- 0.0501]"],
    ["0 +/- 1e-5", "[+/- 1.01e-5]"],
    ["-1000", "-1000"],
    ["1/1024", "0.0009765625"],
    ["1e1000000000 +/- 1e999999998", "[1.0e+1000000000 +/- 1.01e+999999998]"],
    ["exp(1e30)", "[+/- inf]"],
    ["(1 + 2i)^2", "-3 + 4*i"],
    ["sqrt(-1)", "i"],
    ["1 - [2 +/- 0.125]j", "1 - [2 +/- 0.125]*i"],
  ])("%s prints as %s", (text, printed) => {
    expect(C.toString(text)).toBe(printed);
    expect(C.contains(printed, C.from(text))).toBe(true);
  });

  test.each([
    ["", "it is empty"],
    ["1 +", "ends too soon"],
    ["1,5", 'unexpected "," at character 2'],
    ["tau", "tau is not a known constant"],
    ["constructor(1)", "not a known function"],
    ["sqrt(1, 2)", "takes one operand"],
    ["1/0", "division by zero"],
    ["1 +/- -1", "not negative"],
    ["2i", "is not real"],
    ["1e99999999999999999999", "exponent is too large"],
    ["(".repeat(20000), "nests too deeply"],
    [Number.NaN, "not a finite number"],
    [null, "not null"],
  ])("bad value %# is refused", (value, message) => {
    expect(() => R.from(value)).toThrow(ConversionError);
    expect(() => R.from(value)).toThrow(message);
  });
});

test("no answer and no decision are different errors", () => {
  const nearZero = R.from("0 +/- 1e-30");
  for (const name of ["inv", "log", "sqrt"]) expect(() => R[name](nearZero)).toThrow(UndecidedError);
  expect(() => C.inv(nearZero)).toThrow(UndecidedError);
  expect(() => R.inv(0)).toThrow(DivisionError);
  for (const fail of [() => R.log(0), () => R.log(-1), () => R.sqrt(-1), () => R.pow(-8, "1/3"), () => C.log(0)]) {
    expect(fail).toThrow(NoSolutionError);
  }
});

test("overflow and underflow keep the enclosure", () => {
  const [huge, tiny] = [R.pow(3, 2n ** 60n), R.pow("1/3", 2n ** 60n)];
  expect([R.isFinite(huge), R.isFinite(tiny), R.isZero(tiny), R.contains(tiny, 0)]).toEqual([false, true, false, true]);
  expect(R.contains(R.mul(huge, tiny), 1)).toBe(true);
  expect([R.sin(huge), R.mul(huge, 0)].map(String)).toEqual(["[+/- 1]", "0"]);
});

describe("withDigits", () => {
  test("raises the precision through cancellation and undecided steps", () => {
    const { values } = withDigits(30, (bits) => {
      const { sub, inv, exp } = RealBalls(bits);
      return { values: [inv(sub(exp("1e-100"), 1))] };
    });
    expect(R.toString(values[0], { digits: 30 })).toMatch(/^\[1\.0{29}e\+100 /);
  });

  test("says why it gives up", () => {
    const sinPi = (bits) => [RealBalls(bits).sin("pi")];
    expect(() => withDigits(10, sinPi, { maxBits: 200 })).toThrow("with up to 200 bits: result[0] may be zero");
    expect(R.contains(withDigits(10, sinPi, { zeroBelow: "1e-40" })[0], 0)).toBe(true);
    expect(() => withDigits(10, () => R.from("1 +/- 0.001"))).toThrow("result has only 9 right bits");
    expect(() => withDigits(10, () => R.inv(0))).toThrow(DivisionError);
  });
});
