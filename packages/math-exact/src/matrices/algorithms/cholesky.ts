import { NoSolutionError } from "@tcllib-ts/math-core";
import { abbreviate } from "../../arguments.ts";
import type { Ring } from "../../rings/ring.ts";
import { type Matrix, mapEntries } from "../shape.ts";

interface RingWithRoots<T> extends Ring<T> {
  isSquare(a: NoInfer<T>): boolean;
  sqrt(a: NoInfer<T>): T;
}

/** L·√D, for an LDL decomposition whose pivots are squares in the field. */
export function choleskyFactor<T>(field: RingWithRoots<T>, { L, D }: { L: Matrix<T>; D: Matrix<T> }): Matrix<T> {
  const roots = D.map((row, k) => {
    if (field.isSquare(row[k])) return field.sqrt(row[k]);
    const pivot = abbreviate(field.toString(row[k]));
    throw new NoSolutionError(`pivot ${k} is ${pivot}, which has no square root in ${field.name}; ldl needs none`);
  });
  return mapEntries(L, (entry, _, j) => field.mul(entry, roots[j]));
}
