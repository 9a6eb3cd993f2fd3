// Scalings by powers of two, which change no digit.
import { exponentOf, timesPowerOfTwo } from "@tcllib-ts/math-linearalgebra/internal";
import { cheapestMatching, UNUSABLE } from "../orderings/matching.ts";
import { sequence } from "../storage/arrays.ts";
import { type AnySparse, magnitudesOf, withValues } from "../storage/matrix.ts";
import { realDiagonal } from "../storage/transpose.ts";

/** The diagonal is matched unless other entries are about 2² times as large, since moving rows costs fill. */
const DIAGONAL_BONUS = 2;
/** A matching that needs a wider range of factors than 2^this would push parts of a vector out of range. */
const WIDEST_MATCHING = 900;
const NO_ENTRY = -(2 ** 30);

/** Entry (i, j) is multiplied by 2^(rows[i] + columns[j]). */
export interface Scaling {
  rows: Int32Array;
  columns: Int32Array;
}

export function applyScaling(A: AnySparse, { rows, columns }: Scaling): AnySparse {
  const { starts, indices } = A;
  const apply = (values: Float64Array) => {
    const scaled = new Float64Array(values.length);
    for (let j = 0; j < columns.length; j++) {
      for (let p = starts[j]; p < starts[j + 1]; p++)
        scaled[p] = timesPowerOfTwo(values[p], rows[indices[p]] + columns[j]);
    }
    return scaled;
  };
  return withValues(A, apply(A.values), A.imaginary && apply(A.imaginary));
}

/** x[i]·2^(exponents[i] + shift), in both parts if x is complex. */
export function scaleVector(x: Float64Array, exponents: Int32Array, shift = 0): Float64Array {
  const scaled = new Float64Array(x.length);
  for (let at = 0; at < x.length; at += exponents.length) {
    for (let i = 0; i < exponents.length; i++) scaled[at + i] = timesPowerOfTwo(x[at + i], exponents[i] + shift);
  }
  return scaled;
}

/** Applies a linear map between two scalings, to a vector whose largest entry is near 1. */
export function betweenScalings(
  x: Float64Array,
  before: Int32Array,
  after: Int32Array,
  map: (x: Float64Array) => Float64Array,
): Float64Array {
  let highest = NO_ENTRY;
  for (let at = 0; at < x.length; at += before.length) {
    for (let i = 0; i < before.length; i++)
      if (x[at + i] !== 0) highest = Math.max(highest, exponentOf(x[at + i]) + before[i]);
  }
  const shift = highest === NO_ENTRY ? 0 : highest;
  return scaleVector(map(scaleVector(x, before, -shift)), after, shift);
}

/** Brings the diagonal near 1, which for a positive definite matrix is nearly the best scaling (van der Sluis). */
export function diagonalScaling(A: AnySparse): Scaling {
  const diagonal = realDiagonal(A);
  const exponents = new Int32Array(diagonal.length);
  for (let j = 0; j < diagonal.length; j++) exponents[j] = -(exponentOf(diagonal[j]) >> 1);
  return { rows: exponents, columns: exponents };
}

function exponentsOf(A: AnySparse): Int32Array {
  const sizes = magnitudesOf(A);
  const exponents = new Int32Array(sizes.length);
  for (let p = 0; p < sizes.length; p++)
    exponents[p] = sizes[p] === 0 ? NO_ENTRY : exponentOf(Math.min(sizes[p], Number.MAX_VALUE));
  return exponents;
}

/** Ruiz's method: each round takes every row and column halfway to a largest entry near 1. */
export function equilibration(A: AnySparse, exponents = exponentsOf(A)): Scaling {
  const { starts, indices } = A;
  const rows = new Int32Array(A.rows);
  const columns = new Int32Array(A.columns);
  const highestInRow = new Int32Array(A.rows);
  const halfway = (highest: number) => (highest === NO_ENTRY ? 0 : (highest / 2) | 0);
  for (let round = 0, isMoving = true; isMoving && round < 16; round++) {
    isMoving = false;
    highestInRow.fill(NO_ENTRY);
    for (let j = 0; j < columns.length; j++) {
      let highest = NO_ENTRY;
      for (let p = starts[j]; p < starts[j + 1]; p++) {
        if (exponents[p] === NO_ENTRY) continue;
        const exponent = exponents[p] + rows[indices[p]] + columns[j];
        if (exponent > highest) highest = exponent;
        if (exponent > highestInRow[indices[p]]) highestInRow[indices[p]] = exponent;
      }
      columns[j] -= halfway(highest);
      isMoving ||= halfway(highest) !== 0;
    }
    for (let i = 0; i < rows.length; i++) {
      rows[i] -= halfway(highestInRow[i]);
      isMoving ||= halfway(highestInRow[i]) !== 0;
    }
  }
  return { rows, columns };
}

/** Whether each entry of the diagonal is the largest in its row and in its column. */
function hasLeadingDiagonal(A: AnySparse): boolean {
  const { starts, indices, values } = A;
  const diagonal = realDiagonal(A);
  for (let j = 0; j < diagonal.length; j++) {
    const own = Math.abs(diagonal[j]);
    if (own === 0) return false;
    for (let p = starts[j]; p < starts[j + 1]; p++) {
      if (Math.abs(values[p]) > Math.min(own, Math.abs(diagonal[indices[p]]))) return false;
    }
  }
  return true;
}

/** A row for each column of a square matrix, and a scaling that makes those entries large; or a column that has none. */
export function matchAndScale(A: AnySparse): { rowOf: Int32Array; scaling: Scaling } | number {
  if (!A.imaginary && hasLeadingDiagonal(A)) return { rowOf: sequence(A.columns), scaling: diagonalScaling(A) };
  const { starts, indices } = A;
  const exponents = exponentsOf(A);
  const { rows, columns } = equilibration(A, exponents);
  const costs = new Int32Array(exponents.length);
  for (let j = 0; j < columns.length; j++) {
    for (let p = starts[j]; p < starts[j + 1]; p++) {
      const exponent = exponents[p] + rows[indices[p]] + columns[j];
      // The bonus stops at the size of the largest entries, so that a good diagonal leaves the scaling as it is.
      const favoured = indices[p] === j ? Math.max(exponent, Math.min(exponent + DIAGONAL_BONUS, 1)) : exponent;
      costs[p] = exponents[p] === NO_ENTRY ? UNUSABLE : -favoured;
    }
  }
  const matching = cheapestMatching(A, costs);
  if (typeof matching === "number") return matching;
  const { rowOf, rowPrices, columnPrices } = matching;
  if (rowPrices.every((price) => Math.abs(price) < WIDEST_MATCHING)) {
    for (let k = 0; k < rows.length; k++) {
      rows[k] += rowPrices[k];
      columns[k] += columnPrices[k];
    }
  }
  return { rowOf, scaling: { rows, columns } };
}

/** Why the column that {@link matchAndScale} left over makes A singular. */
export function unmatchedCause(A: AnySparse, column: number): string {
  if (A.starts[column] === A.starts[column + 1]) return `column ${column} is zero`;
  return `column ${column} has no pivot: too few rows have entries in it and the columns linked to it`;
}
