// Chooses the operator for a Hermitian problem. Products alone find the end of a spectrum whose eigenvalues are far
// apart. Where they crowd, a shift just beyond the end parts them, and Cholesky's method proves that it is beyond.
import { LinearAlgebraError } from "@tcllib-ts/math-core";
import { type Block, caller, EPSILON } from "@tcllib-ts/math-linearalgebra/internal";
import { hermitianSystem, product, symmetrize, toComplex } from "@tcllib-ts/math-linearalgebra/internal/complex";
import { planCholesky } from "../direct/cholesky-factors.ts";
import type { Fronts } from "../direct/fronts.ts";
import { choleskySystem, mayBeDefinite, negated, once, type System } from "../direct/system.ts";
import { adjointOperator, chained, matrixOperator, type Operator, operatorOfArrays } from "../operators/operator.ts";
import { asDense } from "../operators/vectors.ts";
import { scaled } from "../storage/arithmetic.ts";
import type { AnySparse } from "../storage/matrix.ts";
import { solveBackward, solveForward } from "../storage/triangles.ts";
import { imagesOf, joined, orthonormalized } from "./basis.ts";
import { columnScales, meritOf, type Pencil, type Request } from "./request.ts";
import { type Estimate, finish, type Search, searchFor } from "./search.ts";
import { factorNear, inverseOperator, inverted, shiftedMatrix, unshifted } from "./shift.ts";

/** 1 for the highest eigenvalues, and −1 for the lowest. */
type Side = number;

const MOST_SHIFTS = 8;
/** A column this many times as long as the typical one is stiff. */
const STIFF = 1e8;
/** How many times as fast the arithmetic of a factorization runs as that of an iteration. */
const DENSE_SPEEDUP = 5;

/** The steps after which a search with products alone counts as slow. */
export function patienceFor(order: number, { count }: Request): number {
  return Math.max(80, 8 * count, Math.sqrt(order) / 3);
}

/** With B = L·Lᴴ, the pencil has the eigenvalues of L⁻¹·A·L⁻ᴴ. Subspaces here are those of that matrix. */
export class HermitianProblem {
  readonly apply: Operator;
  private readonly order: number;
  private readonly isComplex: boolean;
  /** There is none if a factorization would not fit. */
  private readonly plan = once((): Fronts | undefined => {
    try {
      return planCholesky(shiftedMatrix(this.pencil, toComplex(1)));
    } catch (error) {
      if (error instanceof LinearAlgebraError && error.code === "too-large") return undefined;
      throw error;
    }
  });

  /** A and L are of one kind, real or complex. */
  constructor(
    private readonly pencil: Pencil,
    private readonly request: Request,
    private readonly L?: AnySparse,
  ) {
    this.order = pencil.A.rows;
    this.isComplex = Boolean(pencil.A.imaginary);
    const multiply = adjointOperator(pencil.A, this.isComplex);
    this.apply = L
      ? this.between(
          operatorOfArrays((x) => solveBackward(L, x.slice())),
          multiply,
          operatorOfArrays((x) => solveForward(L, x.slice())),
        )
      : multiply;
  }

  private between(first: Operator, middle: Operator, last: Operator): Operator {
    const cells = this.isComplex ? 2 * this.order : this.order;
    return chained(chained(first, cells, middle), cells, last);
  }

  /** The eigenvalues, descending, and the eigenvectors within a subspace (Rayleigh and Ritz). */
  within(X: Block): ReturnType<typeof hermitianSystem> {
    const Q = asDense(X, this.isComplex);
    const { values, vectors } = hermitianSystem(
      symmetrize(product(Q.H, asDense(imagesOf(this.apply, X), this.isComplex))),
      true,
    );
    return { values, vectors: product(Q, vectors) };
  }

  subspace(): Block {
    const { near, aim, which } = this.request;
    if (!near) return this.fromSoftEnd(which) ?? this.byProducts(which);
    const { system, shift } = factorNear(this.pencil, aim ?? near);
    const search = this.searchAt(system, shift.re, { near, which });
    // A target outside the spectrum asks for one end, and may be far from it.
    const isOutside = once(() => [1, -1].find((side) => this.definiteAt(near.re, side)));
    return finish(search, (estimate) => {
      const side = this.isStuck(estimate) && isOutside();
      return side ? this.fromEnd(side, closer(shift.re, estimate)) : undefined;
    });
  }

