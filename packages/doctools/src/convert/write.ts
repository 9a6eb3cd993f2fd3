import { closestName } from "@tcllib-ts/tcl";
import { type PluggableList, type Plugin, unified } from "unified";
import type { VFile } from "vfile";
import { builtInFormats } from "../formats/built-in.ts";
import type { Document, DocumentKind, Format, FormatContext } from "../formats/format.ts";
import { FormatError } from "../syntax/messages.ts";
import type { ParseOptions } from "../syntax/read.ts";
import { createContext, type WriteOptions } from "./context.ts";
import { documentKind, type Input, parse, toFile } from "./parse.ts";

export interface PipelineOptions extends WriteOptions {
  /** Further unified plugins. They run after the format's own: on hast for `html`, on mdast for `markdown`. */
  plugins?: PluggableList;
}

export interface ConvertOptions extends ParseOptions, PipelineOptions {
  /** The language, if it should not be told from the text. */
  kind?: DocumentKind;
}

const KIND_NAMES: Record<DocumentKind, string> = {
  page: "a page",
  toc: "a table of contents",
  index: "a keyword index",
};

/** A built-in format by its name; a format object is returned as it is. Throws a {@link FormatError}. */
export function findFormat(format: string | Format): Format {
  if (typeof format !== "string") return format;
  const found = builtInFormats.find(({ name }) => name === format);
  if (found) return found;
  const names = builtInFormats.map(({ name }) => name);
  const meant = closestName(format, names) ?? builtInFormats.find(({ extension }) => extension === format)?.name;
  throw new FormatError(
    `unknown format "${format}"; ${meant ? `did you mean ${meant}?` : `choose from ${names.join(", ")}`}`,
  );
}

/** Throws a {@link FormatError} unless the format writes this kind of document and has these parameters. */
export function checkFormat(format: Format, kind: DocumentKind, parameters: readonly string[] = []): void {
  if (!format[kind]) {
    const able = builtInFormats.filter((other) => other[kind]).map(({ name }) => name);
    throw new FormatError(`the ${format.name} format cannot write ${KIND_NAMES[kind]}; these can: ${able.join(", ")}`);
  }
  const known = format.parameters ?? [];
  const unknown = parameters.find((name) => !known.includes(name));
  if (unknown !== undefined) {
    const choice = known.length > 0 ? `it has ${known.join(", ")}` : "it has none";
    throw new FormatError(`the ${format.name} format has no parameter "${unknown}"; ${choice}`);
  }
}

/** Writes a tree in a format. Warnings are added to `file`, which should be the one that the tree was parsed from. */
export function write(
  tree: Document,
  format: string | Format,
  options: PipelineOptions = {},
  file: VFile = toFile(""),
): string {
  const found = findFormat(format);
  checkFormat(found, tree.type, Object.keys(options.parameters ?? {}));
  const processor = unified()
    .use(found[tree.type] as Plugin<[FormatContext]>, createContext(file, options))
    .use(options.plugins ?? [])
    .freeze();
  const text: unknown = processor.compiler && processor.stringify(processor.runSync(tree, file), file);
  if (typeof text !== "string") {
    throw new FormatError(
      `the ${found.name} format gave no text: its ${tree.type} plugin must set this.compiler to a function that returns a string`,
    );
  }
  return text;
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
