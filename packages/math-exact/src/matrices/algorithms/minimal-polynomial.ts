import { multiply } from "../../polynomials/dense.ts";
import { dot } from "../../rings/vectors.ts";
import { identityMatrix, type Matrix, otherIndices, range, selected, transposed } from "../shape.ts";
import { applyPolynomial } from "./horner.ts";
import type { Algorithms } from "./table.ts";

/** The coefficients of the minimal polynomial: a product of factors, each of which kills one more vector. */
export function minimalPolynomial<T>(table: Algorithms<T>, A: Matrix<T>): T[] {
  const { ring, product } = table;
  const n = A.length;
  let minimal = [ring.one];
  // The columns generate, under A, the image of the polynomial found so far.
  let survivors = identityMatrix(ring, n);
  for (;;) {
    const start = transposed(survivors).find((column) => column.some((entry) => !ring.isZero(entry)));
    if (start === undefined) return minimal;
    const { factor, orbit } = annihilator(table, A, start, n + 1 - minimal.length);
    const isFirst = minimal.length === 1;
    minimal = multiply(ring, minimal, factor);
    if (minimal.length > n) return minimal;
    if (isFirst) survivors = selected(survivors, range(n), otherIndices(n, table.pivots(orbit)));
    survivors = applyPolynomial(ring, product, factor, A, survivors);
  }
}

/** The least monic f with f(A)·v = 0, and the independent vectors v, A·v, … as rows. */
function annihilator<T>({ ring, reduce }: Algorithms<T>, A: Matrix<T>, v: T[], greatestDegree: number) {
  const orbit = [v];
  // Growing by steps spares the high powers, whose entries are huge, when the degree is low.
  for (let degree = Math.min(4, greatestDegree); ; degree = Math.min(4 * degree, greatestDegree)) {
    while (orbit.length <= degree) orbit.push(A.map((row) => dot(ring, row, orbit[orbit.length - 1])));
    const { rows, denominator } = reduce(transposed(orbit));
    if (rows.length > degree) continue;
    // Over a domain with gcds the quotients are exact, by Gauss's lemma.
    const factor = [...rows.map((row) => ring.neg(ring.div(row[rows.length], denominator))), ring.one];
    return { factor, orbit: orbit.slice(0, rows.length) };
  }
}
