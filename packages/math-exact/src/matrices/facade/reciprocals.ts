import { DivisionError } from "@tcllib-ts/math-core";
import { countArgument } from "../../arguments.ts";
import type { Scalar } from "../../rings/ring.ts";
import { build, type Matrix } from "../shape.ts";
import { ExactOperations } from "./operations.ts";

/** The classical matrices of reciprocals. Modulo a composite they exist where each denominator is a unit. */
export class ReciprocalOperations<T> extends ExactOperations<T> {
  /**
   * Hilbert's matrix, whose entries are 1/(i + j + 1).
   * @example
   * import { matrices, QQ } from "tcllib-ts/math-exact";
   * console.log(matrices(QQ).hilbert(2)); // => [ [ 1, 1/2 ], [ 1/2, 1/3 ] ]
   */
  hilbert(rows: number, columns: number = rows): Matrix<T> {
    const counting = (length: number, what: string, start: number) =>
      Array.from({ length: countArgument(length, what) }, (_, i) => start + i);
    return this.cauchy(counting(rows, "the number of rows", 1), counting(columns, "the number of columns", 0));
  }

  /**
   * Cauchy's matrix, whose entries are 1/(xᵢ + yⱼ). Without y, y is x.
   * @example
   * import { matrices, QQ } from "tcllib-ts/math-exact";
   * console.log(matrices(QQ).cauchy([1, 2], [1, 3])); // => [ [ 1/2, 1/4 ], [ 1/3, 1/5 ] ]
   */
  cauchy(x: readonly (T | Scalar)[], y?: readonly (T | Scalar)[]): Matrix<T> {
    const [u, v] = [this.readVector(x, "x"), this.readVector(y ?? x, "y")];
    return build(u.length, v.length, (i, j) => {
      const sum = this.ring.add(u[i], v[j]);
      const entry = this.ring.tryDiv(this.ring.one, sum);
      if (entry !== undefined) return entry;
      throw new DivisionError(
        `entry [${i}][${j}] would be 1/${this.ring.toString(sum)}, which is not in ${this.ring.name}`,
      );
    });
  }
}
