// Aggressive early deflation (Braman, Byers and Mathias), on the Schur form T = Vᵀ·W·V of a trailing window W.
import { copy, fill } from "../blocks";
import { get, scratch, set } from "../memory";
import { axpy, largestMagnitude, rotate, swap } from "../vectors";
import { rotateColumns } from "./columns";
import { standardizeBlock } from "./francis";
import { cosine, EPSILON, findRotation, hypot, sine, TINY } from "./scalars";
import { imaginaryPart } from "./two-by-two";

// Places in the scratch area. All their columns are four apart.
const PAIR = 0;
const SYSTEM = 16;
const BASIS = 36;
const ROTATIONS = 44;

/** Solves the system of order n, whose right-hand side is its fifth column. Pivots are kept above `least`. */
function solveSystem(n: i32, least: f64): void {
  const s = scratch + SYSTEM;
  for (let k = 0; k < n; k++) {
    let best = k;
    for (let i = k + 1; i < n; i++) if (abs(get(s + i + 4 * k)) > abs(get(s + best + 4 * k))) best = i;
    swap(5, s + k, 4, s + best, 4);
    if (abs(get(s + 5 * k)) < least) set(s + 5 * k, least);
    for (let i = k + 1; i < n; i++) axpy(5, -get(s + i + 4 * k) / get(s + 5 * k), s + k, 4, s + i, 4);
  }
  for (let k = n - 1; k >= 0; k--) {
    set(s + 16 + k, get(s + 16 + k) / get(s + 5 * k));
    axpy(k, -get(s + 16 + k), s + 4 * k, 1, s + 16, 1);
  }
}

/** For the pair [[A, C], [0, B]], finds [X; I] with A·X − X·B = −C. Its columns span the invariant space of B. */
function findLowerSpace(p: i32, q: i32, least: f64): void {
  const pair = scratch + PAIR;
  const s = scratch + SYSTEM;
  fill(28, 1, 0, s, 1, 0);
  for (let j = 0; j < q; j++) {
    for (let i = 0; i < p; i++) {
      const row = s + i + p * j;
      for (let k = 0; k < p; k++) set(row + 4 * (k + p * j), get(pair + i + 4 * k));
      for (let k = 0; k < q; k++)
        set(row + 4 * (i + p * k), get(row + 4 * (i + p * k)) - get(pair + 5 * p + k + 4 * j));
      set(row + 16, -get(pair + i + 4 * (p + j)));
    }
  }
  solveSystem(p * q, least);
  copy(p, q, 1, s + 16, 1, p, scratch + BASIS, 1, 4);
  for (let j = 0; j < q; j++) set(scratch + BASIS + p + 5 * j, 1);
}

/**
 * Exchanges the neighbouring diagonal blocks of orders p and q that start at row `first` (Bai and Demmel). A trial on
 * a copy comes first; if that shows more than rounding errors, nothing changes and the result is false.
 */
export function exchangeBlocks(n: i32, t: i32, along: i32, v: i32, vAlong: i32, first: i32, p: i32, q: i32): bool {
  const size = p + q;
  const corner = t + first + first * along;
  const pair = scratch + PAIR;
  fill(16, 1, 0, pair, 1, 0);
  copy(size, size, 1, corner, 1, along, pair, 1, 4);
  const noise = max(TINY, EPSILON * largestMagnitude(16, pair, 1));
  findLowerSpace(p, q, noise);

  let entry = scratch + ROTATIONS;
  for (let j = 0; j < q; j++) {
    for (let i = p + j - 1; i >= j; i--, entry += 2) {
      const x = scratch + BASIS + i;
      findRotation(get(x + 4 * j), get(x + 4 * j + 1));
      set(entry, cosine);
      set(entry + 1, sine);
      rotate(q, x, 4, x + 1, 4, cosine, sine);
      rotate(size, pair + i, 4, pair + i + 1, 4, cosine, sine);
      rotateColumns(size, pair + 4 * i, pair + 4 * i + 4, cosine, sine);
    }
  }
  for (let j = 0; j < q; j++) {
    for (let i = q; i < size; i++) if (!(abs(get(pair + i + 4 * j)) <= 10 * noise)) return false;
  }

  fill(p, q, 0, pair + q, 1, 4);
  copy(size, size, 1, pair, 1, 4, corner, 1, along);
  entry = scratch + ROTATIONS;
  for (let j = 0; j < q; j++) {
    for (let k = first + p + j - 1; k >= first + j; k--, entry += 2) {
      const row = t + k + (first + size) * along;
      rotate(n - first - size, row, along, row + 1, along, get(entry), get(entry + 1));
      rotateColumns(first, t + k * along, t + (k + 1) * along, get(entry), get(entry + 1));
      rotateColumns(n, v + k * vAlong, v + (k + 1) * vAlong, get(entry), get(entry + 1));
    }
  }
  if (q === 2) standardizeBlock(n, t, along, first, n, v, vAlong);
  if (p === 2) standardizeBlock(n, t, along, first + q, n, v, vAlong);
  return true;
}

/** The order of the diagonal block that ends before row `end`. */
function orderBefore(t: i32, along: i32, end: i32): i32 {
  return end > 1 && get(t + end - 1 + (end - 2) * along) !== 0 ? 2 : 1;
}

/**
 * V turns the entry `coupling` beside the window into a spike, and an eigenvalue at the bottom whose part of that is
 * negligible has converged. With `mayReorder`, one that has not is moved to the top, which gives the next its turn.
 * Returns the number of rows above those that have converged.
 */
export function deflateWindow(n: i32, t: i32, along: i32, v: i32, vAlong: i32, coupling: f64, mayReorder: bool): i32 {
  let left = n;
  for (let tried = 0; tried < left; ) {
    const order = orderBefore(t, along, left);
    let row = left - order;
    const at = t + row + row * along;
    const size = hypot(get(at), order === 2 ? imaginaryPart(at, along) : 0);
    const spike = abs(coupling) * largestMagnitude(order, v + row * vAlong, vAlong);
    if (spike <= max(TINY, EPSILON * (size > 0 ? size : abs(coupling)))) {
      left = row;
      continue;
    }
    if (!mayReorder) break;
    while (row > tried) {
      const above = orderBefore(t, along, row);
      row -= above;
      if (!exchangeBlocks(n, t, along, v, vAlong, row, above, order)) return left;
    }
    tried += order;
  }
  return left;
}
