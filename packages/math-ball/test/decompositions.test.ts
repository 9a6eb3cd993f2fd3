import { describe, expect, test } from "vitest";
import {
  ComplexBalls,
  ComplexFloats,
  matrices,
  NotPositiveDefiniteError,
  QQ,
  QQbar,
  RealBalls,
  RealFloats,
  UndecidedError,
  ZZ,
} from "../src/index.ts";
import { gp, hasGp, hasMpmath, mpmath, seed } from "./support.ts";

const C = matrices(ComplexBalls(200));
const isNear = (A, B) => C.contains(C.addError(B, "1e-24"), C.from(A));
const product = (...factors) => factors.reduce((A, B) => C.mul(A, B));
const adjoint = C.conjugateTranspose;
const isOrthonormal = (Q) => isNear(product(adjoint(Q), Q), C.identity(Q[0].length));
const integers = (rows, columns, salt, bits = 2) =>
  matrices(ZZ).random(rows, columns, { seed: 100 * seed + salt, bits });
const gaussian = (rows, columns, salt) =>
  matrices(QQbar).addScaled(integers(rows, columns, salt), integers(rows, columns, salt + 50), "i");
const thirds = (A) => matrices(QQbar).divide(A, 3);

describe.each([
  [QQbar, integers, 3],
  [QQbar, gaussian, 2],
  [RealBalls(160), (...size) => thirds(integers(...size, 8)), 5],
  [ComplexBalls(160), (...size) => thirds(gaussian(...size)), 4],
  [RealFloats(160), (...size) => integers(...size, 8), 4],
  [ComplexFloats(160), gaussian, 3],
])("over %s (%#)", (ring, random, n) => {
  const M = matrices(ring);
  const E = matrices(QQbar);
  const A = random(n, n, 1);
  const H = E.add(A, E.conjugateTranspose(A));
  const B = E.addScalar(E.mul(A, E.conjugateTranspose(A)), 1);
  const shapes = [
    random(n + 1, n, 2),
    random(n - 1, n, 3),
    [
      [1, 2],
      [2, 4],
      [3, 6],
    ],
    [
      [0, 0],
      [0, 0],
    ],
  ];

  test.each([false, true])("QR and the SVD rebuild the matrix, with full = %s", (full) => {
    for (const X of shapes) {
      const { Q, R } = M.qr(X, { full });
      expect([isOrthonormal(Q), M.isUpperTriangular(R), isNear(product(Q, R), X)]).toEqual([true, true, true]);
      const { U, S, V } = M.svd(X, { full });
      const D = C.generate(U[0].length, V[0].length, (i, j) => (i === j ? S[i] : 0));
      expect([isOrthonormal(U), isOrthonormal(V), isNear(product(U, D, adjoint(V)), X)]).toEqual([true, true, true]);
      expect(isNear([M.singularValues(X), S.map(() => M.norm(X, 2))], [S, S.map(() => S[0])])).toBe(true);
    }
  });

  test("the pseudoinverse and the verbs of a decomposition are the exact ones", () => {
    for (const X of shapes) {
      const b = X.map((_, i) => i + 1);
      expect(isNear(M.pseudoInverse(X), E.pseudoInverse(X))).toBe(true);
      for (const x of [M.leastSquares(X, b), M.qr(X).solve(b), M.svd(X).solve(b)])
        expect(isNear(x, E.leastSquares(X, b))).toBe(true);
      expect(M.qr(X).rank()).toBe(E.rank(X));
    }
    expect(isNear(M.qr(B).inverse(), E.inverse(B))).toBe(true);
    expect(isNear([M.svd(B).det(), M.cholesky(B).det()], [E.det(B), E.det(B)])).toBe(true);
  });

  test("Cholesky, Hessenberg and Schur rebuild the matrix", () => {
    const { L } = M.cholesky(B);
    expect(isNear(product(L, adjoint(L)), B)).toBe(true);
    expect(() =>
      M.cholesky([
        [1, 2],
        [2, 1],
      ]),
    ).toThrow(NotPositiveDefiniteError);
    const { Q, H: F } = M.hessenberg(A);
    expect([isOrthonormal(Q), M.isUpperTriangular(F.slice(1)), isNear(product(Q, F, adjoint(Q)), A)]).toEqual([
      true,
      true,
      true,
    ]);
    for (const X of [
      ring === QQbar ? random(2, 2, 4) : A,
      [
        [3, 1],
        [-1, 1],
      ],
      [
        [0, 1, 0],
        [0, 0, 1],
        [2, 0, 0],
      ],
    ]) {
      const { Q: Z, T } = M.schur(X);
      expect([isOrthonormal(Z), C.isUpperTriangular(T), isNear(product(Z, T, adjoint(Z)), X)]).toEqual([
        true,
        true,
        true,
      ]);
    }
  });

  test("eigenvectors are eigenvectors, of one matrix and of a pair", () => {
    for (const second of [undefined, B]) {
      const weight = second ?? C.identity(n);
      const { values, vectors } = M.eigh(H, second);
      expect(isNear(product(H, vectors), product(weight, vectors, C.diagonal(values)))).toBe(true);
      expect(isNear(product(adjoint(vectors), weight, vectors), C.identity(n))).toBe(true);
      const spaces = second ? M.eigenvectors(A, second) : M.eigenvectors(A, { orthonormal: true });
      expect(spaces.reduce((sum, { multiplicity }) => sum + multiplicity, 0)).toBe(n);
      for (const {
        value,
        vectors: [v],
      } of spaces)
        expect(isNear(product(A, v), C.scale(product(weight, v), value))).toBe(true);
    }
    expect(
      isOrthonormal(
        M.eigh([
          [2, 1, 1],
          [1, 2, 1],
          [1, 1, 2],
        ]).vectors,
      ),
    ).toBe(true);
    const finite = M.eigenvalues(
      [
        [1, 2],
        [3, 4],
      ],
      [
        [1, 0],
        [0, 0],
      ],
    );
    expect(
      isNear(
        finite.map(({ value }) => value),
        ["-1/2"],
      ),
    ).toBe(true);
  });

  test("vectors have lengths", () => {
    expect(
      isNear(
        [
          M.norm([3, -4]),
          M.norm([3, -4], 1),
          M.norm([3, -4], "inf"),
          M.norm(
            [
              [1, 1],
              [1, 1],
            ],
            "fro",
          ),
        ],
        [5, 7, 4, 2],
      ),
    ).toBe(true);
    expect(isOrthonormal(C.transpose(M.normalize(A[0])))).toBe(true);
    expect(isNear([M.dot(A[1], M.sub(A[0], M.projection(A[0], A[1])))], [0])).toBe(true);
  });
});

