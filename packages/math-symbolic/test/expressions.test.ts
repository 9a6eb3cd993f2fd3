import { isDeepStrictEqual } from "node:util";
import { ComplexBalls, QQbar, RealBalls } from "@tcllib-ts/math-ball";
import { QQ } from "@tcllib-ts/math-exact";
import { describe, expect, test } from "vitest";
import { ConversionError, DivisionError, SizeLimitError, UndecidedError } from "../src/index.ts";
import { E } from "./support.ts";

describe("printing", () => {
  test.each([
    "exp(-a*t)*cos(w*t)",
    "sin(x)^2",
    "tan(x)",
    "1/cos(x)^2",
    "cosh(x)",
    "tanh(x)",
    "sin(x + y)",
    "cos(x)*sin(y)",
    "exp(i*x)",
    "(1 + sqrt(5))/2",
    "x/sqrt(x^2 + y^2)",
    "x/(x^2 + y^2)^(3/2)",
    "2^n",
    "(2/5)^n",
    "n*(x + 1)^(n - 1)",
    "x^x",
    "log(10)",
    "asin(x)",
    "atan2(y, x)",
    "abs(x)",
    "sin(sin(x))",
    "cos(log(x))",
    "sin(k*x - w*t)",
    "cos(a - b)",
    "(x + 1)^3",
    "(s + 1)*(s + 2)/(s + 3)^2",
    "1/(1 + i*w)",
    "exp(-(a + b)*t)",
    "exp(-(x - m)^2/(2*s^2))",
    "sqrt((a - d)^2 + 4*b*c)",
    "1/(1 + sin(x))",
    "root(x^3 - 2, 1.259921050)",
    "root(x^3 + a*x + 1, x, 2)",
  ])("%s stays as it is written", (text) => {
    expect(String(E.from(text))).toBe(text);
  });

  test.each([
    ["1 - cos(x)^2", "sin(x)^2"],
    ["sqrt(8)", "2*sqrt(2)"],
    ["1/(sqrt(2) + sqrt(3))", "sqrt(3) - sqrt(2)"],
    ["sqrt(3 + 2*sqrt(2))", "1 + sqrt(2)"],
    ["sin(pi/12)", "(sqrt(6) - sqrt(2))/4"],
    ["acos(1/2)", "pi/3"],
    ["log(-1)", "i*pi"],
    ["exp(2*log(x))", "x^2"],
    ["log(exp(x))", "x"],
    ["log(x^2)", "2*log(abs(x))"],
    ["cos(atan(x))", "1/sqrt(x^2 + 1)"],
    ["0.25*x", "x/4"],
    ["(exp(i*x) + exp(-i*x))/2", "cos(x)"],
  ])("%s is %s", (text, expected) => {
    expect(String(E.from(text))).toBe(expected);
  });

  test.each([
    ["exp(-t)*sin(omega_0*t)/2", "\\frac{e^{-t} \\sin\\left(\\omega_{0} t\\right)}{2}"],
    ["cos(theta)^2", "\\cos^{2}\\left(\\theta\\right)"],
    ["3*2^n", "3 \\cdot 2^{n}"],
    ["abs(x1)*mass", "\\mathrm{mass} \\left|x_{1}\\right|"],
  ])("%s in LaTeX", (text, latex) => {
    expect(E.toLatex(text)).toBe(latex);
  });
});

