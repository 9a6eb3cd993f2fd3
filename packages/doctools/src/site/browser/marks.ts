// Shows where the words of a search stand: in its results, and in the page that one of them leads to.
import { make, recall, remember } from "./dom.ts";

const EXCERPT_LENGTH = 170;
const EXCERPT_LEAD = 40;

/** Matches the terms where a word, or a part of a name such as `solveGauss`, starts. */
function matches(text: string, terms: readonly string[]): RegExpExecArray[] {
  if (terms.length === 0) return [];
  const escaped = terms
    .toSorted((a, b) => b.length - a.length)
    .map((term) => term.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&"));
  const found = [...text.matchAll(new RegExp(escaped.join("|"), "gi"))];
  return found.filter(({ 0: word, index }) => !(/^[a-z]/.test(word) && /[a-z]/i.test(text.charAt(index - 1))));
}

export function marked(text: string, terms: readonly string[]): (Node | string)[] {
  const parts: (Node | string)[] = [];
  let end = 0;
  for (const { 0: word, index } of matches(text, terms)) {
    parts.push(text.slice(end, index), make("mark", {}, word));
    end = index + word.length;
  }
  return [...parts, text.slice(end)];
}

/** A piece of `text` around the query or, failing that, the first of its terms. */
export function excerpt(text: string, query: string, terms: readonly string[]): string {
  const first = (matches(text, query ? [query] : [])[0] ?? matches(text, terms)[0])?.index ?? 0;
  const start = first < 2 * EXCERPT_LEAD ? 0 : Math.min(first, text.indexOf(" ", first - EXCERPT_LEAD) + 1 || first);
  const end = start + EXCERPT_LENGTH;
  return (start > 0 ? "… " : "") + text.slice(start, end) + (end < text.length ? "…" : "");
}

export function markOnArrival(terms: readonly string[]): void {
  remember("sessionStorage", "terms", terms.join(" "));
}

/** The marks go at the first click or Escape. */
export function markSearchTerms(): void {
  const terms = recall("sessionStorage", "terms")?.split(" ").filter(Boolean);
  const article = document.querySelector("article");
  remember("sessionStorage", "terms", undefined);
  if (!terms || !article || !CSS.highlights) return;
  const highlight = new Highlight();
  const texts = document.createTreeWalker(article, NodeFilter.SHOW_TEXT);
  for (let node = texts.nextNode(); node; node = texts.nextNode()) {
    for (const { 0: word, index } of matches(node.nodeValue ?? "", terms)) {
      highlight.add(
        new StaticRange({
          startContainer: node,
          startOffset: index,
          endContainer: node,
          endOffset: index + word.length,
        }),
      );
    }
  }
  CSS.highlights.set("found", highlight);
  addEventListener("pointerup", () => highlight.clear(), { once: true });
  addEventListener("keydown", ({ key }) => key === "Escape" && highlight.clear());
}
