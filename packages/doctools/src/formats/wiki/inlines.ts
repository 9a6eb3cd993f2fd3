import {
  enclose,
  type Font,
  type FormatContext,
  type Handlers,
  handle,
  type Inline,
  imagePlaceholder,
  oneLine,
  phraseStyle,
  warnOfUndrawn,
} from "../toolkit.ts";
import { adjoin, escapeText, isLinkable, labelledLink } from "./escape.ts";

export interface WikiState {
  context: FormatContext;
  /** The marks toggle, so a font must not be opened within itself; nor may a link. */
  bold?: boolean;
  italic?: boolean;
  inLink?: boolean;
}

const FONT_MARKS: Record<Font, string> = { bold: "'''", italic: "''" };

const handlers: Handlers<Inline, string, WikiState> = {
  text: (node) => escapeText(node.value),
  phrase({ kind, children }, state) {
    const { font, mark = "" } = phraseStyle(kind);
    return mark + (font ? inFont(font, children, state) : inlines(children, state)) + mark;
  },
  link({ url, children }, state) {
    const isLinked = !state.inLink && isLinkable(url);
    const address = escapeText(url);
    const label = oneLine(inlines(children, { ...state, inLink: true }));
    if (label === "") return address;
    return isLinked ? labelledLink(address, label) : `${address} (${label})`;
  },
  sectionReference: (node, state) => inFont("bold", node.children, state),
  image(node, { context }) {
    warnOfUndrawn(node, context);
    return escapeText(imagePlaceholder(node));
  },
};

export function inlines(nodes: readonly Inline[], state: WikiState): string {
  let result = "";
  let last = "";
  for (const node of nodes) {
    const made = handle(handlers, node, state);
    result += adjoin(last, made);
    last = made || last;
  }
  return result;
}

export function inFont(font: Font, nodes: readonly Inline[], state: WikiState): string {
  if (state[font]) return inlines(nodes, state);
  return enclose(FONT_MARKS[font], inlines(nodes, { ...state, [font]: true }), FONT_MARKS[font]);
}

/** A code block shows marks as they are, so it gets none. */
export function codeText(nodes: readonly Inline[], context: FormatContext): string {
  const parts = nodes.map((node) => {
    if (node.type === "text") return node.value;
    if (node.type === "image") {
      warnOfUndrawn(node, context);
      return imagePlaceholder(node);
    }
    const content = codeText(node.children, context);
    if (node.type === "link") return content ? `${node.url} (${content})` : node.url;
    const mark = (node.type === "phrase" && phraseStyle(node.kind).mark) || "";
    return mark + content + mark;
  });
  return parts.join("");
}
