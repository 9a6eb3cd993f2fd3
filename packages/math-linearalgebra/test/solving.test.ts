import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { la } from "./library.ts";
import {
  EPS,
  eye,
  flip,
  generator,
  KINDS,
  mapped,
  orthogonality,
  randomMatrix,
  ratio,
  size,
  symmetrized,
  table,
  times,
} from "./support.ts";

const column = (x) => x.map((entry) => [entry]);
const image = (A, x) => times(A, column(x)).flat();
const worstRelative = (actual, expected) => Math.max(...expected.map((x, i) => Math.abs(actual[i] / x - 1)));
const definite = (n) => mapped(symmetrized(randomMatrix(n, n)), (x, i, j) => (i === j ? x + n : x));
const SEEDED = { seed: 3, numRuns: 150 };

describe("solve and inverse", () => {
  test.each([1, 2, 11, 12, 13, 31, 32, 33, 97])("leave a small residual at order %i", (n) => {
    const A = randomMatrix(n, n);
    for (const sides of [1, 2, 7, 8, 9, 13]) {
      const B = randomMatrix(n, sides);
      const X = la.solve(A, B);
      expect(ratio(times(A, X), B, size(A) * size(X))).toBeLessThan(5);
    }
    expect(ratio(times(A, la.inverse(A)), eye(n), size(A) * size(la.inverse(A)))).toBeLessThan(5);
  });

  test("do not care how rows and columns are scaled, even in a sparse matrix", () => {
    fc.assert(
      fc.property(fc.integer({ min: 1, max: 20 }), fc.nat(20), fc.nat(), (n, band, seed) => {
        const random = generator(seed);
        const [rows, columns] = table(2, n, () => 10 ** Math.round(140 * random()));
        const plain = table(n, n, (i, j) => (i === j ? n : j < i - band || j > i + band + 1 ? 0 : random() / 2));
        const A = mapped(plain, (x, i, j) => x * rows[i] * columns[j]);
        const x = columns.map((factor) => 1 / factor);
        expect(worstRelative(la.solve(A, image(A, x)), x)).toBeLessThan(1e-3);
      }),
      SEEDED,
    );
  });

  test("refuse whatever is singular before rounding, and say how singular", () => {
    fc.assert(
      fc.property(fc.integer({ min: 2, max: 20 }), fc.nat(1e6), (n, seed) => {
        const A = times(randomMatrix(n, n - 1, seed), randomMatrix(n - 1, n, seed));
        expect(() => la.inverse(A)).toThrow(/^inverse: the matrix is singular.*condition number/);
      }),
      SEEDED,
    );
    const refusal = expect.objectContaining({ code: "singular", functionName: "solve", rcond: expect.closeTo(0, 15) });
    expect(() => la.solve(la.mkHilbert(14), la.mkVector(14, 1))).toThrow(refusal);
    expect(la.solve(la.mkHilbert(14), la.mkVector(14, 1), { minRcond: 0 })).toHaveLength(14);
    expect(() => la.solve(la.mkHilbert(4), la.mkVector(4, 1), { minRcond: 1e-3 })).toThrow(la.SingularMatrixError);
  });

  test("survive the matrix on which partial pivoting doubles at every step", () => {
    const A = table(80, 80, (i, j) => (i === j || j === 79 ? 1 : i > j ? -1 : 0));
    const [x] = randomMatrix(1, 80);
    expect(ratio([la.solve(A, image(A, x))], [x])).toBeLessThan(5);
    expect(ratio([la.lu(A).solve(image(A, x))], [x])).toBeLessThan(5);
  });
});

describe("determinants", () => {
  test("are in range whenever the result is", () => {
    expect(la.det(la.mkDiagonal([1e200, 1e200, 1e-200, -1e-200]))).toBeCloseTo(-1, 14);
    expect(la.det(la.fromTclList("{1e200 1e200} {1e-200 2e-200}"))).toBeCloseTo(1, 14);
    expect(la.det(la.mkDiagonal([1e200, 1e200]))).toBe(Infinity);
  });

  test("have a logarithm beyond that", () => {
    expect(la.logDet(la.mkDiagonal([1e200, -1e200]))).toEqual({ sign: -1, log: expect.closeTo(400 * Math.LN10, 10) });
    expect(la.logDet(la.mkOnes(3))).toEqual({ sign: 0, log: -Infinity });
  });
});

describe.each([
  ["lu", la.lu, randomMatrix],
  ["qr", la.qr, randomMatrix],
  ["pivoted qr", (A) => la.qr(A, { pivoting: true }), randomMatrix],
  ["svd", la.svd, randomMatrix],
  ["cholesky", la.cholesky, definite],
  ["ldl", la.ldl, (n) => mapped(symmetrized(randomMatrix(n, n)), (x, i, j) => (i === j && i > 0 ? 0 : x))],
  ["eigh", la.eigh, (n) => symmetrized(randomMatrix(n, n))],
])("the verbs of %s", (_, decompose, make) => {
  test.each([1, 6, 70].flatMap((n) => [1, 1e-200].map((scale) => [n, scale])))(
    "agree with the functions, at order %i and scale %d",
    (n, scale) => {
      const A = la.scale(scale, make(n, n));
      const { solve, inverse, det, rank, rcond } = decompose(A);
      const B = randomMatrix(n, 3);
      expect(la.approxEqual(solve(B), la.solve(A, B), { relative: 1e-10 })).toBe(true);
      expect(la.approxEqual(inverse(), la.inverse(A), { relative: 1e-10 })).toBe(true);
      expect(la.approxEqual(det(), la.det(A), { relative: 1e-10 })).toBe(true);
      expect(rank()).toBe(n);
      expect(rcond() * la.cond(A, 1)).toBeGreaterThan(0.99);
      expect(rcond() * la.cond(A, 1)).toBeLessThan(1.01 * n);
    },
  );

  test("do not depend on arrays that the caller holds", () => {
    const A = make(5, 5);
    const expected = decompose(A).solve([1, 2, 3, 4, 5]);
    const result = decompose(A);
    for (const list of [A, ...Object.values(result)])
      for (const row of Array.isArray(list[0]) ? list : [list]) row.fill(0);
    expect(result.solve([1, 2, 3, 4, 5])).toEqual(expected);
  });
});

