// Polynomials over GF(2), with 32 coefficients in a word and the constant lowest.

/** The degree, which is known to be at most `from`. That of zero is −1. */
function degreeOf(f: Int32Array, from: number): number {
  let word = from >> 5;
  while (word >= 0 && f[word] === 0) word--;
  return word < 0 ? -1 : 32 * word + 31 - Math.clz32(f[word]);
}

/** Reduces f modulo g in place, and returns the degree of what is left. */
function reduce(f: Int32Array, most: number, g: Int32Array, degree: number): number {
  let top = degreeOf(f, most);
  for (; top >= degree; top = degreeOf(f, top)) {
    const words = (top - degree) >> 5;
    const bits = (top - degree) & 31;
    for (let k = 0; k <= degree >> 5; k++) {
      f[k + words] ^= g[k] << bits;
      if (bits > 0) f[k + words + 1] ^= g[k] >>> (32 - bits);
    }
  }
  return top;
}

/** Call i of the result tells whether the polynomial is coprime to x^(2^i) − x. */
export function binaryFrobeniusTests(coefficients: readonly number[]): () => boolean {
  const n = coefficients.length - 1;
  const f = new Int32Array((n >> 4) + 3);
  for (let k = 0; k <= n; k++) f[k >> 5] |= coefficients[k] << k;
  let power = new Int32Array(f.length).fill(2, 0, 1);
  return () => {
    // Squaring doubles each exponent.
    const square = new Int32Array(f.length);
    for (let k = 0; k < n; k++) square[k >> 4] |= ((power[k >> 5] >>> k) & 1) << (2 * k);
    reduce(square, 2 * n, f, n);
    power = square;
    let [a, b] = [f.slice(), power.with(0, power[0] ^ 2)];
    let [high, low] = [n, degreeOf(b, n)];
    while (low >= 0) [high, low, a, b] = [low, reduce(a, high, b, low), b, a];
    return high === 0;
  };
}
