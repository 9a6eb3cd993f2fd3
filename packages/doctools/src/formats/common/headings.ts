import type { Page } from "../../languages/page/tree.ts";

/** A page's sections, with the heading that `[description]` makes in capitals, for formats whose standard ones are so. */
export function withCapitalDescription({ children }: Page): Page["children"] {
  return children.map((section) => {
    if (section.id !== "section1") return section;
    const [heading, ...content] = section.children;
    const capitals = heading.children.map((node) =>
      node.type === "text" ? { ...node, value: node.value.toUpperCase() } : node,
    );
    return { ...section, children: [{ ...heading, children: capitals }, ...content] };
  });
}
