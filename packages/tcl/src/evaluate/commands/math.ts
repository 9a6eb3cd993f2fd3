import { fail } from "../completion.ts";
import { calculate } from "../expression/evaluate.ts";
import { mathFunctions } from "../expression/functions.ts";
import { binary, checked, type Operand, textOf, truthOf, unary } from "../expression/operators.ts";
import type { Interpreter } from "../interpreter.ts";
import type { Table } from "../table.ts";
import { numberIn } from "../values.ts";
import { concat } from "./lists.ts";

/** In steps. */
const FUNCTION_COST = 4;

export function mathCommands(): Table {
  const table: Table = {
    "expr arg ?arg ...?": (tcl, args) => calculate(tcl, args.length === 1 ? args[0] : concat(tcl, args)),
    "tcl::mathfunc::bool x": ({ budget }, [x]) => truthOf(x, budget),
    ...operatorCommands(),
  };
  for (const [usage, run] of Object.entries(mathFunctions())) {
    table[`tcl::mathfunc::${usage}`] = ({ budget }, args) => {
      budget.step(FUNCTION_COST);
      const values = args.map((arg) =>
        checked(numberIn(arg, budget) ?? fail(`expected number but got "${arg}"`), budget),
      );
      return textOf(checked(run(values), budget));
    };
  }
  return table;
}

function fold(tcl: Interpreter, operator: string, operands: readonly Operand[]): string {
  tcl.budget.step(operands.length);
  return textOf(operands.reduce((left, right) => binary(operator, left, right, tcl)));
}

function operatorCommands(): Table {
  const table: Table = {
    "tcl::mathop::- value ?value ...?": (tcl, args) =>
      args.length === 1 ? textOf(unary("-", args[0], tcl.budget)) : fold(tcl, "-", args),
    "tcl::mathop::/ value ?value ...?": (tcl, args) => fold(tcl, "/", args.length === 1 ? [1, ...args] : args),
    "tcl::mathop::** ?value ...?": (tcl, args) =>
      args.reduceRight((exponent, base) => fold(tcl, "**", [base, exponent]), "1"),
  };
  for (const [operator, neutral] of Object.entries({ "+": 0n, "*": 1n, "&": -1n, "|": 0n, "^": 0n }))
    table[`tcl::mathop::${operator} ?value ...?`] = (tcl, args) => fold(tcl, operator, [neutral, ...args]);
  for (const operator of ["%", "<<", ">>", "!=", "ne", "in", "ni"])
    table[`tcl::mathop::${operator} value value`] = (tcl, args) => fold(tcl, operator, args);
  for (const operator of ["==", "eq", "<", "<=", ">", ">="])
    table[`tcl::mathop::${operator} ?value ...?`] = (tcl, args) =>
      args.every((arg, at) => at === 0 || fold(tcl, operator, [args[at - 1], arg]) === "1");
  for (const operator of ["!", "~"])
    table[`tcl::mathop::${operator} value`] = (tcl, [value]) => textOf(unary(operator, value, tcl.budget));
  return table;
}
