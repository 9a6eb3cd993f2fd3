import type { Processor } from "unified";
import type { Index } from "../languages/keyword-index/tree.ts";
import type { Image, Page, PhraseKind } from "../languages/page/tree.ts";
import type { Toc } from "../languages/toc/tree.ts";
import type { Located } from "../syntax/source.ts";

/** The tree of any of the three languages. */
export type Document = Page | Toc | Index;
export type DocumentKind = Document["type"];

/** A unified plugin that gets a {@link FormatContext} and sets the compiler, with or without transformers before it. */
export type FormatPlugin = (this: Processor, context: FormatContext) => unknown;

/** An output format. The built-in ones are nothing more than this. */
export interface Format {
  name: string;
  /** Of the files that it writes, without the dot. */
  extension: string;
  /** The names that `setparam`, `-varstring` and `-varfile` accept. With `xref`, a format gets cross-references. */
  parameters?: readonly string[];
  page?: FormatPlugin;
  toc?: FormatPlugin;
  index?: FormatPlugin;
}

/** An image file that a format can show. */
export interface FoundImage {
  /** The address to write, as seen from the output. */
  url: string;
  /** With no dot. */
  extension: string;
  /** The file's content, for pictures that are text. */
  text(): string;
}

/** What a format can know beyond the tree. */
export interface FormatContext {
  /** The values given for the format's parameters. */
  parameters: Readonly<Record<string, string | undefined>>;
  /** The path of the source; empty for a string. */
  path: string;
  /** The module that the page belongs to, or empty. */
  module: string;
  /** The notice for a page that has none, or empty. */
  copyright: string;
  /** The actual name of a symbolic one, as seen from the output; the name itself if it is not mapped. */
  resolve(symbolic: string): string;
  /** The address that a phrase, a keyword or a see-also entry leads to, if any. */
  crossReference(kind: PhraseKind | "keywords" | "see_also", text: string): string | undefined;
  /** Finds an image with the first of the extensions that there is a file for. Warns if the image has no file at all. */
  image(node: Image, extensions: readonly string[]): FoundImage | undefined;
  /** Says that something was dropped or changed. */
  warn(node: Located, reason: string, hint?: string): void;
}

/** Makes a format's plugin from a function that writes the whole text. */
export function writer<Tree extends Document>(write: (tree: Tree, context: FormatContext) => string): FormatPlugin {
  return function (context) {
    this.compiler = (tree) => write(tree as Tree, context);
  };
}

/** One function for each type of node; the compiler names the type that a format forgot. */
export type Handlers<Node extends { type: string }, Result, State = FormatContext> = {
  [Type in Node["type"]]: (node: Extract<Node, { type: Type }>, state: State) => Result;
};

/** Calls the handler for a node's type. */
export function handle<Node extends { type: string }, Result, State>(
  handlers: Handlers<Node, Result, State>,
  node: Node,
  state: State,
): Result {
  const handler = handlers[node.type as Node["type"]] as ((node: Node, state: State) => Result) | undefined;
  if (!handler) throw new TypeError(`this format cannot write a node of type "${node.type}"`);
  return handler(node, state);
}
