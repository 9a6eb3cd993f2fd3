import type { AnySparse } from "../storage/matrix.ts";

/** Splits a double into two halves whose products are exact (Veltkamp and Dekker). */
const SPLITTER = 2 ** 27 + 1;

/** For each row, three numbers: its sum, what rounding lost from that, and the sum of the terms' magnitudes. */
type Sums = Float64Array;

function addProducts(
  sums: Sums,
  { starts, indices }: AnySparse,
  values: Float64Array,
  sign: number,
  x: Float64Array,
): void {
  for (let j = 0; j < x.length; j++) {
    const b = sign * x[j];
    const bHigh = SPLITTER * b - (SPLITTER * b - b);
    const bLow = b - bHigh;
    for (let p = starts[j], end = starts[j + 1]; p < end; p++) {
      const a = values[p];
      const aHigh = SPLITTER * a - (SPLITTER * a - a);
      const aLow = a - aHigh;
      const product = a * b;
      const lostInProduct = aHigh * bHigh - product + aHigh * bLow + aLow * bHigh + aLow * bLow;
      const at = 3 * indices[p];
      const before = sums[at];
      const sum = before + product;
      const added = sum - before;
      sums[at] = sum;
      sums[at + 1] += before - (sum - added) + (product - added) + lostInProduct;
      sums[at + 2] += Math.abs(product);
    }
  }
}

/**
 * b − A·x, as if computed in twice the precision (Ogita, Rump and Oishi), and the backward error: the least relative
 * change of each entry of A and b that makes x exact (Oettli and Prager).
 */
export function residualOf(A: AnySparse, x: Float64Array, b: Float64Array): { residual: Float64Array; error: number } {
  const sums = new Float64Array(3 * b.length);
  for (let i = 0; i < b.length; i++) {
    sums[3 * i] = b[i];
    sums[3 * i + 2] = Math.abs(b[i]);
  }
  const real = x.subarray(0, A.columns);
  addProducts(sums, A, A.values, -1, real);
  if (A.imaginary) {
    const [imaginary, imaginarySums] = [x.subarray(A.columns), sums.subarray(3 * A.rows)];
    addProducts(sums, A, A.imaginary, 1, imaginary);
    addProducts(imaginarySums, A, A.values, -1, imaginary);
    addProducts(imaginarySums, A, A.imaginary, -1, real);
  }
  const residual = new Float64Array(b.length);
  let error = 0;
  for (let i = 0; i < b.length; i++) {
    residual[i] = sums[3 * i] + sums[3 * i + 1];
    if (residual[i] !== 0) error = Math.max(error, Math.abs(residual[i]) / sums[3 * i + 2]);
  }
  return { residual, error };
}
