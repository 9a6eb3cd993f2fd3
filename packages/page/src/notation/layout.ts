import { type Expression, expressionsOf, type Grammar } from "@tcllib-ts/grammar";
import type { PluginContext } from "../manager/plugin.ts";

export type Atom = Exclude<Expression, { items: unknown } | { operand: unknown } | { type: "terminal" | "range" }>;
export type Member = Extract<Expression, { type: "terminal" | "range" }>;

/** How a notation spells the leaves of an expression. PEG and Peggy share their operators. */
export interface Spelling {
  atom(atom: Atom): string;
  literal(text: string): string;
  set(members: readonly Member[]): string;
}

const WIDTH = 100;
const [CHOICE, SEQUENCE, PREFIX, SUFFIX, PRIMARY] = [0, 1, 2, 3, 4];
const SIGNS = { optional: "?", star: "*", plus: "+", and: "&", not: "!" };

/** Half of a surrogate pair must stand alone, or it would be read as one character with its neighbour. */
const isWhole = (text: string): boolean => !/\p{Cs}/u.test(text);
const isLetterOfText = (item: Expression): boolean => item.type === "terminal" && isWhole(item.value);
const isMember = (item: Expression): boolean =>
  item.type === "range" ? isWhole(`${item.from} ${item.to}`) : isLetterOfText(item) && !isToken(item);

function isToken(expression: Expression): boolean {
  return expression.type === "terminal" && [...expression.value].length > 1;
}

/** Gathers neighbours that `joins` picks; every other item is a run of its own. */
export function runs(items: readonly Expression[], joins: (item: Expression) => boolean): Expression[][] {
  const found: Expression[][] = [];
  for (const [index, item] of items.entries()) {
    if (index > 0 && joins(item) && joins(items[index - 1])) found[found.length - 1].push(item);
    else found.push([item]);
  }
  return found;
}

/** Writes expressions with no more parentheses than they need, and joins characters into strings and sets. */
export class Layout {
  constructor(private readonly spelling: Spelling) {}

  /** The expression on one line. */
  line(expression: Expression): string {
    return this.words(expression, CHOICE).join(" ");
  }

  /** The expression as lines that start at `column`: one if it fits, or else one or more for each alternative. */
  lines(expression: Expression, column: number, tail = ""): string[] {
    const room = Math.max(40, WIDTH - column);
    const whole = this.line(expression) + tail;
    if (whole.length <= room) return [" ".repeat(column) + whole];
    const alternatives = this.alternatives(expression);
    const lines = alternatives.flatMap((words, index) => {
      const lead = " ".repeat(column - 2) + (index > 0 ? "/ " : "  ");
      return fill(words, room).map((line, row) => (row === 0 ? lead : " ".repeat(column + 2)) + line);
    });
    return [...lines.slice(0, -1), lines[lines.length - 1] + tail];
  }

  private alternatives(expression: Expression): string[][] {
    if (expression.type !== "choice") return [this.words(expression, SEQUENCE)];
    return runs(expression.items, isMember).map((run) =>
      run.length > 1 ? [this.spelling.set(run as Member[])] : this.words(run[0], SEQUENCE),
    );
  }

  /** The pieces between which a line may break, in parentheses if the expression binds less tightly than `needed`. */
  private words(expression: Expression, needed: number): string[] {
    const [binding, words] = this.bare(expression);
    return binding >= needed ? words : affix("(", words, ")");
  }

  private bare(expression: Expression): [binding: number, words: string[]] {
    switch (expression.type) {
      case "choice": {
        const parts = this.alternatives(expression);
        const words = parts.flatMap((part, index) => affix(index > 0 ? "/ " : "", part, ""));
        return [parts.length === 1 && expression.items.length > 1 ? PRIMARY : CHOICE, words];
      }
      case "sequence": {
        const parts = runs(expression.items, isLetterOfText).map((run) =>
          run.length > 1 ? [this.spelling.literal(run.map(textOf).join(""))] : this.words(run[0], PREFIX),
        );
        return [parts.length === 1 && expression.items.length > 1 ? PRIMARY : SEQUENCE, parts.flat()];
      }
      case "and":
      case "not":
        return [PREFIX, affix(SIGNS[expression.type], this.words(expression.operand, SUFFIX), "")];
      case "optional":
      case "star":
      case "plus":
        return [SUFFIX, affix("", this.words(expression.operand, PRIMARY), SIGNS[expression.type])];
      case "terminal":
        return [PRIMARY, [this.spelling.literal(expression.value)]];
      case "range":
        return [PRIMARY, [this.spelling.set([expression])]];
      default:
        return [PRIMARY, [this.spelling.atom(expression)]];
    }
  }
}

function textOf(expression: Expression): string {
  return expression.type === "terminal" ? expression.value : "";
}

function affix(before: string, words: readonly string[], after: string): string[] {
  return words.map((word, index) => (index === 0 ? before : "") + word + (index === words.length - 1 ? after : ""));
}

function fill(words: readonly string[], width: number): string[] {
  const lines: string[] = [];
  for (const word of words) {
    const last = lines.length - 1;
    if (last >= 0 && lines[last].length + word.length < width) lines[last] += ` ${word}`;
    else lines.push(word);
  }
  return lines;
}

/** A container can hold a token with a name of several characters, which a notation for text cannot say. */
export function warnOfTokens(grammar: Grammar, context: PluginContext): void {
  for (const token of expressionsOf(grammar).filter(isToken)) {
    const text = `the token "${textOf(token)}" is written as the sequence of its characters`;
    context.warning(text, token.position?.start, token.position?.end);
  }
}
