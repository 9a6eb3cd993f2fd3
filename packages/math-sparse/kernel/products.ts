// The inner loops of the iterative methods.
import { address, plusProduct, sumOfLanes } from "./memory";

/**
 * y = sign·A·x, or with `isAdded`, y += sign·A·x. A is stored by rows. `ends` and `columns` hold 32-bit integers:
 * where each row ends, and the column of each entry.
 */
export function multiply(
  rows: i32,
  ends: i32,
  columns: i32,
  values: i32,
  sign: f64,
  x: i32,
  y: i32,
  isAdded: i32,
): void {
  const source = address(x);
  const firstColumn = address(columns);
  let column = firstColumn;
  let value = address(values);
  let target = address(y);
  for (let row = address(ends), last = row + ((rows as usize) << 2); row < last; row += 4, target += 8) {
    const end = firstColumn + ((load<i32>(row) as usize) << 2);
    let pair = f64x2.splat(0);
    for (; column + 4 < end; column += 8, value += 16) {
      const first = v128.load64_zero(source + address(load<i32>(column)));
      const both = v128.load64_lane(source + address(load<i32>(column, 4)), first, 1);
      pair = f64x2.add(pair, f64x2.mul(v128.load(value), both));
    }
    let sum = sumOfLanes(pair);
    if (column < end) {
      sum += load<f64>(value) * load<f64>(source + address(load<i32>(column)));
      column += 4;
      value += 8;
    }
    store<f64>(target, isAdded ? load<f64>(target) + sign * sum : sign * sum);
  }
}

/** y = x + factor·y */
export function scaleAndAdd(n: i32, factor: f64, x: i32, y: i32): void {
  const factors = f64x2.splat(factor);
  let source = address(x);
  let target = address(y);
  for (const end = target + address(n & ~1); target < end; source += 16, target += 16) {
    v128.store(target, f64x2.add(v128.load(source), f64x2.mul(factors, v128.load(target))));
  }
  if (n & 1) store<f64>(target, load<f64>(source) + factor * load<f64>(target));
}

/** x += step·p and r −= step·q in one pass. Returns the sum of the squares of r. */
export function moveAlong(n: i32, step: f64, p: i32, q: i32, x: i32, r: i32): f64 {
  const forth = f64x2.splat(step);
  const back = f64x2.splat(-step);
  let squares = f64x2.splat(0);
  let i: usize = 0;
  for (const end = address(n & ~1); i < end; i += 16) {
    v128.store(address(x) + i, plusProduct(v128.load(address(x) + i), forth, address(p) + i));
    const pair = plusProduct(v128.load(address(r) + i), back, address(q) + i);
    v128.store(address(r) + i, pair);
    squares = f64x2.add(squares, f64x2.mul(pair, pair));
  }
  if (!(n & 1)) return sumOfLanes(squares);
  store<f64>(address(x) + i, load<f64>(address(x) + i) + step * load<f64>(address(p) + i));
  const last = load<f64>(address(r) + i) - step * load<f64>(address(q) + i);
  store<f64>(address(r) + i, last);
  return sumOfLanes(squares) + last * last;
}
