import { leastSymbolSet } from "./fixpoint.ts";
import { type Expression, type Grammar, type Mode, operandsOf } from "./model.ts";

/**
 * The mode in which each rule acts in a generated parser. As in tcllib's, a `value` rule that is made
 * only of predicates and of symbols without a node leaves no node either.
 * @example
 * import { effectiveModes } from "tcllib-ts/grammar";
 * import { PluginManager } from "tcllib-ts/page";
 * const manager = new PluginManager().reportVia(() => {});
 * await manager.reader("peg");
 * const { value: grammar } = await manager.read("PEG g (End) End <- !. ; END;");
 * console.log(effectiveModes(grammar).get("End")); // => discard
 */
export function effectiveModes(grammar: Grammar): Map<string, Mode> {
  const silent = leastSymbolSet(
    grammar,
    ({ mode, expression }, found) => mode === "discard" || (mode === "value" && isSilent(expression, found)),
  );
  return new Map(grammar.rules.map(({ name, mode }) => [name, silent.has(name) ? "discard" : mode]));
}

function isSilent(expression: Expression, silent: ReadonlySet<string>): boolean {
  if (expression.type === "nonterminal") return silent.has(expression.name);
  if (expression.type === "and" || expression.type === "not") return true;
  const operands = operandsOf(expression);
  return operands.length > 0 && operands.every((operand) => isSilent(operand, silent));
}
