import type { PhrasingContent } from "mdast";
import {
  type FormatContext,
  type Handlers,
  handle,
  type Inline,
  inlineText,
  oneLine,
  phraseAddress,
  WEB_IMAGES,
  withPosition,
} from "../toolkit.ts";
import { splitAtAddresses } from "./bare-addresses.ts";
import { textNode } from "./mdast.ts";

export interface MarkdownState {
  context: FormatContext;
  /** Markdown cannot put any of these within itself. */
  inLink: boolean;
  inEmphasis: boolean;
  inStrong: boolean;
  /** In a heading or a label. */
  onOneLine: boolean;
}

export function initialState(context: FormatContext): MarkdownState {
  return { context, inLink: false, inEmphasis: false, inStrong: false, onOneLine: false };
}

/** Each adds its node's content to the end of `out`. */
const handlers: Handlers<Inline, void, MarkdownState & { out: PhrasingContent[] }> = {
  text: ({ value }, { out, onOneLine }) => addText(out, tidy(value, onOneLine ? " " : "\n")),
  phrase({ kind, children }, state) {
    if (kind === "opt" || kind === "file") {
      const mark = kind === "opt" ? "?" : '"';
      addText(state.out, mark);
      addAll(children, state);
      addText(state.out, mark);
    } else {
      const isItalic = kind === "arg" || kind === "emph" || kind === "term";
      addStyled(isItalic ? "emphasis" : "strong", phraseAddress(kind, children, state.context), children, state);
    }
  },
  link: ({ url, children }, state) => addLinked(url, children.length > 0 ? children : [inlineText(url)], state),
  sectionReference: ({ target, children }, state) =>
    target ? addLinked(`#${target}`, children, state) : addStyled("strong", undefined, children, state),
  image(node, state) {
    const alt = oneLine(node.label ?? node.name);
    const image = state.context.image(node, WEB_IMAGES);
    if (image) state.out.push({ type: "image", url: image.url, alt });
    else addStyled("strong", undefined, [inlineText(`Image: ${alt}`)], state);
  },
};

type Filling = Parameters<typeof handlers.text>[1];

/** A state that fills a new list. Spelled out, since a spread is several times slower. */
function filling({ context, inLink, inEmphasis, inStrong, onOneLine }: MarkdownState): Filling {
  return { context, inLink, inEmphasis, inStrong, onOneLine, out: [] };
}

const ONE_WORD = /^[^\s/]+$/;
const UNTIDY = /[\t\r\v\f]|[ \n]{2}/;
const isBlank = (character: string | undefined): boolean => character === " " || character === "\n";

/** Indents would start a code block, and blank lines would end the paragraph. */
function tidy(value: string, lineBreak: string): string {
  if (value === " ") return value;
  if (!UNTIDY.test(value) && (lineBreak === "\n" || !value.includes("\n"))) return value;
  return value.replace(/[ \t\n\r\v\f]{2,}|[\t\n\r\v\f]/g, (blanks) => (blanks.includes("\n") ? lineBreak : " "));
}

function addText(out: PhrasingContent[], value: string): void {
  const last = out.length > 0 ? out[out.length - 1] : undefined;
  if (last?.type !== "text") {
    out.push(textNode(value));
    return;
  }
  const addition = isBlank(value[0]) && isBlank(last.value.at(-1)) ? value.slice(1) : value;
  // Looking at the end of a joined string copies all of it, so a long one is not made longer.
  if (last.value.length < 1000) last.value += addition;
  else if (addition) out.push(textNode(addition));
}

function addAll(nodes: readonly Inline[], state: Filling): void {
  const { out } = state;
  for (let index = 0; index < nodes.length; index++) {
    const node = nodes[index];
    const count = out.length;
    if (node.type !== "text") handle(handlers, node, state);
    else if (state.inLink || !node.value.includes("://")) handlers.text(node, state);
    else addWithAddresses(node.value, index + 1 < nodes.length, state);
    if (node.position) place(node, count, state);
  }
}

function addWithAddresses(value: string, isContinued: boolean, state: Filling): void {
  for (const [index, part] of splitAtAddresses(value, isContinued).entries()) {
    if (index % 2 === 1) state.out.push({ type: "link", url: part, children: [textNode(part)] });
    else if (part) handlers.text(inlineText(part), state);
  }
}

/** Gives a node's position to what was made of it, from `count` on. If it only lengthened the node before, that grows. */
function place(node: Inline, count: number, { out, context }: Filling): void {
  const last = out.at(-1);
  if (out.length === count && last?.position && node.position && node.file === context.path) {
    last.position = { start: last.position.start, end: node.position.end };
  }
  for (let at = count; at < out.length; at++) if (!out[at].position) withPosition(out[at], node, context);
}

function addLinked(url: string | undefined, nodes: readonly Inline[], state: Filling): void {
  if (url === undefined || state.inLink) {
    addAll(nodes, state);
    return;
  }
  const inner = filling(state);
  inner.inLink = true;
  addAll(nodes, inner);
  state.out.push({ type: "link", url, children: inner.out });
}

function addStyled(
  type: "emphasis" | "strong",
  url: string | undefined,
  nodes: readonly Inline[],
  state: Filling,
): void {
  const flag = type === "strong" ? "inStrong" : "inEmphasis";
  if (state[flag]) {
    addLinked(url, nodes, state);
    return;
  }
  const { out } = state;
  const only = nodes[0];
  // Most are one word, which needs none of the care below.
  if (url === undefined && nodes.length === 1 && only.type === "text" && !only.position && ONE_WORD.test(only.value)) {
    if (out.length === 0 || out[out.length - 1].type !== type) {
      out.push({ type, children: [textNode(only.value)] });
      return;
    }
  }
  const inner = filling(state);
  inner[flag] = true;
  addLinked(url, nodes, inner);
  // Markdown's marks must touch the text, so white space at the ends moves outside.
  if (trimStart(inner.out)) addText(out, " ");
  const hadBlankEnd = trimEnd(inner.out);
  const last = out.at(-1);
  // Two runs of marks side by side would be read as one.
  if (last?.type === type) for (const node of inner.out) last.children.push(node);
  else if (inner.out.length > 0) out.push({ type, children: inner.out });
  if (hadBlankEnd) addText(out, " ");
}

/** Says whether there was white space to remove. */
function trimStart(nodes: PhrasingContent[]): boolean {
  const first = nodes.at(0);
  if (first?.type !== "text" || !isBlank(first.value[0])) return false;
  first.value = first.value.slice(1);
  if (first.value === "") nodes.shift();
  return true;
}

function trimEnd(nodes: PhrasingContent[]): boolean {
  const last = nodes.at(-1);
  if (last?.type !== "text" || !isBlank(last.value[last.value.length - 1])) return false;
  last.value = last.value.slice(0, -1);
  if (last.value === "") nodes.pop();
  return true;
}

export function inlines(nodes: readonly Inline[], state: MarkdownState): PhrasingContent[] {
  const inner = filling(state);
  addAll(nodes, inner);
  return inner.out;
}

/** For headings and labels: on one line, with no white space at the ends, and as a link if there is an address. */
export function line(nodes: readonly Inline[], state: MarkdownState, url?: string): PhrasingContent[] {
  const inner = filling(state);
  inner.onOneLine = true;
  addLinked(url, nodes, inner);
  trimStart(inner.out);
  trimEnd(inner.out);
  return inner.out;
}
