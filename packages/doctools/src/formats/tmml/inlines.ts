import {
  type FormatContext,
  type Handlers,
  handle,
  type Inline,
  imagePlaceholder,
  oneLine,
  type PhraseKind,
  plainText,
  WEB_IMAGES,
} from "../toolkit.ts";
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
    return element("emph", escapeText(imagePlaceholder(node)));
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
