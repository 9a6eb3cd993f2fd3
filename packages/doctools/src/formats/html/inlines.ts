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
import { escapeHtml } from "./escape.ts";
import { classed, element, link, rawNode, textNode } from "./hast.ts";

export interface HtmlState {
  context: FormatContext;
  /** HTML does not allow a link within a link. */
  inLink?: boolean;
  /** Keeps such inner links, as tcllib does, each in an `object` so that the outer link goes on after it. */
  nestsLinks?: boolean;
  /** Set if no plugin will see the hast, so that text and simple phrases can be raw HTML. */
  isFinal?: boolean;
}

/** tcllib's tags and classes, which users' style sheets select by. */
const PHRASES: Record<Exclude<PhraseKind, "emph">, [tag: string, className: string]> = {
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

/** Most of a page is text, and phrases with only text in them. Their hast would take longer than all the rest. */
function shortcut(node: Inline, context: FormatContext): string | undefined {
  if (node.type === "text") return escapeHtml(node.value);
  if (node.type !== "phrase" || node.children.length !== 1) return undefined;
  const tags = TAGS.get(node.kind);
  if (!tags || phraseAddress(node.kind, node.children, context) !== undefined) return undefined;
  const content = shortcut(node.children[0], context);
  return content === undefined ? undefined : tags.open + content + tags.close;
}

const TAGS = /* @__PURE__ */ phraseTags();

function phraseTags(): ReadonlyMap<string, { open: string; close: string }> {
  const tags = new Map([["emph", { open: "<em>", close: "</em>" }]]);
  for (const [kind, [tag, className]] of Object.entries(PHRASES)) {
    const [inside, outside] = [kind === "opt" ? "?" : "", kind === "file" ? "&quot;" : ""];
    tags.set(kind, { open: `${outside}<${tag} class="${className}">${inside}`, close: `${inside}</${tag}>${outside}` });
  }
  return tags;
}

export function inlines(nodes: readonly Inline[], state: HtmlState): ElementContent[] {
  const result: ElementContent[] = [];
  let html = "";
  for (let index = 0; index < nodes.length; index++) {
    const written = state.isFinal ? shortcut(nodes[index], state.context) : undefined;
    if (written !== undefined) {
      html += written;
      continue;
    }
    if (html) result.push(rawNode(html));
    html = "";
    const made = handle(handlers, nodes[index], state);
    if (Array.isArray(made))
      for (const part of made) result.push(part.position ? part : withPosition(part, nodes[index], state.context));
    else result.push(withPosition(made, nodes[index], state.context));
  }
  if (html && result.length === 0) return [rawNode(html)];
  if (html) result.push(rawNode(html));
  return result;
}

/** The nodes, as a link if there is an address. */
export function linked(href: string | undefined, nodes: readonly Inline[], state: HtmlState): ElementContent[] {
  if (href === undefined || (state.inLink && !state.nestsLinks)) return inlines(nodes, state);
  const content = link(
    href,
    inlines(nodes, { context: state.context, nestsLinks: state.nestsLinks, isFinal: state.isFinal, inLink: true }),
  );
  return state.inLink ? [element("object", {}, content)] : content;
}
