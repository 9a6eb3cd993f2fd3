import type { Element, ElementContent } from "hast";
import {
  type Block,
  type Definition,
  type Handlers,
  handle,
  type Item,
  labelLines,
  type Section,
  type Subsection,
  withPosition,
} from "../toolkit.ts";
import { classed, element, onLines, separated, textNode } from "./hast.ts";
import { type HtmlState, inlines } from "./inlines.ts";

const handlers: Handlers<Block | Section | Subsection, Element, HtmlState> = {
  section: sectionOf,
  subsection: sectionOf,
  paragraph: (node, state) => element("p", {}, inlines(node.children, state)),
  example: (node, state) => classed("pre", "doctools_example", withGaps(inlines(node.children, state))),
  list(node, state) {
    const tag = node.kind === "itemized" ? "ul" : node.kind === "enumerated" ? "ol" : "dl";
    const entries: Element[] = [];
    for (const item of node.children) entries.push(...entryOf(item, state));
    return classed(tag, `doctools_${node.kind}`, onLines(entries));
  },
};

const items: Handlers<Item | Definition, Element[], HtmlState> = {
  item: (node, state) => [withPosition(element("li", {}, blocks(node.children, state)), node, state.context)],
  definition(node, state) {
    const content = node.children.slice(1) as Block[];
    const label = separated(labelOf(node, state), () => element("br", {}));
    return [
      withPosition(element("dt", node.id === undefined ? {} : { id: node.id }, label), node.children[0], state.context),
      withPosition(element("dd", {}, blocks(content, state)), node, state.context),
    ];
  },
};

export function entryOf(node: Item | Definition, state: HtmlState): Element[] {
  return handle(items, node, state);
}

export function blocks(nodes: readonly (Block | Section | Subsection)[], state: HtmlState): Element[] {
  return nodes.map((node) => withPosition(handle(handlers, node, state), node, state.context));
}

export function section(
  id: string,
  title: ElementContent[],
  content: ElementContent[],
  type: "section" | "subsection" = "section",
): Element {
  const heading = element(type === "section" ? "h2" : "h3", {}, title);
  return element("div", { id, className: [`doctools_${type}`] }, onLines([heading, ...content]));
}

function sectionOf({ type, id, children: [heading, ...content] }: Section | Subsection, state: HtmlState): Element {
  const made = section(id, inlines(heading.children, state), blocks(content, state), type);
  withPosition(made.children[1], heading, state.context);
  return made;
}

function labelOf(node: Definition, state: HtmlState): ElementContent[][] {
  if (node.command !== "tkoption_def") return labelLines(node).map((line) => inlines(line, state));
  const lines = labelLines(node).map((line) => inlines(line, state));
  const [option, [nameCaption, ...name], [classCaption, ...className]] = lines;
  return [
    option,
    [nameCaption, classed("b", "optdbname", name)],
    [classCaption, classed("b", "optdbclass", className)],
  ];
}

const BLANK_LINE = /(?<=\n)\n/;

/** tcllib's HTML has no empty lines in examples. Ours has the same text, and a gap for the eye where each was. */
function withGaps(nodes: ElementContent[]): ElementContent[] {
  return nodes.flatMap((node) => {
    if (node.type === "element") return { ...node, children: withGaps(node.children) };
    if (node.type !== "text" || !node.value.includes("\n\n")) return node;
    const runs = node.value.split(BLANK_LINE).map((run) => [textNode(run)]);
    return separated(runs, () => classed("span", "doctools_blank"));
  });
}
