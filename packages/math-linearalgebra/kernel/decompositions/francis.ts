// Francis's implicit double-shift QR iteration on a Hessenberg matrix H of order n. Z has m rows. If m is 0, only
// the blocks on the diagonal of H are kept right.
import { addProduct, get, getPair, scratch, set, setPair, subtractProduct } from "../memory";
import { rotate } from "../vectors";
import { rotateColumns } from "./columns";
import { EPSILON, hypot, isSafeSquare, LIFT, TINY, withSign } from "./scalars";
import { blockCosine, blockSine, imaginaryPart, standardize } from "./two-by-two";

/** After this many steps without a deflation, accuracy beside the norm has to do. */
const PATIENCE = 60;
const MOST_STEPS = 600;

function scaledProduct(x: f64, y: f64, unit: f64): f64 {
  return min(x, y) * (max(x, y) / unit);
}

/** The test of Ahues and Tisseur, which spares the small eigenvalues of a graded matrix. */
function isNegligible(h: i32, along: i32, k: i32, last: i32): bool {
  const at = h + k + k * along;
  const before = at - along - 1;
  const below = abs(get(at - along));
  if (below <= TINY) return true;
  let nearby = abs(get(before)) + abs(get(at));
  if (nearby === 0) nearby = (k > 1 ? abs(get(before - along)) : 0) + (k < last ? abs(get(at + 1)) : 0);
  if (below > EPSILON * nearby) return false;
  const above = abs(get(at - 1));
  const value = abs(get(at));
  const gap = abs(get(before) - get(at));
  const unit = max(below, above) + max(value, gap);
  return scaledProduct(below, above, unit) <= max(TINY, EPSILON * scaledProduct(value, gap, unit));
}

/** The first row of the unreduced block that ends at `last`. Subdiagonal entries up to `least` count as zero too. */
export function blockStart(h: i32, along: i32, last: i32, least: f64): i32 {
  let first = last;
  while (first > 0 && abs(get(h + first + (first - 1) * along)) > least && !isNegligible(h, along, first, last)) {
    first--;
  }
  if (first > 0) set(h + first + (first - 1) * along, 0);
  return first;
}

/** Applies v = (1, v1, v2) to n triples, whose members lie `gap` apart. If v2 is 0, no third member is touched. */
function reflectTriples(n: i32, x: i32, step: i32, gap: i32, v1: f64, v2: f64, tau: f64): void {
  if (v2 === 0) {
    for (; n > 0; n--, x += step) {
      const weight = tau * (get(x) + v1 * get(x + gap));
      set(x, get(x) - weight);
      set(x + gap, get(x + gap) - v1 * weight);
    }
    return;
  }
  const first = f64x2.splat(v1);
  const second = f64x2.splat(v2);
  const factor = f64x2.splat(tau);
  for (; step === 1 && n >= 2; n -= 2, x += 2) {
    const a = getPair(x);
    const b = getPair(x + gap);
    const c = getPair(x + 2 * gap);
    const weight = f64x2.mul(factor, addProduct(addProduct(a, first, b), second, c));
    setPair(x, f64x2.sub(a, weight));
    setPair(x + gap, subtractProduct(b, first, weight));
    setPair(x + 2 * gap, subtractProduct(c, second, weight));
  }
  for (; n > 0; n--, x += step) {
    const a = get(x);
    const b = get(x + gap);
    const c = get(x + 2 * gap);
    const weight = tau * (a + v1 * b + v2 * c);
    set(x, a - weight);
    set(x + gap, b - v1 * weight);
    set(x + 2 * gap, c - v2 * weight);
  }
}

/**
 * Takes the steps `from` up to `to` in chasing a bulge from row `first` to row `last`, which are at least two apart.
 * Its shifts are re1 + i·im and re2 − i·im. Only the rows from `top` on and the columns before `end` are updated; for
 * the rest, the reflectors go to `list`, as `reflectByList` takes them. Returns their number.
 */
