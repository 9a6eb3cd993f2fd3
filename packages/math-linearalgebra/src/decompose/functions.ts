import { LinearAlgebraError } from "@tcllib-ts/math-core";
import { checkNumber, orderOf } from "../check.ts";
import { allocate, assign, type Block, identity } from "../dense/block.ts";
import { exponential } from "../dense/exponential.ts";
import { isFiniteBlock } from "../dense/norms.ts";
import { pack } from "../dense/pack.ts";
import { setProduct } from "../dense/product.ts";
import { solveSystem } from "../dense/system.ts";
import { toMatrix } from "../dense/unpack.ts";
import { compute, failure } from "../dense/workspace.ts";
import type { Matrix } from "../types.ts";

/** One infinite entry turns others into NaN at the next product, so no part of such a result can be trusted. */
function unlessOverflown(X: Block): number[][] {
  if (isFiniteBlock(X)) return toMatrix(X);
  throw failure("not-finite", "the result overflows: it has entries beyond the range of doubles");
}

/** The matrix exponential, I + A + A²/2 + … */
export function expm(A: Matrix): number[][] {
  return orderOf("expm", A) === 0 ? [] : compute("expm", () => unlessOverflown(exponential(pack(A))));
}

/**
 * A to a whole power, by repeated squaring.
 * @throws {SingularMatrixError} if the power is negative and A is singular to working precision.
 */
export function matrixPower(A: Matrix, power: number): number[][] {
  const n = orderOf("matrixPower", A);
  checkNumber("matrixPower", power, "the power");
  if (!Number.isInteger(power))
    throw new LinearAlgebraError("matrixPower", "range", `the power is ${power}, but must be a whole number`);
  return compute("matrixPower", () => {
    const base = power < 0 ? solveSystem(() => pack(A), identity(n)) : pack(A);
    let [X, spare] = [identity(n), allocate(n, n)];
    if (power !== 0) assign(X, base);
    for (const bit of BigInt(Math.abs(power)).toString(2).slice(1)) {
      [X, spare] = [setProduct(spare, X, X), X];
      if (bit === "1") [X, spare] = [setProduct(spare, X, base), X];
    }
    return unlessOverflown(X);
  });
}
