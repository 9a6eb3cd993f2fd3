// The loops of a secular equation 1 + Σ w/(p − x) = 0. All vectors are contiguous.
import { addProduct, get, getPair, set, setPair, sumOfLanes } from "../memory";

/** Stores Σ w/(p − x) and its derivative in x at `out`. */
export function sumOverPoles(n: i32, weights: i32, poles: i32, x: f64, out: i32): void {
  let values = f64x2.splat(0);
  let slopes = values;
  let i = 0;
  for (; i + 2 <= n; i += 2) {
    const reciprocal = f64x2.div(f64x2.splat(1), f64x2.sub(getPair(poles + i), f64x2.splat(x)));
    const term = f64x2.mul(getPair(weights + i), reciprocal);
    values = f64x2.add(values, term);
    slopes = addProduct(slopes, term, reciprocal);
  }
  const reciprocal = i < n ? 1 / (get(poles + i) - x) : 0;
  const term = i < n ? get(weights + i) * reciprocal : 0;
  set(out, sumOfLanes(values) + term);
  set(out + 1, sumOfLanes(slopes) + term * reciprocal);
}

/** out = d − origin, or d² − origin² without cancellation. */
export function differences(n: i32, d: i32, origin: f64, isSquared: i32, out: i32): void {
  const shift = f64x2.splat(origin);
  for (let i = 0; i < n; i += 2) {
    const pair = getPair(d + i);
    let gap = f64x2.sub(pair, shift);
    if (isSquared) gap = f64x2.mul(gap, f64x2.add(pair, shift));
    if (i + 1 < n) setPair(out + i, gap);
    else set(out + i, f64x2.extract_lane(gap, 0));
  }
}

/** out = factors·(above/below), entry by entry. */
export function timesQuotients(n: i32, factors: i32, above: i32, below: i32, out: i32): void {
  let i = 0;
  for (; i + 2 <= n; i += 2) {
    setPair(out + i, f64x2.mul(getPair(factors + i), f64x2.div(getPair(above + i), getPair(below + i))));
  }
  if (i < n) set(out + i, get(factors + i) * (get(above + i) / get(below + i)));
}
