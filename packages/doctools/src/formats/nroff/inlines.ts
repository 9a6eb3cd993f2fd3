import {
  enclose,
  type Font,
  type FormatContext,
  type Handlers,
  handle,
  type Inline,
  imagePlaceholder,
  phraseStyle,
  warnOfUndrawn,
} from "../toolkit.ts";
import { escapeCode, escapeProse } from "./escape.ts";
import { PICTURE_FILES } from "./pictures.ts";

export interface InlineState {
  context: FormatContext;
  bold?: boolean;
  italic?: boolean;
  isCode?: boolean;
  inCapitals?: boolean;
}

/** An address that is longer may be broken after a slash. */
const LONG_ADDRESS = 50;

const handlers: Handlers<Inline, string, InlineState> = {
  text({ value }, { isCode, inCapitals }) {
    const shown = inCapitals ? value.toUpperCase() : value;
    return isCode ? escapeCode(shown) : escapeProse(shown);
  },
  phrase({ kind, children }, state) {
    const { font, mark = "" } = phraseStyle(kind);
    const isCode = state.isCode || (kind !== "emph" && kind !== "term");
    return mark + (font ? inFont(font, children, state, isCode) : inlines(children, state)) + mark;
  },
  link({ url, children }, state) {
    const address = url.length > LONG_ADDRESS ? escapeCode(url).replace(/\/(?=\w)/g, "/\\:") : escapeCode(url);
    if (children.length > 0) return `${inFont("italic", children, state)} [${address}]`;
    return enclose(fontEscape(state.bold, true), address, fontEscape(state.bold, state.italic));
  },
  sectionReference: (node, state) => inFont("bold", node.children, state),
  image(node, { context }) {
    warnOfUndrawn(node, context, PICTURE_FILES);
    return escapeProse(imagePlaceholder(node));
  },
};

export function inlines(nodes: readonly Inline[], state: InlineState): string {
  let result = "";
  for (const node of nodes) result += handle(handlers, node, state);
  return result;
}

/** Ends by naming the outer font, since `\fP` remembers only one. */
function inFont(font: Font, nodes: readonly Inline[], outer: InlineState, isCode = outer.isCode): string {
  const bold = outer.bold || font === "bold";
  const italic = outer.italic || font === "italic";
  const content = inlines(nodes, { context: outer.context, bold, italic, isCode, inCapitals: outer.inCapitals });
  return enclose(fontEscape(bold, italic), content, fontEscape(outer.bold, outer.italic));
}

function fontEscape(bold = false, italic = false): string {
  if (bold) return italic ? "\\f(BI" : "\\fB";
  return italic ? "\\fI" : "\\fR";
}
