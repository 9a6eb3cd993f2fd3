import type { Root } from "hast";
import type { Document, Format, FormatContext, FormatPlugin } from "../format.ts";
import { indexToHast } from "./keyword-index.ts";
import { pageToHast } from "./page.ts";
import { serializeHtml } from "./serialize.ts";
import { tocToHast } from "./toc.ts";

export function toHast(tree: Document, context: FormatContext, isFinal = false): Root {
  if (tree.type === "page") return pageToHast(tree, context, isFinal);
  return tree.type === "toc" ? tocToHast(tree, context) : indexToHast(tree, context);
}

const plugin: FormatPlugin = function (context) {
  this.compiler = (tree) => serializeHtml(tree as Root);
  const hasOtherPlugins = (this.attachers?.length ?? 0) > 1;
  return (tree: Document) => toHast(tree, context, !hasOtherPlugins);
};

export const html: Format = {
  name: "html",
  extension: "html",
  parameters: ["meta", "header", "footer", "xref", "raw"],
  page: plugin,
  toc: plugin,
  index: plugin,
};
