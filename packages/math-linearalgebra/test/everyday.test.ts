import fc from "fast-check";
import { expect, test } from "vitest";
import { la } from "./library.ts";
import { flip, mapped, orthogonality, randomMatrix, ratio, times } from "./support.ts";

const M = la.fromTclList;
const A = M("{1 2 3} {4 5 6}");
const S = M("{1 -2} {3 4}");

test.each([
  ["trace", [S], 5],
  ["kronecker", [M("{1 -1}"), S], M("{1 -2 -1 2} {3 4 -3 -4}")],
  ["mulEntrywise", [S, S], M("{1 4} {9 16}")],
  [
    "divEntrywise",
    [
      [6, 1],
      [3, 4],
    ],
    [2, 0.25],
  ],
  ["chop", [[1e-11, -1e-9]], [0, -1e-9]],
  ["operatorNorm", [S, 1], 6],
  ["operatorNorm", [S, "inf"], 7],
  ["operatorNorm", [S, "fro"], expect.closeTo(Math.sqrt(30), 13)],
  ["operatorNorm", [M("{0 3} {-4 0} {0 0}")], 4],
  ["cond", [M("{1 0} {0 1e-30}")], expect.closeTo(1e30, -16)],
  ["cond", [la.mkOnes(2), "inf"], Infinity],
  ["submatrix", [A, [1, 0], { from: 1 }], M("{5 6} {2 3}")],
  ["submatrix", [A, { to: 0 }], M("{1 2 3}")],
  ["without", [A, [0], [1]], M("{4 6}")],
  ["withSubmatrix", [A, 1, 1, M("{0 9}")], M("{1 2 3} {4 0 9}")],
  ["getdiag", [A], [1, 5]],
  ["getdiag", [A, -1], [4]],
  ["concatHorizontal", [S, [7, 8], []], M("{1 -2 7} {3 4 8}")],
  ["concatVertical", [S, [7, 8]], M("{1 -2} {3 4} {7 8}")],
  ["fromBlocks", [[[S, M("{5} {6}")], [A]]], M("{1 -2 5} {3 4 6} {1 2 3} {4 5 6}")],
  ["blockDiagonal", [M("{1 2}"), M("{3} {4}")], M("{1 2 0} {0 0 3} {0 0 4}")],
  ["mkFromFunction", [2, 3, (i, j) => 3 * i + j + 1], A],
  [
    "mkToeplitz",
    [
      [1, 2],
      [9, 3, 4],
    ],
    M("{1 3 4} {2 1 3}"),
  ],
  ["mkToeplitz", [[1, 2]], M("{1 2} {2 1}")],
  [
    "mkHankel",
    [
      [1, 2],
      [9, 3, 4],
    ],
    M("{1 2 3} {2 3 4}"),
  ],
  ["mkHankel", [[1, 2]], M("{1 2} {2 0}")],
  ["mkVandermonde", [[0, 2], 3], M("{1 0 0} {1 2 4}")],
  [
    "mkCauchy",
    [
      [1, 2, 3],
      [0, 1, 2],
    ],
    la.mkHilbert(3),
  ],
  ["mkCompanion", [[6, 0, 2, 0]], M("{0 -3} {1 0}")],
  [
    "projection",
    [
      [3, 4],
      [0, -2],
    ],
    [0, 4],
  ],
  [
    "projection",
    [
      [3, 4],
      [0, 0],
    ],
    [0, 0],
  ],
  ["projection", [[1, 2, 3], M("{1e-30 0 2} {0 0 0} {0 5 0}")], [1, 0, 3].map((x) => expect.closeTo(x, 14))],
  ["rref", [M("{0 2 4 2} {0 1 2 3}")], M("{0 1 2 0} {0 0 0 1}")],
  ["rref", [M("{1 1} {1 1.001}"), { tolerance: 0.01 }], M("{1 1} {0 0}")],
  ["determineQR", [M("{0 -2} {3 0}")], [M("{0 -1} {1 0}"), M("{3 0} {0 2}")]],
  [
    "approxEqual",
    [
      [1, 0, Infinity],
      [1, 1e-13, Infinity],
    ],
    true,
  ],
  [
    "approxEqual",
    [
      [1, Infinity],
      [2, Infinity],
    ],
    false,
  ],
  ["approxEqual", [[1e-20], [2e-20]], false],
  ["approxEqual", [1e-20, 2e-20, { absolute: 1e-15 }], true],
  ["approxEqual", [[1, 2], [[1, 2]]], false],
  ["approxEqual", [Number.NaN, Number.NaN], false],
  ["diagonallyDominant", [M("{2 -2} {1 -3}")], true],
  ["diagonallyDominant", [M("{2 -2} {1 -3}"), { strict: true }], false],
  ["diagonallyDominant", [S], false],
  ["certainlyPositive", [la.mkHilbert(9)], true],
  ["certainlyPositive", [M("{1e200 0.5} {0.5 1e-200}")], true],
  ["certainlyPositive", [M("{2 1} {0 2}")], false],
])("%s, case %#", (name, args, expected) => {
  expect(la[name](...args)).toEqual(expected);
});

const integers = (m, n, seed) => mapped(randomMatrix(m, n, seed), (x) => Math.round(9 * x));

test("certainlyPositive is never fooled by a singular matrix, though Cholesky's method often is", () => {
  let fooled = 0;
  for (let seed = 0; seed < 200; seed++) {
    const half = integers(5, 4, seed);
    const singular = times(half, flip(half));
    expect(la.certainlyPositive(singular)).toBe(false);
    try {
      fooled += Math.sign(la.cholesky(singular).L[4][4]);
    } catch {}
  }
  expect(fooled).toBeGreaterThan(20);
});

test("rref and gramSchmidt find the rank through rounding errors", () => {
  fc.assert(
    fc.property(
      fc.integer({ min: 1, max: 6 }),
      fc.nat(5),
      fc.nat(5),
      fc.nat(1e6),
      (rank, moreRows, moreColumns, seed) => {
        const X = times(randomMatrix(rank + moreRows, rank, seed), randomMatrix(rank, rank + moreColumns, seed + 1));
        const R = la.rref(X).filter((row) => row.some((x) => x !== 0));
        expect(la.approxEqual(times(la.submatrix(X, {}, { to: rank - 1 }), R), X, { relative: 1e-9 })).toBe(true);
        expect(R).toHaveLength(rank);
        const Q = la.gramSchmidt(X);
        expect(Q[0]).toHaveLength(rank);
        expect(orthogonality(Q)).toBeLessThan(20);
        expect(ratio(times(Q, times(flip(Q), X)), X)).toBeLessThan(1e4);
      },
    ),
    { seed: 8, numRuns: 300 },
  );
});
