// Finds the invariant subspace of an operator's best eigenvalues. One Krylov sequence sees a repeated eigenvalue only
// once, so what has converged is locked, and the search starts again from a random vector until that finds nothing better.
import type { Complex } from "@tcllib-ts/math-linearalgebra";
import { type Block, failure, scoped } from "@tcllib-ts/math-linearalgebra/internal";
import { modulus, modulusAt } from "@tcllib-ts/math-linearalgebra/internal/complex";
import type { Operator } from "../operators/operator.ts";
import { randomNumbers } from "../storage/arrays.ts";
import { KrylovBasis } from "./basis.ts";
import type { Request } from "./request.ts";
import { type Merit, type Ritz, ritzOf } from "./ritz.ts";

export interface Spectrum {
  order: number;
  isComplex: boolean;
  isHermitian: boolean;
  apply: Operator;
  merit: Merit;
  /** What rounding errors do to an eigenvalue of this size, if the operator's largest has the size `largest`. */
  noise(size: number, largest: number): number;
  /** The inverse of a matrix, or a product with its adjoint: both are more accurate once large eigenvalues are locked. */
  kind: "plain" | "inverse" | "squared";
}

/** The state of a search at a restart. */
export interface Estimate {
  steps: number;
  /** The best Ritz value, and its residual. */
  value: number;
  residual: number;
  /** Whether not even the first eigenvalue has converged. */
  isAtStart: boolean;
}

export type Search = Generator<Estimate, Block>;

/** Unless the operator is plain, one sequence gives only the eigenvalues within this factor of its largest. */
const RANGE = 1e3;
/** A Ritz value this many residuals short of the wanted ones has hardly any part of a missed eigenvector. */
const SAFE_DISTANCE = 1e4;
const FEWEST_STEPS = 12;
/** The basis doubles after this many restarts, up to the following numbers of vectors and of cells. */
const PATIENCE = 12;
const MOST_VECTORS = 160;
const MOST_CELLS = 2 ** 26;

interface Verdict {
  /** How many of the leading Ritz values belong among the best, and how many have converged. */
  wanted: number;
  converged: number;
  /** Whether the wanted ones have converged, or there surely are none. */
  isSettled: boolean;
  residual: number;
}

class Judge {
  /** The merits of the locked eigenvalues, descending. */
  private readonly merits: number[] = [];
  private largest = 0;

  constructor(
    private readonly spectrum: Spectrum,
    private readonly request: Request,
  ) {}

  /** Whether rounding errors kept the last values that were accepted far from the tolerance. */
  isNoisy = false;

  accept(values: Complex[]): void {
    this.isNoisy = values.some((value) => this.accuracyOf(value) > 1e-8 * modulus(value));
    this.merits.push(...values.map(this.spectrum.merit));
    this.merits.sort((a, b) => b - a || 0);
  }

  private meritsAround({ re, im }: Complex, radius: number): number[] {
    const points = [
      { re: re - radius, im },
      { re: re + radius, im },
    ];
    if (!this.spectrum.isHermitian) points.push({ re, im: im - radius }, { re, im: im + radius });
    return points.map(this.spectrum.merit);
  }

  private accuracyOf(value: Complex): number {
    return this.request.tolerance * modulus(value) + this.spectrum.noise(modulus(value), this.largest);
  }

