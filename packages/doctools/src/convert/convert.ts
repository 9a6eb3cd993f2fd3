import rehypeStringify from "rehype-stringify";
import remarkStringify from "remark-stringify";
import type { PluggableList } from "unified";
import type { VFile } from "vfile";
import type { Document, DocumentKind, Format } from "../formats/format.ts";
import { html } from "../formats/html/index.ts";
import { markdown } from "../formats/markdown/index.ts";
import type { ParseOptions } from "../syntax/read.ts";
import type { WriteOptions } from "./context.ts";
import { documentKind, type Input, parse, toFile } from "./parse.ts";
import { findFormat, runFormat } from "./write.ts";

export interface PipelineOptions extends WriteOptions {
  /** Further unified plugins. They run after the format's own: on hast for `html`, on mdast for `markdown`. */
  plugins?: PluggableList;
}

export interface ConvertOptions extends ParseOptions, PipelineOptions {
  /** The language, if it should not be told from the text. */
  kind?: DocumentKind;
}

/** The formats' own serializers know only the nodes that they make; a plugin may make any. */
function generalSerializer(format: Format): PluggableList {
  // The only raw nodes are the style sheet and the caller's own meta, header and footer.
  if (format.page === html.page) return [[rehypeStringify, { allowDangerousHtml: true }]];
  const unsafe = ["~", "|"].map((character) => ({ character, inConstruct: "phrasing" }));
  return format.page === markdown.page ? [[remarkStringify, { bullet: "-", unsafe }]] : [];
}

/** Writes a tree in a format. Warnings are added to `file`, which should be the one that the tree was parsed from. */
export function write(
  tree: Document,
  format: string | Format,
  options: PipelineOptions = {},
  file: VFile = toFile(""),
): string {
  const found = findFormat(format);
  const { plugins = [] } = options;
  return runFormat(tree, found, options, file, plugins.length > 0 ? [...generalSerializer(found), ...plugins] : []);
}

/**
 * Converts a page, a toc or an index. The result's `value` is the output, and its `messages` are the warnings.
 * Throws a `DocumentError` if the document has errors.
 */
export function convert(input: Input, format: string | Format, options: ConvertOptions = {}): VFile {
  const found = findFormat(format);
  const file = toFile(input);
  const tree = parse(options.kind ?? documentKind(String(file)) ?? "page", file, options);
  file.value = write(tree, found, options, file);
  return file;
}
