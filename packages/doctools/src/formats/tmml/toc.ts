import { entryAddress, type FormatContext, type Toc, type TocDivision, type TocItem } from "../toolkit.ts";
import { container, element, emptyElement, escapeText } from "./escape.ts";

/** A TMML manual only points to its pages, which hold their own names and descriptions. */
export function tocToTmml(toc: Toc, context: FormatContext): string {
  const title = (text: string): string => element("title", escapeText(text));
  function entry(node: TocItem | TocDivision): string {
    if (node.type === "tocItem") return emptyElement("subdoc", { href: entryAddress(node, context) });
    return container("division", [title(node.label), ...node.children.map(entry)]);
  }
  return `${container("manual", [title(toc.title), ...toc.children.map(entry)], { package: toc.label })}\n`;
}
