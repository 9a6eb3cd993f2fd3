import { compareKeywords, filingName, keywordAnchor, numberedAnchor, tcllibAnchor } from "../../meta/anchors.ts";
import type { Index, IndexReference } from "./tree.ts";

/** A keyword as an index shows it, with its anchors and all its references. */
export interface FiledKey {
  name: string;
  /** tcllib's named anchor, then the others that links may use. */
  anchors: string[];
  references: IndexReference[];
}

/** The heading of an index or a table of contents: its label and its title, with two dashes between. */
export function indexHeading({ label, title }: { label: string; title: string }): string {
  return [label, title].filter(Boolean).join(" -- ");
}

/** The keys in order, by their first letter or digit; those with neither come under "". A repeated key is merged. */
export function keysByLetter(index: Index): Map<string, FiledKey[]> {
  const keys = new Map<string, FiledKey>();
  for (const [position, { name, children }] of index.children.entries()) {
    const key = keys.get(name) ?? {
      name,
      anchors: [...new Set([tcllibAnchor(name), keywordAnchor(name)])],
      references: [],
    };
    key.anchors.push(numberedAnchor(position));
    for (const reference of children) key.references.push(reference);
    keys.set(name, key);
  }
  const groups = new Map<string, FiledKey[]>();
  for (const key of [...keys.values()].sort((a, b) => compareKeywords(a.name, b.name))) {
    const [letter = ""] = filingName(key.name).toUpperCase();
    if (!groups.get(letter)?.push(key)) groups.set(letter, [key]);
  }
  return groups;
}
