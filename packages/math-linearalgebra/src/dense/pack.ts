// From the user's lists to blocks. Shapes have been checked by now; entries are checked as they are copied.
import { badEntry, isComplexNumber, isMatrix, startsWithObject, widthOf } from "../check.ts";
import { doublesOf } from "../typed.ts";
import type { AnyMatrix, AnyVector, Scalar, TypedArray } from "../types.ts";
import { allocate, assign, Block } from "./block.ts";
import { ComplexBlock, type Dense, matching } from "./complex/block.ts";
import { inBands, isWorthBands } from "./row-bands.ts";
import { caller, cells, kernel, reserve, scoped } from "./workspace.ts";

// Each of these three returns the place of the first entry that it cannot take, or −1.

function copyList(row: readonly Scalar[], start: number, step: number, mustBeFinite: boolean): number {
  const target = cells;
  let j = 0;
  // Four at a time go twice as fast. Anything odd among them is left to the second loop.
  for (let at = start; j + 4 <= row.length; j += 4, at += 4 * step) {
    const a = row[j];
    const b = row[j + 1];
    const c = row[j + 2];
    const d = row[j + 3];
    if (typeof a !== "number" || typeof b !== "number" || typeof c !== "number" || typeof d !== "number") break;
    if (mustBeFinite && (a + b + (c + d)) * 0 !== 0) break;
    target[at] = a;
    target[at + step] = b;
    target[at + 2 * step] = c;
    target[at + 3 * step] = d;
  }
  for (; j < row.length; j++) {
    const entry = row[j];
    if (typeof entry !== "number" || (mustBeFinite && entry - entry !== 0)) return j;
    target[start + j * step] = entry;
  }
  return -1;
}

function copyTyped(row: TypedArray, start: number, step: number, mustBeFinite: boolean): number {
  const [target, count] = [cells, row.length];
  if (step === 1 && count >= 32) {
    target.set(row, start);
    if (!mustBeFinite || kernel.sumOfMagnitudes(count, start, 1) < Infinity) return -1;
  }
  const source = doublesOf(row, 0);
  for (let j = 0; j < count; j++) {
    const entry = source[j];
    if (mustBeFinite && entry - entry !== 0) return j;
    target[start + j * step] = entry;
  }
  return -1;
}

function copyComplex(row: AnyVector, { re, im }: ComplexBlock, mustBeFinite: boolean): number {
  const target = cells;
  const step = re.down;
  for (let j = 0, p = re.start, q = im.start; j < row.length; j++, p += step, q += step) {
    const entry = row[j];
    if (typeof entry === "object" && entry !== null) {
      const a = entry.re;
      const b = entry.im;
      if (typeof a !== "number" || typeof b !== "number") return j;
      target[p] = a;
      target[q] = b;
    } else if (typeof entry === "number") {
      target[p] = entry;
      target[q] = 0;
    } else return j;
  }
  // One sum over each part costs less than a test of each entry.
  const sumOf = (plane: Block) => kernel.sumOfMagnitudes(row.length, plane.start, step);
  if (!mustBeFinite || sumOf(re) + sumOf(im) < Infinity) return -1;
  return row.findIndex((_, j) => re.get(j) * 0 + im.get(j) * 0 !== 0);
}

function copyRow(row: AnyVector, start: number, step: number, mustBeFinite: boolean): number {
  if (!Array.isArray(row)) return copyTyped(row as TypedArray, start, step, mustBeFinite);
  return startsWithObject(row) ? 0 : copyList(row, start, step, mustBeFinite);
}

/** Gives up, and returns false, at the first complex entry. */
function packReal(target: Block, A: AnyMatrix, name: string, mustBeFinite: boolean): boolean {
  let isReal = true;
  const copyRows = (rows: Block, first: number) => {
    for (let i = first; i < first + rows.rows && isReal; i++) {
      const fault = copyRow(A[i], rows.at(i - first, 0), rows.along, mustBeFinite);
      if (fault < 0) continue;
      if (!isComplexNumber(A[i][fault])) throw badEntry(caller, name, A[i][fault], i, fault);
      isReal = false;
    }
    return isReal;
  };
  if (!isWorthBands(target)) return copyRows(target, 0);
  inBands(target, (band, buffer, first) => copyRows(buffer, first) && assign(band, buffer));
  return isReal;
}

function withImaginaryPlane(re: Block): ComplexBlock {
  const start = reserve(re.at(re.rows - 1, re.columns - 1) - re.start + 1);
  return new ComplexBlock(re, new Block(start, re.rows, re.columns, re.down, re.along));
}

/** Copies A into the target. If A has a complex entry, the target becomes the real plane of the result. */
export function packInto(target: Block, A: AnyMatrix, name: string, mustBeFinite = false): Dense {
  if (packReal(target, A, name, mustBeFinite)) return target;
  const Z = withImaginaryPlane(target);
  const copyRows = (rows: ComplexBlock, first: number) => {
    for (let i = first; i < first + rows.rows; i++) {
      const fault = copyComplex(A[i], rows.row(i - first), mustBeFinite);
      if (fault >= 0) throw badEntry(caller, name, A[i][fault], i, fault);
    }
    return rows;
  };
  if (!isWorthBands(target)) return copyRows(Z, 0);
  inBands(target, (band, buffer, first) =>
    scoped(() => {
      const { re, im } = copyRows(withImaginaryPlane(buffer), first);
      assign(band, re);
      assign(Z.im.rowRange(first, band.rows), im);
    }),
  );
  return Z;
}

/** A matrix of finite entries, with contiguous columns. */
export function pack(A: AnyMatrix, name = "the matrix"): Dense {
  return packInto(allocate(A.length, widthOf(A)), A, name, true);
}

/** Two matrices, both complex if either is. */
export function packPair(A: AnyMatrix, B: AnyMatrix): [Dense, Dense] {
  const [first, second] = [pack(A, "the first matrix"), pack(B, "the second matrix")];
  return [matching(first, second), matching(second, first)];
}

/** A vector or matrix that may hold NaN and Infinity, with contiguous columns. */
export function packOperand(b: AnyVector | AnyMatrix, name = "the right-hand side"): Dense {
  if (isMatrix(b)) return packInto(allocate(b.length, b[0].length), b, name);
  const x = allocate(b.length);
  if (copyRow(b, x.start, 1, false) < 0) return x;
  const z = withImaginaryPlane(x);
  const fault = copyComplex(b, z, false);
  if (fault >= 0) throw badEntry(caller, name, b[fault], fault);
  return z;
}
