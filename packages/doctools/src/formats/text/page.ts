import {
  bannerStart,
  type FormatContext,
  hasSynopsis,
  type Inline,
  joinBlocks,
  oneLine,
  type Page,
  pageTitle,
  provenance,
  trailers,
  withCapitalDescription,
} from "../toolkit.ts";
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
