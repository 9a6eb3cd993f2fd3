import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { ANY_SHAPE, faultsOf, SQUARE } from "./laws.ts";
import { la } from "./library.ts";
import { KINDS, randomMatrix } from "./support.ts";

const LAWS = { ...ANY_SHAPE, ...SQUARE };
const around = (...sizes) => sizes.flatMap((size) => [size - 1, size, size + 1]);

/** The block sizes and thresholds that each algorithm meets. A reduction to Hessenberg or band form has fewer steps than rows. */
const EDGES = {
  lu: around(8, 32, 64, 96, 192),
  qr: around(16, 32, 48, 64, 96),
  "pivoted, full qr": around(16, 48, 64),
  svd: [...around(16, 24, 32, 49), 51, 97, 98, 99],
  determineSVD: around(16),
  cholesky: around(32, 64, 128),
  ldl: around(48, 96),
  eigh: [...around(16, 24, 32, 49), 97, 98],
  eigenvectorsSVD: around(16),
  hessenberg: around(18, 34, 49, 66),
  schur: [...around(33, 41, 64), 100],
  eig: around(33, 64),
  "eig of a pair": around(16, 48),
};

describe.each(Object.keys(LAWS))("%s", (name) => {
  test.each(Object.keys(KINDS))("keeps its promises on %s matrices", (kind) => {
    const length = fc.integer({ min: 1, max: 28 });
    fc.assert(
      fc.property(length, length, fc.nat(1e6), (m, n, seed) => {
        expect(faultsOf(LAWS[name](la, KINDS[kind](name in SQUARE ? n : m, n, seed)))).toEqual([]);
      }),
      { seed: 11, numRuns: 8 },
    );
  });

  test.each(EDGES[name])("keeps them at order %i", (n) => {
    // Each order sees a random matrix, and all kinds come round in turn.
    const kinds = ["graded", "clustered", "defective", "rank-deficient"];
    for (const kind of n < 70 ? ["random", ...kinds] : ["random", kinds[n % 4]]) {
      expect(faultsOf(LAWS[name](la, KINDS[kind](n, n, 5))), kind).toEqual([]);
    }
  });
});

test.each([
  [49, 150],
  [150, 49],
  [97, 110],
  [110, 97],
  [60, 40],
  [61, 40],
  [300, 3],
  [1, 300],
])("every shape is welcome: %i×%i", (m, n) => {
  for (const law of Object.values(ANY_SHAPE)) expect(faultsOf(law(la, randomMatrix(m, n)))).toEqual([]);
});

test("the laws notice a wrong factor", () => {
  const nudged = (A) => A.map((row) => row.map((x) => x * (1 + 1e-11)));
  const faulty = { qr: (A) => ({ ...la.qr(A), Q: nudged(la.qr(A).Q) }) };
  expect(faultsOf(ANY_SHAPE.qr(faulty, randomMatrix(9, 9))).map(([what]) => what)).toEqual([
    "residual",
    "orthogonality",
  ]);
});

test("empty matrices have empty factors", () => {
  expect(la.lu([])).toEqual({ L: [], U: [], permutation: [] });
  expect(la.qr([[], []])).toEqual({ Q: [[], []], R: [], permutation: [] });
  expect(la.qr([[], []], { full: true }).Q).toEqual(la.mkIdentity(2));
  expect(la.cholesky([])).toEqual({ L: [] });
  expect(la.ldl([])).toEqual({ L: [], D: [], permutation: [] });
  expect(la.svd([[], []])).toEqual({ U: [[], []], S: [], V: [] });
  for (const result of [la.eigh([]), la.eig([]), la.eig([], []), la.eigh([], [])])
    expect(result).toEqual({ values: [], vectors: [] });
  expect([la.schur([]), la.hessenberg([])]).toEqual([
    { Q: [], T: [] },
    { Q: [], H: [] },
  ]);
  for (const name of ["inverse", "pseudoInverse", "nullSpace", "columnSpace", "expm", "rref", "gramSchmidt"])
    expect(la[name]([]), name).toEqual([]);
  for (const name of ["solve", "leastSquares", "solveTriangular", "solveGaussBand"])
    expect(la[name]([], []), name).toEqual([]);
  expect([la.det([]), la.rank([]), la.cond([]), la.operatorNorm([]), la.trace([])]).toEqual([1, 0, 1, 0, 0]);
  for (const name of ["lu", "qr", "cholesky", "ldl", "svd", "eigh"]) {
    const { solve, inverse, det, rank, rcond } = la[name]([]);
    expect([solve([]), inverse(), det(), rank(), rcond()], name).toEqual([[], [], 1, 0, 1]);
  }
});
