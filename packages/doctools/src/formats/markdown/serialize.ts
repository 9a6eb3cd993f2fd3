// Writes the mdast that this format makes, many times as fast as remark-stringify, which must cope with any mdast.
// Where other plugins may have changed the tree, remark-stringify is used instead; a test holds the two to one meaning.
import type { Emphasis, List, PhrasingContent, Root, RootContent, Strong } from "mdast";

// "~" and "|" mean nothing in CommonMark, but start strike-through and tables on GitHub.
const SPECIAL = /[\\`*[\]~|]|[<&](?!\s)|_(?![A-Za-z\d])|(?<![A-Za-z\d])_|!$/g;
const LOOSE_LINE_BREAK = /(?: +\n|\n[ \n])[ \n]*/g;
const STARTS_BLOCK = /(^|\n)(\d+(?=[.)])|(?=[-+=>#]))/g;
const WORD_CHARACTER = /[A-Za-z\d]/;
const WORD_BOUNDARY = /^[ \n!-)+-/:-@[\]^{}]?$/;

const MAYBE_SPECIAL = /[\\`*[\]~|<&_!]/;

function escapeText(text: string): string {
  return MAYBE_SPECIAL.test(text) ? text.replace(SPECIAL, "\\$&") : text;
}

function destination(url: string): string {
  if (/^[\w#./:-]*$/.test(url)) return url;
  const address = url.replace(/[\\<>]|&(?=#?\w+;)/g, "\\$&").replace(/[\n\r]/g, encodeURIComponent);
  return /[\s()\p{Cc}]/u.test(address) ? `<${address}>` : address;
}

/** The character of a neighbour that touches a mark. Another style's own marks are "*", which is no boundary. */
function edge(node: PhrasingContent | undefined, at: 0 | -1, outside: string): string {
  if (!node) return outside;
  if (node.type === "text") return node.value.at(at) ?? "*";
  return node.type === "emphasis" || node.type === "strong" ? "*" : "[";
}

/** Markdown's marks work only beside certain characters; elsewhere a tag does the same. */
function styled(node: Emphasis | Strong, before: string, after: string): string {
  const first = edge(node.children[0], 0, "");
  const last = edge(node.children.at(-1), -1, "");
  const content = phrasing(node.children, "*");
  if (fitsMark(before, first) && fitsMark(after, last))
    return node.type === "strong" ? `**${content}**` : `*${content}*`;
  return node.type === "strong" ? `<strong>${content}</strong>` : `<em>${content}</em>`;
}

function fitsMark(outer: string, inner: string): boolean {
  if (WORD_CHARACTER.test(inner)) return outer !== "*";
  return WORD_BOUNDARY.test(outer) && !/[\s*]/.test(inner);
}

function phrasing(nodes: readonly PhrasingContent[], outside: string): string {
  let text = "";
  for (let index = 0; index < nodes.length; index++) {
    const node = nodes[index];
    if (node.type === "text") text += escapeText(node.value);
    else if (node.type === "strong" || node.type === "emphasis") {
      text += styled(node, index > 0 ? edge(nodes[index - 1], -1, "") : outside, edge(nodes.at(index + 1), 0, outside));
    } else if (node.type === "link") text += `[${phrasing(node.children, "[")}](${destination(node.url)})`;
    else if (node.type === "image") text += `![${escapeText(node.alt ?? "")}](${destination(node.url)})`;
    else text += node.type === "html" ? node.value : "\\\n";
  }
  return text;
}

function paragraph(nodes: readonly PhrasingContent[]): string {
  const text = phrasing(nodes, "").trim();
  if (!/(?:^|\n)[-+=>#\d \n]| \n/.test(text)) return text;
  return text.replace(LOOSE_LINE_BREAK, "\n").replace(STARTS_BLOCK, "$1$2\\");
}

function code(value: string): string {
  let fence = "```";
  for (const [run] of value.matchAll(/`{3,}/g)) if (run.length >= fence.length) fence = `${run}\``;
  return `${fence}\n${value}${value && "\n"}${fence}`;
}

/** Two lists in a row would be read as one, unless their markers differ. */
function list({ children, ordered, spread }: List, alternate: boolean, indent: string): string {
  const gap = spread ? "\n\n" : "\n";
  let text = "";
  for (const [index, item] of children.entries()) {
    const marker = ordered ? `${index + 1}${alternate ? ")" : "."} ` : alternate ? "+ " : "- ";
    const content = blocks(item.children, gap, indent + " ".repeat(marker.length));
    // A bare marker could be taken for a rule, or for the underline of a heading.
    text += `${index > 0 ? gap + indent : ""}${marker}${content || "<!-- -->"}`;
  }
  return text;
}

/** The first line is not indented, since it may follow a list's marker. */
function blocks(nodes: readonly RootContent[], gap: string, indent: string): string {
  let text = "";
  let alternate = false;
  for (const node of nodes) {
    let block = "";
    if (node.type === "list") block = list(node, alternate, indent);
    else {
      if (node.type === "paragraph") block = paragraph(node.children);
      else if (node.type === "code") block = code(node.value);
      else if (node.type === "html") block = node.value;
      else if (node.type === "heading")
        block = `${"#".repeat(node.depth)} ${phrasing(node.children, "").replace(/#(?= *$)/, "\\#")}`;
      if (indent) block = block.replace(/\n(?!\n)/g, `\n${indent}`);
    }
    if (block === "") continue;
    alternate = node.type === "list" && !alternate;
    text += text ? gap + indent + block : block;
  }
  return text;
}

export function serializeMarkdown(root: Root): string {
  return `${blocks(root.children, "\n\n", "")}\n`;
}
