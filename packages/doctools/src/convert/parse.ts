import type { Processor } from "unified";
import { VFile } from "vfile";
import type { Document, DocumentKind } from "../formats/format.ts";
import { readIndex } from "../languages/keyword-index/parse.ts";
import { readPage } from "../languages/page/parse.ts";
import { readToc } from "../languages/toc/parse.ts";
import { DocumentError, hasErrors } from "../syntax/messages.ts";
import type { ParseOptions } from "../syntax/read.ts";

/** A document's text or bytes, alone or with its path. */
export type Input = string | Uint8Array | VFile | { path?: string; value: string | Uint8Array };

/** The type of the tree for a kind of document. */
export type TreeOf<Kind extends DocumentKind> = Extract<Document, { type: Kind }>;

export const READERS = { page: readPage, toc: readToc, index: readIndex };

export function toFile(input: Input): VFile {
  if (typeof input === "string" || input instanceof Uint8Array) return new VFile(input);
  if (typeof input?.value !== "string" && !(input?.value instanceof Uint8Array)) {
    throw new TypeError("a document must be a string, bytes, or an object with them as its value");
  }
  return "messages" in input ? input : new VFile(input.path ? { path: input.path, value: input.value } : input.value);
}

/** The language of a text, by the first of the three opening commands in it. */
export function documentKind(text: string): DocumentKind | undefined {
  const opener = /\[\s*(manpage|toc|index)_begin[\s\\]/.exec(text)?.[1];
  return opener === "manpage" ? "page" : (opener as DocumentKind | undefined);
}

/**
 * Parses without throwing. The tree is there only if `file.messages` holds no error.
 * @example
 * import { tryParse } from "tcllib-ts/doctools";
 * const { tree, file } = tryParse("toc", "[toc_begin Kiln {}][item kiln.man][toc_end]");
 * console.log(tree, file.messages[0].reason); // => undefined [item] takes 3 arguments, but has 1
 */
export function tryParse<Kind extends DocumentKind>(
  kind: Kind,
  input: Input,
  options: ParseOptions = {},
): { tree?: TreeOf<Kind>; file: VFile } {
  const file = toFile(input);
  const tree = READERS[kind](file, options) as TreeOf<Kind> | undefined;
  return { tree: hasErrors(file) ? undefined : tree, file };
}

/**
 * Parses a page, a toc or an index into a tree. Throws a {@link DocumentError} with every fault.
 * @example
 * import { parse } from "tcllib-ts/doctools";
 * const page = parse("page", "[manpage_begin kiln n 1.4][description]Fire.[manpage_end]");
 * console.log(page.name, page.version); // => kiln 1.4
 */
export function parse<Kind extends DocumentKind>(kind: Kind, input: Input, options?: ParseOptions): TreeOf<Kind> {
  const { tree, file } = tryParse(kind, input, options);
  if (!tree) throw new DocumentError(file.messages);
  return tree;
}

function parserPlugin(kind: DocumentKind): (this: Processor, options?: ParseOptions) => undefined {
  return function (options) {
    this.parser = (_, file) => parse(kind, file, options);
  };
}

/** The unified plugin that parses doctools into a `Page`. */
export const doctoolsParse = /* @__PURE__ */ parserPlugin("page");
/** The unified plugin that parses doctoc into a `Toc`. */
export const doctocParse = /* @__PURE__ */ parserPlugin("toc");
/** The unified plugin that parses docidx into an `Index`. */
export const docidxParse = /* @__PURE__ */ parserPlugin("index");