  /** With a few huge entries, such as stiff supports, the rounding errors of products drown the other eigenvalues. */
  private fromSoftEnd(which: Request["which"]): Block | undefined {
    if (which === "largest") return undefined;
    const { typical, largest } = columnScales(this.pencil);
    const [side, soft] = [which === "highest" ? 1 : -1, Math.max(typical, EPSILON ** 2 * largest)];
    const isSoft = largest > STIFF * typical && this.definiteAt(side * Math.sqrt(STIFF) * soft, side);
    return isSoft ? this.fromEnd(side, { value: 0, residual: soft }) : undefined;
  }

  private isStuck({ isAtStart, steps }: Estimate): boolean {
    return isAtStart && steps >= 40 + 4 * this.request.count;
  }

  private searchAt(system: System, shift: number, target: Pick<Request, "near" | "which">): Search {
    const { L, order, isComplex } = this;
    const inverse = inverseOperator(system, isComplex);
    const apply = L ? this.between(matrixOperator(L, isComplex), inverse, adjointOperator(L, isComplex)) : inverse;
    return searchFor(
      { order, isComplex, isHermitian: true, apply, ...inverted(system, toComplex(shift), meritOf(target)) },
      this.request,
    );
  }

  /** The factors of A − shift·B, if the shift lies beyond that end of the spectrum. */
  private definiteAt(shift: number, side: Side): System | undefined {
    const matrix = scaled(-side, shiftedMatrix(this.pencil, toComplex(shift)));
    const fronts = mayBeDefinite(matrix) && this.plan();
    const system = fronts && choleskySystem(matrix, fronts);
    if (!system || typeof system === "number") return undefined;
    return side > 0 ? negated(system) : system;
  }

  /** Whether a factorization would cost no more than the steps that were taken. */
  isWorthFactoring({ steps, isAtStart }: Estimate): boolean {
    if (!isAtStart || steps < patienceFor(this.order, this.request)) return false;
    const workOfStep = 2 * this.pencil.A.values.length + 100 * this.order;
    return (this.plan()?.work ?? Infinity) <= DENSE_SPEEDUP * steps * workOfStep;
  }

  private byProducts(which: Request["which"]): Block {
    const { order, isComplex, apply } = this;
    const search = searchFor(
      { order, isComplex, isHermitian: true, apply, ...unshifted(meritOf({ which })) },
      this.request,
    );
    return finish(search, (estimate) => {
      if (!this.isWorthFactoring(estimate)) return undefined;
      const side = which === "highest" || (which === "largest" && estimate.value > 0) ? 1 : -1;
      const X = this.fromEnd(side, estimate);
      return which === "largest" ? this.withOtherEnd(X, side) : X;
    });
  }

  /** Adds the other end of the spectrum, unless all its eigenvalues are smaller than those in X. */
  private withOtherEnd(X: Block, side: Side): Block {
    const least = this.within(X)
      .values.map((value) => side * value)
      .sort((a, b) => b - a)[this.request.count - 1];
    if (least > 0 && this.definiteAt(-side * least, -side)) return X;
    const both = joined([X, this.byProducts(side > 0 ? "lowest" : "highest")]);
    return orthonormalized(both.columnRange(0, Math.min(both.columns, this.order)), this.isComplex);
  }

  /** The shift moves outward from `start`, such as a Ritz value, whose residual is a guess at its distance from the end. */
  fromEnd(side: Side, start: Pick<Estimate, "value" | "residual">, round = 1): Block {
    const { value, residual } = start;
    for (let distance = Math.max(residual / 8, 1e3 * EPSILON * Math.abs(value)); distance < Infinity; distance *= 8) {
      const shift = value + side * distance;
      const system = this.definiteAt(shift, side);
      if (!system) continue;
      const search = this.searchAt(system, shift, { near: toComplex(shift), which: "largest" });
      return finish(search, (estimate) =>
        round < MOST_SHIFTS && this.isStuck(estimate)
          ? this.fromEnd(side, closer(shift, estimate), round + 1)
          : undefined,
      );
    }
    throw new LinearAlgebraError(caller, "no-convergence", "no shift lies beyond the eigenvalues, which may overflow");
  }
}

/** What an estimate for the inverse says about the problem itself. */
function closer(shift: number, { value, residual }: Estimate): Pick<Estimate, "value" | "residual"> {
  return { value: shift + 1 / value, residual: residual / value / value };
}
