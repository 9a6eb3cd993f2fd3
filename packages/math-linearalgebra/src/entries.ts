// Going over the entries of lists that have been checked. A typed array's own `map` would give a typed array.
import { badEntry, isComplexNumber, isList, isMatrix, scanOperand, wrongType } from "./check.ts";
import { copyScalar, imaginaryOf, realOf } from "./scalars.ts";
import type { AnyVector, Operand, RealOperand, Scalar, Shaped, Vector } from "./types.ts";

export function mapVector<E>(x: AnyVector, f: (entry: Scalar, index: number) => E): E[] {
  if (Array.isArray(x)) return x.map(f);
  const result = new Array<E>(x.length);
  for (let i = 0; i < x.length; i++) result[i] = f(x[i], i);
  return result;
}

/** Real entries as a plain list, which may be x itself. */
export function asList(x: AnyVector): Vector {
  return (Array.isArray(x) ? x : copyVector(x)) as Vector;
}

/** A plain list that shares no object with x. */
export function copyVector(x: AnyVector): Scalar[] {
  const result = new Array<Scalar>(x.length);
  for (let i = 0; i < x.length; i++) result[i] = copyScalar(x[i]);
  return result;
}

/** `f` also gets the row and the column; a vector counts as a column. */
export function mapEntries<T extends Operand, E>(
  value: T,
  f: (entry: Scalar, i: number, j: number) => E,
): Shaped<T, E> {
  if (isMatrix(value)) return value.map((row, i) => mapVector(row, (entry, j) => f(entry, i, j))) as Shaped<T, E>;
  return (isList(value) ? mapVector(value as AnyVector, (entry, i) => f(entry, i, 0)) : f(value, 0, 0)) as Shaped<T, E>;
}

/**
 * Checks the argument of a function that has no meaning for complex numbers. Those whose imaginary part is zero pass
 * as real, so that the real results of `eig` can be used as they are.
 */
export function realOperand(caller: string, value: Operand, name = "the argument"): RealOperand {
  if (!scanOperand(caller, value, name)) return value as RealOperand;
  if (isComplexNumber(value) && value.im !== 0) throw wrongType(caller, name, value, "a real number");
  return mapEntries(value, (entry, i, j) => {
    if (imaginaryOf(entry) !== 0) throw badEntry(caller, name, entry, i, isMatrix(value) ? j : undefined);
    return realOf(entry);
  });
}
