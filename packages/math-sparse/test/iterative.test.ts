import * as dense from "@tcllib-ts/math-linearalgebra";
import { describe, expect, test } from "vitest";
import * as S from "../src/index.ts";
import {
  expectError,
  expectNear,
  generator,
  gram,
  grid,
  HARD,
  hermitianPart,
  laplacian,
  list,
  relativeResidual,
  seeds,
  shifted,
  thrownBy,
} from "./support.ts";

const definite = (random, n, isComplex) => shifted(gram(random.matrix(n, n, 3, isComplex)), 0.2);
const general = (random, n, isComplex) => shifted(random.matrix(n, n, 4, isComplex), 1.7);
const indefinite = (random, n, isComplex) =>
  S.add(hermitianPart(random.matrix(n, n, 2, isComplex)), S.diagonals(n, n, { 0: (i) => (i % 2 ? 3 : -3) }));
const ofGram = (A) => S.incompleteCholesky(gram(A));

describe.each([
  ["cg", definite, [S.jacobi, S.incompleteCholesky, S.cholesky]],
  ["minres", indefinite, [S.jacobi, ofGram]],
  ["gmres", general, [S.jacobi, S.incompleteLU, S.lu]],
  ["bicgstab", general, [S.jacobi, S.incompleteLU, (A) => S.lu(A).solve]],
  ["lsqr", general, [S.jacobi, ofGram]],
])("%s", (name, matrixOf, preconditioners) => {
  const solve = { ...S }[name];

  test.each(seeds(12))("agrees with the direct solver, and reports the true residual, seed %i", (seed) => {
    const random = generator(seed);
    const n = 1 + random.below(150);
    const [A, b] = [matrixOf(random, n, seed % 3 === 0), random.vector(n, seed % 2 === 0)];
    for (const preconditioner of [undefined, ...preconditioners.map((make) => make(A))]) {
      const { x, residual } = solve(A, b, { tolerance: 1e-11, preconditioner });
      expectNear(x, S.solve(A, b), 1e-8);
      expect(residual).toBeLessThanOrEqual(1e-11);
      expect(residual).toBeCloseTo(relativeResidual(A, x, b), 14);
    }
  });

  const random = generator(1);
  const [A, b] = [matrixOf(random, 200, false), random.vector(200)];

  test("takes a function or lists, in any units", () => {
    const expected = solve(A, b);
    const options = name === "lsqr" ? { transpose: (y) => S.matmul(y, A) } : {};
    expectNear(solve((x) => S.matmul(A, x), b, options).x, expected.x, 1e-6);
    expect(solve(S.toDense(A), b)).toEqual(expected);
    for (const unit of [1e-250, 1e250]) expectNear(solve(S.scale(unit, A), dense.scale(unit, b)).x, expected.x, 1e-6);
  });

  test("starts from a guess", () => {
    expect(solve(A, b, { guess: S.solve(A, b) }).iterations).toBe(0);
    expect(
      solve(
        A,
        list(200, () => 0),
        { guess: b },
      ),
    ).toEqual({ x: list(200, () => 0), iterations: 0, residual: 0 });
  });

  test("throws its best iterate at the limit, or when it is stopped", () => {
    const seen = [];
    const error = thrownBy(() => solve(A, b, { onProgress: ({ residual }) => seen.push(residual) < 9 }));
    expect(error).toBeInstanceOf(S.ConvergenceError);
    expect(error).toMatchObject({ code: "no-convergence", reason: "stopped", iterations: 9 });
    expect(error.residual).toBeCloseTo(relativeResidual(A, error.x, b), 13);
    expect(error.residual).toBeCloseTo(Math.min(...seen), 10);
    expect(thrownBy(() => solve(A, b, { maxIterations: 9 }))).toMatchObject({ reason: "limit", x: error.x });
  });

  test("does not claim a tolerance that rounding forbids", () => {
    const error = thrownBy(() => solve(A, b, { tolerance: 1e-19 }));
    expect(error).toBeInstanceOf(S.ConvergenceError);
    expect(error.residual).toBeLessThan(1e-14);
  });

  test("solves a singular system if it has a solution, and else says so", () => {
    const floating = laplacian(generator(2), 200);
    const balanced = S.matmul(floating, b);
    expect(relativeResidual(floating, solve(floating, balanced).x, balanced)).toBeLessThan(1e-8);
    if (name === "lsqr") expectNear(solve(floating, b).x, S.leastSquares(floating, b), 1e-5);
    else expect(thrownBy(() => solve(floating, b)).residual).toBeLessThanOrEqual(1);
  });
});

test.each(seeds(12))("lsqr gives the shortest least squares solution, seed %i", (seed) => {
  const random = generator(seed);
  const [m, n] = [1 + random.below(80), 1 + random.below(80)];
  const [A, b] = [random.matrix(m, n, 3, seed % 3 === 0), random.vector(m)];
  const { x, residual } = S.lsqr(A, b, { tolerance: 1e-13 });
  expectNear(x, S.leastSquares(A, b), 1e-7);
  expect(residual).toBeCloseTo(relativeResidual(A, x, b), 12);
});