test.each(["lu", "qr", "ldl", "eigh"])("%s of a singular matrix has a rank, but solves nothing", (name) => {
  const result = la[name](la.mkOnes(4));
  expect([result.rank(), result.rcond() < EPS, Math.abs(result.det()) < EPS]).toEqual([1, true, true]);
  expect(() => result.solve([1, 1, 1, 1])).toThrow(`${name}.solve: the matrix is singular`);
});

describe.each([
  [9, 4],
  [4, 9],
  [7, 7],
  [70, 40],
])("a %i×%i matrix", (m, n) => {
  describe.each([
    ["random", Math.min(m, n)],
    ["rank-deficient", Math.ceil(Math.min(m, n) / 3)],
    ["zero", 0],
  ])("that is %s", (kind, rank) => {
    const A = KINDS[kind](m, n, 2);
    const X = la.pseudoInverse(A);

    test("has a pseudoinverse that meets Penrose's conditions", () => {
      const [AX, XA] = [times(A, X), times(X, A)];
      expect(
        Math.max(ratio(times(AX, A), A), ratio(times(XA, X), X), ratio(flip(AX), AX), ratio(flip(XA), XA)),
      ).toBeLessThan(50);
    });

    test("has least squares solutions that are its pseudoinverse's", () => {
      const B = randomMatrix(m, 2);
      const solutions = [la.leastSquares(A, B), la.leastSquaresSVD(A, B), la.svd(A).solve(B)];
      if (m !== n) solutions.push(la.qr(A).solve(B), la.qr(A, { pivoting: true }).solve(B));
      for (const solution of solutions) expect(ratio(solution, times(X, B))).toBeLessThan(200);
    });

    test("has bases of its null space and its column space", () => {
      const [N, C] = [la.nullSpace(A), la.columnSpace(A)];
      expect([la.rank(A), la.shape(N), la.shape(C)]).toEqual([rank, [n, n - rank], [m, rank]]);
      expect(size(times(A, N))).toBeLessThanOrEqual(1e-13 * size(A));
      if (rank > 0) expect(ratio(times(C, times(flip(C), A)), A)).toBeLessThan(20);
      if (rank < n) expect(orthogonality(N)).toBeLessThan(20);
    });
  });
});

test("least squares keeps columns of very different units, unless given a tolerance", () => {
  const points = table(1, 30, (_, j) => 1000 * (j + 1))[0];
  const A = la.mkVandermonde(points, 6);
  const coefficients = [1, 1e-4, 1e-8, 1e-12, 1e-16, 1e-20];
  const b = image(A, coefficients);
  expect(worstRelative(la.leastSquares(A, b), coefficients)).toBeLessThan(1e-9);
  expect(Math.abs(la.leastSquares(A, b, { tolerance: 1e-12 })[0])).toBeLessThan(1e-6);
});

test("cond keeps its digits on a matrix that is only badly scaled", () => {
  const rotation = la.qr(randomMatrix(3, 3)).Q;
  expect(la.cond(mapped(rotation, (x, i) => x * [1e-30, 1e10, 1][i])) / 1e40).toBeCloseTo(1, 12);
});

test("least squares keeps light equations beside heavy ones", () => {
  const A = la.fromTclList("{0 2 1} {1e30 1e30 0} {1e30 0 1e30} {0 1 1}");
  expect(worstRelative(la.leastSquares(A, image(A, [1, 2, 3])), [1, 2, 3])).toBeLessThan(1e-14);
});

describe("band and triangular solvers", () => {
  test("agree with the dense solver", () => {
    fc.assert(
      fc.property(fc.integer({ min: 1, max: 15 }), fc.nat(5), fc.nat(1e6), (n, m, seed) => {
        const band = randomMatrix(n, 2 * m + 1, seed);
        const A = table(n, n, (i, j) => band[i][j - i + m] ?? 0);
        const upper = mapped(A, (x, i, j) => (j < i ? 0 : x));
        const B = randomMatrix(n, 2, seed);
        for (const [M, X] of [
          [A, la.solveGaussBand(band, B)],
          [upper, la.solveTriangularBand(band, B)],
          [upper, la.solveTriangular(A, B)],
          [flip(upper), la.solveTriangular(flip(A), B, "L")],
        ]) {
          expect(ratio(times(M, X), B, size(M) * size(X))).toBeLessThan(5);
        }
      }),
      SEEDED,
    );
  });

  test("take an order at which a dense matrix would need 320 GB", () => {
    const n = 200_000;
    const b = la.mkVector(n, 2);
    b[0] = b[n - 1] = 3;
    expect(la.approxEqual(la.solveGaussBand(Array(n).fill([-1, 4, -1]), b), la.mkVector(n, 1))).toBe(true);
  });

  test("see a pivot that is only rounding error", () => {
    const springs = [0, 0.1, 0.7, 0.3, 0.9, 0];
    const band = springs.slice(1).map((k, i) => [-springs[i], springs[i] + k, -k]);
    expect(() => la.solveGaussBand(band, [1, 0, 0, 0, 0])).toThrow(la.SingularMatrixError);
  });
});
