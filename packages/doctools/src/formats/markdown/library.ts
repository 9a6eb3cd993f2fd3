import type { Nodes } from "mdast";
import { type Options, toMarkdown } from "mdast-util-to-markdown";

const DEFAULTS: Options = {
  bullet: "-",
  listItemIndent: "tab",
  unsafe: [
    { character: "~", inConstruct: "phrasing" },
    { character: "|", inConstruct: "phrasing" },
  ],
};

/** Writes a node as remark does, without the last line's end. Throws for a type that no extension handles. */
export function byLibrary(node: Nodes, settings?: object): string {
  return toMarkdown(node, { ...DEFAULTS, ...settings }).replace(/\n$/, "");
}
