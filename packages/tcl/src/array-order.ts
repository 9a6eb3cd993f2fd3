/** The order in which `array names` gives keys that were set in this order. Some of tcllib's choices follow from it. */
export function inArrayOrder<Item>(items: readonly Item[], keyOf: (item: Item) => string): Item[] {
  const encoder = new TextEncoder();
  type Entry = { item: Item; hash: number };
  const table = (size: number): Entry[][] => Array.from({ length: size }, () => []);
  let buckets = table(4);
  const insert = (entry: Entry): number => buckets[entry.hash % buckets.length].unshift(entry);
  for (const [index, item] of items.entries()) {
    insert({ item, hash: encoder.encode(keyOf(item)).reduce((hash, byte) => (Math.imul(hash, 9) + byte) >>> 0, 0) });
    if (index + 1 === 3 * buckets.length) {
      const entries = buckets.flat();
      buckets = table(4 * buckets.length);
      entries.forEach(insert);
    }
  }
  return buckets.flat().map(({ item }) => item);
}