describe("deciding", () => {
  test.each([
    ["sin(a + b)", "sin(a)*cos(b) + cos(a)*sin(b)"],
    ["cosh(x)^2 - sinh(x)^2", "1"],
    ["exp(i*pi)", "-1"],
    ["4*atan(1/5) - atan(1/239)", "pi/4"],
    ["log(3 + 2*sqrt(2))", "2*log(1 + sqrt(2))"],
    ["cos(pi/5)", "(1 + sqrt(5))/4"],
    ["cos(pi/7) - cos(2*pi/7) + cos(3*pi/7)", "1/2"],
    ["(2 + sqrt(5))^(1/3) - (sqrt(5) - 2)^(1/3)", "1"],
    ["root(x^3 + a*x + 1, x, 0) + root(x^3 + a*x + 1, x, 1)", "-root(x^3 + a*x + 1, x, 2)"],
  ])("%s = %s", (a, b) => {
    expect(E.equals(a, b)).toBe(true);
  });

  test.each([
    ["exp(pi*sqrt(163))", "262537412640768744"],
    ["cos(10^-200)", "1"],
    ["sqrt(x^2)", "x"],
    ["log(a*b)", "log(a) + log(b)"],
    ["sqrt(a)*sqrt(b)", "sqrt(a*b)"],
    ["atan(tan(x))", "x"],
    ["log(exp(i*x))", "i*x"],
  ])("%s ≠ %s", (a, b) => {
    expect(E.equals(a, b)).toBe(false);
  });

  test("what has no proof either way is undecided", () => {
    expect(() => E.equals("cos(exp(-10^6))", 1)).toThrow(UndecidedError);
    expect(() => E.compare("x", 0)).toThrow(UndecidedError);
  });

  test.each([
    "abs(x) - x",
    "log(a*b) - log(a) - log(b)",
    "log(abs(x)/x)",
    "sqrt(x + abs(x))",
    "log((x - 100)^2) - 2*log(x - 100)",
    "atan(x + 5000) + atan(1/(x + 5000)) + pi/2",
    "asin(sin(100*x)) - 100*x",
  ])("%s is zero on a region, and no divisor", (text) => {
    expect(() => E.inv(text)).toThrow(UndecidedError);
  });

  test.each(["atan(exp(100*x)) - pi/2", "atan(100*x) - 100*x"])("%s only comes near zero, and is a divisor", (text) => {
    expect(E.isOne(E.mul(E.inv(text), text))).toBe(true);
  });

  test("signs", () => {
    expect([
      E.compare("pi", "22/7"),
      E.compare("x^2 + 1", "x"),
      E.compare("sqrt(x^2 + 1)", "x"),
      E.compare("cos(x)", 2),
    ]).toEqual([-1, 1, 1, -1]);
  });

  test("unequal values are not deeply equal", () => {
    const all = [
      "x",
      "y",
      "sqrt(2)",
      "sqrt(3)",
      "sin(x)",
      "cos(x)",
      "root(x^3 - 3*x + 1, 0.3)",
      "root(x^3 - 3*x + 1, 1.5)",
    ];
    for (const a of all) for (const b of all) expect(isDeepStrictEqual(E.from(a), E.from(b))).toBe(a === b);
  });
});

describe("declarations", () => {
  const F = E.declare({ positive: ["a", "b"], complex: ["z"] });

  test("they decide what real symbols leave open", () => {
    expect([F.sqrt("a^2"), F.conjugate("z + i*a"), F.sqrt("a/b")].map(String)).toEqual([
      "a",
      "conjugate(z) - i*a",
      "sqrt(a/b)",
    ]);
    expect(F.equals("log(a*b)", "log(a) + log(b)")).toBe(true);
  });

  test("an expression takes on those of the field that it is passed to", () => {
    expect(String(F.sub(E.from("abs(a)"), "a"))).toBe("0");
    expect(String(E.sub(F.from("a*z"), "a*z"))).toBe("0");
  });

  test("a positive symbol takes no negative value", () => {
    expect(() => F.substitute("a", { a: -1 })).toThrow("a is declared positive, and cannot be -1");
    expect(() => F.evaluate("a", { a: -0.5 })).toThrow(RangeError);
  });

  test("faults", () => {
    expect(() => E.declare({ positive: ["x"], complex: ["x"] })).toThrow("x is declared both positive and complex");
    expect(() => E.declare({ positive: ["pi"] })).toThrow("pi is a constant");
    expect(() => E.declare({ x: "positive" })).toThrow(TypeError);
  });
});

describe("values", () => {
  test("other rings' numbers come in, and numbers go out to balls", () => {
    expect(String(E.add(QQ.from("1/2"), QQbar.sqrt(2)))).toBe("1/2 + sqrt(2)");
    expect(RealBalls(200).overlaps(RealBalls(200).from(E.from("4*atan(1)")), RealBalls(200).pi)).toBe(true);
  });

  test("cancellation does not cost the precision that was asked for", () => {
    expect(ComplexBalls(64).accuracy(E.evaluate("1 - cos(x)", { x: 1e-40 }, { bits: 64 }))).toBeGreaterThan(60);
    expect(String(E.evaluate("sin(x)", { x: "pi" }))).toBe("0");
  });

  test("a complex value may stand for a real symbol", () => {
    expect(String(E.substitute("1/(s + 1)", { s: "i*w" }))).toBe("1/(1 + i*w)");
    expect(String(E.evaluate("x^2", { x: { re: 1, im: 2 } }))).toBe("-3 + 4*i");
  });

  test("faults", () => {
    expect(() => E.evaluate("x + y", { x: 1 })).toThrow("x + y is not a number without a value for y");
    expect(() => E.substitute("sin(w)/w", { w: 0 })).toThrow(DivisionError);
    expect(() => E.toDouble("sqrt(x)", { x: -1 })).toThrow(ConversionError);
    expect(() => E.from("f(x)")).toThrow("f is not a known function");
    expect(() => E.from("2x")).toThrow("write a product with *");
    expect(() => E.from("x") < E.from("y")).toThrow(TypeError);
  });

  test.each(["(x + y + z)^1000", "2^(10^10)", "(1 + sqrt(2))^(10^9)", `${"sin(".repeat(100)}x${")".repeat(100)}`])(
    "%s is refused",
    (text) => {
      expect(() => E.from(text)).toThrow(SizeLimitError);
    },
  );
});
