import { SingularMatrixError } from "@tcllib-ts/math-core";
import { checkArity } from "../arity.ts";
import { checkRightSide } from "../check.ts";
import { identity } from "../dense/block.ts";
import { type Dense, isComplex, keep, matching, promote } from "../dense/complex/block.ts";
import { toMatrix, unpackLike } from "../dense/complex/unpack.ts";
import { determinantOf, multiplyOut } from "../dense/determinant.ts";
import { isIntegral } from "../dense/integer-determinant.ts";
import { invert, SAFE_TO_AVERAGE } from "../dense/inverse.ts";
import { solveLeastSquares } from "../dense/least-squares.ts";
import { oneNorm } from "../dense/norms.ts";
import { packOperand } from "../dense/pack.ts";
import { copyInRange, rankOf } from "../dense/rank.ts";
import { evenOutColumns, isEvenlyScaled, withRoom } from "../dense/scaling.ts";
import { singularValues, spreadOf } from "../dense/singular.ts";
import { symmetryOf, withSymmetry } from "../dense/symmetry.ts";
import { conditionOf, factorSystem, needsNoScaling, refuseIfSingular, type Substitution } from "../dense/system.ts";
import { caller, compute, failure } from "../dense/workspace.ts";
import { toComplex } from "../scalars.ts";
import type { AnyMatrix, AnyVector, Like, Matrix, Scalar, Vector } from "../types.ts";
import { type RankOptions, type SolveOptions, toleranceOption } from "./options.ts";

/**
 * What a decomposition of A can do without starting over. It works from a copy of its own, so changing A or the
 * factors afterwards changes nothing. `E` is the type of the entries: `number` or `Complex`.
 * @example
 * import { cholesky } from "tcllib-ts/math-linearalgebra";
 * const springs = cholesky([[4, 2], [2, 10]]);
 * console.log(springs.solve([6, 12]), springs.solve([2, 10])); // => [ 1, 1 ] [ 0, 1 ]
 * console.log(springs.det(), springs.rank()); // => 36 2
 */
export interface Decomposition<E = number> {
  /**
   * Solves A·x = b for a vector, or for each column of a matrix.
   * @throws {SingularMatrixError} if A is singular to working precision.
   */
  solve<T extends Vector | Matrix>(b: T, options?: SolveOptions): Like<T, E>;
  /** The same with complex entries or typed arrays. */
  solve<T extends AnyVector | AnyMatrix>(b: T, options?: SolveOptions): Like<T, E>;
  /**
   * The inverse of a square A.
   * @throws {SingularMatrixError} if A is singular to working precision.
   */
  inverse(options?: SolveOptions): E[][];
  /** The determinant of a square A. */
  det(): E;
  /** The number of independent rows or columns of A, as the function `rank` finds it. */
  rank(options?: RankOptions): number;
  /** 1 over the condition number, or an estimate of it: 1 at best, and 0 for a singular matrix. */
  rcond(): number;
}

/** A decomposition that solves least squares problems too. */
export interface FittingDecomposition<E = number> extends Decomposition<E> {
  /**
   * The shortest x that brings A·x nearest to b, as by `leastSquares`. `minRcond` refuses a matrix whose condition is
   * worse. Without a tolerance, `qr` refuses a singular square matrix.
   */
  solve<T extends Vector | Matrix>(b: T, options?: SolveOptions): Like<T, E>;
  /** The same with complex entries, typed arrays, or a `tolerance` that drops small singular values. */
  solve<T extends AnyVector | AnyMatrix>(b: T, options?: SolveOptions & RankOptions): Like<T, E>;
}

/** What the verbs need to know of A, noted before it is overwritten. */
export interface Subject {
  name: string;
  rows: number;
  columns: number;
  isComplex: boolean;
  load: () => Dense;
  norm: number;
  /** If not, factors of the unscaled matrix may have lost its small entries. */
  isEven: boolean;
}

export function subjectOf(name: string, A: Dense, load: () => Dense = keep(A)): Subject {
  const { rows, columns } = A;
  return { name, rows, columns, isComplex: isComplex(A), load, norm: oneNorm(A), isEven: isEvenlyScaled(A) };
}

interface Solver {
  load: () => Dense;
  substitute: Substitution;
}

/** What a decomposition's own factors are good for. Whatever is missing is computed from the matrix when asked for. */
export interface Abilities {
  solver?: Solver;
  /** Numbers whose product is the determinant. They count only where the solver is good. */
  determinant?: () => Scalar[];
  /** Descending. */
  singularValues?: number[];
  /** Whether `solve` takes a tolerance. */
  fits?: boolean;
  /** Takes over from `solver` in `solve`. B is complex if A is. */
  leastSquares?: (B: Dense) => Dense;
}

export function once<T>(make: () => T): () => T {
  let made: { value: T } | undefined;
  return () => {
    made ??= { value: make() };
    return made.value;
  };
}

