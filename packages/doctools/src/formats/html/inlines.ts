import type { ElementContent } from "hast";
import {
  type FormatContext,
  type Handlers,
  handle,
  type Inline,
  type PhraseKind,
  phraseAddress,
  WEB_IMAGES,
  withPosition,
} from "../toolkit.ts";
import { classed, element, link, textNode } from "./hast.ts";

export interface HtmlState {
  context: FormatContext;
  /** HTML does not allow a link within a link. */
  inLink?: boolean;
  /** Keeps such inner links, as tcllib does, each in an `object` so that the outer link goes on after it. */
  nestsLinks?: boolean;
}

/** tcllib's tags and classes, which users' style sheets select by. */
export const PHRASES: Record<Exclude<PhraseKind, "emph">, [tag: string, className: string]> = {
  arg: ["i", "arg"],
  class: ["b", "class"],
  cmd: ["b", "cmd"],
  const: ["b", "const"],
  file: ["b", "file"],
  fun: ["b", "function"],
  method: ["b", "method"],
  namespace: ["b", "namespace"],
  opt: ["span", "opt"],
  option: ["b", "option"],
  package: ["b", "package"],
  syscmd: ["b", "syscmd"],
  term: ["i", "term"],
  type: ["b", "type"],
  var: ["b", "variable"],
  widget: ["b", "widget"],
};

const handlers: Handlers<Inline, ElementContent | ElementContent[], HtmlState> = {
  text: (node) => textNode(node.value),
  phrase({ kind, children }, state) {
    const content = linked(phraseAddress(kind, children, state.context), children, state);
    if (kind === "emph") return element("em", {}, content);
    const [tag, className] = PHRASES[kind];
    if (kind === "opt") return classed(tag, className, [textNode("?"), ...content, textNode("?")]);
    const phrase = classed(tag, className, content);
    return kind === "file" ? [textNode('"'), phrase, textNode('"')] : phrase;
  },
  link: ({ url, children }, state) =>
    linked(url, children.length > 0 ? children : [{ type: "text", value: url }], state),
  sectionReference: ({ target, children }, state) =>
    classed(target ? "span" : "b", "sectref", linked(target && `#${target}`, children, state)),
  image(node, { context }) {
    const label = node.label ?? node.name;
    const image = context.image(node, WEB_IMAGES);
    return image
      ? element("img", { alt: label, src: image.url })
      : element("strong", {}, [textNode(`Image: ${label}`)]);
  },
};

export function inlines(nodes: readonly Inline[], state: HtmlState): ElementContent[] {
  const result: ElementContent[] = [];
  for (const node of nodes) {
    const made = handle(handlers, node, state);
    if (!Array.isArray(made)) result.push(withPosition(made, node, state.context));
    else for (const part of made) result.push(part.position ? part : withPosition(part, node, state.context));
  }
  return result;
}

/** The nodes, as a link if there is an address. */
export function linked(href: string | undefined, nodes: readonly Inline[], state: HtmlState): ElementContent[] {
  if (href === undefined || (state.inLink && !state.nestsLinks)) return inlines(nodes, state);
  const content = link(href, inlines(nodes, { ...state, inLink: true }));
  return state.inLink ? [element("object", {}, content)] : content;
}
