import { type ClassName, characterClasses } from "./classes.ts";
import { choice, type Expression, type Grammar, sequence } from "./model.ts";

/** A choice among the ranges of a class, less the members of a class that is tried first. */
function spellOut(name: ClassName, first?: ClassName): Expression {
  const member = new RegExp(`${first ? `(?![${characterClasses[first]}])` : ""}[${characterClasses[name]}]`, "u");
  const isMember = (code: number): boolean => code <= 0xffff && member.test(String.fromCharCode(code));
  const items: Expression[] = first ? [{ type: "class", name: first }] : [];
  for (let code = 0; code <= 0xffff; code++) {
    if (!isMember(code)) continue;
    const from = String.fromCharCode(code);
    while (isMember(code + 1)) code++;
    const to = String.fromCharCode(code);
    items.push(from === to ? { type: "terminal", value: from } : { type: "range", from, to });
  }
  return choice(items);
}

/**
 * Replaces each named class that is not among `kept` by a choice of ranges, for engines that lack it.
 * The ranges end at U+FFFF, as the characters of Tcl 8 do.
 * @example
 * import { expandClasses } from "tcllib-ts/grammar";
 * const { start } = expandClasses({ name: "g", start: { type: "class", name: "ddigit" }, rules: [] });
 * console.log(start); // => { type: 'range', from: '0', to: '9' }
 */
export function expandClasses(grammar: Grammar, kept: readonly ClassName[] = []): Grammar {
  const spelled = new Map<ClassName, Expression>();
  const expand = (expression: Expression): Expression => {
    if (expression.type === "choice") return choice(expression.items.map(expand), expression.position);
    if (expression.type === "sequence") return sequence(expression.items.map(expand), expression.position);
    if ("operand" in expression) return { ...expression, operand: expand(expression.operand) };
    if (expression.type !== "class" || kept.includes(expression.name)) return expression;
    const { name } = expression;
    const holdsAlnum = name === "wordchar" || name === "graph" || name === "print";
    const ranges = spelled.get(name) ?? spellOut(name, holdsAlnum && kept.includes("alnum") ? "alnum" : undefined);
    spelled.set(name, ranges);
    return ranges;
  };
  const rules = grammar.rules.map((rule) => ({ ...rule, expression: expand(rule.expression) }));
  return { ...grammar, start: expand(grammar.start), rules };
}