/** The decomposition's own factors where they are plainly good enough, else those of the scaled matrix. */
function chooseSolver({ rows, load, norm, isEven }: Subject, own?: Solver): Solver & { rcond: number; isOwn: boolean } {
  const rcond = own && isEven ? conditionOf(own.load(), norm, own.substitute) : 0;
  if (own && rcond > 0 && needsNoScaling(rcond, rows, load)) return { ...own, rcond, isOwn: true };
  const system = factorSystem(load);
  return { load: keep(system.factors), substitute: system.substitute, rcond: system.rcond, isOwn: false };
}

/** The reciprocal condition number of a least squares problem, without the units of the unknowns or equations. */
function conditionOfFit(A: Dense): number {
  const tall = copyInRange(A.rows < A.columns ? A.T : A);
  evenOutColumns(tall);
  return 1 / spreadOf(singularValues(tall));
}

/** Adds the verbs as hidden properties, so that the factors alone are printed, compared and cloned. */
export function withVerbs<Result>(factors: object, subject: Subject, abilities: Abilities): Result {
  const { name, rows, columns, load, norm } = subject;
  const requireSquare = () => {
    if (rows !== columns) throw failure("shape", `the matrix is ${rows}×${columns}, but must be square`);
  };
  const values = once(() => {
    const known = abilities.singularValues;
    return known && known[0] < Infinity ? known : singularValues(copyInRange(load()));
  });
  const solver = once(() => chooseSolver(subject, abilities.solver));
  const fitCondition = once(() => (rows === columns ? solver().rcond : conditionOfFit(load())));

  const solveSquare = (B: Dense, minRcond?: number) => {
    requireSquare();
    refuseIfSingular(solver().rcond, minRcond);
    const F = solver().load();
    const X = matching(B, F);
    solver().substitute(F, X, false);
    return X;
  };

  const solveAny = (B: Dense, minRcond?: number, relative?: number) => {
    const fit = relative === undefined ? abilities.leastSquares : () => solveLeastSquares(load(), B, { relative });
    if (!fit) return solveSquare(B, minRcond);
    if (minRcond !== undefined && fitCondition() < minRcond) throw new SingularMatrixError(caller, fitCondition());
    return fit(subject.isComplex ? promote(B) : B);
  };

  const symmetry = once(() => symmetryOf(load()));
  const inverseOf = (minRcond?: number) =>
    symmetry() && solver().rcond < SAFE_TO_AVERAGE
      ? invert(load, minRcond)
      : withSymmetry(solveSquare(identity(columns), minRcond), symmetry());

  const determinant = once(() => {
    requireSquare();
    const A = load();
    const own = !isIntegral(A) && abilities.determinant && solver().isOwn && abilities.determinant();
    return multiplyOut(own ? { factors: own, exponent: 0 } : determinantOf(load, A));
  });
  const usualRank = once(() => rankOf(load(), undefined, values()));
  const rcond = once(() => {
    if (abilities.singularValues || rows !== columns) return 1 / spreadOf(values());
    return solver().rcond === 0 ? 0 : conditionOf(solver().load(), norm, solver().substitute);
  });

  const verbs: FittingDecomposition<Scalar> = {
    solve<X>(b: AnyVector | AnyMatrix, options?: SolveOptions & RankOptions): X {
      const verb = `${name}.solve`;
      checkArity(verb, arguments, 2);
      checkRightSide(verb, rows, columns, b);
      const minRcond = toleranceOption(verb, options, "minRcond", abilities.fits ? ["tolerance"] : []);
      const relative = abilities.fits ? toleranceOption(verb, options, "tolerance", ["minRcond"]) : undefined;
      return compute(verb, () =>
        unpackLike<X>(
          b,
          withRoom(packOperand(b), (B) => solveAny(B, minRcond, relative)),
        ),
      );
    },
    inverse(options) {
      const verb = `${name}.inverse`;
      checkArity(verb, arguments, 1);
      const minRcond = toleranceOption(verb, options, "minRcond");
      return compute(verb, () => toMatrix(inverseOf(minRcond)));
    },
    det() {
      checkArity(`${name}.det`, arguments, 0);
      const value = compute(`${name}.det`, determinant);
      return subject.isComplex ? toComplex(value) : value;
    },
    rank(options) {
      const verb = `${name}.rank`;
      checkArity(verb, arguments, 1);
      const tolerance = toleranceOption(verb, options, "tolerance");
      return compute(verb, () => (tolerance === undefined ? usualRank() : rankOf(load(), tolerance, values())));
    },
    rcond() {
      checkArity(`${name}.rcond`, arguments, 0);
      return compute(`${name}.rcond`, rcond);
    },
  };
  Object.defineProperty(factors, "solve", { value: verbs.solve });
  Object.defineProperty(factors, "inverse", { value: verbs.inverse });
  Object.defineProperty(factors, "det", { value: verbs.det });
  Object.defineProperty(factors, "rank", { value: verbs.rank });
  Object.defineProperty(factors, "rcond", { value: verbs.rcond });
  return factors as Result;
}
