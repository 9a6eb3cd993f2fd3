// Making tensors and rearranging them. The entries may be anything but lists, and are only moved.
import { LinearAlgebraError } from "@tcllib-ts/math-core";
import type { RealVector } from "@tcllib-ts/math-linearalgebra";
import {
  checkArity,
  checkCount,
  checkIndex,
  describe,
  isFromIteration,
  isList,
  wrongType,
} from "@tcllib-ts/math-linearalgebra/internal";
import { arrange } from "./contraction.ts";
import { nest, pathOf, pathText, read, stridesOf, tabulate, walk } from "./flat.ts";
import type { EntryOf, List, Mapped, OfSizes, Tensor } from "./types.ts";

/**
 * The size of a tensor along each index (its shape). Their number is its rank.
 * @throws {LinearAlgebraError} if the lists are ragged. The message has the index path of the first that does not fit.
 * @example
 * import { dimensions } from "tcllib-ts/math-tensor";
 * console.log(dimensions([[[1, 2], [3, 4], [5, 6]]]), dimensions(7)); // => [ 1, 3, 2 ] []
 */
export function dimensions(T: unknown): number[] {
  checkArity("dimensions", arguments, 1);
  return walk("dimensions", T, "the tensor");
}

/**
 * Whether a value is nested lists that are not ragged, and if a rank is given, whether it has that rank.
 * @example
 * import { isTensor } from "tcllib-ts/math-tensor";
 * console.log(isTensor([[1, 2], [3, 4]], 2), isTensor([[1, 2], [3]])); // => true false
 */
export function isTensor(value: unknown, rank?: number): boolean {
  checkArity("isTensor", arguments, 2);
  const wanted = arguments.length > 2 ? undefined : rank;
  if (wanted !== undefined) checkCount("isTensor", wanted, "the rank");
  try {
    const { length } = walk("isTensor", value, "the value");
    return wanted === undefined ? length > 0 : length === wanted;
  } catch (error) {
    if (error instanceof LinearAlgebraError) return false;
    throw error;
  }
}

/**
 * The tensor of these dimensions whose entries are `f(i, j, k, …)`. Indices start at 0.
 * @example
 * import { generate } from "tcllib-ts/math-tensor";
 * console.log(generate([2, 3], (i, j) => 10 * i + j)); // => [ [ 0, 1, 2 ], [ 10, 11, 12 ] ]
 */
export function generate<const Sizes extends RealVector, E>(
  dimensions: Sizes,
  f: (...indices: number[]) => E,
): OfSizes<Sizes, E> {
  checkArity("generate", arguments, 2);
  if (!isList(dimensions)) throw wrongType("generate", "the first argument", dimensions, "a list of sizes");
  if (typeof f !== "function") throw wrongType("generate", "the second argument", f, "a function");
  const shape = Array.from(dimensions);
  for (const [axis, size] of shape.entries()) checkCount("generate", size, `dimension ${axis}`);
  return tabulate("generate", shape, (path) => f(...path));
}

function checkOrder(order: RealVector, shape: number[]): number[] {
  if (!isList(order)) throw wrongType("transpose", "the order", order, "a list of indices");
  if (order.length > shape.length)
    throw new LinearAlgebraError(
      "transpose",
      "shape",
      `the order has ${order.length} places, but the tensor has rank ${shape.length}`,
    );
  const places = Array.from(order);
  for (const [axis, place] of places.entries()) {
    checkIndex("transpose", place, order.length, "place");
    if (place > 0 && !places.includes(place - 1))
      throw new LinearAlgebraError("transpose", "range", `the order has the place ${place}, but not ${place - 1}`);
    const first = places.indexOf(place);
    if (shape[first] !== shape[axis]) {
      const cause = `indices ${first} and ${axis} go to one place, but have the sizes ${shape[first]} and ${shape[axis]}`;
      throw new LinearAlgebraError("transpose", "shape", cause);
    }
  }
  return places;
}

/**
 * Reorders the indices of a tensor: index k goes to the place `order[k]`. By default the first two change places.
 * Indices that go to one place give their diagonal, whose lower rank the type does not show; those beyond the order
 * stay last. This is Wolfram's convention, and the inverse of numpy's, which lists where each index comes from.
 * @example
 * import { dimensions, generate, transpose } from "tcllib-ts/math-tensor";
 * console.log(transpose([[1, 2, 3], [4, 5, 6]])); // => [ [ 1, 4 ], [ 2, 5 ], [ 3, 6 ] ]
 * console.log(dimensions(transpose(generate([2, 3, 4], () => 0), [2, 0, 1]))); // => [ 3, 4, 2 ]
 * console.log(transpose([[1, 2], [3, 4]], [0, 0])); // => [ 1, 4 ]
 */
export function transpose<T extends List>(T: T, order?: RealVector): Mapped<T, EntryOf<T>> {
  checkArity("transpose", arguments, 2);
  const flat = read("transpose", T);
  const isDefault = order === undefined || isFromIteration(arguments, 1);
  if (isDefault && flat.shape.length < 2)
    throw new LinearAlgebraError(
      "transpose",
      "shape",
      `the tensor has rank ${flat.shape.length}, but needs two indices to exchange`,
    );
  const places = checkOrder(isDefault ? [1, 0] : order, flat.shape);
  const count = new Set(places).size;
  const labels = flat.shape.map((_, axis) => String(places[axis] ?? count + axis - places.length));
  const sorted = Array.from({ length: new Set(labels).size }, (_, place) => String(place));
  return nest(arrange({ ...flat, labels }, sorted));
}

