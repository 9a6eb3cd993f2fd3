import { LinearAlgebraError } from "@tcllib-ts/math-core";
import { checkArity } from "../arity.ts";
import { describe, isMatrix, scanMatrix, scanOperand, scanVector, scanVectorPair } from "../check.ts";
import { asList, mapVector } from "../entries.ts";
import { exponentOf, largestOf, lengthOf, timesPowerOfTwo } from "../floats.ts";
import { imaginaryOf, modulus, realOf } from "../scalars.ts";
import { doublesOf, typedLargest, typedLength, typedSumOfMagnitudes } from "../typed.ts";
import type { AnyMatrix, AnyVector, Complex, Like, RealVector, Scalar, Vector } from "../types.ts";
import { transposeLists } from "./products.ts";

/**
 * Which vector norm to take. 1 is the sum of the magnitudes, 2 the Euclidean length, and `"inf"` or `"max"` the largest
 * magnitude. The functions take any other number p above 1 as well, and `Infinity`.
 */
export type NormType = 1 | 2 | "1" | "2" | "inf" | "max";

function sumOfMagnitudes(x: Vector): number {
  let sum = 0;
  for (let i = 0; i < x.length; i++) sum += Math.abs(x[i]);
  return sum;
}

/** In units of the largest entry, no power overflows, and the sum is at least 1. */
function generalNorm(x: Vector, p: number): number {
  const largest = largestOf(x);
  if (!(largest > 0 && largest < Infinity)) return largest;
  return largest * x.reduce((sum, entry) => sum + (Math.abs(entry) / largest) ** p, 0) ** (1 / p);
}

function normOf(x: AnyVector, p: number, hasComplex: boolean): number {
  if (!Array.isArray(x) && (p === 1 || p === 2 || p === Infinity)) {
    const doubles = doublesOf(x as RealVector, 0);
    if (p === 2) return typedLength(doubles, x.length);
    return p === 1 ? typedSumOfMagnitudes(doubles, x.length) : typedLargest(doubles, x.length);
  }
  const list = hasComplex ? mapVector(x, modulus) : asList(x);
  return p === 2
    ? lengthOf(list)
    : p === 1
      ? sumOfMagnitudes(list)
      : p === Infinity
        ? largestOf(list)
        : generalNorm(list, p);
}

function exponentOfType(caller: string, type: NormType | number): number {
  const p = typeof type !== "string" ? type : /^(inf|infinity|max)$/i.test(type) ? Infinity : Number(type);
  if (typeof p === "number" && p >= 1) return p;
  const cause = `the type of norm is ${describe(type)}, but must be a number from 1 to Infinity, "inf" or "max"`;
  throw new LinearAlgebraError(caller, "range", cause);
}

/**
 * The norm (length) of a vector: Euclidean by default, or the p-norm (Σ|xᵢ|ᵖ)^(1/p) for any p from 1 to Infinity.
 * @example
 * import { norm } from "tcllib-ts/math-linearalgebra";
 * console.log(norm([3, -4]), norm([3, -4], 1), norm([3, -4], Infinity)); // => 5 7 4
 * console.log(norm([3, 4, 5], 3).toFixed(6)); // => 6.000000
 */
export function norm(vector: AnyVector, type: NormType | number = 2): number {
  checkArity("norm", arguments, 2);
  const hasComplex = scanVector("norm", vector);
  return normOf(vector, exponentOfType("norm", type), hasComplex);
}

/**
 * The 1-norm of a vector: the sum of the magnitudes.
 * @example
 * import { norm_one } from "tcllib-ts/math-linearalgebra";
 * console.log(norm_one([3, -4])); // => 7
 */
export function norm_one(vector: AnyVector): number {
  checkArity("norm_one", arguments, 1);
  return normOf(vector, 1, scanVector("norm_one", vector));
}

/**
 * The Euclidean length of a vector. It overflows or underflows only if the result does.
 * @example
 * import { norm_two } from "tcllib-ts/math-linearalgebra";
 * console.log(norm_two([3, -4])); // => 5
 */
export function norm_two(vector: AnyVector): number {
  checkArity("norm_two", arguments, 1);
  return normOf(vector, 2, scanVector("norm_two", vector));
}

/**
 * The maximum norm of a vector: the largest magnitude.
 * @example
 * import { norm_max } from "tcllib-ts/math-linearalgebra";
 * console.log(norm_max([3, -4]), norm_max([3, -4], true)); // => 4 [ 4, 1 ]
 */
export function norm_max(vector: AnyVector, index?: 0 | false): number;
/** The largest magnitude, and the first index where it stands. */
export function norm_max(vector: AnyVector, index: 1 | true): [value: number, index: number];
/** The largest magnitude; with a true `index`, also the first index where it stands. */
export function norm_max(vector: AnyVector, index?: number | boolean): number | [value: number, index: number];
export function norm_max(vector: AnyVector, index: number | boolean = 0): number | [number, number] {
  checkArity("norm_max", arguments, 2);
  const largest = normOf(vector, Infinity, scanVector("norm_max", vector));
  if (!index) return largest;
  const place = vector.findIndex((x: Scalar) => Object.is(modulus(x), largest));
  return [largest, Math.max(0, place)];
}

/**
 * The norm of all entries of a matrix taken as one vector; by default the Frobenius norm. See also
 * {@link operatorNorm}.
 * @example
 * import { normMatrix } from "tcllib-ts/math-linearalgebra";
 * console.log(normMatrix([[1, 2], [2, 4]]), normMatrix([[1, 2], [2, 4]], "max")); // => 5 4
 */
