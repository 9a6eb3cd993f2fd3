import { compareDictionary } from "@tcllib-ts/tcl";

/** The anchor that tcllib gives a keyword or a toc entry. */
export function tcllibAnchor(label: string): string {
  return label.toLowerCase().replace(/[^a-z0-9]+/g, "_");
}

/** The anchor that links to a keyword use: tcllib's, but for letters beyond ASCII, which tcllib makes all alike. */
export function keywordAnchor(keyword: string): string {
  return keyword.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, "_");
}

/** The anchor that `dtp`'s pages use for the keyword at a position in the index. */
export function numberedAnchor(position: number): string {
  return `key${position}`;
}

/** What a keyword is filed under: `.ddt` goes among the d's. */
export function filingName(keyword: string): string {
  return keyword.replace(/^[^\p{L}\p{N}]+/u, "");
}

export function compareKeywords(a: string, b: string): number {
  return compareDictionary(filingName(a), filingName(b));
}
