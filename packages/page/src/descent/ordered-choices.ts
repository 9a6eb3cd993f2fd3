import { choice, type Expression, type Grammar, type Rule, sequence } from "@tcllib-ts/grammar";
import { type Item, isLeftRecursive, isToken, type Production, precedenceOf } from "../lalr/grammar.ts";
import { type Tables, verdict } from "../lalr/tables.ts";
import { Beginnings, bit, columnsIn, END } from "../lalr/token-sets.ts";
import { longestFirst } from "./order.ts";

const call = (name: string): Expression => ({ type: "nonterminal", name });
const not = (operand: Expression): Expression => ({ type: "not", operand });
const NEVER = not({ type: "epsilon" });
const AT_END = not({ type: "any" });

/** A symbol in a place where it must not go on with some tokens, as an operand must not with a weaker operator. */
interface Variant {
  symbol: string;
  stops: bigint;
  /** The tokens that can follow it there, where a list might otherwise take the element that is meant to follow it. */
  followers?: bigint;
}

/**
 * Makes a PEG over tokens that decides as the tables do, as far as it can. Alternatives are put longest first, and
 * one that could hide another must be followed by a token that can follow its symbol. Left recursion stays.
 */
class Translator {
  readonly rules = new Map<string, Rule>();
  readonly variants = new Map<string, Variant>();
  private readonly variantNames = new Map<string, string>();
  /** The tokens with which each symbol's left-recursive rules go on. */
  private readonly operators = new Map<string, bigint>();
  /** All variants of a symbol share these. */
  private readonly itemLists = new Map<Production, Expression[]>();
  private readonly beginnings: Beginnings;
  private readonly alternatives: Map<string, Production[]>;
  private readonly followers = new Map<string, bigint>();
  /** Those of a symbol's followers that do not come from its own left-recursive rules. */
  private readonly outerFollowers = new Map<string, bigint>();
  /** For each token item, the tokens that some state takes for it. */
  private readonly takers = new Map<Item, bigint>();
  /** By column, the tokens that may be taken for that one. */
  private readonly standIns: bigint[];
  /** The tokens for which others may be taken. */
  private readonly targets: bigint;

  constructor(private readonly tables: Tables) {
    const { grammar, states, fallbacks, wildcard } = tables;
    this.beginnings = new Beginnings(grammar);
    this.standIns = fallbacks.map(() => 0n);
    for (let token = 1; token < fallbacks.length; token++) {
      for (let column = token; column > 0; column = fallbacks[column]) this.standIns[column] |= bit(token);
      if (wildcard) this.standIns[wildcard] |= bit(token);
    }
    this.targets = [...fallbacks, wildcard].reduce((set, column) => set | bit(column), 0n);
    this.alternatives = longestFirst(grammar, this.beginnings, (tokens) => this.widened(tokens));
    for (const [number, { reductions }] of states.entries()) {
      for (const [index, tokens] of reductions) {
        const symbol = grammar.productions[index]?.symbol;
        if (symbol) this.followers.set(symbol, (this.followers.get(symbol) ?? 0n) | tokens);
      }
      this.noteTakers(number);
    }
    for (const production of grammar.productions) this.noteOuterFollowers(production);
    for (const { symbol, items } of grammar.productions.filter(isLeftRecursive)) {
      this.operators.set(symbol, (this.operators.get(symbol) ?? 0n) | this.firstOf(items.slice(1)));
    }
  }

  translate(): Expression {
    const start = this.variant(this.tables.grammar.start, 0n);
    for (const [name, variant] of this.variants) {
      const position = this.alternatives.get(variant.symbol)?.[0].position;
      this.rules.set(name, { name, mode: "value", expression: this.body(name, variant), position });
    }
    return sequence([start, AT_END]);
  }

  private noteTakers(state: number): void {
    const { grammar, states, rows, columns } = this.tables;
    for (const [symbol, target] of states[state].next) {
      const column = columns.get(symbol);
      if (column === undefined || this.standIns[column] === bit(column)) continue;
      if (rows[state].actions.get(column) !== target) continue;
      const taken = columnsIn(this.standIns[column]).filter((each) => this.tables.columnTaken(state, each) === column);
      const tokens = taken.reduce((set, each) => set | bit(each), 0n);
      for (const { production, place } of states[target].kernel) {
        const item = grammar.productions[production].items[place - 1];
        this.takers.set(item, (this.takers.get(item) ?? 0n) | tokens);
      }
    }
  }

  private widened(tokens: bigint): bigint {
    const targets = tokens & this.targets;
    return targets === 0n ? tokens : columnsIn(targets).reduce((set, column) => set | this.standIns[column], tokens);
  }

  private firstOf(items: readonly Item[]): bigint {
    return this.beginnings.of(items)[0];
  }

  private variant(symbol: string, stops: bigint, followers?: bigint): Expression {
    if (!this.alternatives.has(symbol)) return NEVER;
    const key = `${symbol} ${stops} ${followers}`;
    const known = this.variantNames.get(key);
    if (known) return call(known);
    // No name from LEMON has a colon.
    let number = 1;
    while (this.variants.has(`${symbol}:${number}`)) number++;
    const name = stops || followers ? `${symbol}:${number}` : symbol;
    this.variantNames.set(key, name);
    this.variants.set(name, { symbol, stops, followers });
    return call(name);
  }

