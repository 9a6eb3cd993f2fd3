import { type Expression, type Grammar, operandsOf, symbolsIn } from "@tcllib-ts/grammar";
import { emptyMatchTest } from "@tcllib-ts/grammar/analysis";
import { conditionFor, LAST_UNIT, type Range, rangesOf } from "./characters.ts";

/** A set of characters is a bit for each in ASCII, and this one for all others. */
const BEYOND_ASCII = 128;

function bitsOf([from, to]: Range): bigint {
  const [low, high] = [from, to].map((code) => BigInt(Math.min(code, BEYOND_ASCII)));
  return (2n << high) - (1n << low);
}

/** Knows which characters a match can start with, so that a parser need not try an alternative that cannot match. */
export class FirstCharacters {
  private readonly byRule = new Map<string, bigint>();
  private readonly mayMatchEmpty: (expression: Expression) => boolean;

  constructor(grammar: Grammar) {
    this.mayMatchEmpty = emptyMatchTest(grammar);
    const users = new Map(grammar.rules.map(({ name }) => [name, [] as typeof grammar.rules]));
    for (const rule of grammar.rules) for (const name of symbolsIn(rule.expression)) users.get(name)?.push(rule);
    const pending = new Set(grammar.rules);
    for (const rule of pending) {
      pending.delete(rule);
      const bits = this.of(rule.expression);
      if (bits === (this.byRule.get(rule.name) ?? 0n)) continue;
      this.byRule.set(rule.name, bits);
      for (const user of users.get(rule.name) ?? []) pending.add(user);
    }
  }

  /** What must hold of the UTF-16 unit `c` for the expression to match; nothing, if it may match without one. */
  condition(expression: Expression): string | undefined {
    if (this.mayMatchEmpty(expression)) return undefined;
    const digits = [...this.of(expression).toString(2)].reverse();
    const rangeOf = (code: number): Range => [code, code < BEYOND_ASCII ? code : LAST_UNIT];
    return conditionFor(digits.flatMap((digit, code) => (digit === "1" ? [rangeOf(code)] : [])));
  }

  private of(expression: Expression): bigint {
    if (expression.type === "nonterminal") return this.byRule.get(expression.name) ?? 0n;
    if (expression.type === "and" || expression.type === "not") return 0n;
    let bits = expression.type === "class" ? bitsOf([BEYOND_ASCII, BEYOND_ASCII]) : 0n;
    for (const range of rangesOf(expression)) bits |= bitsOf(range);
    for (const operand of operandsOf(expression)) {
      bits |= this.of(operand);
      if (expression.type === "sequence" && !this.mayMatchEmpty(operand)) break;
    }
    return bits;
  }
}
