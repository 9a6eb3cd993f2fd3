// Matrix functions, matrix equations, and the decompositions of a pair.
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { adjoint, COMPLEX_KINDS, randomComplex, realForm } from "./complex-support.ts";
import { faultsOf } from "./laws.ts";
import { la } from "./library.ts";
import {
  disguised,
  eye,
  flip,
  KINDS,
  mapped,
  orthogonality,
  RUNS,
  randomMatrix,
  ratio,
  size,
  table,
  times,
} from "./support.ts";

const product = (...factors) => factors.map(realForm).reduce(times);
const isReal = (A) => A.flat().every((x) => typeof x === "number");
const shifted = (A, shift) => la.axpy(shift, eye(A.length), A);
const expectNear = (A, B, relative = 1e-10) =>
  expect(la.normMatrix(la.sub(A, B))).toBeLessThanOrEqual(relative * la.normMatrix(B));
const length = fc.integer({ min: 1, max: 20 });
const forAll = (numRuns, law) =>
  fc.assert(
    fc.property(length, length, length, fc.nat(1e6), (...drawn) => void law(...drawn)),
    { seed: 16, numRuns: numRuns * RUNS, endOnFailure: true },
  );

describe.each([
  ["real", (n, seed) => randomMatrix(n, n, seed)],
  ["complex", (n, seed) => randomComplex(n, n, seed)],
  ["defective", (n, seed) => KINDS.defective(n, n, seed)],
  ["huge", (n, seed) => KINDS.huge(n, n, seed)],
  ["tiny", (n, seed) => KINDS.tiny(n, n, seed)],
  ["orthogonal", (n, seed) => la.qr(randomMatrix(n, n, seed)).Q],
])("of a %s matrix", (_, make) => {
  test("roots, logarithms and powers undo their opposites, and are the principal ones", () =>
    forAll(12, (n, _, __, seed) => {
      const A = make(n, seed);
      const [root, logarithm, third] = [la.sqrtm(A), la.logm(A), la.matrixPower(A, 1 / 3)];
      expectNear(la.matmul(root, root), A);
      expectNear(la.expm(logarithm), A);
      expectNear(la.matmul(third, third, third), A);
      expectNear(la.matmul(la.matrixPower(A, -0.25), la.matrixPower(A, 1.25)), A, 1e-9);
      for (const { re, im } of la.eig(root).values) expect(re).toBeGreaterThan(-1e-8 * Math.abs(im));
      for (const { im } of la.eig(logarithm).values) expect(Math.abs(im)).toBeLessThan(Math.PI + 1e-8);
      const staysReal = isReal(A) && !la.eig(A).values.some(({ re, im }) => re < 0 && im === 0);
      expect([root, logarithm, third].map(isReal)).toEqual([staysReal, staysReal, staysReal]);
    }));

  test("Sylvester's and Lyapunov's equations are solved", () =>
    forAll(12, (m, n, _, seed) => {
      const stable = (M) => shifted(M, -0.1 * la.normMatrix(M) - la.eig(M).values[0].re);
      const [A, B, C, Q] = [stable(make(m, seed)), stable(make(n, seed + 2)), randomMatrix(m, n), randomMatrix(m, m)];
      const [X, Y] = [la.sylvester(A, B, C), la.lyapunov(A, Q)];
      expectNear(la.add(la.matmul(A, X), la.matmul(X, B)), C);
      expectNear(la.add(la.matmul(A, Y), la.matmul(Y, la.conjugateTranspose(A))), la.scale(-1, Q));
      expect([isReal(X), isReal(Y)]).toEqual([isReal(A), isReal(A)]);
    }));
});

test("a singular matrix has a real root if it has a principal one", () =>
  forAll(15, (n, rank, _, seed) => {
    const X = randomMatrix(n, rank, seed);
    const covariance = times(X, flip(X));
    const lopsided = times(covariance, la.mkDiagonal(X.map((_, i) => i + 1)));
    for (const A of [covariance, lopsided, table(n, n, () => 0)]) {
      const root = la.sqrtm(A);
      expect(isReal(root)).toBe(true);
      expectNear(times(root, root), A);
    }
  }));

test("half a turn has a logarithm and a root", () => {
  const A = disguised(la.mkDiagonal([-1, -1, 2]).with(0, [-1, 0, 1]), 3);
  expectNear(la.expm(la.logm(A)), A);
  expectNear(la.matrixPower(la.sqrtm(A), 2), A);
});