describe("over QQbar, with entries or eigenvalues of high degree", () => {
  const M = matrices(QQbar);
  const rows = (text) => text.split(";").map((row) => row.trim().split(" "));
  const unstructured = rows("2 -1 4 1; 3 5 1 0; -2 7 3 2; 1 1 -3 6");

  test.each(["2 -1 4; 3 5 1; -2 7 3", "0 1 0 0; 0 0 1 0; 0 0 0 1; 2 0 0 0", "1 2 1 1; 3 4 0 1; 0 0 1 -2; 0 0 5 2"])(
    "the Schur form rebuilds %s",
    (text) => {
      const { Q, T } = M.schur(rows(text));
      expect([isOrthonormal(Q), isNear(product(Q, T, adjoint(Q)), rows(text))]).toEqual([true, true]);
    },
  );

  test("a Schur form in too large a field is refused, with where to go", () => {
    expect(() => M.schur(unstructured)).toThrow(/past the limit of 16.*ComplexBalls/);
  });

  test("complex eigenvectors are made unit vectors, and keep their direction", () => {
    const plain = M.eigenvectors(unstructured);
    for (const [k, { vectors }] of M.eigenvectors(unstructured, { orthonormal: true }).entries()) {
      expect(isNear([vectors[0]], [C.normalize(plain[k].vectors[0])])).toBe(true);
    }
  });

  test("unit eigenvectors of degree 14 have the right signs", () => {
    const H = M.generate(7, 7, (i, j) => (i * j * (i + j) + i + j) % 11);
    const { values, vectors } = M.eigh(H);
    expect(vectors[0][0].degree).toBe(14);
    expect([isOrthonormal(vectors), isNear(product(vectors, C.diagonal(values), adjoint(vectors)), H)]).toEqual([
      true,
      true,
    ]);
  });

  test("QR takes a mixture of radicals", () => {
    const A = rows("sqrt(2) i 1; 1 sqrt(3) 2; 1+i 0 sqrt(5)");
    const { Q, R } = M.qr(A);
    expect([isOrthonormal(Q), isNear(product(Q, R), A)]).toEqual([true, true]);
  });

  test("the SVD of order 3 multiplies back exactly", () => {
    const A = rows("2 -1 4; 3 5 1; -2 7 3");
    const { U, S, V } = M.svd(A);
    expect(M.toStrings(M.mul(M.mul(U, M.diagonal(S)), M.transpose(V)))).toEqual(A);
  });

  test("the eigenvectors of large entries have a determinant, in their common field", () => {
    const { P } = M.diagonalize(rows("2001 -1 4000 1; 3 5007 1 0; -2000 7 3 2555; 1 1999 -3 6"));
    expect(C.ring.overlaps(M.det(P), C.det(P))).toBe(true);
  });

  test("the index from Array.from is not taken for a second matrix or for options", () => {
    const list = [rows("2 1; 1 2")];
    expect(Array.from(list, M.eigenvalues)).toEqual([M.eigenvalues(list[0])]);
    expect(Array.from(list, M.eigenvectors)).toEqual([M.eigenvectors(list[0])]);
  });
});