  private body(name: string, { symbol, stops, followers }: Variant): Expression {
    const all = this.alternatives.get(symbol) ?? [];
    const tails = all.filter(isLeftRecursive);
    const seeds = all.filter((production) => !isLeftRecursive(production));

    const tailGuards = this.guards(tails, 1, this.outerFollowers.get(symbol) ?? 0n);
    const rounds = tails.flatMap((production, index) => {
      const first = this.firstOf(production.items.slice(1));
      if (first !== 0n && (first & ~stops) === 0n) return [];
      const after = followers ? this.follower(name, followers) : tailGuards[index]();
      const parts = [call(name), ...this.unless(first & stops), ...this.items(production, 1), ...after];
      return [sequence(parts, production.position)];
    });
    const seedGuards = this.guards(seeds, 0, 0n);
    const starts = seeds.map((seed, index) =>
      sequence([...this.items(seed, 0), ...seedGuards[index]()], seed.position),
    );

    if (starts.length === 0) return NEVER;
    if (starts.length === 1 || starts[starts.length - 1].type !== "epsilon") return choice([...rounds, ...starts]);
    return choice([...rounds, { type: "optional", operand: choice(starts.slice(0, -1)) }]);
  }

  /** For each alternative, what must follow it if, from the item `from` on, it starts as a later one or as `rivals`. */
  private guards(alternatives: readonly Production[], from: number, rivals: bigint): (() => Expression[])[] {
    let later = this.widened(rivals);
    const backwards = [...alternatives].reverse().map(({ symbol, items }) => {
      const [tokens, isNullable] = this.beginnings.of(items.slice(from));
      const follows = this.followers.get(symbol) ?? 0n;
      const isContested = later !== 0n && (isNullable || (this.widened(tokens) & later) !== 0n);
      later |= this.widened(isNullable ? tokens | follows : tokens);
      return () => (isContested ? this.follower(symbol, follows) : []);
    });
    return backwards.reverse();
  }

  private noteOuterFollowers({ symbol: user, items }: Production): void {
    for (const [place, { symbols }] of items.entries()) {
      const [symbol] = symbols;
      if (isToken(symbol) || (symbol === user && place === 0)) continue;
      const [first, isNullable] = this.beginnings.of(items.slice(place + 1));
      const inherited = isNullable && symbol !== user ? (this.followers.get(user) ?? 0n) : 0n;
      this.outerFollowers.set(symbol, (this.outerFollowers.get(symbol) ?? 0n) | first | inherited);
    }
  }

  private items(production: Production, from: number): Expression[] {
    const items =
      this.itemLists.get(production) ??
      production.items.flatMap((item, place) => {
        if (place < from) return [];
        return isToken(item.symbols[0]) ? this.tokenItem(item) : this.operand(production, place);
      });
    this.itemLists.set(production, items);
    return items;
  }

  /** A symbol stops before the operators at which precedence ends the production, or at which that goes on itself. */
  private operand(production: Production, place: number): Expression[] {
    const { grammar } = this.tables;
    const [symbol] = production.items[place].symbols;
    const operators = this.operators.get(symbol) ?? 0n;
    const rest = production.items.slice(place + 1);
    if (!this.beginnings.of(rest)[1]) {
      const shared = operators & this.firstOf(rest);
      if (symbol === production.symbol && isToken(rest[0].symbols[0])) return [this.variant(symbol, shared)];
      return [this.variant(symbol, 0n, shared ? operators | this.firstOf(rest) : undefined)];
    }
    const strength = precedenceOf(production, grammar);
    const sets = { shift: 0n, reduce: 0n, error: 0n };
    for (const column of columnsIn(operators & (this.followers.get(production.symbol) ?? 0n))) {
      sets[verdict(strength, grammar.precedences.get(grammar.tokens[column - 1])) ?? "shift"] |= bit(column);
    }
    return [this.variant(symbol, sets.reduce | sets.error), ...this.unless(sets.error)];
  }

  private tokenItem(item: Item): Expression[] {
    const { symbols, className } = item;
    const [own, takers] = [this.firstOf([item]), this.takers.get(item) ?? 0n];
    const unless = this.unless(this.widened(own) & ~own & ~takers);
    const match = choice(symbols.map((token) => this.token(token)));
    if (!className) return [...unless, match];
    this.rules.set(className, { name: className, mode: "value", expression: match });
    return [...unless, call(className)];
  }

  private token(name: string): Expression {
    const column = this.tables.columns.get(name) as number;
    if (!this.rules.has(name)) {
      const expression: Expression =
        column === this.tables.wildcard ? { type: "any" } : this.exactly(this.standIns[column]);
      this.rules.set(name, { name, mode: "leaf", expression });
    }
    return call(name);
  }

  private exactly(tokens: bigint): Expression {
    return choice(
      columnsIn(tokens).map((column) => ({ type: "terminal", value: this.tables.grammar.tokens[column - 1] })),
    );
  }

  private unless(tokens: bigint): Expression[] {
    return tokens === 0n ? [] : [not(this.exactly(tokens))];
  }

  /** A test that what comes next can follow the symbol. */
  private follower(symbol: string, tokens: bigint): Expression[] {
    const name = `after:${symbol}`;
    const columns = columnsIn(tokens);
    if (columns.length === 0) return [];
    if (!this.rules.has(name)) {
      const tests = columns.map((column) =>
        column === END ? AT_END : this.token(this.tables.grammar.tokens[column - 1]),
      );
      this.rules.set(name, { name, mode: "discard", expression: { type: "and", operand: choice(tests) } });
    }
    return [call(name)];
  }
}

/** A PEG whose terminals are tokens, and the symbols for which those of its rules stand that have other names. */
export function orderedChoices(name: string, tables: Tables): { grammar: Grammar; symbols: Map<string, string> } {
  const translator = new Translator(tables);
  const start = translator.translate();
  const renamed = [...translator.variants].filter(([rule, { symbol }]) => rule !== symbol);
  return {
    grammar: { name, start, rules: [...translator.rules.values()] },
    symbols: new Map(renamed.map(([rule, { symbol }]) => [rule, symbol])),
  };
}
