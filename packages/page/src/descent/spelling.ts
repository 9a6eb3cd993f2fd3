import { choice, type Expression, type Grammar, type Rule, sequence } from "@tcllib-ts/grammar";
import { append } from "../lalr/lists.ts";

/** No name from LEMON starts with an underscore. */
const [GAP, BLANKS, NAME] = ["_", "_blanks", "_name"];

const letters = (text: string): Expression[] => Array.from(text, (value) => ({ type: "terminal", value }));

const not = (operand: Expression): Expression => ({ type: "not", operand });

/** Matches the longest of the texts. Their common starts are written once. */
function longestOf(texts: readonly string[]): Expression {
  const rests = new Map<string, string[]>();
  for (const text of texts) if (text) append(rests, text[0], text.slice(1));
  if (rests.size === 0) return { type: "epsilon" };
  const match = choice([...rests].map(([first, rest]) => sequence([...letters(first), longestOf(rest)])));
  return texts.includes("") ? { type: "optional", operand: match } : match;
}

/** For each name that starts others, the shortest ways in which they go on. */
function continuations(names: readonly string[]): Map<string, string[]> {
  const found = new Map<string, string[]>();
  const starts: string[] = [];
  for (const name of [...names].sort()) {
    while (starts.length > 0 && !name.startsWith(starts[starts.length - 1])) starts.pop();
    const start = starts[starts.push(name) - 2];
    if (start) append(found, start, name.slice(start.length));
  }
  return found;
}

/**
 * Of a PEG over tokens, makes one over characters, in which a token is its name and the blanks after it. A text may
 * also have no blanks at all. A PEG cannot look back, so that lets the last word of any text be several names.
 */
export function spellTokens(grammar: Grammar, names: readonly string[]): Grammar {
  const longer = continuations(names);
  const blank = choice(letters(" \t\n\r"));
  const gap: Expression = { type: "nonterminal", name: GAP };
  const any: Expression = { type: "any" };
  const word: Expression = { type: "plus", operand: sequence([not(blank), any]) };

  const spell = (expression: Expression): Expression => {
    if (expression.type === "terminal") {
      const rests = longer.get(expression.value);
      return sequence([...letters(expression.value), ...(rests ? [not(longestOf(rests))] : []), gap]);
    }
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
        not(any),
        { type: "and", operand: sequence([{ type: "nonterminal", name: NAME }, not(blank)]) },
      ]),
    },
    { name: NAME, mode: "discard", expression: longestOf(names) },
    { name: BLANKS, mode: "discard", expression: { type: "star", operand: blank } },
  ];
  return {
    name: grammar.name,
    start: sequence([{ type: "nonterminal", name: BLANKS }, spell(grammar.start)]),
    rules: [...grammar.rules.map((rule) => ({ ...rule, expression: spell(rule.expression) })), ...helpers],
  };
}
