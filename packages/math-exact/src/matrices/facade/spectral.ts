import { readOptions } from "../../arguments.ts";
import type { Scalar } from "../../rings/ring.ts";
import { leastSquares } from "../algorithms/least-squares.ts";
import { singularValues } from "../algorithms/norms.ts";
import { normalized, orthogonalBasis } from "../algorithms/orthogonal.ts";
import {
  factorSchur,
  factorSVD,
  generalizedSpectrum,
  hermitianEigensystem,
  requirePositiveDefinite,
} from "../algorithms/spectral.ts";
import type { EigenvalueOf, EigenvectorsOf } from "../algorithms/structure.ts";
import { type Matrix, type ReadonlyMatrix, requireSameSize } from "../shape.ts";
import { DecomposingOperations, type ExactDecomposition } from "./decomposing.ts";
import type { FullOptions } from "./roots.ts";

/** The factors of A = U·diag(S)·Vᴴ. */
export interface SVDFactors<T> {
  /** m×min(m, n), with orthonormal columns. */
  readonly U: Matrix<T>;
  /** The min(m, n) singular values, descending where their order does not depend on symbols. */
  readonly S: T[];
  /** n×min(m, n), with orthonormal columns. */
  readonly V: Matrix<T>;
}

/** Options of `eigenvectors`. */
export interface EigenvectorOptions {
  /** Makes the basis of each eigenspace orthonormal. */
  readonly orthonormal?: boolean;
}

/** `Array.from(list, M.eigenvalues)` passes an index, and no list by which `assemble` could tell. */
function unlessIndex<Argument>(second: Argument): Argument | undefined {
  return typeof second === "number" ? undefined : second;
}

/** Eigenvalues and eigenvectors of any square matrix. They may be complex, of type C, though the entries are real. */
export class EigenOperations<C, In = Scalar> extends DecomposingOperations<C, In> {
  /**
   * The distinct eigenvalues with their algebraic multiplicities; numbers come by real and then imaginary part.
   * With B, the generalized eigenvalues: the λ with det(A − λ·B) = 0. A singular B has infinite ones, which are left out.
   * @example
   * import { matrices, QQbar } from "tcllib-ts/math-ball";
   * const M = matrices(QQbar);
   * console.log(M.eigenvalues([[1, 1], [1, 0]]).map(({ value }) => value)); // => [ (1 - sqrt(5))/2, (1 + sqrt(5))/2 ]
   * console.log(M.eigenvalues([[6]], [[2]])); // => [ { value: 3, multiplicity: 1 } ]
   */
  eigenvalues(A: ReadonlyMatrix<C | In>, B: ReadonlyMatrix<C | In>): EigenvalueOf<C>[];
  eigenvalues(A: ReadonlyMatrix<C | In>): EigenvalueOf<C>[];
  eigenvalues(A: ReadonlyMatrix<C | In>, B?: ReadonlyMatrix<C | In>): EigenvalueOf<C>[] {
    return this.#spectrum(A, unlessIndex(B), "eigenvalues", this.structure.eigenvalues);
  }

  /**
   * The `eigenvalues`, each with a basis of its eigenvectors. By default the last nonzero entry of each vector is 1.
   * @example
   * import { matrices, QQbar } from "tcllib-ts/math-ball";
   * const [{ value, vectors }] = matrices(QQbar).eigenvectors([[2, 1], [1, 2]], { orthonormal: true });
   * console.log(value, vectors); // => 1 [ [ -sqrt(2)/2, sqrt(2)/2 ] ]
   */
  eigenvectors(A: ReadonlyMatrix<C | In>, B: ReadonlyMatrix<C | In>, options?: EigenvectorOptions): EigenvectorsOf<C>[];
  eigenvectors(A: ReadonlyMatrix<C | In>, options?: EigenvectorOptions): EigenvectorsOf<C>[];
  eigenvectors(A: ReadonlyMatrix<C | In>): EigenvectorsOf<C>[];
  eigenvectors(
    A: ReadonlyMatrix<C | In>,
    second?: ReadonlyMatrix<C | In> | EigenvectorOptions,
    third?: EigenvectorOptions,
  ): EigenvectorsOf<C>[] {
    const { structure } = this;
    const [B, options] = Array.isArray(second)
      ? [second, third]
      : [undefined, unlessIndex(second as EigenvectorOptions)];
    const { orthonormal } = readOptions("eigenvectors", options, ["orthonormal"]);
    const spaces = this.#spectrum(A, B, "eigenvectors", structure.eigenvectors);
    if (!orthonormal) return spaces;
    return spaces.map((space) => ({
      ...space,
      vectors: orthogonalBasis(structure, space.vectors).map((v) => normalized(structure, v)),
    }));
  }

