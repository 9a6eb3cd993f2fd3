import { checkResultSize, isMatrix } from "../../check.ts";
import { COMPLEX_SIZE } from "../../tabulate.ts";
import type { AnyMatrix, AnyVector, Complex, Scalar } from "../../types.ts";
import { isFiniteBlock } from "../norms.ts";
import * as real from "../unpack.ts";
import { caller, cells, failure } from "../workspace.ts";
import { type ComplexBlock, type Dense, isComplex } from "./block.ts";

function toComplexVector({ re, im, sign, rows }: ComplexBlock): Complex[] {
  const list = new Array<Complex>(rows);
  const source = cells;
  // Adding zero turns −0 into 0.
  for (let i = 0, p = re.start, q = im.start; i < rows; i++, p += re.down, q += re.down)
    list[i] = { re: source[p] + 0, im: sign * source[q] + 0 };
  return list;
}

// The type of the entries is the caller's to say: it follows from the user's arguments.

export function toVector<E = Scalar>(x: Dense): E[] {
  return (isComplex(x) ? toComplexVector(x) : real.toVector(x)) as E[];
}

export function toMatrix<E = Scalar>(A: Dense): E[][] {
  if (!isComplex(A)) return real.toMatrix(A) as E[][];
  checkResultSize(caller, A.rows, A.columns, COMPLEX_SIZE);
  const rows = new Array<Complex[]>(A.rows);
  for (let i = 0; i < A.rows; i++) rows[i] = toComplexVector(A.row(i));
  return rows as E[][];
}

/** One infinite entry turns others into NaN at the next product, so no part of such a result can be trusted. */
export function toFiniteMatrix<E = Scalar>(X: Dense): E[][] {
  if (isFiniteBlock(X)) return toMatrix(X);
  throw failure("not-finite", "the result overflows: it has entries beyond the range of doubles");
}

/** A matrix if the model is one, else a vector. */
export function unpackLike<Result>(model: AnyVector | AnyMatrix, X: Dense): Result {
  return (isMatrix(model) ? toMatrix(X) : toVector(X)) as Result;
}
