import {
  abridge,
  enclose,
  type Font,
  type FormatContext,
  type Handlers,
  handle,
  type Inline,
  imagePlaceholder,
  oneLine,
  phraseStyle,
} from "../toolkit.ts";
import { escapeAddress, escapeExample, escapeProse } from "./escape.ts";
import { isNative } from "./symbols.ts";

export interface InlineState {
  context: FormatContext;
  /** A font is not opened within itself, since TeX's groups cannot nest as deep as phrases can. */
  bold?: boolean;
  italic?: boolean;
  inExample?: boolean;
  /** In a heading or the title, which LaTeX copies to other places. */
  makesNoLinks?: boolean;
}

const FONT_COMMANDS: Record<Font, string> = { bold: "\\textbf{", italic: "\\textit{" };
const IMAGE_FILES = ["pdf", "png", "jpg", "jpeg"];

/** A PDF viewer would open or run the file that another kind of address names. */
const LINKED = /^(?:https?:\/\/|ftp:\/\/|mailto:).{1,500}$/i;

const escaped = (text: string, { inExample }: InlineState): string =>
  inExample ? escapeExample(text) : escapeProse(text);

const handlers: Handlers<Inline, string, InlineState> = {
  text: (node, state) => escaped(node.value, state),
  phrase({ kind, children }, state) {
    const { font, mark = "" } = phraseStyle(kind);
    return mark + (font ? inFont(font, children, state) : inlines(children, state)) + mark;
  },
  link({ url, children }, state) {
    const shown = `\\texttt{${escaped(oneLine(url), state)}}`;
    const address = LINKED.test(url) && !state.makesNoLinks ? `\\href{${escapeAddress(url)}}{${shown}}` : shown;
    return children.length > 0 ? `${inFont("italic", children, state)} (${address})` : address;
  },
  sectionReference({ target, children }, state) {
    const title = inFont("bold", children, state);
    return target && !state.makesNoLinks ? `${title} (\\ref{${target}})` : title;
  },
  image(node, state) {
    const standIn = escaped(oneLine(imagePlaceholder(node)), state);
    const found = state.context.image(node, IMAGE_FILES);
    const path = found?.path ?? found?.url;
    if (path === undefined) return standIn;
    if (isSafePath(path)) return `\\image{${path}}{${standIn}}`;
    const reason = `image "${abridge(node.name)}" is left out, since TeX cannot read the path ${abridge(path)}`;
    state.context.warn(node, reason, "use only letters, digits, single spaces and . _ - + / in it");
    return standIn;
  },
};

export function inlines(nodes: readonly Inline[], state: InlineState): string {
  let result = "";
  for (const node of nodes) result += handle(handlers, node, state);
  return result;
}

function inFont(font: Font, nodes: readonly Inline[], state: InlineState): string {
  if (state[font]) return inlines(nodes, state);
  return enclose(FONT_COMMANDS[font], inlines(nodes, { ...state, [font]: true }), "}");
}

function isSafePath(path: string): boolean {
  const others = path.replace(/[\w./+:-]|(?<=\w) (?=\w)/g, "");
  return [...others].every((character) => /\p{L}/u.test(character) && isNative(character));
}
