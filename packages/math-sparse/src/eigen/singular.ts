// The right singular vectors are eigenvectors of Aᴴ·A. That product is never formed, and the values come from A itself,
// so small ones keep their digits.
import { allocate, type Block, caller, EPSILON, fill } from "@tcllib-ts/math-linearalgebra/internal";
import {
  assign as assignAny,
  type Dense,
  pickColumns,
  product,
  singularSystem,
  toComplex,
} from "@tcllib-ts/math-linearalgebra/internal/complex";
import { factorSystem, once, solveRefined } from "../direct/system.ts";
import { adjointOperator, chained, matrixOperator, type Operator, operatorOfArrays } from "../operators/operator.ts";
import { asDense, store } from "../operators/vectors.ts";
import { scaled } from "../storage/arithmetic.ts";
import { randomNumbers, randomVector } from "../storage/arrays.ts";
import { identity } from "../storage/construct.ts";
import type { AnySparse } from "../storage/matrix.ts";
import { infinityNorm, oneNorm } from "../storage/norms.ts";
import { joinBlocks } from "../storage/parts.ts";
import { adjointOf } from "../storage/transpose.ts";
import { imagesOf, orthonormalized } from "./basis.ts";
import { checkResidual, worstResidual } from "./check.ts";
import { HermitianProblem, patienceFor } from "./hermitian.ts";
import { isSmall, meritOf, type Request, wholeSpace } from "./request.ts";
import { ranking } from "./ritz.ts";
import { finish, searchFor } from "./search.ts";
import { finestScale, firstRegular, inverseOperator, inverted } from "./shift.ts";

/** Below this share of the norm, A·v / σ has lost too many digits to serve as the left vector. */
const SMALL_VALUE = 1e-3;
/** The most entries of a matrix that is made dense. */
const MOST_DENSE = 2 ** 22;

/** For a matrix with at least as many rows as columns. */
export class SingularProblem {
  private readonly isComplex: boolean;
  private readonly multiply: Operator;
  private readonly norm: number;
  /** The cells of a left and of a right vector. */
  private readonly left: number;
  private readonly right: number;
  private readonly inverseAtZero = once(() => this.inverseAt(0));

  constructor(
    private readonly A: AnySparse,
    private readonly request: Request,
  ) {
    this.isComplex = Boolean(A.imaginary);
    this.multiply = matrixOperator(A, this.isComplex);
    this.norm = Math.sqrt(oneNorm(A) * infinityNorm(A));
    [this.left, this.right] = [A.rows, A.columns].map((size) => (this.isComplex ? 2 * size : size));
  }

  /** [top·I A; Aᴴ bottom·I] */
  private augmented(top: number, bottom: number): AnySparse {
    const { A } = this;
    return joinBlocks(caller, [
      [scaled(top, identity(A.rows)), A],
      [adjointOf(A), scaled(bottom, identity(A.columns))],
    ]);
  }

  /** The part of vectors of the augmented matrix that goes with the rows of A, or with its columns. */
  private partOf(X: Block, side: "left" | "right"): Dense {
    const whole = asDense(X, this.isComplex);
    return side === "left" ? whole.rowRange(0, this.A.rows) : whole.rowRange(this.A.rows);
  }

  /** Solves with the augmented matrix. From right to right, that is the inverse of Aᴴ·A − shift. */
  private inverseAt(target: number) {
    // At 0 the diagonal blocks get opposite signs, which makes the matrix regular whatever A is.
    // The offset is squared there, so it must be larger.
    const [isZero, scale] = [
      target === 0,
      target === 0 ? 2 ** 12 * finestScale(this.A) : Math.max(target, finestScale(this.A)),
    ];
    const topAt = (offset: number) => target + offset;
    const { system, offset } = firstRegular(
      (offset) =>
        topAt(offset) === 0
          ? undefined
          : factorSystem(this.augmented(-topAt(offset), isZero ? offset : -topAt(offset))),
      scale,
    );
    const top = topAt(offset);
    const solve = operatorOfArrays((x) => solveRefined(system, x));
    const [both, result] = [0, 1].map(() => allocate(this.left + this.right));
    const operator =
      (from: "left" | "right", to: "left" | "right"): Operator =>
      (x, y) => {
        assignAny(this.partOf(fill(both, 0), from), asDense(x, this.isComplex));
        solve(both, result);
        assignAny(asDense(y, this.isComplex), this.partOf(result, to), 1 / top);
      };
    return { system, shift: isZero ? -top * top : top * top, operator };
  }

