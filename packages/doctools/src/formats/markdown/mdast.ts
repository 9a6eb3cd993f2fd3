import type { BlockContent, Heading, Html, List, Paragraph, PhrasingContent, Text } from "mdast";
import { type FormatContext, type Located, withPosition } from "../toolkit.ts";
import { escapeAttribute } from "./escape.ts";

export function textNode(value: string): Text {
  return { type: "text", value };
}

export function paragraph(children: PhrasingContent[]): Paragraph {
  return { type: "paragraph", children };
}

export function heading(depth: Heading["depth"], anchors: readonly string[], title: PhrasingContent[]): Heading {
  return { type: "heading", depth, children: [...anchors.map(anchor), ...title] };
}

/** Markdown has no anchors of its own. */
export function anchor(name: string): Html {
  return { type: "html", value: `<a name="${escapeAttribute(name)}"></a>` };
}

export function link(url: string | undefined, children: PhrasingContent[]): PhrasingContent[] {
  return url === undefined ? children : [{ type: "link", url, children }];
}

export function list(items: BlockContent[][], { ordered = false, spread = false } = {}): List[] {
  const children = items.map((content) => ({ type: "listItem" as const, spread, children: content }));
  return items.length === 0 ? [] : [{ type: "list", ordered, spread, children }];
}

/** Gives a list and its items the positions of the node and the children that they were made from. */
export function placedList(made: List[], source: Located & { children: Located[] }, context: FormatContext): List[] {
  if (!source.position) return made;
  for (const [index, item] of made[0]?.children.entries() ?? []) withPosition(item, source.children[index], context);
  return made.map((only) => withPosition(only, source, context));
}

/** Joins the parts with text, or with line breaks. */
export function separated(parts: readonly PhrasingContent[][], separator?: string): PhrasingContent[] {
  if (parts.length === 1) return parts[0];
  const between = (): PhrasingContent => (separator ? textNode(separator) : { type: "break" });
  return parts.flatMap((part, index) => (index > 0 ? [between(), ...part] : part));
}

/** Markup from a parameter, which the caller vouches for. */
export function raw(value: string | undefined): Html[] {
  return value?.trim() ? [{ type: "html", value: value.trim() }] : [];
}
