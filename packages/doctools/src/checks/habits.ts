// What people write in a page's text from their habit of Markdown or HTML.
import { markupCommand } from "../syntax/quote.ts";

interface Habit {
  /** A line starts after a line break, never at the text's start. */
  pattern: RegExp;
  what: string;
  remedy(match: RegExpExecArray): string;
}

const marking =
  (command: string): Habit["remedy"] =>
  (match) =>
    `write ${markupCommand(command, (match.at(-1) ?? "").replace(/\s+/g, " ").replace(/…+/g, "…"))}`;

/** Every habit has one of these signs, and most paragraphs have none. */
export const SIGNS = /[*`#<|]|[\s(\]]_|\n *(?:[-+]|2[.)]) |\n *(?:===|---)/;

export const HABITS: readonly Habit[] = [
  {
    pattern: /(?<=[\s(])\*\*([\p{L}…](?:[^*]{0,200}[^\s*])?)\*\*(?![\w*])/gu,
    what: "this is Markdown's bold",
    remedy: marking("emph"),
  },
  {
    pattern: /(?<=[\s(])([*_])(\p{L}[\p{L} '-]{0,60}\p{L})\1(?=[\s,.;:!?)])/gu,
    what: "this is Markdown's emphasis",
    remedy: marking("emph"),
  },
  {
    pattern: /(?<=[\s(])`([^\s`'](?:[^`'\n]{0,200}[^\s`'])?)`(?![\w`])/g,
    what: "this is Markdown's code",
    remedy: marking("const"),
  },
  { pattern: /\n *```/g, what: "this is Markdown's block of code", remedy: () => "put the code in [example {…}]" },
  {
    pattern: /(?<!\n#[^\n]{0,200})\n(#{1,6}) +(\p{Lu}[^\n]{0,80}?)[ #]*(?=\n)(?!\n#)/gu,
    what: "this is Markdown's heading",
    remedy: (match) => marking(match[1].length > 2 ? "subsection" : "section")(match),
  },
  {
    pattern: /\n *(\p{Lu}[^\n]{0,80}?) *\n *(?:={3,}|-{3,}) *(?=\n)/gu,
    what: "this is Markdown's heading",
    remedy: marking("section"),
  },
  {
    pattern: /\n *([-*+]) +\S.*(?:\n(?: +\S.*)?)*?\n *\1 .*(?:\n.*)*/g,
    what: "this is Markdown's list",
    remedy: () => "use [list_begin itemized], an [item] for each entry, and [list_end]",
  },
  {
    pattern: /\n *1[.)] +\S.*(?:\n(?: +\S.*)?)*?\n *2[.)] /g,
    what: "this is Markdown's list",
    remedy: () => "use [list_begin enumerated], an [enum] for each entry, and [list_end]",
  },
  {
    pattern: /\n *\|? *:?-{3,}:? *\|[-:| ]*(?=\n)/g,
    what: "this is Markdown's table",
    remedy: () => "use [list_begin definitions], or lay the table out in [example {…}]",
  },
  {
    pattern: /<(?:b|i|em|strong)>([^<>]{1,200})<\/(?:b|i|em|strong)>/g,
    what: "this is HTML",
    remedy: marking("emph"),
  },
  { pattern: /(?<=[.:!?] ?)<br ?\/?>(?=\n)/g, what: "this is HTML", remedy: () => "write [para]" },
  { pattern: /<(?:code|tt)>([^<>]{1,200})<\/(?:code|tt)>/g, what: "this is HTML", remedy: marking("const") },
  {
    pattern: /<a href="([^"<>]+)">([^<>]{1,200})<\/a>/g,
    what: "this is HTML",
    remedy: ([, address, label]) => `write ${markupCommand("uri", address, label)}`,
  },
];
