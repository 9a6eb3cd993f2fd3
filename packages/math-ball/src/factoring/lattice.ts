import { ZZ } from "@tcllib-ts/math-exact";
import { abs, dot, type Matrix, symmetricMod } from "@tcllib-ts/math-exact/generic";

/**
 * A basis of a sublattice that still holds every vector whose squared length is at most `limit`.
 * This is LLL reduction in exact integers (de Weger, 1987), after which trailing vectors are dropped
 * while they stand further than that from the span of the others. The rows must be independent.
 */
export function shortSublattice(rows: Matrix<bigint>, limit: bigint): Matrix<bigint> {
  const basis = rows.map((row) => [...row]);
  // volumes[k] is the Gram determinant of the first k rows, and mu[k][j]/volumes[j + 1] a Gram–Schmidt coefficient.
  const volumes = [1n];
  const mu: Matrix<bigint> = [];

  const orthogonalize = (k: number) => {
    mu[k] = [];
    for (let j = 0; j <= k; j++) {
      let value = dot(ZZ, basis[k], basis[j]);
      for (let i = 0; i < j; i++) value = (volumes[i + 1] * value - mu[k][i] * mu[j][i]) / volumes[i];
      if (j < k) mu[k][j] = value;
      else volumes[k + 1] = value;
    }
  };
  const shorten = (k: number, j: number) => {
    if (2n * abs(mu[k][j]) <= volumes[j + 1]) return;
    const rest = symmetricMod(mu[k][j], volumes[j + 1]);
    const multiple = (mu[k][j] - rest) / volumes[j + 1];
    for (let i = 0; i < basis[k].length; i++) basis[k][i] -= multiple * basis[j][i];
    for (let i = 0; i < j; i++) mu[k][i] -= multiple * mu[j][i];
    mu[k][j] = rest;
  };
  const swap = (k: number, volume: bigint) => {
    const overlap = mu[k].pop() as bigint;
    [basis[k], basis[k - 1]] = [basis[k - 1], basis[k]];
    [mu[k], mu[k - 1]] = [[...mu[k - 1], overlap], mu[k]];
    for (let i = k + 1; i < mu.length; i++) {
      const previous = mu[i][k];
      mu[i][k] = (volumes[k + 1] * mu[i][k - 1] - overlap * previous) / volumes[k];
      mu[i][k - 1] = (volume * previous + overlap * mu[i][k]) / volumes[k + 1];
    }
    volumes[k] = volume;
  };

  orthogonalize(0);
  for (let k = 1; k < basis.length; ) {
    if (k === mu.length) orthogonalize(k);
    shorten(k, k - 1);
    const volumeIfSwapped = (volumes[k - 1] * volumes[k + 1] + mu[k][k - 1] ** 2n) / volumes[k];
    if (4n * volumeIfSwapped < 3n * volumes[k]) {
      swap(k, volumeIfSwapped);
      k = Math.max(1, k - 1);
    } else {
      for (let j = k - 2; j >= 0; j--) shorten(k, j);
      k++;
    }
  }
  while (basis.length > 0 && volumes[basis.length] > limit * volumes[basis.length - 1]) basis.pop();
  return basis;
}
