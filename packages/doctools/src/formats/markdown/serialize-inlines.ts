import type { Emphasis, Image, Link, PhrasingContent, Strong } from "mdast";
import { encodeAddress, escapeAttribute, escapeLabel, escapeText } from "./escape.ts";
import { byLibrary } from "./library.ts";

/** Marks the end of a line that must stay one, until the paragraph's other white space has been tidied. */
export const BREAK = "\0";

const WORD_CHARACTER = /[A-Za-z\d]/;
const WORD_BOUNDARY = /^[ \n!-)+-/:-@[\]^{}]?$/;
/** No reader takes a lone underscore within a word for a mark, and so the commonest styled names need no tags. */
const SIMPLE_NAME = /^[A-Za-z\d:.-]*[A-Za-z\d]_[A-Za-z\d][A-Za-z\d:.-]*$/;
const PLAIN_ADDRESS = /^[\w#./:%-]+$/;
/** The readers differ over these in an address, and over how to escape them. */
const NEEDS_TAG = /^$|[()]|&#?\w+;/;

/** `outside` is the character that stands on both sides of the nodes; none for the whole of a paragraph. */
export function phrasing(nodes: readonly PhrasingContent[], outside: string, inLabel: boolean): string {
  let text = "";
  for (let index = 0; index < nodes.length; index++) {
    const node = nodes[index];
    if (node.type === "text") text += inLabel ? escapeLabel(node.value) : escapeText(node.value);
    else if (node.type === "strong" || node.type === "emphasis") {
      const before = index > 0 ? edge(nodes[index - 1], -1, "") : outside;
      text += styled(node, before, edge(nodes.at(index + 1), 0, outside), inLabel);
    } else if (node.type === "link" && !node.title) text += link(node, nodes.at(index + 1), outside);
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

/** Markdown's marks work only beside certain characters, and in tcllib's reader not round escapes or other marks. */
function styled(node: Emphasis | Strong, before: string, after: string, inLabel: boolean): string {
  const { children } = node;
  const mark = node.type === "strong" ? "**" : "*";
  const content = phrasing(children, "*", inLabel);
  if (fitsMark(before, edge(children[0], 0, "")) && fitsMark(after, edge(children.at(-1), -1, ""))) {
    if (!/[\\*]/.test(content)) return mark + content + mark;
    const [only] = children;
    if (children.length === 1 && only.type === "text" && SIMPLE_NAME.test(only.value)) return mark + only.value + mark;
  }
  return node.type === "strong" ? `<strong>${content}</strong>` : `<em>${content}</em>`;
}

function fitsMark(outer: string, inner: string): boolean {
  if (WORD_CHARACTER.test(inner)) return outer !== "*";
  return WORD_BOUNDARY.test(outer) && !/[\s*]/.test(inner);
}

function link(node: Link, next: PhrasingContent | undefined, outside: string): string {
  const { children } = node;
  const isPlain = PLAIN_ADDRESS.test(node.url);
  const url = isPlain ? node.url : encodeAddress(node.url);
  const needsTag = !isPlain && NEEDS_TAG.test(url);
  if (!needsTag && children.length === 1 && children[0].type === "text" && children[0].value === url) {
    // tcllib's reader looks for the closing ">" as far as the next space.
    const endsRun = next ? next.type === "text" && /^[.,;:)"']*[ \n]/.test(next.value) : outside === "";
    if (endsRun && /^(?:https?|ftp):\/\/[^@]+$/.test(url)) return `<${url}>`;
  }
  const label = needsTag ? "" : phrasing(children, "[", true);
  if (label !== "" && !label.includes("]")) return `[${label}](${url})`;
  return `<a href="${escapeAttribute(url)}">${phrasing(children, "[", false)}</a>`;
}

function image({ url, alt }: Image): string {
  const [source, label] = [encodeAddress(url), alt ?? ""];
  if (!NEEDS_TAG.test(source) && escapeLabel(label) === label) return `![${label}](${source})`;
  return `<img src="${escapeAttribute(source)}"${label && ` alt="${escapeAttribute(label)}"`}>`;
}
