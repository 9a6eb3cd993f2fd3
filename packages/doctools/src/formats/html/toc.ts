import type { Element, Root } from "hast";
import {
  entryAddress,
  type FormatContext,
  type Toc,
  type TocDivision,
  type TocItem,
  tcllibAnchor,
  withPosition,
} from "../toolkit.ts";
import { htmlDocument } from "./document.ts";
import { classed, element, link, onLines, textNode } from "./hast.ts";

export function tocToHast(toc: Toc, context: FormatContext): Root {
  let rowCount = 0;

  function row(item: TocItem): Element {
    const label = [anchor(item.label), ...link(entryAddress(item, context), [textNode(item.label)])];
    const made = classed("tr", rowCount++ % 2 ? "doctools_tocodd" : "doctools_toceven", [
      classed("td", "doctools_tocleft", label),
      classed("td", "doctools_tocright", [textNode(item.description)]),
    ]);
    return withPosition(made, item, context);
  }

  function division(node: TocDivision): Element {
    const href = entryAddress(node, context);
    // tcllib names the anchor of a linked division after its own internal markup for the link.
    const oldAnchor = href === undefined ? [] : [anchor(` 1 a href 1 ${href} 1 1 ${node.label} 1 a 1 `)];
    return titled([anchor(node.label), ...oldAnchor, ...link(href, [textNode(node.label)])], node);
  }

  function titled(title: Element["children"], parent: Toc | TocDivision): Element {
    const parts: Element[] = [];
    for (const child of parent.children) {
      if (child.type === "tocDivision") parts.push(withPosition(division(child), child, context));
      else {
        if (parts.at(-1)?.tagName !== "table") parts.push(classed("table", "doctools_toc", onLines([])));
        parts.at(-1)?.children.push(row(child), textNode("\n"));
      }
    }
    return element("dl", {}, [element("dt", {}, title), element("dd", {}, onLines(parts))]);
  }

  const list = titled([element("h2", {}, [textNode(toc.title)])], toc);
  return htmlDocument(
    toc.label,
    [element("h3", {}, [textNode(toc.label)]), element("hr", {}), list, element("hr", {})],
    context,
  );
}

function anchor(label: string): Element {
  return element("a", { name: tcllibAnchor(label) });
}
