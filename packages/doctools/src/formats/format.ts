import type { Processor } from "unified";
import type { Index } from "../languages/keyword-index/tree.ts";
import type { Image, Page, PhraseKind } from "../languages/page/tree.ts";
import type { Toc } from "../languages/toc/tree.ts";
import type { Located } from "../syntax/source.ts";

/** The tree of any of the three languages. */
export type Document = Page | Toc | Index;
/** Which language a document is in: "page", "toc" or "index". */
export type DocumentKind = Document["type"];

/** What a format's plugin may declare of itself. A function that wraps the plugin declares nothing, and loses nothing. */
export interface PluginTraits {
  /**
   * Which nodes must know their place in the source. With "few", the commands read pages faster: only links, images and
   * the nodes of a page with control characters are sure to have a `position`, and the tree must not be changed.
   */
  positions?: "all" | "few";
  /** Gives the plugin's text in one step. It is called in the place of the plugin when no other plugins are to run. */
  write?(tree: Document, context: FormatContext): string | Promise<string>;
}

/** A unified plugin that gets a {@link FormatContext} and sets the compiler, with or without transformers before it. */
export type FormatPlugin = ((this: Processor, context: FormatContext) => unknown) & PluginTraits;

/** An output format. The built-in ones are nothing more than this. */
export interface Format {
  /** What messages call it. */
  name: string;
  /** Of the files that it writes, without the dot. */
  extension: string;
  /** The names that `setparam`, `-varstring` and `-varfile` accept. With `xref`, a format gets cross-references. */
  parameters?: readonly string[];
  /** Writes a manual page. */
  page?: FormatPlugin;
  /** Writes a table of contents. */
  toc?: FormatPlugin;
  /** Writes a keyword index. */
  index?: FormatPlugin;
}

/** An image file that a format can show. */
export interface FoundImage {
  /** The address to write, as seen from the output, and percent-encoded. */
  url: string;
  /** The same place as the path of a file, for a format that does not take addresses. */
  path?: string;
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
  /** The address of a symbolic name, as seen from the output and percent-encoded; the name itself if it is not mapped. */
  resolve(symbolic: string): string;
  /** The address that a phrase, a keyword or a see-also entry leads to, if any. */
  crossReference(kind: PhraseKind | "keywords" | "see_also", text: string): string | undefined;
  /** Finds an image with the first of the extensions that there is a file for. Warns if the image has no file at all. */
  image(node: Image, extensions: readonly string[]): FoundImage | undefined;
  /** Says that something was dropped or changed. */
  warn(node: Located, reason: string, hint?: string): void;
}

/**
 * Makes a format's plugin from a function that writes the whole text.
 * @example
 * import { convert, pageTitle, plainText, writer } from "tcllib-ts/doctools";
 * const titles = { name: "titles", extension: "txt", page: writer((page) => plainText(pageTitle(page))) };
 * const page = "[manpage_begin kiln n 1][titledesc {Plan a firing}][description][manpage_end]";
 * console.log(String(convert(page, titles))); // => Plan a firing
 */
export function writer<Tree extends Document>(
  write: (tree: Tree, context: FormatContext) => string | Promise<string>,
  { positions }: Pick<PluginTraits, "positions"> = {},
): FormatPlugin {
  const plugin: FormatPlugin = function (context) {
    this.compiler = (tree) => write(tree as Tree, context) as string;
  };
  return Object.assign(plugin, { positions, write: write as PluginTraits["write"] });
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
