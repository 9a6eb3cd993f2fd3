import * as dense from "@tcllib-ts/math-linearalgebra";
import { describe, expect, test } from "vitest";
import * as S from "../src/index.ts";
import {
  column,
  complex,
  expectError,
  expectNear,
  gap,
  generator,
  gram,
  grid,
  hermitianPart,
  laplacian,
  largest,
  list,
  seeds,
  shifted,
  size,
  times,
} from "./support.ts";

const descending = (values) => values.toSorted((a, b) => b - a);
const adjoint = (X) => S.conjugateTranspose(S.fromDense(X));
const meritFor = ({ near, which }) =>
  near !== undefined ? (z) => -gap(z, near) : which ? (z) => (which === "highest" ? 1 : -1) * complex(z).re : size;

/** The values are as good as the best of `all`. Which of two equally good ones is given does not matter. */
function expectBest(values, all, options, tolerance = 1e-10) {
  const merits = (some) => descending(some.map(meritFor(options)));
  expect(values).toHaveLength(options.count);
  expect(largest(dense.sub(merits(values), merits(all).slice(0, options.count)))).toBeLessThanOrEqual(
    tolerance * largest(all),
  );
}

/** A·X = Y·diag(values) */
function expectImages(A, X, Y, values, tolerance = 1e-10) {
  const errors = S.matmul(A, X).map((row, i) => row.map((entry, k) => gap(entry, times(Y[i][k], values[k]))));
  expect(largest(errors)).toBeLessThanOrEqual(tolerance * S.operatorNorm(A, 1) * largest(X));
}

const expectOrthonormal = (X, weighted = X) =>
  expectNear(S.matmul(adjoint(X), weighted), dense.mkIdentity(X[0].length), 1e-10);

function checkEigh(A, options, all = dense.eigh(S.toDense(A), { vectors: false }).values) {
  const { values, vectors } = S.eigh(A, options);
  expectBest(values, all, options);
  expect(values).toEqual(descending(values));
  expectImages(A, vectors, vectors, values);
  expectOrthonormal(vectors);
  return values;
}

function checkEig(A, options, all = dense.eig(S.toDense(A), { vectors: false }).values) {
  const { values, vectors } = S.eig(A, options);
  expectBest(values, all, options, 1e-8);
  expectImages(A, vectors, vectors, values);
  expect(dense.svd(vectors, { vectors: false }).S.at(-1)).toBeGreaterThan(1e-6);
}

function checkSvd(A, options, all = dense.svd(S.toDense(A), { vectors: false }).S) {
  const { U, S: values, V } = S.svd(A, options);
  expectBest(values, all, options);
  expectImages(A, V, U, values);
  expectImages(S.conjugateTranspose(A), U, V, values);
  for (const X of [U, V]) expectOrthonormal(X);
  return values;
}

/** The eigenvalues of `grid`. */
function gridValues(side, dimensions) {
  const line = list(side, (k) => 4 * Math.sin(((k + 1) * Math.PI) / (2 * side + 2)) ** 2);
  return dimensions === 1 ? line : gridValues(side, dimensions - 1).flatMap((a) => line.map((b) => a + b));
}

describe.each(seeds(12))("random problems agree with the dense functions, seed %i", (seed) => {
  const random = generator(seed);
  const [n, count, isComplex] = [seed === 1 ? 9 : 61 + random.below(70), 1 + random.below(8), seed % 3 === 0];
  const [A, B] = [random.matrix(n, n, 4, isComplex), shifted(gram(random.matrix(n, n, 2, seed % 4 === 0)), 0.5)];
  const H = hermitianPart(A);
  const wishes = [{ count }, { count, near: random.real() }, { count, which: seed % 2 ? "lowest" : "highest" }];

  test("eigh", () => {
    for (const options of wishes) checkEigh(H, options);
  });

  test("eig", () => {
    for (const options of [...wishes, { count, near: random.scalar(true) }]) checkEig(A, options);
  });

  test("pairs of matrices", () => {
    for (const options of wishes) {
      const modes = S.eigh(H, B, options);
      expectBest(modes.values, dense.eigh(S.toDense(H), S.toDense(B)).values, options);
      expectImages(H, modes.vectors, S.matmul(B, modes.vectors), modes.values);
      expectOrthonormal(modes.vectors, S.matmul(B, modes.vectors));
      const { values, vectors } = S.eig(A, B, options);
      expectBest(values, dense.eig(S.toDense(A), S.toDense(B), { vectors: false }).values, options, 1e-8);
      expectImages(A, vectors, S.matmul(B, vectors), values);
    }
  });

  test("svd", () => {
    const tall = random.matrix(n + 30, n, 3, isComplex);
    for (const M of [A, seed % 2 ? tall : S.transpose(tall)]) {
      for (const options of [{ count }, { count, near: 0 }, { count, near: 1 }]) checkSvd(M, options);
    }
  });
});

