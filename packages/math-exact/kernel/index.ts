// The inner loops of src/words/plain-kernel.ts in AssemblyScript, two doubles at a time.
// Matrices and vectors are byte addresses, and `stride` is the number of bytes in a row.

const HALF_WORD: f64 = 65536;

let modulus: f64 = 0;
let reciprocal: f64 = 0;
let delayedTerms: i32 = 0;
/** Scratch for half of each residue of a vector, or 0 unless the modulus is wide. */
let halves: usize = 0;

export function setModulus(value: f64, terms: i32, scratch: usize): void {
  modulus = value;
  reciprocal = 1 / value;
  delayedTerms = terms;
  halves = scratch;
}

function at(vector: usize, i: i32): f64 {
  return load<f64>(vector + (usize(i) << 3));
}

function put(vector: usize, i: i32, value: f64): void {
  store<f64>(vector + (usize(i) << 3), value);
}

function reduce(x: f64): f64 {
  return x - floor<f64>(x * reciprocal + 0.5) * modulus;
}

/** Congruent to a·b, and small enough for a few to be added before they are reduced. */
function product(a: f64, b: f64): f64 {
  if (halves === 0) return a * b;
  const high = floor<f64>(b / HALF_WORD);
  return reduce(a * high) * HALF_WORD + a * (b - high * HALF_WORD);
}

function addTo(out: usize, i: i32, pair: v128): void {
  put(out, i, at(out, i) + f64x2.extract_lane(pair, 0) + f64x2.extract_lane(pair, 1));
}

export function accumulate(
  matrix: usize,
  stride: usize,
  top: i32,
  bottom: i32,
  left: i32,
  right: i32,
  v: usize,
  out: usize,
): void {
  const start = usize(left) << 3;
  const end = usize(right - ((right - left) & 1)) << 3;
  let i = top;
  for (; i + 4 <= bottom; i += 4) {
    const row0 = matrix + usize(i) * stride;
    const row1 = row0 + stride;
    const row2 = row1 + stride;
    const row3 = row2 + stride;
    let sum0 = f64x2.splat(0);
    let sum1 = sum0;
    let sum2 = sum0;
    let sum3 = sum0;
    for (let offset = start; offset < end; offset += 16) {
      const factors = v128.load(v + offset);
      sum0 = f64x2.add(sum0, f64x2.mul(v128.load(row0 + offset), factors));
      sum1 = f64x2.add(sum1, f64x2.mul(v128.load(row1 + offset), factors));
      sum2 = f64x2.add(sum2, f64x2.mul(v128.load(row2 + offset), factors));
      sum3 = f64x2.add(sum3, f64x2.mul(v128.load(row3 + offset), factors));
    }
    addTo(out, i, sum0);
    addTo(out, i + 1, sum1);
    addTo(out, i + 2, sum2);
    addTo(out, i + 3, sum3);
  }
  for (; i < bottom; i++) {
    const row = matrix + usize(i) * stride;
    let sum = f64x2.splat(0);
    for (let offset = start; offset < end; offset += 16) {
      sum = f64x2.add(sum, f64x2.mul(v128.load(row + offset), v128.load(v + offset)));
    }
    addTo(out, i, sum);
  }
  if (((right - left) & 1) === 0) return;
  for (i = top; i < bottom; i++) {
    put(out, i, at(out, i) + at(matrix + usize(i) * stride, right - 1) * at(v, right - 1));
  }
}

function accumulateModulo(
  matrix: usize,
  stride: usize,
  top: i32,
  bottom: i32,
  left: i32,
  right: i32,
  v: usize,
  out: usize,
): void {
  for (let start = left; start < right; start += delayedTerms) {
    accumulate(matrix, stride, top, bottom, start, min(start + delayedTerms, right), v, out);
    for (let i = top; i < bottom; i++) put(out, i, reduce(at(out, i)));
  }
}

export function multiplyVector(
  matrix: usize,
  stride: usize,
  top: i32,
  bottom: i32,
  left: i32,
  right: i32,
  v: usize,
  out: usize,
): void {
  for (let i = top; i < bottom; i++) put(out, i, 0);
  if (halves === 0) {
    accumulateModulo(matrix, stride, top, bottom, left, right, v, out);
    return;
  }
  for (let j = left; j < right; j++) put(halves, j, floor<f64>(at(v, j) / HALF_WORD + 0.5));
  accumulateModulo(matrix, stride, top, bottom, left, right, halves, out);
  for (let i = top; i < bottom; i++) put(out, i, reduce(at(out, i) * HALF_WORD));
  for (let j = left; j < right; j++) put(halves, j, at(v, j) - at(halves, j) * HALF_WORD);
  accumulateModulo(matrix, stride, top, bottom, left, right, halves, out);
}

export function substituteForward(matrix: usize, stride: usize, first: i32, size: i32, v: usize, sums: usize): void {
  for (let top = first; top < size; top += 4) {
    const bottom = min(top + 4, size);
    multiplyVector(matrix, stride, top, bottom, first, top, v, sums);
    for (let i = top; i < bottom; i++) {
      let value = at(v, i) - at(sums, i);
      for (let j = top; j < i; j++) value -= product(at(matrix + usize(i) * stride, j), at(v, j));
      put(v, i, reduce(value));
    }
  }
}

export function substituteBack(matrix: usize, stride: usize, size: i32, v: usize, sums: usize): void {
  for (let bottom = size; bottom > 0; bottom -= 4) {
    const top = max(bottom - 4, 0);
    multiplyVector(matrix, stride, top, bottom, bottom, size, v, sums);
    for (let i = bottom - 1; i >= top; i--) {
      const row = matrix + usize(i) * stride;
      let value = product(at(row, i), at(v, i)) - at(sums, i);
      for (let j = bottom - 1; j > i; j--) value -= product(at(row, j), at(v, j));
      put(v, i, reduce(value));
    }
  }
}
