import type { Beginnings } from "../lalr/automaton.ts";
import { type Item, isLeftRecursive, isToken, type LemonGrammar, type Production } from "../lalr/grammar.ts";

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
  const bySymbol = new Map(grammar.productions.map(({ symbol }) => [symbol, [] as Production[]]));
  for (const production of grammar.productions) bySymbol.get(production.symbol)?.push(production);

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

  function sorted(productions: Production[], from: number): Production[] {
    const starts = productions.map(({ items }) =>
      beginnings.of(items.slice(from))[1] ? -1n : startsOf(items.slice(from)),
    );
    const hides = (a: number, b: number): number =>
      (a !== b && starts[a] & starts[b]
        ? stepsToHide(productions[a].items.slice(from), productions[b].items.slice(from))
        : undefined) ?? Number.POSITIVE_INFINITY;
    const order: Production[] = [];
    const seen = new Set<number>();
    const place = (index: number): void => {
      seen.add(index);
      for (const other of productions.keys()) {
        // Where each can hide the other, the plainer case is taken to be the more common.
        if (!seen.has(other) && starts[index] & starts[other] && hides(index, other) < hides(other, index))
          place(other);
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
