import type { Element, ElementContent } from "hast";

export function isElement(node: ElementContent | undefined): node is Element {
  return node?.type === "element";
}

/** The first class; the html format writes no more. */
export function classOf(node: ElementContent | undefined): string | undefined {
  return isElement(node) ? (node.properties.className as string[] | undefined)?.[0] : undefined;
}

export function textOf(nodes: readonly ElementContent[]): string {
  let text = "";
  for (const node of nodes) text += isElement(node) ? textOf(node.children) : node.type === "text" ? node.value : "";
  return text;
}

/** Calls `action` for each element, parents first. It may replace the element's children. */
export function eachElement(
  nodes: readonly ElementContent[],
  action: (node: Element, parent?: Element) => void,
  parent?: Element,
): void {
  for (const node of nodes) {
    if (!isElement(node)) continue;
    action(node, parent);
    eachElement(node.children, action, node);
  }
}
