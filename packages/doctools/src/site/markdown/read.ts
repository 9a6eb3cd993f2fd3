// Reads a Markdown file as a page of the site.
import { LineIndex } from "@tcllib-ts/tcl";
import type { Element, ElementContent } from "hast";
import { VFile } from "vfile";
import { oneLine } from "../../languages/page/text.ts";
import { Diagnostics } from "../../syntax/diagnostics.ts";
import { eachElement, isElement, textOf } from "../content/hast.ts";
import { emptyPage } from "../empty-page.ts";
import type { Landmark, SourcePage } from "../model.ts";
import { readerText } from "./reader.generated.ts";
import type { markdownToHast } from "./to-hast.ts";

let convert: typeof markdownToHast | undefined;

/** The tree holds the page's header alone, and is missing if the text cannot be read. */
export function readMarkdown(path: string, text: string): Partial<SourcePage> & { file: VFile } {
  convert ??= new Function(`${readerText()}; return reader.markdownToHast;`)() as typeof markdownToHast;
  const file = new VFile({ path, value: text });
  const diagnostics = Diagnostics.of(file);
  const source = { name: path, path, lines: new LineIndex(text) };
  diagnostics.remember(source);
  try {
    const { tree, frontMatter, warnings } = convert(text);
    for (const { position, rule, reason } of warnings) diagnostics.warnAtNode({ file: path, position }, rule, reason);
    const body = tree.children as ElementContent[];
    const title = takeTitle(body);
    const field = (name: string): string => fieldOf(frontMatter, name);
    const header = emptyPage(path);
    header.name = field("title") || oneLine(textOf(title?.children ?? [])) || header.name;
    header.title = [{ type: "text", value: field("description") }];
    header.category = field("category");
    header.keywords = (field("keywords") || field("tags")).split(",").map(unquoted).filter(Boolean);
    return { file, tree: header, markdown: { body, landmarks: landmarksOf(body) } };
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    diagnostics.error({ source, start: 0, end: 0 }, "limit", "the page nests too deeply");
    return { file };
  }
}

const unquoted = (text: string): string => text.trim().replace(/^(["'])(.*)\1$/, "$2");

/** A field of one line, or a list, whose entries are joined by commas. Nothing else of YAML is needed. */
function fieldOf(frontMatter: string, name: string): string {
  const [, value = "", more = ""] = new RegExp(`^${name}:(.*)((?:\\n(?:[ \\t]|- ).*)*)`, "m").exec(frontMatter) ?? [];
  const text = `${value.replace(/^\s*[>|][-+]?$/, "")}${more.replace(/\n\s*- /g, ",")}`;
  return unquoted(oneLine(text).replace(/^,|^\[(.*)\]$/, "$1"));
}

const levelOf = (node: ElementContent): number =>
  Number((isElement(node) && /^h([1-6])$/.exec(node.tagName)?.[1]) || 0);

/** The frame shows the title, and has the page's one h1. The title's anchor and its pictures stay in the body. */
function takeTitle(body: ElementContent[]): Element | undefined {
  const headings: Element[] = [];
  eachElement(body, (node) => levelOf(node) > 0 && headings.push(node));
  const heading = headings[0]?.tagName === "h1" ? headings.shift() : undefined;
  if (headings.some(({ tagName }) => tagName === "h1")) {
    for (const other of headings) other.tagName = `h${Math.min(6, levelOf(other) + 1)}`;
  }
  if (!heading) return undefined;
  const title = { ...heading };
  heading.tagName = "div";
  heading.children = heading.children.filter((child) => textOf([child]) === "");
  return title;
}

const BLOCK = /^(?:p|li|td|th|dt|dd|br|pre|div|summary|h\d)$/;

/** The words of some nodes, with a blank between those of two blocks. */
function wordsOf(node: ElementContent): string {
  if (!isElement(node)) return node.type === "text" ? node.value : "";
  return (BLOCK.test(node.tagName) ? " " : "") + node.children.map(wordsOf).join("");
}

/** The first has no title, and holds the text before the first heading. */
function landmarksOf(body: readonly ElementContent[]): Landmark[] {
  const opening: Landmark = { kind: "section", id: "", slug: "", title: "", text: "", children: [] };
  const landmarks = [opening];
  let current = opening;
  for (const node of body) {
    const level = levelOf(node);
    if (isElement(node) && (level === 2 || level === 3)) {
      const id = String(node.properties.id);
      const kind = level === 2 ? "section" : "subsection";
      const last = landmarks[landmarks.length - 1];
      current = { kind, id, slug: id, title: oneLine(wordsOf(node)), text: "", children: [] };
      (level === 3 && last !== opening && last.kind === "section" ? last.children : landmarks).push(current);
    } else current.text += wordsOf(node);
  }
  return landmarks;
}
