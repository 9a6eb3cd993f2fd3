import { LinearAlgebraError } from "@tcllib-ts/math-core";
import { badEntry, checkVector, wrongType } from "../check.ts";
import { tabulate } from "../tabulate.ts";
import type { Vector } from "../types.ts";

/** The matrix whose entry at row i, column j is `entry(i, j)`. */
export function mkFromFunction(nrows: number, ncols: number, entry: (i: number, j: number) => number): number[][] {
  if (typeof entry !== "function") throw wrongType("mkFromFunction", "the last argument", entry, "a function");
  return tabulate("mkFromFunction", nrows, ncols, (i, j) => {
    const value = entry(i, j);
    if (typeof value !== "number") throw badEntry("mkFromFunction", "the result", value, i, j);
    return value;
  });
}

/** Constant along each diagonal. The corner comes from the column; without a row, the matrix is symmetric. */
export function mkToeplitz(firstColumn: Vector, firstRow: Vector = firstColumn): number[][] {
  checkVector("mkToeplitz", firstColumn, "the first column");
  checkVector("mkToeplitz", firstRow, "the first row");
  return tabulate("mkToeplitz", firstColumn.length, firstRow.length, (i, j) =>
    i >= j ? firstColumn[i - j] : firstRow[j - i],
  );
}

/** Constant along each antidiagonal. The corner comes from the column; without a row, the last one ends in zeros. */
export function mkHankel(firstColumn: Vector, lastRow?: Vector): number[][] {
  checkVector("mkHankel", firstColumn, "the first column");
  if (lastRow !== undefined) checkVector("mkHankel", lastRow, "the last row");
  const values = firstColumn.concat(lastRow?.slice(1) ?? []);
  return tabulate("mkHankel", firstColumn.length, (lastRow ?? firstColumn).length, (i, j) => values[i + j] ?? 0);
}

/** Row i holds 1, xᵢ, xᵢ², … It is square unless `ncols` is given. */
export function mkVandermonde(x: Vector, ncols: number = x?.length): number[][] {
  checkVector("mkVandermonde", x);
  return tabulate("mkVandermonde", x.length, ncols, (i, j) => x[i] ** j);
}

/** The matrix of the 1/(xᵢ + yⱼ). Without y, y is x. */
export function mkCauchy(x: Vector, y: Vector = x): number[][] {
  checkVector("mkCauchy", x, "x");
  checkVector("mkCauchy", y, "y");
  return tabulate("mkCauchy", x.length, y.length, (i, j) => {
    if (x[i] + y[j] === 0)
      throw new LinearAlgebraError("mkCauchy", "range", `x[${i}] + y[${j}] is zero, which has no reciprocal`);
    return 1 / (x[i] + y[j]);
  });
}

/** A matrix whose eigenvalues are the roots of c₀ + c₁·x + c₂·x² + …: ones below the diagonal, and −cᵢ/cₙ last in row i. */
export function mkCompanion(coefficients: Vector): number[][] {
  checkVector("mkCompanion", coefficients, "the list of coefficients");
  const degree = coefficients.findLastIndex((coefficient) => coefficient !== 0);
  if (degree < 0) throw new LinearAlgebraError("mkCompanion", "range", "the polynomial is zero");
  return tabulate("mkCompanion", degree, degree, (i, j) =>
    j === degree - 1 ? 0 - coefficients[i] / coefficients[degree] : Number(i === j + 1),
  );
}