  private subspaceNear(target: number): Block {
    const { A, isComplex, request } = this;
    const spectrum = { order: A.columns, isComplex, isHermitian: true };
    const merit = ({ re }: { re: number }) => -Math.abs(Math.sqrt(Math.abs(re)) - target);
    const square = target === 0 && A.rows === A.columns ? factorSystem(A) : undefined;
    if (square && !("cause" in square) && square.rcond() > 1e-12) {
      const apply = chained(inverseOperator(square, isComplex, true), this.right, inverseOperator(square, isComplex));
      return finish(searchFor({ ...spectrum, apply, ...inverted(square, toComplex(0), merit) }, request));
    }
    const { system, shift, operator } = target === 0 ? this.inverseAtZero() : this.inverseAt(target);
    const judging = inverted(system, toComplex(shift), merit);
    // The solves are refined, so their errors are those of a change in A by one rounding, whatever the condition is.
    const error = EPSILON * finestScale(A);
    const noise = (size: number) => Math.min(0.01, error * Math.max(target * size, Math.sqrt(size))) * size;
    return finish(searchFor({ ...spectrum, apply: operator("right", "right"), ...judging, noise }, request));
  }

  private largestSubspace(): Block {
    const { A, isComplex, request } = this;
    const apply = chained(this.multiply, this.left, adjointOperator(A, isComplex));
    const noise = (size: number, largest: number) => 4 * EPSILON * (Math.sqrt(size * largest) + 4 * EPSILON * largest);
    const search = searchFor(
      { order: A.columns, isComplex, isHermitian: true, apply, merit: ({ re }) => re, noise, kind: "squared" },
      request,
    );
    // Crowded values are found as the highest eigenvalues of [0 A; Aᴴ 0].
    const augmented = once(() => new HermitianProblem({ A: this.augmented(0, 0) }, request));
    return finish(search, (estimate) => {
      if (estimate.steps < patienceFor(A.columns, request) || !augmented().isWorthFactoring(estimate)) return undefined;
      const value = Math.sqrt(estimate.value);
      const found = this.partOf(augmented().fromEnd(1, { value, residual: estimate.residual / (2 * value) }), "right");
      const X = allocate(this.right, Math.min(found.columns, A.columns));
      assignAny(asDense(X, isComplex), found.columnRange(0, X.columns));
      return orthonormalized(X, isComplex);
    });
  }

  /** Finds the left vectors of small values again, by inverse iteration. */
  private mendLeftVectors(U: Dense, S: number[], V: Dense): void {
    const { isComplex } = this;
    const small = S.flatMap((value, k) => (value < SMALL_VALUE * this.norm ? [k] : [])).reverse();
    if (small.length === 0) return;
    const { operator } = this.inverseAtZero();
    const [X, v, random] = [allocate(this.left, small.length), allocate(this.right), randomNumbers()];
    for (const [j, k] of small.entries()) {
      const u = X.column(j);
      assignAny(asDense(v, isComplex), V.column(k));
      if (S[k] > 16 * EPSILON * this.norm) operator("right", "left")(v, u);
      else {
        store(u, randomVector(u.rows, random));
        for (let step = 0; step < 3; step++)
          operator("left", "left")(orthonormalized(X.columnRange(0, j + 1), isComplex).column(j), u);
      }
    }
    orthonormalized(X, isComplex);
    for (const [j, k] of small.entries()) assignAny(U.column(k), asDense(X.column(j), isComplex));
  }

  /** As eigenvectors of [0 A; Aᴴ 0]. */
  private worstResidual(U: Dense, S: number[], V: Dense): number {
    const X = allocate(this.left + this.right, S.length);
    assignAny(this.partOf(X, "left"), U);
    assignAny(this.partOf(X, "right"), V);
    return worstResidual({ A: this.augmented(0, 0) }, S.map(toComplex), asDense(X, this.isComplex));
  }

  triplets(): { U: Dense; S: number[]; V: Dense } {
    const { A, isComplex, request } = this;
    const isDense = isSmall(A.columns, request) && (A.rows * A.columns <= MOST_DENSE || A.columns <= 4 * request.count);
    const target = request.near && Math.max(0, Math.min(request.near.re, 1.001 * this.norm));
    const basis = isDense
      ? wholeSpace(A.columns, isComplex)
      : target === undefined
        ? this.largestSubspace()
        : this.subspaceNear(target);
    const system = singularSystem(asDense(imagesOf(this.multiply, basis, this.left), isComplex));
    const merit = meritOf({ which: "largest", near: target === undefined ? undefined : toComplex(target) });
    const best = ranking(system.S.map(toComplex), merit)
      .slice(0, request.count)
      .sort((a, b) => a - b);
    const [U, S, V] = [
      pickColumns(system.U, best),
      best.map((k) => system.S[k]),
      product(asDense(basis, isComplex), pickColumns(system.V, best)),
    ];
    if (basis.columns === A.columns) return { U, S, V };
    if (target !== undefined) this.mendLeftVectors(U, S, V);
    checkResidual(this.worstResidual(U, S, V), request);
    return { U, S, V };
  }
}
