import type { Root } from "hast";
import {
  type Document,
  type Format,
  type FormatContext,
  type FormatPlugin,
  type PluginTraits,
  withPosition,
} from "../toolkit.ts";
import { indexToHast } from "./keyword-index.ts";
import { pageToHast } from "./page.ts";
import { serializeHtml } from "./serialize.ts";
import { tocToHast } from "./toc.ts";

export function toHast(tree: Document, context: FormatContext, isFinal = false): Root {
  return withPosition(rootOf(tree, context, isFinal), tree, context);
}

function rootOf(tree: Document, context: FormatContext, isFinal: boolean): Root {
  if (tree.type === "page") return pageToHast(tree, context, isFinal);
  return tree.type === "toc" ? tocToHast(tree, context) : indexToHast(tree, context);
}

const throughHast: FormatPlugin = function (context) {
  this.compiler = (tree) => serializeHtml(tree as Root, this.data("settings"));
  return (tree: Document) => toHast(tree, context);
};

const plugin: FormatPlugin = /* @__PURE__ */ Object.assign(throughHast, {
  positions: "few",
  write: (tree, context) => serializeHtml(toHast(tree, context, true)),
} satisfies PluginTraits);

export const html: Format = {
  name: "html",
  extension: "html",
  parameters: ["meta", "header", "footer", "xref", "raw", "kwid"],
  page: plugin,
  toc: plugin,
  index: plugin,
};
