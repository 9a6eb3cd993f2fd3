// Pivot growth, graded matrices, integers and repeated eigenvalues.
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { turned } from "./complex-support.ts";
import { la } from "./library.ts";
import { distance, eye, flip, generator, mapped, RUNS, randomMatrix, symmetrized, table, times } from "./support.ts";

const forAll = (most, numRuns, law) =>
  fc.assert(
    fc.property(fc.integer({ min: 1, max: most }), fc.nat(1e6), (n, seed) => void law(n, generator(seed), seed)),
    { seed: 15, numRuns: numRuns * RUNS, endOnFailure: true },
  );

describe.each([12, 40, 90])("where partial pivoting doubles the entries %i times", (n) => {
  const random = generator(n);
  const A = table(n, n, (i, j) => (j === n - 1 ? 1 + random() / 2 : i === j ? 1 : i > j ? -0.95 : 0));
  // With the last column first, nothing grows.
  const reordered = A.map((row) => [row[n - 1], ...row.slice(0, -1)]);
  const right = la.det(reordered) * (-1) ** (n - 1);

  test.each([
    ["real", A],
    ["complex", turned(A)],
  ])("%s results keep their digits", (_, M) => {
    const factored = ["lu", "qr", "svd"].map((name) => la[name](M));
    const { sign, log } = la.logDet(M);
    for (const value of [la.det(M), la.scale(Math.exp(log), sign), ...factored.map((D) => D.det())])
      expect(la.approxEqual(value, right, { relative: 1e-11 })).toBe(true);
    const x = table(n, 1, random);
    const b = la.matmul(M, x);
    const byEchelon = la.submatrix(la.rref(la.concatHorizontal(M, b)), {}, [n]);
    for (const found of [
      la.solve(M, b),
      byEchelon,
      ...factored.flatMap((D) => [D.solve(b), la.matmul(D.inverse(), b)]),
    ])
      expect(la.approxEqual(found, x, { absolute: 1e-11 })).toBe(true);
    expect(factored[0].rcond() * la.cond(M, 1)).toBeLessThan(3);
    expect(factored[0].rcond() * la.cond(M, 1)).toBeGreaterThan(0.99);
  });
});