test("gmres solves a cyclic shift, on which short cycles make no progress", () => {
  const A = S.fromRule(100, 100, (i) => [[(i + 1) % 100, 1]]);
  const b = list(100, (i) => Number(i === 0));
  expect(S.gmres(A, b).residual).toBeLessThan(1e-14);
  expect(thrownBy(() => S.gmres(A, b, { restart: 10 }))).toMatchObject({ reason: "stagnation", residual: 1 });
});

describe("preconditioners", () => {
  test.each([false, true])("are exact if nothing is dropped; complex: %s", (isComplex) => {
    const random = generator(3);
    const [b, keepAll] = [random.vector(80), { dropTolerance: 0, fill: Infinity }];
    const [A, B] = [definite(random, 80, isComplex), S.submatrix(general(random, 80, isComplex), random.order(80))];
    expectNear(S.incompleteCholesky(A, keepAll).solve(b), S.solve(A, b), 1e-10);
    expectNear(S.incompleteLU(B, keepAll).solve(b), S.solve(B, b), 1e-10);
  });

  test("save iterations within their fill", () => {
    const [A, b] = [grid(14, 3), generator(1).vector(14 ** 3)];
    const plain = S.cg(A, b).iterations;
    for (const [make, solve] of [
      [S.incompleteCholesky, S.cg],
      [S.incompleteLU, S.gmres],
    ]) {
      const preconditioner = make(A, { fill: 3 });
      expect(preconditioner.nonzeros).toBeLessThanOrEqual(3 * A.nonzeros);
      expect(solve(A, b, { preconditioner }).iterations).toBeLessThan(plain / 3);
    }
  });

  test("incomplete Cholesky survives a plate, whose pivots turn negative", () => {
    const A = gram(grid(30));
    const b = generator(1).vector(900);
    expect(S.cg(A, b, { preconditioner: S.incompleteCholesky(A, { fill: 2 }) }).iterations).toBeLessThan(
      S.cg(A, b).iterations,
    );
  });

  // Shooting needs pivoting within the factorization.
  test.each(Object.keys(HARD).filter((kind) => kind !== "shooting"))(
    "incomplete LU lets gmres solve the kind %s",
    (kind) => {
      const random = generator(5);
      const A = HARD[kind](random, 1000);
      const b = S.matmul(A, random.vector(A.rows));
      expect(
        relativeResidual(A, S.gmres(A, b, { preconditioner: S.incompleteLU(A), maxIterations: 200 }).x, b),
      ).toBeLessThan(1.1e-8);
    },
  );
});

test.each([
  [
    () =>
      S.cg(
        [
          [1, 2],
          [0, 1],
        ],
        [1, 1],
      ),
    "not-symmetric",
    /gmres/,
  ],
  [
    () =>
      S.cg(
        [
          [1, 0],
          [0, -2],
        ],
        [2, 1],
      ),
    "not-positive-definite",
    /minres/,
  ],
  [
    () => S.minres(S.identity(2), [1, 1], { preconditioner: (r) => r.map((value) => -value) }),
    "not-positive-definite",
    /preconditioner/,
  ],
  [() => S.gmres(S.sparse(2, 3), [1, 1]), "shape", /lsqr/],
  [() => S.gmres(() => [1], [1, 1]), "shape", /result of the function has length 1/],
  [() => S.gmres(() => [1, Number.NaN], [1, 1]), "not-finite", /entry 1 of the result/],
  [() => S.lsqr((x) => x, [1, 1]), "type", /transpose/],
  [() => S.cg(S.identity(2), [1, 1], { guess: [1] }), "shape", /guess/],
  [() => S.cg(S.identity(2), [1, 1], { preconditioner: S.jacobi(S.identity(3)) }), "shape", /3 unknowns/],
  [() => S.cg(S.identity(2), [1, 1], { tol: 1 }), "range", /tolerance/],
  [
    () =>
      S.incompleteCholesky([
        [0, 1],
        [1, 0],
      ]),
    "not-positive-definite",
    /row 0/,
  ],
  [
    () =>
      S.incompleteLU([
        [1, 0],
        [1, 0],
      ]),
    "singular",
    /column 1/,
  ],
])("bad input is refused: %s", expectError);

test("lsqr does not end while a long column hides the others", () => {
  const random = generator(1);
  const A = S.fromRule(200, 3, (i) => [
    [0, 1],
    [1, 1.7e9 + 2.6e6 * i],
    [2, random.unit()],
  ]);
  const b = S.matmul(A, [5, 0, 3]).map((value) => value + random.real());
  expectNear(S.lsqr(A, b).x, S.leastSquares(A, b), 1e-5);
  expectNear(
    S.lsqr(S.diagonals(3, 3, { 0: [1e10, { re: 0, im: 1 }, 2] }), [1, 1, 1]).x,
    [1e-10, { re: 0, im: -1 }, 0.5],
    1e-7,
  );
});

test("cg blames a tolerance that is out of reach, and not the matrix", () => {
  const error = thrownBy(() => S.cg(grid(7), generator(1).vector(49), { tolerance: 0 }));
  expect([error.code, error.reason]).toEqual(["no-convergence", "stagnation"]);
});
