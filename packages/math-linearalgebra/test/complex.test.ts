import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  adjoint,
  COMPLEX_KINDS,
  column,
  diagonal,
  hermitianPart,
  im,
  modulus,
  randomComplex,
  re,
  realForm,
} from "./complex-support.ts";
import { faultsOf } from "./laws.ts";
import { la } from "./library.ts";
import { distance, eye, mapped, orthogonality, RUNS, randomMatrix, ratio, size, table, times } from "./support.ts";

const product = (...factors) => factors.map(realForm).reduce(times);
const rebuilds = (A, ...factors) => ratio(product(...factors), realForm(A));
const unitarity = (...bases) => Math.max(...bases.map((Q) => orthogonality(realForm(Q))));
const isZeroWhere = (A, where) => A.every((row, i) => row.every((z, j) => !where(i, j) || modulus(z) === 0));
const isUpper = (A) => isZeroWhere(A, (i, j) => i > j);
const hasPositiveDiagonal = (A) => A.every((row, i) => i >= row.length || (row[i].im === 0 && row[i].re >= 0));
const descends = (values) => values.every((x, i) => typeof x === "number" && (i === 0 || x <= values[i - 1]));
const norm = (A) => size(realForm(A));
const shifted = (S, shift) => mapped(S, (z, i, j) => (i === j ? { re: z.re + shift, im: 0 } : z));

function qrLaw(A, options) {
  const { Q, R, permutation } = la.qr(A, options);
  const permuted = mapped(A, (_, i, j) => A[i][permutation[j]]);
  return { residual: rebuilds(permuted, Q, R), unitary: unitarity(Q), form: isUpper(R) && hasPositiveDiagonal(R) };
}

const ANY_SHAPE = {
  lu(A) {
    const { L, U, permutation } = la.lu(A);
    const permuted = permutation.map((i) => A[i]);
    return { residual: rebuilds(permuted, L, U), form: isUpper(U) && isUpper(adjoint(L)) };
  },
  qr: (A) => qrLaw(A),
  "pivoted, full qr": (A) => qrLaw(A, { pivoting: true, full: true }),
  svd(A) {
    const { U, S, V } = la.svd(A);
    const full = la.svd(A, { full: true });
    return {
      residual: rebuilds(A, U, diagonal(S), adjoint(V)),
      unitary: unitarity(U, V, full.U, full.V),
      ordered: descends([...S, 0]),
      valuesAlone: ratio([la.svd(A, { vectors: false }).S], [S]),
    };
  },
};

const SQUARE = {
  cholesky(A) {
    const S = shifted(hermitianPart(A), 1.01 * norm(hermitianPart(A)) || 1);
    const { L } = la.cholesky(S);
    return { residual: rebuilds(S, L, adjoint(L)), form: isUpper(adjoint(L)) && hasPositiveDiagonal(L) };
  },
  ldl(A) {
    const S = hermitianPart(A);
    const { L, D, permutation } = la.ldl(S);
    const permuted = mapped(S, (_, i, j) => S[permutation[i]][permutation[j]]);
    return { residual: rebuilds(permuted, L, D, adjoint(L)), form: isUpper(adjoint(L)) };
  },
  eigh(A) {
    const S = hermitianPart(A);
    const { values, vectors } = la.eigh(S);
    return {
      residual: rebuilds(S, vectors, diagonal(values), adjoint(vectors)),
      unitary: unitarity(vectors),
      ordered: descends(values),
      valuesAlone: ratio([la.eigh(S, { vectors: false }).values], [values]),
    };
  },
  "eigh of a pair"(A) {
    const [S, B] = [hermitianPart(A), shifted(hermitianPart(randomComplex(A.length, A.length)), 2 * A.length)];
    const { values, vectors: X } = la.eigh(S, B);
    return { first: rebuilds(diagonal(values), adjoint(X), S, X), second: rebuilds(eye(A.length), adjoint(X), B, X) };
  },
  hessenberg(A) {
    const { Q, H } = la.hessenberg(A);
    return {
      residual: rebuilds(A, Q, H, adjoint(Q)),
      unitary: unitarity(Q),
      form: isZeroWhere(H, (i, j) => i > j + 1),
    };
  },
  schur(A) {
    const { Q, T } = la.schur(A);
    return { residual: rebuilds(A, Q, T, adjoint(Q)), unitary: unitarity(Q), form: isUpper(T) };
  },
  "schur of a pair"(A) {
    const other = randomMatrix(A.length, A.length, 99);
    const laws = [
      [A, other],
      [other, A],
    ].map(([first, second]) => {
      const { Q, Z, S, T } = la.schur(first, second);
      const error = Math.max(rebuilds(first, Q, S, adjoint(Z)), rebuilds(second, Q, T, adjoint(Z)), unitarity(Q, Z));
      return isUpper(S) && isUpper(T) && hasPositiveDiagonal(T) && error;
    });
    return { first: laws[0], second: laws[1] };
  },
  eig(A) {
    const { values, vectors } = la.eig(A);
    return {
      residual: ratio(product(A, vectors), product(vectors, diagonal(values)), norm(A)),
      unit: adjoint(vectors).every((x) => Math.abs(Math.hypot(...x.map(modulus)) - 1) < 1e-13),
      ordered: descends(values.map(re)),
    };
  },
  "eig of a pair"(A) {
    const B = shifted(randomComplex(A.length, A.length, 99), 2 * A.length);
    const { values, vectors } = la.eig(A, B);
    return { residual: ratio(product(A, vectors), product(B, vectors, diagonal(values)), norm(A)) };
  },
};

