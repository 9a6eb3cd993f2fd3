// Writes the Markdown that classic readers and CommonMark's share, many times as fast as remark-stringify.
// What only plugins make goes to remark's own writer. test/markdown.test.ts holds the two to one meaning.
import type { Heading, List, PhrasingContent, Root, RootContent } from "mdast";
import { guardLines, guardRuns } from "./escape.ts";
import { byLibrary } from "./library.ts";
import { BREAK, phrasing } from "./serialize-inlines.ts";

/** Classic readers know no other indent, neither for an item's body nor for code. */
const STEP = "    ";
/** Shows nothing, but ends a list or an example that the next block would otherwise continue. */
const DIVIDER = "<!-- -->";
/** Shows nothing within a line, where Fossil knows no comments. */
const FILLER = "<span></span>";
/** A longer number would not fit into the indent. Readers count for themselves. */
const LAST_NUMBER = 99;

/** One look spares most paragraphs all the others. */
const MAYBE_NEEDS_GUARD = /[\0&<]| \n|(?:^|\n)[-+=>#:\d \n]/;

function paragraph(nodes: readonly PhrasingContent[]): string {
  let text = phrasing(nodes, "", false).trim();
  if (!MAYBE_NEEDS_GUARD.test(text)) return text;
  const hasBreaks = text.includes(BREAK);
  if (hasBreaks)
    text = text
      .split(BREAK)
      .map((line) => line.trim())
      .filter(Boolean)
      .join(`${BREAK}\n`);
  if (/ \n|\n[ \n]/.test(text)) text = text.replace(/(?: +\n|\n[ \n])[ \n]*/g, "\n");
  // A tag that has the first line to itself would start a block of HTML.
  if (text.startsWith("<")) text = text.replace(/^<\w+(?: [^>]*)?>(?=[\0\n]|$)/, `$&${FILLER}`);
  text = guardLines(text);
  return guardRuns(hasBreaks ? text.replaceAll(BREAK, "  ") : text);
}

function heading({ depth, children }: Heading): string {
  const title = phrasing(children, "", false).replace(/[\0\n]/g, " ");
  // Classic readers drop a "#" at the end even after a backslash.
  return `${"#".repeat(depth)} ${guardRuns(title.trim().replace(/^#|#$/g, "&#35;"))}`;
}

/** Fences are not used, since Fossil knows none within a list, and tcllib's reader escapes their content twice. */
function code(value: string): string {
  return value.trim() === "" ? "" : STEP + value.replace(/\r\n?/g, "\n").replace(/\n(?!\n)/g, `\n${STEP}`);
}

function list({ children, ordered, spread }: List, indent: string): string {
  const gap = spread || children.some((item) => item.spread) ? "\n\n" : "\n";
  let text = "";
  for (let index = 0; index < children.length; index++) {
    const marker = ordered ? `${Math.min(index + 1, LAST_NUMBER)}.`.padEnd(STEP.length) : "-   ";
    text += (index > 0 ? gap + indent : "") + marker + blocks(children[index].children, gap, indent + STEP);
  }
  return text;
}

function isPlainList({ start, children }: List): boolean {
  return (start ?? 1) === 1 && children.every(({ checked }) => typeof checked !== "boolean");
}

function leaf(node: RootContent): string {
  if (node.type === "paragraph") return paragraph(node.children);
  if (node.type === "heading") return heading(node);
  if (node.type === "code" && !node.lang) return code(node.value);
  return node.type === "html" ? node.value : byLibrary(node);
}

/** The first line is not indented, since it may follow a list's marker. */
function blocks(nodes: readonly RootContent[], gap: string, indent: string): string {
  const blankLine = `\n\n${indent}`;
  let text = "";
  let previous: RootContent["type"] | undefined;
  let hadList = false;
  for (const node of nodes) {
    const { type } = node;
    const isOurList = type === "list" && isPlainList(node);
    let block = isOurList ? list(node, indent) : leaf(node);
    if (block === "") continue;
    if (indent && !isOurList) block = block.replace(/\n(?!\n)/g, `\n${indent}`);

    const isSetOff = type === "list" || type === "code";
    if (previous === undefined) text = isSetOff && indent ? FILLER + blankLine : "";
    // Fossil overlooks the blank line before any but an item's first list.
    else if (isSetOff && (previous === "list" || previous === type || (type === "list" && hadList && indent))) {
      text += blankLine + DIVIDER + blankLine;
    } else text += type === "list" && previous === "paragraph" ? gap + indent : blankLine;
    text += block;
    previous = type;
    hadList ||= type === "list";
  }
  // A bare marker could be taken for a rule, or for the underline of a heading.
  return text || (indent && FILLER);
}

/**
 * Writes any mdast tree as Markdown that CommonMark's readers, GitHub and Fossil show alike.
 * With `settings`, which are those of remark-stringify, it is written as remark writes it.
 * @example
 * import { serializeMarkdown } from "tcllib-ts/doctools";
 * const paragraph = { type: "paragraph", children: [{ type: "text", value: "2 * <n>" }] };
 * console.log(serializeMarkdown({ type: "root", children: [paragraph] }).trim()); // => 2 \* &lt;n>
 */
export function serializeMarkdown(root: Root, settings: object = {}): string {
  const isOurs = root.type === "root" && Object.keys(settings).length === 0;
  return `${isOurs ? blocks(root.children, "\n\n", "") : byLibrary(root, settings)}\n`;
}
