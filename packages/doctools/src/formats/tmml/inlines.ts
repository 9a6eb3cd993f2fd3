import { oneLine, plainText } from "../../languages/page/text.ts";
import type { Inline, PhraseKind } from "../../languages/page/tree.ts";
import { WEB_IMAGES } from "../common/links.ts";
import { placeholder } from "../common/pictures.ts";
import { type FormatContext, type Handlers, handle } from "../format.ts";
import { element, emptyElement, escapeText } from "./escape.ts";

export interface TmmlState {
  context: FormatContext;
  inCapitals?: boolean;
}

/** The phrases whose element is not named as their command is. */
const ELEMENTS: Partial<Record<PhraseKind, string>> = {
  arg: "m",
  const: "l",
  namespace: "term",
  opt: "o",
  var: "variable",
};

const handlers: Handlers<Inline, string, TmmlState> = {
  text: ({ value }, { inCapitals }) => escapeText(inCapitals ? value.toUpperCase() : value),
  phrase: ({ kind, children }, state) => element(ELEMENTS[kind] ?? kind, inlines(children, state)),
  // TMML's url holds only the address. tcllib drops the label.
  link: ({ url, children }) => element("url", escapeText(url), { label: plainText(children) || undefined }),
  sectionReference: ({ target, children }, state) =>
    element(target ? "ref" : "emph", inlines(children, state), { refid: target }),
  image(node, { context }) {
    const image = context.image(node, WEB_IMAGES);
    if (image) return emptyElement("image", { src: image.url, alt: node.label ?? node.name });
    return element("emph", escapeText(placeholder(node)));
  },
};

export function inlines(nodes: readonly Inline[], state: TmmlState): string {
  let result = "";
  for (const node of nodes) result += handle(handlers, node, state);
  return result;
}

export function line(nodes: readonly Inline[], state: TmmlState): string {
  return oneLine(inlines(nodes, state));
}
