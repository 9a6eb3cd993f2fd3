// The comment above a definition, in the usual styles.
import type { SourceFile } from "../code/definitions.ts";

export interface Block {
  kind: "paragraph" | "item" | "code";
  text: string;
}

export interface Comment {
  blocks: Block[];
  /** What it says of each argument. */
  arguments: Map<string, string>;
}

const LEGAL = /copyright|licen[sc]e|\(c\)|©|\$Id\b|-\*-|all rights reserved|^\s*(?:RCS|vim):/im;

/** The lines of the comment above an offset, without their signs. Tcl's style guide leaves a blank line between. */
export function commentAbove({ lines }: SourceFile, offset: number): string[] {
  const { line, column } = lines.point(offset);
  if (
    lines
      .line(line)
      .slice(0, column - 1)
      .trim() !== ""
  )
    return [];
  const last = line > 1 && lines.line(line - 1).trim() === "" ? line - 2 : line - 1;
  const found: string[] = [];
  let at = last;
  for (; at > 0 && /^\s*#(?!!)/.test(lines.line(at)); at--) found.unshift(lines.line(at));
  // What opens the file and stands apart is the file's.
  const isHeader =
    last < line - 1 && at <= 1 && !/^\s*#+\s*\S+ --\s*$/.test(found[0]?.replace(/.*\.tcl\b.*/, "") ?? "");
  return isHeader ? [] : found.map(withoutSign);
}

/** The comment that opens a file, less its legal notices. `definitions` are the offsets that may claim it. */
export function openingComment(file: SourceFile, definitions: readonly number[]): string[] {
  const [comment = ""] = /^(?:#!.*\n)?\s*(?:#.*\n)+/.exec(file.lines.text) ?? [];
  const next = comment.length + file.lines.text.slice(comment.length).search(/\S|$/);
  if (definitions.includes(next) && commentAbove(file, next).length > 0) return [];
  const text = comment
    .replace(/^#!.*\n/, "")
    .split("\n")
    .map(withoutSign)
    .join("\n");
  return text
    .replace(/^\s*\S+\.(?:tcl|tm)\b *(?:--?|:)? */, "")
    .replace(/^.*-\*-.*$/m, "")
    .replace(/^.*(?:copyright|\(c\)|©)(?:.+\n?)*/gim, "")
    .split(/\n\s*\n/)
    .filter((paragraph) => !LEGAL.test(paragraph))
    .flatMap((paragraph) => [...paragraph.split("\n"), ""]);
}

/** A rule of dashes or the like counts as a blank line. */
function withoutSign(line: string): string {
  const text = line
    .replace(/^\s*#+(?:'|\s*#+)?/, "")
    .replace(/\s#+\s*$/, "")
    .replaceAll("\t", "    ")
    .trimEnd();
  return /^[-=#*_+~\s]*$/.test(text) ? "" : text;
}

const HEADING = /^\s*(arguments?|parameters?|args|results?|returns?|side[- ]?effects?|examples?|notes?)\s*:\s*(.*)$/i;

const ARGUMENT = /^\s*(@param\s+)?(?:[-*]\s+)?([\w-]+):?(?:(\s+)(?:--?\s+|:\s+)?(.*))?$/;
const BULLET = /^\s*(?:[-*+]|\d+[.)])\s+(?=\S)/;

/** Sorts the lines of a comment on `name`, whose parameters have the given names. */
export function readComment(lines: readonly string[], name: string, parameters: readonly string[]): Comment {
  const comment: Comment = { blocks: [], arguments: new Map() };
  let part = "";
  let label = "";
  let argument: string | undefined;
  let block: Block | undefined;
  for (const line of lines) {
    const [, heading, rest = line] = HEADING.exec(line) ?? [];
    if (heading) [part, label, argument, block] = [heading.toLowerCase(), heading, undefined, undefined];
    const text = part === "" && comment.blocks.length === 0 ? withoutTitle(rest, name) : rest;
    const [, tag, word = "", gap = "", description = ""] = ARGUMENT.exec(text) ?? [];
    // A procedure that takes `args` lists what may be among them, in columns.
    const isArgument = (tag || /^(?:arg|param)/.test(part)) && (parameters.includes(word) || gap.length > 2);
    if (text.trim() === "" || (part !== "" && /^\s*none\.?$/i.test(text))) {
      if (block?.kind === "code") block.text += "\n";
      else [argument, block] = [undefined, undefined];
    } else if (isArgument && !comment.arguments.has(word)) {
      argument = word;
      comment.arguments.set(word, description);
    } else if (argument !== undefined && !/^\s*@/.test(text)) {
      comment.arguments.set(argument, `${comment.arguments.get(argument)} ${text.trim()}`.trim());
    } else if (block?.kind === "code") block.text += `\n${text}`;
    else if (block && !BULLET.test(text) && !/^\s*@/.test(text)) block.text += `\n${text.trim()}`;
    else {
      block = part.startsWith("example") ? { kind: "code", text } : proseBlock(text, label);
      comment.blocks.push(block);
      [label, argument] = ["", undefined];
    }
  }
  return comment;
}

/** Drops the `::kiln::fire --` that opens a comment in the style guide's manner. */
function withoutTitle(line: string, name: string): string {
  const [, title = "", summary = ""] = /^\s*(\S+)\s*$/.exec(line) ?? /^\s*(.+?)\s+--(?:\s+(.*))?$/.exec(line) ?? [];
  return title.replace(/^.*(?:::|\s)(?=\S+$)/, "") === name ? summary : line;
}

function proseBlock(line: string, label: string): Block {
  if (BULLET.test(line)) return { kind: "item", text: line.replace(BULLET, "") };
  const text = line.trim().replace(/^@returns?\s+/, "Returns ");
  return { kind: "paragraph", text: label ? `${label}: ${text}` : text };
}
