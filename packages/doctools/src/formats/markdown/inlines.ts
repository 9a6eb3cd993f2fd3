import type { PhrasingContent } from "mdast";
import { oneLine } from "../../page/text.ts";
import type { Inline, PhraseKind } from "../../page/tree.ts";
import { type FormatContext, type Handlers, handle } from "../format.ts";
import { lookUp, WEB_IMAGES } from "../shared/links.ts";
import { link, textNode } from "./mdast.ts";

export interface MarkdownState {
  context: FormatContext;
  /** Markdown cannot put any of these within itself. */
  inLink?: boolean;
  inEmphasis?: boolean;
  inStrong?: boolean;
  /** In a heading or a label. */
  onOneLine?: boolean;
}

const ITALIC = new Set<PhraseKind>(["arg", "emph", "term"]);

const handlers: Handlers<Inline, PhrasingContent[], MarkdownState> = {
  text: ({ value }, { onOneLine }) => [textNode(tidy(value, onOneLine ? " " : "\n"))],
  phrase({ kind, children }, state) {
    const address = lookUp(kind, children, state.context);
    if (kind === "opt" || kind === "file") {
      const mark = kind === "opt" ? "?" : '"';
      return [textNode(mark), ...inlines(children, state), textNode(mark)];
    }
    const isItalic = ITALIC.has(kind);
    if (isItalic ? state.inEmphasis : state.inStrong) return linked(address, children, state);
    const content = linked(address, children, isItalic ? { ...state, inEmphasis: true } : { ...state, inStrong: true });
    return styled(isItalic ? "emphasis" : "strong", content);
  },
  link: ({ url, children }, state) =>
    linked(url, children.length > 0 ? children : [{ type: "text", value: url }], state),
  sectionReference: ({ target, children }, state) =>
    target
      ? linked(`#${target}`, children, state)
      : handlers.phrase({ type: "phrase", kind: "const", children }, state),
  image(node, state) {
    const alt = oneLine(node.label ?? node.name);
    const image = state.context.image(node, WEB_IMAGES);
    if (image) return [{ type: "image", url: image.url, alt }];
    return handlers.phrase(
      { type: "phrase", kind: "const", children: [{ type: "text", value: `Image: ${alt}` }] },
      state,
    );
  },
};

/** Indents would start a code block, and blank lines would end the paragraph. */
function tidy(value: string, lineBreak: string): string {
  return value.replace(/[ \t\n\r\v\f]{2,}|[\t\n\r\v\f]/g, (blanks) => (blanks.includes("\n") ? lineBreak : " "));
}

/** Markdown's marks must touch the text, so white space at the ends moves outside. */
function styled(type: "emphasis" | "strong", children: PhrasingContent[]): PhrasingContent[] {
  const [first, last] = [children[0], children.at(-1)];
  const before = first?.type === "text" && /^[ \n]/.test(first.value);
  if (before) first.value = first.value.slice(1);
  const after = last?.type === "text" && /[ \n]$/.test(last.value);
  if (after) last.value = last.value.slice(0, -1);
  const content = children.filter((child) => child.type !== "text" || child.value !== "");
  const parts: PhrasingContent[] = content.length > 0 ? [{ type, children: content }] : [];
  if (before) parts.unshift(textNode(" "));
  if (after) parts.push(textNode(" "));
  return parts;
}

export function inlines(nodes: readonly Inline[], state: MarkdownState): PhrasingContent[] {
  const result: PhrasingContent[] = [];
  for (const node of nodes) {
    for (const made of handle(handlers, node, state)) {
      const last = result.at(-1);
      if (last?.type === "text" && made.type === "text") last.value += joinable(last.value, made.value);
      else if (last?.type === made.type && (last.type === "strong" || last.type === "emphasis")) {
        // Two runs of marks side by side would be read as one.
        last.children.push(...(made as typeof last).children);
      } else result.push(made);
    }
  }
  return result;
}

function joinable(before: string, after: string): string {
  return /^[ \n]/.test(after) && (before.endsWith(" ") || before.endsWith("\n")) ? after.slice(1) : after;
}

/** The nodes, as a link if there is an address. */
export function linked(url: string | undefined, nodes: readonly Inline[], state: MarkdownState): PhrasingContent[] {
  if (url === undefined || state.inLink) return inlines(nodes, state);
  return link(url, inlines(nodes, { ...state, inLink: true }));
}

/** For headings and labels: on one line, with no white space at the ends. */
export function line(nodes: readonly Inline[], state: MarkdownState, url?: string): PhrasingContent[] {
  const content = linked(url, nodes, { ...state, onOneLine: true });
  const [first, last] = [content[0], content.at(-1)];
  if (first?.type === "text") first.value = first.value.trimStart();
  if (last?.type === "text") last.value = last.value.trimEnd();
  return content;
}
