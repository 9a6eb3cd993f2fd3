import { firstLanes, get, getPair, secondLanes, set, setPair } from "./memory";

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
  if (aAlong === 1 && bDown === 1) transposeInto(m, n, alpha, a, aDown, b, bAlong);
  else if (aDown === 1 && bAlong === 1) transposeInto(n, m, alpha, a, aAlong, b, bDown);
  else {
    for (let j = 0; j < n; j++) {
      for (let i = 0; i < m; i++) set(b + i * bDown + j * bAlong, alpha * get(a + i * aDown + j * aAlong));
    }
  }
}

/** From contiguous rows to contiguous columns, in bands of rows so that each cache line is used whole. */
function transposeInto(m: i32, n: i32, alpha: f64, a: i32, aDown: i32, b: i32, bAlong: i32): void {
  const factor = f64x2.splat(alpha);
  const evenRows = m & ~1;
  for (let top = 0; top < evenRows; top += 16) {
    const bottom = min(top + 16, evenRows);
    for (let j = 0; j + 2 <= n; j += 2) {
      let from = a + top * aDown + j;
      const column = b + j * bAlong;
      for (let to = column + top; to < column + bottom; to += 2, from += 2 * aDown) {
        const upper = f64x2.mul(factor, getPair(from));
        const lower = f64x2.mul(factor, getPair(from + aDown));
        setPair(to, firstLanes(upper, lower));
        setPair(to + bAlong, secondLanes(upper, lower));
      }
    }
  }
  if (n & 1) for (let i = 0; i < evenRows; i++) set(b + i + (n - 1) * bAlong, alpha * get(a + i * aDown + n - 1));
  if (m & 1) for (let j = 0; j < n; j++) set(b + evenRows + j * bAlong, alpha * get(a + evenRows * aDown + j));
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

/** Row i of B, whose columns are contiguous, becomes the row of A that entry i of `order` names. */
export function gatherRows(m: i32, n: i32, order: i32, a: i32, aDown: i32, aAlong: i32, b: i32, bAlong: i32): void {
  let j = 0;
  for (; j + 4 <= n; j += 4, a += 4 * aAlong, b += 4 * bAlong) {
    for (let i = 0; i < m; i++) {
      const from = a + (get(order + i) as i32) * aDown;
      set(b + i, get(from));
      set(b + i + bAlong, get(from + aAlong));
      set(b + i + 2 * bAlong, get(from + 2 * aAlong));
      set(b + i + 3 * bAlong, get(from + 3 * aAlong));
    }
  }
  for (; j < n; j++, a += aAlong, b += bAlong) {
    for (let i = 0; i < m; i++) set(b + i, get(a + (get(order + i) as i32) * aDown));
  }
}
