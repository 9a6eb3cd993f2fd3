/** The binary number `mantissa · 2^exponent`. The mantissa is odd, or both are zero, so equal numbers look alike. */
export interface Float {
  readonly mantissa: bigint;
  readonly exponent: number;
}

/** Sums and differences of a few exponents within this limit are still exact in a double. */
export const MAX_EXPONENT = 2 ** 50;

export const ZERO: Float = Object.freeze({ mantissa: 0n, exponent: 0 });
export const ONE: Float = Object.freeze({ mantissa: 1n, exponent: 0 });

const doubleView = new DataView(new ArrayBuffer(8));

/** ⌊log₂|x|⌋ of a normal double. */
export function binaryExponent(x: number): number {
  doubleView.setFloat64(0, x);
  return ((doubleView.getUint16(0) >> 4) & 0x7ff) - 1023;
}

const powersOfTwo = new Float64Array(2098);
for (let i = 0, power = Number.MIN_VALUE; i < powersOfTwo.length; i++, power *= 2) powersOfTwo[i] = power;

/** 2^k as a double. `**` is slower, and the language does not promise that it is exact. */
export function powerOfTwo(k: number): number {
  return k < -1074 ? 0 : k > 1023 ? Infinity : powersOfTwo[k + 1074];
}

export function bitLength(n: bigint): number {
  const rounded = Math.abs(Number(n));
  if (rounded === 0) return 0;
  if (rounded === Infinity) {
    const hex = (n < 0n ? -n : n).toString(16);
    return 4 * hex.length + 28 - Math.clz32(Number.parseInt(hex[0], 16));
  }
  const exponent = binaryExponent(rounded);
  const mayHaveRoundedUp = exponent > 53 && rounded === powerOfTwo(exponent);
  return mayHaveRoundedUp && (n < 0n ? -n : n) < BigInt(rounded) ? exponent : exponent + 1;
}

export function float(mantissa: bigint, exponent = 0): Float {
  const low = Number(BigInt.asIntN(32, mantissa));
  if (low & 1) return { mantissa, exponent };
  if (mantissa === 0n) return ZERO;
  const zeros = low === 0 ? bitLength(mantissa & -mantissa) - 1 : 31 - Math.clz32(low & -low);
  return { mantissa: mantissa >> BigInt(zeros), exponent: exponent + zeros };
}

/** The exact value of a finite double, times 2^scale. */
export function fromDouble(x: number, scale = 0): Float {
  if (x === 0) return ZERO;
  const exponent = Math.max(binaryExponent(x) - 52, -1074);
  return float(BigInt(x / powerOfTwo(exponent)), exponent + scale);
}

/** The least k with |x| < 2^k; -Infinity for zero. */
export function top(x: Float): number {
  return x.mantissa === 0n ? -Infinity : x.exponent + bitLength(x.mantissa);
}

export function sign(x: Float): -1 | 0 | 1 {
  return x.mantissa > 0n ? 1 : x.mantissa < 0n ? -1 : 0;
}

export function negate(x: Float): Float {
  return { mantissa: -x.mantissa, exponent: x.exponent };
}

export function absolute(x: Float): Float {
  return x.mantissa < 0n ? negate(x) : x;
}

export function shift(x: Float, places: number): Float {
  return x.mantissa === 0n ? x : { mantissa: x.mantissa, exponent: x.exponent + places };
}

export function isSame(x: Float, y: Float): boolean {
  return x.exponent === y.exponent && x.mantissa === y.mantissa;
}

export function exactProduct(x: Float, y: Float): Float {
  const mantissa = x.mantissa * y.mantissa;
  return mantissa === 0n ? ZERO : { mantissa, exponent: x.exponent + y.exponent };
}

/** Takes as many bits as lie between the operands, so the caller must know that they are near each other. */
export function exactSum(x: Float, y: Float): Float {
  if (x.mantissa === 0n) return y;
  if (y.mantissa === 0n) return x;
  const gap = x.exponent - y.exponent;
  if (gap === 0) return float(x.mantissa + y.mantissa, x.exponent);
  return gap > 0
    ? { mantissa: (x.mantissa << BigInt(gap)) + y.mantissa, exponent: y.exponent }
    : { mantissa: x.mantissa + (y.mantissa << BigInt(-gap)), exponent: x.exponent };
}

/** ⌊x / 2^exponent⌋ */
export function toFixedPoint(x: Float, exponent: number): bigint {
  return x.exponent === exponent ? x.mantissa : x.mantissa << BigInt(x.exponent - exponent);
}
