export const EPSILON = Number.EPSILON;

/** Small, yet with room below it for a full 53 bits. */
export const TINY = 2 ** -968;

const POWERS_OF_TWO = new Float64Array(2001);
POWERS_OF_TWO[1000] = 1;
for (let e = 1; e <= 1000; e++) {
  POWERS_OF_TWO[1000 + e] = POWERS_OF_TWO[999 + e] * 2;
  POWERS_OF_TWO[1000 - e] = POWERS_OF_TWO[1001 - e] / 2;
}

/** x·2^e for any whole e, also where 2^e is no double. */
export function timesPowerOfTwo(x: number, e: number): number {
  if (e >= -1000 && e <= 1000) return x * POWERS_OF_TWO[1000 + e];
  const step = e > 0 ? 1000 : -1000;
  return timesPowerOfTwo(x * POWERS_OF_TWO[1000 + step], Math.max(-2000, Math.min(2000, e - step)));
}

const bits = new DataView(new ArrayBuffer(8));

/** ⌊log₂|x|⌋, or 0 if x is zero or not finite. */
export function exponentOf(x: number): number {
  bits.setFloat64(0, x);
  const biased = (bits.getUint16(0) >> 4) & 0x7ff;
  if (biased === 0) return x === 0 ? 0 : exponentOf(x * 2 ** 64) - 64;
  return biased === 0x7ff ? 0 : biased - 1023;
}

/** Whether a sum of squares has lost nothing to overflow or underflow. */
export function isSafeSquare(sum: number): boolean {
  return sum > 1e-280 && sum < 1e300;
}

/** Like `Math.hypot`, but several times faster, and with the same bits in every engine. */
export function hypot(a: number, b: number): number {
  const sum = a * a + b * b;
  if (isSafeSquare(sum)) return Math.sqrt(sum);
  const unit = sum > 1 ? 2 ** 600 : 2 ** -600;
  return unit * Math.sqrt((a / unit) * (a / unit) + (b / unit) * (b / unit));
}

export function largestOf(values: ArrayLike<number>): number {
  let largest = 0;
  for (let i = 0; i < values.length; i++) largest = Math.max(largest, Math.abs(values[i]));
  return largest;
}

/** The Euclidean length, with no overflow or underflow on the way. */
export function lengthOf(values: ArrayLike<number>): number {
  let sum = 0;
  for (let i = 0; i < values.length; i++) sum += values[i] * values[i];
  if (isSafeSquare(sum)) return Math.sqrt(sum);
  const unit = timesPowerOfTwo(1, exponentOf(largestOf(values)));
  sum = 0;
  for (let i = 0; i < values.length; i++) sum += (values[i] / unit) * (values[i] / unit);
  return unit * Math.sqrt(sum);
}

/** The product of the factors and 2^exponent. It overflows or underflows only if the result does. */
export function productOf(factors: Iterable<number>, exponent = 0): number {
  let product = 1;
  for (const factor of factors) {
    const e = exponentOf(factor) + exponentOf(product);
    product *= timesPowerOfTwo(factor, -e);
    exponent += e;
  }
  return timesPowerOfTwo(product, exponent) + 0;
}

/** |size| with the sign of `sign`; zero counts as positive. */
export function withSign(size: number, sign: number): number {
  return sign < 0 ? -Math.abs(size) : Math.abs(size);
}

/** The plane rotation that takes (a, b) to (r, 0): c·a + s·b = r and c·b − s·a = 0. */
export function rotationOf(a: number, b: number): { c: number; s: number; r: number } {
  // A subnormal length has too few bits to divide by.
  const lift = Math.abs(a) + Math.abs(b) < TINY ? 2 ** 600 : 1;
  const r = b === 0 ? a * lift : hypot(a * lift, b * lift);
  return { c: b === 0 ? 1 : (a * lift) / r, s: b === 0 ? 0 : (b * lift) / r, r: r / lift };
}
