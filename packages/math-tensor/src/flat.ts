// Nested lists are read into one flat array, on which a transpose or a diagonal is only a choice of strides.
import { LinearAlgebraError } from "@tcllib-ts/math-core";
import { checkResultSize, describe, isList, isScalar } from "@tcllib-ts/math-linearalgebra/internal";

export type Entries = unknown[] | Float64Array;

/** The last index runs fastest. Real numbers that are meant for arithmetic are in a Float64Array. */
export interface Flat {
  shape: number[];
  entries: Entries;
}

/** Deeper than this, a list most likely contains itself. */
const HIGHEST_RANK = 64;

export const countOf = (shape: readonly number[]) => shape.reduce((count, size) => count * size, 1);

export const pathText = (path: readonly number[]) => path.map((index) => `[${index}]`).join("");

export function stridesOf(shape: readonly number[]): number[] {
  return shape.map((_, axis) => countOf(shape.slice(axis + 1)));
}

export function checkSize(caller: string, shape: readonly number[]): void {
  if (shape.length > HIGHEST_RANK)
    throw new LinearAlgebraError(caller, "too-large", `the rank is above ${HIGHEST_RANK}`);
  // The lists around an empty level take room too.
  const sizes = shape.includes(0) ? shape.slice(0, shape.indexOf(0)) : shape;
  checkResultSize(caller, countOf(sizes.slice(0, -1)), sizes.at(-1) ?? 1);
}

/** The sizes along the first entries. */
function leadingShape(caller: string, T: unknown, name: string, levels: number): number[] {
  const shape: number[] = [];
  for (let part = T; isList(part) && shape.length < levels; part = part[0]) {
    if (shape.push(part.length) > HIGHEST_RANK)
      throw new LinearAlgebraError(
        caller,
        "too-large",
        `${name} has more than ${HIGHEST_RANK} levels, or contains itself`,
      );
  }
  return shape;
}

/**
 * Checks that the first `levels` of T are not ragged, and returns their sizes. `visit` gets the innermost lists in
 * order. Without a limit on the levels, no entry may be a list.
 */
export function walk(
  caller: string,
  T: unknown,
  name: string,
  levels = Infinity,
  visit?: (row: ArrayLike<unknown>) => void,
): number[] {
  const shape = leadingShape(caller, T, name, levels);
  const path: number[] = [];
  const ragged = (part: unknown, size?: number) => {
    const found = isList(part) ? `a list of length ${part.length}` : describe(part);
    const first = `${pathText(path.map(() => 0))} is ${size === undefined ? "no list" : `a list of length ${size}`}`;
    return new LinearAlgebraError(caller, "shape", `${name} is ragged: ${pathText(path)} is ${found}, but ${first}`);
  };
  const descend = (part: unknown) => {
    const level = path.length;
    if (!isList(part) || part.length !== shape[level]) throw ragged(part, shape[level]);
    if (level + 1 < shape.length) {
      for (let i = 0; i < part.length; i++) {
        path.push(i);
        descend(part[i]);
        path.pop();
      }
      return;
    }
    for (let i = 0; shape.length < levels && Array.isArray(part) && i < part.length; i++) {
      if (typeof part[i] !== "object" || !isList(part[i])) continue;
      path.push(i);
      throw ragged(part[i]);
    }
    visit?.(part);
  };
  if (shape.length > 0) descend(T);
  else visit?.([T]);
  return shape;
}

/** Entries of any kind. With a limit on the `levels`, whatever lies below them counts as an entry. */
export function read(caller: string, T: unknown, name = "the tensor", levels = Infinity): Flat {
  checkSize(caller, leadingShape(caller, T, name, levels));
  const entries: unknown[] = [];
  const shape = walk(caller, T, name, levels, (row) => {
    for (let i = 0; i < row.length; i++) entries.push(row[i]);
  });
  return { shape, entries };
}

export function pathOf(shape: readonly number[], place: number): number[] {
  return stridesOf(shape).map((stride, axis) => Math.floor(place / stride) % shape[axis]);
}

/** Entries that must be real or complex numbers. */
export function readNumbers(caller: string, T: unknown, name = "the tensor"): Flat {
  const sizes = leadingShape(caller, T, name, Infinity);
  checkSize(caller, sizes);
  const reals = new Float64Array(countOf(sizes));
  let [count, isReal] = [0, true];
  const shape = walk(caller, T, name, Infinity, (row) => {
    for (let i = 0, at = count; i < row.length && isReal; i++) {
      const entry = row[i];
      if (typeof entry === "number") reals[at++] = entry;
      else isReal = false;
    }
    count += row.length;
  });
  if (isReal) return { shape, entries: reals };
  const entries = read(caller, T, name).entries as unknown[];
  const place = entries.findIndex((entry) => !isScalar(entry));
  if (place < 0) return { shape, entries };
  const where = shape.length === 0 ? name : `entry ${pathText(pathOf(shape, place))} of ${name}`;
  throw new LinearAlgebraError(caller, "type", `${where} is ${describe(entries[place])}, not a number`);
}

export function entriesLike(model: Entries, count: number): Entries {
  return model instanceof Float64Array ? new Float64Array(count) : new Array(count);
}

/** The entries of a tensor of this shape, in which a step along each axis moves by its stride in the source. */
export function gather(source: Entries, shape: readonly number[], strides: readonly number[]): Entries {
  const count = countOf(shape);
  const usual = stridesOf(shape);
  if (count === source.length && shape.every((size, axis) => size === 1 || strides[axis] === usual[axis]))
    return source;
  const target = entriesLike(source, count);
  let at = 0;
  const copy = (axis: number, start: number) => {
    const [size, stride] = [shape[axis], strides[axis]];
    if (axis + 1 < shape.length) for (let i = 0; i < size; i++) copy(axis + 1, start + i * stride);
    else for (let i = 0; i < size; i++) target[at++] = source[start + i * stride];
  };
  copy(0, 0);
  return target;
}

/** Plain nested lists. Their type follows from the user's arguments, so it is the caller's to say. */
export function nest<Result>({ shape, entries }: Flat): Result {
  let at = 0;
  const build = (axis: number): unknown[] => {
    const list = new Array(shape[axis]);
    if (axis + 1 < shape.length) for (let i = 0; i < list.length; i++) list[i] = build(axis + 1);
    else for (let i = 0; i < list.length; i++) list[i] = entries[at++];
    return list;
  };
  return (shape.length === 0 ? entries[0] : build(0)) as Result;
}

/** The tensor of what `entry` gives for each list of indices. It may not keep that list. */
export function tabulate<Result>(caller: string, shape: readonly number[], entry: (path: number[]) => unknown): Result {
  checkSize(caller, shape);
  const path = shape.map(() => 0);
  const build = (axis: number): unknown => {
    if (axis === shape.length) return entry(path);
    const list = new Array(shape[axis]);
    for (let i = 0; i < list.length; i++) {
      path[axis] = i;
      list[i] = build(axis + 1);
    }
    return list;
  };
  return build(0) as Result;
}