test.each([
  [
    "sqrtm",
    [
      [
        [0, 1],
        [0, 0],
      ],
    ],
    "no-solution",
  ],
  [
    "sqrtm",
    [
      disguised(
        [
          [0, 1, 0],
          [0, 0, 1],
          [0, 0, 0],
        ],
        1,
      ),
    ],
    "no-solution",
  ],
  [
    "logm",
    [
      [
        [1, 2],
        [2, 4],
      ],
    ],
    "singular",
  ],
  [
    "logm",
    [
      [
        [1, 2, 3],
        [4, 5, 6],
        [7, 8, 9],
      ],
    ],
    "singular",
  ],
  [
    "matrixPower",
    [
      [
        [1, 2],
        [3, 6],
      ],
      -0.5,
    ],
    "singular",
  ],
  ["matrixPower", [[[2]], Number.NaN], "range"],
  ["matrixPower", [[[1e300]], 1.5], "not-finite"],
  [
    "sylvester",
    [
      [
        [1, 2],
        [3, 4],
      ],
      [
        [-1, -3],
        [-2, -4],
      ],
      eye(2),
    ],
    "singular",
  ],
  ["sylvester", [eye(2), eye(3), eye(2)], "shape"],
  [
    "lyapunov",
    [
      [
        [0, 1],
        [-1, 0],
      ],
      eye(2),
    ],
    "singular",
  ],
  ["gsvd", [eye(2), eye(3)], "shape"],
  ["schur", [eye(2), eye(3)], "shape"],
])("%s refuses what has no answer, case %#", (name, args, code) => {
  expect(() => la[name](...args)).toThrow(expect.objectContaining({ functionName: name, code }));
});

test.each(Object.keys(KINDS))("the generalized Schur form of %s matrices stays real", (kind) =>
  forAll(4, (n, _, __, seed) => {
    const [special, other] = [KINDS[kind](n, n, seed), randomMatrix(n, n, 99)];
    for (const [A, B] of [
      [special, other],
      [other, special],
      [special, flip(special)],
    ]) {
      const { Q, Z, S, T } = la.schur(A, B);
      const isBlock = (j) =>
        !S[j][j - 1] && la.eig(...[S, T].map((M) => la.submatrix(M, [j, j + 1], [j, j + 1]))).values[0].im !== 0;
      const findings = {
        first: ratio(times(times(Q, S), flip(Z)), A),
        second: ratio(times(times(Q, T), flip(Z)), B),
        orthogonality: Math.max(orthogonality(Q), orthogonality(Z)),
        triangular: T.every((row, i) => row[i] >= 0 && row.every((x, j) => j >= i || x === 0)),
        blocks: S.every((row, i) =>
          row.every(
            (x, j) => j >= i || x === 0 || (i === j + 1 && (A === special && B !== other ? !S[j][j - 1] : isBlock(j))),
          ),
        ),
      };
      expect(faultsOf(findings)).toEqual([]);
    }
  }),
);

describe.each([
  ...["random", "rank-deficient", "ill-conditioned", "graded", "sparse", "zero", "huge"].map((kind) => [
    kind,
    KINDS[kind],
  ]),
  ["complex", COMPLEX_KINDS.random],
])("the generalized SVD with a %s matrix", (_, make) => {
  test("rebuilds both from cosines and sines", () =>
    forAll(8, (m, p, n, seed) => {
      const [special, other] = [make(m, n, seed), randomMatrix(p, n, seed + 5)];
      for (const [A, B] of [
        [special, other],
        [other, special],
      ]) {
        const { U, V, X, C, S } = la.gsvd(A, B);
        const cosines = flip(C).map((column) => Math.hypot(...column));
        const findings = {
          first: ratio(product(U, C, adjoint(X)), realForm(A)),
          second: ratio(product(V, S, adjoint(X)), realForm(B)),
          unitary: Math.max(orthogonality(realForm(U)), orthogonality(realForm(V))),
          circle: orthogonality([...C, ...S]),
          ordered: cosines.every((x, j) => j === 0 || x <= cosines[j - 1] + 1e-12),
          diagonal: size(mapped(C, (x, i, j) => (i === j ? Math.min(0, x) : x))) === 0,
        };
        expect(faultsOf(findings)).toEqual([]);
      }
    }));
});

test("p-norms follow their formula, and never overflow on the way", () => {
  const x = randomMatrix(1, 30)[0];
  for (const p of [1, 1.5, 2, 3, 7.5]) {
    const right = x.reduce((sum, entry) => sum + Math.abs(entry) ** p, 0) ** (1 / p);
    for (const unit of [1, 1e300, 1e-300]) expect(la.norm(la.scale(unit, x), p) / unit).toBeCloseTo(right, 12);
    expect(la.normMatrix(la.fromFlat(x, 5, 6), p)).toBeCloseTo(right, 12);
  }
  expect([la.norm(x, 1e20), la.norm([], 3), la.norm([0], 3), la.norm([1, Infinity], 3)]).toEqual([
    la.norm_max(x),
    0,
    0,
    Infinity,
  ]);
});
