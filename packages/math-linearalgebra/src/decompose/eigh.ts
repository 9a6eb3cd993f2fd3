import { checkArity } from "../arity.ts";
import { orderOf, orderOfPair } from "../check.ts";
import { factorCholesky } from "../dense/cholesky.ts";
import { assign, copyOf, type Dense, keep, matching } from "../dense/complex/block.ts";
import { product } from "../dense/complex/product.ts";
import { solveLower, solveUpper } from "../dense/complex/triangular.ts";
import { toMatrix } from "../dense/complex/unpack.ts";
import { divide, withPositiveLeads } from "../dense/complex/vectors.ts";
import { hermitianSystem } from "../dense/hermitian.ts";
import { bringIntoRange } from "../dense/scaling.ts";
import { packHermitian, symmetrize } from "../dense/symmetry.ts";
import { compute, failure } from "../dense/workspace.ts";
import { timesPowerOfTwo } from "../floats.ts";
import { readSmall } from "../small/lists.ts";
import { smallEigh } from "../small/orthogonal.ts";
import type { AnyMatrix, Complex, RealMatrix, Scalar } from "../types.ts";
import { withLaterVerbs } from "./later-verbs.ts";
import { switches } from "./options.ts";
import { type Decomposition, subjectOf, withVerbs } from "./verbs.ts";

/** The eigenvalues and eigenvectors of a symmetric or Hermitian problem. */
export interface SymmetricEigensystem<E = number> {
  /** Descending, and always real. */
  values: number[];
  /** Column j goes with `values[j]`. Its largest entry is real and positive. */
  vectors: E[][];
}

/** Options of {@link eigh} and {@link eig}. */
export interface EigenOptions {
  /** With `false`, find the eigenvalues alone, which is faster. */
  vectors?: boolean;
}

/** Sorts out the arguments `(A, options)` and `(A, B, options)`. */
export function eigenArguments(caller: string, given: IArguments): { B?: AnyMatrix; vectors: boolean } {
  const [A, second] = [given[0], given[1]];
  const hasPair = Array.isArray(second);
  const last = hasPair || second === undefined || second === null ? 2 : 1;
  const { vectors } = switches(caller, given[last], { vectors: true });
  checkArity(caller, given, last + 1);
  if (hasPair) orderOfPair(caller, A, second);
  else orderOf(caller, A);
  return { B: hasPair ? second : undefined, vectors };
}

function standardProblem(A: Dense): SymmetricEigensystem<Scalar> {
  const subject = subjectOf("eigh", A);
  const { values, vectors } = hermitianSystem(A, true);
  const substitute = (V: Dense, B: Dense) => {
    const weights = product(V.H, B);
    for (let k = 0; k < values.length; k++) divide(weights.row(k), values[k]);
    assign(B, product(V, weights));
  };
  return withVerbs({ values: [...values], vectors: toMatrix(withPositiveLeads(vectors)) }, subject, {
    solver: { load: keep(vectors), substitute },
    singularValues: values.map(Math.abs).sort((a, b) => b - a),
  });
}

function carefulEigh(A: AnyMatrix, wantsVectors = true): { values: number[] } {
  return compute("eigh", () => {
    const packed = packHermitian(A);
    return wantsVectors ? standardProblem(packed) : { values: hermitianSystem(packed, false).values };
  });
}

/** With B = L·Lᴴ, the pair has the eigenvalues of L⁻¹·A·L⁻ᴴ. A is complex if B is. */
function definiteProblem(A: Dense, L: Dense, wantsVectors: boolean): { values: number[]; vectors?: Scalar[][] } {
  const done = factorCholesky(L);
  if (done < L.rows) {
    throw failure(
      "not-positive-definite",
      `the second matrix is not positive definite: its factorization fails at row ${done}; eig takes any pair`,
    );
  }
  let exponent = bringIntoRange(A);
  solveLower(L, A);
  const reduced = copyOf(A.H);
  exponent += bringIntoRange(reduced);
  solveLower(L, reduced);
  const system = hermitianSystem(symmetrize(reduced), wantsVectors);
  const values = system.values.map((value) => timesPowerOfTwo(value, exponent));
  if (!wantsVectors) return { values };
  solveUpper(L.H, system.vectors);
  return { values, vectors: toMatrix(withPositiveLeads(system.vectors)) };
}

/**
 * The eigenvalues and orthonormal eigenvectors of a symmetric or Hermitian matrix: A = vectors·diag(values)·vectorsᴴ.
 * Where the variables differ widely in scale, the small values keep their relative accuracy.
 * @example
 * import { eigh, getcol, show } from "tcllib-ts/math-linearalgebra";
 * const { values, vectors } = eigh([[2, 1], [1, 2]]);
 * console.log(show(values, "%g", " ")); // => 3 1
 * console.log(show(getcol(vectors, 0), "%.4f", " ")); // => 0.7071 0.7071
 */
export function eigh(A: RealMatrix, options?: { vectors?: true }): SymmetricEigensystem & Decomposition;
/** The same with complex entries. */
export function eigh(
  A: AnyMatrix,
  options?: { vectors?: true },
): SymmetricEigensystem<Complex> & Decomposition<Complex>;
/** The eigenvalues alone of a symmetric or Hermitian matrix, descending. */
export function eigh(A: AnyMatrix, options: EigenOptions): { values: number[] };
/**
 * Solves A·x = λ·B·x for a symmetric or Hermitian A and a positive definite B, such as stiffness and mass.
 * The vectors X have Xᴴ·B·X = I.
 */
export function eigh(A: RealMatrix, B: RealMatrix, options?: { vectors?: true }): SymmetricEigensystem;
/** The same with complex entries. */
export function eigh(A: AnyMatrix, B: AnyMatrix, options?: { vectors?: true }): SymmetricEigensystem<Complex>;
/** The λ alone with A·x = λ·B·x, descending, for a symmetric or Hermitian A and a positive definite B. */
export function eigh(A: AnyMatrix, B: AnyMatrix, options: EigenOptions): { values: number[] };
export function eigh(A: AnyMatrix): { values: number[] } {
  const { B, vectors } = eigenArguments("eigh", arguments);
  if (B) {
    return compute("eigh", () => {
      const [first, second] = [packHermitian(A, "the first matrix"), packHermitian(B, "the second matrix")];
      return definiteProblem(matching(first, second), second, vectors);
    });
  }
  const small = readSmall(A);
  const found = small && smallEigh(small, vectors);
  if (!found) return carefulEigh(A, vectors);
  return vectors ? withLaterVerbs(found, small, carefulEigh) : found;
}
