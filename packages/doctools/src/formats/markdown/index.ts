import type { Root } from "mdast";
import { baseName } from "../../syntax/paths.ts";
import { provenance } from "../common/provenance.ts";
import type { Document, Format, FormatContext, FormatPlugin } from "../format.ts";
import { raw } from "./mdast.ts";
import { indexToMdast, tocToMdast } from "./navigation.ts";
import { pageToMdast } from "./page.ts";
import { serializeMarkdown } from "./serialize.ts";

export function toMdast(tree: Document, context: FormatContext): Root {
  const content =
    tree.type === "page"
      ? pageToMdast(tree, context)
      : tree.type === "toc"
        ? tocToMdast(tree, context)
        : indexToMdast(tree, context);
  // A file's name must not be able to end the comment.
  const note = provenance("markdown", { ...context, path: baseName(context.path).replace(/[<>\s]/g, " ") });
  const header = tree.type === "page" ? context.parameters.header : undefined;
  return { type: "root", children: [...raw(`<!-- ${note} -->`), ...raw(header), ...content] };
}

const plugin: FormatPlugin = function (context) {
  this.compiler = (tree) => serializeMarkdown(tree as Root);
  return (tree: Document) => toMdast(tree, context);
};

export const markdown: Format = {
  name: "markdown",
  extension: "md",
  parameters: ["header", "xref"],
  page: plugin,
  toc: plugin,
  index: plugin,
};
