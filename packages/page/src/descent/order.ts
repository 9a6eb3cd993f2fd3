import { type Item, isLeftRecursive, isToken, type LemonGrammar, type Production } from "../lalr/grammar.ts";
import { append } from "../lalr/lists.ts";
import { type Beginnings, columnsIn } from "../lalr/token-sets.ts";

/** How far the search for a common start goes: the pairs of sequences that it tries, and their length. */
const MAX_STEPS = 400;
const MAX_LENGTH = 12;

const keyOf = (items: readonly Item[]): string => items.map(({ symbols }) => symbols.join("|")).join(" ");

/**
 * Each symbol's productions, in an order in which none comes after one that can match a shorter part of its text.
 * Where there is no such order, or it makes no difference, that of the file stays. `widened` adds the tokens that
 * may be taken for some.
 */
export function longestFirst(
  grammar: LemonGrammar,
  beginnings: Beginnings,
  widened: (tokens: bigint) => bigint,
): Map<string, Production[]> {
  const bySymbol = new Map<string, Production[]>();
  for (const production of grammar.productions) append(bySymbol, production.symbol, production);

  const expansions = ([first, ...rest]: Item[]): Item[][] =>
    (bySymbol.get(first.symbols[0]) ?? []).map(({ items }) => [...items, ...rest]);
  const startsOf = (items: Item[]): bigint => widened(beginnings.of(items)[0]);

  /** In how many steps a text of `short` is found that is a proper start of one of `long`. */
  function stepsToHide(short: Item[], long: Item[]): number | undefined {
    const queue: [Item[], Item[], number][] = [[short, long, 0]];
    const seen = new Set<string>();
    for (const [left, right, steps] of queue) {
      const starts = startsOf(right);
      if (starts === 0n) continue;
      if (beginnings.of(left)[1]) return steps;
      const key = `${keyOf(left)}/${keyOf(right)}`;
      if (!(startsOf(left) & starts) || seen.has(key) || Math.max(left.length, right.length) > MAX_LENGTH) continue;
      if (seen.add(key).size > MAX_STEPS) break;
      const [a, b] = [left[0].symbols[0], right[0].symbols[0]];
      if (a === b || (isToken(a) && isToken(b))) {
        queue.push([left.slice(1), right.slice(1), steps + 1]);
        continue;
      }
      for (const items of expansions(left)) queue.push([items, right, steps + 1]);
      for (const items of expansions(right)) queue.push([left, items, steps + 1]);
    }
    return undefined;
  }

  /** For each of the sequences, the others that may have a start in common with it, after all that they share. */
  function rivalsAmong(sequences: Item[][]): Set<number>[] {
    const rivals = sequences.map(() => new Set<number>());
    const meet = (some: number[], others: number[]): void => {
      for (const a of some) {
        for (const b of others) {
          rivals[a].add(b);
          rivals[b].add(a);
        }
      }
    };
    const pending: [indices: number[], place: number][] = [[[...sequences.keys()], 0]];
    for (const [indices, place] of pending) {
      const groups = new Map<string | undefined, number[]>();
      for (const index of indices) append(groups, sequences[index][place]?.symbols[0], index);
      const earlier = new Map<number, number[]>();
      for (const [symbol, group] of groups) {
        if (symbol && group.length > 1) pending.push([group, place + 1]);
        const own = new Map<number, number[]>();
        for (const index of group) {
          const [tokens, isNullable] = beginnings.of(sequences[index].slice(place));
          if (isNullable) meet([index], indices);
          else if (groups.size > 1) for (const column of columnsIn(widened(tokens))) append(own, column, index);
        }
        for (const [column, members] of own) {
          meet(members, earlier.get(column) ?? []);
          for (const index of members) append(earlier, column, index);
        }
      }
    }
    return rivals;
  }

  function sorted(productions: Production[], from: number): Production[] {
    const sequences = productions.map(({ items }) => items.slice(from));
    const rivals = rivalsAmong(sequences);
    const hides = (a: number, b: number): number => stepsToHide(sequences[a], sequences[b]) ?? Number.POSITIVE_INFINITY;
    const order: Production[] = [];
    const seen = new Set<number>();
    const place = (index: number): void => {
      seen.add(index);
      for (const other of [...rivals[index]].sort((a, b) => a - b)) {
        // Where each can hide the other, the plainer case is taken to be the more common.
        if (!seen.has(other) && hides(index, other) < hides(other, index)) place(other);
      }
      order.push(productions[index]);
    };
    for (const index of productions.keys()) if (!seen.has(index)) place(index);
    return order;
  }

  return new Map(
    [...bySymbol].map(([symbol, productions]) => {
      const seeds = productions.filter((production) => !isLeftRecursive(production));
      return [symbol, [...sorted(productions.filter(isLeftRecursive), 1), ...sorted(seeds, 0)]];
    }),
  );
}
