import type { PluggableList } from "unified";
import type { VFile } from "vfile";
import type { Document, DocumentKind, Format } from "../formats/format.ts";
import type { ParseOptions } from "../syntax/read.ts";
import type { WriteOptions } from "./context.ts";
import { documentKind, type Input, parse, toFile } from "./parse.ts";
import { findFormat, runFormat, startFormat } from "./write.ts";

/** The options of `write`. */
export interface PipelineOptions extends WriteOptions {
  /** Further unified plugins. They run after the format's own: on hast for `html`, on mdast for `markdown`. */
  plugins?: PluggableList;
}

/** The options of `convert`: those of reading, and those of writing. */
export interface ConvertOptions extends ParseOptions, PipelineOptions {
  /** The language, if it should not be told from the text. */
  kind?: DocumentKind;
}

/**
 * Writes a tree in a format. Warnings are added to `file`, which should be the one that the tree was parsed from.
 * @example
 * import { parse, write } from "tcllib-ts/doctools";
 * const tree = parse("page", "[manpage_begin kiln n 1.4][description]Fire [emph slowly].[manpage_end]");
 * console.log(write(tree, "markdown").includes("Fire *slowly*.")); // => true
 */
export function write(
  tree: Document,
  format: string | Format,
  options: PipelineOptions = {},
  file: VFile = toFile(""),
): string {
  return runFormat(tree, findFormat(format), options, file, options.plugins);
}

/** Writes a tree in a format as `write` does, and waits for asynchronous plugins. */
export async function writeAsync(
  tree: Document,
  format: string | Format,
  options: PipelineOptions = {},
  file: VFile = toFile(""),
): Promise<string> {
  return startFormat(tree, findFormat(format), options, file, options.plugins);
}

/**
 * Converts a page, a toc or an index. The result's `value` is the output, and its `messages` are the warnings.
 * Throws a `DocumentError` if the document has errors.
 * @example
 * import { convert } from "tcllib-ts/doctools";
 * const page = "[manpage_begin kiln n 1.4][description]Fire [emph slowly].[manpage_end]";
 * console.log(String(convert(page, "html")).includes("<em>slowly</em>")); // => true
 */
export function convert(input: Input, format: string | Format, options: ConvertOptions = {}): VFile {
  const found = findFormat(format);
  const file = toFile(input);
  file.value = write(treeOf(file, options), found, options, file);
  return file;
}

/**
 * Converts a document as `convert` does, and waits for asynchronous plugins.
 * @example
 * import { convertAsync } from "tcllib-ts/doctools";
 * const rename = () => async (tree) => ({ ...tree, name: await Promise.resolve("oven") });
 * const file = await convertAsync("[manpage_begin kiln n 1][description][manpage_end]", "nroff", { plugins: [rename] });
 * console.log(String(file).includes('.TH "oven" n')); // => true
 */
export async function convertAsync(
  input: Input,
  format: string | Format,
  options: ConvertOptions = {},
): Promise<VFile> {
  const found = findFormat(format);
  const file = toFile(input);
  file.value = await writeAsync(treeOf(file, options), found, options, file);
  return file;
}

function treeOf(file: VFile, options: ConvertOptions): Document {
  return parse(options.kind ?? documentKind(String(file)) ?? "page", file, options);
}
