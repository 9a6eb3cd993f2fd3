import { isToken, type LemonGrammar } from "./grammar.ts";

/** A state of the LR(0) automaton, with the lookaheads of LALR(1). Sets of tokens are bits, by the tokens' columns. */
export interface State {
  /** The places in productions that the symbols read so far have led to. */
  kernel: Dot[];
  next: Map<string, number>;
  /** For each production that may end here, by its index, the tokens that may follow it. */
  reductions: Map<number, bigint>;
}

/** A place in a production. That of the index -1 is the whole input: the start symbol alone. */
export interface Dot {
  production: number;
  place: number;
}

/** The column of the end of the input. The grammar's tokens follow. */
export const END = 0;

export const bit = (column: number): bigint => 1n << BigInt(column);

/** Which symbols can be empty, and the tokens that each can start with. */
export class Beginnings {
  readonly nullable = new Set<string>();
  private readonly first = new Map<string, bigint>();

  constructor({ tokens, productions }: LemonGrammar) {
    for (const [index, token] of tokens.entries()) this.first.set(token, bit(index + 1));
    const users = new Map(productions.map(({ symbol }) => [symbol, [] as typeof productions]));
    for (const user of productions) for (const { symbols } of user.items) users.get(symbols[0])?.push(user);
    const pending = new Set(productions);
    for (const production of pending) {
      pending.delete(production);
      const { symbol, items } = production;
      const [tokens, isNullable] = this.of(items);
      const known = this.first.get(symbol) ?? 0n;
      if ((known | tokens) === known && (!isNullable || this.nullable.has(symbol))) continue;
      this.first.set(symbol, known | tokens);
      if (isNullable) this.nullable.add(symbol);
      for (const user of users.get(symbol) ?? []) pending.add(user);
    }
  }

  of(items: readonly { symbols: readonly string[] }[]): [tokens: bigint, isNullable: boolean] {
    let tokens = 0n;
    for (const { symbols } of items) {
      for (const symbol of symbols) tokens |= this.first.get(symbol) ?? 0n;
      if (!this.nullable.has(symbols[0])) return [tokens, false];
    }
    return [tokens, true];
  }
}

/** A set of tokens, and the sets that must hold all of it. */
export interface Lookahead {
  tokens: bigint;
  heirs: Lookahead[];
}

export function propagate(sets: Iterable<Lookahead>): void {
  const pending = new Set(sets);
  for (const set of pending) {
    pending.delete(set);
    for (const heir of set.heirs) {
      const tokens = heir.tokens | set.tokens;
      if (tokens === heir.tokens) continue;
      heir.tokens = tokens;
      pending.add(heir);
    }
  }
}

/** The indices of each symbol's productions. */
export function productionsBySymbol({ productions }: LemonGrammar): Map<string, number[]> {
  const found = new Map(productions.map(({ symbol }) => [symbol, [] as number[]]));
  for (const [index, { symbol }] of productions.entries()) found.get(symbol)?.push(index);
  return found;
}

/** The states, the first one first. Lookaheads flow from a dot to the same dot one symbol on, and into its closure. */
export function buildAutomaton(grammar: LemonGrammar): State[] {
  const beginnings = new Beginnings(grammar);
  const bySymbol = productionsBySymbol(grammar);
  const itemsOf = (index: number) => grammar.productions[index]?.items ?? [{ symbols: [grammar.start] }];
  const sets: Lookahead[] = [];
  const newSet = (): Lookahead => sets[sets.push({ tokens: 0n, heirs: [] }) - 1];

  type Entry = Dot & { set: Lookahead };
  const states: { kernel: Entry[]; next: Map<string, number>; ends: Entry[] }[] = [];
  const numbers = new Map<string, number>();
  const stateAfter = (entries: Entry[]): number => {
    entries.sort((a, b) => a.production - b.production || a.place - b.place);
    const key = entries.map(({ production, place }) => `${production}.${place}`).join();
    let number = numbers.get(key);
    if (number === undefined) {
      const kernel = entries.map(({ production, place }) => ({ production, place: place + 1, set: newSet() }));
      number = states.push({ kernel, next: new Map(), ends: [] }) - 1;
      numbers.set(key, number);
    }
    for (const [index, { set }] of entries.entries()) set.heirs.push(states[number].kernel[index].set);
    return number;
  };

  stateAfter([{ production: -1, place: -1, set: Object.assign(newSet(), { tokens: bit(END) }) }]);
  for (const state of states) {
    const entries = [...state.kernel];
    const awaited = new Map<string, Lookahead>();
    const moves = new Map<string, Entry[]>();
    for (const entry of entries) {
      const items = itemsOf(entry.production);
      if (entry.place === items.length) state.ends.push(entry);
      for (const symbol of new Set(items[entry.place]?.symbols)) {
        if (!moves.has(symbol)) moves.set(symbol, []);
        moves.get(symbol)?.push(entry);
        if (isToken(symbol)) continue;
        const set = awaited.get(symbol) ?? newSet();
        if (!awaited.has(symbol)) {
          for (const production of bySymbol.get(symbol) ?? []) entries.push({ production, place: 0, set });
        }
        awaited.set(symbol, set);
        const [tokens, isNullable] = beginnings.of(items.slice(entry.place + 1));
        set.tokens |= tokens;
        if (isNullable) entry.set.heirs.push(set);
      }
    }
    for (const [symbol, moved] of moves) state.next.set(symbol, stateAfter(moved));
  }

  propagate(sets);
  return states.map(({ kernel, next, ends }) => {
    ends.sort((a, b) => a.production - b.production);
    return { kernel, next, reductions: new Map(ends.map(({ production, set }) => [production, set.tokens])) };
  });
}

/** The columns in a set of tokens. */
export function columnsIn(tokens: bigint): number[] {
  const digits = tokens.toString(2);
  const columns: number[] = [];
  for (let at = digits.length - 1; at >= 0; at--) if (digits[at] === "1") columns.push(digits.length - 1 - at);
  return columns;
}
