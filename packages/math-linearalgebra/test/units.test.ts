// Rows and columns in units that are up to 1e16 apart change no pivot, rank, symmetry or dependency.
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { la } from "./library.ts";
import {
  distance,
  eye,
  flip,
  generator,
  mapped,
  orthogonality,
  RUNS,
  size,
  symmetrized,
  table,
  times,
} from "./support.ts";

const unitsOf = (count, random, orders) =>
  Array.from({ length: count }, () => 10 ** Math.round((orders / 2) * random()));
const inUnits = (A, rows, columns) => mapped(A, (x, i, j) => x * rows[i] * columns[j]);
const reciprocals = (units) => units.map((unit) => 1 / unit);
const smallIntegers = (m, n, random, zeros) =>
  table(m, n, () => (Math.abs(random()) < zeros ? 0 : Math.round(5 * random())));

/** The reduced row echelon form of integers, by exact elimination. */
function exactEchelon(A) {
  const R = mapped(A, BigInt);
  const pivots = [];
  for (let j = 0, previous = 1n; j < A[0].length; j++) {
    const k = pivots.length;
    const best = R.findIndex((row, i) => i >= k && row[j] !== 0n);
    if (best < 0) continue;
    [R[k], R[best]] = [R[best], R[k]];
    for (const [i, row] of R.entries())
      if (i !== k) R[i] = row.map((x, l) => (x * R[k][j] - row[j] * R[k][l]) / previous);
    previous = R[k][j];
    pivots.push(j);
  }
  return { pivots, R: mapped(R, (x, i) => (i < pivots.length ? Number(x) / Number(R[i][pivots[i]]) : 0)) };
}

const SCALINGS = {
  rows: [16, 0, 1],
  columns: [0, 16, 1],
  "rows and columns": [16, 16, 1],
  "both, near overflow": [16, 16, 1e280],
  "both, near underflow": [16, 16, 1e-280],
};