describe.each(Object.entries({ ...ANY_SHAPE, ...SQUARE }))("complex %s", (name, law) => {
  test.each(Object.keys(COMPLEX_KINDS))("keeps its promises on %s matrices", (kind) => {
    const length = fc.integer({ min: 1, max: 18 });
    fc.assert(
      fc.property(length, length, fc.nat(1e6), (m, n, seed) => {
        expect(faultsOf(law(COMPLEX_KINDS[kind](name in SQUARE ? n : m, n, seed)))).toEqual([]);
      }),
      { seed: 12, numRuns: 3 * RUNS },
    );
  });

  test.each([33, 66])("keeps them at order %i, beyond the block sizes", (n) => {
    expect(faultsOf(law(randomComplex(name in SQUARE ? n : 2 * n, n)))).toEqual([]);
  });
});

const near = (actual, expected) => expect(distance(realForm(actual), realForm(expected))).toBeLessThan(1e-10);

describe.each([1, 3, 20, 70])("at order %i", (n) => {
  const positive = (A) => shifted(hermitianPart(A), 2 * n);
  const part = (A, keeps) => mapped(positive(A), (z, i, j) => (keeps(j - i) ? z : 0));
  const banded = (A) => table(n, 3, (i, k) => A[i][i + k - 1] ?? 0);
  const SOLVERS = {
    solve: [(A) => A, la.solve],
    solveGauss: [(A) => A, la.solveGauss],
    leastSquares: [(A) => A, la.leastSquares],
    leastSquaresSVD: [(A) => A, la.leastSquaresSVD],
    inverse: [(A) => A, (A, b) => la.matmul(la.inverse(A), b)],
    pseudoInverse: [(A) => A, (A, b) => la.matmul(la.pseudoInverse(A), b)],
    solveTriangular: [(A) => part(A, (k) => k <= 0), (A, b) => la.solveTriangular(A, b, "L")],
    solveGaussBand: [(A) => part(A, (k) => k * k <= 1), (A, b) => la.solveGaussBand(banded(A), b)],
    solveTriangularBand: [(A) => part(A, (k) => k === 0 || k === 1), (A, b) => la.solveTriangularBand(banded(A), b)],
    ...Object.fromEntries(["lu", "qr", "svd"].map((name) => [name, [(A) => A, (A, b) => la[name](A).solve(b)]])),
    ...Object.fromEntries(["ldl", "eigh"].map((name) => [name, [hermitianPart, (A, b) => la[name](A).solve(b)]])),
    cholesky: [positive, (A, b) => la.cholesky(A).solve(b)],
  };

  test.each(Object.keys(SOLVERS))("%s takes a complex matrix, a complex right-hand side, or both", (name) => {
    const [shape, solve] = SOLVERS[name];
    const [Z, B] = [shape(randomComplex(n, n)), randomComplex(n, 5, 7)];
    for (const [A, sides] of [
      [Z, B],
      [mapped(Z, re), B],
      [Z, mapped(B, im)],
    ]) {
      expect(distance(product(A, solve(A, sides)), realForm(sides))).toBeLessThan(1e-9);
      const b = sides.map((row) => row[0]);
      expect(distance(product(A, column(solve(A, b))), realForm(column(b)))).toBeLessThan(1e-9);
    }
  });

  test("every way to a determinant gives the product of the eigenvalues", () => {
    const logOf = (z) => ({ log: Math.log(modulus(z)), sign: la.scale(1 / modulus(z), z) });
    const [A, H] = [randomComplex(n, n), positive(randomComplex(n, n))];
    for (const [M, names] of [
      [A, ["lu", "qr", "svd"]],
      [H, ["cholesky", "ldl", "eigh"]],
    ]) {
      const right = logOf(la.eig(M).values.reduce((a, b) => la.scale(a, b)));
      const factors = structuredClone(M);
      const values = [la.det(M), la.det(factors, la.dgetrf(factors)), ...names.map((name) => la[name](M).det())];
      for (const { log, sign } of [la.logDet(M), ...values.map(logOf)]) near([[log, sign]], [[right.log, right.sign]]);
    }
  });

  test("products agree with those of the real forms", () => {
    const [A, B] = [randomComplex(n + 1, n), randomComplex(n, n + 2, 3)];
    for (const [left, right] of [
      [A, B],
      [mapped(A, re), B],
      [A, mapped(B, re)],
    ]) {
      expect(ratio(realForm(la.matmul(left, right)), product(left, right))).toBeLessThan(5);
      near(column(la.matmul(left, la.getcol(right, 0))), la.submatrix(la.matmul(left, right), {}, [0]));
      near([la.matmul(left[0], right)], [la.matmul(left, right)[0]]);
    }
  });
});

