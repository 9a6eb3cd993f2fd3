import type { Emphasis, Image, Link, PhrasingContent, Strong } from "mdast";
import { encodeAddress, escapeAttribute, escapeLabel, escapeText } from "./escape.ts";
import { byLibrary } from "./library.ts";

/** Marks the end of a line that must stay one, until the paragraph's other white space has been tidied. */
export const BREAK = "\0";

const WORD_CHARACTER = /[A-Za-z\d]/;
const WORD_BOUNDARY = /^[ \n!-)+-/:-@[\]^{}]?$/;
/** No reader takes a lone underscore within a word for a mark, and so the commonest styled names need no tags. */
const SIMPLE_NAME = /^[A-Za-z\d:.-]*[A-Za-z\d]_[A-Za-z\d][A-Za-z\d:.-]*$/;
/** Escapes, marks and a link past the start. The start of a line gets its backslash later, from the paragraph. */
const BREAKS_MARKS = /[\\*]|.\[|\n(?:[-+>#:]|\d+[.)])/s;
const PLAIN_WORDS = /^[A-Za-z\d](?:[A-Za-z\d :-]*[A-Za-z\d])?$/;
const PLAIN_ADDRESS = /^[\w#./:%-]+$/;
/** The readers differ over these in an address, and over how to escape them. */
const NEEDS_TAG = /[()']|&#?\w+;/;

/** `outside` is the character that stands on both sides of the nodes; none for the whole of a paragraph. */
export function phrasing(nodes: readonly PhrasingContent[], outside: string, inLabel: boolean): string {
  let text = "";
  for (let index = 0; index < nodes.length; index++) {
    const node = nodes[index];
    if (node.type === "text")
      text += node.value === " " ? " " : inLabel ? escapeLabel(node.value) : escapeText(node.value);
    else if (node.type === "strong" || node.type === "emphasis") {
      const before = index > 0 ? edge(nodes[index - 1], -1, "") : outside;
      text += styled(node, before, edge(nodes.at(index + 1), 0, outside), inLabel);
    } else if (node.type === "link" && !node.title)
      text += link(node, node.url[0] !== "#" && endsRun(nodes, index, outside));
    else if (node.type === "image" && !node.title) text += image(node);
    else if (node.type === "html") text += node.value;
    else text += node.type === "break" ? BREAK : byLibrary({ type: "paragraph", children: [node] });
  }
  return text;
}

/** The character of a neighbour that touches a mark. Another style's own marks are "*", which is no boundary. */
function edge(node: PhrasingContent | undefined, at: 0 | -1, outside: string): string {
  if (!node) return outside;
  if (node.type === "text") return node.value.at(at) ?? "*";
  return node.type === "emphasis" || node.type === "strong" ? "*" : "[";
}

/** Markdown's marks work only beside certain characters, and in the classic readers only round plain content. */
function styled(node: Emphasis | Strong, before: string, after: string, inLabel: boolean): string {
  const { children } = node;
  const mark = node.type === "strong" ? "**" : "*";
  const only = children.length === 1 && children[0].type === "text" ? children[0].value : "";
  if (before !== "*" && after !== "*" && PLAIN_WORDS.test(only)) return mark + only + mark;
  const content = phrasing(children, "*", inLabel);
  if (fitsMark(before, edge(children[0], 0, "")) && fitsMark(after, edge(children.at(-1), -1, ""))) {
    if (!BREAKS_MARKS.test(content)) return mark + content + mark;
    if (SIMPLE_NAME.test(only)) return mark + only + mark;
  }
  return node.type === "strong" ? `<strong>${content}</strong>` : `<em>${content}</em>`;
}

function fitsMark(outer: string, inner: string): boolean {
  if (WORD_CHARACTER.test(inner)) return outer !== "*";
  return WORD_BOUNDARY.test(outer) && !/[\s*]/.test(inner);
}

/** Whether only punctuation follows a node up to the next space, as far as which tcllib's reader seeks a closing ">". */
function endsRun(nodes: readonly PhrasingContent[], index: number, outside: string): boolean {
  const next = nodes.at(index + 1);
  if (next?.type !== "text") return !next && outside === "";
  const rest = next.value.replace(/^[.,;:?)"']+/, "");
  return rest === "" ? index + 2 === nodes.length && outside === "" : rest[0] === " " || rest[0] === "\n";
}

function link(node: Link, isAtEndOfRun: boolean): string {
  const { children } = node;
  const isPlain = PLAIN_ADDRESS.test(node.url);
  const url = isPlain ? node.url : encodeAddress(node.url);
  const needsTag = !isPlain && NEEDS_TAG.test(url);
  const isOwnLabel = children.length === 1 && children[0].type === "text" && children[0].value === url;
  if (isOwnLabel && isAtEndOfRun && !needsTag && /^(?:https?|ftp):\/\/[^@]+$/.test(url)) return `<${url}>`;
  const label = needsTag ? "" : phrasing(children, "[", true);
  if (label !== "" && !label.includes("]")) return `[${label}](${url})`;
  return `<a${url && ` href="${escapeAttribute(url)}"`}>${phrasing(children, "[", false)}</a>`;
}

function image({ url, alt }: Image): string {
  const [source, label] = [encodeAddress(url), alt ?? ""];
  if (!NEEDS_TAG.test(source) && escapeLabel(label) === label) return `![${label}](${source})`;
  return `<img src="${escapeAttribute(source)}"${label && ` alt="${escapeAttribute(label)}"`}>`;
}
