import { leastSymbolSet } from "./fixpoint.ts";
import { choice, type Expression, type Grammar, sequence, symbolsIn } from "./model.ts";

/**
 * The grammar without the rules that its start expression never leads to.
 * @example
 * import { removeUnreachable } from "tcllib-ts/grammar";
 * import { PluginManager } from "tcllib-ts/page";
 * const manager = new PluginManager().reportVia(() => {});
 * await manager.reader("peg");
 * const { value: grammar } = await manager.read("PEG g (A) A <- 'a' ; B <- 'b' ; END;");
 * console.log(removeUnreachable(grammar).rules.map(({ name }) => name)); // => [ 'A' ]
 */
export function removeUnreachable(grammar: Grammar): Grammar {
  const bodies = new Map(grammar.rules.map((rule) => [rule.name, rule.expression]));
  const reached = new Set(symbolsIn(grammar.start));
  for (const name of reached) {
    const body = bodies.get(name);
    if (body) for (const used of symbolsIn(body)) reached.add(used);
  }
  return { ...grammar, rules: grammar.rules.filter((rule) => reached.has(rule.name)) };
}

/**
 * The grammar without the rules that match no finite text, and without the alternatives that need them.
 * Returns `undefined` if that leaves nothing of the start expression.
 * @example
 * import { removeUnrealizable } from "tcllib-ts/grammar";
 * import { PluginManager } from "tcllib-ts/page";
 * const manager = new PluginManager().reportVia(() => {});
 * await manager.reader("peg");
 * const { value: grammar } = await manager.read("PEG g (A) A <- B / 'a' ; B <- 'b' B ; END;");
 * console.log(removeUnrealizable(grammar).rules.map(({ name }) => name)); // => [ 'A' ]
 */
export function removeUnrealizable(grammar: Grammar): Grammar | undefined {
  const realizable = leastSymbolSet(grammar, (rule, found) => realizablePart(rule.expression, found) !== undefined);
  const start = realizablePart(grammar.start, realizable);
  const rules = grammar.rules.flatMap((rule) => {
    const expression = realizablePart(rule.expression, realizable);
    return expression ? [{ ...rule, expression }] : [];
  });
  return start && { ...grammar, start, rules };
}

function realizablePart(expression: Expression, realizable: ReadonlySet<string>): Expression | undefined {
  if (expression.type === "nonterminal") return realizable.has(expression.name) ? expression : undefined;
  if ("items" in expression) {
    const items = expression.items.flatMap((item) => realizablePart(item, realizable) ?? []);
    if (expression.type === "choice") return items.length > 0 ? choice(items, expression.position) : undefined;
    return items.length === expression.items.length ? sequence(items, expression.position) : undefined;
  }
  if (!("operand" in expression)) return expression;
  const operand = realizablePart(expression.operand, realizable);
  if (operand) return { ...expression, operand };
  // The other operators succeed when their operand fails.
  return expression.type === "plus" || expression.type === "and" ? undefined : sequence([], expression.position);
}
