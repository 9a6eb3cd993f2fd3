import { checkMatrix, checkOperand, checkOptions, checkTolerance, isMatrix, orderOf } from "../check.ts";
import { switches } from "../decompose/options.ts";
import { factorCholesky } from "../dense/cholesky.ts";
import { pack } from "../dense/pack.ts";
import { applyScaling } from "../dense/scaling.ts";
import { entriesOf } from "../dense/vectors.ts";
import { compute } from "../dense/workspace.ts";
import { EPSILON, exponentOf } from "../floats.ts";
import type { Matrix, Vector } from "../types.ts";

/** How far apart {@link approxEqual} lets two entries be: by the larger of these two. */
export interface Closeness {
  /** A share of the largest finite entry of either operand; 1e-12 by default. */
  relative?: number;
  /** 0 by default. */
  absolute?: number;
}

/** Whether two numbers, vectors or matrices have one shape and nearly the same entries. NaN is close to nothing. */
export function approxEqual(
  a: number | Vector | Matrix,
  b: number | Vector | Matrix,
  closeness: Closeness = {},
): boolean {
  checkOperand("approxEqual", a, "the first operand");
  checkOperand("approxEqual", b, "the second operand");
  checkOptions("approxEqual", closeness, ["relative", "absolute"]);
  const { relative = 1e-12, absolute = 0 } = closeness;
  checkTolerance("approxEqual", relative, "relative");
  checkTolerance("approxEqual", absolute, "absolute");
  const [A, B] = [a, b].map((value) => (typeof value === "number" ? [[value]] : isMatrix(value) ? value : [value]));
  if (typeof a !== typeof b || isMatrix(a) !== isMatrix(b) || A.length !== B.length || A[0].length !== B[0].length)
    return false;
  let largest = 0;
  for (const row of [...A, ...B]) for (const x of row) if (Number.isFinite(x)) largest = Math.max(largest, Math.abs(x));
  const limit = Math.max(absolute, relative * largest);
  return A.every((row, i) => row.every((x, j) => x === B[i][j] || Math.abs(x - B[i][j]) <= limit));
}

/** Whether each diagonal entry is at least (with `strict`, more than) the sum of the others in its row, in magnitude. */
export function diagonallyDominant(A: Matrix, options?: { strict?: boolean }): boolean {
  orderOf("diagonallyDominant", A);
  checkMatrix("diagonallyDominant", A);
  const { strict } = switches("diagonallyDominant", options, { strict: false });
  return A.every((row, i) => {
    const others = row.reduce((sum, entry, j) => (j === i ? sum : sum + Math.abs(entry)), 0);
    return strict ? Math.abs(row[i]) > others : Math.abs(row[i]) >= others;
  });
}

/**
 * Whether A is symmetric and positive definite beyond doubt: `true` is a proof that allows for every rounding error.
 * A matrix that is within about n²·ε of losing the property gives `false`, as does one with NaN or Infinity.
 */
export function certainlyPositive(A: Matrix): boolean {
  const n = orderOf("certainlyPositive", A);
  checkMatrix("certainlyPositive", A);
  if (!A.every((row, i) => row[i] > 0 && row.every((entry, j) => entry === A[j][i] && Number.isFinite(entry))))
    return false;
  return compute("certainlyPositive", () => {
    const S = pack(A);
    const exponents = Int32Array.from(A, (row, i) => exponentOf(row[i]) >> 1);
    applyScaling(S, { rows: exponents, columns: exponents });
    // If Cholesky's method runs to its end in floating point, the least eigenvalue is above −(n + 1)·ε/2·trace, or
    // very nearly (Rump, 2006). Twice that shift also covers underflow, and the rounding of the shift itself.
    const shift = (n + 2) * EPSILON * entriesOf(S.diagonal()).reduce((sum, entry) => sum + entry, 0);
    for (let i = 0; i < n; i++) S.set(i, i, S.get(i, i) - shift);
    return factorCholesky(S) === n;
  });
}
