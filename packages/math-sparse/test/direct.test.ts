import * as dense from "@tcllib-ts/math-linearalgebra";
import { describe, expect, test } from "vitest";
import * as S from "../src/index.ts";
import {
  backwardError,
  expectError,
  expectNear,
  generator,
  gram,
  grid,
  HARD,
  hermitianPart,
  laplacian,
  list,
  seeds,
  shifted,
  thrownBy,
} from "./support.ts";

/** The check's own sums are rounded too. */
const ROUNDING = 2e-15;

test.each(seeds(40))("LU rebuilds the matrix and solves, seed %i", (seed) => {
  const random = generator(seed);
  const [n, isComplex] = [1 + random.below(120), seed % 3 === 0];
  const rough = S.add(random.matrix(n, n, 3, isComplex), S.submatrix(S.identity(n), random.order(n)));
  const A = seed % 2 ? rough : hermitianPart(rough);
  const b = random.vector(n, seed % 4 === 0);
  const factors = S.lu(A);
  expectNear(
    S.toDense(S.matmul(factors.L, factors.U)),
    S.toDense(S.submatrix(A, factors.permutation, factors.columnPermutation)),
    1e-11,
  );
  for (const x of [factors.solve(b), S.solve(A, b)]) expect(backwardError(A, x, b)).toBeLessThan(ROUNDING);
  if (isComplex) return;
  const oracle = dense.lu(S.toDense(A));
  expect(factors.det() / oracle.det()).toBeCloseTo(1, 8);
  expectNear(factors.inverse(), oracle.inverse(), 1e-8);
  expect(Math.abs(Math.log10(factors.rcond() * dense.cond(S.toDense(A), 1)))).toBeLessThan(1);
});

test.each(seeds(20))("Cholesky rebuilds the matrix and solves, seed %i", (seed) => {
  const random = generator(seed);
  const [n, isComplex] = [1 + random.below(150), seed % 3 === 0];
  const A = shifted(gram(random.matrix(n, n, 3, isComplex)), 0.1);
  const B = list(n, () => random.vector(2));
  const factors = S.cholesky(A);
  const { L, permutation } = factors;
  expectNear(S.toDense(S.matmul(L, S.conjugateTranspose(L))), S.toDense(S.submatrix(A, permutation, permutation)));
  expectNear(S.matmul(A, factors.solve(B)), B);
  expect(factors.logDet().log).toBeCloseTo(S.lu(A).logDet().log, 9);
  if (!isComplex) expectNear(factors.solve(B), dense.solve(S.toDense(A), B));
});

describe.each(Object.keys(HARD))("%s", (kind) => {
  test.each([40, 300, 3000])("of order %i is solved to rounding", (n) => {
    const random = generator(n);
    const A = HARD[kind](random, n);
    const b = S.matmul(A, random.vector(A.rows));
    expect(backwardError(A, S.solve(A, b), b)).toBeLessThan(ROUNDING * Math.max(1, Math.sqrt(n) / 10));
  });

  test("is factored again with new values", () => {
    const random = generator(1);
    const A = HARD[kind](random, 200);
    const B = S.matmul(random.units(A.rows, 6), A);
    const b = S.matmul(B, random.vector(A.rows));
    expect(backwardError(B, S.lu(A).refactor(B).solve(b), b)).toBeLessThan(ROUNDING);
  });
});

test("orderings keep the fill small", () => {
  // In their natural orders, these have 1,000,000, 3,100,000 and 500,000 entries.
  expect(S.cholesky(grid(100)).L.nonzeros).toBeLessThan(230_000);
  expect(S.cholesky(grid(20, 3)).L.nonzeros).toBeLessThan(900_000);
  const star = S.sparse(
    1000,
    1000,
    list(1000, (i) => [0, i, 1]),
  );
  expect(S.cholesky(shifted(hermitianPart(star), 100)).L.nonzeros).toBe(1999);
});

test("a refactorization leaves the first one usable, and refuses another pattern", () => {
  const A = grid(5);
  const b = list(25, (i) => i);
  const first = S.cholesky(A);
  expectNear(first.refactor(shifted(A, 1)).solve(b), S.solve(shifted(A, 1), b));
  expectNear(first.solve(b), S.solve(A, b));
  expectError(() => first.refactor(gram(A)), "shape", /outside the pattern/);
});

test.each(seeds(12))("a matrix that is singular but for rounding is refused, seed %i", (seed) => {
  const random = generator(seed);
  const n = 10 + random.below(400);
  const floating = laplacian(random, n);
  const mixing = S.withEntries(S.identity(n), [
    [3, 3, 0],
    [3, 5, 0.3],
    [3, 7, 0.7],
  ]);
  const inUnits = S.matmul(S.matmul(random.units(n, 12), floating), random.units(n, 12));
  for (const A of [floating, inUnits, S.matmul(mixing, shifted(random.matrix(n, n, 3), 2))]) {
    const error = thrownBy(() => S.solve(A, random.vector(n)));
    expect(error).toBeInstanceOf(S.SingularMatrixError);
    expect(error.message).toMatch(/column \d+|condition number/);
    expect(S.lu(A).rank()).toBe(n - 1);
  }
});

