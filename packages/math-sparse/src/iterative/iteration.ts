// What all iterative solvers share: counting, the best iterate, and a verdict by the true residual.
import { LinearAlgebraError } from "@tcllib-ts/math-core";
import { allocate, assign, type Block, caller, length, scoped } from "@tcllib-ts/math-linearalgebra/internal";
import type { Operator } from "../operators/operator.ts";
import { scaleAndAdd } from "../operators/vectors.ts";
import type { Scalar } from "../storage/scalar.ts";

/** How far an iterative solver has come. */
export interface Progress {
  /** The number of iterations so far. */
  iterations: number;
  /** The method's running estimate of ‖b − A·x‖ / ‖b‖. */
  residual: number;
}

/** What an iterative solver found. */
export interface IterativeSolution<T extends Scalar = number> {
  /** The solution. */
  x: T[];
  /** The number of iterations that it took. */
  iterations: number;
  /** The true relative residual ‖b − A·x‖ / ‖b‖, computed afresh from `x`. */
  residual: number;
}

/**
 * An iterative solver ended without reaching its tolerance. The error holds the best iterate, which can be the `guess`
 * of another run. The code is `"no-convergence"`, or `"not-positive-definite"` if that was the cause.
 */
export class ConvergenceError<T extends Scalar = number> extends LinearAlgebraError {
  override name = "ConvergenceError";
  /** The iterate with the least residual. */
  declare readonly x: T[];
  /** The number of iterations that were made. */
  readonly iterations: number;
  /** The true relative residual of `x`. */
  readonly residual: number;
  /** `maxIterations` was reached, `onProgress` said stop, the residual ceased to fall, or the method could not go on. */
  readonly reason: "limit" | "stopped" | "stagnation" | "breakdown";

  /** @internal */
  constructor(
    functionName: string,
    { reason, cause, code }: Ending,
    { x, iterations, residual }: IterativeSolution<T>,
  ) {
    const state = `the best relative residual in ${iterations} iteration${iterations === 1 ? "" : "s"} is ${residual.toExponential(1)}`;
    super(functionName, code ?? "no-convergence", `no convergence (${state}): ${cause}`);
    // Hidden, or the report of an uncaught error would be mostly this list.
    Object.defineProperty(this, "x", { value: x });
    this.iterations = iterations;
    this.residual = residual;
    this.reason = reason;
  }
}

/** Why a run cannot go on. */
export interface Ending {
  reason: ConvergenceError["reason"];
  cause: string;
  code?: "not-positive-definite";
}

export function notDefinite(name: string, advice: string): Ending {
  return { reason: "breakdown", code: "not-positive-definite", cause: `${name} is not positive definite; ${advice}` };
}

export interface Problem {
  apply: Operator;
  precondition?: Operator;
  isComplex: boolean;
  /** Not zero, and with its largest entry near 1. */
  b: Block;
  /** The guess, and then each iterate. */
  x: Block;
  tolerance: number;
  maxIterations: number;
  onProgress?: (progress: Progress) => unknown;
}

export interface Method {
  /**
   * Improves x, whose true residual is r, and may overwrite r. Returns when `advance` says so, or when it needs a fresh
   * start. What it allocates is freed then.
   */
  cycle(r: Block): void;
  /** Another measure than the relative residual that may meet the tolerance. */
  errorOf?(r: Block): number;
}

/** This many cycles in a row may fail to lower the true residual, since rounding errors differ from one to the next. */
const MOST_IDLE_CYCLES = 3;

export class Iteration {
  iterations = 0;
  ending: Ending | undefined;
  private readonly unit: number;
  private readonly r: Block;
  /** The best iterate by the running estimates of this cycle, which can drift from the truth. */
  private readonly promising: Block;
  private promised = Infinity;
  private readonly best: Block;
  private least = Infinity;

  constructor(readonly problem: Problem) {
    this.unit = length(problem.b);
    this.r = allocate(problem.b.rows);
    this.promising = allocate(problem.x.rows);
    this.best = assign(allocate(problem.x.rows), problem.x);
  }

  /** Counts a step that left a residual of this length, and says whether to take another. */
  advance(residualLength: number, isInX = true): boolean {
    const { x, tolerance, maxIterations, onProgress } = this.problem;
    const residual = residualLength / this.unit;
    this.iterations++;
    if (isInX && residual < this.promised) {
      this.promised = residual;
      assign(this.promising, x);
    }
    if (!(residual < Infinity))
      this.ending = { reason: "breakdown", cause: "the iterates overflow; try gmres or solve" };
    else if (onProgress?.({ iterations: this.iterations, residual }) === false) {
      this.ending = { reason: "stopped", cause: "onProgress stopped the run" };
    }
    return !this.ending && residual > tolerance && this.iterations < maxIterations;
  }

  /** Leaves the true residual in r. */
  private measure(x: Block): number {
    this.problem.apply(x, this.r);
    scaleAndAdd(this.r, -1, this.problem.b);
    const residual = length(this.r) / this.unit;
    if (residual < this.least) {
      this.least = residual;
      assign(this.best, x);
    }
    return residual;
  }

  /** Returns the solution, or throws with the best iterate. `finish` turns either into a list. */
  run(method: Method, finish: (x: Block) => Scalar[]): IterativeSolution<Scalar> {
    const { x, tolerance, maxIterations } = this.problem;
    for (let idle = 0, record = Infinity; ; ) {
      const residual = length(x) < Infinity ? this.measure(x) : Infinity;
      const error =
        residual <= tolerance || residual === Infinity
          ? residual
          : Math.min(residual, method.errorOf?.(this.r) ?? residual);
      if (error <= tolerance) return { x: finish(x), iterations: this.iterations, residual };
      idle = error < record * (1 - 1e-6) ? 0 : idle + 1;
      record = Math.min(record, error);
      if (this.iterations >= maxIterations) {
        this.ending ??= {
          reason: "limit",
          cause: "maxIterations is reached; raise it, or use a better preconditioner",
        };
      } else if (idle >= MOST_IDLE_CYCLES || !(error < Infinity)) {
        const advice = "the tolerance may be too small, the matrix singular, or the preconditioner too weak";
        this.ending ??= { reason: "stagnation", cause: `the residual has ceased to fall; ${advice}` };
      }
      if (this.ending) break;
      const before = this.promised;
      scoped(() => method.cycle(this.r));
      if (this.promised < before && this.promised > tolerance) this.measure(this.promising);
      this.promised = this.least;
    }
    const best = { x: finish(this.best), iterations: this.iterations, residual: this.least };
    throw new ConvergenceError(caller, this.ending, best);
  }
}