describe("graded matrices", () => {
  const unitsOf = (n, random, orders) => table(1, n, () => 10 ** (orders * random()))[0];
  const dominant = (A) => mapped(A, (x, i, j) => (i === j ? x + Math.sign(x) * A.length : x));
  /** No small value can be wrong if the product of all is right, and the least is the inverse's largest. */
  function expectAccurate(values, M) {
    const logs = values.map((value) => Math.log(Math.abs(value)));
    expect(logs.reduce((sum, log) => sum + log)).toBeCloseTo(la.logDet(M).log, 8);
    expect(Math.min(...logs)).toBeCloseTo(-Math.log(la.operatorNorm(la.inverse(M))), 9);
  }

  test("keep their small singular values, at any order", () =>
    forAll(40, 20, (n, random, seed) => {
      const [rows, columns] = [unitsOf(n, random, seed % 3 ? 8 : 0), unitsOf(n, random, seed % 3 === 1 ? 0 : 8)];
      const M = mapped(
        seed % 3 === 2 ? symmetrized(dominant(table(n, n, random))) : dominant(table(n, n, random)),
        (x, i, j) => x * (seed % 3 === 2 ? columns : rows)[i] * columns[j],
      );
      for (const Z of [M, turned(M)])
        for (const S of [la.svd(Z).S, la.svd(Z, { vectors: false }).S, la.determineSVD(Z)[1]]) expectAccurate(S, M);
    }));

  test("keep their small eigenvalues without symmetry, in any order of the variables", () =>
    forAll(40, 20, (n, random, seed) => {
      const units = unitsOf(n, random, 4);
      const M = mapped(dominant(table(n, n, random)), (x, i, j) => x * units[i] * units[seed % 2 ? i : j]);
      for (const Z of [M, turned(M)]) {
        const logs = la.eig(Z).values.map((value) => Math.log(la.norm([value])));
        expect(logs.reduce((sum, log) => sum + log)).toBeCloseTo(la.logDet(M).log, 8);
      }
    }));

  test("keep their small eigenvalues in a tridiagonal or Hessenberg matrix that is graded upwards", () =>
    forAll(7, 20, (n, random, seed) => {
      const width = seed % 2 ? 1 : n;
      const M = mapped(dominant(table(n, n, random)), (x, i, j) =>
        i > j + 1 || j > i + width ? 0 : x * 1e5 ** (i + j),
      );
      const logs = la.eig(M).values.map((value) => Math.log(la.norm([value])));
      expect(logs.reduce((sum, log) => sum + log)).toBeCloseTo(la.logDet(M).log, 8);
    }));

  test("keep the small roots of a polynomial", () => {
    const roots = [9, 8, 7, 6, 5, 4, 3, 2, 1, 1e-12];
    let coefficients = [1];
    for (const root of roots) coefficients = la.axpy(-root, [...coefficients, 0], [0, ...coefficients]);
    for (const [k, { re }] of la.eig(la.mkCompanion(coefficients)).values.entries())
      expect(re / roots[k]).toBeCloseTo(1, 8);
  });

  test("keep their small eigenvalues, definite or not", () =>
    forAll(40, 20, (n, random, seed) => {
      const units = unitsOf(n, random, 8);
      const S = mapped(dominant(symmetrized(table(n, n, random))), (x, i, j) =>
        i === j && seed % 2 ? Math.abs(x) : x,
      );
      const M = mapped(S, (x, i, j) => x * (units[i] * units[j]));
      for (const Z of [M, turned(M)]) {
        const all = [
          la.eigh(Z).values,
          la.eigh(Z, { vectors: false }).values,
          la.eigenvectorsSVD(Z)[1],
          la.eigh(Z, eye(n)).values,
        ];
        for (const values of [...all, la.realPart(la.eig(Z).values)]) {
          expectAccurate(values, M);
          expect(values.filter((value) => value > 0).length).toBe(S.filter((row, i) => row[i] > 0).length);
        }
      }
    }));
});

test("repeated eigenvalues get independent vectors", () =>
  forAll(5, 40, (n, random, seed) => {
    const B = table(n, n, (i, j) => (i === j ? i : random() * 10 ** (-6 * Math.abs(random()) * (seed % 2))));
    const copies = [la.blockDiagonal(B, B), la.kronecker(B, eye(3))];
    const P = mapped(table(2 * n, 2 * n, random), (x, i, j) => (i === j ? x + 3 : x));
    for (const A of [...copies, ...copies.map((M) => turned(M)), times(times(P, copies[0]), la.inverse(P))]) {
      const limit = 1e4 * la.cond(la.eig(B).vectors);
      expect(la.cond(la.eig(A).vectors)).toBeLessThan(limit);
      expect(la.cond(la.eig(A, eye(A.length)).vectors)).toBeLessThan(limit);
    }
  }));

