import type { Root as HastRoot } from "hast";
import type { Root as MdastRoot } from "mdast";
import type { VFile } from "vfile";
import type { Document } from "../formats/format.ts";
import { toHast } from "../formats/html/index.ts";
import { toMdast } from "../formats/markdown/index.ts";
import { createContext, type WriteOptions } from "./context.ts";

/**
 * The unified plugin that turns a page, a toc or an index into hast, for rehype's plugins.
 * The parameters meta, header and footer become raw nodes, which need `allowDangerousHtml` to be written.
 */
export function doctoolsRehype(options: WriteOptions = {}): (tree: Document, file: VFile) => HastRoot {
  return (tree, file) => toHast(tree, createContext(file, options));
}

/** The unified plugin that turns a page, a toc or an index into mdast, for remark's plugins. */
export function doctoolsRemark(options: WriteOptions = {}): (tree: Document, file: VFile) => MdastRoot {
  return (tree, file) => toMdast(tree, createContext(file, options));
}