export function chaseBulge(
  h: i32,
  along: i32,
  first: i32,
  last: i32,
  from: i32,
  to: i32,
  top: i32,
  end: i32,
  re1: f64,
  re2: f64,
  im: f64,
  list: i32,
): i32 {
  let count = 0;
  for (let k = from; k < to; k++) {
    const at = h + k + k * along;
    const bulge = at - along;
    let x: f64;
    let y: f64;
    let z: f64;
    if (k === first) {
      // A multiple of the first column of (H − s₁)(H − s₂).
      if (get(at + 1) === 0) continue;
      const corner = get(at);
      const unit = abs(corner - re2) + abs(im) + abs(get(at + 1));
      const below = get(at + 1) / unit;
      x = below * get(at + along) + (corner - re1) * ((corner - re2) / unit) + im * (im / unit);
      y = below * (corner - re1 + (get(at + along + 1) - re2));
      z = below * get(at + along + 2);
    } else {
      x = get(bulge);
      y = get(bulge + 1);
      z = k + 1 < last ? get(bulge + 2) : 0;
    }
    if (y === 0 && z === 0) continue;
    const squares = x * x + y * y + z * z;
    let lift = 1.0;
    let size = sqrt(squares);
    if (!isSafeSquare(squares)) {
      if (squares < 1) lift = LIFT;
      size = hypot(x * lift, hypot(y * lift, z * lift));
    }
    const beta = -withSign(size, x);
    const head = x * lift - beta;
    const v1 = (y * lift) / head;
    const v2 = (z * lift) / head;
    const tau = -head / beta;
    if (k > first) {
      set(bulge, beta / lift);
      set(bulge + 1, 0);
      if (k + 1 < last) set(bulge + 2, 0);
    }
    inline.always(reflectTriples(end - k, at, along, 1, v1, v2, tau));
    inline.always(reflectTriples(min(k + 3, last) + 1 - top, h + top + k * along, 1, along, v1, v2, tau));
    const entry = list + 4 * count++;
    set(entry, k - top);
    set(entry + 1, v1);
    set(entry + 2, v2);
    set(entry + 3, tau);
  }
  return count;
}

/** Brings the 2×2 block at row i to its standard form. */
export function standardizeBlock(n: i32, h: i32, along: i32, i: i32, m: i32, z: i32, zAlong: i32): void {
  const at = h + i + i * along;
  standardize(at, along);
  if (m === 0) return;
  rotateColumns(i, at - i, at - i + along, blockCosine, blockSine);
  rotate(n - i - 2, at + 2 * along, along, at + 2 * along + 1, along, blockCosine, blockSine);
  rotateColumns(m, z + i * zAlong, z + (i + 1) * zAlong, blockCosine, blockSine);
}

/** Brings H, of a modest order, to real Schur form. `norm` is the size of its entries. False without convergence. */
export function francisIteration(n: i32, h: i32, along: i32, m: i32, z: i32, zAlong: i32, norm: f64): bool {
  const corner = scratch;
  const list = scratch + 4;
  for (let last = n - 1, steps = 0; last > 0; ) {
    const first = blockStart(h, along, last, steps < PATIENCE ? 0 : EPSILON * norm);
    if (last - first < 2) {
      if (first < last) standardizeBlock(n, h, along, first, m, z, zAlong);
      last = first - 1;
      steps = 0;
      continue;
    }
    if (++steps > MOST_STEPS) return false;
    const at = h + last + last * along;
    let re: f64;
    let im: f64;
    if (steps % 10 === 0) {
      // Shifts of the right size but no meaning break a symmetry on which the usual ones make no progress.
      const size = abs(get(at - along)) + abs(get(at - 2 * along - 1));
      const turn = steps * 0.0618 - floor(steps * 0.0618);
      re = get(at) + size * (2 * turn - 1);
      im = size * hypot(0.3, turn - 0.5);
    } else {
      // The eigenvalues of the last 2×2 block; if they are real, twice the one nearer to the corner.
      setPair(corner, getPair(at - along - 1));
      setPair(corner + 2, getPair(at - 1));
      standardize(corner, 2);
      re = abs(get(corner) - get(at)) < abs(get(corner + 3) - get(at)) ? get(corner) : get(corner + 3);
      im = imaginaryPart(corner, 2);
    }
    const count = chaseBulge(h, along, first, last, first, last, m ? 0 : first, m ? n : last + 1, re, re, im, list);
    for (let entry = list; m > 0 && entry < list + 4 * count; entry += 4) {
      const column = z + (get(entry) as i32) * zAlong;
      inline.always(reflectTriples(m, column, 1, zAlong, get(entry + 1), get(entry + 2), get(entry + 3)));
    }
  }
  return true;
}
