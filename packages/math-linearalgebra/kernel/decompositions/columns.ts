// Small steps on blocks with contiguous columns.
import { fill } from "../blocks";
import { addProduct, get, getPair, set, setPair, subtractProduct } from "../memory";
import { swap } from "../vectors";

/** (x, y) = (c·x + s·y, c·y − s·x) */
export function rotateColumns(m: i32, x: i32, y: i32, c: f64, s: f64): void {
  const cosines = f64x2.splat(c);
  const sines = f64x2.splat(s);
  for (const end = x + m - 1; x < end; x += 2, y += 2) {
    const a = getPair(x);
    const b = getPair(y);
    setPair(x, addProduct(f64x2.mul(cosines, a), sines, b));
    setPair(y, subtractProduct(f64x2.mul(cosines, b), sines, a));
  }
  if (m & 1) {
    const last = get(x);
    set(x, c * last + s * get(y));
    set(y, c * get(y) - s * last);
  }
}

/** Reverses the order of n columns of m entries. */
export function reverse(m: i32, n: i32, a: i32, along: i32): void {
  for (let j = 0; 2 * j < n - 1; j++) swap(m, a + j * along, 1, a + (n - 1 - j) * along, 1);
}

export function multiply(n: i32, x: i32, step: i32, factor: f64): void {
  for (let i = 0; i < n; i++) set(x + i * step, factor * get(x + i * step));
}

export function setIdentity(m: i32, n: i32, a: i32, along: i32): void {
  fill(m, n, 0, a, 1, along);
  for (let j = 0; j < min(m, n); j++) set(a + j + j * along, 1);
}
