// The reductions by reflectors, one column at a time. They serve blocks that fit the nearest caches, and leave their
// results as the blocked forms in src/dense do.
import { fill } from "../blocks";
import { symmetricProduct } from "../matrix-vector";
import { addProduct, get, getPair, scratch, set, setPair } from "../memory";
import { axpy, dot } from "../vectors";
import { multiply } from "./columns";
import { makeReflector, reflectColumns, reflectRows } from "./householder";

/** Reflects the first column of an m×n block to a multiple of the first unit vector. Returns tau. */
function reduceColumn(m: i32, n: i32, a: i32, along: i32): f64 {
  const tau = makeReflector(m, a, 1);
  reflectColumns(m, n - 1, a, 1, tau, a + along, along);
  return tau;
}

export function factorQR(m: i32, n: i32, a: i32, along: i32, taus: i32): void {
  for (let j = 0; j < min(m, n); j++) set(taus + j, reduceColumn(m - j, n - j, a + j + j * along, along));
}

/** The columns before `first` are done. */
export function reduceToHessenberg(n: i32, a: i32, along: i32, taus: i32, first: i32): void {
  for (let j = first; j < n - 2; j++) {
    const v = a + j + 1 + j * along;
    set(taus + j, reduceColumn(n - j - 1, n - j, v, along));
    reflectRows(n, n - j - 1, v, 1, get(taus + j), a + (j + 1) * along, along);
  }
}

/** The reflectors from the right go below the subdiagonal of P. */
export function bidiagonalize(
  m: i32,
  n: i32,
  a: i32,
  along: i32,
  p: i32,
  pAlong: i32,
  d: i32,
  e: i32,
  leftTaus: i32,
  rightTaus: i32,
): void {
  for (let j = 0; j < n; j++, a += along + 1, p += pAlong + 1) {
    set(leftTaus + j, reduceColumn(m - j, n - j, a, along));
    set(d + j, get(a));
    const rest = n - j - 1;
    if (rest === 0) return;
    for (let k = 1; k <= rest; k++) set(p + k, get(a + k * along));
    set(rightTaus + j, makeReflector(rest, p + 1, 1));
    set(e + j, get(p + 1));
    reflectRows(m - j - 1, rest, p + 1, 1, get(rightTaus + j), a + along + 1, along);
  }
}

/** A −= v·wᵀ + w·vᵀ, in the lower triangle. */
function subtractSymmetric(n: i32, v: i32, w: i32, a: i32, along: i32): void {
  for (let j = 0; j < n; j++, a += along) {
    const vj = f64x2.splat(-get(v + j));
    const wj = f64x2.splat(-get(w + j));
    let i = j;
    for (; i + 2 <= n; i += 2) {
      setPair(a + i, f64x2.add(getPair(a + i), addProduct(f64x2.mul(wj, getPair(v + i)), vj, getPair(w + i))));
    }
    if (i < n) set(a + i, get(a + i) - (get(w + j) * get(v + i) + get(v + j) * get(w + i)));
  }
}

/** Reads the lower triangle alone. */
export function tridiagonalize(n: i32, a: i32, along: i32, d: i32, e: i32, taus: i32): void {
  const w = scratch;
  for (let j = 0; j < n; j++, a += along + 1) {
    set(d + j, get(a));
    const rest = n - j - 1;
    if (rest === 0) return;
    const v = a + 1;
    const tau = makeReflector(rest, v, 1);
    set(taus + j, tau);
    set(e + j, get(v));
    if (tau === 0) continue;
    set(v, 1);
    fill(rest, 1, 0, w, 1, 0);
    symmetricProduct(rest, rest, v + along, along, v, w);
    multiply(rest, w, 1, tau);
    axpy(rest, (-tau / 2) * dot(rest, w, 1, v, 1), v, 1, w, 1);
    subtractSymmetric(rest, v, w, v + along, along);
  }
}
