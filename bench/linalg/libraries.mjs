// How each JavaScript library does each job, from lists to lists. S is symmetric. A missing job is one that it lacks.
export const LIBRARIES = {
  async "tcllib-ts"() {
    const la = await import("../../dist/math-linearalgebra.js");
    return {
      setThreads: la.setThreads,
      matmul: ({ A, B }) => la.matmul(A, B),
      solve: ({ A, b }) => la.solve(A, b),
      solvePGauss: ({ A, b }) => la.solvePGauss(A, b),
      det: ({ A }) => la.det(A),
      dgetrf: ({ A }) => la.dgetrf(A.map((row) => row.slice())),
      lu: ({ A }) => la.lu(A),
      qr: ({ A }) => la.qr(A),
      cholesky: ({ P }) => la.cholesky(P),
      svd: ({ A }) => la.svd(A),
      eigh: ({ S }) => la.eigh(S),
      eig: ({ A }) => la.eig(A),
    };
  },

  async "ml-matrix"() {
    const ml = await import("ml-matrix");
    const { Matrix } = ml;
    const solve = ({ A, b }) => ml.solve(new Matrix(A), Matrix.columnVector(b)).to1DArray();
    const eigensystem = (result) => [result.realEigenvalues, result.eigenvectorMatrix.to2DArray()];
    return {
      matmul: ({ A, B }) => new Matrix(A).mmul(new Matrix(B)).to2DArray(),
      solve,
      solvePGauss: solve,
      det: ({ A }) => ml.determinant(new Matrix(A)),
      dgetrf: ({ A }) => new ml.LuDecomposition(A).LU.to2DArray(),
      qr({ A }) {
        const result = new ml.QrDecomposition(A);
        return [result.orthogonalMatrix.to2DArray(), result.upperTriangularMatrix.to2DArray()];
      },
      cholesky: ({ P }) => new ml.CholeskyDecomposition(P).lowerTriangularMatrix.to2DArray(),
      svd({ A }) {
        const result = new ml.SingularValueDecomposition(A);
        return [result.leftSingularVectors.to2DArray(), result.diagonal, result.rightSingularVectors.to2DArray()];
      },
      eigh: ({ S }) => eigensystem(new ml.EigenvalueDecomposition(S, { assumeSymmetric: true })),
      eig: ({ A }) => eigensystem(new ml.EigenvalueDecomposition(A)),
    };
  },

  async "numpy-ts"() {
    const np = await import("numpy-ts");
    /** Its arrays live in its own memory, and are freed by hand. */
    const onArrays = (operation, ...lists) => {
      const inputs = lists.map((list) => np.array(list));
      const result = operation(...inputs);
      const outputs = typeof result === "number" ? [] : result.tolist ? [result] : Object.values(result);
      const answer = outputs.map((array) => array.tolist());
      for (const array of [...inputs, ...outputs]) array.dispose?.();
      return answer;
    };
    return {
      matmul: ({ A, B }) => onArrays(np.matmul, A, B),
      solve: ({ A, b }) => onArrays(np.linalg.solve, A, b),
      det: ({ A }) => onArrays(np.linalg.det, A),
      qr: ({ A }) => onArrays(np.linalg.qr, A),
      cholesky: ({ P }) => onArrays(np.linalg.cholesky, P),
      svd: ({ A }) => onArrays(np.linalg.svd, A),
      eigh: ({ S }) => onArrays(np.linalg.eigh, S),
      eig: ({ A }) => onArrays(np.linalg.eig, A),
    };
  },

  /** With no conversion from or to lists: the case most in its favour. */
  async "numpy-ts, own arrays"() {
    const np = await import("numpy-ts");
    return {
      prepare: ({ A, B, b }) => ({ A: np.array(A), B: np.array(B), b: np.array(b) }),
      matmul: ({ A, B }) => np.matmul(A, B).dispose?.(),
      solve: ({ A, b }) => np.linalg.solve(A, b).dispose?.(),
    };
  },

  async mathjs() {
    const math = await import("mathjs");
    return {
      matmul: ({ A, B }) => math.multiply(A, B),
      solve: ({ A, b }) => math.lusolve(A, b),
      det: ({ A }) => math.det(A),
      qr: ({ A }) => math.qr(A),
      eigh: ({ S }) => math.eigs(S),
      eig: ({ A }) => math.eigs(A),
    };
  },
};
