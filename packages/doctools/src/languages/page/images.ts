import type { Image, Page } from "./tree.ts";

/** Every image of a page, those in its titles and notices too. */
export function imagesOf(page: Page): Image[] {
  const images: Image[] = [];
  const visit = (nodes: readonly { type: string; children?: readonly { type: string }[] }[]): void => {
    for (const node of nodes) {
      if (node.type === "image") images.push(node as Image);
      else if (node.children) visit(node.children);
    }
  };
  for (const nodes of [page.title, page.moduleTitle, page.requirements, page.synopsis, page.children]) visit(nodes);
  for (const nodes of [...page.copyrights, ...page.seeAlso]) visit(nodes);
  return images;
}
