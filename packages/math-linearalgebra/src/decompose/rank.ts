import { checkArity } from "../arity.ts";
import { checkChoice, columnsOf, orderOf } from "../check.ts";
import { copyOf, type Dense, identityLike } from "../dense/complex/block.ts";
import { toMatrix } from "../dense/complex/unpack.ts";
import { frobeniusNorm, withPositiveLeads } from "../dense/complex/vectors.ts";
import { oneNorm } from "../dense/norms.ts";
import { pack } from "../dense/pack.ts";
import { rankOf } from "../dense/rank.ts";
import { bringIntoRange } from "../dense/scaling.ts";
import { MODEST_SPREAD, normwiseValues, singularValues, spreadOf } from "../dense/singular.ts";
import { spacesOf } from "../dense/spaces.ts";
import { factorSystem } from "../dense/system.ts";
import { compute } from "../dense/workspace.ts";
import { EPSILON } from "../floats.ts";
import type { AnyMatrix, Complex, Matrix, RealMatrix, Scalar } from "../types.ts";
import { type RankOptions, toleranceOption } from "./options.ts";

/**
 * The rank: the number of independent rows or columns. Without a `tolerance`, their units do not matter.
 * @example
 * import { rank } from "tcllib-ts/math-linearalgebra";
 * console.log(rank([[1, 2, 3], [4, 5, 6], [7, 8, 9]])); // => 2
 * console.log(rank([[1, 0], [0, 1e-20]]), rank([[1, 0], [0, 1e-20]], { tolerance: 1e-10 })); // => 2 1
 */
export function rank(A: AnyMatrix, options?: RankOptions): number {
  checkArity("rank", arguments, 2);
  columnsOf("rank", A);
  const tolerance = toleranceOption("rank", options, "tolerance");
  return compute("rank", () => rankOf(pack(A), tolerance));
}

/**
 * The null space (kernel): a matrix whose columns are an orthonormal basis of the x with A·x = 0.
 * If only 0 is such, its rows are empty.
 * @example
 * import { nullSpace, show } from "tcllib-ts/math-linearalgebra";
 * console.log(show(nullSpace([[4, -3]]), "%.1f", " ")); // => 0.6 0.8
 */
export function nullSpace(A: RealMatrix, options?: RankOptions): number[][];
/** The same with complex entries. */
export function nullSpace(A: AnyMatrix, options?: RankOptions): Complex[][];
/** The form that callbacks and `ReturnType` see. */
export function nullSpace(A: Matrix, options?: RankOptions): number[][];
export function nullSpace(A: AnyMatrix, options?: RankOptions): Scalar[][] {
  checkArity("nullSpace", arguments, 2);
  columnsOf("nullSpace", A);
  const tolerance = toleranceOption("nullSpace", options, "tolerance");
  return compute("nullSpace", () => toMatrix(withPositiveLeads(spacesOf(pack(A), tolerance, true).nullSpace())));
}

/**
 * The column space (range): a matrix whose columns are an orthonormal basis of the space that the columns of A span.
 * @example
 * import { columnSpace, show } from "tcllib-ts/math-linearalgebra";
 * console.log(show(columnSpace([[3, 6], [4, 8]]), "%.1f", " ")); // => 0.6 0.8
 */
export function columnSpace(A: RealMatrix, options?: RankOptions): number[][];
/** The same with complex entries. */
export function columnSpace(A: AnyMatrix, options?: RankOptions): Complex[][];
/** The form that callbacks and `ReturnType` see. */
export function columnSpace(A: Matrix, options?: RankOptions): number[][];
export function columnSpace(A: AnyMatrix, options?: RankOptions): Scalar[][] {
  checkArity("columnSpace", arguments, 2);
  columnsOf("columnSpace", A);
  const tolerance = toleranceOption("columnSpace", options, "tolerance");
  return compute("columnSpace", () => toMatrix(withPositiveLeads(spacesOf(pack(A), tolerance).columnSpace())));
}

/**
 * Which matrix norm to take. 1 is the largest column sum of magnitudes, 2 the largest singular value, `"inf"` the
 * largest row sum, and `"fro"` the Frobenius norm. The functions take `Infinity` for `"inf"` too.
 */
export type OperatorNormType = 1 | 2 | "inf" | "fro";

const NORMS: Record<OperatorNormType, (A: Dense) => number> = {
  1: oneNorm,
  2: (A) => normwiseValues(copyOf(A))[0] ?? 0,
  inf: (A) => oneNorm(A.T),
  fro: frobeniusNorm,
};

/** Takes the spellings that `norm` takes. */
function normOfType(caller: string, type: OperatorNormType | number): (A: Dense) => number {
  const name = String(type).toLowerCase().replace("infinity", "inf");
  if (typeof type === "object" || !Object.hasOwn(NORMS, name))
    checkChoice(caller, type, [1, 2, Infinity, "inf", "fro"], "the type of norm");
  return NORMS[name as OperatorNormType];
}

/**
 * The norm of a matrix as an operator: the most by which it stretches a vector; by default in the 2-norm.
 * For norms of the entries as one vector, see {@link normMatrix}.
 * @example
 * import { operatorNorm } from "tcllib-ts/math-linearalgebra";
 * console.log(operatorNorm([[3, 0], [0, -4]]), operatorNorm([[1, 2], [3, 4]], Infinity)); // => 4 7
 */
export function operatorNorm(A: AnyMatrix, type: OperatorNormType | number = 2): number {
  checkArity("operatorNorm", arguments, 2);
  columnsOf("operatorNorm", A);
  const norm = normOfType("operatorNorm", type);
  return compute("operatorNorm", () => norm(pack(A)));
}

/**
 * The condition number ‖A‖·‖A⁻¹‖, by which solving can magnify errors; Infinity, or at least 1e15, if A is singular.
 * The default is the ratio of the extreme singular values, which any shape has. The other norms need a square matrix.
 * @example
 * import { cond, mkHilbert } from "tcllib-ts/math-linearalgebra";
 * console.log(cond([[4, 0], [0, 2]]), Math.round(cond(mkHilbert(4), 1))); // => 2 28375
 */
export function cond(A: AnyMatrix, type: OperatorNormType | number = 2): number {
  checkArity("cond", arguments, 2);
  const norm = normOfType("cond", type);
  const isSpectral = norm === NORMS[2];
  const n = (isSpectral ? columnsOf : orderOf)("cond", A);
  // The result does not depend on the scale, but the singular values might overflow.
  const load = () => {
    const packed = pack(A);
    bringIntoRange(packed);
    return packed;
  };
  return compute("cond", () => {
    const spread = isSpectral || n === 0 ? spreadOf(singularValues(load())) : undefined;
    if (spread !== undefined && (spread < MODEST_SPREAD || A.length !== n)) return spread;
    // If the matrix is only badly scaled, its inverse is far more accurate than its least singular value.
    const { factors, substitute, rcond } = factorSystem(load);
    if (rcond === 0) return Infinity;
    if (spread !== undefined && (rcond < EPSILON || rcond * spread < 10)) return spread;
    const inverse = identityLike(factors, n);
    substitute(factors, inverse, false);
    return Number.isFinite(oneNorm(inverse)) ? norm(load()) * norm(inverse) : Infinity;
  });
}
