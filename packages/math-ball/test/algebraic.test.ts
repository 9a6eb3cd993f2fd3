import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  ComplexBalls,
  ConversionError,
  DivisionError,
  polynomials,
  QQ,
  QQbar,
  RealBalls,
  SizeLimitError,
  ZZ,
} from "../src/index.ts";
import { check, gp, hasGp } from "./support.ts";

const P = polynomials(ZZ);
const C = ComplexBalls(200);
const { add, sub, mul, div, sqrt, equals, from } = QQbar;

describe("algebraic numbers", () => {
  test("roots reads a number as a constant, and a whole exponent however it is written", () => {
    expect([QQbar.roots(0.5), QQbar.roots(1e21)]).toEqual([[], []]);
    expect(QQbar.roots("x^2.0 - 4")).toEqual(QQbar.roots("x^2 - 4"));
    expect(QQbar.roots("x^1e1")).toEqual([{ value: QQbar.zero, multiplicity: 10 }]);
    expect(() => QQbar.roots("x^2.5")).toThrow(ConversionError);
  });

  const atoms = fc.constantFrom(
    "sqrt(2)",
    "sqrt(-3)",
    "i",
    "2^(1/3)",
    "(1 + sqrt(5))/2",
    "root(x^3 - 2, -1 + i)",
    "sqrt(1 + sqrt(2))",
    "root(3*x^3 - x + 1, -1)",
    "1",
  );
  const numbers = fc
    .tuple(atoms, fc.integer({ min: -3, max: 3 }), fc.integer({ min: 1, max: 3 }))
    .map(([atom, p, q]) => from(`${p}/2 + ${atom}/${q}`));

  test("form a field, whose operations agree with balls", () => {
    check(30, numbers, numbers, numbers, (x, y, z) => {
      for (const name of QQbar.isZero(y) ? ["add", "mul"] : ["add", "sub", "mul", "div"]) {
        expect(C.contains(C[name](x, y), QQbar[name](x, y)), name).toBe(true);
      }
      expect(equals(sub(add(x, y), x), y)).toBe(true);
      expect(equals(mul(add(x, y), z), add(mul(z, y), mul(x, z)))).toBe(true);
      expect(equals(add(x, y), add(add(y, x), "1e-100"))).toBe(false);
    });
  });

  test("have roots, conjugates and parts, and read back from text", () => {
    check(25, numbers, numbers, (y, z) => {
      const x = y.degree * z.degree <= 6 ? mul(y, z) : y;
      expect(equals(QQbar.pow(sqrt(x), 2), x) && C.contains(C.sqrt(x), sqrt(x))).toBe(true);
      expect(C.contains(C.conjugate(x), QQbar.conjugate(x)) && C.contains(C.abs(x), QQbar.abs(x))).toBe(true);
      expect(C.contains(C.from(x).re, QQbar.re(x)) && C.contains(C.from(x).im, QQbar.im(x))).toBe(true);
      expect(QQbar.conjugates(x).filter((other) => equals(other, x))).toHaveLength(1);
      expect(equals(String(x), x)).toBe(true);
    });
  });

  test.skipIf(!hasGp)("have the minimal polynomials that gp finds from their digits", () => {
    const formulas = [
      "sqrt(2) + 2^(1/3)",
      "sqrt(3 + sqrt(2))/5 - i",
      "(1 + 3^(1/4))/(2 - sqrt(-7))",
      "(-8)^(1/3)",
      "sqrt(2)*sqrt(3) - sqrt(6) + sqrt(5)",
    ];
    const answers = gp([
      "\\p 600",
      ...formulas.map(
        (text) => `i = I; z = ${text}; print(select(g -> abs(subst(g, x, z)) < 1e-500, factor(algdep(z, 10))[,1])[1])`,
      ),
    ]);
    expect(formulas.map((text) => String(from(text).minimalPolynomial))).toEqual(answers.slice(-formulas.length));
  });

  test.each([
    ["0.75", "3/4"],
    ["sqrt(8)", "2*sqrt(2)"],
    ["sqrt(1/2)", "sqrt(2)/2"],
    ["sqrt(-4/9)", "2*i/3"],
    ["2/(1 + sqrt(5))", "(-1 + sqrt(5))/2"],
    ["root(x^2 + x + 1, -i)", "(-1 - sqrt(3)*i)/2"],
    ["sqrt(5 + 2*sqrt(6)) - sqrt(2)", "sqrt(3)"],
    ["(2 + sqrt(5))^(1/3) - (sqrt(5) - 2)^(1/3)", "1"],
    ["sqrt(3*1000003^2)", "1000003*sqrt(3)"],
    ["2^(1/3)", "root(x^3 - 2, 1.259921050)"],
    ["sqrt(-sqrt(2))", "root(x^4 - 2, 1.189207115*i)"],
  ])("%s prints as %s", (text, printed) => {
    expect(QQbar.toString(text)).toBe(printed);
    expect(equals(text, printed)).toBe(true);
  });

  test("are told apart however near they lie", () => {
    const near = QQbar.roots("x^7 - 2*(10^20*x - 1)^2")
      .map(({ value }) => value)
      .filter((x) => C.overlaps("1e-20 +/- 1e-80", x));
    expect(near.map(QQbar.isReal)).toEqual([true, true]);
    expect([equals(near[0], near[1]), QQbar.compare(near[0], near[1])]).toEqual([false, -1]);
    expect(near.map((x) => QQbar.compare(String(x), x))).toEqual([0, 0]);
    expect(QQbar.sign("(1 - sqrt(2))^501")).toBe(-1);
    expect(QQbar.isReal("sqrt(2) + 1e-300*i")).toBe(false);
  });

  test("give digits on demand", () => {
    expect(QQbar.toDecimal("sqrt(2)", 40)).toBe("1.414213562373095048801688724209698078570");
    expect(QQbar.toDecimal("1/3 - sqrt(-2)*1e-30", 5)).toBe("0.33333 - 1.4142e-30*i");
    expect([QQbar.toDouble("sqrt(2)"), QQbar.toDouble("1/10")]).toEqual([Math.SQRT2, 0.1]);
    const R = RealBalls(5000);
    const root = R.from(from("2^(1/5)"));
    expect(R.accuracy(root) >= 4998 && R.contains(R.pow(root, 5), 2)).toBe(true);
  });

  test("include the roots of unity and of polynomials", () => {
    const zeta = QQbar.rootOfUnity(7);
    expect(String([0, 1, 2, 3, 4, 5, 6].map((k) => QQbar.pow(zeta, k * k)).reduce(add))).toBe("sqrt(7)*i");
    const roots = (f) => QQbar.roots(f).map(({ value, multiplicity }) => `${value} ×${multiplicity}`);
    expect(roots("(x^2 - 2)^2*(2*x - 1)")).toEqual(["-sqrt(2) ×2", "1/2 ×1", "sqrt(2) ×2"]);
    expect(roots([2, "-2*sqrt(2)", 1])).toEqual(["sqrt(2) ×2"]);
    expect(roots("x^2 - 2*sqrt(2)*x + 4^(1/2)")).toEqual(["sqrt(2) ×2"]);
    expect(roots(P.from("x^2"))).toEqual(["0 ×2"]);
    expect(roots("x^2 - 2*i")).toEqual(["-1 - i ×1", "1 + i ×1"]);
    expect(QQ.from(mul("sqrt(2)", "sqrt(1/8)"))).toEqual(QQ.from("1/2"));
  });

  test("refuse what is past the limit, or has no meaning", () => {
    for (const text of [
      "2^(1/65)",
      "2^(1/1000000)",
      "2^(1/17) + 3^(1/19)",
      "2^(1/9) * 3^(1/8)",
      "(1 + sqrt(2))^(10^12)",
    ]) {
      expect(() => from(text), text).toThrow(SizeLimitError);
    }
    for (const value of ["pi", "2^sqrt(2)", "1 +/- 0.1", "root(x^2 + 1, 0)", "root(3, 1)", "1/(sqrt(4) - 2)", 0.1]) {
      expect(() => from(value), value).toThrow(ConversionError);
    }
    expect(() => div(1, sub("sqrt(8)", "2*sqrt(2)"))).toThrow(DivisionError);
    expect(() => QQbar.sign("i")).toThrow("is not real");
  });
});
