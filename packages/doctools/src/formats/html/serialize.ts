// Writes the hast that this format makes, several times as fast as rehype-stringify, which must cope with any hast.
// Where other plugins may have changed the tree, rehype-stringify is used instead; a test holds the two equal.
import type { Element, Root, RootContent } from "hast";
import { escapeHtml } from "../../meta/snippets.ts";

const ATTRIBUTE_NAMES: Record<string, string | undefined> = {
  className: "class",
  charSet: "charset",
  colSpan: "colspan",
};
const VOID_TAGS = new Set(["br", "hr", "img", "link", "meta", "wbr"]);

function startTag({ tagName, properties }: Element): string {
  let tag = `<${tagName}`;
  for (const name in properties) {
    const value = properties[name];
    if (value === undefined) continue;
    const text = Array.isArray(value) ? value[0] : value;
    tag += ` ${ATTRIBUTE_NAMES[name] ?? name}="${escapeHtml(`${text}`)}"`;
  }
  return `${tag}>`;
}

function serializeAll(nodes: readonly RootContent[]): string {
  let html = "";
  for (let index = 0; index < nodes.length; index++) {
    const node = nodes[index];
    if (node.type === "text") html += node.value === "\n" ? "\n" : escapeHtml(node.value);
    else if (node.type !== "element") html += node.type === "doctype" ? "<!doctype html>" : node.value;
    else if (VOID_TAGS.has(node.tagName)) html += startTag(node);
    else html += `${startTag(node)}${serializeAll(node.children)}</${node.tagName}>`;
  }
  return html;
}

export function serializeHtml(root: Root): string {
  return serializeAll(root.children);
}
