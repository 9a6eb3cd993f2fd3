import { parseList } from "@tcllib-ts/tcl";
import { type FiledKey, keysByLetter } from "../../languages/keyword-index/layout.ts";
import type { Index, IndexReference } from "../../languages/keyword-index/tree.ts";
import { FormatError } from "../../syntax/messages.ts";
import type { FormatContext } from "../format.ts";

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

/**
 * An index's keys in order, by their first letter or digit; those with neither come under "". A repeated key is merged.
 * Each has its anchors, among them the one that the parameter `kwid` gives it.
 */
export function filedKeys(index: Index, { parameters }: FormatContext): Map<string, FiledKey[]> {
  const groups = keysByLetter(index);
  const chosen = chosenAnchors(parameters.kwid ?? "");
  for (const key of [...groups.values()].flat()) {
    const anchor = chosen.get(key.name);
    if (anchor && !key.anchors.includes(anchor)) key.anchors.unshift(anchor);
  }
  return groups;
}

function chosenAnchors(kwid: string): Map<string, string> {
  try {
    const words = parseList(kwid);
    if (words.length % 2 === 1) throw new Error("its last keyword has no anchor");
    return new Map(words.flatMap((word, at) => (at % 2 === 0 ? [[word, words[at + 1]] as const] : [])));
  } catch (error) {
    throw new FormatError(`the kwid parameter is no list of keywords and anchors: ${(error as Error).message}`);
  }
}
