// Orders at which the reductions work in panels, and the QR iteration takes many shifts and reorders its windows.
import { describe, expect, test } from "vitest";
import { ANY_SHAPE, faultsOf, SQUARE } from "./laws.ts";
import { la } from "./library.ts";
import { disguised, KINDS, mapped, randomMatrix, table } from "./support.ts";

const HARD = {
  ...KINDS,
  orthogonal: (n) => la.qr(randomMatrix(n, n)).Q,
  "skew-symmetric": (n) => table(n, n, (i, j) => Math.sign(j - i) * Math.sin(i * j)),
  Grcar: (n) => table(n, n, (i, j) => (j === i - 1 ? -1 : Number(j >= i && j <= i + 3))),
  "repeated pairs": (n) =>
    disguised(
      table(n, n, (i, j) => (i >> 1 !== j >> 1 ? 0 : i === j ? 1 : i - j)),
      3,
    ),
  "block triangular": (n) => mapped(randomMatrix(n, n), (x, i, j) => (j < 110 && i >= 110 ? 0 : x)),
};

test.each(Object.keys(HARD))("the Schur form of a large %s matrix", (kind) => {
  expect(faultsOf(SQUARE.schur(la, HARD[kind](130, 130, 2)))).toEqual([]);
});

test.each([99, 100, 101, 215])("eig at order %i", (n) => {
  expect(faultsOf(SQUARE.eig(la, randomMatrix(n, n)))).toEqual([]);
});

describe.each(["random", "graded", "rank-deficient"])("panels on a %s matrix", (kind) => {
  test.each([161, 195])("of order %i", (n) => {
    const A = KINDS[kind](n, n, 4);
    for (const law of [ANY_SHAPE.qr, ANY_SHAPE.svd, SQUARE.eigh, SQUARE.hessenberg]) {
      expect(faultsOf(law(la, A))).toEqual([]);
    }
  });

  test.each([
    [3000, 9],
    [900, 37],
    [150, 200],
  ])("of %i×%i", (m, n) => {
    for (const law of [ANY_SHAPE.qr, ANY_SHAPE.svd]) expect(faultsOf(law(la, KINDS[kind](m, n, 4)))).toEqual([]);
  });
});

test("a large graded matrix keeps its small eigenvalues", () => {
  // Their product is the determinant, which elimination finds accurately whatever the grading.
  const n = 140;
  const A = mapped(randomMatrix(n, n), (x, i, j) => (x + (i === j ? 8 : 0)) * 10 ** (-(i + j) / 10));
  const { values } = la.eig(A, { vectors: false });
  expect(values.reduce((sum, { re, im }) => sum + Math.log(Math.hypot(re, im)), 0)).toBeCloseTo(la.logDet(A).log, 8);
});
