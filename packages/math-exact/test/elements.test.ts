import { isDeepStrictEqual } from "node:util";
import { expect, test } from "vitest";
import {
  AbstractField,
  ConversionError,
  fractions,
  GF,
  matrices,
  polynomials,
  QQ,
  quotient,
  RingElement,
  SizeLimitError,
  ZZ,
} from "../src/index.ts";
import { gp, hasGp, named, rings } from "./support.ts";

test("unequal elements are never deeply equal, whatever their rings", () => {
  const elements = [
    polynomials(ZZ, "x").generator,
    polynomials(ZZ, "y").generator,
    polynomials(GF(5), "x").generator,
    polynomials(ZZ, ["x", "y"]).from("x"),
    polynomials(ZZ, ["y", "x"]).from("y"),
    fractions(polynomials(QQ, "x")).from("1/x"),
    fractions(polynomials(QQ, "y")).from("1/y"),
    GF(2, 3).generator,
    GF(2, 3, { modulus: "a^3 + a^2 + 1" }).generator,
    quotient(polynomials(QQ), "x^2 - 2").generator,
    quotient(polynomials(QQ), "x^2 - 3").generator,
  ];
  for (const a of elements) expect(elements.filter((b) => isDeepStrictEqual(a, b))).toHaveLength(1);
});

test.each(named(rings))("a huge power over %s is quick, or refused", (_, ring) => {
  const A = matrices(ring).addScalar(
    matrices(ring).random(2, 2, { seed: 5, degree: 1, bits: 2 }),
    ring.variables.length > 0 ? `${ring.variables.at(-1)}^2 + 3` : 7,
  );
  for (const power of [() => ring.pow(A[0][0], 10n ** 12n), () => matrices(ring).pow(A, 10n ** 12n)]) {
    if (ring.characteristic > 0n && !("indeterminates" in ring)) expect(power).not.toThrow();
    else expect(power).toThrow(SizeLimitError);
  }
});

test("a power of a sum in many variables is refused by its number of terms", () => {
  const R = polynomials(ZZ, ["w", "x", "y", "z"]);
  expect(() => R.from("(w + x + y + z)^1000")).toThrow(SizeLimitError);
  expect(R.from("(w + x + y + z)^10").terms).toHaveLength(286);
});

test("a polynomial in a variable that the ring uses is not taken for a constant", () => {
  for (const ring of [GF(2, 8, { modulus: "x^8 + x^4 + x^3 + x + 1" }), polynomials(QQ)]) {
    const M = matrices(ring);
    expect(() => M.companion("x^2 + x + 1")).toThrow("write the polynomial in t");
    expect(() => M.evaluatePolynomial("x^2", [[1]])).toThrow(ConversionError);
    expect(M.companion("t - x")).toEqual(M.from([["x"]]));
    expect(M.companion(polynomials(ZZ).from("x + 1"))).toEqual(M.from([[-1]]));
  }
});

test("elements of finite fields are integers in base p", () => {
  const aes = GF(2, 8, { modulus: "x^8 + x^4 + x^3 + x + 1" });
  expect(aes.toIndex(aes.inv(aes.fromIndex(0x53)))).toBe(0xcan);
  expect(String(GF(3, 3).fromIndex(11))).toBe("a^2 + 2");
  for (const F of [GF(7), GF(3, 3), GF(2, 100)]) {
    expect(F.toIndex(F.fromIndex(F.order - 1n))).toBe(F.order - 1n);
    expect(() => F.fromIndex(F.order)).toThrow(RangeError);
  }
});

test.skipIf(!hasGp).each([
  [2, 31],
  [2, 32],
  [2, 65],
  [2, 571],
  [3, 60],
  [13, 24],
])("GF(%i, %i) has the first modulus that gp finds irreducible", (p, k) => {
  const candidate = `x^${k} + Pol(digits(n, ${p}))`;
  const [first] = gp(`n = 1; while(!polisirreducible(Mod(1, ${p})*(${candidate})), n++)`, [candidate]);
  expect(String(GF(p, k, { variable: "x" }).modulus)).toBe(first);
});

test("a field of one's own needs a handful of members, and may bring an algorithm", () => {
  class Mod7 extends RingElement {
    constructor(value) {
      super();
      this.value = ((value % 7) + 7) % 7;
    }
    toString = () => String(this.value);
  }
  class Field7 extends AbstractField {
    name = "Field7";
    characteristic = 7n;
    zero = new Mod7(0);
    one = new Mod7(1);
    fromInteger = (n) => new Mod7(Number(n % 7n));
    add = (a, b) => new Mod7(this.from(a).value + this.from(b).value);
    mul = (a, b) => new Mod7(this.from(a).value * this.from(b).value);
    tryDiv = (a, b) => (this.isZero(b) ? undefined : this.mul(a, this.pow(b, 5)));
    equals = (a, b) => this.from(a).value === this.from(b).value;
    matrixAlgorithms = (defaults) => ({ det: (A) => (A.length === 9 ? this.from(4) : defaults.det(A)) });
  }
  const [M, known] = [matrices(new Field7()), matrices(GF(7))];
  const A = M.toStrings(M.random(5, 5, { seed: 2 }));
  for (const name of ["det", "inverse", "charpoly", "rref"]) expect(String(M[name](A))).toBe(String(known[name](A)));
  expect(String(M.det([["1/2"]]))).toBe("4");
  expect(String(M.minor(M.identity(10), 0, 0))).toBe("4");
});
