// What is valid doctools, but comes out other than its author meant.
import { parseTemplate } from "@tcllib-ts/tcl";
import { DOCTOOLS } from "../languages/page/language.ts";
import { nodesOf } from "../languages/page/nodes.ts";
import { plainText } from "../languages/page/text.ts";
import type { Example, Inline, Page, Paragraph, Text } from "../languages/page/tree.ts";
import type { Diagnostics } from "../syntax/diagnostics.ts";
import { abridge } from "../syntax/messages.ts";
import { type Located, type Place, placeOfPosition } from "../syntax/source.ts";
import { HABITS, SIGNS } from "./habits.ts";

/** Phrases that quote code, in which brackets and asterisks are meant as they stand. */
const QUOTING = new Set(["const", "cmd", "syscmd", "file", "var"]);

/** Markup that no Tcl script would have: `file`, `package`, `method` and the like are Tcl's too. */
const isUnlikeTcl = (name: string): boolean =>
  /^(?:arg|cmd|const|emph|lb|rb|opt|sectref|syscmd|term|uri|var|vset)$/.test(name);

const isMarkup = (name: string): boolean => DOCTOOLS.inline.has(name) || isUnlikeTcl(name);

/** The signs of a page whose examples are meant to show markup. */
const ABOUT_MARKUP = /\[(?:\w+_(?:begin|end)|para|section|call|def|item|include)\b|\b(?:doctools|markup)\b/i;

export function warnOfGarbling(page: Page, diagnostics: Diagnostics): void {
  const proofreader = new Proofreader(diagnostics);
  const paragraphs = nodesOf(page, "paragraph");
  for (const paragraph of paragraphs) proofreader.prose(paragraph);
  const labels = [...nodesOf(page, "heading"), ...nodesOf(page, "field"), ...page.synopsis, ...page.requirements];
  // A title may well name a command of Tcl's, as in "A [file home] for Tcl 8".
  for (const title of [page.title, page.moduleTitle]) proofreader.words(title, isUnlikeTcl);
  for (const nodes of [...page.copyrights, ...page.seeAlso]) proofreader.words(nodes);
  for (const { children } of labels) proofreader.words(children);
  const examples = nodesOf(page, "example");
  const showsMarkup = [...examples, ...paragraphs].some(({ children }) => ABOUT_MARKUP.test(plainText(children)));
  for (const example of examples) proofreader.example(example, showsMarkup);
}

class Proofreader {
  /** An author who uses `[para]` anywhere has other reasons for a blank line. */
  private readonly knowsPara: boolean;

  constructor(private readonly diagnostics: Diagnostics) {
    this.knowsPara = [...diagnostics.sources.values()].some(({ lines }) => /\[(?:para|nl)\]/.test(lines.text));
  }

  prose(paragraph: Paragraph): void {
    this.habits(paragraph);
    this.words(paragraph.children.filter(({ type }) => type !== "text"));
  }

  /** The arguments of a command, where braces keep markup from working. */
  words(nodes: readonly Inline[], isWanted = isMarkup): void {
    for (const node of nodes) {
      if (node.type === "text") this.bracedMarkup(node, isWanted);
      else if (node.type !== "image" && !(node.type === "phrase" && QUOTING.has(node.kind)))
        this.words(node.children, isWanted);
    }
  }

  example(node: Example, showsMarkup: boolean): void {
    const place = this.placeOf(node);
    const [item] = place ? parseTemplate(writtenAt(place)).items : [];
    const [name, word] = item?.type === "substitution" ? (item.commands[0]?.words ?? []) : [];
    if (!place || name?.parts[0] !== "example" || !word || word.quoting === "none") return;
    const argument = within(place, word.start, word.end - word.start);
    const written = writtenAt(argument);

    // A backslash with nothing before or after it only spares the example an empty line.
    const joint = /[^\s\\{"][ \t]*(?:\\\\)*\\(?=\n\s*[^\s}"])/.exec(
      written.replace(/^.\s*/, (start) => " ".repeat(start.length)),
    );
    if (joint) {
      const reason = "this backslash joins two lines of the example into one";
      const backslash = within(argument, joint.index + joint[0].length - 1, 1);
      this.diagnostics.warn(backslash, "joined-lines", reason, "to show it, write \\\\");
    }
    const markup = word.quoting === "braces" && !showsMarkup && findMarkup(written, isUnlikeTcl);
    if (markup) {
      const hint = /^[lr]b$/.test(markup[1])
        ? "write the bracket itself"
        : "for markup in an example, use [example_begin] and [example_end]";
      this.warnOfBraces(argument, markup, hint);
    }
  }

  private habits(paragraph: Paragraph): void {
    const place = this.placeOf(paragraph);
    if (!place || (this.knowsPara && !SIGNS.test(` ${writtenAt(place)}`))) return;
    const text = this.textAlone(paragraph, place);
    // `text` has one character before the paragraph's own.
    const at = (offset: number, length: number): Place => within(place, offset - 1, length);
    const gap = this.knowsPara ? null : /(?=\p{Lu})(?<=[.!?] *\n *\n\s*).\p{Ll}*(?=\s)/u.exec(text);
    if (gap) {
      const word = at(gap.index, gap[0].length);
      this.diagnostics.warn(word, "markdown-habit", "a blank line starts no new paragraph", "put [para] before this");
    }
    for (const { pattern, what, remedy } of HABITS) {
      for (const match of text.matchAll(pattern)) {
        const [line] = match[0].trim().split("\n");
        const found = at(match.index + match[0].indexOf(line), line.length);
        this.diagnostics.warn(found, "markdown-habit", `${what}, which a page shows as it is written`, remedy(match));
      }
    }
  }

  /** A paragraph as it is written, between the characters around it, with "…" for its commands and fenced code. */
  private textAlone({ children }: Paragraph, place: Place): string {
    const { text } = place.source.lines;
    let shown = "";
    for (const node of children) {
      const part = node.type === "text" ? this.placeOf(node) : undefined;
      const done = place.start + shown.length;
      if (part?.source !== place.source || part.start < done || part.end > place.end) continue;
      shown += hide(text.slice(done, part.start)) + withoutCommands(writtenAt(part));
    }
    const before = text.slice(Math.max(0, place.start - 100), place.start);
    const startsLine = /(?:\n|\[(?:para|description)\])[ \t]*$/.test(before);
    const whole = `${startsLine ? "\n" : " "}${shown.padEnd(place.end - place.start, "…")}${text[place.end] ?? "\n"}`;
    return whole.replace(/(\n *```)([^`]*(?:```)?)/g, (_, fence, code) => fence + hide(code));
  }

  private bracedMarkup(node: Text, isWanted: (name: string) => boolean): void {
    const place = node.value.includes("[") ? this.placeOf(node) : undefined;
    const written = place ? writtenAt(place) : "";
    const markup = written.startsWith("{") && findMarkup(written, isWanted);
    if (place && markup) this.warnOfBraces(place, markup, "use double quotes in place of the braces");
  }

  private warnOfBraces(word: Place, markup: RegExpExecArray, hint: string): void {
    const reason = `${abridge(markup[0])} is shown as it is written, since it stands in braces`;
    this.diagnostics.warn(within(word, markup.index, markup[0].length), "markup-in-braces", reason, hint);
  }

  private placeOf({ file, position }: Located): Place | undefined {
    const source = this.diagnostics.sources.get(file ?? "");
    return source && position && placeOfPosition(source, position);
  }
}

/** The first command in a text that would be valid markup, with its name as the first group. */
function findMarkup(text: string, isWanted: (name: string) => boolean): RegExpExecArray | undefined {
  return [
    ...text.matchAll(/(?<!\\)\[([a-z]+)(\s+(?:[^\s[\]{}"$]+|\{[^{}]*\}|"[^"]*"|\[[^[\]]*\]))?(\s+\{[^{}]*\})?\]/g),
  ].find(
    ([, name, argument, label]) =>
      isWanted(name) && /^(?:lb|rb|[mn]dash)$/.test(name) === !argument && (!label || /^(?:uri|sectref)$/.test(name)),
  );
}

const hide = (written: string): string => "…".repeat(written.length);

/** One run of text may have comments and variables in it. */
function withoutCommands(written: string): string {
  if (!written.includes("[")) return written;
  const parts = parseTemplate(written).items.map(({ type, start, end }) =>
    type === "text" ? written.slice(start, end) : hide(written.slice(start, end)),
  );
  return parts.join("").padEnd(written.length, "…").slice(0, written.length);
}

function writtenAt({ source, start, end }: Place): string {
  return source.lines.text.slice(start, end);
}

function within({ source, start }: Place, offset: number, length: number): Place {
  return { source, start: start + offset, end: start + offset + length };
}
