// `BigInt(x)` and `Number(x)` call into the engine's runtime. Two views of one word convert in compiled code.
const word = new BigInt64Array([1n]);
const halves = new Int32Array(word.buffer);
const LOW = halves.indexOf(1);
const HIGH = 1 - LOW;

/** `BigInt(x)`, for a safe integer. */
export function toBigInt(x: number): bigint {
  halves[LOW] = x | 0;
  halves[HIGH] = Math.floor(x / 2 ** 32);
  return word[0];
}

/** `Number(x)`, for 0 ≤ x < 2^32. */
export function toUint32(x: bigint): number {
  word[0] = x;
  return halves[LOW] >>> 0;
}
