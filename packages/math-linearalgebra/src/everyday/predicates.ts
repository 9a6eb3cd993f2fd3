import { checkArity } from "../arity.ts";
import { checkOptions, checkTolerance, isList, isMatrix, orderOf, scanMatrix, scanOperand } from "../check.ts";
import { switches } from "../decompose/options.ts";
import type { Block } from "../dense/block.ts";
import { factorCholesky } from "../dense/cholesky.ts";
import { pack } from "../dense/pack.ts";
import { applyScaling } from "../dense/scaling.ts";
import { entriesOf } from "../dense/vectors.ts";
import { compute } from "../dense/workspace.ts";
import { mapVector } from "../entries.ts";
import { EPSILON, exponentOf, hypot } from "../floats.ts";
import { imaginaryOf, modulus, realOf } from "../scalars.ts";
import type { AnyMatrix, AnyVector, Matrix, Operand, Scalar } from "../types.ts";

/** How far apart {@link approxEqual} lets two entries be: by the larger of these two. */
export interface Closeness {
  /** A share of the largest finite entry of either operand; 1e-12 by default. */
  relative?: number;
  /** A distance; 0 by default. */
  absolute?: number;
}

function distance(x: Scalar, y: Scalar): number {
  const apart = (a: number, b: number) => (a === b ? 0 : Math.abs(a - b));
  if (typeof x === "number" && typeof y === "number") return apart(x, y);
  return hypot(apart(realOf(x), realOf(y)), apart(imaginaryOf(x), imaginaryOf(y)));
}

/**
 * Whether two numbers, vectors or matrices have one shape and nearly the same entries. A real number is close to a
 * complex one that is. NaN is close to nothing.
 * @example
 * import { approxEqual } from "tcllib-ts/math-linearalgebra";
 * console.log(approxEqual([0.1 + 0.2, 1], [0.3, 1]), approxEqual([1, 2], [1, 2.001])); // => true false
 * console.log(approxEqual([1, 2], [1, 2.001], { absolute: 0.01 })); // => true
 */
export function approxEqual(a: Operand, b: Operand, closeness: Closeness = {}): boolean {
  checkArity("approxEqual", arguments, 3);
  scanOperand("approxEqual", a, "the first operand");
  scanOperand("approxEqual", b, "the second operand");
  checkOptions("approxEqual", closeness, ["relative", "absolute"]);
  const { relative = 1e-12, absolute = 0 } = closeness;
  checkTolerance("approxEqual", relative, "relative");
  checkTolerance("approxEqual", absolute, "absolute");
  const [A, B] = [a, b].map((value) =>
    !isList(value) ? [[value]] : isMatrix(value) ? value : [value],
  ) as Scalar[][][];
  if (isList(a) !== isList(b) || isMatrix(a) !== isMatrix(b) || A.length !== B.length || A[0].length !== B[0].length)
    return false;
  let largest = 0;
  for (const row of [...A, ...B])
    for (const x of row) if (modulus(x) < Infinity) largest = Math.max(largest, modulus(x));
  const limit = Math.max(absolute, relative * largest);
  return A.every((row, i) => row.every((x, j) => distance(x, B[i][j]) <= limit));
}

/**
 * Whether a matrix is diagonally dominant: each diagonal entry is at least (with `strict`, more than) the sum of the
 * others in its row, in magnitude.
 * @example
 * import { diagonallyDominant } from "tcllib-ts/math-linearalgebra";
 * console.log(diagonallyDominant([[2, -2], [1, 3]])); // => true
 * console.log(diagonallyDominant([[2, -2], [1, 3]], { strict: true })); // => false
 */
export function diagonallyDominant(A: AnyMatrix, options?: { strict?: boolean }): boolean {
  checkArity("diagonallyDominant", arguments, 2);
  orderOf("diagonallyDominant", A);
  scanMatrix("diagonallyDominant", A);
  const { strict } = switches("diagonallyDominant", options, { strict: false });
  return A.every((row, i) => {
    const others = (row as Scalar[]).reduce((sum: number, entry, j) => (j === i ? sum : sum + modulus(entry)), 0);
    return strict ? modulus(row[i]) > others : modulus(row[i]) >= others;
  });
}

/** [[Re, −Im], [Im, Re]], which is symmetric if A is Hermitian, and has the same eigenvalues, each twice. */
function realForm(A: AnyMatrix): Matrix {
  const negated = (row: AnyVector) => mapVector(row, (z) => 0 - imaginaryOf(z));
  const upper = A.map((row) => mapVector(row, realOf).concat(negated(row)));
  return upper.concat(A.map((row) => mapVector(row, imaginaryOf).concat(mapVector(row, realOf))));
}

/**
 * Whether a matrix is symmetric (or Hermitian) and positive definite beyond doubt: `true` is a proof that allows for
 * every rounding error. A matrix that is within about n²·ε of losing the property gives `false`, as does one with NaN
 * or Infinity.
 * @example
 * import { certainlyPositive } from "tcllib-ts/math-linearalgebra";
 * console.log(certainlyPositive([[2, 1], [1, 2]]), certainlyPositive([[1, 1], [1, 1]])); // => true false
 */
export function certainlyPositive(A: AnyMatrix): boolean {
  checkArity("certainlyPositive", arguments, 1);
  orderOf("certainlyPositive", A);
  const real = scanMatrix("certainlyPositive", A) ? realForm(A) : (A as Matrix);
  const n = real.length;
  if (!real.every((row, i) => row[i] > 0 && row.every((entry, j) => entry === real[j][i] && Number.isFinite(entry))))
    return false;
  return compute("certainlyPositive", () => {
    const S = pack(real) as Block;
    const exponents = Int32Array.from(real, (row, i) => exponentOf(row[i]) >> 1);
    applyScaling(S, { rows: exponents, columns: exponents });
    // If Cholesky's method runs to its end in floating point, the least eigenvalue is above −(n + 1)·ε/2·trace, or
    // very nearly (Rump, 2006). Twice that shift also covers underflow, and the rounding of the shift itself.
    const shift = (n + 2) * EPSILON * entriesOf(S.diagonal()).reduce((sum, entry) => sum + entry, 0);
    for (let i = 0; i < n; i++) S.set(i, i, S.get(i, i) - shift);
    return factorCholesky(S) === n;
  });
}
