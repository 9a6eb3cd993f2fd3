// A band matrix has rows of 2m+1 entries with the diagonal in the middle. These solvers take time and memory
// linear in the number of rows.
import { SingularMatrixError } from "@tcllib-ts/math-core";
import { EPSILON, exponentOf, rotationOf } from "../floats.ts";
import { allocate, assign, type Block, copyOf, zeros } from "./block.ts";
import { type Dense, entryAt, isComplex, mapPlanes, promote, setEntry } from "./complex/block.ts";
import { largestEntry } from "./norms.ts";
import { areEven, rowExponents, scaleRows } from "./scaling.ts";
import { rotateColumns, swapEntries } from "./vectors.ts";
import { caller } from "./workspace.ts";

/** `stride` real rows stand for each of the user's. */
function singularAt(k: number, stride: number): SingularMatrixError {
  const cause = `the matrix is singular to working precision: pivot ${Math.floor(k / stride)} vanishes`;
  return new SingularMatrixError(caller, 0, cause);
}

/** B = U⁻¹·B, where row i of `upper` starts with the diagonal entry. */
function substitute(upper: Block, B: Block): Block {
  const n = upper.rows;
  for (let i = n - 1; i >= 0; i--) {
    if (upper.get(i, 0) === 0) throw singularAt(i, 1);
    const reach = Math.min(upper.columns, n - i);
    for (let side = 0; side < B.columns; side++) {
      let sum = B.get(i, side);
      for (let j = 1; j < reach; j++) sum -= upper.get(i, j) * B.get(i + j, side);
      B.set(i, side, sum / upper.get(i, 0));
    }
  }
  return B;
}

function swapRows(A: Block, i: number, k: number): void {
  for (let j = 0; j < A.columns; j++) {
    const kept = A.get(i, j);
    A.set(i, j, A.get(k, j));
    A.set(k, j, kept);
  }
}

/** Each row from its first entry inside the matrix on. */
function leftAligned(band: Block): Block {
  const { rows: n, columns: width } = band;
  const m = width >> 1;
  const rows = zeros(n, width);
  for (let i = 0; i < n; i++) {
    const first = Math.max(0, m - i);
    for (let j = first; j < Math.min(width, n + m - i); j++) rows.set(i, j - first, band.get(i, j));
  }
  return rows;
}

/**
 * The logarithm of each row's unit, from its ratios to the row before in the columns that they share. The units of
 * the columns cancel in those ratios, while they can make a row's largest entry say anything.
 */
function rowUnits(rows: Block): Float64Array {
  const m = rows.columns >> 1;
  const units = new Float64Array(rows.rows);
  for (let i = 1; i < rows.rows; i++) {
    for (let k = i - 1, count = 0; k >= Math.max(0, i - 2 * m) && count === 0; k--) {
      const shift = Math.max(0, i - m) - Math.max(0, k - m);
      let sum = 0;
      for (let j = 0; j + shift < rows.columns; j++) {
        if (rows.get(i, j) === 0 || rows.get(k, j + shift) === 0) continue;
        sum += exponentOf(rows.get(i, j)) - exponentOf(rows.get(k, j + shift));
        count++;
      }
      units[i] = count === 0 ? units[i - 1] : units[k] + sum / count;
    }
  }
  return units;
}

/**
 * Makes the rows upper triangular, and changes B with them. Each row is held from its first remaining entry on, and
 * moves left as it loses one, so the fill-in needs no extra room. Rotations are slower than pivoting, but let nothing
 * grow. Returns the first step whose pivot vanishes, or −1.
 */
