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
import { blocks, section } from "./blocks.ts";
import { htmlDocument } from "./document.ts";
import { classed, element, onLines, separated, textNode } from "./hast.ts";
import { type HtmlState, inlines, linked } from "./inlines.ts";

export function pageToHast(page: Page, context: FormatContext, isFinal: boolean): Root {
  const state = { context, nestsLinks: true, isFinal, inLink: false };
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
    section("toc", [textNode("Table Of Contents")], [contents(outline(page, ending), state)]),
    ...(hasSynopsis(page) ? [synopsis(page, state)] : []),
    ...blocks(page.children, state),
    ...ending.map((entry) => trailer(entry, state)),
  ];
  const title = `${page.name} - ${plainText(page.moduleTitle)}`;
  return htmlDocument(title, [classed("div", "doctools", onLines(content))], context);
}

function contents(entries: readonly OutlineEntry[], state: HtmlState, isTop = true): Element {
  const items = entries.map(({ id, title, children }) => {
    const nested = children.length > 0 ? [contents(children, state, false)] : [];
    return classed("li", isTop ? "doctools_section" : "doctools_subsection", [
      ...linked(`#${id}`, title, state),
      ...nested,
    ]);
  });
  return element("ul", isTop ? { className: ["doctools_toc"] } : {}, onLines(items));
}

export function synopsis(page: Page, state: HtmlState): Element {
  const list = (className: string, items: ElementContent[][]): Element[] =>
    items.length === 0 ? [] : [classed("ul", className, onLines(items.map((item) => element("li", {}, item))))];
  const requirements = page.requirements.map(({ children }) => [
    textNode("package require "),
    classed("b", "pkgname", inlines(children, state)),
  ]);
  const usages = page.synopsis.map(({ target, children }) => linked(target && `#${target}`, children, state));
  const lists = [...list("doctools_requirements", requirements), ...list("doctools_syntax", usages)];
  return section("synopsis", [textNode("Synopsis")], [classed("div", "doctools_synopsis", lists)]);
}

export function trailer({ id, title, entries }: Trailer, state: HtmlState): Element {
  const parts = entries.map((entry) => linked(trailerAddress(id, entry, state.context), entry, state));
  const content = separated(parts, () => (id === "copyright" ? element("br", {}) : textNode(", ")));
  return section(id, [textNode(title)], [element("p", {}, content)]);
}
