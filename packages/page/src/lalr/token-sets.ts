import type { LemonGrammar } from "./grammar.ts";

/** The column of the end of the input. The grammar's tokens follow. */
export const END = 0;

/** A set of tokens is a bit for each, by its column. */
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

/** The columns in a set of tokens. */
export function columnsIn(tokens: bigint): number[] {
  const digits = tokens.toString(16);
  const columns: number[] = [];
  for (let at = digits.length - 1, column = 0; at >= 0; at--, column += 4) {
    if (digits[at] === "0") continue;
    const digit = Number.parseInt(digits[at], 16);
    for (let place = 0; place < 4; place++) if (digit & (1 << place)) columns.push(column + place);
  }
  return columns;
}

/** A set of tokens, and the sets that must hold all of it. */
export interface Lookahead {
  tokens: bigint;
  heirs: Lookahead[];
}

/** Hands tokens down to all heirs. A set comes before its heirs where it can, so that few are passed on twice. */
export function propagate(sources: readonly Lookahead[]): void {
  const order: Lookahead[] = [];
  const seen = new Set<Lookahead>();
  for (const path = [{ set: { tokens: 0n, heirs: [...sources] }, next: 0 }]; path.length > 0; ) {
    const step = path[path.length - 1];
    const heir = step.set.heirs[step.next++];
    if (!heir) {
      order.push(step.set);
      path.pop();
    } else if (!seen.has(heir)) {
      seen.add(heir);
      path.push({ set: heir, next: 0 });
    }
  }
  const pending = new Set(order.reverse());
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
