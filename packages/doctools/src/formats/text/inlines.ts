import { type FormatContext, type Handlers, handle, type Inline, type PhraseKind, warnOfUndrawn } from "../toolkit.ts";

interface InlineState {
  context: FormatContext;
  inExample?: boolean;
}

/** What stands on both sides of a phrase. */
const MARKS: Record<PhraseKind, string> = {
  arg: "",
  class: "*",
  cmd: "",
  const: "*",
  emph: "_",
  file: '"',
  fun: "*",
  method: "",
  namespace: "*",
  opt: "?",
  option: "",
  package: "*",
  syscmd: "*",
  term: "_",
  type: "*",
  var: "*",
  widget: "*",
};

const handlers: Handlers<Inline, string, InlineState> = {
  text: (node) => node.value,
  phrase({ kind, children }, state) {
    const mark = MARKS[kind];
    const content = inlines(children, state);
    return mark === "*" || mark === "_" ? markLines(mark, content, state) : mark + content + mark;
  },
  link: ({ url, children }, state) =>
    children.length > 0 ? `${markLines("_", inlines(children, state), state)} <URL:${url}>` : `<URL:${url}>`,
  sectionReference: (node, state) => `-> ${inlines(node.children, state)}`,
  image(node, { context }) {
    warnOfUndrawn(node, context);
    return "";
  },
};

export function inlines(nodes: readonly Inline[], state: InlineState): string {
  let result = "";
  for (const node of nodes) result += handle(handlers, node, state);
  return result;
}

/** As in tcllib, each line of the source gets marks of its own, and in prose a space follows the last of several. */
function markLines(mark: string, text: string, { inExample }: InlineState): string {
  if (text[0] > " " && !text.includes("\n")) return mark + text + mark;
  if (!/[^ \t\n]/.test(text)) return text + mark + mark;
  const marked = text.replace(/[^ \t\n][^\n]*/g, `${mark}$&${mark}`);
  return text.includes("\n") && !inExample ? `${marked} ` : marked;
}
