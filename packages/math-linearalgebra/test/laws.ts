// What each decomposition promises. A law returns test ratios, which must be small, and conditions, which must hold.
import {
  EPS,
  eigenResidual,
  eye,
  flip,
  mapped,
  orthogonality,
  randomMatrix,
  ratio,
  scaleColumns,
  size,
  symmetrized,
  times,
} from "./support.ts";

const isZeroWhere = (A, where) => A.every((row, i) => row.every((x, j) => !where(i, j) || x === 0));
const descends = (values) => values.every((x, i) => i === 0 || x <= values[i - 1]);
const diagonalOf = (A) => A.flatMap((row, i) => row[i] ?? []);
const similar = (Q, T) => times(times(Q, T), flip(Q));

function qrLaw(la, A, options) {
  const { Q, R, permutation } = la.qr(A, options);
  const diagonal = diagonalOf(R);
  return {
    residual: ratio(
      times(Q, R),
      mapped(A, (_, i, j) => A[i][permutation[j]]),
    ),
    orthogonality: orthogonality(Q),
    triangular: isZeroWhere(R, (i, j) => i > j) && diagonal.every((x) => x >= 0),
    revealing: !options?.pivoting || diagonal.every((x, i) => i === 0 || x <= diagonal[i - 1] * (1 + 1e-6)),
  };
}

function hasUnitColumns(vectors) {
  return flip(vectors).every((x) => Math.abs(Math.hypot(...x.flatMap((z) => [z.re, z.im])) - 1) < 1e-13);
}

export const ANY_SHAPE = {
  lu(la, A) {
    const { L, U, permutation } = la.lu(A);
    return {
      residual: ratio(
        times(L, U),
        permutation.map((i) => A[i]),
      ),
      triangular:
        isZeroWhere(L, (i, j) => i < j) && isZeroWhere(U, (i, j) => i > j) && diagonalOf(L).every((x) => x === 1),
      pivoted: L.flat().every((x) => Math.abs(x) <= 1),
    };
  },
  qr: (la, A) => qrLaw(la, A),
  "pivoted, full qr": (la, A) => qrLaw(la, A, { pivoting: true, full: true }),
  svd(la, A) {
    const { U, S, V } = la.svd(A);
    return {
      residual: ratio(times(scaleColumns(U, S), flip(V)), A),
      orthogonality: Math.max(orthogonality(U), orthogonality(V)),
      ordered: descends([...S, 0]),
      valuesAlone: ratio([la.svd(A, { vectors: false }).S], [S]),
    };
  },
  determineSVD(la, A) {
    const [U, S, V] = la.determineSVD(A);
    return {
      residual: ratio(times(scaleColumns(U, S), flip(V).slice(0, U[0].length)), A),
      orthogonality: Math.max(orthogonality(U), orthogonality(V)),
      ordered: descends([...S, 0]) && S.length === A[0].length && V[0].length === S.length,
    };
  },
};

export const SQUARE = {
  cholesky(la, A) {
    const S = symmetrized(A);
    const shift = 1.01 * size(S) || 1;
    const definite = mapped(S, (x, i, j) => (i === j ? x + shift : x));
    const { L } = la.cholesky(definite);
    return { residual: ratio(times(L, flip(L)), definite), triangular: isZeroWhere(L, (i, j) => i < j) };
  },
  ldl(la, A) {
    const S = symmetrized(A);
    const { L, D, permutation } = la.ldl(S);
    return {
      residual: ratio(
        similar(L, D),
        mapped(S, (_, i, j) => S[permutation[i]][permutation[j]]),
      ),
      triangular: isZeroWhere(L, (i, j) => i < j) && diagonalOf(L).every((x) => x === 1),
      blocks: isZeroWhere(D, (i, j) => Math.abs(i - j) > 1 || (i === j + 1 && j > 0 && D[j][j - 1] !== 0)),
      bounded: L.flat().every((x) => Math.abs(x) < 2.79),
    };
  },
  eigh(la, A) {
    const S = symmetrized(A);
    const { values, vectors } = la.eigh(S);
    return {
      residual: ratio(times(scaleColumns(vectors, values), flip(vectors)), S),
      orthogonality: orthogonality(vectors),
      ordered: descends(values),
      valuesAlone: ratio([la.eigh(S, { vectors: false }).values], [values]),
    };
  },
  eigenvectorsSVD(la, A) {
    const S = symmetrized(A);
    const [vectors, values] = la.eigenvectorsSVD(S);
    return {
      residual: ratio(times(scaleColumns(vectors, values), flip(vectors)), S, size(S) || 1e-8),
      orthogonality: orthogonality(vectors),
      ordered: descends(values),
    };
  },
  hessenberg(la, A) {
    const { Q, H } = la.hessenberg(A);
    return {
      residual: ratio(similar(Q, H), A),
      orthogonality: orthogonality(Q),
      form: isZeroWhere(H, (i, j) => i > j + 1),
    };
  },
  schur(la, A) {
    const { Q, T } = la.schur(A);
    const isPair = (j) =>
      T[j][j] === T[j + 1][j + 1] && Math.sign(T[j][j + 1]) === -Math.sign(T[j + 1][j]) && !T[j][j - 1];
    return {
      residual: ratio(similar(Q, T), A),
      orthogonality: orthogonality(Q),
      form: isZeroWhere(T, (i, j) => i > j + 1 || (i === j + 1 && !isPair(j))),
    };
  },
  eig(la, A) {
    const result = la.eig(A);
    const sum = (values) => values.reduce((total, x) => total + x, 0);
    const traceError = Math.abs(sum(la.eig(A, { vectors: false }).values.map((z) => z.re)) - sum(diagonalOf(A)));
    return {
      residual: eigenResidual(A, undefined, result),
      unit: hasUnitColumns(result.vectors),
      ordered: descends(result.values.map((z) => z.re)),
      valuesAlone: traceError && traceError / size(A) / (A.length * EPS),
    };
  },
  "eig of a pair"(la, A) {
    const other = randomMatrix(A.length, A.length, 99);
    const results = [la.eig(A, other), la.eig(other, A), la.eig(A, eye(A.length))];
    return {
      first: eigenResidual(A, other, results[0]),
      second: eigenResidual(other, A, results[1]),
      standard: eigenResidual(A, eye(A.length), results[2]),
      unit: results.every(({ vectors }) => hasUnitColumns(vectors)),
    };
  },
};

/** LAPACK's own tests pass ratios below 20 to 50. */
export const faultsOf = (findings) =>
  Object.entries(findings).filter(([, found]) => (typeof found === "boolean" ? !found : !(found < 20)));
