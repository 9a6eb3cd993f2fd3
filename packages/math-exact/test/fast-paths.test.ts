import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import { GF, matrices, polynomials, QQ, Zmod, ZZ } from "../src/index.ts";
import { wordPrimes } from "../src/words/primes.ts";
import { disguised, forAll, named, seeds } from "./support.ts";

const Z = matrices(ZZ);
const Q = matrices(QQ);
const generic = matrices(disguised(ZZ));

function expectGenericResults(A) {
  for (const operation of ["rank", "pivots", "rrefFractionFree", "nullSpace"]) {
    expect(Z[operation](A), operation).toEqual(generic[operation](A));
  }
  if (A.length !== A[0].length) return;
  expect(Z.det(A)).toBe(generic.det(A));
  expect(Z.adjugate(A)).toEqual(generic.adjugate(A));
  expect(Z.charpoly(A).coefficients).toEqual(generic.charpoly(A).coefficients);
}

describe("integer matrices modulo primes agree with Bareiss and Berkowitz", () => {
  test.each([1, 10, 23, 24, 52, 54, 130])("with entries of %i bits", (bits) => {
    const size = fc.integer({ min: 14, max: 19 });
    forAll(
      [size, size, seeds],
      (m, n, seed) => {
        expectGenericResults(Z.random(m, m, { seed, bits, density: seed % 2 ? 1 : 0.15 }));
        expectGenericResults(Z.randomOfRank(m, n, seed % 14, { seed, bits }));
      },
      3,
    );
  });

  test("with entries beyond the range of doubles", () => {
    const A = Z.random(18, 18, { seed: 1 });
    A[3][5] = 7n ** 500n;
    A[9][0] = -(3n ** 800n);
    expectGenericResults(A);
  });

  test("when the first primes hide rank or move pivots", () => {
    const primes = wordPrimes(16);
    const unlucky = [1, 2, 3].reduce((product) => product * BigInt(primes.next().value.value), 1n);
    const A = Z.random(16, 16, { seed: 2 });
    expectGenericResults(Z.scaleRow(A, 4, unlucky));
    expectGenericResults(Z.scale(A, unlucky));
    expectGenericResults(Z.scaleColumn(Z.random(16, 19, { seed: 3 }), 2, unlucky));
    expectGenericResults(Z.add(Z.randomOfRank(16, 16, 9, { seed: 4 }), Z.scale(Z.identity(16), unlucky)));
  });

  test("when a solution's denominator is a small part of the determinant, or holds the next prime", () => {
    const primes = wordPrimes(44);
    const [, second] = [primes.next(), primes.next().value.value];
    const diagonal = Array.from({ length: 44 }, (_, i) => (i === 0 ? -second : 360));
    const A = Z.randomOperations(Z.diagonal(diagonal), 400, { seed: 5 });
    expect(Z.det(A)).toBe(-BigInt(second) * 360n ** 43n);
  });

  test("when the determinant meets Hadamard's bound", () => {
    let H = [[1]];
    while (H.length < 64)
      H = Z.kronecker(H, [
        [1, 1],
        [1, -1],
      ]);
    expect(Z.det(Z.scale(H, 999))).toBe(999n ** 64n * 64n ** 32n);
    expect(Z.charpoly(H).toString()).toBe(polynomials(ZZ).from("(x^2 - 64)^32").toString());
  });

  test("when a solution is congruent to a small one modulo a high power of the prime", () => {
    const power = BigInt(wordPrimes(15).next().value.value) ** 40n;
    const A = Z.random(15, 15, { seed: 6 });
    const x = A.map((_, i) => QQ.div(BigInt(i) + power, 7));
    expect(Q.solve(A, Q.mul(A, x))).toEqual(x);
  });

  test.each([3, 23, 24, 26, 27, 60])("in products, with entries of %i bits", (bits) => {
    const [A, B] = [Z.random(41, 45, { seed: 7, bits }), Z.random(45, 42, { seed: 8, bits })];
    expect(Z.mul(A, B)).toEqual(generic.mul(A, B));
  });

  test.each([3, 40, 70])("in permanents, with entries of %i bits", (bits) => {
    const A = Z.random(9, 9, { seed: 9, bits });
    expect(Z.permanent(A)).toBe(generic.permanent(A));
  });
});

