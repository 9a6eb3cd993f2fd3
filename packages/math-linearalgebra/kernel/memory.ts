// Callers name a place by the index of its double. Inner loops work on byte addresses.

export function address(index: i32): usize {
  return (index as usize) << 3;
}

export function get(index: i32): f64 {
  return load<f64>(address(index));
}

export function set(index: i32, value: f64): void {
  store<f64>(address(index), value);
}

export function getPair(index: i32): v128 {
  return v128.load(address(index));
}

export function setPair(index: i32, value: v128): void {
  v128.store(address(index), value);
}

export function addProduct(sum: v128, a: v128, b: v128): v128 {
  return f64x2.add(sum, f64x2.mul(a, b));
}

export function subtractProduct(sum: v128, a: v128, b: v128): v128 {
  return f64x2.sub(sum, f64x2.mul(a, b));
}

export function firstLanes(a: v128, b: v128): v128 {
  return f64x2.shuffle(a, b, 0, 2);
}

export function secondLanes(a: v128, b: v128): v128 {
  return f64x2.shuffle(a, b, 1, 3);
}

export function sumOfLanes(pair: v128): f64 {
  return f64x2.extract_lane(pair, 0) + f64x2.extract_lane(pair, 1);
}

/** The start of this thread's own area for packed operands. */
export let scratch: i32 = 0;

export function setScratch(index: i32): void {
  scratch = index;
}
