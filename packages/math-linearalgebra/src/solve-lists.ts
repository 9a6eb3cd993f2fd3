import { checkRightSide, isMatrix, orderOf } from "./check.ts";
import { unpackLike } from "./dense/complex/unpack.ts";
import { pack, packOperand } from "./dense/pack.ts";
import { smallSolveMatrix, smallSolveVector } from "./dense/small.ts";
import { solveSystem } from "./dense/system.ts";
import { compute } from "./dense/workspace.ts";
import type { AnyMatrix, AnyVector } from "./types.ts";

/** Solves A·x = b on behalf of `caller`. */
export function solveLists<X>(caller: string, A: AnyMatrix, b: AnyVector | AnyMatrix, minRcond?: number): X {
  const n = orderOf(caller, A);
  checkRightSide(caller, n, n, b);
  if (minRcond === undefined) {
    const x = isMatrix(b) ? smallSolveMatrix(A, b) : smallSolveVector(A, b);
    if (x) return x as X;
  }
  const load = () => pack(A);
  return compute(caller, () => unpackLike<X>(b, solveSystem(load, packOperand(b), minRcond)));
}