  verdictOn({ values, W, whole }: Ritz, basis: KrylovBasis): Verdict {
    const { count } = this.request;
    const residuals = basis.residualsOf(W);
    const top = Math.max(...values.map(modulus));
    this.largest = Math.max(this.largest, top);
    const isWanted = (value: Complex, k: number) => {
      if (k >= count || (k > 0 && this.spectrum.kind !== "plain" && RANGE * modulus(value) < top)) return false;
      const rival = this.merits[count - 1 - k];
      return rival === undefined || Math.min(...this.meritsAround(value, 2 * this.accuracyOf(value))) > rival;
    };
    const leading = (holds: (value: Complex, k: number) => boolean) => {
      const k = values.findIndex((value, place) => !holds(value, place));
      return k < 0 ? values.length : k;
    };
    const wanted = whole(leading(isWanted));
    const converged = leading((value, k) => modulusAt(residuals, 0, k) <= this.accuracyOf(value));
    const residual = modulusAt(residuals, 0, 0);
    const reach = SAFE_DISTANCE * (residual + modulusAt(residuals, 0, whole(1) - 1));
    const isOutOfReach = wanted === 0 && Math.max(...this.meritsAround(values[0], reach)) < this.merits[count - 1];
    return { wanted, converged, residual, isSettled: isOutOfReach || converged >= Math.max(wanted, whole(1)) };
  }
}

/** Yields at each restart, so that the caller can change to a better operator. Returns an orthonormal basis. */
export function* searchFor(spectrum: Spectrum, request: Request): Search {
  const { order, isComplex, isHermitian, apply, merit, kind } = spectrum;
  const { count, maxIterations } = request;
  const capacity = Math.min(order, 2 * count + (isHermitian ? 24 : 40));
  const basis = new KrylovBasis(order, isComplex, capacity, randomNumbers(request.seed));
  const mostVectors = Math.min(order, Math.max(MOST_VECTORS, 4 * count), Math.floor(MOST_CELLS / order));
  // A look at the small problem costs about capacity³, and a step order·capacity.
  const stride = () => Math.max(3, Math.ceil(((isHermitian ? 10 : 100) * basis.capacity ** 2) / order));
  const judge = new Judge(spectrum, request);
  let steps = 0;
  for (let found = 1; found > 0 && basis.lockedCount < order; ) {
    basis.reset();
    for (let restarts = 0, isSettled = false; !isSettled; ) {
      const goal = Math.min(basis.capacity, Math.max(basis.size + stride(), FEWEST_STEPS, count - basis.lockedCount));
      for (; basis.size < goal && !basis.isComplete; steps++) basis.extend(apply, isHermitian);
      const isFull = basis.size === basis.capacity;
      const { verdict, value } = scoped(() => {
        const ritz = ritzOf(basis.projection, isHermitian, merit);
        const verdict = judge.verdictOn(ritz, basis);
        const { wanted, isSettled } = verdict;
        if (isSettled) judge.accept(ritz.values.slice(0, wanted));
        const kept = isSettled ? wanted : ritz.whole(wanted + Math.floor(0.4 * (basis.size - wanted)));
        if (isSettled || isFull) basis.shrink(ritz.W.columnRange(0, kept));
        return { verdict, value: ritz.values[0].re };
      });
      ({ isSettled, wanted: found } = verdict);
      if (isSettled) break;
      if (steps >= maxIterations) {
        const done = Math.min(count - 1, basis.lockedCount + verdict.converged);
        const advice = "raise maxIterations, or give a value that they are near";
        throw failure(
          "no-convergence",
          `only ${done} of the ${count} values are settled after ${steps} iterations; ${advice}`,
        );
      }
      if (!isFull) continue;
      yield { steps, value, residual: verdict.residual, isAtStart: basis.lockedCount + verdict.converged === 0 };
      if (++restarts % PATIENCE === 0 && basis.capacity < mostVectors)
        basis.grow(Math.min(mostVectors, 2 * basis.capacity));
    }
    if (found > 0) basis.lock(found, apply, kind !== "inverse" ? 0 : judge.isNoisy ? 2 : 1);
  }
  return basis.lockedVectors();
}

/** Runs a search to its end, unless `insteadOf` finds the subspace in another way at some restart. */
export function finish(search: Search, insteadOf?: (estimate: Estimate) => Block | undefined): Block {
  for (;;) {
    const { done, value } = search.next();
    const found = done ? value : insteadOf?.(value);
    if (found) return found;
  }
}
