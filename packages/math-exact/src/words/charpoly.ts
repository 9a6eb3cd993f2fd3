import { WordMatrix } from "./matrix.ts";
import type { WordModulus } from "./modulus.ts";

/**
 * The characteristic polynomial modulo a prime, the constant first, by Hessenberg's process. Each new basis vector is
 * A times the last one, reduced by all before it; each has a polynomial, and the one after the last is the answer.
 */
export function wordCharpoly(A: WordMatrix, m: WordModulus): Float64Array {
  const n = A.rows;
  // Vector k is column k, with its coordinates in the order of `coordinates`: zeros, then a one in row k.
  const basis = new WordMatrix(n, n);
  const coordinates = Array.from({ length: n }, (_, i) => i);
  // Column k is the monic polynomial of vector k, and weights[k] is what that vector was divided by within its chain.
  const polynomials = new WordMatrix(n + 1, n + 1);
  const weights = new Float64Array(n);
  const [vector, image, sums] = [new Float64Array(n), new Float64Array(n), new Float64Array(n + 1)];
  polynomials.cells[0] = 1;
  for (let k = 0; k < n; k++) {
    let found = k;
    while (found < n && image[found] === 0) found++;
    if (found < n) swapCoordinates(basis, coordinates, image, k, found);
    // With nothing left over, the chain has spanned an invariant subspace, and a unit vector starts the next.
    weights[k] = image[k];
    const inverse = m.inverse(weights[k]);
    vector.fill(0);
    for (let i = k; i < n; i++) {
      basis.cells[i * n + k] = i === k ? 1 : m.mul(image[i], inverse);
      vector[coordinates[i]] = basis.cells[i * n + k];
    }

    A.multiplyVector(m, [0, n, 0, n], vector, sums);
    for (let i = 0; i < n; i++) image[i] = sums[coordinates[i]];
    basis.substituteForward(m, k + 1, image);
    basis.multiplyVector(m, [k + 1, n, 0, k + 1], image, sums);
    for (let i = k + 1; i < n; i++) image[i] = m.reduce(image[i] - sums[i]);

    for (let i = k, product = 1; i >= 0; product = m.mul(product, weights[i--])) image[i] = m.mul(image[i], product);
    polynomials.multiplyVector(m, [0, k + 2, 0, k + 1], image, sums);
    for (let degree = 0; degree <= k + 1; degree++) {
      const shifted = degree === 0 ? 0 : polynomials.cells[(degree - 1) * (n + 1) + k];
      polynomials.cells[degree * (n + 1) + k + 1] = m.reduce(shifted - sums[degree]);
    }
  }
  return Float64Array.from({ length: n + 1 }, (_, degree) => polynomials.cells[degree * (n + 1) + n]);
}

function swapCoordinates(basis: WordMatrix, coordinates: number[], image: Float64Array, i: number, j: number): void {
  if (i === j) return;
  basis.swapRows(i, j);
  [coordinates[i], coordinates[j]] = [coordinates[j], coordinates[i]];
  [image[i], image[j]] = [image[j], image[i]];
}
