import type { Interpreter } from "../interpreter.ts";
import { binary, checked, fromBoolean, numberOf, type Operand, textOf, truthOf, unary } from "./operators.ts";
import { type Expression, parseExpression } from "./parse.ts";

/** Tcl's `expr`. */
export function calculate(tcl: Interpreter, text: string): string {
  const operand = operandOf(tcl, text);
  const value = numberOf(operand, tcl.budget);
  return textOf(value === undefined ? operand : checked(value, tcl.budget));
}

/** The condition of `if`, `for` or `while`. */
export function holds(tcl: Interpreter, text: string): boolean {
  return truthOf(operandOf(tcl, text), tcl.budget);
}

function operandOf(tcl: Interpreter, text: string): Operand {
  tcl.budget.spend(text.length / 8);
  const expression = tcl.expressions.get(text, () => parseExpression(text, tcl.budget));
  return evaluate(expression, tcl, text);
}

function evaluate(node: Expression, tcl: Interpreter, text: string): Operand {
  if (node.type === "integer") return node.value;
  const { budget } = tcl;
  if (node.type === "word") {
    const value = tcl.substitute(node.parts, text);
    budget.spend(value.length / 4);
    return value;
  }
  budget.step();
  if (node.type === "unary") return unary(node.operator, evaluate(node.operand, tcl, text), budget);
  if (node.type === "choice")
    return evaluate(truthOf(evaluate(node.condition, tcl, text), budget) ? node.yes : node.no, tcl, text);
  if (node.type === "call") {
    const args = node.args.map((arg) => textOf(evaluate(arg, tcl, text)));
    return tcl.invoke(`tcl::mathfunc::${node.name}`, args);
  }
  const { operator } = node;
  const left = evaluate(node.left, tcl, text);
  if (operator !== "&&" && operator !== "||") return binary(operator, left, evaluate(node.right, tcl, text), tcl);
  const truth = truthOf(left, budget);
  return fromBoolean(truth === (operator === "||") ? truth : truthOf(evaluate(node.right, tcl, text), budget));
}
