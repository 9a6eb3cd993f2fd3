// The markup of the Tcler's Wiki (Wikit) can escape brackets and backquotes, and nothing else.
// The rest is broken up with a character that has no width.
import { hexCode, oneLine } from "../toolkit.ts";

const WORD_JOINER = "\u2060";

const MARKS = new Set(["''", "<<", "%|", "|%"]);

/** The first character of such a mark; and a quote at the end, which a font's mark may follow. */
const STARTS_MARK = /'(?='|$)|<(?=<)|%(?=\|)|\|(?=%)/g;

/** Headings, rules, code, option and centred blocks, and table rows. */
const STARTS_BLOCK = /^(?=\*\*|---|===|\+\+\+|!!!|[%&]?\|)/gm;

/** For text within a line. Lines must still pass through {@link guardLines}. */
export function escapeText(text: string): string {
  if (!/[[\]`'<%|]/.test(text)) return text;
  const escaped = text.replace(/[[\]`]/g, "$&$&").replace(STARTS_MARK, `$&${WORD_JOINER}`);
  return text.startsWith("'") ? WORD_JOINER + escaped : escaped;
}

/** Keeps escaped lines, which must have no indent, from starting a block. */
export function guardLines(escaped: string): string {
  return escaped.replace(STARTS_BLOCK, WORD_JOINER);
}

/** Keeps escaped text on one line, and from being read as a bullet or a number where it follows an indent. */
export function guardTerm(escaped: string): string {
  return oneLine(escaped).replace(/^(?=\*|\d+\.)/, WORD_JOINER) || WORD_JOINER;
}

/** Keeps the stars at the ends of a heading's escaped text from changing its level. */
export function guardHeading(escaped: string): string {
  return oneLine(escaped).replace(/^(?=\*)|(?<=\*)$/g, WORD_JOINER) || WORD_JOINER;
}

/** In a code block all is literal but a line that would end it. */
export function guardCode(line: string): string {
  return /^\s*===/.test(line) ? WORD_JOINER + line : line;
}

/** What to write for `after`, so that its start and the end of `before` do not make a mark together. */
export function adjoin(before: string, after: string): string {
  return MARKS.has(before.slice(-1) + after.charAt(0)) ? WORD_JOINER + after : after;
}

/** A link with a label, from its escaped parts. */
export function labelledLink(address: string, label: string): string {
  return `${address}%|%${adjoin("%", label)}${adjoin(label, "%|%")}`;
}

/** Whether the wiki makes a link of an address, and finds none of its marks in it. */
export function isLinkable(address: string): boolean {
  return /^(?:https?|ftp|news|mailto|file|irc):./.test(address) && !/[\s"<>[\]`|]|''|['%]$/.test(address);
}

/** The wiki has no escapes within a link, so what it would take for a mark is percent-encoded. */
export function escapeAddress(address: string): string {
  const encode = (character: string) => `%${hexCode(character).slice(2)}`;
  return address.replace(/[\t\n"'<>[\]`|]|%$/g, encode);
}

/** For a table: a bar would end the cell. Those in the marks of a link are not taken for one. */
export function guardCell(escaped: string): string {
  return escaped.replace(/%\|%|\|/g, (mark) => (mark === "|" ? "<<pipe>>" : mark));
}
