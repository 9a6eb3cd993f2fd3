import type { MatricesWithEigenvalues } from "@tcllib-ts/math-exact";
import { ExactOperations } from "@tcllib-ts/math-exact/generic";
import type { ExpressionArithmetic } from "../../expressions/arithmetic.ts";
import type { Expression } from "../../expressions/expression.ts";

/** The base of the groups that replace some of a field's operations, and pass the plain cases on to them. */
export abstract class ReplacingOperations extends ExactOperations<Expression, ExpressionArithmetic> {
  /** @internal */
  protected readonly standard: MatricesWithEigenvalues<Expression>;

  /** @internal */
  constructor(field: ExpressionArithmetic, standard: MatricesWithEigenvalues<Expression>) {
    super(field);
    this.standard = standard;
  }
}
