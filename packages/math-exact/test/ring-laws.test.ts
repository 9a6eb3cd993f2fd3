import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { DivisionError } from "../src/index.ts";
import { elementsOf, forAll, named, rings } from "./support.ts";

describe.each(named(rings))("%s", (_, ring) => {
  const { add, sub, neg, mul, div, pow, zero, one } = ring;
  const element = elementsOf(ring);
  const law = (check) => forAll([element, element, element], check, 25);

  test("addition is a commutative group", () =>
    law((a, b, c) => {
      expect(add(add(a, b), c)).toEqual(add(a, add(b, c)));
      expect(add(a, b)).toEqual(add(b, a));
      expect(add(a, zero)).toEqual(a);
      expect(add(a, neg(a))).toEqual(zero);
      expect(add(sub(a, b), b)).toEqual(a);
    }));

  test("multiplication is associative and commutative, has a one, and distributes", () =>
    law((a, b, c) => {
      expect(mul(mul(a, b), c)).toEqual(mul(a, mul(b, c)));
      expect(mul(a, b)).toEqual(mul(b, a));
      expect(mul(a, one)).toEqual(a);
      expect(mul(a, add(b, c))).toEqual(add(mul(a, b), mul(a, c)));
    }));

  test("equal elements are those that print alike, and from reads them back", () =>
    law((a, b) => {
      expect(ring.from(ring.toString(a))).toEqual(a);
      expect(ring.equals(a, b)).toBe(ring.toString(a) === ring.toString(b));
      expect(ring.isZero(sub(a, b))).toBe(ring.equals(a, b));
    }));

  test("division undoes multiplication", () =>
    law((a, b) => {
      const quotient = ring.tryDiv(a, b);
      if (quotient === undefined) expect(() => div(a, b)).toThrow(DivisionError);
      else expect(mul(quotient, b)).toEqual(a);
      if (ring.isUnit(b) || (ring.isDomain && !ring.isZero(b))) expect(div(mul(a, b), b)).toEqual(a);
      if (ring.isField) expect(ring.isUnit(b)).toBe(!ring.isZero(b));
    }));

  test("powers are repeated products", () =>
    law((a) => {
      expect([0, 1, 3n].map((exponent) => pow(a, exponent))).toEqual([one, a, mul(a, mul(a, a))]);
      if (ring.isUnit(a)) expect(mul(pow(a, -2), mul(a, a))).toEqual(one);
    }));

  test("from maps the integers homomorphically, with the characteristic as kernel", () => {
    expect(ring.from(ring.characteristic)).toEqual(zero);
    forAll(
      [fc.integer(), fc.bigInt()],
      (m, n) => expect(add(mul(m, `${n}`), n)).toEqual(ring.from(BigInt(m) * n + n)),
      25,
    );
  });

  test.runIf(ring.isDomain)("the gcd is normalized, divides both, and takes in a common factor", () =>
    law((a, b, c) => {
      const common = ring.gcd(mul(a, c), mul(b, c));
      const expected = mul(ring.gcd(a, b), c);
      expect(common).toEqual(div(expected, ring.unitPart(expected)));
      if (!ring.isZero(common)) expect(mul(div(mul(a, c), common), common)).toEqual(mul(a, c));
    }),
  );
});
