import { LinearAlgebraError } from "@tcllib-ts/math-core";
import { add, type Scalar } from "@tcllib-ts/math-linearalgebra";
import {
  checkArity,
  checkCount,
  checkIndex,
  describe,
  isFromIteration,
  isList,
  isScalar,
  wrongType,
} from "@tcllib-ts/math-linearalgebra/internal";
import { type Arithmetic, contract, numericArithmetic, sumOut } from "./contraction.ts";
import { type Flat, gather, nest, read, readNumbers, stridesOf, tabulate } from "./flat.ts";
import type { Contracted, EntryOf, List, NumberOf, NumericList, Stacked, Tensor } from "./types.ts";

function checkFunction(caller: string, f: unknown, name: string): void {
  if (typeof f !== "function") throw wrongType(caller, name, f, "a function");
}

function checkIsList(caller: string, T: unknown, name: string): void {
  if (!isList(T)) throw wrongType(caller, name, T, "a list");
}

/** Sums over one index of A and the first of B. */
function contractAt(A: Flat, B: Flat, index: number, arithmetic: Arithmetic): Flat {
  if (A.shape[index] !== B.shape[0]) {
    const [first, second] = [A, B].map(({ shape }) => shape.join("×") || "none");
    const cause = `got the dimensions ${first} and ${second}, but index ${index} of the first and index 0 of the second must have one size`;
    throw new LinearAlgebraError(arithmetic.caller, "shape", cause);
  }
  const left = { ...A, labels: A.shape.map((_, axis) => (axis === index ? "sum" : `a${axis}`)) };
  const right = { ...B, labels: B.shape.map((_, axis) => (axis === 0 ? "sum" : `b${axis}`)) };
  return contract(left, right, (label) => label !== "sum", arithmetic);
}

/** The dot product of three or more tensors, from left to right. */
export function dot<Tensors extends [NumericList, NumericList, NumericList, ...NumericList[]]>(
  ...tensors: Tensors
): Tensor<NumberOf<Tensors>>;
/**
 * The dot product of tensors of numbers: it sums over the last index of the first and the first index of the second.
 * So two vectors give a number, and two matrices their product. Complex entries are not conjugated.
 * @example
 * import { dot } from "tcllib-ts/math-tensor";
 * console.log(dot([1, 2], [3, 4])); // => 11
 * console.log(dot([[[1, 2], [3, 4]], [[5, 6], [7, 8]]], [1, 10])); // => [ [ 21, 43 ], [ 65, 87 ] ]
 */
export function dot<A extends NumericList, B extends NumericList>(A: A, B: B): Contracted<A, B, NumberOf<A | B>>;
export function dot(...given: unknown[]): unknown {
  const tensors = given.length < 2 || isFromIteration(given, 2) ? [given[0], given[1]] : given;
  const operands = tensors.map((T, k) => {
    checkIsList("dot", T, `tensor ${k}`);
    return readNumbers("dot", T, `tensor ${k}`);
  });
  const arithmetic = numericArithmetic("dot", operands);
  return nest(operands.reduce((A, B) => contractAt(A, B, Math.max(0, A.shape.length - 1), arithmetic)));
}

function addNumbers(a: unknown, b: unknown): unknown {
  if (isScalar(a) && isScalar(b)) return add(a as Scalar, b as Scalar);
  const cause = `times gave ${describe(isScalar(a) ? b : a)}, which is no number, so plus must be given`;
  throw new LinearAlgebraError("inner", "type", cause);
}

/**
 * The generalized inner product: {@link dot} with operations of your own, on entries of any kind. `plus` joins the
 * products two at a time from the left, and adds numbers by default. `index` is the one of A to sum over, by default
 * its last.
 * @example
 * import { inner } from "tcllib-ts/math-tensor";
 * // The shortest ways of two steps.
 * const distances = [[0, 1, 9], [1, 0, 2], [9, 2, 0]];
 * console.log(inner((a, b) => a + b, distances, distances, Math.min)); // => [ [ 0, 1, 3 ], [ 1, 0, 2 ], [ 3, 2, 0 ] ]
 */
