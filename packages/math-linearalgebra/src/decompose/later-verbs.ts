// The verbs of a small decomposition. Most callers want only the factors, so all that the verbs need is made when one
// is first called, by the careful decomposition of a copy.
import { isList } from "../check.ts";
import { smallSolveVector } from "../dense/small.ts";
import { rowsOf, type Small } from "../small/lists.ts";
import type { AnyVector } from "../types.ts";
import { type Decomposition, hideVerbs } from "./verbs.ts";

/** Up to this order, solving from scratch is faster than a trip to the kernel with the factors. */
const SOLVED_AFRESH = 6;

class Later {
  declare matrix?: number[][];
  declare careful?: Decomposition<unknown>;

  constructor(
    readonly small: Small,
    readonly decompose: (A: number[][]) => object,
  ) {}

  call(verb: keyof Decomposition, given: unknown[]): unknown {
    const { rows, columns } = this.small;
    const [b] = given;
    this.matrix ??= rowsOf(this.small);
    if (verb === "solve" && given.length === 1 && rows === columns && rows <= SOLVED_AFRESH) {
      const x = isList(b) && b.length === rows && smallSolveVector(this.matrix, b as AnyVector);
      if (x) return x;
    }
    this.careful ??= this.decompose(this.matrix) as Decomposition<unknown>;
    return Reflect.apply(this.careful[verb], undefined, given);
  }
}

/** Like `withVerbs`. `decompose` must not take the way for small matrices again. */
export function withLaterVerbs<Result>(factors: object, A: Small, decompose: (A: number[][]) => object): Result {
  const later = new Later(A, decompose);
  return hideVerbs(factors, {
    solve: (...given: unknown[]) => later.call("solve", given),
    inverse: (...given: unknown[]) => later.call("inverse", given),
    det: (...given: unknown[]) => later.call("det", given),
    rank: (...given: unknown[]) => later.call("rank", given),
    rcond: (...given: unknown[]) => later.call("rcond", given),
  });
}
