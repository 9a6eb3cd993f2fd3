import { type ClassName, characterClasses, choice, type Expression, type Mode, sequence } from "@tcllib-ts/grammar";

/** No real grammar nests deeper, and Tcl could not compile the parser of one that nests much deeper. */
export const MAX_DEPTH = 200;
export const TOO_DEEP = `expressions are nested more than ${MAX_DEPTH} deep`;

/** The operators of `grammar::peg`, which tcllib's grammar trees use too. A named class is its own operator. */
const OPERATORS = {
  epsilon: "epsilon",
  any: "dot",
  terminal: "t",
  range: "..",
  nonterminal: "n",
  sequence: "x",
  choice: "/",
  optional: "?",
  star: "*",
  plus: "+",
  and: "&",
  not: "!",
} as const;

const TYPES = new Map(
  Object.entries(OPERATORS).map(([type, sign]) => [sign as string, type as keyof typeof OPERATORS]),
);

/** The words that follow an operator, under the names that they have as attributes in a tree. */
export const WORD_NAMES = new Map([
  ["t", ["char"]],
  ["..", ["begin", "end"]],
  ["n", ["sym"]],
]);

export function operatorOf(expression: Expression): string {
  return expression.type === "class" ? expression.name : OPERATORS[expression.type];
}

export function wordsOf(expression: Expression): string[] {
  if (expression.type === "range") return [expression.from, expression.to];
  if (expression.type === "terminal") return [expression.value];
  return expression.type === "nonterminal" ? [expression.name] : [];
}

/** The expression for an operator, which takes `words` if it is among {@link WORD_NAMES}, and otherwise `operands`. */
export function applyOperator(
  operator: string,
  words: readonly string[],
  operands: readonly Expression[],
  fail: (cause: string) => never,
): Expression {
  const type = TYPES.get(operator) ?? (Object.hasOwn(characterClasses, operator) ? "class" : undefined);
  if (!type)
    return fail(`unknown operator "${operator.slice(0, 40)}"; write {t X} for a character and {n X} for a symbol`);
  const count = words.length + operands.length;
  if (type === "sequence" || type === "choice") {
    if (count === 0) fail(`"${operator}" needs at least one operand`);
    return (type === "choice" ? choice : sequence)(operands);
  }
  const wanted = WORD_NAMES.get(operator)?.length ?? (["epsilon", "any", "class"].includes(type) ? 0 : 1);
  if (count !== wanted)
    fail(`"${operator}" takes ${["no operand", "one operand", "two operands"][wanted]}, not ${count}`);
  if (words.includes("")) fail(`the operand of "${operator}" is empty`);
  switch (type) {
    case "epsilon":
    case "any":
      return { type };
    case "class":
      return { type, name: operator as ClassName };
    case "terminal":
      return { type, value: words[0] };
    case "nonterminal":
      return { type, name: words[0] };
    case "range":
      if (words.some((word) => [...word].length > 1)) fail("the ends of a range must be single characters");
      return { type, from: words[0], to: words[1] };
    default:
      return { type, operand: operands[0] };
  }
}

/** `void` is what tcllib's `pt` calls `discard`. */
export function modeNamed(name: string, fail: (cause: string) => never): Mode {
  if (name === "value" || name === "match" || name === "leaf" || name === "discard") return name;
  return name === "void" ? "discard" : fail(`unknown mode "${name}"; the modes are value, match, leaf and discard`);
}
