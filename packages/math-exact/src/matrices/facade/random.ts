import { countArgument, describe, requireKind } from "../../arguments.ts";
import { type RandomOptions, randomNonzero, randomPermutation, randomSettings } from "../../random.ts";
import type { Scalar } from "../../rings/ring.ts";
import { subtractMultiple } from "../../rings/vectors.ts";
import { randomLower } from "../algorithms/random.ts";
import { build, columnCount, type Matrix, type ReadonlyMatrix, selected, transposed } from "../shape.ts";
import { ExactOperations } from "./operations.ts";

/** How a random matrix is drawn. */
export interface RandomMatrixOptions extends RandomOptions {
  /** The chance, from 0 to 1, that an entry is nonzero. Without it, every entry is the ring's `random`. */
  readonly density?: number;
}

export function readDensity(density: number): number {
  if (typeof density === "number" && density >= 0 && density <= 1) return density;
  throw new RangeError(`the density must be from 0 to 1, not ${describe(density)}`);
}

/** Random matrices over an exact ring. */
export class RandomOperations<T> extends ExactOperations<T> {
  /**
   * A matrix of random entries.
   * @example
   * import { matrices, ZZ } from "tcllib-ts/math-exact";
   * console.log(matrices(ZZ).random(2, 2, { seed: 1, bits: 3 })); // => [ [ 2n, 4n ], [ 0n, 1n ] ]
   */
  random(rows: number, columns: number = rows, options: RandomMatrixOptions = {}): Matrix<T> {
    const settings = randomSettings(options);
    const size = this.readSize(rows, columns);
    if (options.density === undefined) return build(...size, () => this.ring.random(settings));
    const density = readDensity(options.density);
    return build(...size, () => (settings.source() < density ? randomNonzero(this.ring, settings) : this.ring.zero));
  }

  /**
   * A random triangular matrix. Its diagonal is nonzero, or all ones with `unitDiagonal`.
   * @example
   * import { matrices, ZZ } from "tcllib-ts/math-exact";
   * console.log(matrices(ZZ).randomTriangular(2, "upper", { seed: 1 })); // => [ [ 14n, 15n ], [ 0n, -12n ] ]
   */
  randomTriangular(
    n: number,
    triangle: "lower" | "upper",
    options: RandomOptions & { readonly unitDiagonal?: boolean } = {},
  ): Matrix<T> {
    requireKind(triangle, ["lower", "upper"]);
    const L = randomLower(this.ring, ...this.readSize(n, n), options.unitDiagonal ?? false, randomSettings(options));
    return triangle === "lower" ? L : transposed(L);
  }

  /**
   * A copy with its rows and its columns in a random order.
   * @example
   * import { matrices, ZZ } from "tcllib-ts/math-exact";
   * console.log(matrices(ZZ).shuffle([[1, 2], [3, 4]], { seed: 2 })); // => [ [ 2n, 1n ], [ 4n, 3n ] ]
   */
  shuffle(A: ReadonlyMatrix<T | Scalar>, options?: RandomOptions): Matrix<T> {
    const a = this.read(A);
    const { source } = randomSettings(options);
    return selected(a, randomPermutation(a.length, source), randomPermutation(columnCount(a), source));
  }

  /**
   * A copy after `count` random additions and subtractions of rows and columns. Rank and determinant stay.
   * @example
   * import { matrices, ZZ } from "tcllib-ts/math-exact";
   * const M = matrices(ZZ);
   * console.log(M.det(M.randomOperations(M.identity(4), 50, { seed: 1 }))); // => 1n
   */
  randomOperations(A: ReadonlyMatrix<T | Scalar>, count: number, options?: RandomOptions): Matrix<T> {
    const { ring } = this;
    const a = this.read(A);
    const { source } = randomSettings(options);
    for (let step = countArgument(count, "the count"); step > 0; step--) {
      const onRows = source() < 0.5;
      const length = onRows ? a.length : columnCount(a);
      if (length < 2) continue;
      const target = Math.floor(source() * length);
      const other = (target + 1 + Math.floor(source() * (length - 1))) % length;
      const sign = ring.from(source() < 0.5 ? 1 : -1);
      if (onRows) subtractMultiple(ring, a[target], sign, a[other]);
      else for (const row of a) row[target] = ring.sub(row[target], ring.mul(sign, row[other]));
    }
    return a;
  }
}
