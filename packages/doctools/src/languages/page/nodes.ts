import type { Block, Definition, Field, Heading, Inline, Page } from "./tree.ts";

type Sought = Inline | Block | Definition | Field | Heading;

const INLINE_TYPES = /^(?:text|phrase|link|sectionReference|image)$/;

/** Every node of a type in a page, those in its titles and notices too. A call's are found in the synopsis as well. */
export function nodesOf<Type extends Sought["type"]>(page: Page, type: Type): Extract<Sought, { type: Type }>[] {
  const found: Extract<Sought, { type: Type }>[] = [];
  const isOutsideText = !INLINE_TYPES.test(type);
  const visit = (nodes: readonly { type: string; children?: readonly { type: string }[] }[]): void => {
    for (let index = 0; index < nodes.length; index++) {
      const node = nodes[index];
      const own = node.type;
      if (own === type) found.push(node as Extract<Sought, { type: Type }>);
      if (own === "text" || (isOutsideText && (own === "paragraph" || own === "field" || own === "example"))) continue;
      if (node.children) visit(node.children);
    }
  };
  for (const nodes of [page.title, page.moduleTitle, page.requirements, page.synopsis, page.children]) visit(nodes);
  for (const nodes of [...page.copyrights, ...page.seeAlso]) visit(nodes);
  return found;
}
