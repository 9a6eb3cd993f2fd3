import { checkRightSide, isMatrix, orderOf } from "./check.ts";
import { pack, packOperand } from "./dense/pack.ts";
import { smallSolveMatrix, smallSolveVector } from "./dense/small.ts";
import { solveSystem } from "./dense/system.ts";
import { unpackLike } from "./dense/unpack.ts";
import { compute } from "./dense/workspace.ts";
import type { Like, Matrix, Vector } from "./types.ts";

/** Solves A·x = b on behalf of `caller`. */
export function solveLists<T extends Vector | Matrix>(caller: string, A: Matrix, b: T, minRcond?: number): Like<T> {
  const n = orderOf(caller, A);
  checkRightSide(caller, n, n, b);
  if (minRcond === undefined) {
    const x = isMatrix(b) ? smallSolveMatrix(A, b) : smallSolveVector(A, b);
    if (x) return x as Like<T>;
  }
  return compute(caller, () =>
    unpackLike(
      b,
      solveSystem(() => pack(A), packOperand(b), minRcond),
    ),
  );
}
