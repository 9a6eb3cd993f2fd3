import { addProduct, address, get, getPair, set, setPair, subtractProduct, sumOfLanes } from "./memory";

export function dot(n: i32, x: i32, xStep: i32, y: i32, yStep: i32): f64 {
  let i = 0;
  let sum = 0.0;
  if (xStep === 1 && yStep === 1 && n >= 8) {
    let s0 = f64x2.splat(0);
    let s1 = s0;
    let s2 = s0;
    let s3 = s0;
    for (; i + 8 <= n; i += 8) {
      const p = address(x + i);
      const q = address(y + i);
      s0 = addProduct(s0, v128.load(p), v128.load(q));
      s1 = addProduct(s1, v128.load(p, 16), v128.load(q, 16));
      s2 = addProduct(s2, v128.load(p, 32), v128.load(q, 32));
      s3 = addProduct(s3, v128.load(p, 48), v128.load(q, 48));
    }
    sum = sumOfLanes(f64x2.add(f64x2.add(s0, s1), f64x2.add(s2, s3)));
  }
  for (; i < n; i++) sum += get(x + i * xStep) * get(y + i * yStep);
  return sum;
}

/** y += alpha·x */
export function axpy(n: i32, alpha: f64, x: i32, xStep: i32, y: i32, yStep: i32): void {
  let i = 0;
  if (xStep === 1 && yStep === 1) {
    const factor = f64x2.splat(alpha);
    for (; i + 8 <= n; i += 8) {
      const p = address(x + i);
      const q = address(y + i);
      v128.store(q, addProduct(v128.load(q), factor, v128.load(p)));
      v128.store(q, addProduct(v128.load(q, 16), factor, v128.load(p, 16)), 16);
      v128.store(q, addProduct(v128.load(q, 32), factor, v128.load(p, 32)), 32);
      v128.store(q, addProduct(v128.load(q, 48), factor, v128.load(p, 48)), 48);
    }
    for (; i + 2 <= n; i += 2) setPair(y + i, addProduct(getPair(y + i), factor, getPair(x + i)));
  }
  for (; i < n; i++) set(y + i * yStep, get(y + i * yStep) + alpha * get(x + i * xStep));
}

export function divide(n: i32, x: i32, step: i32, divisor: f64): void {
  let i = 0;
  if (step === 1) for (; i + 2 <= n; i += 2) setPair(x + i, f64x2.div(getPair(x + i), f64x2.splat(divisor)));
  for (; i < n; i++) set(x + i * step, get(x + i * step) / divisor);
}

/** (x, y) = (c·x + s·y, c·y − s·x) */
export function rotate(n: i32, x: i32, xStep: i32, y: i32, yStep: i32, c: f64, s: f64): void {
  let i = 0;
  if (xStep === 1 && yStep === 1) {
    const cosine = f64x2.splat(c);
    const sine = f64x2.splat(s);
    for (; i + 2 <= n; i += 2) {
      const a = getPair(x + i);
      const b = getPair(y + i);
      setPair(x + i, addProduct(f64x2.mul(cosine, a), sine, b));
      setPair(y + i, subtractProduct(f64x2.mul(cosine, b), sine, a));
    }
  }
  for (; i < n; i++) {
    const a = get(x + i * xStep);
    const b = get(y + i * yStep);
    set(x + i * xStep, c * a + s * b);
    set(y + i * yStep, c * b - s * a);
  }
}

export function swap(n: i32, x: i32, xStep: i32, y: i32, yStep: i32): void {
  for (let i = 0; i < n; i++) {
    const kept = get(x + i * xStep);
    set(x + i * xStep, get(y + i * yStep));
    set(y + i * yStep, kept);
  }
}

/** The first place of the largest magnitude. */
export function largestAt(n: i32, x: i32, step: i32): i32 {
  const largest = largestMagnitude(n, x, step);
  let place = 0;
  if (largest > 0) while (abs(get(x + place * step)) !== largest) place++;
  return place;
}

/** Passes over NaN. */
export function largestMagnitude(n: i32, x: i32, step: i32): f64 {
  let i = 0;
  let even = f64x2.splat(0);
  let odd = even;
  if (step === 1) {
    for (; i + 4 <= n; i += 4) {
      even = f64x2.pmax(even, f64x2.abs(getPair(x + i)));
      odd = f64x2.pmax(odd, f64x2.abs(getPair(x + i + 2)));
    }
  }
  for (; i < n; i++) even = f64x2.pmax(even, f64x2.abs(f64x2.splat(get(x + i * step))));
  even = f64x2.pmax(even, odd);
  return max(f64x2.extract_lane(even, 0), f64x2.extract_lane(even, 1));
}

export function sumOfMagnitudes(n: i32, x: i32, step: i32): f64 {
  let i = 0;
  let even = f64x2.splat(0);
  let odd = even;
  if (step === 1) {
    for (; i + 4 <= n; i += 4) {
      even = f64x2.add(even, f64x2.abs(getPair(x + i)));
      odd = f64x2.add(odd, f64x2.abs(getPair(x + i + 2)));
    }
  }
  let sum = sumOfLanes(f64x2.add(even, odd));
  for (; i < n; i++) sum += abs(get(x + i * step));
  return sum;
}

/** y = max(y, |x|), entry by entry. Both are contiguous. */
export function raiseToMagnitudes(n: i32, x: i32, y: i32): void {
  let i = 0;
  for (; i + 2 <= n; i += 2) setPair(y + i, f64x2.pmax(getPair(y + i), f64x2.abs(getPair(x + i))));
  if (i < n && abs(get(x + i)) > get(y + i)) set(y + i, abs(get(x + i)));
}
