import { describe, expect, test } from "vitest";
import { la } from "./library.ts";
import {
  disguised,
  eigenResidual,
  eye,
  flip,
  generator,
  mapped,
  randomMatrix,
  ratio,
  scaleColumns,
  symmetrized,
  table,
  times,
} from "./support.ts";

const M = la.fromTclList;
const near = (re, im = 0, digits = 12) => ({ re: expect.closeTo(re, digits), im: expect.closeTo(im, digits) });
const worstRelative = (A, B) =>
  Math.max(...mapped(B, (x, i, j) => (x === A[i][j] ? 0 : Math.abs(A[i][j] / x - 1))).flat());

describe("eig", () => {
  test("finds the roots of a polynomial, conjugates together", () => {
    // (x − 3)(x² − 2x + 5)(x + 1)
    expect(la.eig(la.mkCompanion([-15, -4, 6, -4, 1])).values).toEqual([near(3), near(1, 2), near(1, -2), near(-1)]);
  });

  test("sees through a diagonal similarity that spans the range of doubles", () => {
    const A = randomMatrix(6, 6);
    const scaled = mapped(A, (x, i, j) => x * 2 ** (150 * (i - j)));
    expect(la.eig(scaled).values).toEqual(la.eig(A).values.map(({ re, im }) => near(re, im)));
  });

  test("keeps vectors accurate where balancing would spoil them", () => {
    const random = generator(4);
    for (let round = 0; round < 200; round++) {
      const A = table(4, 4, () => random() * 10 ** Math.round(20 * random()));
      expect(eigenResidual(A, undefined, la.eig(A))).toBeLessThan(20);
    }
  });

  test("reads a permuted triangle exactly", () => {
    expect(la.eig(M("{1e-30 0 0} {5 2 7} {1e30 0 3}")).values.map((z) => z.re)).toEqual([3, 2, 1e-30]);
  });

  test("gives a singular B infinite values, and a singular pair NaN", () => {
    const [A, B] = [
      [2, 3, 1],
      [1, 2, 0],
    ].map((entries) => disguised(la.mkDiagonal(entries), 1));
    expect(la.eig(A, B).values).toEqual([{ re: Infinity, im: 0 }, near(2), near(1.5)]);
    expect(la.eig(M("{2 0} {0 0}"), M("{1 0} {0 0}")).values).toEqual([near(2), { re: Number.NaN, im: Number.NaN }]);
  });

  test("does not take a badly scaled pair for a singular one", () => {
    const [A, B] = [randomMatrix(5, 5, 1), randomMatrix(5, 5, 2)];
    const scaled = (X) => mapped(X, (x, i, j) => x * 1e20 ** i * 1e-30 ** j);
    expect(la.eig(scaled(A), scaled(B)).values).toEqual(la.eig(A, B).values.map(({ re, im }) => near(re, im, 10)));
  });
});

test("eigh of a definite pair agrees with eig, and its vectors are orthonormal under B", () => {
  const A = symmetrized(randomMatrix(30, 30));
  const B = mapped(symmetrized(randomMatrix(30, 30, 2)), (x, i, j) => (i === j ? x + 9 : x));
  const { values, vectors } = la.eigh(A, B);
  expect(la.eig(A, B, { vectors: false })).toEqual({ values: values.map((value) => near(value)) });
  expect(ratio(times(flip(vectors), times(B, vectors)), eye(30))).toBeLessThan(20);
  expect(ratio(times(A, vectors), scaleColumns(times(B, vectors), values))).toBeLessThan(20);
});

test("the smallest singular values of a graded bidiagonal matrix keep their digits", () => {
  const A = table(12, 12, (i, j) => (j === i || j === i + 1 ? 1e-9 ** ((7 * i + j) % 5) : 0));
  const { S } = la.svd(A, { vectors: false });
  expect(S.reduce((sum, value) => sum + Math.log(value), 0)).toBeCloseTo(la.logDet(A).log, 10);
});

describe("expm", () => {
  test.each([1e-9, 0.01, 0.2, 0.9, 2, 4, 100])("of a rotation by %d", (t) => {
    const [c, s] = [Math.cos(t), Math.sin(t)];
    expect(
      worstRelative(la.expm(la.scale(t, M("{0 -1} {1 0}"))), [
        [c, -s],
        [s, c],
      ]),
    ).toBeLessThan(1e-13);
  });

  test.each([2, 17, 40])("of a symmetric matrix of order %i follows from its eigenvalues", (n) => {
    const A = la.scale(3, symmetrized(randomMatrix(n, n)));
    const { values, vectors } = la.eigh(A);
    expect(ratio(la.expm(A), times(scaleColumns(vectors, values.map(Math.exp)), flip(vectors)))).toBeLessThan(20);
  });

  test("keeps every entry of a triangle with a huge corner, whichever way up", () => {
    const expected = [
      [Math.E, 1e200 * Math.sinh(1)],
      [0, 1 / Math.E],
    ];
    expect(worstRelative(la.expm(M("{1 1e200} {0 -1}")), expected)).toBeLessThan(1e-15);
    expect(worstRelative(la.expm(M("{1 0} {1e200 -1}")), flip(expected))).toBeLessThan(1e-15);
  });

  test("decays to zero, and refuses to overflow", () => {
    expect(la.expm(M("{-2e300 1e300} {1e300 -2e300}"))).toEqual(la.mkMatrix(2, 2));
    expect(() => la.expm(M("{1000 1} {1 0}"))).toThrow("expm: the result overflows");
  });
});

test("matrixPower takes any whole power", () => {
  const fibonacci = M("{1 1} {1 0}");
  expect(la.matrixPower(fibonacci, 70)[0][1]).toBe(190392490709135);
  expect([0, 1, -3].map((power) => la.matrixPower(fibonacci, power))).toEqual([eye(2), fibonacci, M("{-1 2} {2 -3}")]);
  expect(la.matrixPower(M("{0 1} {1 0}"), 2 ** 60)).toEqual(eye(2));
});
