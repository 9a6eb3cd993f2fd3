import {
  type FormatContext,
  hasSynopsis,
  inlineText,
  joinBlocks,
  oneLine,
  type Page,
  pageTitle,
  trailers,
  withCapitalDescription,
} from "../toolkit.ts";
import { blocks, line } from "./blocks.ts";
import { guardLines } from "./escape.ts";
import { inFont } from "./inlines.ts";

export function pageToWiki(page: Page, context: FormatContext): string {
  const state = { context };
  const banner = [
    inFont("bold", [inlineText(`${page.name} ${page.version}`)], state),
    inFont("bold", [inlineText(context.module)], state),
    inFont("italic", page.moduleTitle, state),
  ];
  const output = [oneLine(banner.join(" ")), guardLines(line(pageTitle(page), context))];
  if (hasSynopsis(page)) output.push("**SYNOPSIS**");
  for (const { children } of page.requirements)
    output.push(oneLine(`package require ${inFont("bold", children, state)}`));
  output.push(page.synopsis.map(({ children }) => `   * ${line(children, context)}`).join("\n"));
  blocks(withCapitalDescription(page), { context, output });
  for (const { id, title, entries } of trailers(page, context.copyright, "(c)")) {
    const lines = entries.map((entry) => line(entry, context));
    // tcllib sorts them with their marks.
    if (id === "see-also") lines.sort();
    output.push(`**${title.toUpperCase()}**`, guardLines(lines.join(id === "copyright" ? "\n\n" : ", ")));
  }
  return joinBlocks(output);
}