/** For each index of the whole along one axis, the block that it lies in and its index there. */
function placesAlong(axis: number, grid: number[], shapes: (number[] | undefined)[]): [block: number, index: number][] {
  const owners = new Array<number | undefined>(grid[axis]);
  const stride = stridesOf(grid)[axis];
  for (const [k, shape] of shapes.entries()) {
    if (!shape) continue;
    const line = Math.floor(k / stride) % grid[axis];
    owners[line] ??= k;
    const size = shapes[owners[line]]?.[axis];
    if (size === shape[axis]) continue;
    const [here, there] = [k, owners[line]].map((place) => pathText(pathOf(grid, place)));
    const cause = `block ${here} has size ${shape[axis]} along index ${axis}, but block ${there} in line with it has size ${size}`;
    throw new LinearAlgebraError("flattenBlocks", "shape", cause);
  }
  return Array.from(owners).flatMap((owner, line) =>
    Array.from({ length: shapes[owner ?? -1]?.[axis] ?? 1 }, (_, index): [number, number] => [line * stride, index]),
  );
}

/**
 * Joins a matrix of matrices into one matrix, or a tensor of tensors of any `rank` into one of that rank. An entry in
 * place of a block, such as 0, fills a block of the size that fits.
 * @example
 * import { flattenBlocks } from "tcllib-ts/math-tensor";
 * const A = [[1, 2], [3, 4]];
 * console.log(flattenBlocks([[A, 0], [0, [[5]]]])); // => [ [ 1, 2, 0 ], [ 3, 4, 0 ], [ 0, 0, 5 ] ]
 */
export function flattenBlocks<T extends List>(blocks: T, rank?: 2): EntryOf<T>[][];
/** Joins a tensor of tensors of any rank into one of that rank. */
export function flattenBlocks<T extends List>(blocks: T, rank: number): Tensor<EntryOf<T>>;
export function flattenBlocks(blocks: List, rank = 2): unknown {
  checkArity("flattenBlocks", arguments, 2);
  checkCount("flattenBlocks", rank, "the rank");
  const readLevels = (T: unknown, name: string) => {
    const flat = read("flattenBlocks", T, name, rank);
    if (flat.shape.length === rank) return flat;
    if (flat.shape.includes(0))
      return { ...flat, shape: Array.from({ length: rank }, (_, axis) => flat.shape[axis] ?? 0) };
    throw new LinearAlgebraError(
      "flattenBlocks",
      "shape",
      `${name} has rank ${flat.shape.length}, but must have rank ${rank}`,
    );
  };
  const grid = readLevels(blocks, "the tensor of blocks");
  const parts = (grid.entries as unknown[]).map((block, k) =>
    isList(block) ? readLevels(block, `block ${pathText(pathOf(grid.shape, k))}`) : undefined,
  );
  const shapes = parts.map((part) => part?.shape);
  const axes = grid.shape.map((_, axis) => placesAlong(axis, grid.shape, shapes));
  const sizes = axes.map(({ length }) => length);
  return tabulate("flattenBlocks", sizes, (path) => {
    const k = path.reduce((sum, i, axis) => sum + axes[axis][i][0], 0);
    const part = parts[k];
    if (!part) return grid.entries[k];
    return part.entries[path.reduce((place, i, axis) => place * part.shape[axis] + axes[axis][i][1], 0)];
  });
}

/**
 * The signature (sign) of a permutation: 1 if an even number of swaps sorts the list, −1 if an odd number does, and 0
 * if two entries are equal. The entries are numbers, or else all strings. This is the Levi-Civita symbol.
 * @example
 * import { signature } from "tcllib-ts/math-tensor";
 * console.log(signature([1, 2, 0]), signature([1, 0, 2]), signature([1, 1, 2])); // => 1 -1 0
 */
export function signature(list: RealVector | readonly bigint[] | readonly string[]): number {
  checkArity("signature", arguments, 1);
  if (!isList(list)) throw wrongType("signature", "the argument", list, "a list");
  const entries = Array.from<number | bigint | string>(list);
  const areStrings = typeof entries[0] === "string";
  for (const [i, entry] of entries.entries()) {
    const isNumber = typeof entry === "bigint" || (typeof entry === "number" && !Number.isNaN(entry));
    if (areStrings ? typeof entry === "string" : isNumber) continue;
    const cause = `entry ${i} is ${describe(entry)}, not a ${areStrings ? "string like the first" : "number"}`;
    throw new LinearAlgebraError("signature", "type", cause);
  }
  const order = entries
    .map((_, i) => i)
    .sort((i, j) => (entries[i] < entries[j] ? -1 : Number(entries[i] > entries[j])));
  if (order.some((i, k) => k > 0 && !(entries[order[k - 1]] < entries[i]))) return 0;
  let sign = 1;
  for (let k = 0; k < order.length; k++) {
    for (let other = order[k]; other !== k; other = order[k], sign = -sign)
      [order[k], order[other]] = [order[other], other];
  }
  return sign;
}
