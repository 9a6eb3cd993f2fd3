import { bannerStart, hasSynopsis, trailers } from "../../languages/page/outline.ts";
import { oneLine, pageTitle } from "../../languages/page/text.ts";
import type { Inline, Page } from "../../languages/page/tree.ts";
import { joinBlocks } from "../common/lines.ts";
import { provenance } from "../common/provenance.ts";
import type { FormatContext } from "../format.ts";
import { blocks } from "./blocks.ts";
import { inlines } from "./inlines.ts";
import { fill, underlined } from "./layout.ts";

export function pageToText(page: Page, context: FormatContext): string {
  const line = (nodes: readonly Inline[]): string => oneLine(inlines(nodes, { context }));
  const moduleTitle = line(page.moduleTitle);
  const banner = [
    `${page.name} - ${moduleTitle}`,
    provenance("text", context),
    `${bannerStart(page, context.module)}"${moduleTitle}"`,
  ];
  const output = [
    banner.map(oneLine).join("\n"),
    underlined("NAME", "="),
    fill(`${page.name} - ${line(pageTitle(page))}`, ""),
  ];
  if (hasSynopsis(page)) {
    output.push(
      underlined("SYNOPSIS", "="),
      page.requirements.map(({ children }) => `package require ${line(children)}`).join("\n"),
      page.synopsis.map(({ children }) => fill(inlines(children, { context }), "    ", "")).join("\n"),
    );
  }
  blocks(withCapitalDescription(page), { context, output, margin: "", itemized: 0, enumerated: 0 });
  for (const { id, title, entries } of trailers(page, context.copyright, "(c)")) {
    const lines = entries.map(line);
    // tcllib sorts them with their marks.
    if (id === "see-also") lines.sort();
    output.push(
      underlined(title.toUpperCase(), "="),
      id === "copyright" ? lines.join("\n") : fill(lines.join(", "), ""),
    );
  }
  return joinBlocks(output);
}

/** Headings are shown as written, but the one that `[description]` makes is in capitals like the other standard ones. */
export function withCapitalDescription({ children }: Page): Page["children"] {
  return children.map((section) => {
    if (section.id !== "section1") return section;
    const [heading, ...content] = section.children;
    const capitals = heading.children.map((node) =>
      node.type === "text" ? { ...node, value: node.value.toUpperCase() } : node,
    );
    return { ...section, children: [{ ...heading, children: capitals }, ...content] };
  });
}