export function inner<A extends List, B extends List, E>(
  times: (a: EntryOf<A>, b: EntryOf<B>) => E,
  A: A,
  B: B,
  plus?: (a: E, b: E) => E,
  index?: number,
): Contracted<A, B, E>;
export function inner(times: Arithmetic["times"], A: List, B: List, plus = addNumbers, index?: number): unknown {
  checkArity("inner", arguments, 5);
  checkFunction("inner", times, "times");
  checkFunction("inner", plus, "plus");
  const [left, right] = [A, B].map((T, k) => {
    checkIsList("inner", T, `tensor ${k}`);
    return read("inner", T, `tensor ${k}`);
  });
  if (index !== undefined) checkIndex("inner", index, left.shape.length, "index");
  return nest(contractAt(left, right, index ?? left.shape.length - 1, { caller: "inner", times, plus }));
}

/**
 * The generalized outer product: f of every combination of one entry from each tensor. Its indices are those of the
 * tensors in turn.
 * @example
 * import { outer } from "tcllib-ts/math-tensor";
 * console.log(outer((a, b) => a * b, [1, 2], [1, 10, 100])); // => [ [ 1, 10, 100 ], [ 2, 20, 200 ] ]
 * console.log(outer((a, b) => a + b, ["x", "y"], ["1", "2"])); // => [ [ 'x1', 'x2' ], [ 'y1', 'y2' ] ]
 */
export function outer<Tensors extends List[], E>(
  f: (...entries: { [K in keyof Tensors]: EntryOf<Tensors[K]> }) => E,
  ...tensors: Tensors
): Stacked<Tensors, E>;
/**
 * The outer product down to a level. Numbers after the tensors, one for all or one for each, say how many levels to
 * go into them; what lies below goes to f whole.
 * @example
 * import { outer } from "tcllib-ts/math-tensor";
 * const points = [[0, 0], [3, 4]];
 * console.log(outer((p, q) => Math.hypot(p[0] - q[0], p[1] - q[1]), points, points, 1)); // => [ [ 0, 5 ], [ 5, 0 ] ]
 */
export function outer<E>(f: (...parts: never[]) => E, ...tensorsAndLevels: (List | number)[]): Tensor<E>;
export function outer(f: (...parts: never[]) => unknown, ...rest: unknown[]): unknown {
  checkFunction("outer", f, "the first argument");
  const count = rest.findLastIndex((argument) => typeof argument !== "number") + 1;
  const levels = rest.slice(count) as number[];
  if (count === 0 || (levels.length > 1 && levels.length !== count)) {
    const cause = `got ${count} tensors and ${levels.length} levels, but needs a tensor, and one level for all or for each`;
    throw new LinearAlgebraError("outer", "shape", cause);
  }
  for (const level of levels) checkCount("outer", level, "the level");
  const operands = rest.slice(0, count).map((T, k) => {
    checkIsList("outer", T, `tensor ${k}`);
    return read("outer", T, `tensor ${k}`, levels[k] ?? levels[0]);
  });
  const shape = operands.flatMap((operand) => operand.shape);
  const strides = stridesOf(operands.map(({ entries }) => entries.length));
  let place = -1;
  return tabulate("outer", shape, () => {
    place++;
    return f(
      ...(operands.map(({ entries }, k) => entries[Math.floor(place / strides[k]) % entries.length]) as never[]),
    );
  });
}

/** The generalized trace: joins the entries on the diagonal by `plus`, two at a time from the left. */
export function trace<T extends List>(T: T, plus: (a: EntryOf<T>, b: EntryOf<T>) => EntryOf<T>): EntryOf<T>;
/**
 * The trace of a tensor of numbers: the sum of the entries whose indices are all equal. To sum over some indices only,
 * see {@link einsum}.
 * @example
 * import { trace } from "tcllib-ts/math-tensor";
 * console.log(trace([[[1, 2], [3, 4]], [[5, 6], [7, 8]]])); // => 9
 */
export function trace<T extends NumericList>(T: T): NumberOf<T>;
export function trace(T: List, second?: Arithmetic["plus"]): unknown {
  checkArity("trace", arguments, 2);
  const plus = isFromIteration(arguments, 1) ? undefined : second;
  if (plus !== undefined) checkFunction("trace", plus, "plus");
  checkIsList("trace", T, "the tensor");
  const operand = (plus ? read : readNumbers)("trace", T);
  const arithmetic = plus ? { caller: "trace", times: plus, plus } : numericArithmetic("trace", [operand]);
  const shape = [Math.min(...operand.shape)];
  const entries = gather(operand.entries, shape, [stridesOf(operand.shape).reduce((sum, stride) => sum + stride)]);
  return nest(sumOut({ labels: ["diagonal"], shape, entries }, () => false, arithmetic));
}
