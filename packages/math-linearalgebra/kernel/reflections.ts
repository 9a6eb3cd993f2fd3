// A reflector is I − tau·v·vᵀ, where the first entry of v is 1 and is not stored.
import { copy, fill } from "./blocks";
import { addProduct, address, get, scratch, set, subtractProduct } from "./memory";
import { axpy, dot } from "./vectors";

/** Reflects each of n contiguous columns, while it is still in the nearest cache. */
export function reflectColumns(m: i32, n: i32, v: i32, vStep: i32, tau: f64, a: i32, along: i32): void {
  for (let j = 0; j < n; j++, a += along) {
    const weight = tau * (get(a) + dot(m - 1, v + vStep, vStep, a + 1, 1));
    set(a, get(a) - weight);
    axpy(m - 1, -weight, v + vStep, vStep, a + 1, 1);
  }
}

/** Reflects four triples, whose members are at the byte addresses p, q and r. */
function reflectFours(p: usize, q: usize, r: usize, v1: v128, v2: v128, tau: v128): void {
  let a = v128.load(p);
  let b = v128.load(q);
  let c = v128.load(r);
  let weight = f64x2.mul(tau, addProduct(addProduct(a, v1, b), v2, c));
  v128.store(p, f64x2.sub(a, weight));
  v128.store(q, subtractProduct(b, v1, weight));
  v128.store(r, subtractProduct(c, v2, weight));
  a = v128.load(p, 16);
  b = v128.load(q, 16);
  c = v128.load(r, 16);
  weight = f64x2.mul(tau, addProduct(addProduct(a, v1, b), v2, c));
  v128.store(p, f64x2.sub(a, weight), 16);
  v128.store(q, subtractProduct(b, v1, weight), 16);
  v128.store(r, subtractProduct(c, v2, weight), 16);
}

/** Applies v = (1, v1, v2) to n triples, whose members lie `gap` apart. If v2 is 0, no third member is touched. */
export function reflectTriples(n: i32, x: i32, step: i32, gap: i32, v1: f64, v2: f64, tau: f64): void {
  if (v2 === 0) {
    for (let i = 0; i < n; i++, x += step) {
      const weight = tau * (get(x) + v1 * get(x + gap));
      set(x, get(x) - weight);
      set(x + gap, get(x + gap) - v1 * weight);
    }
    return;
  }
  if (step === 1) {
    const first = f64x2.splat(v1);
    const second = f64x2.splat(v2);
    const factor = f64x2.splat(tau);
    for (; n >= 4; n -= 4, x += 4) {
      inline.always(reflectFours(address(x), address(x + gap), address(x + 2 * gap), first, second, factor));
    }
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

const STRIP = 16;

/**
 * Multiplies an m×n block from the right by a list of short reflectors, each stored as (column, v1, v2, tau).
 * A strip of rows is packed, takes the whole list, and is put back.
 */
export function reflectByList(count: i32, list: i32, m: i32, n: i32, a: i32, down: i32, along: i32): void {
  for (let top = 0; top < m; top += STRIP, a += STRIP * down) {
    const height = min(STRIP, m - top);
    if (height < STRIP) fill(n * STRIP, 1, 0, scratch, 1, 0);
    // A last reflector of two entries also passes over the column after the block.
    fill(STRIP, 1, 0, scratch + n * STRIP, 1, 0);
    copy(height, n, 1, a, down, along, scratch, 1, STRIP);
    for (let entry = list; entry < list + 4 * count; entry += 4) {
      const x = scratch + (get(entry) as i32) * STRIP;
      const v1 = f64x2.splat(get(entry + 1));
      const v2 = f64x2.splat(get(entry + 2));
      const tau = f64x2.splat(get(entry + 3));
      for (let p = address(x); p < address(x + STRIP); p += 32) {
        inline.always(reflectFours(p, p + 8 * STRIP, p + 16 * STRIP, v1, v2, tau));
      }
    }
    copy(height, n, 1, scratch, 1, STRIP, a, down, along);
  }
}
