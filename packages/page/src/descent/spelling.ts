import { choice, type Expression, type Grammar, type Rule, sequence } from "@tcllib-ts/grammar";

/** No name from LEMON starts with an underscore. */
const [GAP, BLANKS] = ["_", "_blanks"];

const letters = (text: string): Expression[] => Array.from(text, (value) => ({ type: "terminal", value }));

/** Of a PEG over tokens, makes one over characters, in which a token is its name and the blanks after it. */
export function spellTokens(grammar: Grammar): Grammar {
  const blank = choice(letters(" \t\n\r"));
  const gap: Expression = { type: "nonterminal", name: GAP };
  const any: Expression = { type: "any" };
  const word: Expression = { type: "plus", operand: sequence([{ type: "not", operand: blank }, any]) };

  const spell = (expression: Expression): Expression => {
    if (expression.type === "terminal") return sequence([...letters(expression.value), gap]);
    if (expression.type === "any") return sequence([word, gap]);
    if (expression.type === "not" && expression.operand.type === "any") return expression;
    if (expression.type === "choice") return choice(expression.items.map(spell), expression.position);
    if (expression.type === "sequence") return sequence(expression.items.map(spell), expression.position);
    return "operand" in expression ? { ...expression, operand: spell(expression.operand) } : expression;
  };

  const helpers: Rule[] = [
    {
      name: GAP,
      mode: "discard",
      expression: choice([
        { type: "plus", operand: blank },
        { type: "not", operand: any },
      ]),
    },
    { name: BLANKS, mode: "discard", expression: { type: "star", operand: blank } },
  ];
  return {
    name: grammar.name,
    start: sequence([{ type: "nonterminal", name: BLANKS }, spell(grammar.start)]),
    rules: [...grammar.rules.map((rule) => ({ ...rule, expression: spell(rule.expression) })), ...helpers],
  };
}
