import { ConversionError } from "@tcllib-ts/math-core";
import type { Matrix, PolynomialInput, ReadonlyMatrix, Scalar } from "@tcllib-ts/math-exact";
import { describe, Polynomial } from "@tcllib-ts/math-exact/generic";
import type { Expression } from "../../expressions/expression.ts";
import { coefficientsIn } from "../../functions/univariate.ts";
import { ReplacingOperations } from "./operations.ts";

/** Polynomials of matrices, whose variable must be told apart from the other symbols. */
export class PolynomialOperations extends ReplacingOperations {
  /**
   * The characteristic polynomial det(x·I − A). Its variable is `x`, or `lambda` if x is in the matrix.
   *
   * @example
   * import { Expressions, matrices } from "tcllib-ts/math-symbolic";
   * console.log(matrices(Expressions).charpoly([[0, 1], ["-k", "-c"]], "s")); // => s^2 + c*s + k
   */
  charpoly(A: ReadonlyMatrix<Scalar>, variable?: string): Polynomial<Expression> {
    const a = this.read(A);
    return this.standard.charpoly(a, freshVariable(a, variable));
  }

  /** The monic polynomial of least degree that is zero at A. The variable is chosen as for `charpoly`. */
  minpoly(A: ReadonlyMatrix<Scalar>, variable?: string): Polynomial<Expression> {
    const a = this.read(A);
    return this.standard.minpoly(a, freshVariable(a, variable));
  }

  /** The value of a polynomial at a square matrix. In a formula, the variable is by default its only symbol, or `x`. */
  evaluatePolynomial(f: PolynomialInput<Expression>, A: ReadonlyMatrix<Scalar>, variable?: string): Matrix<Expression> {
    return this.standard.evaluatePolynomial(this.#coefficients(f, variable), A);
  }

  /** The matrix whose characteristic polynomial is f, made monic. The variable is found as for `evaluatePolynomial`. */
  companion(f: PolynomialInput<Expression>, variable?: string): Matrix<Expression> {
    return this.standard.companion(this.#coefficients(f, variable));
  }

  #coefficients(f: PolynomialInput<Expression>, variable: string | undefined): readonly Scalar[] {
    if (Array.isArray(f)) return f;
    if (f instanceof Polynomial) return f.coefficients;
    const formula = this.ring.from(f as Scalar);
    const { symbols } = formula;
    const name = variable ?? (symbols.length === 1 ? symbols[0] : "x");
    if (variable === undefined && symbols.length > 1 && !symbols.includes(name)) {
      throw new RangeError(`name the variable of the polynomial, which may be any of ${symbols.join(", ")}`);
    }
    const coefficients = coefficientsIn(formula, this.ring.symbol(name));
    if (!coefficients) throw new ConversionError(`${describe(String(formula))} is not a polynomial in ${name}`);
    return coefficients.map((c) => this.ring.wrap(c));
  }
}

function freshVariable(A: Matrix<Expression>, wanted: string | undefined): string {
  const taken = new Set(A.flat().flatMap((entry) => entry.symbols));
  if (wanted !== undefined && taken.has(wanted)) throw new RangeError(`${wanted} is already a symbol of the matrix`);
  let name = wanted ?? "x";
  for (let k = 0; taken.has(name); k++) name = `lambda${k || ""}`;
  return name;
}
