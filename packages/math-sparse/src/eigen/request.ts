// What the user asks of `eigh`, `eig` and `svd`.
import type { Complex } from "@tcllib-ts/math-linearalgebra";
import {
  type Block,
  caller,
  checkChoice,
  checkCount,
  checkOptions,
  checkTolerance,
  EPSILON,
  exponentOf,
  failure,
  fill,
  largestOf,
  timesPowerOfTwo,
  wrongType,
  zeros,
} from "@tcllib-ts/math-linearalgebra/internal";
import { minus, modulus, toComplex } from "@tcllib-ts/math-linearalgebra/internal/complex";
import { readMatrix } from "../operators/operator.ts";
import { withoutZeros } from "../storage/convert.ts";
import type { DenseMatrix } from "../storage/lists.ts";
import { type AnySparse, checkSquare, SparseMatrix, shapeMismatch, withValues } from "../storage/matrix.ts";
import { columnLengths } from "../storage/norms.ts";
import { checkFiniteScalar, type Scalar } from "../storage/scalar.ts";
import type { Merit } from "./ritz.ts";

/** Options of {@link svd}, which {@link eigh} and {@link eig} share. */
export interface SpectrumOptions<Near extends Scalar = number> {
  /** How many values to find. A repeated one counts as often as it occurs. */
  count: number;
  /** Find the values nearest to this one, instead of the largest. It takes a factorization; 0 gives the smallest. */
  near?: Near;
  /** With `false`, return the values alone. */
  vectors?: boolean;
  /** The relative residual to reach; 1e-12 by default. */
  tolerance?: number;
  /** The most products or solves in one search; 30,000 by default, or 200 for each value. */
  maxIterations?: number;
}

/** Options of {@link eigh} and {@link eig}. */
export interface EigenOptions<Near extends Scalar = number> extends SpectrumOptions<Near> {
  /** Without `near`: the `"largest"` in magnitude, by default, or those with the `"highest"` or `"lowest"` real parts. */
  which?: "largest" | "highest" | "lowest";
}

export interface Request extends Required<Omit<EigenOptions, "near">> {
  near?: Complex;
  /** Where a Hermitian problem is to be shifted, if not at `near`. */
  aim?: Complex;
  /** For a search that must not repeat the random vectors of another. */
  seed?: number;
}

export function readRequest(options: EigenOptions<Scalar> | undefined, available: number, further: string[]): Request {
  if (options !== undefined)
    checkOptions(caller, options, ["count", "near", "vectors", "tolerance", "maxIterations", ...further]);
  if (options?.count === undefined) {
    throw failure("type", `say how many values to find, as in { count: 6 }; for all of them, use the dense ${caller}`);
  }
  const { count, near, which = "largest", vectors = true, tolerance = 1e-12 } = options;
  checkCount(caller, count, "count");
  if (count > available) throw failure("range", `count is ${count}, but the matrix has only ${available} values`);
  const { maxIterations = Math.max(30_000, 200 * count) } = options;
  if (maxIterations !== Infinity) checkCount(caller, maxIterations, "maxIterations");
  checkTolerance(caller, tolerance);
  checkChoice(caller, which, ["largest", "highest", "lowest"], "which");
  checkChoice(caller, vectors, [true, false], "vectors");
  if (near !== undefined) checkFiniteScalar(caller, near, "near");
  if (near !== undefined && options.which !== undefined)
    throw failure("type", "got both near and which, but takes only one");
  const target = near === undefined ? undefined : toComplex(near);
  return { count, near: target, which, vectors, tolerance: Math.max(tolerance, EPSILON), maxIterations };
}

export function checkRealTarget({ near }: Request): void {
  if (near && near.im !== 0) throw wrongType(caller, "near", near, "a real number");
}

/** The matrix times 2^−exponent, so that its largest entry is near 1. */
export function inRange(A: AnySparse): { matrix: AnySparse; exponent: number } {
  // An even power has an exact square root.
  const exponent = exponentOf(Math.max(largestOf(A.values), largestOf(A.imaginary ?? []))) & ~1;
  const scaled = (values: Float64Array) => values.map((value) => timesPowerOfTwo(value, -exponent));
  return { matrix: withoutZeros(withValues(A, scaled(A.values), A.imaginary && scaled(A.imaginary))), exponent };
}

/** The problem A·x = λ·B·x. Without B, that is the identity. */
export interface Pencil {
  A: AnySparse;
  B?: AnySparse;
}

export type AnyMatrix = AnySparse | DenseMatrix;

/** Sorts out the arguments `(A, options)` and `(A, B, options)`. */
export function readPencil(
  first: AnyMatrix,
  second?: AnyMatrix | EigenOptions<Scalar>,
  third?: EigenOptions<Scalar>,
): Pencil & { request: Request } {
  const isPair = second instanceof SparseMatrix || Array.isArray(second);
  const name = isPair ? "the first matrix" : "the matrix";
  const A = readMatrix(first, name);
  checkSquare(caller, A, name);
  const B = isPair ? readMatrix(second, "the second matrix") : undefined;
  if (B && (B.rows !== A.rows || B.columns !== A.columns))
    throw shapeMismatch(caller, A, B, "the shapes must be equal");
  return { A, B, request: readRequest(isPair ? third : ((second as EigenOptions) ?? third), A.rows, ["which"]) };
}

export function meritOf({ near, which }: Pick<Request, "near" | "which">): Merit {
  if (!near) return which === "largest" ? modulus : ({ re }) => (which === "highest" ? re : -re);
  const size = modulus(near);
  // How much nearer to the target a value is than 0 is. The distances to a far target would all round to the same.
  return (value) => {
    const [own, distance] = [modulus(value), modulus(minus(value, near))];
    if (!(own < size / 2)) return size - distance;
    const along = value.re * (near.re / size) + value.im * (near.im / size);
    return (2 * along - own * (own / size)) / (1 + distance / size);
  };
}

/** The median and the largest length of the columns of A that are not zero, each beside that of B. */
export function columnScales({ A, B }: Pencil): { typical: number; largest: number } {
  const weights = B && columnLengths(B);
  const sizes = columnLengths(A)
    .map((size, j) => size / (weights?.[j] ?? 1))
    .filter((size) => size > 0 && size < Infinity)
    .sort();
  return { typical: sizes[sizes.length >> 1] ?? 0, largest: sizes.at(-1) ?? 0 };
}

/** Whether the dense method on the whole space is the cheaper one. */
export function isSmall(order: number, { count }: Request): boolean {
  return order <= Math.max(60, 4 * count);
}

export function wholeSpace(order: number, isComplex: boolean): Block {
  const I = zeros(isComplex ? 2 * order : order, order);
  fill(I.diagonal(), 1);
  return I;
}
