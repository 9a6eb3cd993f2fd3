// From a user's arguments to a problem in the kernel's memory.
import {
  assign,
  type Block,
  caller,
  checkCount,
  checkOptions,
  checkTolerance,
  exponentOf,
  failure,
  largestOf,
  timesPowerOfTwo,
  wrongType,
  zeros,
} from "@tcllib-ts/math-linearalgebra/internal";
import { functionOperator, matrixOperator, type Operator, readMatrix } from "../operators/operator.ts";
import { vectorOf, viewOf } from "../operators/vectors.ts";
import { Preconditioner, type Role } from "../preconditioners/preconditioner.ts";
import { type Columns, type DenseMatrix, type DenseVector, readVector, toList, widened } from "../storage/lists.ts";
import type { AnySparse, SparseMatrix } from "../storage/matrix.ts";
import type { Scalar } from "../storage/scalar.ts";
import { Iteration, type IterativeSolution, type Method, type Progress } from "./iteration.ts";

/** A matrix, sparse or a list of rows, or a function that gives its product with a vector. */
export type LinearMap<T extends Scalar = number> = SparseMatrix<T> | DenseMatrix<T> | ((x: T[]) => DenseVector<T>);

/** Options of the iterative solvers. */
export interface IterativeOptions<T extends Scalar = number> {
  /** The relative residual ‖b − A·x‖ / ‖b‖ to reach; 1e-8 by default. */
  tolerance?: number;
  /** By default 10 times the number of unknowns, and at least 1,000. */
  maxIterations?: number;
  /** Where to start, such as the last time step's solution; zeros by default. */
  guess?: DenseVector;
  /**
   * Something that solves roughly with A: from `jacobi`, `incompleteCholesky` or `incompleteLU`; the `cholesky` or `lu`
   * of a similar matrix; or a function, which must be linear.
   */
  preconditioner?: Preconditioner<Scalar> | { solve(r: T[]): DenseVector } | ((r: T[]) => DenseVector);
  /** Called after each iteration. If it returns `false`, the run ends, and throws unless it has converged. */
  onProgress?: (progress: Progress) => unknown;
}

export interface System {
  /** There is none if the user gave a function. */
  matrix?: AnySparse;
  map: unknown;
  columns: number;
  isComplex: boolean;
  b: Columns;
  guess?: Columns;
  options: IterativeOptions<never>;
}

function checkSettings(options: IterativeOptions<never>, further: string[]): void {
  checkOptions(caller, options, ["tolerance", "maxIterations", "guess", "preconditioner", "onProgress", ...further]);
  const { tolerance, maxIterations, onProgress } = options;
  if (tolerance !== undefined) checkTolerance(caller, tolerance);
  if (maxIterations !== undefined && maxIterations !== Infinity) checkCount(caller, maxIterations, "maxIterations");
  if (onProgress !== undefined && typeof onProgress !== "function")
    throw wrongType(caller, "onProgress", onProgress, "a function");
}

/** The system must be square, unless `columnsOfFunction` is given, which finds the number of unknowns of a function. */
export function readSystem(
  map: unknown,
  rightSide: DenseVector,
  options: IterativeOptions<never>,
  furtherOptions: string[] = [],
  columnsOfFunction?: (b: Float64Array, isComplex: boolean) => number,
): System {
  const matrix = typeof map === "function" ? undefined : readMatrix(map as AnySparse);
  const b = readVector(caller, rightSide, "the right-hand side");
  checkSettings(options, furtherOptions);
  if (matrix && matrix.rows !== matrix.columns && !columnsOfFunction) {
    throw failure("shape", `the matrix is ${matrix.rows}×${matrix.columns}, but must be square; see lsqr`);
  }
  if (matrix && matrix.rows !== b.rows) {
    throw failure(
      "shape",
      `got a ${matrix.rows}×${matrix.columns} matrix and a vector of length ${b.rows}, but the numbers of rows must be equal`,
    );
  }
  const columns = matrix?.columns ?? columnsOfFunction?.(b.vectors[0], b.isComplex) ?? b.rows;
  const guess = options.guess === undefined ? undefined : readVector(caller, options.guess, "the guess");
  if (guess && guess.rows !== columns)
    throw failure("shape", `the guess has length ${guess.rows}, but there are ${columns} unknowns`);
  const hasComplexFactors = options.preconditioner instanceof Preconditioner && options.preconditioner.isComplex;
  const isComplex = Boolean(matrix?.imaginary) || b.isComplex || Boolean(guess?.isComplex) || hasComplexFactors;
  return { matrix, map, columns, isComplex, b, guess, options };
}

function preconditionerOf(
  { options: { preconditioner: given }, columns, isComplex }: System,
  role: Role,
): Operator | undefined {
  if (given === undefined) return undefined;
  if (given instanceof Preconditioner) {
    if (given.size !== columns)
      throw failure("shape", `the preconditioner is for ${given.size} unknowns, but there are ${columns}`);
    return given.operator(isComplex, role);
  }
  if (typeof given === "function") return functionOperator(given, isComplex, "the preconditioner");
  if (typeof given?.solve === "function")
    return functionOperator((r) => given.solve(r), isComplex, "the preconditioner");
  throw wrongType(caller, "the preconditioner", given, "a function, or an object with solve, such as incompleteLU(A)");
}

export function iterate<T extends Scalar>(
  system: System,
  role: Role,
  methodOf: (iteration: Iteration) => Method,
): IterativeSolution<T> {
  const { matrix, columns, isComplex, b, guess, options } = system;
  const precondition = preconditionerOf(system, role);
  const largest = largestOf(b.vectors[0]);
  const exponent = exponentOf(largest);
  const scaledBy = (x: Float64Array, power: number) => x.map((value) => timesPowerOfTwo(value, power));
  const load = ({ vectors: [x], isComplex: isWide }: Columns) =>
    vectorOf(scaledBy(isComplex && !isWide ? widened(x) : x, -exponent));
  const finish = (x: Block) => toList(scaledBy(viewOf(x), exponent), isComplex);
  const x = zeros(isComplex ? 2 * columns : columns);
  if (largest === 0) return { x: finish(x) as T[], iterations: 0, residual: 0 };
  if (guess) assign(x, load(guess));
  const { tolerance = 1e-8, maxIterations = Math.max(1000, 10 * columns), onProgress } = options;
  const apply = matrix
    ? matrixOperator(matrix, isComplex)
    : functionOperator(system.map as never, isComplex, "the function");
  const iteration = new Iteration({
    apply,
    precondition,
    isComplex,
    b: load(b),
    x,
    tolerance,
    maxIterations,
    onProgress,
  });
  return iteration.run(methodOf(iteration), finish) as IterativeSolution<T>;
}
