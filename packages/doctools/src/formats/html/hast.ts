import type { Element, ElementContent, Properties, Text } from "hast";

// hastscript would parse a selector and look up every property; on a whole manual that takes longer than parsing it.

export function element(tagName: string, properties: Properties, children: ElementContent[] = []): Element {
  return { type: "element", tagName, properties, children };
}

export function classed(tagName: string, className: string, children: ElementContent[] = []): Element {
  return element(tagName, { className: [className] }, children);
}

export function textNode(value: string): Text {
  return { type: "text", value };
}

export function rawNode(value: string): ElementContent {
  return { type: "raw", value } as unknown as ElementContent;
}

/** HTML from a parameter, which the caller vouches for. */
export function raw(value: string | undefined): ElementContent[] {
  return value ? [rawNode(value)] : [];
}

export function link(href: string | undefined, children: ElementContent[]): ElementContent[] {
  return href === undefined ? children : [element("a", { href }, children)];
}

/** Puts `separator` between the parts. */
export function separated(parts: readonly ElementContent[][], separator: () => ElementContent): ElementContent[] {
  if (parts.length === 1) return parts[0];
  return parts.flatMap((part, index) => (index > 0 ? [separator(), ...part] : part));
}

/** A line for each node, so that the output can be read and compared. */
export function onLines(nodes: readonly ElementContent[]): ElementContent[] {
  const lines: ElementContent[] = [textNode("\n")];
  for (let index = 0; index < nodes.length; index++) lines.push(nodes[index], textNode("\n"));
  return lines;
}
