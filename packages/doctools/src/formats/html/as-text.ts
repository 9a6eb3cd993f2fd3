// The common nodes of a page as text, for when no plugin wants their hast: making it takes longer than all the rest.
// test/html.test.ts holds this to the same bytes as blocks.ts and inlines.ts give.
import {
  type Block,
  type Inline,
  type List,
  labelLines,
  type Phrase,
  phraseAddress,
  type Section,
  type Subsection,
} from "../toolkit.ts";
import { blocks, entryOf } from "./blocks.ts";
import { escapeHtml } from "./escape.ts";
import { type HtmlState, inlines, PHRASES } from "./inlines.ts";
import { serializeAll } from "./serialize.ts";

const TAGS = /* @__PURE__ */ phraseTags();

function phraseTags(): ReadonlyMap<string, { open: string; close: string }> {
  const tags = new Map([["emph", { open: "<em>", close: "</em>" }]]);
  for (const [kind, [tag, className]] of Object.entries(PHRASES)) {
    const [inside, outside] = [kind === "opt" ? "?" : "", kind === "file" ? "&quot;" : ""];
    tags.set(kind, { open: `${outside}<${tag} class="${className}">${inside}`, close: `${inside}</${tag}>${outside}` });
  }
  return tags;
}

export function inlinesAsText(nodes: readonly Inline[], state: HtmlState): string {
  let html = "";
  for (let index = 0; index < nodes.length; index++) {
    const node = nodes[index];
    if (node.type === "text") html += escapeHtml(node.value);
    else html += node.type === "phrase" ? phrase(node, state) : serializeAll(inlines([node], state));
  }
  return html;
}

function phrase(node: Phrase, state: HtmlState): string {
  const tags = TAGS.get(node.kind);
  if (!tags) return serializeAll(inlines([node], state));
  return (
    tags.open + linkedAsText(phraseAddress(node.kind, node.children, state.context), node.children, state) + tags.close
  );
}

export function linkedAsText(href: string | undefined, nodes: readonly Inline[], state: HtmlState): string {
  if (href === undefined) return inlinesAsText(nodes, state);
  const { inLink } = state;
  state.inLink = true;
  const link = `<a href="${escapeHtml(href)}">${inlinesAsText(nodes, state)}</a>`;
  state.inLink = inLink;
  return inLink ? `<object>${link}</object>` : link;
}

/** `end` follows each block from `start` on. */
export function blocksAsText(nodes: readonly { type: string }[], start: number, end: string, state: HtmlState): string {
  let html = "";
  for (let index = start; index < nodes.length; index++) {
    const node = nodes[index] as Block | Section | Subsection;
    if (node.type === "paragraph") html += `<p>${inlinesAsText(node.children, state)}</p>`;
    else if (node.type === "list") html += list(node, state);
    else if (node.type === "section" || node.type === "subsection") html += section(node, state);
    else html += serializeAll(blocks([node], state));
    html += end;
  }
  return html;
}

function section({ type, id, children }: Section | Subsection, state: HtmlState): string {
  const tag = type === "section" ? "h2" : "h3";
  const heading = `<${tag}>${inlinesAsText(children[0].children, state)}</${tag}>`;
  return `<div id="${escapeHtml(id)}" class="doctools_${type}">\n${heading}\n${blocksAsText(children, 1, "\n", state)}</div>`;
}

function list({ kind, children }: List, state: HtmlState): string {
  const tag = kind === "itemized" ? "ul" : kind === "enumerated" ? "ol" : "dl";
  let html = `<${tag} class="doctools_${escapeHtml(kind)}">\n`;
  for (let index = 0; index < children.length; index++) {
    const node = children[index];
    if (node.type === "item") html += `<li>${blocksAsText(node.children, 0, "", state)}</li>\n`;
    else if (node.command === "tkoption_def")
      html += `${entryOf(node, state)
        .map((part) => serializeAll([part]))
        .join("\n")}\n`;
    else {
      const label = inlinesAsText(labelLines(node)[0], state);
      const start = node.id === undefined ? "<dt>" : `<dt id="${escapeHtml(node.id)}">`;
      html += `${start}${label}</dt>\n<dd>${blocksAsText(node.children, 1, "", state)}</dd>\n`;
    }
  }
  return `${html}</${tag}>`;
}
