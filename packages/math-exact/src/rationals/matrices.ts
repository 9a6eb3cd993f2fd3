import { DivisionError, NoSolutionError } from "@tcllib-ts/math-core";
import { abbreviate, describe } from "../arguments.ts";
import { isqrt } from "../integers/arithmetic.ts";
import { reconstructFraction } from "../integers/gcd.ts";
import { Operations } from "../matrices/facade/operations.ts";
import {
  isVector,
  type Like,
  type Matrix,
  type MatrixOrVector,
  mapEntries,
  readOperand,
  shapedLike,
} from "../matrices/shape.ts";
import { Zmod } from "../modular/modular.ts";
import type { Scalar } from "../rings/ring.ts";
import { exactValue, nearestDouble } from "./conversion.ts";
import { Rational } from "./rational.ts";

/** What only matrices of rational numbers have. */
export class RationalOperations extends Operations<Rational> {
  /**
   * The exact values of a matrix or vector of doubles.
   * @example
   * import { matrices, QQ } from "tcllib-ts/math-exact";
   * console.log(matrices(QQ).fromDoubles([0.375, 0.1])); // => [ 3/8, 3602879701896397/36028797018963968 ]
   */
  fromDoubles<Operand>(A: Operand & MatrixOrVector<number>): Like<Operand, Rational> {
    return readOperand(A, exactValue);
  }

  /**
   * The nearest double to each entry.
   * @example
   * import { matrices, QQ } from "tcllib-ts/math-exact";
   * console.log(matrices(QQ).toDoubles([["1/3", 2]])); // => [ [ 0.3333333333333333, 2 ] ]
   */
  toDoubles<Operand>(A: Operand & MatrixOrVector<Scalar>): Like<Operand, number> {
    return this.eachEntry(A, nearestDouble);
  }

  /**
   * The entries modulo n. Throws a `DivisionError` if a denominator shares a factor with n.
   * @example
   * import { matrices, QQ } from "tcllib-ts/math-exact";
   * console.log(matrices(QQ).mod(["1/2", "-2/3"], 101)); // => [ 51n, 33n ]
   */
  mod<Operand>(A: Operand & MatrixOrVector<Scalar>, n: number | bigint | string): Like<Operand, bigint> {
    const residues = Zmod(n);
    return shapedLike(
      A,
      mapEntries(this.readRows(A), (entry, i, j) => {
        const residue = residues.tryDiv(entry.numerator, entry.denominator);
        if (residue !== undefined) return residue;
        throw new DivisionError(
          `${placeIn(A, i, j)}: the denominator of ${abbreviate(`${entry}`)} has no inverse modulo ${describe(n)}`,
        );
      }),
    );
  }

  /**
   * Rational reconstruction, the way back from `mod`: for each residue, the one fraction whose numerator and
   * denominator are below √(n/2). Throws a `NoSolutionError` if an entry has none.
   * @example
   * import { matrices, QQ } from "tcllib-ts/math-exact";
   * console.log(matrices(QQ).reconstruct([51, 33], 101)); // => [ 1/2, -2/3 ]
   */
  reconstruct<Operand>(A: Operand & MatrixOrVector<Scalar>, n: number | bigint | string): Like<Operand, Rational> {
    const { from, characteristic: modulus } = Zmod(n);
    const residues = readOperand(A, from);
    const bound = isqrt((modulus - 1n) / 2n);
    return shapedLike(
      A,
      mapEntries((isVector(A) ? [residues] : residues) as Matrix<bigint>, (residue, i, j) => {
        const fraction = reconstructFraction(residue, modulus, bound, bound || 1n);
        if (fraction) return new Rational(...fraction);
        throw new NoSolutionError(
          `${placeIn(A, i, j)}: no fraction with terms up to ${describe(bound)} is ${describe(residue)} modulo ${describe(modulus)}`,
        );
      }),
    );
  }
}

function placeIn(A: MatrixOrVector<Scalar>, i: number, j: number): string {
  return isVector(A) ? `A[${j}]` : `A[${i}][${j}]`;
}