describe("repeated values are all found", () => {
  test.each([{ count: 17 }, { count: 20, near: 0 }, { count: 12, near: 6 }, { count: 7, which: "lowest" }])(
    "on a cube: %j",
    (options) => {
      checkEigh(grid(9, 3), options, gridValues(9, 3));
      if (!options.which) checkSvd(grid(7, 3), options, gridValues(7, 3));
    },
  );

  test("in copies of one matrix", () => {
    const block = generator(1).matrix(30, 30, 4);
    for (const options of [{ count: 12 }, { count: 7, near: 0.3 }]) {
      checkEig(S.kronecker(S.identity(5), block), options);
      checkSvd(S.kronecker(S.identity(5), block), options);
    }
  });

  test("in a graph of many parts, whose Laplacian is singular", () => {
    const A = S.kronecker(S.identity(8), laplacian(generator(1), 25));
    for (const count of [3, 8, 11]) for (const check of [checkEigh, checkSvd]) check(A, { count, near: 0 });
  });

  test.each([
    S.identity(200),
    S.sparse(200, 200),
    S.sparse(200, 200, [
      [3, 3, 2],
      [5, 5, 1e-9],
    ]),
  ])("when nearly all are equal: %#", (A) => {
    for (const options of [{ count: 5 }, { count: 5, near: 0 }, { count: 5, near: 1 }]) {
      for (const check of [checkEigh, checkSvd]) check(A, options);
    }
  });
});

describe("crowded values are told apart", () => {
  const [line, all] = [grid(5000, 1), gridValues(5000, 1)];

  test.each([{}, { which: "lowest" }, { near: -50 }, { near: 2 }])("on a long line: %j", (wish) => {
    checkEigh(line, { count: 4, ...wish }, all);
  });

  test("at both ends", () =>
    checkEigh(
      shifted(line, -2),
      { count: 6 },
      all.map((value) => value - 2),
    ));
  test("among singular values", () => checkSvd(line, { count: 3 }, all));

  test("in a tight cluster", () => {
    const values = list(500, (i) => (i < 40 ? 2 + 1e-9 * i : i / 500));
    const found = checkEigh(S.diagonals(500, 500, { 0: values }), { count: 5 }, values);
    expectNear(found, descending(values).slice(0, 5), 1e-13);
  });
});

test("a target that is an eigenvalue does no harm", () => {
  const random = generator(1);
  const chain = S.fromRule(300, 300, (i) => [
    [(i + 1) % 300, 0.5],
    [random.below(300), 0.25],
    [random.below(300), 0.25],
  ]);
  checkEig(chain, { count: 5, near: 1 });
  checkEigh(S.diagonals(300, 300, { 0: (i) => i }), { count: 5, near: 100 });
});

test("a distant target, or a defective eigenvalue, is no obstacle", () => {
  checkEig(grid(12, 2, 0.05), { count: 2, near: 1e6 });
  expectNear(S.eig(S.diagonals(100, 100, { 0: 1, 1: 1 }), { count: 3, near: 1 }).values, [1, 1, 1]);
});

test("a graph with many zero eigenvalues gives those beside them too", () => {
  const random = generator(256);
  const [n, count] = [62 + random.below(60), 1 + random.below(12)];
  const edges = S.toTriplets(random.matrix(n, n, 1 + random.below(3))).map(([i, j]) => [i, j, 1]);
  checkEigh(hermitianPart(S.sparse(n, n, edges)), { count, near: 0 });
});

test("values on a circle are found", () =>
  checkEig(
    S.fromRule(100, 100, (i) => [[(i + 1) % 100, 1]]),
    { count: 3 },
  ));

test("units do not blur the values", () => {
  const random = generator(1);
  const [A, units] = [shifted(random.matrix(150, 150, 4), 0.1), random.units(150, 20)];
  const inverse = S.diagonals(150, 150, { 0: S.getdiag(units).map((unit) => 1 / unit) });
  const all = dense.eig(S.toDense(A)).values;
  for (const options of [{ count: 4 }, { count: 4, near: 1 }]) {
    expectBest(S.eig(S.matmul(S.matmul(units, A), inverse), options).values, all, options, 1e-8);
  }
  for (const unit of [1e-290, 1e290]) {
    expectNear(
      S.eigh(S.scale(unit, grid(12)), { count: 3, near: 0 }).values,
      descending(gridValues(12, 2))
        .slice(-3)
        .map((value) => unit * value),
    );
  }
});

test("stiff supports leave the low modes their digits", () => {
  const stiff = S.withEntries(grid(402, 1), [
    [0, 0, 1e20],
    [401, 401, 1e20],
  ]);
  expectNear(S.eigh(stiff, { count: 3, near: 0 }).values, gridValues(400, 1).slice(0, 3).reverse(), 1e-9);
});