describe.each(Object.entries(SCALINGS))("with units on %s", (_, [ofRows, ofColumns, overall]) => {
  /** `law` gets a matrix A of small integers, dense or sparse and of any rank, and M, the same in units. */
  function forAll(shape, law) {
    const length = fc.integer({ min: 1, max: 16 });
    fc.assert(
      fc.property(length, length, length, fc.nat(1e6), (height, n, inner, seed) => {
        const [random, zeros] = [generator(seed), [0, 0.3, 0.6][seed % 3]];
        const m = shape === "any" ? height : n;
        let A = times(smallIntegers(m, inner, random, zeros), smallIntegers(inner, n, random, zeros));
        if (shape === "regular")
          A = mapped(smallIntegers(n, n, random, zeros), (x, i, j) => (j === (i + 1) % n ? 6 * n : x));
        const [rows, columns] = [
          unitsOf(m, random, ofRows).map((unit) => unit * overall),
          unitsOf(n, random, ofColumns),
        ];
        law({ A, M: inUnits(A, rows, columns), rows, columns, random, n, ...exactEchelon(A) });
      }),
      { seed: 13, numRuns: 25 * RUNS, endOnFailure: true },
    );
  }

  test("all find the same rank", () =>
    forAll("any", ({ M, n, pivots }) => {
      const ranks = [la.rank(M), n - la.nullSpace(M)[0].length, la.columnSpace(M)[0].length];
      ranks.push(...["lu", "qr", "svd"].map((name) => la[name](M).rank()));
      expect(ranks).toEqual(ranks.map(() => pivots.length));
    }));

  test("rref finds the same pivots and entries", () =>
    forAll("any", ({ M, R, pivots, columns }) => {
      const found = la.rref(M);
      expect(found.map((row) => row.findIndex((x) => x !== 0)).filter((j) => j >= 0)).toEqual(pivots);
      const ofPivots = M.map((_, k) => columns[pivots[k]] ?? 1);
      expect(distance(inUnits(found, ofPivots, reciprocals(columns)), R)).toBeLessThanOrEqual(1e-8 * size(R));
    }));

  test("the same columns count as dependent", () =>
    forAll("any", ({ M, n, pivots }) => {
      const Q = la.gramSchmidt(M);
      expect(Q[0].length).toBe(pivots.length);
      if (pivots.length > 0) expect(orthogonality(Q)).toBeLessThan(20);
      for (const orthonormalize of [() => la.orthonormalizeColumns(M), () => flip(la.orthonormalizeRows(flip(M)))]) {
        if (pivots.length < n) expect(orthonormalize).toThrow(la.SingularMatrixError);
        else expect(distance(orthonormalize(), Q)).toBeLessThan(1e-9);
      }
    }));

  test("equations that have a solution are fitted in every row", () =>
    forAll("any", ({ A, M, rows, columns, n, random }) => {
      const sides = times(A, table(n, 1, random));
      const b = sides.map(([x], i) => x * rows[i]);
      for (const x of [la.leastSquares(M, b), la.leastSquaresSVD(M, b), la.svd(M).solve(b)]) {
        const plain = x.map((entry, j) => [entry * columns[j]]);
        expect(distance(times(A, plain), sides)).toBeLessThanOrEqual(1e-8 * size(A));
      }
    }));

  test("the null space is that of every row", () =>
    forAll("any", ({ A, M, columns }) => {
      for (const x of flip(la.nullSpace(M))) {
        const plain = x.map((entry, j) => [entry * columns[j]]);
        expect(size(times(A, plain))).toBeLessThanOrEqual(
          size(A) * (1e-8 * size(plain) + 1e-15 * Math.max(...columns)),
        );
      }
    }));

  test("solutions, inverses and determinants change only by their units", () =>
    forAll("regular", ({ A, M, rows, columns, n, random }) => {
      const x = table(n, 1, random);
      const b = times(A, x).map(([entry], i) => [entry * rows[i]]);
      const factored = ["lu", "qr", "svd"].map((name) => la[name](M));
      for (const found of [la.solve(M, b), la.leastSquares(M, b), ...factored.map((D) => D.solve(b))])
        expect(distance(inUnits(found, columns, [1]), x)).toBeLessThan(1e-10);
      for (const X of [la.inverse(M), la.pseudoInverse(M), la.matrixPower(M, -1), ...factored.map((D) => D.inverse())])
        expect(distance(times(A, inUnits(X, columns, rows)), eye(n))).toBeLessThan(1e-8);
      const log = [...rows, ...columns].reduce((sum, unit) => sum + Math.log(unit), la.logDet(A).log);
      expect(la.logDet(M)).toEqual({ sign: la.logDet(A).sign, log: expect.closeTo(log, 8) });
      for (const value of Math.abs(log) < 600 ? [la.det(M), ...factored.map((D) => D.det())] : [])
        expect(value / Math.exp(log)).toBeCloseTo(la.logDet(A).sign, 9);
    }));

  test("a singular matrix is refused", () =>
    forAll("square", ({ M, n, pivots }) => {
      const calls = [() => la.inverse(M), () => la.lu(M).solve(M[0]), () => la.qr(M).inverse()];
      for (const call of pivots.length < n ? calls : []) expect(call).toThrow(la.SingularMatrixError);
    }));

  test("band solvers pivot by the data", () =>
    forAll("regular", ({ rows, columns, n, random }) => {
      const A = table(n, n, (i, j) =>
        Math.abs(i - j) > 2 ? 0 : (i ^ 1) === j || (i ^ 1) + j === 2 * n - 1 ? 5 : random(),
      );
      const [M, x] = [inUnits(A, rows, columns), table(n, 1, random)];
      const band = table(n, 5, (i, k) => M[i][i + k - 2] ?? 0);
      const found = la.solveGaussBand(band, inUnits(times(A, x), rows, [1]));
      expect(distance(inUnits(found, columns, [1]), x)).toBeLessThan(1e-9);
    }));
});

