import { displayWidth } from "@tcllib-ts/textutil";
import type { Inline } from "../../languages/page/tree.ts";
import { phraseStyle } from "./fonts.ts";

const TAB_WIDTH = 8;

/** An example's content with spaces for its tabs, since typesetters do not stop at every eighth column. */
export function expandTabs(nodes: readonly Inline[]): Inline[] {
  let column = 0;

  function expandText(text: string): string {
    const parts = text.split("\t").map((part, index) => {
      const gap = index === 0 ? 0 : TAB_WIDTH - (column % TAB_WIDTH);
      const lineStart = part.lastIndexOf("\n") + 1;
      column = (lineStart > 0 ? 0 : column + gap) + displayWidth(part.slice(lineStart));
      return " ".repeat(gap) + part;
    });
    return parts.join("");
  }

  function expand(node: Inline): Inline {
    if (node.type === "text") return { ...node, value: expandText(node.value) };
    if (node.type === "image") return node;
    const markWidth = node.type === "phrase" && phraseStyle(node.kind).mark ? 1 : 0;
    column += markWidth;
    const children = node.children.map(expand);
    column += node.type === "link" && children.length === 0 ? node.url.length : markWidth;
    return { ...node, children };
  }

  return nodes.map(expand);
}
