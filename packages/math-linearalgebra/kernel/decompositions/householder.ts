// A reflector is I − tau·v·vᵀ, where the first entry of v is 1 and is not stored.
import { addProduct, address, get, getPair, set, setPair, subtractProduct, sumOfLanes } from "../memory";
import { axpy, divide, dot } from "../vectors";
import { multiply, setIdentity } from "./columns";
import { hypot, isSafeSquare, LIFT, length, TINY, withSign } from "./scalars";

/** Finds the reflector that takes x to (beta, 0, …), overwrites x with (beta, v…), and returns tau. */
export function makeReflector(n: i32, x: i32, step: i32): f64 {
  const alpha = get(x);
  const squares = dot(n - 1, x + step, step, x + step, step);
  let size = sqrt(alpha * alpha + squares);
  if (!isSafeSquare(squares) || size > 1e150) {
    const tail = length(n - 1, x + step, step);
    if (tail === 0) return 0;
    size = hypot(alpha, tail);
    if (size < TINY) {
      multiply(n, x, step, LIFT);
      const tau = makeReflector(n, x, step);
      set(x, get(x) / LIFT);
      return tau;
    }
  }
  const beta = -withSign(size, alpha);
  divide(n - 1, x + step, step, alpha - beta);
  set(x, beta);
  return (beta - alpha) / beta;
}

/** Four columns share each pass over a contiguous v. */
function reflectFourColumns(m: i32, v: i32, tau: f64, a: i32, along: i32): void {
  const b = a + along;
  const c = b + along;
  const d = c + along;
  const last = m - 1;
  // An odd entry at the end is left over from the pairs.
  const odd = last & 1 ? get(v + last) : 0;
  let wa = f64x2.splat(0);
  let wb = wa;
  let wc = wa;
  let wd = wa;
  for (let i = 1; i < last; i += 2) {
    const pair = getPair(v + i);
    wa = addProduct(wa, pair, getPair(a + i));
    wb = addProduct(wb, pair, getPair(b + i));
    wc = addProduct(wc, pair, getPair(c + i));
    wd = addProduct(wd, pair, getPair(d + i));
  }
  wa = f64x2.splat(reflectEnds(a, last, odd, tau, sumOfLanes(wa)));
  wb = f64x2.splat(reflectEnds(b, last, odd, tau, sumOfLanes(wb)));
  wc = f64x2.splat(reflectEnds(c, last, odd, tau, sumOfLanes(wc)));
  wd = f64x2.splat(reflectEnds(d, last, odd, tau, sumOfLanes(wd)));
  for (let i = 1; i < last; i += 2) {
    const pair = getPair(v + i);
    setPair(a + i, subtractProduct(getPair(a + i), wa, pair));
    setPair(b + i, subtractProduct(getPair(b + i), wb, pair));
    setPair(c + i, subtractProduct(getPair(c + i), wc, pair));
    setPair(d + i, subtractProduct(getPair(d + i), wd, pair));
  }
}

/** Completes a column's weight from the sum over its pairs, and updates the entries outside those. */
function reflectEnds(a: i32, last: i32, odd: f64, tau: f64, sum: f64): f64 {
  const weight = tau * (get(a) + (last & 1 ? sum + odd * get(a + last) : sum));
  set(a, get(a) - weight);
  if (last & 1) set(a + last, get(a + last) - weight * odd);
  return weight;
}

/** Multiplies an m×n block by a reflector from the left. */
export function reflectColumns(m: i32, n: i32, v: i32, vStep: i32, tau: f64, a: i32, along: i32): void {
  if (tau === 0) return;
  for (; n >= 4 && vStep === 1; n -= 4, a += 4 * along) reflectFourColumns(m, v, tau, a, along);
  for (; n > 0; n--, a += along) {
    const weight = tau * (get(a) + dot(m - 1, v + vStep, vStep, a + 1, 1));
    set(a, get(a) - weight);
    axpy(m - 1, -weight, v + vStep, vStep, a + 1, 1);
  }
}

function reflectEightRows(n: i32, v: i32, vStep: i32, tau: f64, a: i32, along: i32): void {
  let p = address(a);
  let w0 = v128.load(p);
  let w1 = v128.load(p, 16);
  let w2 = v128.load(p, 32);
  let w3 = v128.load(p, 48);
  for (let j = 1; j < n; j++) {
    p = address(a + j * along);
    const entry = v128.load64_splat(address(v + j * vStep));
    w0 = addProduct(w0, entry, v128.load(p));
    w1 = addProduct(w1, entry, v128.load(p, 16));
    w2 = addProduct(w2, entry, v128.load(p, 32));
    w3 = addProduct(w3, entry, v128.load(p, 48));
  }
  for (let j = 0; j < n; j++) {
    p = address(a + j * along);
    const entry = f64x2.splat(j === 0 ? tau : tau * get(v + j * vStep));
    v128.store(p, subtractProduct(v128.load(p), entry, w0));
    v128.store(p, subtractProduct(v128.load(p, 16), entry, w1), 16);
    v128.store(p, subtractProduct(v128.load(p, 32), entry, w2), 32);
    v128.store(p, subtractProduct(v128.load(p, 48), entry, w3), 48);
  }
}

/** Multiplies an m×n block by a reflector from the right. */
export function reflectRows(m: i32, n: i32, v: i32, vStep: i32, tau: f64, a: i32, along: i32): void {
  if (tau === 0) return;
  for (; m >= 8; m -= 8, a += 8) reflectEightRows(n, v, vStep, tau, a, along);
  for (; m > 0; m--, a++) {
    let weight = get(a);
    for (let j = 1; j < n; j++) weight += get(v + j * vStep) * get(a + j * along);
    set(a, get(a) - tau * weight);
    for (let j = 1; j < n; j++) set(a + j * along, get(a + j * along) - tau * get(v + j * vStep) * weight);
  }
}

/** The first n columns of the product of `count` reflectors, which are stored below the diagonal of V. */
export function formQ(m: i32, n: i32, count: i32, v: i32, vAlong: i32, taus: i32, q: i32, along: i32): void {
  setIdentity(m, n, q, along);
  for (let k = count - 1; k >= 0; k--) {
    reflectColumns(m - k, n - k, v + k + k * vAlong, 1, get(taus + k), q + k + k * along, along);
  }
}
