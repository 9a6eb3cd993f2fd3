import type { Root } from "mdast";
import {
  baseName,
  type Document,
  type Format,
  type FormatContext,
  type FormatPlugin,
  oneLine,
  type Page,
  type PluginTraits,
  plainText,
  provenance,
  withPosition,
} from "../toolkit.ts";
import { escapeAttribute } from "./escape.ts";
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
  const header =
    tree.type === "page" ? context.parameters.header?.replaceAll("@TITLE@", () => titleOf(tree)) : undefined;
  const children = [...raw(`<!-- ${note} -->`), ...raw(header), ...content];
  return withPosition<Root>({ type: "root", children }, tree, context);
}

/** The header may be Markdown or HTML, and entities are right in both. */
function titleOf(page: Page): string {
  return escapeAttribute(`${page.name} - ${oneLine(plainText(page.moduleTitle))}`).replace(
    /[_~]/g,
    (mark) => `&#${mark.charCodeAt(0)};`,
  );
}

const throughMdast: FormatPlugin = function (context) {
  this.compiler = (tree) => {
    const { settings, toMarkdownExtensions: extensions } = this.data() as {
      settings?: object;
      toMarkdownExtensions?: unknown[];
    };
    return serializeMarkdown(tree as Root, extensions?.length ? { ...settings, extensions } : settings);
  };
  return (tree: Document) => toMdast(tree, context);
};

const plugin: FormatPlugin = /* @__PURE__ */ Object.assign(throughMdast, {
  positions: "few",
  write: (tree, context) => serializeMarkdown(toMdast(tree, context)),
} satisfies PluginTraits);

export const markdown: Format = {
  name: "markdown",
  extension: "md",
  parameters: ["header", "xref", "kwid"],
  page: plugin,
  toc: plugin,
  index: plugin,
};
