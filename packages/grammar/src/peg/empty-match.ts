import { leastSymbolSet } from "./fixpoint.ts";
import type { Expression, Grammar } from "./model.ts";

export type EmptyMatchTest = (expression: Expression) => boolean;

/** Makes a test of whether an expression of the grammar may succeed without taking a character. */
export function emptyMatchTest(grammar: Grammar): EmptyMatchTest {
  const nullable = leastSymbolSet(grammar, (rule, found) => mayMatchEmpty(rule.expression, found));
  return (expression) => mayMatchEmpty(expression, nullable);
}

function mayMatchEmpty(expression: Expression, nullable: ReadonlySet<string>): boolean {
  switch (expression.type) {
    case "any":
    case "class":
    case "terminal":
    case "range":
      return false;
    case "nonterminal":
      return nullable.has(expression.name);
    case "sequence":
      return expression.items.every((item) => mayMatchEmpty(item, nullable));
    case "choice":
      return expression.items.some((item) => mayMatchEmpty(item, nullable));
    case "plus":
      return mayMatchEmpty(expression.operand, nullable);
    default:
      return true;
  }
}
