import type { ExtensionField, FiniteFieldElement } from "../../finite-fields/extension-field.ts";
import type { PrimeField } from "../../finite-fields/prime-field.ts";
import type { Scalar } from "../../rings/ring.ts";
import { choleskyFactor } from "../algorithms/cholesky.ts";
import { hessenbergCharpoly } from "../algorithms/hessenberg.ts";
import { FieldMatrices } from "../field-matrices.ts";
import type { Matrix, ReadonlyMatrix } from "../shape.ts";
import { ModularMatrices } from "./modular-matrices.ts";

/** The type of `matrices(GF(p))`. */
export class PrimeFieldMatrices extends ModularMatrices {
  declare readonly ring: PrimeField;

  /** A lower triangular L with A = L·Lᵀ. Throws a `NoSolutionError` unless each pivot is a square; see `ldl`. */
  cholesky(A: ReadonlyMatrix<Scalar>): { L: Matrix<bigint> } {
    return { L: choleskyFactor(this.ring, this.ldl(A)) };
  }
}

/** The type of `matrices(GF(p, k))`. */
export class FiniteFieldMatrices extends FieldMatrices<FiniteFieldElement> {
  declare readonly ring: ExtensionField;

  /** A lower triangular L with A = L·Lᵀ. Throws a `NoSolutionError` unless each pivot is a square; see `ldl`. */
  cholesky(A: ReadonlyMatrix<Scalar>): { L: Matrix<FiniteFieldElement> } {
    return { L: choleskyFactor(this.ring, this.ldl(A)) };
  }

  protected override characteristicCoefficients(A: Matrix<FiniteFieldElement>): readonly FiniteFieldElement[] {
    return hessenbergCharpoly(this.ring, A);
  }
}
