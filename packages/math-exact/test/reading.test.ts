import { inspect } from "node:util";
import { expect, test } from "vitest";
import { ConversionError, fractions, GF, matrices, polynomials, QQ, SizeLimitError, Zmod, ZZ } from "../src/index.ts";

const abx = polynomials(QQ, ["a", "b", "x"]);

test.each([
  [QQ, "0.1", "1/10"],
  [QQ, " -2.50e-1 ", "-1/4"],
  [QQ, ".5 + 1.", "3/2"],
  [QQ, "6/-4", "-3/2"],
  [QQ, "1/2/3", "1/6"],
  [QQ, "-2^2", "-4"],
  [QQ, "2**-2", "1/4"],
  [QQ, "2^3^2", "512"],
  [QQ, "1 - 2 - 3", "-4"],
  [QQ, "\u22121/3", "-1/3"],
  [QQ, "\u00a07\ufeff", "7"],
  [ZZ, "1e3", "1000"],
  [ZZ, "2.0", "2"],
  [ZZ, "(-1)^(10^30 + 1)", "-1"],
  [Zmod(5), "0.5", "3"],
  [Zmod(7), "3^(7 - 1)", "1"],
  [Zmod(7), "-1/3", "2"],
  [GF(2, 2), "a^2", "a + 1"],
  [abx, "a*x^2 + 1", "a*x^2 + 1"],
  [abx, "(x - a)*(x + a)/2", "-1/2*a^2 + 1/2*x^2"],
  [polynomials(ZZ, "λ"), "(λ^2 - 1)/(λ + 1)", "λ - 1"],
  [polynomials(polynomials(ZZ, "a")), "x*(1 - a) - a*x^2 - a + 2", "-a*x^2 + (-a + 1)*x - a + 2"],
  [fractions(polynomials(QQ)), "(x + 1)/(2*x^2 + 3*x + 1)", "1/(2*x + 1)"],
  [fractions(polynomials(ZZ)), "x/-2", "-x/2"],
  [fractions(abx), "a^-1/b", "1/(a*b)"],
])("%s reads %j as %s", (ring, text, printed) => {
  expect(ring.toString(ring.from(text))).toBe(printed);
});

test.each([
  [QQ, 0.1, 'write it as a string, "0.1", or take the double\'s exact value with QQ.fromDouble(0.1)'],
  [ZZ, 2 ** 53, "not a safe integer"],
  [abx, 0.5, "not a safe integer"],
  [QQ, Number.NaN, "NaN is not a finite number"],
  [QQ, null, "not null"],
  [abx, true, "not true"],
  [polynomials(QQ), {}, "not an object"],
  [QQ, "", "it is empty"],
  [QQ, "1 +", "it ends too soon"],
  [QQ, "1,5", 'unexpected "," at character 2'],
  [QQ, "1/0", "division by zero"],
  [QQ, "2^(1/2)", "an exponent must be an integer"],
  [QQ, "(".repeat(1e5), "it nests too deeply"],
  [ZZ, "1/2", 'cannot read "1/2" in ZZ: 1 cannot be divided by 2'],
  [Zmod(12), "1/3", "1 cannot be divided by 3 in Zmod(12)"],
  [abx, "2x", "write a product with *"],
  [abx, "y", "y is unknown; the variables are a, b, x"],
  [abx, "constructor", "constructor is unknown"],
  [abx, "1/x", "1 cannot be divided by x"],
  [GF(3, 2), GF(2, 2).generator, "is an element of GF(2, 2)"],
])("%s refuses case %#", (ring, value, message) => {
  expect(() => ring.from(value)).toThrow(ConversionError);
  expect(() => ring.from(value)).toThrow(message);
});

test.each([
  [ZZ, "9^9^9"],
  [QQ, "1e-999999999"],
  [polynomials(ZZ), "x^99999999"],
  [polynomials(ZZ), "(x + 1)^100000"],
  [abx, "x^99999999"],
  [abx, "x^1000000*x^1000000"],
  [abx, "(a + b + x)^100000"],
])("%s does not try to expand %s", (ring, text) => {
  expect(() => ring.from(text)).toThrow(SizeLimitError);
});

test("a sum of many terms is read", () => {
  const text = Array.from({ length: 5000 }, (_, k) => `${k + 2}*x^${k + 2}`)
    .reverse()
    .join(" + ");
  expect(`${abx.from(text)}`).toBe(text);
});

test("elements pass from ring to ring", () => {
  const f = polynomials(ZZ).from("8*x^2 - 1");
  expect(
    [polynomials(GF(7)), abx, fractions(abx), polynomials(polynomials(QQ), "t")].map((ring) => ring.toString(f)),
  ).toEqual(["x^2 + 6", "8*x^2 - 1", "8*x^2 - 1", "8*x^2 - 1"]);
  expect([ZZ.from(QQ.from("4/2")), Zmod(7).from(QQ.from("1/2"))]).toEqual([2n, 4n]);
  expect(polynomials(GF(2, 2)).from(GF(2, 2).generator).degree).toBe(0);
});

test("elements show as their text in Node and in JSON", () => {
  const A = matrices(QQ).hilbert(2);
  expect(inspect(A)).toBe("[ [ 1, 1/2 ], [ 1/2, 1/3 ] ]");
  expect(matrices(QQ).from(JSON.parse(JSON.stringify(A)))).toEqual(A);
});

test.each([
  [() => Zmod(0), "the modulus must be positive"],
  [() => Zmod(2 ** 64), "write one this large as a bigint"],
  [() => GF(4), "write GF(p, k)"],
  [() => GF(2, 0), "the degree must be"],
  [() => GF(2, 2, { modulus: "x^2 + 1" }), "is reducible over GF(2)"],
  [() => GF(2, 3, { modulus: [1, 1, 1] }), "has degree 2, not 3"],
  [() => GF(2, 2, "a^2 + a + 1"), "GF takes options"],
  [() => polynomials(QQ, "x y"), "cannot name a variable"],
  [() => polynomials(QQ, ["x", "x"]), "named twice"],
  [() => polynomials(GF(2, 2), "a"), "already a variable"],
  [() => polynomials(GF(2), ["x", "y"]), "nest the rings"],
  [() => fractions(polynomials(Zmod(4))), "without zero divisors"],
  [() => matrices(Zmod), "matrices needs a ring"],
])("a ring that cannot be made says why, case %#", (make, message) => {
  expect(make).toThrow(message);
});
