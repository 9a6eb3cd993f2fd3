import type { FourierOptions } from "@tcllib-ts/math-ball";
import type { Matrix, ReadonlyMatrix, Scalar } from "@tcllib-ts/math-exact";
import {
  build,
  evaluateFormula,
  lowestTerms,
  mapEntries,
  readFormula,
  readOptions,
} from "@tcllib-ts/math-exact/generic";
import { differentiation } from "../../calculus/derivative.ts";
import { substitution } from "../../calculus/substitute.ts";
import type { Expression } from "../../expressions/expression.ts";
import { meaningOf } from "../../expressions/reader.ts";
import { halfTurns } from "../../functions/radicals.ts";
import { unknown } from "../../functions/univariate.ts";
import type { Fraction } from "../../normal-form/atoms.ts";
import { HALF } from "../../normal-form/exponents.ts";
import * as fractions from "../../normal-form/fractions.ts";
import { exponential, logarithm, matrixFunction, matrixPower } from "../functions.ts";
import { ReplacingOperations } from "./operations.ts";

/** Functions of a square matrix in closed form, and the Fourier matrix. A real matrix gets sines and cosines for its complex eigenvalues. */
export class FunctionOperations extends ReplacingOperations {
  /**
   * The matrix exponential exp(A), or exp(A·t), whose columns solve x′ = A·x.
   *
   * @example
   * import { Expressions, matrices } from "tcllib-ts/math-symbolic";
   * console.log(matrices(Expressions).expm([["a", 1], [0, "a"]], "t")); // => [ [ exp(a*t), t*exp(a*t) ], [ 0, exp(a*t) ] ]
   */
  expm(A: ReadonlyMatrix<Scalar>, t?: Scalar): Matrix<Expression> {
    const factor = this.ring.from(t ?? 1);
    return this.#wrapped(exponential(mapEntries(this.readSquare(A, "expm"), (entry) => fractions.mul(entry, factor))));
  }

  /**
   * The matrix logarithm, with the principal logarithm of each eigenvalue. A singular matrix has none: a `NoSolutionError`.
   *
   * @example
   * import { Expressions, matrices } from "tcllib-ts/math-symbolic";
   * console.log(matrices(Expressions).logm([[0, -1], [1, 0]])); // => [ [ 0, -pi/2 ], [ pi/2, 0 ] ]
   */
  logm(A: ReadonlyMatrix<Scalar>): Matrix<Expression> {
    return this.#wrapped(logarithm(this.readSquare(A, "logm")));
  }

  /**
   * The principal square root of a matrix. A defective eigenvalue 0 leaves none: a `NoSolutionError`.
   *
   * @example
   * import { Expressions, matrices } from "tcllib-ts/math-symbolic";
   * console.log(matrices(Expressions).sqrtm([[5, 4], [4, 5]])); // => [ [ 2, 1 ], [ 1, 2 ] ]
   */
  sqrtm(A: ReadonlyMatrix<Scalar>): Matrix<Expression> {
    return this.#wrapped(matrixPower(this.readSquare(A, "sqrtm"), fractions.rational(HALF)));
  }

  /**
   * A power of a square matrix, with any exponent. For a singular matrix, a symbol there must be declared positive.
   *
   * @example
   * import { Expressions, matrices } from "tcllib-ts/math-symbolic";
   * console.log(matrices(Expressions).pow([[2, 1], [0, 3]], "n")); // => [ [ 2^n, 3^n - 2^n ], [ 0, 3^n ] ]
   */
  pow(A: ReadonlyMatrix<Scalar>, exponent: Scalar): Matrix<Expression> {
    const [a, p] = [this.readSquare(A, "pow"), this.ring.from(exponent)];
    const q = fractions.toRational(p);
    return q?.denominator === 1n ? this.standard.pow(a, q.numerator) : this.#wrapped(matrixPower(a, p));
  }

  /**
   * Any function of a square matrix, given as a formula in a variable, which is `x` by default. For a function of each
   * entry, use `map`.
   *
   * @example
   * import { Expressions, matrices } from "tcllib-ts/math-symbolic";
   * console.log(matrices(Expressions).matrixFunction([["a", 1], [0, "a"]], "sin(x)")); // => [ [ sin(a), cos(a) ], [ 0, sin(a) ] ]
   */
  matrixFunction(A: ReadonlyMatrix<Scalar>, formula: Scalar, variable?: string): Matrix<Expression> {
    const x = unknown();
    // The variable stands for eigenvalues, so nothing may be simplified as if it were real.
    const own = this.ring.symbol(variable ?? "x").name;
    const meaning = meaningOf((name) => (name === own ? x : this.ring.symbol(name)));
    const derivatives = [readFormula(String(formula), (parsed) => evaluateFormula(parsed, meaning))];
    const differentiate = differentiation(x);
    const result = matrixFunction(this.readSquare(A, "matrixFunction"), (point, count) => {
      for (let k = derivatives.length; k < count; k++) {
        derivatives.push(fractions.scale(differentiate(derivatives[k - 1]), lowestTerms(1n, BigInt(k))));
      }
      return derivatives.slice(0, count).map(substitution(new Map([[x, point]])));
    });
    return this.#wrapped(result);
  }

  /** The exact matrix of the discrete Fourier transform. If it is not square, its order is the smaller size. */
  dft(rows: number, columns: number = rows, options?: FourierOptions): Matrix<Expression> {
    const { inverse, unitary } = readOptions("dft", options, ["inverse", "unitary"]);
    const n = Math.min(...this.readSize(rows, columns));
    const entry = (j: number, k: number) =>
      this.ring.div(
        this.ring.wrap(halfTurns(lowestTerms(BigInt((inverse ? 2 : -2) * j * k), BigInt(n)))),
        unitary ? this.ring.pow(n, "1/2") : inverse ? n : 1,
      );
    return build(rows, columns, entry);
  }

  #wrapped(A: Matrix<Fraction>): Matrix<Expression> {
    return mapEntries(A, (entry) => this.ring.wrap(entry));
  }
}
