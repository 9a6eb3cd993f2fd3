import fc from "fast-check";
import { expect, test } from "vitest";
import { QQ } from "../src/index.ts";
import { abs, isqrt } from "../src/integers/arithmetic.ts";
import { gcd, inverseMod, reconstructFraction } from "../src/integers/gcd.ts";
import { isPrime } from "../src/integers/primes.ts";
import { forAll } from "./support.ts";

const anySize = fc.integer({ min: 1, max: 900 }).chain((bits) => fc.bigInt(-(2n ** BigInt(bits)), 2n ** BigInt(bits)));
const euclid = (a, b) => (b === 0n ? abs(a) : euclid(b, a % b));

test("Lehmer's gcd is Euclid's", () => {
  forAll([anySize, anySize, anySize], (a, b, c) => expect(gcd(a * c, b * c)).toBe(euclid(a * c, b * c)), 1000);
});

test("rational reconstruction undoes reduction", () => {
  const prime = 2n ** 2203n - 1n;
  const bound = 2n ** 1000n;
  forAll([anySize, anySize.filter((b) => b !== 0n)], (a, b) => {
    const { numerator, denominator } = QQ.div(a, b);
    expect(reconstructFraction(a * inverseMod(b, prime), prime, abs(a), bound)).toEqual([numerator, denominator]);
  });
});

test("the integer square root steps up exactly at squares", () => {
  forAll(
    [anySize.map((a) => abs(a) + 1n)],
    (r) => expect([r * r - 1n, r * r, r * r + 2n * r].map(isqrt)).toEqual([r - 1n, r, r]),
    1000,
  );
});

test("primes are told from composites, pseudoprimes too", () => {
  expect(Array.from({ length: 10000 }, (_, n) => BigInt(n)).filter(isPrime)).toHaveLength(1229);
  const mersenne = Array.from({ length: 200 }, (_, k) => k).filter((k) => isPrime(2n ** BigInt(k) - 1n));
  expect(mersenne).toEqual([2, 3, 5, 7, 13, 17, 19, 31, 61, 89, 107, 127]);
  const nearGoogol = Array.from({ length: 1000 }, (_, k) => k).filter((k) => isPrime(10n ** 100n + BigInt(k)));
  expect(nearGoogol).toEqual([267, 949]);
  expect([3215031751n, 318665857834031151167461n, 3317044064679887385961981n].some(isPrime)).toBe(false);
});

test("a double survives the trip through QQ", () => {
  const doubles = fc.double({ noNaN: true, noDefaultInfinity: true }).filter((x) => x !== 0);
  forAll([doubles], (x) => expect(QQ.toDouble(QQ.fromDouble(x))).toBe(x), 500);
  expect(`${QQ.fromDouble(0.1)}`).toBe("3602879701896397/36028797018963968");
});

test("toDouble rounds as the hardware divides", () => {
  const nonzero = fc.maxSafeInteger().filter((n) => n !== 0);
  forAll([nonzero, nonzero], (a, b) => expect(QQ.toDouble(QQ.div(a, b))).toBe(a / b), 500);
  const edges = ["0", "2^53 + 1", "2^53 + 3", "1e400", "2^-1075", "3*2^-1075", "(1e400 + 1)/1e400"];
  expect(edges.map(QQ.toDouble)).toEqual([0, 2 ** 53, 2 ** 53 + 4, Infinity, 0, 1e-323, 1]);
});
