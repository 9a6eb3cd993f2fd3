import { exponentOf, timesPowerOfTwo } from "@tcllib-ts/math-linearalgebra/internal";
import type { Scaling } from "../direct/scaling.ts";
import { type AnySparse, magnitudesOf, withValues } from "../storage/matrix.ts";
import { transposed } from "../storage/transpose.ts";

const MOST_SWEEPS = 50;

/**
 * A similarity that gives each row about the weight of its column (Osborne, 1960), so that the units of the unknowns do
 * not blur the eigenvalues. The diagonal counts too, which leaves alone a matrix that has little to gain.
 */
export function balancing(A: AnySparse): Scaling {
  const byColumns = withValues(A, magnitudesOf(A));
  const byRows = transposed(byColumns);
  const columns = new Int32Array(A.columns);
  const weightOf = ({ starts, indices, values }: AnySparse, j: number, sign: number) => {
    let sum = 0;
    for (let p = starts[j]; p < starts[j + 1]; p++)
      sum += timesPowerOfTwo(values[p], sign * (columns[j] - columns[indices[p]]));
    return sum;
  };
  for (let sweep = 0, isMoving = true; isMoving && sweep < MOST_SWEEPS; sweep++) {
    isMoving = false;
    for (let j = 0; j < columns.length; j++) {
      const ratio = weightOf(byRows, j, -1) / weightOf(byColumns, j, 1);
      if (!(ratio >= 4 || ratio <= 1 / 4)) continue;
      const step = ratio > 1 ? exponentOf(ratio) >> 1 : -(exponentOf(1 / ratio) >> 1);
      columns[j] += step;
      isMoving ||= step !== 0;
    }
  }
  return { rows: columns.map((exponent) => -exponent), columns };
}
