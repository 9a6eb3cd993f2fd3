// Products of a vector and a matrix with contiguous columns. Four columns share each pass over the vector.
import { addProduct, address, get, getPair, set, setPair, sumOfLanes } from "./memory";
import { axpy, dot } from "./vectors";

/** y += alpha·A·x, where y is contiguous. */
export function combineColumns(m: i32, n: i32, alpha: f64, a: i32, along: i32, x: i32, xStep: i32, y: i32): void {
  let j = 0;
  for (; j + 4 <= n; j += 4, a += 4 * along, x += 4 * xStep) {
    const x0 = f64x2.splat(alpha * get(x));
    const x1 = f64x2.splat(alpha * get(x + xStep));
    const x2 = f64x2.splat(alpha * get(x + 2 * xStep));
    const x3 = f64x2.splat(alpha * get(x + 3 * xStep));
    const a1 = a + along;
    const a2 = a1 + along;
    const a3 = a2 + along;
    let i = 0;
    for (; i + 4 <= m; i += 4) {
      const q = address(y + i);
      const p0 = address(a + i);
      const p1 = address(a1 + i);
      const p2 = address(a2 + i);
      const p3 = address(a3 + i);
      let sum = addProduct(addProduct(v128.load(q), x0, v128.load(p0)), x1, v128.load(p1));
      v128.store(q, addProduct(addProduct(sum, x2, v128.load(p2)), x3, v128.load(p3)));
      sum = addProduct(addProduct(v128.load(q, 16), x0, v128.load(p0, 16)), x1, v128.load(p1, 16));
      v128.store(q, addProduct(addProduct(sum, x2, v128.load(p2, 16)), x3, v128.load(p3, 16)), 16);
    }
    for (; i < m; i++) {
      const sum = get(y + i) + f64x2.extract_lane(x0, 0) * get(a + i) + f64x2.extract_lane(x1, 0) * get(a1 + i);
      set(y + i, sum + f64x2.extract_lane(x2, 0) * get(a2 + i) + f64x2.extract_lane(x3, 0) * get(a3 + i));
    }
  }
  for (; j < n; j++, a += along, x += xStep) axpy(m, alpha * get(x), a, 1, y, 1);
}

function addSum(y: i32, alpha: f64, lanes: v128, rest: f64): void {
  set(y, get(y) + alpha * (sumOfLanes(lanes) + rest));
}

/** y += alpha·Aᵀ·x, where x is contiguous. */
export function dotColumns(m: i32, n: i32, alpha: f64, a: i32, along: i32, x: i32, y: i32, yStep: i32): void {
  let j = 0;
  for (; j + 4 <= n; j += 4, a += 4 * along, y += 4 * yStep) {
    let s0 = f64x2.splat(0);
    let s1 = s0;
    let s2 = s0;
    let s3 = s0;
    const a1 = a + along;
    const a2 = a1 + along;
    const a3 = a2 + along;
    let i = 0;
    for (; i + 2 <= m; i += 2) {
      const pair = getPair(x + i);
      s0 = addProduct(s0, pair, getPair(a + i));
      s1 = addProduct(s1, pair, getPair(a1 + i));
      s2 = addProduct(s2, pair, getPair(a2 + i));
      s3 = addProduct(s3, pair, getPair(a3 + i));
    }
    const odd = i < m;
    addSum(y, alpha, s0, odd ? get(x + i) * get(a + i) : 0);
    addSum(y + yStep, alpha, s1, odd ? get(x + i) * get(a1 + i) : 0);
    addSum(y + 2 * yStep, alpha, s2, odd ? get(x + i) * get(a2 + i) : 0);
    addSum(y + 3 * yStep, alpha, s3, odd ? get(x + i) * get(a3 + i) : 0);
  }
  for (; j < n; j++, a += along, y += yStep) set(y, get(y) + alpha * dot(m, a, 1, x, 1));
}

function addSymmetricColumn(column: i32, j: i32, end: i32, x: i32, y: i32): void {
  axpy(end - j - 1, get(x + j), column + j + 1, 1, y + j + 1, 1);
  set(y + j, get(y + j) + dot(end - j, column + j, 1, x + j, 1));
}

/**
 * y += A·x for a symmetric A of order m, of which the first n columns of the lower triangle are read, once.
 * Both vectors are contiguous.
 */
export function symmetricProduct(m: i32, n: i32, a: i32, along: i32, x: i32, y: i32): void {
  let j = 0;
  for (; j + 4 <= n; j += 4, a += 4 * along) {
    const start = j + 4 + ((m - j) & 1);
    for (let k = 0; k < 4; k++) addSymmetricColumn(a + k * along, j + k, start, x, y);
    const x0 = f64x2.splat(get(x + j));
    const x1 = f64x2.splat(get(x + j + 1));
    const x2 = f64x2.splat(get(x + j + 2));
    const x3 = f64x2.splat(get(x + j + 3));
    let s0 = f64x2.splat(0);
    let s1 = s0;
    let s2 = s0;
    let s3 = s0;
    const a1 = a + along;
    const a2 = a1 + along;
    const a3 = a2 + along;
    for (let i = start; i < m; i += 2) {
      const pair = getPair(x + i);
      const c0 = getPair(a + i);
      const c1 = getPair(a1 + i);
      const c2 = getPair(a2 + i);
      const c3 = getPair(a3 + i);
      s0 = addProduct(s0, pair, c0);
      s1 = addProduct(s1, pair, c1);
      s2 = addProduct(s2, pair, c2);
      s3 = addProduct(s3, pair, c3);
      setPair(y + i, addProduct(addProduct(addProduct(addProduct(getPair(y + i), x0, c0), x1, c1), x2, c2), x3, c3));
    }
    addSum(y + j, 1, s0, 0);
    addSum(y + j + 1, 1, s1, 0);
    addSum(y + j + 2, 1, s2, 0);
    addSum(y + j + 3, 1, s3, 0);
  }
  for (; j < n; j++, a += along) addSymmetricColumn(a, j, m, x, y);
}