function triangulate(U: Block, B: Block, method: "pivot" | "rotate", units?: Float64Array): number {
  const { rows: n, columns: width } = U;
  // The largest term that went into each entry: a pivot far below it is only rounding error.
  const terms = assign(allocate(width, n).T, U);
  const sizeOf = (i: number) => (units ? Math.log2(Math.abs(U.get(i, 0))) - units[i] : Math.abs(U.get(i, 0)));
  for (let k = 0; k < n; k++) {
    const end = Math.min(n, k + (width >> 1) + 1);
    let best = k;
    for (let i = k + 1; i < end; i++) if (sizeOf(i) > sizeOf(best)) best = i;
    if (best !== k) for (const block of [U, terms, B]) swapRows(block, k, best);
    if (units) swapEntries(units, k, best);
    if (Math.abs(U.get(k, 0)) <= 4 * EPSILON * Math.abs(terms.get(k, 0))) return k;
    for (let i = k + 1; i < end; i++) {
      if (method === "rotate") {
        const { c, s } = rotationOf(U.get(k, 0), U.get(i, 0));
        for (const block of [U, B]) rotateColumns(block.T, k, i, c, s);
        U.set(i, 0, 0);
      }
      const multiplier = U.get(i, 0) / U.get(k, 0);
      for (let j = 1; j < width; j++) {
        U.set(i, j - 1, U.get(i, j) - multiplier * U.get(k, j));
        terms.set(i, j - 1, Math.max(Math.abs(terms.get(i, j)), Math.abs(multiplier * U.get(k, j))));
      }
      U.set(i, width - 1, 0);
      terms.set(i, width - 1, 0);
      for (let side = 0; side < B.columns; side++) B.set(i, side, B.get(i, side) - multiplier * B.get(k, side));
    }
  }
  return -1;
}

function solveReal(band: Block, B: Block, stride = 1): Block {
  const rows = leftAligned(band);
  const exponents = rowExponents(rows);
  scaleRows(rows, exponents);
  scaleRows(B, exponents);
  const units = areEven(exponents) ? undefined : rowUnits(rows);
  const attempt = (method: "pivot" | "rotate") => {
    const [U, X] = [assign(allocate(rows.columns, rows.rows).T, rows), copyOf(B)];
    return { U, X, fault: triangulate(U, X, method, method === "pivot" ? units : undefined) };
  };
  let { U, X, fault } = attempt("pivot");
  if (!units && largestEntry(U) > 256 * rows.columns) ({ U, X, fault } = attempt("rotate"));
  if (fault >= 0) throw singularAt(fault, stride);
  return substitute(U, X);
}

/** With each a + b·i written as [[a, −b], [b, a]], a complex band is a real one of twice the order. */
function solveComplex(band: Dense, sides: Dense, firstDiagonal: number): Dense {
  const [B, n] = [promote(sides), band.rows];
  const [wide, stacked] = [zeros(2 * n, 2 * band.columns + 1), allocate(2 * n, B.columns)];
  for (let i = 0; i < n; i++) {
    for (let j = firstDiagonal; j < band.columns; j++) {
      const { re, im } = entryAt(band, i, j);
      for (const part of [0, 1]) wide.set(2 * i + part, 2 * j + 1, re);
      wide.set(2 * i, 2 * j + 2, -im);
      wide.set(2 * i + 1, 2 * j, im);
    }
    for (let j = 0; j < B.columns; j++) {
      stacked.set(2 * i, j, B.re.get(i, j));
      stacked.set(2 * i + 1, j, B.im.get(i, j));
    }
  }
  const X = solveReal(wide, stacked, 2);
  for (let i = 0; i < n; i++) {
    for (let j = 0; j < B.columns; j++) setEntry(B, i, j, { re: X.get(2 * i, j), im: X.get(2 * i + 1, j) });
  }
  return B;
}

/** A⁻¹·B. Overwrites B. */
export function solveBand(band: Dense, B: Dense): Dense {
  return isComplex(band) ? solveComplex(band, B, 0) : mapPlanes(B, (plane) => solveReal(band, plane));
}

/** Like {@link solveBand}, for the diagonal and what lies above it. */
export function solveUpperBand(band: Dense, B: Dense): Dense {
  const m = band.columns >> 1;
  return isComplex(band) ? solveComplex(band, B, m) : mapPlanes(B, (plane) => substitute(band.columnRange(m), plane));
}
