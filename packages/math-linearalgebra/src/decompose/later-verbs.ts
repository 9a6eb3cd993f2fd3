// The verbs of a small decomposition. Most callers want only the factors, so all that the verbs need is made when one
// is first called, by the careful decomposition of a copy.
import { isList } from "../check.ts";
import { smallDeterminant, smallSolveVector } from "../dense/small.ts";
import { rowsOf, type Small } from "../small/lists.ts";
import type { AnyVector } from "../types.ts";
import type { Decomposition } from "./verbs.ts";

/** Up to this order, solving from scratch is faster than a trip to the kernel with the factors. */
const SOLVED_AFRESH = 6;

type Name = keyof Decomposition;
type Verb = (...given: unknown[]) => unknown;

/** Its fields are private so that freezing a result deeply leaves them alone. */
class Later {
  readonly #small: Small;
  readonly #decompose: (A: number[][]) => object;
  #matrix?: number[][];
  #verbs?: Record<Name, Verb>;

  constructor(small: Small, decompose: (A: number[][]) => object) {
    this.#small = small;
    this.#decompose = decompose;
  }

  careful(): Record<Name, Verb> {
    this.#verbs ??= this.#decompose(rowsOf(this.#small)) as Record<Name, Verb>;
    return this.#verbs;
  }

  solve(given: unknown[]): unknown {
    const { rows, columns } = this.#small;
    const b = given[0];
    if (given.length === 1 && rows === columns && rows <= SOLVED_AFRESH && isList(b) && b.length === rows) {
      this.#matrix ??= rowsOf(this.#small);
      const x = smallSolveVector(this.#matrix, b as AnyVector);
      if (x) return x;
    }
    return this.careful().solve(...given);
  }

  det(given: unknown[]): unknown {
    const { rows, columns } = this.#small;
    this.#matrix ??= rowsOf(this.#small);
    const value = given.length === 0 && rows === columns ? smallDeterminant(this.#matrix) : undefined;
    return value ?? this.careful().det(...given);
  }
}

const LATER: unique symbol = /* @__PURE__ */ Symbol("later");
type Solve = Verb & { [LATER]?: Later };

/**
 * Hidden properties cost more than the arithmetic of order 2, and shared getters least. They find their state through
 * `solve`, which unlike a private field works behind a proxy too.
 */
function getterOf(name: Name): PropertyDescriptor {
  return {
    get(this: { solve: Solve }) {
      const later = this.solve[LATER];
      return name === "det" ? (...given: unknown[]) => later?.det(given) : later?.careful()[name];
    },
  };
}

const INVERSE = /* @__PURE__ */ getterOf("inverse");
const DET = /* @__PURE__ */ getterOf("det");
const RANK = /* @__PURE__ */ getterOf("rank");
const RCOND = /* @__PURE__ */ getterOf("rcond");

/** Like `withVerbs`. `decompose` must not take the way for small matrices again. */
export function withLaterVerbs<Result>(factors: object, A: Small, decompose: (A: number[][]) => object): Result {
  const later = new Later(A, decompose);
  const solve: Solve = (...given) => later.solve(given);
  solve[LATER] = later;
  Object.defineProperty(factors, "solve", { value: solve });
  Object.defineProperty(factors, "inverse", INVERSE);
  Object.defineProperty(factors, "det", DET);
  Object.defineProperty(factors, "rank", RANK);
  Object.defineProperty(factors, "rcond", RCOND);
  return factors as Result;
}
