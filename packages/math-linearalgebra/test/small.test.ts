// Small matrices have a way of their own. An extreme scale, which changes no digit, sends them the careful way instead.
import assert from "node:assert";
import { describe, expect, test } from "vitest";
import { smallEig } from "../src/small/eig.ts";
import { readSmall } from "../src/small/lists.ts";
import { smallEigh, smallSVD } from "../src/small/orthogonal.ts";
import { ANY_SHAPE, faultsOf, SQUARE } from "./laws.ts";
import { la } from "./library.ts";
import { flip, KINDS, mapped, randomMatrix, symmetrized, table, times } from "./support.ts";

const HUGE = 2 ** 256;
const ORDERS = [1, 2, 3, 4, 5, 8, 12, 24];
const SHAPES = [...ORDERS.map((n) => [n, n]), [3, 2], [2, 5], [1, 4], [4, 1], [36, 4], [4, 36], [144, 1]];

const numbersOf = (x) => (typeof x === "number" ? [x] : Object.values(x).flatMap(numbersOf));

/** `degrees` names the factors that grow with the matrix, and by which power. */
function expectSameBothWays(decompose, A, degrees) {
  const [small, careful] = [decompose(A), decompose(mapped(A, (x) => x * HUGE))];
  expect(Object.keys(small)).toEqual(Object.keys(careful));
  for (const key of Object.keys(small)) {
    const [found, expected] = [numbersOf(small[key]), numbersOf(careful[key])];
    const unit = HUGE ** (degrees[key] ?? 0);
    expect([small[key].length, found.length]).toEqual([careful[key].length, expected.length]);
    expect(Math.max(...found.map((x, k) => Math.abs(x - expected[k] / unit))), key).toBeLessThan(1e-11);
    expect(found.some((x) => Object.is(x, -0))).toBe(false);
  }
}

describe("both ways have the same signs and order", () => {
  test.each(SHAPES)("at %i×%i", (m, n) => {
    for (let seed = 0; seed < 8; seed++) {
      const A = randomMatrix(m, n, seed);
      expectSameBothWays(la.lu, A, { U: 1 });
      expectSameBothWays(la.qr, A, { R: 1 });
      expectSameBothWays((M) => la.qr(M, { full: true }), A, { R: 1 });
      expectSameBothWays(la.svd, A, { S: 1 });
      expectSameBothWays((M) => la.svd(M, { vectors: false }), A, { S: 1 });
      const b = randomMatrix(1, m, seed + 9)[0];
      expectSameBothWays((M) => ({ x: la.leastSquares(M, b) }), A, { x: -1 });
      const repeated = mapped(A, (x) => Math.round(9 * x)).map((row) => [row[0], ...row]);
      for (const B of [A, repeated]) expectSameBothWays((M) => ({ R: la.rref(M), Q: la.gramSchmidt(M) }), B, {});
      const orthonormalize = m < n ? la.orthonormalizeRows : la.orthonormalizeColumns;
      expectSameBothWays((M) => ({ Q: orthonormalize(M) }), A, {});
      if (m !== n) continue;
      expectSameBothWays(la.eigh, symmetrized(A), { values: 1 });
      expectSameBothWays(la.cholesky, times(flip([...A, ...la.mkIdentity(n)]), [...A, ...la.mkIdentity(n)]), {
        L: 0.5,
      });
      for (const M of [A, symmetrized(A)]) expectSameBothWays(la.eig, M, { values: 1 });
    }
  });

  test.each([[[1, 1, 2]], [[3, -3, 3, 5, 0, 0]], [[1, 1, 1, 1]]])("for the repeated values %j", (values) => {
    const A = la.mkDiagonal(values);
    expectSameBothWays(la.svd, A, { S: 1 });
    for (const decompose of [la.eigh, la.eig]) expectSameBothWays(decompose, A, { values: 1 });
  });
});

