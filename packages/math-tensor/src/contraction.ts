// Sums of products over labelled axes. Any contraction of two tensors is a batch of matrix products.
import { LinearAlgebraError } from "@tcllib-ts/math-core";
import { add, type ComplexMatrix, matmul, type Scalar, scale } from "@tcllib-ts/math-linearalgebra";
import { checkSize, countOf, type Entries, entriesLike, type Flat, gather, stridesOf } from "./flat.ts";

/** Axes with one label run together. */
export interface Term extends Flat {
  labels: string[];
}

export interface Arithmetic {
  caller: string;
  times(a: unknown, b: unknown): unknown;
  plus(a: unknown, b: unknown): unknown;
  /** Only numbers are known to have a zero, and a product that `matmul` can form. */
  numbers?: "real" | "complex";
}

/** Up to this many multiplications, a loop is faster than the way to `matmul` and back. */
const SMALL_PRODUCT = 2048;

/** Makes all entries complex if one is, and gives the arithmetic that fits. */
export function numericArithmetic(caller: string, operands: Flat[]): Arithmetic {
  if (operands.every(({ entries }) => entries instanceof Float64Array))
    return { caller, numbers: "real", times: (a: number, b: number) => a * b, plus: (a: number, b: number) => a + b };
  for (const operand of operands) operand.entries = scale({ re: 1, im: 0 }, operand.entries as Scalar[]);
  return { caller, numbers: "complex", times: scale, plus: add };
}

function emptySum({ caller, numbers }: Arithmetic): unknown {
  if (numbers) return numbers === "real" ? 0 : { re: 0, im: 0 };
  throw new LinearAlgebraError(caller, "shape", "a sum over an index of size 0 has no value with these operations");
}

export const sizeOf = ({ labels, shape }: Term, label: string) => shape[labels.indexOf(label)];

/** The term with its axes in the order of `labels`. Axes that share a label become their diagonal. */
export function arrange(term: Term, labels: string[]): Term {
  const own = stridesOf(term.shape);
  const shape = labels.map((label) => sizeOf(term, label));
  const strides = labels.map((label) =>
    own.reduce((sum, stride, axis) => sum + (term.labels[axis] === label ? stride : 0), 0),
  );
  return { labels, shape, entries: gather(term.entries, shape, strides) };
}

/** Sums over the labels that are not kept. The result has each of the others once. */
export function sumOut(term: Term, isKept: (label: string) => boolean, arithmetic: Arithmetic): Term {
  const distinct = [...new Set(term.labels)];
  const [labels, summed] = [distinct.filter(isKept), distinct.filter((label) => !isKept(label))];
  const ordered = arrange(term, [...labels, ...summed]);
  if (summed.length === 0) return ordered;
  const [shape, run] = [ordered.shape.slice(0, labels.length), countOf(ordered.shape.slice(labels.length))];
  const entries = entriesLike(term.entries, countOf(shape));
  for (let k = 0; k < entries.length; k++) {
    let sum = run === 0 ? emptySum(arithmetic) : ordered.entries[k * run];
    for (let i = 1; i < run; i++) sum = arithmetic.plus(sum, ordered.entries[k * run + i]);
    entries[k] = sum;
  }
  return { labels, shape, entries };
}

/** `batch` products of an m×k and a k×n matrix. */
type Sizes = [batch: number, m: number, k: number, n: number];

function byRealLoops(A: Float64Array, B: Float64Array, C: Float64Array, [batch, m, k, n]: Sizes): void {
  for (let b = 0; b < batch; b++) {
    for (let i = b * m; i < (b + 1) * m; i++) {
      for (let l = 0; l < k; l++) {
        const factor = A[i * k + l];
        for (let j = 0, from = (b * k + l) * n; j < n; j++) C[i * n + j] += factor * B[from + j];
      }
    }
  }
}

function byOperations(A: Entries, B: Entries, C: Entries, [batch, m, k, n]: Sizes, arithmetic: Arithmetic): void {
  const { times, plus } = arithmetic;
  for (let i = 0; i < batch * m; i++) {
    const start = Math.floor(i / m) * k * n;
    for (let j = 0; j < n; j++) {
      let sum = k === 0 ? emptySum(arithmetic) : times(A[i * k], B[start + j]);
      for (let l = 1; l < k; l++) sum = plus(sum, times(A[i * k + l], B[start + l * n + j]));
      C[i * n + j] = sum;
    }
  }
}

function byMatmul(A: Entries, B: Entries, C: Entries, [batch, m, k, n]: Sizes): void {
  const rowsOf = (entries: Entries, first: number, rows: number, columns: number) =>
    Array.from({ length: rows }, (_, i) => {
      const start = (first + i) * columns;
      return entries instanceof Float64Array
        ? entries.subarray(start, start + columns)
        : entries.slice(start, start + columns);
    }) as ComplexMatrix;
  for (let b = 0, at = 0; b < batch; b++) {
    for (const row of matmul(rowsOf(A, b * m, m, k), rowsOf(B, b * k, k, n)))
      for (let j = 0; j < n; j++) C[at++] = row[j];
  }
}

/** The product of two terms, summed over the labels that are not kept. */
export function contract(first: Term, second: Term, isKept: (label: string) => boolean, arithmetic: Arithmetic): Term {
  const a = sumOut(first, (label) => isKept(label) || second.labels.includes(label), arithmetic);
  const b = sumOut(second, (label) => isKept(label) || first.labels.includes(label), arithmetic);
  const shared = a.labels.filter((label) => b.labels.includes(label));
  const [batch, summed] = [shared.filter(isKept), shared.filter((label) => !isKept(label))];
  const [left, right] = [a, b].map(({ labels }) => labels.filter((label) => !shared.includes(label)));
  const shapeOf = (labels: string[]) => labels.map((label) => sizeOf(a, label) ?? sizeOf(b, label));
  const labels = [...batch, ...left, ...right];
  checkSize(arithmetic.caller, shapeOf(labels));

  const sizes = [batch, left, summed, right].map((group) => countOf(shapeOf(group))) as Sizes;
  const [, m, k, n] = sizes;
  const [A, B] = [
    arrange(a, [...batch, ...left, ...summed]).entries,
    arrange(b, [...batch, ...summed, ...right]).entries,
  ];
  const C = entriesLike(A, countOf(shapeOf(labels)));
  // With a vector for a factor, each entry is used once, and copying it to the kernel would take as long as the
  // product.
  const isThin = arithmetic.numbers === "real" && Math.min(m, k, n) === 1;
  if (arithmetic.numbers && m * k * n > SMALL_PRODUCT && !isThin) byMatmul(A, B, C, sizes);
  else if (C instanceof Float64Array) byRealLoops(A as Float64Array, B as Float64Array, C, sizes);
  else byOperations(A, B, C, sizes, arithmetic);
  return { labels, shape: shapeOf(labels), entries: C };
}
