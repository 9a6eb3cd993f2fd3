// The numerical rank. Scaling rows and columns cannot lift rounding errors above rounding errors, so each scaling
// gives a lower bound on the rank, and the best of a few is taken.
import { EPSILON } from "../floats.ts";
import { copyOf, type Dense } from "./complex/block.ts";
import { matchingScaling } from "./matching.ts";
import {
  applyScaling,
  areAlike,
  bringIntoRange,
  columnExponents,
  isGraded,
  rowExponents,
  type Scaling,
} from "./scaling.ts";
import { MODEST_SPREAD, normwiseValues, singularValues } from "./singular.ts";
import { hasWideRange, unitFreeScaling } from "./units.ts";
import { scoped } from "./workspace.ts";

/** A scaled matrix must show its rank this much more clearly, since a small row may hold the errors of a larger one. */
const MARGIN = 8;

/** How many of the descending values exceed `tolerance` times the first. By default, those above rounding error. */
export function countSignificant(
  S: readonly number[],
  A: { rows: number; columns: number },
  tolerance?: number,
): number {
  const cutoff = (tolerance ?? Math.max(A.rows, A.columns) * EPSILON) * S[0];
  return S.filter((value) => value > cutoff).length;
}

/** A copy for results that do not depend on the scale, but whose singular values might overflow. */
export function copyInRange(A: Dense): Dense {
  const copy = copyOf(A);
  bringIntoRange(copy, 960);
  return copy;
}

export interface Revelation {
  scaling: Scaling;
  rank: number;
  /** The largest singular value over the least that counts. */
  spread: number;
}

function* scalingsOf(A: Dense): Generator<Scaling | undefined> {
  yield unitFreeScaling(A);
  yield { rows: new Int32Array(A.rows), columns: columnExponents(A) };
  const rows = rowExponents(A);
  yield { rows, columns: columnExponents(A, rows) };
  if (A.rows === A.columns) yield matchingScaling(A);
}

/** The scaling under which A shows the greatest rank most clearly; none if its units are alike already. */
export function reveal(A: Dense): Revelation | undefined {
  if (!isGraded(A) && !hasWideRange(A)) return undefined;
  const tried: Scaling[] = [];
  let best: Revelation | undefined;
  for (const scaling of scalingsOf(A)) {
    if (!scaling || areAlike(scaling) || tried.some((other) => areAlike(scaling, other))) continue;
    tried.push(scaling);
    const S = scoped(() => normwiseValues(applyScaling(copyOf(A), scaling)));
    const rank = countSignificant(S, A, MARGIN * Math.max(A.rows, A.columns) * EPSILON);
    const spread = S[0] / S[rank - 1];
    if (!best || rank > best.rank || (rank === best.rank && 16 * spread < best.spread))
      best = { scaling, rank, spread };
    if (best.rank === S.length && best.spread < MODEST_SPREAD) break;
  }
  return best;
}

/** A scaling under which A is better seen than it is with S, its own singular values. */
export function betterView(A: Dense, S: readonly number[]): Revelation | undefined {
  const rank = countSignificant(S, A);
  const spread = S[0] / S[rank - 1];
  if (rank === S.length && spread < MODEST_SPREAD) return undefined;
  const view = reveal(A);
  return view && (view.rank > rank || (view.rank === rank && 16 * view.spread < spread)) ? view : undefined;
}

/** With a tolerance, the singular values of A itself decide. S holds them, if they are known. */
export function rankOf(A: Dense, tolerance?: number, S?: readonly number[]): number {
  const values = S && S[0] < Infinity ? S : (tolerance === undefined ? normwiseValues : singularValues)(copyInRange(A));
  const rank = countSignificant(values, A, tolerance);
  return tolerance !== undefined || rank === values.length ? rank : Math.max(rank, reveal(A)?.rank ?? 0);
}
