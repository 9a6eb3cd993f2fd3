import type { Element, ElementContent, Text } from "hast";
import { classed, element, textNode } from "../../formats/html/hast.ts";
import { classOf, isElement, textOf } from "./hast.ts";
import { type Token, tokensOf } from "./highlight.ts";
import { languageOf } from "./languages.ts";

/** Gives an example its blank lines back, takes away its margin, and colours it. */
export function refineExample(pre: Element, tellLanguage = languageOf): void {
  const nodes = withBlankLines(pre.children);
  trimMargins(textsIn(nodes));
  const code = textOf(nodes);
  const language = tellLanguage(code);
  pre.properties["data-language"] = language;
  // A wide example scrolls, and the keyboard must be able to reach it.
  pre.properties.tabindex = "0";
  pre.children = [element("code", {}, language ? coloured(nodes, tokensOf(code, language)) : nodes)];
}

function withBlankLines(nodes: readonly ElementContent[]): ElementContent[] {
  return nodes.map((node) => {
    if (classOf(node) === "doctools_blank") return textNode("\n");
    return isElement(node) ? { ...node, children: withBlankLines(node.children) } : node;
  });
}

function textsIn(nodes: readonly ElementContent[]): Text[] {
  return nodes.flatMap((node) => (isElement(node) ? textsIn(node.children) : node.type === "text" ? node : []));
}

/** Removes the empty lines at both ends, and the indentation that all lines share. */
function trimMargins(texts: readonly Text[]): void {
  const whole = textOf(texts);
  const start = whole.lastIndexOf("\n", whole.search(/\S/)) + 1;
  const end = whole.trimEnd().length;
  const margin = sharedIndentation(whole.split("\n").filter((line) => line.trim() !== ""));
  let offset = 0;
  for (const text of texts) {
    const from = Math.max(offset, start);
    offset += text.value.length;
    const startsLine = from === 0 || whole[from - 1] === "\n";
    const lines = whole.slice(from, Math.min(offset, end)).split("\n");
    text.value = lines
      .map((line, number) => ((number > 0 || startsLine) && line.startsWith(margin) ? line.slice(margin.length) : line))
      .join("\n");
  }
}

function sharedIndentation(lines: readonly string[]): string {
  let shared = /^[ \t]*/.exec(lines[0] ?? "")?.[0] ?? "";
  for (const line of lines) {
    let length = 0;
    while (length < shared.length && line[length] === shared[length]) length++;
    shared = shared.slice(0, length);
  }
  // A tab further on would reach another stop, and spoil a table or a drawing.
  const movesTabs = /[^\t]/.test(shared) && lines.some((line) => line.includes("\t", shared.length));
  return movesTabs ? "" : shared;
}

/** Colours the plain text among `nodes`. What the author marked up keeps its own look. */
function coloured(nodes: readonly ElementContent[], tokens: readonly Token[]): ElementContent[] {
  const result: ElementContent[] = [];
  let offset = 0;
  let next = 0;
  for (const node of nodes) {
    const start = offset;
    const text = textOf([node]);
    offset += text.length;
    if (isElement(node)) {
      result.push(node);
      continue;
    }
    for (let at = start; at < offset; ) {
      while (next < tokens.length && tokens[next].end <= at) next++;
      const { end, kind } = tokens[next] ?? { end: offset };
      const part = textNode(text.slice(at - start, end - start));
      result.push(kind ? classed("span", kind, [part]) : part);
      at = end;
    }
  }
  return result;
}
