// From the user's lists to blocks. Shapes have been checked by now; entries are checked as they are copied.
import { badEntry, isMatrix } from "../check.ts";
import type { Matrix, Vector } from "../types.ts";
import { allocate, assign, type Block } from "./block.ts";
import { largestEntry } from "./norms.ts";
import { inBands, isWorthBands } from "./row-bands.ts";
import { caller, cells, failure } from "./workspace.ts";

function copyRow(row: Vector, start: number, step: number, mustBeFinite: boolean): number {
  const target = cells;
  for (let j = 0; j < row.length; j++) {
    const entry = row[j];
    if (typeof entry !== "number" || (mustBeFinite && entry - entry !== 0)) return j;
    target[start + j * step] = entry;
  }
  return -1;
}

export function packInto(target: Block, A: Matrix, name: string, mustBeFinite = false): Block {
  const copyRows = (rows: Block, first: number) => {
    for (let i = first; i < first + rows.rows; i++) {
      const fault = copyRow(A[i], rows.at(i - first, 0), rows.along, mustBeFinite);
      if (fault >= 0) throw badEntry(caller, name, A[i][fault], i, fault);
    }
    return rows;
  };
  if (!isWorthBands(target)) return copyRows(target, 0);
  inBands(target, (band, buffer, first) => assign(band, copyRows(buffer, first)));
  return target;
}

/** A matrix of finite entries, with contiguous columns. */
export function pack(A: Matrix, name = "the matrix"): Block {
  return packInto(allocate(A.length, A[0]?.length ?? 0), A, name, true);
}

/** A vector or matrix that may hold NaN and Infinity, with contiguous columns. */
export function packOperand(b: Vector | Matrix, name = "the right-hand side"): Block {
  if (isMatrix(b)) return packInto(allocate(b.length, b[0].length), b, name);
  const x = allocate(b.length);
  const fault = copyRow(b, x.start, 1, false);
  if (fault >= 0) throw badEntry(caller, name, b[fault], fault);
  return x;
}

/** Triangles that differ by less than this, beside the largest entry, differ by rounding. */
const ASYMMETRY = 1e-10;

/** A symmetric matrix. Triangles that differ slightly both become their mean. */
export function packSymmetric(A: Matrix, name = "the matrix", asymmetry = ASYMMETRY): Block {
  const S = pack(A, name);
  let limit: number | undefined;
  for (let i = 1; i < S.rows; i++) {
    const row = A[i];
    for (let j = 0; j < i; j++) {
      const difference = S.get(j, i) - row[j];
      if (difference === 0) continue;
      limit ??= asymmetry * largestEntry(S);
      if (Math.abs(difference) > limit) {
        const entries = `row ${i}, column ${j} holds ${row[j]}, but row ${j}, column ${i} holds ${A[j][i]}`;
        throw failure("not-symmetric", `${name} is not symmetric: ${entries}`);
      }
      S.set(i, j, row[j] + difference / 2);
      S.set(j, i, S.get(i, j));
    }
  }
  return S;
}