describe("integers", () => {
  const unitLower = (n, random) => table(n, n, (i, j) => (i > j ? Math.round(1.4 * random()) : Number(i === j)));

  test("get their exact determinant, however ill-conditioned", () =>
    forAll(45, 30, (n, random, seed) => {
      const [L, value] = [unitLower(n, random), (seed % 7) - 3];
      const D = mapped(eye(n), (x, i) => (i === n >> 1 ? value * x : x));
      const [A, S] = [times(times(L, D), flip(unitLower(n, random))), times(times(L, D), flip(L))];
      const found = [
        la.det(A),
        ...["lu", "qr", "svd"].map((name) => la[name](A).det()),
        la.ldl(S).det(),
        la.eigh(S).det(),
      ];
      if (value > 0 && n < 12) found.push(la.cholesky(S).det());
      expect(found).toEqual(found.map(() => value));
      expect(la.logDet(A).sign).toBe(Math.sign(value));
      expect(la.det(A.with(0, la.scale({ re: 2, im: 1 }, A[0])))).toEqual({ re: 2 * value, im: value });
    }));

  test("count the spanning trees of a wheel, whose last digits elimination alone would miss", () => {
    const lucas = [2n, 1n];
    for (let k = 2; k <= 76; k++) lucas.push(lucas[k - 1] + lucas[k - 2]);
    for (let n = 3; n <= 38; n++) {
      const rim = table(n, n, (i, j) => (i === j ? 3 : [1, n - 1].includes(Math.abs(i - j)) ? -1 : 0));
      expect(la.det(rim)).toBe(Number(lucas[2 * n] - 2n));
    }
  });

  test("cancel exactly where their products are beyond 2⁵³", () => {
    const big = 2 ** 40;
    expect(
      la.det([
        [big + 1, big],
        [big, big - 1],
      ]),
    ).toBe(-1);
  });
});

describe("what one function returns, the others take", () => {
  const kernel = (n, width) => table(n, n, (i, j) => Math.exp(-((i - j) ** 2) / width));
  const expectInverse = (A, X) =>
    expect(la.normMatrix(la.sub(la.matmul(A, X), eye(A.length)), "max")).toBeLessThan(1e-14 * la.cond(A));

  test.each([
    [4, 12],
    [10, 12],
    [18, 12],
    [70, 6],
  ])("functions of a symmetric matrix of order %i are symmetric", (n, width) => {
    for (const K of [kernel(n, width), turned(kernel(n, width))]) {
      const inverses = ["lu", "qr", "cholesky", "ldl", "svd", "eigh"].map((name) => la[name](K).inverse());
      const powers = [-1, 3, 0.3].map((power) => la.matrixPower(K, power));
      const others = [la.inverse, la.pseudoInverse, la.expm, la.sqrtm, la.logm].map((f) => f(K));
      for (const X of [...inverses, ...powers, ...others, la.lyapunov(K, eye(n))])
        expect(X).toEqual(la.conjugateTranspose(X));
      for (const X of [...inverses, ...others.slice(0, 2)]) expectInverse(K, X);
      la.cholesky(la.inverse(K));
    }
    const lossy = mapped(kernel(n, width), (x, i, j) => ({ re: x * Math.cos(i + j), im: x * Math.sin(i + j) }));
    expect(la.inverse(lossy)).toEqual(la.transpose(la.inverse(lossy)));
    expectInverse(lossy, la.inverse(lossy));
  });

  test("a congruence is symmetric enough, even where it cancels", () =>
    forAll(6, 100, (n, random, seed) => {
      const X = table(n + 1 + (seed % 2), n, random);
      const S = times(X, flip(X));
      const { vectors, values } = la.eigh(S);
      expect(distance([la.eigh(times(times(flip(vectors), S), vectors)).values], [values])).toBeLessThan(1e-11);
    }));

  test("the result of eig rebuilds its matrix", () => {
    const A = randomMatrix(7, 7);
    const { values, vectors } = la.eig(A);
    expect(la.approxEqual(la.matmul(vectors, la.mkDiagonal(values), la.inverse(vectors)), A)).toBe(true);
  });
});

test("largesteigen has one sign, whichever method finds the vector", () =>
  forAll(6, 20, (n, random) => {
    const P = mapped(table(n, n, random), (x, i, j) => (i === j ? x + 2 : 2 * x));
    const A = times(times(P, la.mkDiagonal(P.map((_, k) => 0.8 ** k))), la.inverse(P));
    expect(distance([la.largesteigen(A)[1]], [la.largesteigen(A, 1e-12, 1000)[1]])).toBeLessThan(1e-2);
  }));
