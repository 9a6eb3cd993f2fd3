import type { Element, ElementContent, Root } from "hast";
import {
  bannerStart,
  type FormatContext,
  hasSynopsis,
  type OutlineEntry,
  outline,
  type Page,
  pageTitle,
  plainText,
  type Trailer,
  trailerAddress,
  trailers,
} from "../toolkit.ts";
import { blocksAsText, linkedAsText } from "./as-text.ts";
import { blocks, section } from "./blocks.ts";
import { htmlDocument } from "./document.ts";
import { classed, element, onLines, rawNode, separated, textNode } from "./hast.ts";
import { type HtmlState, inlines, linked } from "./inlines.ts";

/** Makes a link, or plain content if there is no address. */
type Linker = typeof linked;

const linkedRaw: Linker = (href, nodes, state) => [rawNode(linkedAsText(href, nodes, state))];

/** With `isFinal`, no plugin will see the hast, and so the bulk of it is raw HTML. */
export function pageToHast(page: Page, context: FormatContext, isFinal: boolean): Root {
  const state = { context, nestsLinks: true, inLink: false };
  const link = isFinal ? linkedRaw : linked;
  const ending = trailers(page, context.copyright);
  const banner = [
    textNode(`${bannerStart(page, context.module)}"`),
    ...inlines(page.moduleTitle, state),
    textNode('"'),
  ];
  const name = element("p", {}, [textNode(`${page.name} - `), ...inlines(pageTitle(page), state)]);
  const content = [
    classed("h1", "doctools_title", banner),
    section("name", [textNode("Name")], [name]),
    section("toc", [textNode("Table Of Contents")], [contents(outline(page, ending), state, link)]),
    ...(hasSynopsis(page) ? [synopsis(page, state, link)] : []),
    ...(isFinal
      ? page.children.map((node) => rawNode(blocksAsText([node], 0, "", state)))
      : blocks(page.children, state)),
    ...ending.map((entry) => trailer(entry, state, link)),
  ];
  const title = `${page.name} - ${plainText(page.moduleTitle)}`;
  return htmlDocument(title, [classed("div", "doctools", onLines(content))], context);
}

function contents(entries: readonly OutlineEntry[], state: HtmlState, link: Linker, isTop = true): Element {
  const items = entries.map(({ id, title, children }) => {
    const nested = children.length > 0 ? [contents(children, state, link, false)] : [];
    return classed("li", isTop ? "doctools_section" : "doctools_subsection", [
      ...link(`#${id}`, title, state),
      ...nested,
    ]);
  });
  return element("ul", isTop ? { className: ["doctools_toc"] } : {}, onLines(items));
}

export function synopsis(page: Page, state: HtmlState, link: Linker = linked): Element {
  const list = (className: string, items: ElementContent[][]): Element[] =>
    items.length === 0 ? [] : [classed("ul", className, onLines(items.map((item) => element("li", {}, item))))];
  const requirements = page.requirements.map(({ children }) => [
    textNode("package require "),
    classed("b", "pkgname", inlines(children, state)),
  ]);
  const usages = page.synopsis.map(({ target, children }) => link(target && `#${target}`, children, state));
  const lists = [...list("doctools_requirements", requirements), ...list("doctools_syntax", usages)];
  return section("synopsis", [textNode("Synopsis")], [classed("div", "doctools_synopsis", lists)]);
}

export function trailer({ id, title, entries }: Trailer, state: HtmlState, link: Linker = linked): Element {
  const parts = entries.map((entry) => link(trailerAddress(id, entry, state.context), entry, state));
  const content = separated(parts, () => (id === "copyright" ? element("br", {}) : textNode(", ")));
  return section(id, [textNode(title)], [element("p", {}, content)]);
}
