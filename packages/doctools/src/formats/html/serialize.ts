// Writes everyday hast several times as fast as hast-util-to-html, and hands it whatever needs its tables.
import type { Element, Root, RootContent } from "hast";
import { type Options, toHtml } from "hast-util-to-html";
import { escapeHtml } from "./escape.ts";

/** The only raw nodes are the caller's own: from the parameters, or from a plugin. */
const TRUSTING: Options = { allowDangerousHtml: true };

/** By tag: whether it has an end tag. */
const EVERYDAY_TAGS: ReadonlyMap<string, boolean> = /* @__PURE__ */ everydayTags();
/** Those whose content follows other rules than HTML's. */
const FOREIGN_TAG = /^(?:script|style|svg|template)$/;
const ATTRIBUTE_NAMES: ReadonlyMap<string, string> = /* @__PURE__ */ new Map([
  ["className", "class"],
  ["href", "href"],
  ["id", "id"],
  ["name", "name"],
  ["content", "content"],
  ["charSet", "charset"],
]);

function everydayTags(): Map<string, boolean> {
  const paired =
    "a article b body button code dd details div dl dt em footer h1 h2 h3 head header html i kbd li main nav object ol p pre section span strong summary table td th title tr ul";
  const tags = new Map(paired.split(" ").map((tag) => [tag, true]));
  for (const tag of ["br", "hr", "img", "link", "meta", "wbr"]) tags.set(tag, false);
  return tags;
}

/** None if a property is not plain text, a count or a flag under a plain name. */
function startTag({ tagName, properties }: Element): string | undefined {
  let tag = `<${tagName}`;
  for (const property in properties) {
    const value = properties[property];
    if (value === undefined) continue;
    const name = ATTRIBUTE_NAMES.get(property) ?? (/^[a-z-]+$/.test(property) ? property : undefined);
    let text: unknown = value;
    if ((name === "class" || name === "rel") && Array.isArray(value))
      text = value.length === 1 ? value[0] : value.join(" ");
    if (name === undefined) return undefined;
    if (typeof text === "string") tag += ` ${name}="${escapeHtml(text)}"`;
    else if (Number.isInteger(text) && text !== 0) tag += ` ${name}="${text}"`;
    else if (text === true) tag += ` ${name}`;
    else return undefined;
  }
  return `${tag}>`;
}

function serializeElement(node: Element): string {
  const { tagName, children } = node;
  if (tagName === "style" && children.length === 1 && children[0].type === "text" && startTag(node) === "<style>")
    return `<style>${children[0].value}</style>`;
  const isPaired = EVERYDAY_TAGS.get(tagName);
  const start = isPaired === undefined ? undefined : startTag(node);
  if (start !== undefined)
    return isPaired || children.length > 0 ? `${start}${serializeAll(children)}</${tagName}>` : start;
  if (children.length === 0 || FOREIGN_TAG.test(tagName)) return toHtml(node, TRUSTING);
  // The library writes the tags alone, so that one odd element near the top does not slow all that it holds.
  const end = `</${tagName}>`;
  const tags = toHtml({ ...node, children: [] }, { voids: [] });
  return tags.slice(0, -end.length) + serializeAll(children) + end;
}

export function serializeAll(nodes: readonly RootContent[]): string {
  let html = "";
  for (let index = 0; index < nodes.length; index++) {
    const node = nodes[index];
    if (node.type === "text") html += node.value === "\n" ? "\n" : escapeHtml(node.value);
    else if (node.type === "element") html += serializeElement(node);
    else if ((node.type as string) === "raw") html += (node as { value: string }).value;
    else html += node.type === "doctype" ? "<!doctype html>" : toHtml(node, TRUSTING);
  }
  return html;
}

/**
 * Writes any hast tree as HTML. Raw nodes are written as they are. `settings` are those of rehype-stringify.
 * @example
 * import { serializeHtml } from "tcllib-ts/doctools";
 * const em = { type: "element", tagName: "em", properties: {}, children: [{ type: "text", value: "a < b" }] };
 * console.log(serializeHtml({ type: "root", children: [em] })); // => <em>a &lt; b</em>
 */
export function serializeHtml(root: Root, settings: object = {}): string {
  if (Object.keys(settings).length > 0) return toHtml(root, { ...TRUSTING, ...settings });
  return serializeAll(root.type === "root" ? root.children : [root as unknown as RootContent]);
}