test("a nearly singular matrix is solved, unless minRcond forbids it", () => {
  const random = generator(1);
  const A = shifted(laplacian(random, 300), 1e-12);
  const b = random.vector(300);
  expect(backwardError(A, S.solve(A, b), b)).toBeLessThan(ROUNDING);
  expectError(() => S.solve(A, b, { minRcond: 1e-9 }), "singular", /minRcond/);
});

test.each([1e-300, 1e300])("entries near %d neither overflow nor vanish", (unit) => {
  for (const A of [grid(6), grid(6, 2, 0.5)]) {
    const b = list(36, (i) => i);
    for (const solve of [S.solve, S.leastSquares])
      expectNear(solve(S.scale(unit, A), dense.scale(unit, b)), S.solve(A, b));
  }
});

test("fill past the memory is refused with its size", () => {
  const A = shifted(hermitianPart(generator(1).matrix(25_000, 25_000, 6, true)), 30);
  expectError(() => S.cholesky(A), "too-large", /needs \d+ MiB/);
});

describe("least squares", () => {
  test.each(seeds(40))("gives the dense answer for any shape and rank, seed %i", (seed) => {
    const random = generator(seed);
    const [m, n] = [1 + random.below(60), 1 + random.below(60)];
    const inner = 1 + random.below(30);
    const A = seed % 2 ? random.matrix(m, n, 3) : S.matmul(random.matrix(m, inner, 2), random.matrix(inner, n, 3));
    const b = random.vector(m);
    expectNear(S.leastSquares(A, b), dense.matmul(dense.pseudoInverse(S.toDense(A)), b), 1e-7);
  });

  test("does not square the condition number", () => {
    const A = S.fromBlocks([[S.fromDense([list(20, () => 1)])], [S.scale(1e-10, S.identity(20))]]);
    const x = list(20, (i) => i);
    expectNear(S.leastSquares(A, S.matmul(A, x)), x, 1e-6);
  });

  test.each([false, true])(
    "leaves a residual orthogonal to the columns, with a dense row; complex: %s",
    (isComplex) => {
      const random = generator(2);
      const n = 1500;
      const band = S.diagonals(n, n, { 0: () => random.scalar(isComplex), 1: 1 });
      const A = S.fromBlocks([[band], [S.identity(n)], [S.fromDense([random.vector(n)])]]);
      const b = random.vector(A.rows);
      const adjoint = S.conjugateTranspose(A);
      expectNear(S.matmul(adjoint, S.matmul(A, S.leastSquares(A, b))), S.matmul(adjoint, b));
    },
  );
});

test("empty systems have empty answers", () => {
  expect([S.solve(S.sparse(0, 0), []), S.leastSquares(S.sparse(0, 2), []), S.lu(S.sparse(0, 0)).det()]).toEqual([
    [],
    [0, 0],
    1,
  ]);
});

test.each([
  [
    () =>
      S.solve(
        S.fromDense([
          [1, 0],
          [1, 0],
        ]),
        [1, 1],
      ),
    "singular",
    /column 1 is zero/,
  ],
  [() => S.solve(S.sparse(2, 3), [1, 1]), "shape", /leastSquares/],
  [() => S.solve(S.identity(2), [1]), "shape", /length 1/],
  [() => S.solve(S.identity(2), [1, Number.NaN]), "not-finite", /entry 1/],
  [
    () =>
      S.lu(
        S.fromDense([
          [1, Infinity],
          [0, 1],
        ]),
      ),
    "not-finite",
    /row 0, column 1/,
  ],
  [
    () =>
      S.cholesky(
        S.fromDense([
          [1, 2],
          [0, 1],
        ]),
      ),
    "not-symmetric",
    /row 0, column 1 holds 2/,
  ],
  [
    () =>
      S.cholesky(
        S.fromDense([
          [1, 2],
          [2, 1],
        ]),
      ),
    "not-positive-definite",
    /row \d/,
  ],
  [() => S.solve(S.identity(1), [1], { minRCond: 0 }), "range", /minRcond/],
])("bad input is refused: %s", expectError);

test.each([1, { re: 0, im: 2 }])("empty rows and columns beside a dense row cost least squares nothing: %j", (unit) => {
  const n = 20_000;
  const A = S.fromRule(2 * n, 2 * n, (i) => (i === 0 ? list(n, (j) => [2 * j, 1]) : i % 2 ? [[i - 1, 1]] : []));
  const [B, x] = [S.scale(unit, A), list(2 * n, (j) => (j % 2 ? 0 : Math.cos(j)))];
  expectNear(S.leastSquares(B, S.matmul(B, x)), x, 1e-10);
});
