import { compute, failure } from "@tcllib-ts/math-linearalgebra/internal";
import { type Operator, onBothParts, operatorOfArrays } from "../operators/operator.ts";
import {
  type Answer,
  type DenseMatrix,
  type DenseVector,
  describeColumns,
  mapColumns,
  readColumns,
  writeColumns,
} from "../storage/lists.ts";
import type { Scalar } from "../storage/scalar.ts";

/** What a solver needs its preconditioner to resemble: A, a positive definite matrix like A, or Aᴴ·A. */
export type Role = "plain" | "definite" | "normal";

/** The result may be overwritten by the next call. */
type Inverse = (r: Float64Array) => Float64Array;

/**
 * A matrix M that is near A and cheap to solve with, which speeds up an iterative solver. Make one with `jacobi`,
 * `incompleteCholesky` or `incompleteLU`, and use it for any number of runs.
 */
export class Preconditioner<T extends Scalar = number> {
  /** @internal */
  constructor(
    /** The number of unknowns. */
    readonly size: number,
    /** The number of entries that it stores. */
    readonly nonzeros: number,
    /** Whether its entries are complex. */
    readonly isComplex: boolean,
    private readonly inverse: Inverse,
    private readonly inverseFor: (role: Role) => Inverse = () => inverse,
  ) {}

  /** Solves M·x = b, for a vector or for each column of a matrix. */
  solve<B extends DenseVector | DenseMatrix>(b: B): Answer<T, B> {
    const name = "preconditioner.solve";
    return compute(name, () => {
      const B = readColumns(name, b, "the right-hand side");
      if (B.rows !== this.size)
        throw failure("shape", `got ${describeColumns(B)}, but there are ${this.size} unknowns`);
      return writeColumns(mapColumns(B, this.size, this.isComplex, (r) => this.inverse(r).slice()));
    });
  }

  /** @internal */
  operator(isComplex: boolean, role: Role): Operator {
    return onBothParts(operatorOfArrays(this.inverseFor(role)), isComplex && !this.isComplex);
  }
}
