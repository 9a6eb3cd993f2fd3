import type { Index } from "../languages/keyword-index/tree.ts";
import type { Toc, TocDivision } from "../languages/toc/tree.ts";
import type { Diagnostics } from "../syntax/diagnostics.ts";
import { abridge } from "../syntax/messages.ts";
import type { Located } from "../syntax/source.ts";

/** Warns of a keyword that an index has twice, or a label that one division of a toc has twice. */
export function warnOfRepeatedLabels(parent: Index | Toc | TocDivision, diagnostics: Diagnostics): void {
  if (parent.type === "index") {
    warnOfRepeats(parent.children, ({ name }) => name, "keyword", diagnostics);
    return;
  }
  warnOfRepeats(parent.children, ({ label }) => label, "label", diagnostics);
  for (const child of parent.children) if (child.type === "tocDivision") warnOfRepeatedLabels(child, diagnostics);
}

function warnOfRepeats<Node extends Located>(
  nodes: readonly Node[],
  nameOf: (node: Node) => string,
  what: string,
  diagnostics: Diagnostics,
): void {
  const first = new Map<string, Node>();
  for (const node of nodes) {
    const twin = first.get(nameOf(node));
    if (!twin) first.set(nameOf(node), node);
    else {
      const reason = `the ${what} "${abridge(nameOf(node))}" is used at ${twin.file}:${twin.position?.start.line} too`;
      diagnostics.warnAtNode(node, "duplicate-title", reason, "rename one, or merge the two");
    }
  }
}