  /**
   * The Schur decomposition A = Q·T·Qᴴ, with Q unitary and T upper triangular. The eigenvalues are T's diagonal.
   * @example
   * import { matrices, QQbar } from "tcllib-ts/math-ball";
   * console.log(matrices(QQbar).schur([[3, 1], [-1, 1]]).T); // => [ [ 2, 2 ], [ 0, 2 ] ]
   */
  schur(A: ReadonlyMatrix<C | In>): { Q: Matrix<C>; T: Matrix<C> } {
    return factorSchur(this.structure, this.readSquare(A, "schur"));
  }

  #spectrum<Item extends EigenvalueOf<C>>(
    A: ReadonlyMatrix<C | In>,
    B: ReadonlyMatrix<C | In> | undefined,
    operation: string,
    spectrum: (A: Matrix<C>) => Item[],
  ): Item[] {
    const a = this.readSquare(A, operation);
    if (B === undefined) return spectrum(a);
    const b = this.read(B, "B");
    requireSameSize(a, b, operation);
    return generalizedSpectrum(this.structure, a, b, spectrum);
  }
}

/** What has real eigenvalues: symmetric matrices, and singular values. With symbols, their order may be unknown. */
export class HermitianOperations<T, In = Scalar> extends DecomposingOperations<T, In> {
  /**
   * The eigenvalues of a symmetric (Hermitian) matrix, descending, with orthonormal eigenvectors in the columns of
   * `vectors`. With a positive definite B, those of A·x = λ·B·x, with vectorsᴴ·B·vectors = I.
   * @example
   * import { matrices, QQbar } from "tcllib-ts/math-ball";
   * const { values, vectors } = matrices(QQbar).eigh([[2, 1], [1, 2]]);
   * console.log(values); // => [ 3, 1 ]
   * console.log(vectors); // => [ [ sqrt(2)/2, -sqrt(2)/2 ], [ sqrt(2)/2, sqrt(2)/2 ] ]
   */
  eigh(A: ReadonlyMatrix<T | In>, B?: ReadonlyMatrix<T | In>): { values: T[]; vectors: Matrix<T> } {
    const { structure } = this;
    const a = structure.hermitian(this.readSquare(A, "eigh"));
    if (B === undefined) return hermitianEigensystem(structure, a);
    const b = this.read(B, "B");
    requireSameSize(a, b, "eigh");
    return hermitianEigensystem(structure, a, requirePositiveDefinite(structure, structure.hermitian(b)));
  }

  /**
   * The min(m, n) singular values of an m×n matrix, descending where their order does not depend on symbols.
   * @example
   * import { matrices, QQbar } from "tcllib-ts/math-ball";
   * console.log(matrices(QQbar).singularValues([[3, 0], [4, 5]])); // => [ 3*sqrt(5), sqrt(5) ]
   */
  singularValues(A: ReadonlyMatrix<T | In>): T[] {
    return singularValues(this.structure, this.read(A));
  }

  /**
   * The singular value decomposition of a matrix of any shape and rank.
   * @example
   * import { matrices, QQbar } from "tcllib-ts/math-ball";
   * const { U, S, V } = matrices(QQbar).svd([[3], [4]]);
   * console.log(U, S, V); // => [ [ 3/5 ], [ 4/5 ] ] [ 5 ] [ [ 1 ] ]
   */
  svd(A: ReadonlyMatrix<T | In>, options?: FullOptions): SVDFactors<T> & ExactDecomposition<T, In> {
    const { structure } = this;
    const a = this.read(A);
    const factors = factorSVD(structure, a, readOptions("svd", options, ["full"]).full ?? false);
    return this.decomposition(factors, a, (X, B) => leastSquares(structure, X, B));
  }
}