test.each(Object.keys(KINDS))("small %s matrices keep the laws", (kind) => {
  for (const n of ORDERS) {
    for (let seed = 0; seed < 4; seed++) {
      for (const law of [ANY_SHAPE.lu, ANY_SHAPE.qr, ANY_SHAPE.svd, SQUARE.cholesky, SQUARE.eigh, SQUARE.eig]) {
        expect(faultsOf(law(la, KINDS[kind](n, n, seed)))).toEqual([]);
      }
    }
  }
});

test.each([2, 3, 4, 8])("ordinary matrices of order %i take the short way", (n) => {
  const A = randomMatrix(n, n);
  expect(smallEig(readSmall(A), true)).toBeDefined();
  for (const M of [A, table(n, n, (i, j) => (i + 1) * (j + 2))]) {
    expect(smallSVD(readSmall(M), true, false)).toBeDefined();
    expect(smallEigh(readSmall(symmetrized(M)), true)).toBeDefined();
  }
});

test("a fit with dependent columns gets the shortest solution", () => {
  const A = table(4, 2, (i, j) => (i + 1) * (j ? 0.3 : 0.1));
  expect(la.leastSquares(A, [1, 2, 3, 4])).toEqual([expect.closeTo(1, 12), expect.closeTo(3, 12)]);
});

test("tiny values of graded and bidiagonal matrices keep their digits", () => {
  const product = (values) => values.reduce((all, x) => all * x, 1);
  const units = [1, 1e-10, 1e-20];
  const graded = table(3, 3, (i, j) => (i === j ? 2 : 1) * units[i] * units[j]);
  const moduli = la.eig(mapped(graded, (x, i, j) => x * 2 ** (i - j))).values.map(({ re }) => re);
  for (const values of [la.svd(graded).S, la.eigh(graded).values, moduli]) {
    expect(product(values) / 4e-60).toBeCloseTo(1, 12);
  }
  const bidiagonal = table(4, 4, (i, j) => (i === j ? 1e-5 : Number(i === j + 1)));
  expect(product(la.svd(bidiagonal).S) / 1e-20).toBeCloseTo(1, 12);
});

describe.each(["lu", "cholesky", "qr", "svd", "eigh"])("the verbs of a small %s", (name) => {
  const matrix = () => table(3, 3, (i, j) => (i === j ? 4 : 1));

  test("work from a copy, and apart from their object", () => {
    const A = matrix();
    const factors = la[name](A);
    for (const M of [A, ...Object.values(factors)]) for (const row of M) row.fill?.(7);
    const { solve, inverse, det, rank, rcond } = factors;
    for (const x of [solve([6, 6, 6]), solve([6, 6, 6], {}), solve([[6], [6], [6]]).flat()]) {
      expect(x).toEqual([1, 1, 1].map((one) => expect.closeTo(one, 14)));
    }
    expect(solve([{ re: 0, im: 6 }, 0, 0])[0].im).toBeCloseTo(5 / 3, 14);
    expect([det(), rank(), inverse()[0][1]]).toEqual([54, 3, expect.closeTo(-1 / 18, 14)]);
    expect(rcond()).toBeGreaterThan(0.3);
  });

  test("work behind a proxy, and when all is frozen", () => {
    const freeze = (value) => {
      if (Object(value) !== value || Object.isFrozen(value)) return;
      for (const key of Reflect.ownKeys(Object.freeze(value))) freeze(value[key]);
    };
    const frozen = la[name](matrix());
    freeze(frozen);
    for (const factors of [frozen, new Proxy(la[name](matrix()), {})]) {
      expect([factors.det(), factors.solve([6, 6, 6])[0]]).toEqual([54, expect.closeTo(1, 14)]);
    }
  });

  test("are hidden, and name themselves in errors", () => {
    const factors = la[name](matrix());
    assert.deepStrictEqual(factors, JSON.parse(JSON.stringify(factors)));
    for (const b of [[1, 2], [1, 2, "3"], null]) expect(() => factors.solve(b)).toThrow(`${name}.solve`);
    expect(() => factors.det(1)).toThrow(`${name}.det`);
  });
});
