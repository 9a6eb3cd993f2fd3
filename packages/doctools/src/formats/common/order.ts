import type { Index, IndexReference } from "../../languages/keyword-index/tree.ts";

/** An index's keys in the order of their character codes, as tcllib's text and nroff have them. A repeated key is merged. */
export function sortedKeys(index: Index): [name: string, references: IndexReference[]][] {
  const keys = new Map<string, IndexReference[]>();
  for (const { name, children } of index.children) {
    const references = keys.get(name) ?? [];
    for (const reference of children) references.push(reference);
    keys.set(name, references);
  }
  return [...keys].sort(([a], [b]) => (a < b ? -1 : 1));
}
