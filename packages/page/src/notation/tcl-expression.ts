import {
  type ClassName,
  type Expression,
  expressionsOf,
  type Grammar,
  operandsOf,
  type Rule,
} from "@tcllib-ts/grammar";
import { compareDictionary } from "@tcllib-ts/tcl";
import type { PluginContext } from "../manager/plugin.ts";
import { applyOperator, MAX_DEPTH, operatorOf, TOO_DEEP, WORD_NAMES, wordsOf } from "./operators.ts";
import type { Source, Word } from "./source.ts";
import { escapeCharacter, tclWord } from "./tcl-text.ts";

/** The named classes that `grammar::peg` has. */
export const CONTAINER_CLASSES: readonly ClassName[] = ["alpha", "alnum"];

/** Reads an expression in the list form of `grammar::peg`. */
export function readTclExpression(word: Word, source: Source, depth = 0): Expression {
  const fail = (cause: string): never => source.fail(cause, word);
  if (depth > MAX_DEPTH) fail(TOO_DEEP);
  const [operator, ...rest] = source.elements(word);
  if (!operator) fail("an expression cannot be empty; the empty match is written epsilon");
  const takesWords = WORD_NAMES.has(operator.value);
  const isCombinator = /^[x/?*+&!]$/.test(operator.value);
  const words = takesWords || !isCombinator ? rest.map(({ value }) => value) : [];
  if (operator.value === "t" && words.some((token) => token.length > 1 && token.includes("\n"))) {
    source.warn("this token is a line end and more; has an editor changed the line?", word);
  }
  const operands = isCombinator ? rest.map((operand) => readTclExpression(operand, source, depth + 1)) : [];
  return { position: source.position(word), ...applyOperator(operator.value, words, operands, fail) };
}

/** An expression in list form, as one word. `quote` must give words whose braces are balanced or escaped. */
export function tclExpression(expression: Expression, quote: (word: string) => string): string {
  const parts = [
    ...wordsOf(expression).map(quote),
    ...operandsOf(expression).map((item) => tclExpression(item, quote)),
  ];
  return parts.length === 0 ? operatorOf(expression) : `{${operatorOf(expression)} ${parts.join(" ")}}`;
}

/** The order in which rules are written, so that equal grammars give equal text. */
export function sortedRules(grammar: Grammar): Rule[] {
  return grammar.rules.toSorted((a, b) => compareDictionary(a.name, b.name));
}

function halfBakedWord(word: string): string {
  return [...word].length === 1 ? word.replace(/[^!-~]|["();[\\\]{}]/g, escapeCharacter) : tclWord(word);
}

/** The `Start` and `Define` commands that make up a half-baked container. */
export function halfBakedLines(grammar: Grammar): string[] {
  const width = grammar.rules.reduce((widest, rule) => Math.max(widest, tclWord(rule.name).length), 0);
  const definitions = sortedRules(grammar).map(
    ({ name, mode, expression }) =>
      `Define ${mode.padEnd(7)} ${tclWord(name).padEnd(width)} ${tclExpression(expression, halfBakedWord)}`,
  );
  return [`Start  ${tclExpression(grammar.start, halfBakedWord)}`, "", ...definitions];
}

export function warnOfForeignClasses(grammar: Grammar, context: PluginContext): void {
  for (const expression of expressionsOf(grammar)) {
    if (expression.type !== "class" || CONTAINER_CLASSES.includes(expression.name)) continue;
    const { name, position } = expression;
    const text = `tcllib's grammar::peg has no class <${name}>; if it is to load this, add the transform "ranges"`;
    context.warning(text, position?.start, position?.end);
    return;
  }
}
