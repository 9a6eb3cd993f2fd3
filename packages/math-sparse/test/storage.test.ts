import { inspect } from "node:util";
import * as dense from "@tcllib-ts/math-linearalgebra";
import { expect, test } from "vitest";
import * as S from "../src/index.ts";
import { column, expectError, expectNear, generator, seeds, times } from "./support.ts";

test.each(seeds(20))("operations agree with the dense ones, seed %i", (seed) => {
  const random = generator(seed);
  const [m, n] = [1 + random.below(12), 2 + random.below(12)];
  const [A, B, C] = [random.matrix(m, n, 3), random.matrix(m, n, 2), random.matrix(n, 4, 2)];
  const [a, b, c] = [A, B, C].map(S.toDense);
  const x = random.vector(n);
  expect(S.toDense(S.add(A, B))).toEqual(dense.add(a, b));
  expect(S.toDense(S.sub(A, B))).toEqual(dense.sub(a, b));
  expect(S.toDense(S.scale(3, A))).toEqual(dense.scale(3, a));
  expect(S.toDense(S.transpose(A))).toEqual(dense.transpose(a));
  expectNear(S.toDense(S.kronecker(A, C)), dense.kronecker(a, c));
  for (const product of [S.toDense(S.matmul(A, C)), S.matmul(A, c), S.matmul(a, C)])
    expectNear(product, dense.matmul(a, c));
  expectNear(S.matmul(A, Float64Array.from(x)), dense.matmul(a, x));
  for (const type of [1, 2, "max"]) expect(S.normMatrix(A, type)).toBeCloseTo(dense.normMatrix(a, type), 12);
  expect([S.getrow(A, m - 1), S.getcol(A, 1), S.getelem(A, 0, 1)]).toEqual([a[m - 1], column(a, 1), a[0][1]]);
  expect(S.toDense(S.submatrix(A, [m - 1, 0, 0], { from: 1 }))).toEqual(
    [a[m - 1], a[0], a[0]].map((row) => row.slice(1)),
  );
  expect(S.toDense(S.sparse(m, n, S.toTriplets(A)))).toEqual(a);
  expect(S.toTriplets(S.fromDense(a))).toEqual(S.toTriplets(A));
});

test.each(seeds(6))("complex products follow their definition, seed %i", (seed) => {
  const random = generator(seed);
  const [A, B] = [random.matrix(5, 6, 3, seed % 3 > 0), random.matrix(6, 4, 2, seed % 3 < 2)];
  const [a, b] = [A, B].map(S.toDense);
  const sum = (terms) => terms.reduce((z, w) => ({ re: z.re + w.re, im: z.im + w.im }));
  const expected = a.map((row) => b[0].map((_, j) => sum(row.map((value, k) => times(value, b[k][j])))));
  for (const product of [S.toDense(S.matmul(A, B)), S.matmul(A, b), S.matmul(a, B)]) expectNear(product, expected);
  const adjoint = S.matmul(S.conjugateTranspose(B), S.conjugateTranspose(A));
  expectNear(S.toDense(S.conjugateTranspose(adjoint)), expected);
});

test("duplicates add up, and a changed copy leaves the original alone", () => {
  const A = S.sparse(2, 2, [
    [1, 0, 1],
    [0, 0, 5],
    [1, 0, 2],
  ]);
  expect(
    S.toDense(
      S.withEntries(A, [
        [0, 0, 0],
        [1, 1, 7],
      ]),
    ),
  ).toEqual([
    [0, 0],
    [3, 7],
  ]);
  expect(S.toDense(A)).toEqual([
    [5, 0],
    [3, 0],
  ]);
});

test("nothing but toDense costs rows × columns", () => {
  const n = 1e6;
  const A = S.sparse(n, n, [
    [0, n - 1, 2],
    [n - 1, 5, 3],
  ]);
  expect(S.toTriplets(S.add(S.matmul(A, A), S.transpose(A)))).toEqual([
    [0, 5, 6],
    [5, n - 1, 3],
    [n - 1, 0, 2],
  ]);
  expect(S.spy(A)).toContain('d="M399 0h1v1h-1zM0 399h1v1h-1z"');
  expect(inspect(A)).toBe("SparseMatrix 1000000×1000000, 2 nonzeros\n  (999999, 5)  3\n  (0, 999999)  2");
  expectError(() => S.toDense(A), "too-large", /the limit is 67108864 entries/);
});

test.each([
  [() => S.sparse(2, 2, [[0, 2, 1]]), "range", /entry 0's column/],
  [() => S.sparse(2, 2, [[0, 0, "1"]]), "type", /row 0, column 0/],
  [() => S.sparse(2, 2, [[0, 0]]), "shape", /entry 0 has length 2/],
  [() => S.fromDense([[1, 2], [3]]), "shape", /row 1/],
  [() => S.diagonals(3, 3, { 1: [1, 2, 3] }), "shape", /has 2 entries, but got 3/],
  [() => S.add(S.identity(2), S.identity(3)), "shape", /2×2 matrix and a 3×3/],
  [() => S.matmul(S.identity(2), [1, 2, 3]), "shape", /vector of length 3/],
  [() => S.transpose([[1]]), "type", /fromDense/],
  [() => S.fromBlocks([[S.identity(2), S.identity(3)]]), "shape", /blocks of 2 and 3 rows/],
])("bad input is refused: %s", expectError);
