import type { Algorithms, MatricesWithEigenvalues } from "@tcllib-ts/math-exact";
import { exactMatrices, methodNames } from "@tcllib-ts/math-exact/generic";
import { type Declarations, withDeclarations } from "./expressions/declarations.ts";
import type { Expression } from "./expressions/expression.ts";
import { ExpressionFunctions } from "./expressions/functions.ts";
import { expressionAlgorithms } from "./matrices/algorithms.ts";
import { CalculusOperations } from "./matrices/facade/calculus.ts";
import { FunctionOperations } from "./matrices/facade/functions.ts";
import { PolynomialOperations } from "./matrices/facade/polynomials.ts";
import { ReportingOperations } from "./matrices/facade/reporting.ts";
import { onBudget } from "./normal-form/budget.ts";

type Replaced = "ring" | "pow" | keyof PolynomialOperations | keyof ReportingOperations;

/** The type of `matrices(Expressions)`: all that a field offers, eigenvalues, matrix functions and derivatives. */
export interface ExpressionMatrices
  extends Omit<MatricesWithEigenvalues<Expression>, Replaced>,
    CalculusOperations,
    FunctionOperations,
    PolynomialOperations,
    ReportingOperations {
  /** The field of the entries. */
  readonly ring: ExpressionField;
}

/** The type of `Expressions`, and of the fields that its `declare` makes. */
export class ExpressionField extends ExpressionFunctions {
  /**
   * A field in which some symbols are positive or complex. This one stays as it is.
   *
   * @example
   * import { Expressions } from "tcllib-ts/math-symbolic";
   * const Lengths = Expressions.declare({ positive: ["r"] });
   * console.log(Expressions.sqrt("r^2"), Lengths.sqrt("r^2")); // => abs(r) r
   */
  declare(declarations: Declarations): ExpressionField {
    return new ExpressionField(withDeclarations(this.domains, declarations));
  }

  /** What `matrices(Expressions)` returns. */
  createMatrices(): ExpressionMatrices {
    const facade = exactMatrices<Record<string, (...operands: unknown[]) => unknown>>(this);
    for (const name of methodNames(facade)) {
      const method = facade[name];
      // What a caller's own function does is not ours to limit.
      facade[name] = (...operands) =>
        operands.some((operand) => typeof operand === "function")
          ? method(...operands)
          : onBudget(() => method(...operands));
    }
    return facade as unknown as ExpressionMatrices;
  }

  /** @internal */
  matrixAlgorithms(defaults: Algorithms<Expression>): Partial<Algorithms<Expression>> {
    return expressionAlgorithms(this, defaults);
  }

  /** @internal */
  matrixOperations(standard: MatricesWithEigenvalues<Expression>): object[] {
    return [
      new CalculusOperations(this),
      new FunctionOperations(this, standard),
      new PolynomialOperations(this, standard),
      new ReportingOperations(this, standard),
    ];
  }
}

/**
 * The field of formulas in symbols, with π, roots, exp, log, sine and cosine. Symbols are real and generic: an
 * expression counts as nonzero if it is so for almost all of their values. What cannot be proven is an `UndecidedError`.
 *
 * @example
 * import { Expressions, matrices } from "tcllib-ts/math-symbolic";
 * const M = matrices(Expressions);
 * console.log(M.eigenvalues([["a", "b"], ["b", "a"]]).map(({ value }) => value)); // => [ a - b, a + b ]
 * console.log(M.expm([[0, "t"], ["-t", 0]])); // => [ [ cos(t), sin(t) ], [ -sin(t), cos(t) ] ]
 */
export const Expressions: ExpressionField = /* @__PURE__ */ new ExpressionField(/* @__PURE__ */ new Map());
