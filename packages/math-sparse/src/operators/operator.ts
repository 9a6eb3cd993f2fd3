import { allocate, type Block, caller, cells, failure, reserve } from "@tcllib-ts/math-linearalgebra/internal";
import { compress } from "../storage/construct.ts";
import { integersAt, sparseKernel } from "../storage/kernel.ts";
import { type DenseMatrix, type DenseVector, readVector, toList, widened } from "../storage/lists.ts";
import { type AnySparse, checkFinite, checkSparse } from "../storage/matrix.ts";
import { adjointOf } from "../storage/transpose.ts";
import { store, vectorOf, viewOf } from "./vectors.ts";

/** Writes the image of x under a linear map to y, which is another vector. */
export type Operator = (x: Block, y: Block) => void;

/** A sparse matrix with finite entries, from one or from a list of rows. */
export function readMatrix(matrix: AnySparse | DenseMatrix, name = "the matrix"): AnySparse {
  const A = Array.isArray(matrix) ? compress(caller, matrix, name) : (matrix as AnySparse);
  checkSparse(caller, A, name);
  checkFinite(caller, A, name);
  return A;
}

/** A real map, for complex vectors too. */
export function onBothParts(apply: Operator, isComplex: boolean): Operator {
  if (!isComplex) return apply;
  return (x, y) => {
    apply(x.rowRange(0, x.rows / 2), y.rowRange(0, y.rows / 2));
    apply(x.rowRange(x.rows / 2), y.rowRange(y.rows / 2));
  };
}

/** For a map that takes no memory from the kernel. */
export function operatorOfArrays(map: (x: Float64Array) => Float64Array): Operator {
  return (x, y) => store(y, map(viewOf(x)));
}

function placeIntegers(list: Int32Array): number {
  const start = reserve(Math.ceil(list.length / 2));
  integersAt(cells, start, list.length).set(list);
  return start;
}

/** The product with Aᴴ, which is the one that storage by columns suits. */
export function adjointOperator(A: AnySparse, isComplex: boolean): Operator {
  const { rows: m, columns: n } = A;
  const [ends, indices] = [placeIntegers(A.starts.subarray(1)), placeIntegers(A.indices)];
  const re = vectorOf(A.values).start;
  const real = onBothParts((x, y) => sparseKernel().multiply(n, ends, indices, re, 1, x.start, y.start, 0), isComplex);
  if (!A.imaginary) return real;
  const im = vectorOf(A.imaginary).start;
  return (x, y) => {
    real(x, y);
    sparseKernel().multiply(n, ends, indices, im, 1, x.start + m, y.start, 1);
    sparseKernel().multiply(n, ends, indices, im, -1, x.start, y.start + n, 1);
  };
}

export function matrixOperator(A: AnySparse, isComplex: boolean): Operator {
  return adjointOperator(adjointOf(A), isComplex);
}

/** `second` after `first`, whose results have `length` cells. */
export function chained(first: Operator, length: number, second: Operator): Operator {
  const between = allocate(length);
  return (x, y) => {
    first(x, between);
    second(between, y);
  };
}

/** A user's function, which gets a plain list that it may keep or change. */
export function functionOperator(map: (x: never) => DenseVector, isComplex: boolean, name: string): Operator {
  return (x, y) => {
    const result = readVector(caller, map(toList(viewOf(x), isComplex) as never), `the result of ${name}`);
    const rows = isComplex ? y.rows / 2 : y.rows;
    if (result.rows !== rows)
      throw failure("shape", `the result of ${name} has length ${result.rows}, but must have length ${rows}`);
    if (result.isComplex && !isComplex) {
      throw failure(
        "type",
        `the result of ${name} is complex, but the problem is real: give the right-hand side as {re, im}`,
      );
    }
    store(y, isComplex && !result.isComplex ? widened(result.vectors[0]) : result.vectors[0]);
  };
}
