import { LinearAlgebraError } from "@tcllib-ts/math-core";
import { checkChoice, checkMatrix, checkOperand, checkVector, checkVectorPair, isMatrix } from "../check.ts";
import { exponentOf, largestOf, lengthOf, timesPowerOfTwo } from "../floats.ts";
import type { Like, Matrix, Vector } from "../types.ts";
import { transpose } from "./products.ts";

/** 1 is the sum of the magnitudes, 2 the Euclidean length, and `"inf"` or `"max"` the largest magnitude. */
export type NormType = 1 | 2 | "1" | "2" | "inf" | "max";

export function sumOfMagnitudes(x: Vector): number {
  let sum = 0;
  for (let i = 0; i < x.length; i++) sum += Math.abs(x[i]);
  return sum;
}

const NORMS: Record<string, (x: Vector) => number> = {
  1: sumOfMagnitudes,
  2: lengthOf,
  inf: largestOf,
  max: largestOf,
};

function normOfType(caller: string, type: NormType): (x: Vector) => number {
  const name = String(type).toLowerCase().replace("infinity", "inf");
  if (!Object.hasOwn(NORMS, name)) checkChoice(caller, type, [1, 2, "inf", "max"], "the type of norm");
  return NORMS[name];
}

/** The norm of a vector; Euclidean by default. */
export function norm(vector: Vector, type: NormType = 2): number {
  checkVector("norm", vector);
  return normOfType("norm", type)(vector);
}

/** The sum of the magnitudes. */
export function norm_one(vector: Vector): number {
  checkVector("norm_one", vector);
  return sumOfMagnitudes(vector);
}

/** The Euclidean length. It overflows or underflows only if the result does. */
export function norm_two(vector: Vector): number {
  checkVector("norm_two", vector);
  return lengthOf(vector);
}

/** The largest magnitude. */
export function norm_max(vector: Vector, index?: 0 | false): number;
/** The largest magnitude, and the first index where it stands. */
export function norm_max(vector: Vector, index: 1 | true): [value: number, index: number];
/** The largest magnitude; with a true `index`, also the first index where it stands. */
export function norm_max(vector: Vector, index?: number | boolean): number | [value: number, index: number];
export function norm_max(vector: Vector, index: number | boolean = 0): number | [number, number] {
  checkVector("norm_max", vector);
  const largest = largestOf(vector);
  return index
    ? [
        largest,
        Math.max(
          0,
          vector.findIndex((x) => Object.is(Math.abs(x), largest)),
        ),
      ]
    : largest;
}

/** The norm of all entries taken as one vector; by default the Frobenius norm. See also {@link operatorNorm}. */
export function normMatrix(matrix: Matrix | Vector, type: NormType = 2): number {
  const measure = normOfType("normMatrix", type);
  if (!isMatrix(matrix)) {
    checkVector("normMatrix", matrix, "the matrix");
    return measure(matrix);
  }
  checkMatrix("normMatrix", matrix);
  return measure(matrix.map(measure));
}

/** Scaled by a power of two to a largest entry near 1, where neither sums nor squares leave the range. */
function nearUnit(x: Vector): number[] {
  const exponent = exponentOf(largestOf(x));
  return x.map((entry) => timesPowerOfTwo(entry, -exponent));
}

export function direction(caller: string, x: Vector, name: string): number[] {
  const scaled = nearUnit(x);
  const length = lengthOf(scaled);
  if (length === 0) throw new LinearAlgebraError(caller, "range", `${name} is a null vector, which has no direction`);
  return scaled.map((entry) => entry / length);
}

/** The vector of length 1 in the same direction. */
export function unitLengthVector(vector: Vector): number[] {
  checkVector("unitLengthVector", vector);
  return direction("unitLengthVector", vector, "the vector");
}

/** The angle between two vectors, from 0 to π. Accurate near both ends too. */
export function angle(vect1: Vector, vect2: Vector): number {
  checkVectorPair("angle", vect1, vect2);
  const u = direction("angle", vect1, "the first vector");
  const v = direction("angle", vect2, "the second vector");
  return 2 * Math.atan2(lengthOf(u.map((x, i) => x - v[i])), lengthOf(u.map((x, i) => x + v[i])));
}

function standardize(sample: Vector): number[] {
  // Differences from one member are exact where the mean is large beside the spread.
  const offsets = nearUnit(sample).map((x, _, all) => x - all[0]);
  const mean = offsets.reduce((sum, x) => sum + x) / sample.length;
  const deviations = offsets.map((x) => x - mean);
  const spread = lengthOf(deviations) / Math.sqrt(sample.length - 1);
  return deviations.map((x) => (spread === 0 ? 0 : x / spread));
}

/** Shifts and scales a vector, or each column, to mean 0 and sample standard deviation 1. A constant one becomes zeros. */
export function normalizeStat<T extends Vector | Matrix>(mv: T): Like<T> {
  checkOperand("normalizeStat", mv);
  if (!(mv.length >= 2)) {
    throw new LinearAlgebraError(
      "normalizeStat",
      "shape",
      `a standard deviation needs 2 rows or more, but got ${mv.length ?? 1}`,
    );
  }
  if (!isMatrix(mv)) return standardize(mv) as Like<T>;
  const columns = transpose(mv).map(standardize);
  return mv.map((_, i) => columns.map((column) => column[i])) as Like<T>;
}
