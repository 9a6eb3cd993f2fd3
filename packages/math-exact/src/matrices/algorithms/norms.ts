import type { Ring } from "../../rings/ring.ts";
import { requireKind } from "../named-matrices.ts";
import { type ReadonlyMatrix, transposed } from "../shape.ts";

/** `1` is the greatest sum of magnitudes in a column, and `"inf"` the greatest in a row. */
export type NormKind = 1 | "inf";

interface OrderedRing<T> extends Ring<T> {
  abs(a: NoInfer<T>): T;
  compare(a: NoInfer<T>, b: NoInfer<T>): number;
}

export function operatorNorm<T>(ring: OrderedRing<T>, A: ReadonlyMatrix<T>, kind: NormKind): T {
  requireKind(kind, [1, "inf"]);
  return (kind === 1 ? transposed(A) : A)
    .map((line) => line.reduce((sum, entry) => ring.add(sum, ring.abs(entry)), ring.zero))
    .reduce((greatest, sum) => (ring.compare(sum, greatest) > 0 ? sum : greatest), ring.zero);
}
