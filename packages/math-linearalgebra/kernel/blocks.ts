import { get, getPair, set, setPair } from "./memory";

/** B = alpha·A. Each block has a step down its columns and a step along its rows. */
export function copy(
  m: i32,
  n: i32,
  alpha: f64,
  a: i32,
  aDown: i32,
  aAlong: i32,
  b: i32,
  bDown: i32,
  bAlong: i32,
): void {
  if (aDown === 1 && bDown === 1) {
    const factor = f64x2.splat(alpha);
    for (let j = 0; j < n; j++, a += aAlong, b += bAlong) {
      let i = 0;
      for (; i + 2 <= m; i += 2) setPair(b + i, f64x2.mul(factor, getPair(a + i)));
      if (i < m) set(b + i, alpha * get(a + i));
    }
    return;
  }
  // Bands of rows, so that a transposition uses each cache line whole.
  for (let top = 0; top < m; top += 16) {
    const bottom = min(top + 16, m);
    for (let j = 0; j < n; j++) {
      for (let i = top; i < bottom; i++) set(b + i * bDown + j * bAlong, alpha * get(a + i * aDown + j * aAlong));
    }
  }
}

export function fill(m: i32, n: i32, value: f64, a: i32, down: i32, along: i32): void {
  for (let j = 0; j < n; j++, a += along) {
    let i = 0;
    if (down === 1) for (; i + 2 <= m; i += 2) setPair(a + i, f64x2.splat(value));
    for (; i < m; i++) set(a + i * down, value);
  }
}

/** For k from `first` up to `end`, swaps row k with the row that entry k of `pivots` names. */
export function swapRows(n: i32, a: i32, along: i32, pivots: i32, first: i32, end: i32): void {
  let j = 0;
  for (; j + 4 <= n; j += 4, a += 4 * along) {
    for (let k = first; k < end; k++) {
      const here = a + k;
      const there = a + (get(pivots + k) as i32);
      exchange(here, there);
      exchange(here + along, there + along);
      exchange(here + 2 * along, there + 2 * along);
      exchange(here + 3 * along, there + 3 * along);
    }
  }
  for (; j < n; j++, a += along) {
    for (let k = first; k < end; k++) exchange(a + k, a + (get(pivots + k) as i32));
  }
}

function exchange(here: i32, there: i32): void {
  const kept = get(here);
  set(here, get(there));
  set(there, kept);
}
