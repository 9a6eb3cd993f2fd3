import { describe, expect, test } from "vitest";
import { GF, NoSolutionError, polynomials, Zmod } from "../src/index.ts";
import { elementsOf, forAll, named } from "./support.ts";

describe.each(
  named([GF(2), GF(17), GF(998244353), GF(7, 1), GF(2, 8), GF(3, 4), GF(5, 7), GF(2, 40), GF(2n ** 61n - 1n, 3)]),
)("%s", (_, F) => {
  const law = (check) => forAll([elementsOf(F), elementsOf(F)], check, 20);

  test("Frobenius is an automorphism of order k, and the p-th root undoes it", () =>
    law((a, b) => {
      expect(F.frobenius(F.add(a, b))).toEqual(F.add(F.pow(a, F.characteristic), F.frobenius(b)));
      expect([F.frobenius(a, F.degree), F.pthRoot(F.frobenius(a)), F.pow(a, F.order)]).toEqual([a, a, a]);
    }));

  test("trace and norm are the sum and product of the conjugates", () =>
    law((a) => {
      const conjugates = [a];
      while (conjugates.length < F.degree) conjugates.push(F.frobenius(conjugates.at(-1)));
      expect([F.trace(a), F.norm(a)].map(F.from)).toEqual([conjugates.reduce(F.add), conjugates.reduce(F.mul)]);
    }));

  test("squares have roots, and the rest have none", () =>
    law((a) => {
      expect([a, F.neg(a)]).toContainEqual(F.sqrt(F.mul(a, a)));
      if (F.isSquare(a)) expect(F.pow(F.sqrt(a), 2)).toEqual(a);
      else expect(() => F.sqrt(a)).toThrow(NoSolutionError);
    }));
});

test.each([
  [2, 1],
  [2, 5],
  [3, 3],
  [7, 2],
])("the tables of GF(%i, %i) agree with polynomial arithmetic", (p, k) => {
  const F = GF(p, k);
  const R = F.modulus.ring;
  const all = Array.from({ length: p ** k }, (_, n) => F.fromCoefficients([...n.toString(p)].reverse()));
  const pairs = all.flatMap((a) => all.map((b) => [a, b]));
  for (const operation of ["mul", "add", "sub"]) {
    const expected = pairs.map((pair) => `${R.divRem(R[operation](...pair.map(F.toPolynomial)), F.modulus)[1]}`);
    expect(pairs.map((pair) => `${F[operation](...pair)}`)).toEqual(expected);
  }
});

test("the field of AES has its published inverse", () => {
  const F = GF(2, 8, { modulus: "x^8 + x^4 + x^3 + x + 1" });
  expect(`${F.inv("x^6 + x^4 + x + 1")}`).toBe("x^7 + x^6 + x^3 + x");
});

test("the modulus that is found stays the same, as stored elements need", () => {
  const found = [GF(2, 8), GF(3, 2), GF(7, 3), GF(1000003, 3, { variable: "z" })].map(({ modulus }) => `${modulus}`);
  expect(found).toEqual(["a^8 + a^4 + a^3 + a + 1", "a^2 + 1", "a^3 + 2", "z^3 + 2"]);
});

test("a given modulus is made monic, and polynomials are reduced by it", () => {
  const F = GF(3, 2, { modulus: [2, 0, 2], variable: "i" });
  expect([F.modulus, F.from(polynomials(Zmod(3)).from("x^3 + x^2"))].map(String)).toEqual(["i^2 + 1", "2*i + 2"]);
});
