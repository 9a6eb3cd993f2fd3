import type { BlockContent, Code, List, Root } from "mdast";
import {
  type Block,
  type Definition,
  type FormatContext,
  type Handlers,
  handle,
  hasSynopsis,
  type Inline,
  type Item,
  inlineText,
  labelLines,
  type OutlineEntry,
  outline,
  type Page,
  pageTitle,
  type Section,
  type Subsection,
  type Trailer,
  trailerAddress,
  trailers,
  withPosition,
} from "../toolkit.ts";
import { initialState, inlines, line, type MarkdownState } from "./inlines.ts";
import { anchor, heading, list, paragraph, placedList, separated, textNode } from "./mdast.ts";

/** tcllib's Markdown has other anchors than its HTML for these. We write both. */
const OTHER_ANCHORS: Record<string, string[] | undefined> = { section1: ["description"], "see-also": ["seealso"] };

const handlers: Handlers<Block | Section | Subsection, BlockContent[], MarkdownState> = {
  section: sectionOf,
  subsection: sectionOf,
  paragraph: (node, state) => [withPosition(paragraph(inlines(node.children, state)), node, state.context)],
  example(node, { context }) {
    const value = exampleText(node.children, context)
      .replace(/^\s*\n/, "")
      .trimEnd();
    return [withPosition<Code>({ type: "code", value }, node, context)];
  },
  list(node, state) {
    const contents = node.children.map((item) => handle(items, item, state));
    return placedList(list(contents, { ordered: node.kind === "enumerated", spread: true }), node, state.context);
  },
};

const items: Handlers<Item | Definition, BlockContent[], MarkdownState> = {
  item: (node, state) => blocks(node.children, state),
  definition(node, state) {
    const content = node.children.slice(1) as Block[];
    const label = separated(labelLines(node).map((nodes) => line(nodes, state)));
    return [
      withPosition(paragraph(node.id ? [anchor(node.id), ...label] : label), node.children[0], state.context),
      ...blocks(content, state),
    ];
  },
};

function blocks(nodes: readonly (Block | Section | Subsection)[], state: MarkdownState): BlockContent[] {
  const content: BlockContent[] = [];
  for (const node of nodes) for (const made of handle(handlers, node, state)) content.push(made);
  return content;
}

function sectionOf(
  { type, id, children: [title, ...content] }: Section | Subsection,
  state: MarkdownState,
): BlockContent[] {
  const anchors = [id, ...(OTHER_ANCHORS[id] ?? [])];
  return [
    withPosition(heading(type === "section" ? 1 : 2, anchors, line(title.children, state)), title, state.context),
    ...blocks(content, state),
  ];
}

/** A code block can show neither styles nor links. */
function exampleText(nodes: readonly Inline[], context: FormatContext): string {
  const parts = nodes.map((node) => {
    if (node.type === "text") return node.value;
    if (node.type === "image" || (node.type === "link" && node.children.length > 0)) {
      context.warn(node, `Markdown shows only the label of this ${node.type}, since it stands in an example`);
    }
    if (node.type === "image") return node.label ?? node.name;
    const inner = exampleText(node.children, context);
    if (node.type === "link") return inner || node.url;
    return node.type === "phrase" && node.kind === "opt" ? `?${inner}?` : inner;
  });
  return parts.join("");
}

export function pageToMdast(page: Page, context: FormatContext): Root["children"] {
  const state = initialState(context);
  const ending = trailers(page, context.copyright);
  return [
    heading(1, ["name"], [textNode("Name")]),
    paragraph(line([inlineText(`${page.name} - `), ...pageTitle(page)], state)),
    heading(1, ["toc"], [textNode("Table Of Contents")]),
    ...contents(outline(page, ending), state),
    ...(hasSynopsis(page) ? synopsis(page, state) : []),
    ...blocks(page.children, state),
    ...ending.flatMap((entry) => trailer(entry, state)),
  ];
}

function contents(entries: readonly OutlineEntry[], state: MarkdownState): List[] {
  return list(
    entries.map(({ id, title, children }) => [paragraph(line(title, state, `#${id}`)), ...contents(children, state)]),
  );
}

function synopsis(page: Page, state: MarkdownState): BlockContent[] {
  const groups = [
    page.requirements.map(({ children }) => line([inlineText("package require "), ...children], state)),
    page.synopsis.map(({ target, children }) => line(children, state, target && `#${target}`)),
  ];
  const paragraphs = groups.filter((lines) => lines.length > 0).map((lines) => paragraph(separated(lines)));
  return [heading(1, ["synopsis"], [textNode("Synopsis")]), ...paragraphs];
}

function trailer({ id, title, entries }: Trailer, state: MarkdownState): BlockContent[] {
  const parts = entries.map((entry) => line(entry, state, trailerAddress(id, entry, state.context)));
  return [
    heading(1, [id, ...(OTHER_ANCHORS[id] ?? [])], [textNode(title)]),
    paragraph(separated(parts, id === "copyright" ? undefined : ", ")),
  ];
}
