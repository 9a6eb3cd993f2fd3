import { type Expression, type Grammar, operandsOf } from "@tcllib-ts/grammar";
import { emptyMatchTest, nodeEndOf } from "@tcllib-ts/grammar/analysis";
import { append } from "../lalr/lists.ts";
import { bit, columnsIn, END } from "../lalr/token-sets.ts";

/** From this many alternatives on, only those are tried that can start with the next token. */
const MANY = 8;

export const spanKey = (symbol: string, from: number, to: number): string => `${symbol} ${from} ${to}`;

/** Runs a PEG whose terminals are tokens. It must have no left recursion. */
export class TokenPeg {
  /** How many rules all runs have called. */
  calls = 0;
  private readonly bodies: Map<string, Expression>;
  private readonly mayMatchEmpty: (expression: Expression) => boolean;
  private readonly everyToken: bigint;
  private readonly firstTokens = new Map<Expression, bigint>();
  private readonly byColumn = new Map<Expression[], Map<number, Expression[]>>();

  constructor(
    private readonly grammar: Grammar,
    private readonly columns: ReadonlyMap<string, number>,
  ) {
    this.bodies = new Map(grammar.rules.map(({ name, expression }) => [name, expression]));
    this.mayMatchEmpty = emptyMatchTest(grammar);
    this.everyToken = bit(columns.size + 1) - 1n;
  }

  /** Whether it matches the tokens, and the span of every symbol that it matched on the way. */
  run(tokens: readonly string[]): { matches: boolean; spans: Set<string> } {
    const spans = new Set<string>();
    const known = Array.from({ length: tokens.length + 1 }, () => new Map<string, number>());

    const call = (name: string, at: number, first: number): number => {
      const body = this.bodies.get(name) as Expression;
      if (body.type === "terminal") return match(body, at, first);
      this.calls++;
      const mark = name[0] === "<" && nodeEndOf(name);
      if (mark) spans.add(spanKey(mark.symbol, first, at));
      const end = known[at].get(name) ?? match(body, at, at);
      known[at].set(name, end);
      if (end >= 0) spans.add(spanKey(name, at, end));
      return end;
    };

    /** The end of the match, or -1. `first` is where the enclosing rule began. */
    const match = (expression: Expression, at: number, first: number): number => {
      let end = at;
      switch (expression.type) {
        case "terminal":
          return tokens[at] === expression.value ? at + 1 : -1;
        case "any":
          return at < tokens.length ? at + 1 : -1;
        case "nonterminal":
          return call(expression.name, at, first);
        case "sequence":
          for (const item of expression.items) if (end >= 0) end = match(item, end, first);
          return end;
        case "choice":
          end = -1;
          for (const item of this.worthTrying(expression.items, tokens[at])) if (end < 0) end = match(item, at, first);
          return end;
        case "optional":
          return Math.max(at, match(expression.operand, at, first));
        case "star":
          for (let next = at; next >= 0; next = match(expression.operand, end, first)) end = next;
          return end;
        case "and":
        case "not":
          return match(expression.operand, at, first) >= 0 === (expression.type === "and") ? at : -1;
        default:
          return at;
      }
    };

    return { matches: match(this.grammar.start, 0, 0) >= 0, spans };
  }

  private worthTrying(alternatives: Expression[], token: string): Expression[] {
    if (alternatives.length < MANY) return alternatives;
    let lists = this.byColumn.get(alternatives);
    if (!lists) {
      lists = new Map();
      for (const each of alternatives) {
        const tokens = this.mayMatchEmpty(each) ? this.everyToken : this.firstOf(each);
        for (const column of columnsIn(tokens)) append(lists, column, each);
      }
      this.byColumn.set(alternatives, lists);
    }
    return lists.get(this.columns.get(token) ?? END) ?? [];
  }

  private firstOf(expression: Expression): bigint {
    if (expression.type === "terminal") return bit(this.columns.get(expression.value) as number);
    if (expression.type === "any") return this.everyToken;
    if (expression.type === "and" || expression.type === "not") return 0n;
    if (expression.type === "nonterminal") {
      const body = this.bodies.get(expression.name) as Expression;
      const tokens = this.firstTokens.get(body) ?? this.firstOf(body);
      this.firstTokens.set(body, tokens);
      return tokens;
    }
    let tokens = 0n;
    for (const operand of operandsOf(expression)) {
      tokens |= this.firstOf(operand);
      if (expression.type === "sequence" && !this.mayMatchEmpty(operand)) break;
    }
    return tokens;
  }
}
