// Callers name a place by the index of its double, also where 32-bit integers start. Loops work on byte addresses.

export function address(index: i32): usize {
  return (index as usize) << 3;
}

/** Entry k of the integers that start at a byte address. */
export function integerAt(list: usize, k: i32): i32 {
  return load<i32>(list + ((k as usize) << 2));
}

export function setInteger(list: usize, k: i32, value: i32): void {
  store<i32>(list + ((k as usize) << 2), value);
}

/** sum + a·(the pair at an address) */
export function plusProduct(sum: v128, a: v128, at: usize): v128 {
  return f64x2.add(sum, f64x2.mul(a, v128.load(at)));
}

export function sumOfLanes(pair: v128): f64 {
  return f64x2.extract_lane(pair, 0) + f64x2.extract_lane(pair, 1);
}

/** y −= p·a + q·b + r·c + s·d, for vectors of n entries. */
export function subtractFour(
  n: i32,
  y: usize,
  a: usize,
  b: usize,
  c: usize,
  d: usize,
  p: f64,
  q: f64,
  r: f64,
  s: f64,
): void {
  const ps = f64x2.splat(p);
  const qs = f64x2.splat(q);
  const rs = f64x2.splat(r);
  const ss = f64x2.splat(s);
  let i: usize = 0;
  for (const end = address(n & ~1); i < end; i += 16) {
    const first = plusProduct(f64x2.mul(ps, v128.load(a + i)), qs, b + i);
    const second = plusProduct(f64x2.mul(rs, v128.load(c + i)), ss, d + i);
    v128.store(y + i, f64x2.sub(v128.load(y + i), f64x2.add(first, second)));
  }
  if (n & 1) {
    const sum = p * load<f64>(a + i) + q * load<f64>(b + i) + (r * load<f64>(c + i) + s * load<f64>(d + i));
    store<f64>(y + i, load<f64>(y + i) - sum);
  }
}

/** y −= p·a */
export function subtractOne(n: i32, y: usize, a: usize, p: f64): void {
  const ps = f64x2.splat(-p);
  let i: usize = 0;
  for (const end = address(n & ~1); i < end; i += 16) v128.store(y + i, plusProduct(v128.load(y + i), ps, a + i));
  if (n & 1) store<f64>(y + i, load<f64>(y + i) - p * load<f64>(a + i));
}