describe.each(named([GF(2), GF(3), GF(33554393), GF(33554467), GF(1000000007), GF(4294967291)]))(
  "%s in doubles",
  (_, field) => {
    const [fast, plain] = [matrices(field), matrices(disguised(field))];

    test("agrees with the generic algorithms", () => {
      const size = fc.integer({ min: 1, max: 26 });
      forAll(
        [size, size, seeds],
        (m, n, seed) => {
          const A = fast.random(m, n, { seed, density: seed % 2 ? 1 : 0.15 });
          const S = fast.random(n, n, { seed, density: seed % 2 ? 1 : 0.15 });
          expect([fast.rref(A), fast.lu(A).L, fast.lu(A).U]).toEqual([plain.rref(A), plain.lu(A).L, plain.lu(A).U]);
          expect([fast.det(S), fast.charpoly(S).coefficients]).toEqual([plain.det(S), plain.charpoly(S).coefficients]);
        },
        12,
      );
    });

    test("stays exact in the longest sums of the largest residues", () => {
      const half = field.order / 2n;
      const A = fast.generate(17, 1101, () => half);
      expect(fast.mul(A, fast.transpose(A))).toEqual(fast.generate(17, 17, () => 1101n * half * half));
    });
  },
);

test.each([4, 6, 8, 12])("solve modulo %i fails only when a search of all vectors does", (n) => {
  const M = matrices(Zmod(n));
  const vectors = Array.from({ length: n * n }, (_, k) => [k % n, Math.floor(k / n)]);
  forAll(
    [fc.integer({ min: 1, max: 3 }), seeds],
    (rows, seed) => {
      const A = M.scaleRow(M.random(rows, 2, { seed }), 0, 2);
      const [b] = M.random(1, rows, { seed: seed + 1 });
      const solves = (x) => M.equals([M.mul(A, x)], [b]);
      expect(M.canSolve(A, b) && solves(M.solve(A, b))).toBe(vectors.some(solves));
    },
    60,
  );
});

test.each(named([ZZ, QQ, GF(5), GF(101), GF(2, 4)]))("determinants over %s[x] agree with Berkowitz's", (_, base) => {
  const M = matrices(polynomials(base));
  const A = M.random(8, 8, { seed: 10, bits: 2 });
  expect(M.det(A)).toEqual(M.charpoly(A).coefficients[0]);
});

test("an enormous power of a matrix modulo a prime", () => {
  const M = matrices(GF(1000000007));
  // The Fibonacci numbers repeat after 2(p + 1) steps when p ≡ 2 modulo 5.
  expect(
    M.pow(
      [
        [1, 1],
        [1, 0],
      ],
      2000000016n * 10n ** 30n + 10n,
    )[0][1],
  ).toBe(55n);
});

test("the SIMD kernel and plain JavaScript give the same answers", async () => {
  async function answers(webAssembly) {
    vi.stubGlobal("WebAssembly", webAssembly);
    vi.resetModules();
    const exact = await import("../src/index.ts");
    const results = [exact.QQ, ...[2, 1048573, 33554393, 4294967291].map((p) => exact.GF(p))].map((ring) => {
      const M = exact.matrices(ring);
      const n = ring === exact.QQ ? 21 : 75;
      const A = M.randomOfRank(n, n, n, { seed: 1, bits: 2 });
      const inverse = M.inverse(A);
      expect(M.isIdentity(M.mul(A, inverse))).toBe(true);
      return String([inverse, M.det(A), M.charpoly(A)]);
    });
    vi.unstubAllGlobals();
    return results;
  }
  const { Module, Memory, Instance } = WebAssembly;
  const instances = [];
  class CountedInstance extends Instance {
    constructor(...args) {
      super(...args);
      instances.push(this);
    }
  }
  expect(await answers({ Module, Memory, Instance: CountedInstance })).toEqual(await answers(undefined));
  expect(instances).toHaveLength(1);
});