test("large products are right, and a tiny imaginary part keeps its digits", () => {
  const [A, B] = [randomComplex(97, 100), randomComplex(100, 98)];
  expect(ratio(realForm(la.matmul(A, B)), product(A, B))).toBeLessThan(5);
  const H = shifted(hermitianPart(randomComplex(100, 100)), 50);
  const root = la.sqrtm(H);
  expect(rebuilds(H, root, root)).toBeLessThan(5);
  const [P, Q] = [A, B].map((M) => mapped(M, (z) => ({ re: z.re, im: 1e-30 * z.im })));
  const slope = la.add(times(mapped(P, re), mapped(Q, im)), times(mapped(P, im), mapped(Q, re)));
  expect(ratio(mapped(la.matmul(P, Q), im), slope)).toBeLessThan(5);
});

test("least squares and spaces follow the conjugate transpose", () => {
  const A = la.matmul(randomComplex(9, 3), randomComplex(3, 5));
  const b = la.getcol(randomComplex(9, 1), 0);
  const [x, N, C] = [la.leastSquares(A, b), la.nullSpace(A), la.columnSpace(A)];
  expect([la.rank(A), N[0].length, C[0].length, la.gramSchmidt(A)[0].length]).toEqual([3, 2, 3, 3]);
  const residual = column(la.sub(b, la.matmul(A, x)));
  for (const zero of [product(adjoint(A), residual), product(adjoint(N), column(x)), product(A, N)])
    expect(size(zero)).toBeLessThan(1e-12);
  near([la.projection(b, A), la.projection(b, C)], [la.matmul(A, x), la.matmul(A, x)]);
  near([la.svd(A).solve(b), la.qr(A).solve(b)], [x, x]);
  near(la.matmul(la.submatrix(A, {}, { to: 2 }), la.rref(A).slice(0, 3)), A);
});