describe("with one unit for each variable", () => {
  function forAll(law) {
    fc.assert(
      fc.property(fc.integer({ min: 2, max: 20 }), fc.nat(1e6), (n, seed) => {
        const random = generator(seed);
        law({ n, random, units: unitsOf(n, random, 16), A: table(n, n, random) });
      }),
      { seed: 14, numRuns: 25 * RUNS, endOnFailure: true },
    );
  }
  const NEEDING_SYMMETRY = ["cholesky", "choleski", "ldl", "eigh", "eigenvectorsSVD"];

  test("rounding is no asymmetry, and one wrong entry is", () =>
    forAll(({ A, n, units, random }) => {
      const S = mapped(symmetrized(A), (x, i, j) => (i === j ? x + n : x));
      const M = inUnits(S, units, units);
      expect(la.symmetric(M)).toBe(true);
      for (const name of NEEDING_SYMMETRY) la[name](M);
      const i = 1 + Math.floor(Math.abs(random()) * (n - 1));
      M[i][i - 1] += 0.01 * units[i] * units[i - 1];
      expect(la.symmetric(M)).toBe(false);
      for (const name of NEEDING_SYMMETRY) expect(() => la[name](M), name).toThrow(/not symmetric/);
    }));

  test("eigenvalues and matrix functions change only by their units", () =>
    forAll(({ A, n, units }) => {
      const similar = (X) => inUnits(X, units, reciprocals(units));
      const undone = (X) => inUnits(X, reciprocals(units), units);
      const values = la.eig(A).values;
      for (const found of [
        la.eig(similar(A)),
        la.eig(similar(A), eye(n)),
        la.eig(inUnits(A, units, units), inUnits(eye(n), units, units)),
      ])
        expect(la.norm(la.sub(found.values, values))).toBeLessThan(1e-9);
      const P = mapped(A, (x, i, j) => (i === j ? x + Math.sqrt(n) + 1 : x));
      for (const f of [la.expm, la.sqrtm, la.logm, (X) => la.matrixPower(X, -0.3), (X) => la.sylvester(X, X, X)])
        expect(distance(undone(f(similar(P))), f(P))).toBeLessThan(1e-10 * size(f(P)));
    }));
});

test("a tolerance makes the singular values of the matrix as it stands decide, for all alike", () => {
  const [A, options] = [la.mkDiagonal([1, 1e-20]), { tolerance: 1e-10 }];
  expect([la.rank(A), la.leastSquares(A, [1, 1])]).toEqual([2, [1, 1e20]]);
  expect([la.rank(A, options), la.svd(A).rank(options), la.nullSpace(A, options)]).toEqual([1, 1, [[0], [1]]]);
  for (const x of [
    la.leastSquares(A, [1, 1], options),
    ...["qr", "svd"].map((name) => la[name](A).solve([1, 1], options)),
  ])
    expect(x).toEqual([1, 0]);
});

test("a redundant column does not spoil a fit on timestamps", () => {
  const X = table(50, 4, (i, j) => [1, Number(i % 3 === 0), Number(i % 3 !== 0), 1.6e12 + 36e5 * i][j]);
  const y = X.map((row, i) => [3 - row[1] + i / 4]);
  for (const x of [la.leastSquares(X, y), la.qr(X).solve(y), la.svd(X).solve(y), times(la.pseudoInverse(X), y)])
    expect(distance(times(X, x), y)).toBeLessThan(1e-6);
});

test.each([2, 20])("a right-hand side near overflow has its solution at order %i", (n) => {
  const A = table(n, n, (i, j) => (i >> 1 === j >> 1 ? (i % 2 && j % 2 ? -1 : 1) : 0));
  const [b, x] = [A.map((_, i) => (i % 2 ? -1e308 : 1e308)), A.map((_, i) => (i % 2) * 1e308)];
  const found = [
    la.solve(A, b),
    la.leastSquares(A, b),
    ...["lu", "qr", "ldl", "svd", "eigh"].map((name) => la[name](A).solve(b)),
  ];
  for (const solution of found) expect(distance([solution], [x])).toBeLessThan(1e295);
});

test("a norm that overflows hides no asymmetry", () => {
  expect(la.symmetric(table(9, 9, (i, j) => (i === 1 && j === 0 ? 0 : 1e308)))).toBe(false);
});
