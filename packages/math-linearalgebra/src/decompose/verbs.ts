import { checkRightSide } from "../check.ts";
import { type Block, identity, keep } from "../dense/block.ts";
import { oneNorm } from "../dense/norms.ts";
import { packOperand } from "../dense/pack.ts";
import { isEvenlyScaled } from "../dense/scaling.ts";
import { countSignificant, singularValues } from "../dense/symmetric/svd.ts";
import {
  conditionOf,
  DOUBTFUL,
  determinant,
  factorSystem,
  refuseIfSingular,
  type Substitution,
} from "../dense/system.ts";
import { toMatrix, unpackLike } from "../dense/unpack.ts";
import { compute, failure } from "../dense/workspace.ts";
import { productOf } from "../floats.ts";
import type { Like, Matrix, Vector } from "../types.ts";
import { type RankOptions, type SolveOptions, toleranceOption } from "./options.ts";

/**
 * What a decomposition of A can do without starting over. It works from a copy of its own, so changing A or the
 * factors afterwards changes nothing.
 */
export interface Decomposition {
  /**
   * Solves A·x = b for a vector, or for each column of a matrix.
   * @throws {SingularMatrixError} if A is singular to working precision.
   */
  solve<T extends Vector | Matrix>(b: T, options?: SolveOptions): Like<T>;
  /**
   * The inverse of a square A.
   * @throws {SingularMatrixError} if A is singular to working precision.
   */
  inverse(options?: SolveOptions): number[][];
  /** The determinant of a square A. */
  det(): number;
  /** The number of singular values that are more than rounding error. */
  rank(options?: RankOptions): number;
  /** 1 over the condition number, or an estimate of it: 1 at best, and 0 for a singular matrix. */
  rcond(): number;
}

/** What the verbs need to know of A, noted before it is overwritten. */
export interface Subject {
  name: string;
  rows: number;
  columns: number;
  load: () => Block;
  norm: number;
  /** If not, factors of the unscaled matrix may have lost its small entries. */
  isEven: boolean;
}

export function subjectOf(name: string, A: Block, load = keep(A)): Subject {
  return { name, rows: A.rows, columns: A.columns, load, norm: oneNorm(A), isEven: isEvenlyScaled(A) };
}

interface Solver {
  load: () => Block;
  substitute: Substitution;
}

/** What a decomposition's own factors are good for. Whatever is missing is computed from the matrix when asked for. */
export interface Abilities {
  solver?: Solver;
  /** Numbers whose product is the determinant. */
  determinant?: () => number[];
  /** Descending. */
  singularValues?: number[];
  /** Takes over from `solver` in `solve`, if it returns a block. */
  leastSquares?: (B: Block) => Block | undefined;
}

function once<T>(make: () => T): () => T {
  let made: { value: T } | undefined;
  return () => {
    made ??= { value: make() };
    return made.value;
  };
}

/** Adds the verbs as hidden properties, so that the factors alone are printed, compared and cloned. */
export function withVerbs<Factors extends object>(
  factors: Factors,
  subject: Subject,
  abilities: Abilities,
): Factors & Decomposition {
  const { name, rows, columns, load, norm, isEven } = subject;
  const requireSquare = () => {
    if (rows !== columns) throw failure("shape", `the matrix is ${rows}×${columns}, but must be square`);
  };
  const values = once(() => abilities.singularValues ?? singularValues(load()));

  /** The decomposition's own factors where they are plainly good enough, else those of the scaled matrix. */
  const solver = once((): Solver & { rcond: number } => {
    const own = abilities.solver;
    const rcond = own && isEven ? conditionOf(own.load(), norm, own.substitute) : 0;
    if (own && rcond >= DOUBTFUL) return { ...own, rcond };
    const system = factorSystem(load);
    return { load: keep(system.factors), substitute: system.substitute, rcond: system.rcond };
  });

  const solveSquare = (B: Block, minRcond?: number) => {
    requireSquare();
    refuseIfSingular(solver().rcond, minRcond);
    solver().substitute(solver().load(), B, false);
    return B;
  };

  const verbs: Decomposition = {
    solve(b, options) {
      checkRightSide(`${name}.solve`, rows, columns, b);
      const minRcond = toleranceOption(`${name}.solve`, options, "minRcond");
      return compute(`${name}.solve`, () => {
        const B = packOperand(b);
        return unpackLike(b, abilities.leastSquares?.(B) ?? solveSquare(B, minRcond));
      });
    },
    inverse(options) {
      const minRcond = toleranceOption(`${name}.inverse`, options, "minRcond");
      return compute(`${name}.inverse`, () => toMatrix(solveSquare(identity(columns), minRcond)));
    },
    det: once(() =>
      compute(`${name}.det`, () => {
        requireSquare();
        return isEven && abilities.determinant ? productOf(abilities.determinant()) : determinant(load());
      }),
    ),
    rank(options) {
      const tolerance = toleranceOption(`${name}.rank`, options, "tolerance");
      return compute(`${name}.rank`, () => countSignificant(values(), rows, columns, tolerance));
    },
    rcond: once(() =>
      compute(`${name}.rcond`, () => {
        if (abilities.singularValues || rows !== columns) return 1 / spreadOf(values());
        return solver().rcond === 0 ? 0 : conditionOf(solver().load(), norm, solver().substitute);
      }),
    ),
  };
  for (const [key, value] of Object.entries(verbs)) Object.defineProperty(factors, key, { value });
  return factors as Factors & Decomposition;
}

/** The largest of descending singular values over the smallest. */
export function spreadOf(S: readonly number[]): number {
  return S.length === 0 ? 1 : S[0] === 0 ? Infinity : S[0] / S[S.length - 1];
}
