import { ShapeError } from "@tcllib-ts/math-core";
import type { Scalar } from "../../rings/ring.ts";
import { dot, innerProduct } from "../../rings/vectors.ts";
import { build, type Matrix } from "../shape.ts";
import { Operations } from "./operations.ts";

/** Products of vectors, which are flat lists. */
export class VectorOperations<T, In = Scalar> extends Operations<T, In> {
  /**
   * The dot product, or inner product, of two vectors. Over a complex ring, u is conjugated.
   * @example
   * import { matrices, QQ } from "tcllib-ts/math-exact";
   * console.log(matrices(QQ).dot([1, 2, 3], [4, 5, 6])); // => 32
   */
  dot(u: readonly (T | In)[], v: readonly (T | In)[]): T {
    return innerProduct<T>(this.ring, ...this.readPair(u, v, "dot"));
  }

  /**
   * The cross product u × v of two vectors of three entries.
   * @example
   * import { matrices, QQ } from "tcllib-ts/math-exact";
   * console.log(matrices(QQ).cross([1, 0, 0], [0, 1, 0])); // => [ 0, 0, 1 ]
   */
  cross(u: readonly (T | In)[], v: readonly (T | In)[]): T[] {
    const { ring } = this;
    const [x, y] = this.readPair(u, v, "cross");
    if (x.length !== 3) throw new ShapeError(`cross needs vectors of 3 entries, not ${x.length}`);
    const minor = (i: number, j: number) => dot<T>(ring, [x[i], ring.neg(x[j])], [y[j], y[i]]);
    return [minor(1, 2), minor(2, 0), minor(0, 1)];
  }

  /**
   * The outer product: the matrix of the u[i]·v[j], without conjugation.
   * @example
   * import { matrices, QQ } from "tcllib-ts/math-exact";
   * console.log(matrices(QQ).outer([1, 2], [3, 4, 5])); // => [ [ 3, 4, 5 ], [ 6, 8, 10 ] ]
   */
  outer(u: readonly (T | In)[], v: readonly (T | In)[]): Matrix<T> {
    const [x, y] = [this.readVector(u, "u"), this.readVector(v, "v")];
    return build(x.length, y.length, (i, j) => this.ring.mul(x[i], y[j]));
  }
}