test("stiff supports do not drown the lowest values", () => {
  const stiff = S.withEntries(grid(202, 1), [
    [0, 0, 1e20],
    [201, 201, 1e20],
  ]);
  const expected = gridValues(200, 1).slice(0, 2).reverse();
  const firm = S.withEntries(grid(201, 1), [[0, 0, 1e12]]);
  expect(S.eigh(firm, { count: 2, which: "highest" }).values[1]).toBeCloseTo(gridValues(200, 1).at(-1), 3);
  expectNear(S.eigh(stiff, { count: 2, which: "lowest" }).values, expected, 1e-9);
  expectNear(S.eigh(S.scale(-1, stiff), { count: 2, which: "highest" }).values.map(size).reverse(), expected, 1e-9);
  expectNear(S.eig(S.withEntries(stiff, [[0, 1, -2]]), { count: 2, which: "lowest" }).values, expected, 1e-9);
});

test("a target so far that all distances round alike still picks the nearest", () => {
  const A = S.diagonals(40, 40, { 0: (i) => i, 1: 1 });
  expectNear(S.eig(A, { count: 2, near: 1e20 }).values, [39, 38]);
  expectNear(S.eig(A, S.identity(40), { count: 2, near: 1e20 }).values, [39, 38]);
});

describe("sensitive eigenvalues are right, or refused", () => {
  const acyclic = (n) => {
    const random = generator(1);
    return S.fromRule(n, n, (i) => list(i && 3, () => [random.below(i), 1]));
  };

  test.each([
    [2500, 1, 0.1],
    [50, 2, 0.5],
  ])("a drift: side %i, %i dimensions", (side, dimensions, wind) => {
    const A = grid(side, dimensions, wind);
    const { values, vectors } = S.eig(A, { count: 1, near: 0 });
    expectNear(values, [2 * dimensions * (1 - Math.sqrt(1 - wind ** 2) * Math.cos(Math.PI / (side + 1)))], 1e-10);
    expectImages(A, vectors, vectors, values);
  });

  test("a graph without cycles", () => {
    expect(S.eig(acyclic(420), { count: 2 }).values.map(size)).toEqual([0, 0]);
    expect(S.eig(acyclic(2100), { count: 2, vectors: false }).values.map(size)).toEqual([0, 0]);
    expectError(() => S.eig(acyclic(2100), { count: 2 }), "no-convergence", /too sensitive.*vectors: false/);
  });

  test("a long Jordan chain in another basis", () => {
    const n = 70;
    const Q = S.fromDense(dense.qr(list(n, (i) => generator(i + 1).vector(n))).Q);
    const A = S.matmul(S.matmul(Q, S.diagonals(n, n, { 1: 1 })), S.transpose(Q));
    expectError(() => S.eig(A, { count: 2 }), "no-convergence", /too sensitive/);
  });
});

test("small singular values are not lost to squaring", () => {
  const values = list(100, (i) => 10 ** (-1.5 * i));
  const { Q } = dense.qr(list(100, (i) => generator(i + 1).vector(100)));
  const found = checkSvd(S.matmul(S.diagonals(100, 100, { 0: values }), S.fromDense(Q)), { count: 8 }, values);
  expect(found[7] / values[7]).toBeCloseTo(1, 4);
});

test("lists are taken too, with the conventions of the dense functions", () => {
  const A = S.toDense(hermitianPart(generator(1).matrix(90, 90, 40)));
  const [some, all] = [S.eigh(A, { count: 2, which: "highest" }), dense.eigh(A)];
  expectNear(column(some.vectors, 1), column(all.vectors, 1), 1e-9);
  expectNear(column(S.svd(A, { count: 1 }).U, 0), column(dense.svd(A).U, 0), 1e-9);
  expect(Object.keys(S.eig(A, { count: 1, vectors: false }))).toEqual(["values"]);
  expect(S.operatorNorm(S.fromDense(A))).toBeCloseTo(dense.operatorNorm(A), 11);
});

test.each([
  [() => S.eigh(S.identity(3)), "type", /count/],
  [() => S.svd(S.sparse(3, 2), { count: 3 }), "range", /only 2/],
  [
    () =>
      S.eigh(
        [
          [1, 2],
          [0, 1],
        ],
        { count: 1 },
      ),
    "not-symmetric",
    /eig takes any/,
  ],
  [() => S.eig(S.sparse(3, 2), { count: 1 }), "shape", /square/],
  [() => S.eig(S.identity(2), { count: 1, near: Number.NaN }), "not-finite", /near/],
  [() => S.eigh(S.identity(2), S.sparse(2, 2), { count: 1 }), "not-positive-definite", /second matrix/],
  [() => S.eigh(grid(40), { count: 5, maxIterations: 20 }), "no-convergence", /only 0 of the 5/],
])("bad input is refused: %s", expectError);