export function normMatrix(matrix: AnyMatrix | AnyVector, type: NormType | number = 2): number {
  checkArity("normMatrix", arguments, 2);
  const p = exponentOfType("normMatrix", type);
  if (!isMatrix(matrix)) return normOf(matrix, p, scanVector("normMatrix", matrix, "the matrix"));
  const hasComplex = scanMatrix("normMatrix", matrix);
  const ofRows = matrix.map((row) => normOf(row, p, hasComplex));
  return normOf(ofRows, p, false);
}

/** Scaled by a power of two to a largest entry near 1, where neither sums nor squares leave the range. */
function nearUnit(x: Vector): number[] {
  const exponent = exponentOf(largestOf(x));
  return x.map((entry) => timesPowerOfTwo(entry, -exponent));
}

/** A complex vector is a real one of twice the length: first the real parts, then the imaginary ones. */
function toParts(x: AnyVector, hasComplex: boolean): Vector {
  return hasComplex ? mapVector(x, realOf).concat(mapVector(x, imaginaryOf)) : asList(x);
}

function fromParts(parts: number[], hasComplex: boolean): Scalar[] {
  return hasComplex
    ? parts.slice(0, parts.length / 2).map((re, i) => ({ re, im: parts[parts.length / 2 + i] }))
    : parts;
}

function realDirection(caller: string, x: Vector, name: string): number[] {
  const scaled = nearUnit(x);
  const length = lengthOf(scaled);
  if (length === 0) throw new LinearAlgebraError(caller, "range", `${name} is a null vector, which has no direction`);
  return scaled.map((entry) => entry / length);
}

export function direction(caller: string, x: AnyVector, name: string, hasComplex: boolean): Scalar[] {
  return fromParts(realDirection(caller, toParts(x, hasComplex), name), hasComplex);
}

/**
 * Normalizes a vector: the vector of length 1 in the same direction.
 * @example
 * import { unitLengthVector } from "tcllib-ts/math-linearalgebra";
 * console.log(unitLengthVector([3, 4])); // => [ 0.6, 0.8 ]
 */
export function unitLengthVector(vector: RealVector): number[];
/** The same with complex entries. */
export function unitLengthVector(vector: AnyVector): Complex[];
/** The form that callbacks and `ReturnType` see. */
export function unitLengthVector(vector: Vector): number[];
export function unitLengthVector(vector: AnyVector): Scalar[] {
  checkArity("unitLengthVector", arguments, 1);
  return direction("unitLengthVector", vector, "the vector", scanVector("unitLengthVector", vector));
}

/**
 * The angle between two vectors, in radians from 0 to π. Accurate near both ends too. For complex vectors its cosine
 * comes from the real part of their dot product.
 * @example
 * import { angle } from "tcllib-ts/math-linearalgebra";
 * console.log(angle([1, 0], [0, 2]) / Math.PI); // => 0.5
 */
export function angle(vect1: AnyVector, vect2: AnyVector): number {
  checkArity("angle", arguments, 2);
  const hasComplex = scanVectorPair("angle", vect1, vect2);
  const u = realDirection("angle", toParts(vect1, hasComplex), "the first vector");
  const v = realDirection("angle", toParts(vect2, hasComplex), "the second vector");
  return 2 * Math.atan2(lengthOf(u.map((x, i) => x - v[i])), lengthOf(u.map((x, i) => x + v[i])));
}

function centered(sample: Vector): number[] {
  // Differences from one member are exact where the mean is large beside the spread.
  const offsets = sample.map((x) => x - sample[0]);
  const mean = offsets.reduce((sum, x) => sum + x) / sample.length;
  return offsets.map((x) => x - mean);
}

function standardize(sample: AnyVector, hasComplex: boolean): Scalar[] {
  const [n, parts] = [sample.length, nearUnit(toParts(sample, hasComplex))];
  const deviations = hasComplex ? centered(parts.slice(0, n)).concat(centered(parts.slice(n))) : centered(parts);
  const spread = lengthOf(deviations) / Math.sqrt(n - 1);
  const scores = deviations.map((x) => (spread === 0 ? 0 : x / spread));
  return fromParts(scores, hasComplex);
}

/**
 * Standardizes data (z-scores): shifts and scales a vector, or each column, to mean 0 and sample standard deviation 1.
 * A constant one becomes zeros.
 * @example
 * import { normalizeStat } from "tcllib-ts/math-linearalgebra";
 * console.log(normalizeStat([10, 20, 30])); // => [ -1, 0, 1 ]
 */
export function normalizeStat<T extends AnyVector | AnyMatrix>(mv: T): Like<T>;
export function normalizeStat(mv: AnyVector | AnyMatrix): unknown {
  checkArity("normalizeStat", arguments, 1);
  const hasComplex = scanOperand("normalizeStat", mv);
  if (!(mv.length >= 2)) {
    const cause = `a standard deviation needs 2 rows or more, but got ${mv.length ?? 1}`;
    throw new LinearAlgebraError("normalizeStat", "shape", cause);
  }
  if (!isMatrix(mv)) return standardize(mv, hasComplex);
  const columns = transposeLists("normalizeStat", mv).map((column) => standardize(column, hasComplex));
  return mv.map((_, i) => columns.map((column) => column[i]));
}
