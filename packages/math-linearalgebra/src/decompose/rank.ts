import { checkChoice, columnsOf, orderOf } from "../check.ts";
import { type Block, copyOf, identity } from "../dense/block.ts";
import { oneNorm } from "../dense/norms.ts";
import { pack } from "../dense/pack.ts";
import { bringIntoRange } from "../dense/scaling.ts";
import { countSignificant, singularSystem, singularValues } from "../dense/symmetric/svd.ts";
import { factorSystem } from "../dense/system.ts";
import { toMatrix } from "../dense/unpack.ts";
import { frobeniusNorm, withPositiveLeads } from "../dense/vectors.ts";
import { compute } from "../dense/workspace.ts";
import { EPSILON } from "../floats.ts";
import type { Matrix } from "../types.ts";
import { type RankOptions, toleranceOption } from "./options.ts";
import { spreadOf } from "./verbs.ts";

/** For results that do not depend on the scale, but whose singular values might overflow. */
function packInRange(A: Matrix): Block {
  const packed = pack(A);
  bringIntoRange(packed);
  return packed;
}

/** The number of singular values that are more than rounding error. */
export function rank(A: Matrix, options?: RankOptions): number {
  const columns = columnsOf("rank", A);
  const tolerance = toleranceOption("rank", options, "tolerance");
  return compute("rank", () => countSignificant(singularValues(packInRange(A)), A.length, columns, tolerance));
}

/** A matrix whose columns are an orthonormal basis of the x with A·x = 0. If only 0 is such, its rows are empty. */
export function nullSpace(A: Matrix, options?: RankOptions): number[][] {
  const columns = columnsOf("nullSpace", A);
  const tolerance = toleranceOption("nullSpace", options, "tolerance");
  return compute("nullSpace", () => {
    const { S, V } = singularSystem(packInRange(A), A.length < columns);
    return toMatrix(withPositiveLeads(V.columnRange(countSignificant(S, A.length, columns, tolerance))));
  });
}

/** A matrix whose columns are an orthonormal basis of the space that the columns of A span. */
export function columnSpace(A: Matrix, options?: RankOptions): number[][] {
  const columns = columnsOf("columnSpace", A);
  const tolerance = toleranceOption("columnSpace", options, "tolerance");
  return compute("columnSpace", () => {
    const { U, S } = singularSystem(packInRange(A));
    return toMatrix(withPositiveLeads(U.columnRange(0, countSignificant(S, A.length, columns, tolerance))));
  });
}

/** 1 is the largest column sum of magnitudes, 2 the largest singular value, `"inf"` the largest row sum, `"fro"` the Frobenius norm. */
export type OperatorNormType = 1 | 2 | "inf" | "fro";

const NORMS: Record<OperatorNormType, (A: Block) => number> = {
  1: oneNorm,
  2: (A) => singularValues(copyOf(A))[0] ?? 0,
  inf: (A) => oneNorm(A.T),
  fro: frobeniusNorm,
};

function normOfType(caller: string, type: OperatorNormType): (A: Block) => number {
  checkChoice(caller, type, [1, 2, "inf", "fro"], "the type of norm");
  return NORMS[type];
}

/** The most by which A stretches a vector; by default in the 2-norm. For entrywise norms see {@link normMatrix}. */
export function operatorNorm(A: Matrix, type: OperatorNormType = 2): number {
  columnsOf("operatorNorm", A);
  const norm = normOfType("operatorNorm", type);
  return compute("operatorNorm", () => norm(pack(A)));
}

/**
 * The condition number ‖A‖·‖A⁻¹‖; Infinity, or at least 1e15, if A is singular. The default is the ratio of the
 * extreme singular values, which any shape has. The other norms need a square matrix.
 */
export function cond(A: Matrix, type: OperatorNormType = 2): number {
  const norm = normOfType("cond", type);
  const n = (type === 2 ? columnsOf : orderOf)("cond", A);
  return compute("cond", () => {
    const spread = type === 2 || n === 0 ? spreadOf(singularValues(packInRange(A))) : undefined;
    if (spread !== undefined && (spread < 1e4 || A.length !== n)) return spread;
    // If the matrix is only badly scaled, its inverse is far more accurate than its least singular value.
    const { factors, substitute, rcond } = factorSystem(() => packInRange(A));
    if (rcond === 0) return Infinity;
    if (spread !== undefined && (rcond < EPSILON || rcond * spread < 10)) return spread;
    const inverse = identity(n);
    substitute(factors, inverse, false);
    return Number.isFinite(oneNorm(inverse)) ? norm(packInRange(A)) * norm(inverse) : Infinity;
  });
}
