// The column space and null space of a matrix, and its pseudoinverse, all for one judgement of its rank.
import { EPSILON, exponentOf } from "../floats.ts";
import {
  assign,
  clearBelow,
  copyOf,
  type Dense,
  matching,
  modulusAt,
  pickRows,
  unpickRows,
  zerosLike,
} from "./complex/block.ts";
import { applyQ, formQ } from "./complex/householder.ts";
import { product } from "./complex/product.ts";
import { factorQR } from "./complex/qr.ts";
import { solveLower, solveUpper } from "./complex/triangular.ts";
import { divide, multiply } from "./complex/vectors.ts";
import { betterView, countSignificant, type Revelation } from "./rank.ts";
import { applyScaling, betweenScalings, bringIntoRange, scaleByPowerOfTwo } from "./scaling.ts";
import { normwiseSystem, type SingularSystem, singularSystem } from "./singular.ts";
import { factorStaircase } from "./staircase.ts";

export interface Spaces {
  /** Orthonormal columns. */
  columnSpace(): Dense;
  /** Orthonormal columns. */
  nullSpace(): Dense;
  /** The shortest X that brings A·X nearest to B. Without B, the pseudoinverse. */
  solve(B?: Dense): Dense;
}

/** {@link Spaces.solve} from the first `rank` singular triples. */
export function solveBySingularValues({ U, S, V }: SingularSystem, rank: number, B?: Dense): Dense {
  const left = U.columnRange(0, rank).H;
  const weights = B ? product(left, B) : left;
  for (let k = 0; k < rank; k++) divide(weights.row(k), S[k]);
  return product(V.columnRange(0, rank), weights);
}

function timesValues<M extends Dense>(rows: M, S: readonly number[]): M {
  for (let k = 0; k < rows.rows; k++) multiply(rows.row(k), { re: S[k], im: 0 });
  return rows;
}

/**
 * Singular vectors of a scaled matrix, taken back to the original units: 2^exponents·vectors·diag(S) is Q·R, with its
 * rows in `order`, times 2^powers·Zᴴ. Q·R is well conditioned. The rounding errors of a large row would pass for
 * data beside a small one, so where a row depends on larger ones, what remains of it is made exactly zero.
 */
function inOriginalUnits(vectors: Dense, S: readonly number[], exponents: Int32Array, noise: number) {
  const M = timesValues(copyOf(vectors.H), S);
  const { taus: turns, order } = factorStaircase(M, {
    priority: (line, left) => exponents[line] + Math.log2(left),
    limit: (_, weight) => noise * (1 + weight),
  });
  if (turns.length < M.rows && noise > 0) return inOriginalUnits(vectors, S, exponents, noise > 1e-20 ? noise / 16 : 0);
  const Z = formQ(M, turns, M.rows);
  const powers = new Int32Array(M.rows).map((_, k) => exponents[order[k]] + exponentOf(modulusAt(M, k, k)));
  const rows = Int32Array.from(order, (line) => -exponents[line]);
  const QR = applyScaling(copyOf(clearBelow(M).H), { rows, columns: powers });
  const taus = factorQR(QR);
  const basis = (columns: number) => unpickRows(formQ(QR, taus, columns), order);
  return { QR, R: QR.rowRange(0, M.rows), taus, order, powers, Z, basis };
}

function scaledSpaces(A: Dense, { scaling, rank }: Revelation): Spaces {
  const { U, S, V } = normwiseSystem(applyScaling(copyOf(A), scaling));
  const noise = (16 + 2 * Math.sqrt(Math.max(A.rows, A.columns))) * EPSILON * S[0] + 2 * (S[rank] ?? 0);
  const leftSide = () => inOriginalUnits(U.columnRange(0, rank), S, scaling.rows, noise);
  const rightSide = () => inOriginalUnits(V.columnRange(0, rank), S, scaling.columns, noise);
  const solve = (B?: Dense) => {
    const [left, right] = [leftSide(), rightSide()];
    const Y = B
      ? applyQ(left.QR, left.taus, pickRows(matching(B, A), left.order), true).rowRange(0, rank)
      : copyOf(left.basis(rank).H);
    solveUpper(left.R, Y);
    betweenScalings(Y, left.powers, right.powers, () =>
      assign(Y, product(right.Z.H, timesValues(product(left.Z, Y), S))),
    );
    solveLower(right.R.H, Y);
    const X = zerosLike(Y, A.columns, Y.columns);
    assign(X.rowRange(0, rank), Y);
    return unpickRows(applyQ(right.QR, right.taus, X), right.order);
  };
  return {
    columnSpace: () => leftSide().basis(rank),
    nullSpace: () => rightSide().basis(A.columns).columnRange(rank),
    solve,
  };
}

/** With a tolerance, the singular values of A itself decide on the rank. Only a `full` result has a null space. */
export function spacesOf(A: Dense, tolerance?: number, full = false): Spaces {
  const copy = copyOf(A);
  const exponent = bringIntoRange(copy, tolerance === undefined ? 400 : 960);
  const system = (tolerance === undefined ? normwiseSystem : singularSystem)(copy, full && A.rows < A.columns);
  const view = tolerance === undefined && betterView(A, system.S);
  if (view) return scaledSpaces(A, view);
  const rank = countSignificant(system.S, A, tolerance);
  const solve = (B?: Dense) => {
    const sides = B && copyOf(B);
    const excess = sides ? bringIntoRange(sides) : 0;
    return scaleByPowerOfTwo(solveBySingularValues(system, rank, sides), excess - exponent);
  };
  return { columnSpace: () => system.U.columnRange(0, rank), nullSpace: () => system.V.columnRange(rank), solve };
}
