// Echelon forms that use only exchanges of rows and additions of multiples, and so never leave the ring.
import type { EuclideanRing } from "../../rings/ring.ts";
import { subtractMultiple } from "../../rings/vectors.ts";
import {
  build,
  columnCount,
  identityMatrix,
  type Matrix,
  mapEntries,
  type ReadonlyMatrix,
  sideBySide,
  transposed,
} from "../shape.ts";

/** For each column, the row that has its first nonzero entry there, if there is one. */
type Staircase<T> = (T[] | undefined)[];

/** Runs Euclid's algorithm between a row and each step that it meets. `tidy` may shrink entries after a column. */
function insertRow<T>(
  ring: EuclideanRing<T>,
  steps: Staircase<T>,
  newRow: T[],
  tidy: (row: T[], column: number) => void,
): void {
  let row = newRow;
  for (let j = 0; j < steps.length; j++) {
    if (ring.isZero(row[j])) continue;
    let step = steps[j];
    while (step && !ring.isZero(row[j])) {
      subtractMultiple(ring, row, ring.divRem(row[j], step[j])[0], step, j);
      if (!ring.isZero(row[j])) [row, step] = [step, row];
    }
    steps[j] = step ?? row;
    tidy(step ?? row, j);
    if (!step) return;
    tidy(row, j);
  }
}

/** Reducing above the steps after each new row, as Kannan and Bachem do, keeps the entries from exploding. */
function staircase<T>(ring: EuclideanRing<T>, A: Matrix<T>, width: number): Staircase<T> {
  const steps: Staircase<T> = new Array(width).fill(undefined);
  for (const row of A) {
    insertRow(ring, steps, row, () => {});
    for (let i = width - 2; i >= 0; i--) {
      for (let j = i + 1; j < width; j++) {
        const [upper, lower] = [steps[i], steps[j]];
        if (upper && lower) subtractMultiple(ring, upper, ring.divRem(upper[j], lower[j])[0], lower, j);
      }
    }
  }
  return steps;
}

/** An echelon form E·A, where det E = ±1. A is overwritten. */
export function unimodularEchelon<T>(ring: EuclideanRing<T>, A: Matrix<T>): Matrix<T> {
  const rows = staircase(ring, A, columnCount(A)).filter((row) => row !== undefined);
  return build(A.length, columnCount(A), (i, j) => rows[i]?.[j] ?? ring.zero);
}

/** Each row is a combination of the columns of A, followed by its coefficients. */
function columnsWithRecord<T>(ring: EuclideanRing<T>, A: ReadonlyMatrix<T>): Matrix<T> {
  return sideBySide(transposed(A), identityMatrix(ring, columnCount(A)));
}

/** Takes each column of B down the staircase. If nothing is left of it, the record tells the solution. */
function descend<T>(
  ring: EuclideanRing<T>,
  steps: Staircase<T>,
  unknowns: number,
  B: ReadonlyMatrix<T>,
  shrink: (value: T) => T,
): Matrix<T> | undefined {
  const rests = transposed(B).map((column) => column.concat(new Array(unknowns).fill(ring.zero)));
  for (const rest of rests) {
    for (const [j, step] of steps.slice(0, B.length).entries()) {
      rest[j] = shrink(rest[j]);
      if (step) subtractMultiple(ring, rest, ring.divRem(rest[j], step[j])[0], step, j);
      if (!ring.isZero(rest[j])) return undefined;
    }
  }
  return build(unknowns, rests.length, (i, k) => shrink(ring.neg(rests[k][B.length + i])));
}

/** A solution of A·X = B within a Euclidean domain, if there is one. */
export function solveEuclidean<T>(
  ring: EuclideanRing<T>,
  A: ReadonlyMatrix<T>,
  B: ReadonlyMatrix<T>,
): Matrix<T> | undefined {
  // Going on through the record brings in the null space, which keeps the solution small.
  const steps = staircase(ring, columnsWithRecord(ring, A), A.length + columnCount(A));
  return descend(ring, steps, columnCount(A), B, (value) => value);
}

/** The staircase of the columns of A with their record, which `modulus` times each of `width` unit vectors joins. */
function staircaseModulo<T>(ring: EuclideanRing<T>, modulus: T, A: ReadonlyMatrix<T>, width: number): Staircase<T> {
  const steps: Staircase<T> = build(width, A.length + columnCount(A), (i, j) => (i === j ? modulus : ring.zero));
  for (const row of columnsWithRecord(ring, A)) {
    insertRow(ring, steps, row, (entries, column) => {
      for (let j = column + 1; j < entries.length; j++) entries[j] = ring.divRem(entries[j], modulus)[1];
    });
  }
  return steps;
}

/** A solution of A·X ≡ B modulo any nonzero element of a Euclidean domain, if there is one. */
export function solveModulo<T>(
  ring: EuclideanRing<T>,
  modulus: T,
  A: ReadonlyMatrix<T>,
  B: ReadonlyMatrix<T>,
): Matrix<T> | undefined {
  const steps = staircaseModulo(ring, modulus, A, A.length);
  return descend(ring, steps, columnCount(A), B, (value) => ring.divRem(value, modulus)[1]);
}

/** Vectors that generate the solutions of A·x ≡ 0: the steps that have nothing left but their record. */
export function nullVectorsModulo<T>(ring: EuclideanRing<T>, modulus: T, A: ReadonlyMatrix<T>): T[][] {
  const steps = staircaseModulo(ring, modulus, A, A.length + columnCount(A)).slice(A.length) as T[][];
  const vectors = mapEntries(
    steps.map((step) => step.slice(A.length)),
    (entry) => ring.divRem(entry, modulus)[1],
  );
  return vectors.filter((vector, k) => !ring.isZero(vector[k]));
}
