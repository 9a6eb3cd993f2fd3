import { flatten } from "../lists.ts";
import { cofactor } from "../matrices/algorithms/adjugate.ts";
import { algorithmsOf } from "../matrices/algorithms/defaults.ts";
import { solveEuclidean } from "../matrices/algorithms/euclidean.ts";
import { expandByMinors } from "../matrices/algorithms/expansion.ts";
import { interpolate } from "../matrices/algorithms/interpolation.ts";
import type { Algorithms } from "../matrices/algorithms/table.ts";
import { type Matrix, mapEntries, range, transposed } from "../matrices/shape.ts";
import { greatestDegree, type HasDegree, type OneVariable } from "./matrices.ts";

const PERMANENT_LIMIT = 16;
const FEWEST_INTERPOLATED_ROWS = 7;
const MOST_EXPANDED_ROWS = 12;
const FEWEST_EXPANDED_VARIABLES = 3;

/** What polynomials in one variable do better than other rings. */
export function univariateAlgorithms<P extends HasDegree, T>(
  ring: OneVariable<P, T>,
  defaults: Algorithms<P>,
): Partial<Algorithms<P>> {
  return {
    permanentLimit: PERMANENT_LIMIT,
    det: (A) => interpolatedDeterminant(ring, A) ?? defaults.det(A),
    ...(ring.base.isField && { searchSolutions: (A, B) => solveEuclidean(ring, A, B) }),
  };
}

/** From its values at enough points, if the coefficient ring has them and the degrees are not far above the order. */
function interpolatedDeterminant<P extends HasDegree, T>(ring: OneVariable<P, T>, A: Matrix<P>): P | undefined {
  const degreeSum = (lines: Matrix<P>) => lines.reduce((sum, line) => sum + Math.max(greatestDegree(line), 0), 0);
  const points = 1 + Math.min(degreeSum(A), degreeSum(transposed(A)));
  const hasPoints = ring.isDomain && (ring.characteristic === 0n || ring.characteristic >= points);
  if (!hasPoints || A.length < FEWEST_INTERPOLATED_ROWS || points > A.length ** 2) return undefined;
  const { det } = algorithmsOf(ring.base);
  const values = range(points).map((k) => {
    const point = ring.base.from(k);
    return det(mapEntries(A, (entry) => ring.evaluate(entry, point)));
  });
  return ring.fromCoefficients(interpolate(ring.base, values));
}

/** With many variables, the products of two minors that elimination forms dwarf the answer. Expansion forms none. */
export function multivariateAlgorithms<P>(
  defaults: Algorithms<P>,
  degreesOf: (entry: P) => number[],
): Partial<Algorithms<P>> {
  const { ring } = defaults;
  const suitsExpansion = (A: Matrix<P>) => {
    if (A.length > MOST_EXPANDED_ROWS) return false;
    const degrees = flatten(A).map(degreesOf);
    return ring.variables.filter((_, i) => degrees.some((own) => own[i] > 0)).length >= FEWEST_EXPANDED_VARIABLES;
  };
  const cofactors = (A: Matrix<P>) => mapEntries(A, (_, i, j) => cofactor(algorithmsOf(ring), A, j, i));
  return {
    permanentLimit: PERMANENT_LIMIT,
    det: (A) => (suitsExpansion(A) ? expandByMinors(ring, A, true) : defaults.det(A)),
    adjugate: (A) => (suitsExpansion(A) ? cofactors(A) : defaults.adjugate(A)),
    scaledInverse: (A) => {
      if (!suitsExpansion(A)) return defaults.scaledInverse(A);
      const denominator = expandByMinors(ring, A, true);
      return ring.isZero(denominator) ? undefined : { numerators: cofactors(A), denominator };
    },
  };
}
