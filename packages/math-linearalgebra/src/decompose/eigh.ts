import { mismatch, orderOf } from "../check.ts";
import { assign, type Block, copyOf, keep } from "../dense/block.ts";
import { factorCholesky } from "../dense/cholesky.ts";
import { packSymmetric } from "../dense/pack.ts";
import { product } from "../dense/product.ts";
import { bringIntoRange } from "../dense/scaling.ts";
import { symmetricEigensystem, symmetricEigenvalues } from "../dense/symmetric/eigen.ts";
import { solveLower, solveUpper } from "../dense/triangular.ts";
import { toMatrix } from "../dense/unpack.ts";
import { divide, withPositiveLeads } from "../dense/vectors.ts";
import { compute, failure } from "../dense/workspace.ts";
import { timesPowerOfTwo } from "../floats.ts";
import type { Matrix } from "../types.ts";
import { switches } from "./options.ts";
import { type Decomposition, subjectOf, withVerbs } from "./verbs.ts";

/** The eigenvalues and eigenvectors of a symmetric problem. */
export interface SymmetricEigensystem {
  /** Descending. */
  values: number[];
  /** Column j goes with `values[j]`. Its largest entry is positive. */
  vectors: number[][];
}

/** Options of {@link eigh} and {@link eig}. */
export interface EigenOptions {
  /** With `false`, find the eigenvalues alone, which is faster. */
  vectors?: boolean;
}

/** Sorts out the arguments `(A, options)` and `(A, B, options)`. */
export function eigenArguments(
  caller: string,
  A: Matrix,
  second?: Matrix | EigenOptions,
  third?: EigenOptions,
): { B?: Matrix; vectors: boolean } {
  const hasPair = Array.isArray(second);
  const { vectors } = switches(caller, hasPair ? third : ((second as EigenOptions) ?? third), { vectors: true });
  const n = orderOf(caller, A, hasPair ? "the first matrix" : "the matrix");
  if (!hasPair) return { vectors };
  if (orderOf(caller, second, "the second matrix") !== n) throw mismatch(caller, A, second, "the shapes must be equal");
  return { B: second, vectors };
}

function standardProblem(A: Block): SymmetricEigensystem & Decomposition {
  const subject = subjectOf("eigh", A);
  const { values, vectors } = symmetricEigensystem(A);
  const substitute = (V: Block, B: Block) => {
    const weights = product(V.T, B);
    for (let k = 0; k < values.length; k++) divide(weights.row(k), values[k]);
    assign(B, product(V, weights));
  };
  return withVerbs({ values: [...values], vectors: toMatrix(withPositiveLeads(vectors)) }, subject, {
    solver: { load: keep(vectors), substitute },
    singularValues: values.map(Math.abs).sort((a, b) => b - a),
  });
}

/** With B = L·Lᵀ, the pair has the eigenvalues of L⁻¹·A·L⁻ᵀ. */
function definiteProblem(A: Block, L: Block, wantsVectors: boolean): SymmetricEigensystem | { values: number[] } {
  const done = factorCholesky(L);
  if (done < L.rows) {
    throw failure(
      "not-positive-definite",
      `the second matrix is not positive definite: its factorization fails at row ${done}; eig takes any pair`,
    );
  }
  let exponent = bringIntoRange(A);
  solveLower(L, A);
  const reduced = copyOf(A.T);
  exponent += bringIntoRange(reduced);
  solveLower(L, reduced);
  const rescaled = (values: number[]) => values.map((value) => timesPowerOfTwo(value, exponent));
  if (!wantsVectors) return { values: rescaled(symmetricEigenvalues(reduced)) };
  const { values, vectors } = symmetricEigensystem(reduced);
  solveUpper(L.T, vectors);
  return { values: rescaled(values), vectors: toMatrix(withPositiveLeads(vectors)) };
}

/** The eigenvalues and orthonormal eigenvectors of a symmetric matrix: A = vectors·diag(values)·vectorsᵀ. */
export function eigh(A: Matrix, options?: { vectors?: true }): SymmetricEigensystem & Decomposition;
/** The eigenvalues of a symmetric matrix, descending. */
export function eigh(A: Matrix, options: EigenOptions): { values: number[] };
/** Solves A·x = λ·B·x for a symmetric A and a positive definite B. The vectors X have Xᵀ·B·X = I. */
export function eigh(A: Matrix, B: Matrix, options?: { vectors?: true }): SymmetricEigensystem;
/** The λ with A·x = λ·B·x, descending, for a symmetric A and a positive definite B. */
export function eigh(A: Matrix, B: Matrix, options: EigenOptions): { values: number[] };
export function eigh(A: Matrix, second?: Matrix | EigenOptions, third?: EigenOptions): { values: number[] } {
  const { B, vectors } = eigenArguments("eigh", A, second, third);
  return compute("eigh", () => {
    if (B) return definiteProblem(packSymmetric(A, "the first matrix"), packSymmetric(B, "the second matrix"), vectors);
    return vectors ? standardProblem(packSymmetric(A)) : { values: symmetricEigenvalues(packSymmetric(A)) };
  });
}