describe("balls", () => {
  const M = matrices(RealBalls(200));

  test.skipIf(!hasMpmath)("hold mpmath's singular values and symmetric eigenvalues, tightly", () => {
    const A = integers(12, 12, 7, 10);
    const setup = `A = matrix([[${A.join("],[")}]]) / 7`;
    const print = (values) => `print(*[nstr(x, 90) for x in sorted(${values}, reverse=True)])`;
    const answers = mpmath(100, [
      setup,
      print("svd_r(A, compute_uv=False)"),
      print("eigsy(A + A.T, eigvals_only=True)"),
    ]);
    const exact = matrices(QQ).divide(A, 7);
    const ours = [M.singularValues(exact), M.eigh(matrices(QQ).add(exact, matrices(QQ).transpose(exact))).values];
    expect(
      M.contains(
        ours,
        answers.map((line) => line.split(" ")),
      ),
    ).toBe(true);
    expect(M.accuracy(ours)).toBeGreaterThan(190);
  });

  test.skipIf(!hasGp).each([2, 7, 20])("hold each of gp's eigenvalues once, at order %i", (n) => {
    const A = integers(n, n, n, 10);
    const ours = M.eigenvalues(A).map(({ value }) => value);
    const roots = gp(["default(realprecision, 100)", `foreach(polroots(charpoly([${A.join(";")}])), z, print(z))`]);
    const holders = roots.map(
      (root) =>
        ours.filter((ball) => C.ring.overlaps(ball, `${root.replace(/ E/g, "e").replace("I", "i")} +/- 1e-80`)).length,
    );
    expect(holders).toEqual(new Array(n).fill(1));
    expect(C.accuracy(ours)).toBeGreaterThan(190);
  });

  test("hold the eigenvalues of every matrix in them", () => {
    const A = integers(4, 4, 9, 6);
    const balls = M.eigenvalues(M.addError(A, "1e-6")).map(({ value }) => value);
    for (let salt = 0; salt < 5; salt++) {
      const corner = matrices(QQ).addScaled(A, integers(4, 4, salt, 1), "1e-6");
      expect(
        C.contains(
          balls,
          matrices(QQbar)
            .eigenvalues(corner)
            .map(({ value }) => value),
        ),
      ).toBe(true);
    }
  });

  test("leave a multiple eigenvalue or a deficient rank undecided, unless they are exact", () => {
    const [jordan, deficient] = [
      [
        [1, 1],
        [0, 1],
      ],
      [
        [1, 2],
        [2, 4],
      ],
    ];
    expect(() => M.eigenvalues(M.addError(jordan, "1e-40"))).toThrow(UndecidedError);
    expect(() => M.rank(M.addError(deficient, "1e-40"))).toThrow(UndecidedError);
    expect([M.eigenvalues(jordan)[0].multiplicity, M.rank(deficient)]).toEqual([2, 1]);
  });
});

test("floats keep the digits of a small result from entries in mixed units", () => {
  const F = matrices(RealFloats(53));
  const [, small] = F.toDoubles(
    F.singularValues([
      [1e100, 1],
      [1, 3e-100],
    ]),
  );
  expect(small / 2e-100).toBeCloseTo(1, 14);
});

test("balls settle the multiple eigenvalues of a large exact matrix", () => {
  const M = matrices(RealBalls(53));
  const cycle = M.generate(16, 16, (i, j) => Number([1, 15].includes(Math.abs(i - j))));
  const { values, vectors } = M.eigh(cycle);
  expect(M.contains(values.slice(0, 3), [2, "2*cos(pi/8)", "2*cos(pi/8)"])).toBe(true);
  expect(M.contains(M.mul(M.transpose(vectors), vectors), M.identity(16))).toBe(true);
  expect(() => M.svd(null)).toThrow("must be an array of rows");
});
