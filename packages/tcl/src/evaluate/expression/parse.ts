import { joinContinuedLines } from "../../backslash.ts";
import { closingBrace } from "../../braces.ts";
import { parseOperand } from "../../script/parse.ts";
import type { Part } from "../../script/tree.ts";
import type { Budget } from "../budget.ts";
import { TclError } from "../completion.ts";
import { booleanWord, numberIn } from "../values.ts";

export type Expression =
  | { type: "integer"; value: bigint }
  | { type: "word"; parts: Part[] }
  | { type: "unary"; operator: string; operand: Expression }
  | { type: "binary"; operator: string; left: Expression; right: Expression }
  | { type: "choice"; condition: Expression; yes: Expression; no: Expression }
  | { type: "call"; name: string; args: Expression[] };

/** From the loosest to the tightest. */
const LEVELS = [
  ["||"],
  ["&&"],
  ["|"],
  ["^"],
  ["&"],
  ["==", "!=", "eq", "ne", "in", "ni"],
  ["<", ">", "<=", ">="],
  ["<<", ">>"],
  ["+", "-"],
  ["*", "/", "%"],
  ["**"],
];

const SPACE = /(?:[ \t-\r]|\\\n)*/y;
const BINARY = /\*\*|<<|>>|[<>=!]=|&&|\|\||[-+*/%<>&|^]|(?:eq|ne|in|ni)(?![a-zA-Z])/y;
const NUMBER = /0x[\da-f]+|0o[0-7]+|0b[01]+|(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?/iy;
const NAME = /[a-zA-Z]\w*/y;

/** What reading one character counts toward the budget. */
const PARSING_COST = 50;

export function parseExpression(text: string, budget: Budget): Expression {
  budget.spend(PARSING_COST * text.length);
  return new ExpressionParser(text, budget).whole();
}

class ExpressionParser {
  private at = 0;

  constructor(
    private readonly text: string,
    private readonly budget: Budget,
  ) {}

  whole(): Expression {
    const expression = this.choice();
    if (this.peek() !== undefined) this.fail(this.peek() === ")" ? "unbalanced close paren" : "missing operator");
    return expression;
  }

  private choice(): Expression {
    const condition = this.binary(0);
    if (!this.take("?")) return condition;
    const yes = this.choice();
    if (!this.take(":")) this.fail('missing operator ":"');
    return { type: "choice", condition, yes, no: this.choice() };
  }

  private binary(lowest: number): Expression {
    let left = this.operand();
    for (;;) {
      const operator = this.ahead(BINARY) ?? "";
      const level = LEVELS.findIndex((operators) => operators.includes(operator));
      if (level < lowest) return left;
      this.at += operator.length;
      left = { type: "binary", operator, left, right: this.binary(operator === "**" ? level : level + 1) };
    }
  }

  private operand(): Expression {
    const first = this.peek() ?? this.fail("missing operand");
    if ("-+~!".includes(first) && this.take(first)) return { type: "unary", operator: first, operand: this.operand() };
    if (this.take("(")) return this.closed(this.choice());
    if (first === "{") {
      const [open, close] = [this.at, closingBrace(this.text, this.at)];
      if (close < 0) this.fail("missing close-brace");
      this.at = close + 1;
      return { type: "word", parts: [joinContinuedLines(this.text.slice(open + 1, close))] };
    }
    if (!'"[$'.includes(first)) return this.bareWord();
    const { parts, end } = parseOperand(this.text, this.at);
    if (first === "$" && parts[0] === "$") this.fail('invalid character "$"');
    this.at = end;
    return { type: "word", parts };
  }

  private bareWord(): Expression {
    const word = this.ahead(NUMBER) ?? this.ahead(NAME) ?? this.fail("missing operand");
    this.at += word.length;
    const value = numberIn(word, this.budget);
    if (value === undefined && this.take("(")) {
      const args = this.peek() === ")" ? [] : [this.choice()];
      while (this.take(",")) args.push(this.choice());
      return this.closed({ type: "call", name: word, args });
    }
    if (value === undefined && booleanWord(word) === undefined) this.fail(`invalid bareword "${word}"`);
    // `eq` sees a number as it is written.
    const isPlain = typeof value === "bigint" && word.length < 19 && String(value) === word;
    return isPlain ? { type: "integer", value } : { type: "word", parts: [word] };
  }

  private closed(expression: Expression): Expression {
    return this.take(")") ? expression : this.fail("unbalanced open paren");
  }

  private peek(): string | undefined {
    SPACE.lastIndex = this.at;
    SPACE.test(this.text);
    this.at = SPACE.lastIndex;
    return this.text[this.at];
  }

  private take(character: string): boolean {
    const isNext = this.peek() === character;
    if (isNext) this.at++;
    return isNext;
  }

  private ahead(pattern: RegExp): string | undefined {
    this.peek();
    pattern.lastIndex = this.at;
    return pattern.exec(this.text)?.[0];
  }

  private fail(reason: string): never {
    throw new TclError(`${reason} in expression "${this.text}"`, "syntax");
  }
}
