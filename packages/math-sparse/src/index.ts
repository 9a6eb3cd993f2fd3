export { type ErrorCode, LinearAlgebraError, SingularMatrixError } from "@tcllib-ts/math-core";
export type { Complex } from "@tcllib-ts/math-linearalgebra";
export { leastSquares, type RankOptions } from "./direct/least-squares.ts";
export { type Cholesky, cholesky, type LU, lu, solve } from "./direct/solve.ts";
export type { Decomposition, SolveOptions } from "./direct/verbs.ts";
export { type Eigensystem, eig } from "./eigen/eig.ts";
export { eigh, type SymmetricEigensystem } from "./eigen/eigh.ts";
export { operatorNorm } from "./eigen/operator-norm.ts";
export type { EigenOptions, SpectrumOptions } from "./eigen/request.ts";
export { type SVD, svd } from "./eigen/svd.ts";
export { MatrixFileError } from "./files/lines.ts";
export { readHarwellBoeing } from "./files/read-harwell-boeing.ts";
export { readMatrixMarket } from "./files/read-matrix-market.ts";
export { type SpyOptions, spy } from "./files/spy.ts";
export { type MatrixMarketOptions, writeMatrixMarket } from "./files/write-matrix-market.ts";
export { ConvergenceError, type IterativeSolution, type Progress } from "./iterative/iteration.ts";
export type { IterativeOptions, LinearMap } from "./iterative/problem.ts";
export { bicgstab, cg, type GmresOptions, gmres, type LsqrOptions, lsqr, minres } from "./iterative/solvers.ts";
export { type IncompleteOptions, incompleteCholesky, incompleteLU } from "./preconditioners/incomplete.ts";
export { jacobi } from "./preconditioners/jacobi.ts";
export { Preconditioner } from "./preconditioners/preconditioner.ts";
export { add, kronecker, scale, sub, trace } from "./storage/arithmetic.ts";
export {
  type Coordinates,
  type Diagonal,
  diagonals,
  type Entries,
  fromDense,
  fromRule,
  identity,
  sparse,
  type Triplet,
} from "./storage/construct.ts";
export { toDense, toTriplets } from "./storage/convert.ts";
export type { Answer, DenseMatrix, DenseVector } from "./storage/lists.ts";
export { SparseMatrix } from "./storage/matrix.ts";
export { normMatrix } from "./storage/norms.ts";
export {
  fromBlocks,
  getcol,
  getdiag,
  getelem,
  getrow,
  type Selection,
  shape,
  submatrix,
  withEntries,
} from "./storage/parts.ts";
export { matmul } from "./storage/products.ts";
export type { Kind, Scalar } from "./storage/scalar.ts";
export { conjugateTranspose, transpose } from "./storage/transpose.ts";
