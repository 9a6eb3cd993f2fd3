// How each JavaScript library does each job, from lists to lists. A missing job is one that it lacks. `answers` brings
// a result to the form that problems.mjs checks, and is not timed.

async function ours() {
  const la = await import("../../dist/math-linearalgebra.js");
  const [matmul, solve] = [({ A, B }) => la.matmul(A, B), ({ A, b }) => la.solve(A, b)];
  return {
    setThreads: la.setThreads,
    matmul,
    solve,
    complexMatmul: matmul,
    complexSolve: solve,
    leastSquares: ({ A, b }) => la.leastSquares(A, b),
    det: ({ A }) => la.det(A),
    inverse: ({ A }) => la.inverse(A),
    lu: ({ A }) => la.lu(A),
    cholesky: ({ A }) => la.cholesky(A),
    qr: ({ A }) => la.qr(A),
    svd: ({ A }) => la.svd(A),
    eigh: ({ A }) => la.eigh(A),
    eig: ({ A }) => la.eig(A),
  };
}

const transposed = (A) => A[0].map((_, j) => A.map((row) => row[j]));
const asComplex = (z) => (typeof z === "number" ? { re: z, im: 0 } : z);

export const LIBRARIES = {
  "tcllib-ts": ours,

  async "tcllib-ts, system BLAS"() {
    await (await import("../../dist/math-linearalgebra-native.js")).useSystemBlas(process.env.BLAS);
    return ours();
  },

  async "ml-matrix"() {
    const ml = await import("ml-matrix");
    const { Matrix } = ml;
    const solve = ({ A, b }) => ml.solve(new Matrix(A), Matrix.columnVector(b)).to1DArray();
    return {
      matmul: ({ A, B }) => new Matrix(A).mmul(new Matrix(B)).to2DArray(),
      solve,
      leastSquares: solve,
      det: ({ A }) => ml.determinant(new Matrix(A)),
      inverse: ({ A }) => ml.inverse(new Matrix(A)).to2DArray(),
      lu({ A }) {
        const result = new ml.LuDecomposition(A);
        const [L, U] = [result.lowerTriangularMatrix.to2DArray(), result.upperTriangularMatrix.to2DArray()];
        return { L, U, permutation: result.pivotPermutationVector };
      },
      cholesky: ({ A }) => ({ L: new ml.CholeskyDecomposition(A).lowerTriangularMatrix.to2DArray() }),
      qr({ A }) {
        const result = new ml.QrDecomposition(A);
        return { Q: result.orthogonalMatrix.to2DArray(), R: result.upperTriangularMatrix.to2DArray() };
      },
      svd({ A }) {
        const result = new ml.SingularValueDecomposition(A);
        const [U, V] = [result.leftSingularVectors.to2DArray(), result.rightSingularVectors.to2DArray()];
        return { U, S: result.diagonal, V };
      },
      eigh({ A }) {
        const result = new ml.EigenvalueDecomposition(A, { assumeSymmetric: true });
        return { values: result.realEigenvalues, vectors: result.eigenvectorMatrix.to2DArray() };
      },
      eig({ A }) {
        const result = new ml.EigenvalueDecomposition(A);
        return { re: result.realEigenvalues, im: result.imaginaryEigenvalues, V: result.eigenvectorMatrix.to2DArray() };
      },
      answers: {
        // A conjugate pair shares two columns.
        eig: ({ re, im, V }) => ({
          values: re.map((_, j) => ({ re: re[j], im: im[j] })),
          vectors: V.map((row) =>
            row.map((x, j) => (im[j] < 0 ? { re: row[j - 1], im: -x } : { re: x, im: im[j] > 0 ? row[j + 1] : 0 })),
          ),
        }),
      },
    };
  },

  async "numpy-ts"() {
    const np = await import("numpy-ts");
    /** Its arrays live in its own memory, and are freed by hand. */
    const onArrays = (operation, ...lists) => {
      const inputs = lists.map((list) => np.array(list));
      const result = operation(...inputs);
      const outputs = typeof result === "number" ? [] : result.tolist ? [result] : Object.values(result);
      const answer = outputs.map((array) => array?.tolist?.());
      for (const array of [...inputs, ...outputs]) array?.dispose?.();
      return outputs.length === 0 ? result : outputs.length === 1 ? answer[0] : answer;
    };
    return {
      matmul: ({ A, B }) => onArrays(np.matmul, A, B),
      solve: ({ A, b }) => onArrays(np.linalg.solve, A, b),
      leastSquares: ({ A, b }) => onArrays(np.linalg.lstsq, A, b)[0],
      det: ({ A }) => onArrays(np.linalg.det, A),
      inverse: ({ A }) => onArrays(np.linalg.inv, A),
      cholesky: ({ A }) => ({ L: onArrays(np.linalg.cholesky, A) }),
      qr: ({ A }) => onArrays(np.linalg.qr, A),
      svd: ({ A }) => onArrays((array) => np.linalg.svd(array, false), A),
      eigh: ({ A }) => onArrays(np.linalg.eigh, A),
      eig: ({ A }) => onArrays(np.linalg.eig, A),
      answers: {
        qr: ([Q, R]) => ({ Q, R }),
        svd: ([U, S, Vt]) => ({ U, S, V: transposed(Vt) }),
        eigh: ([values, vectors]) => ({ values, vectors }),
        eig: ([values, V]) => ({ values: values.map(asComplex), vectors: V.map((row) => row.map(asComplex)) }),
      },
    };
  },

  /** With no conversion from or to lists: the case most in its favour. */
  async "numpy-ts, own arrays"() {
    const np = await import("numpy-ts");
    let last;
    const replacing = (result) => {
      last?.dispose?.();
      last = result;
      return result;
    };
    const toList = (array) => array.tolist();
    return {
      prepare: (input) => Object.fromEntries(Object.entries(input).map(([name, list]) => [name, np.array(list)])),
      matmul: ({ A, B }) => replacing(np.matmul(A, B)),
      solve: ({ A, b }) => replacing(np.linalg.solve(A, b)),
      answers: { matmul: toList, solve: toList },
    };
  },

  async mathjs() {
    const math = await import("mathjs");
    const own = (x) => (Array.isArray(x) ? x.map(own) : typeof x === "number" ? x : math.complex(x.re, x.im));
    const [matmul, solve] = [({ A, B }) => math.multiply(A, B), ({ A, b }) => math.lusolve(A, b)];
    const vectorsOf = ({ eigenvectors }) => transposed(eigenvectors.map(({ vector }) => vector));
    const flat = (x) => x.flat();
    return {
      prepare: (input) => Object.fromEntries(Object.entries(input).map(([name, list]) => [name, own(list)])),
      matmul,
      solve,
      complexMatmul: matmul,
      complexSolve: solve,
      det: ({ A }) => math.det(A),
      inverse: ({ A }) => math.inv(A),
      lu: ({ A }) => math.lup(A),
      qr: ({ A }) => math.qr(A),
      eigh: ({ A }) => math.eigs(A),
      eig: ({ A }) => math.eigs(A),
      answers: {
        solve: flat,
        complexSolve: flat,
        lu: ({ L, U, p }) => ({ L, U, permutation: p.map((_, i) => p.indexOf(i)) }),
        eigh: (result) => ({ values: result.values, vectors: vectorsOf(result) }),
        eig: (result) => ({
          values: result.eigenvectors.map(({ value }) => asComplex(value)),
          vectors: vectorsOf(result).map((row) => row.map(asComplex)),
        }),
      },
    };
  },
};
