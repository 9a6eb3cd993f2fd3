// A Markdown page's body, with what a site adds.
import type { Element, ElementContent } from "hast";
import { element } from "../../formats/html/hast.ts";
import type { PageLinks } from "../links.ts";
import { refineExample } from "./examples.ts";
import { classOf, eachElement, isElement, textOf } from "./hast.ts";
import { type PageContent, permalink } from "./page.ts";

/** The names that people give to the languages which the site colours. */
const LANGUAGES = {
  doctools: /^(?:doctools|doctoc|docidx|man)$/,
  javascript: /^(?:[cm]?[jt]sx?|(?:java|type)script)$/,
  json: /^json[c5]?$/,
  shell: /^(?:console|shell|shell-?session|(?:ba|z)?sh)$/,
  tcl: /^(?:tcl|tk|tclsh|wish|expect)$/,
};

export function markdownContent(body: ElementContent[], links: PageLinks): PageContent {
  const tables = new Set<Element>();
  eachElement(body, (node, parent) => {
    const { tagName, properties, position } = node;
    if (tagName === "a" && typeof properties.href === "string") properties.href = links.link(properties.href, position);
    else if (tagName === "img" && properties.src) {
      properties.src = links.image(String(properties.src), position);
      properties.alt ??= "";
    } else if (tagName === "source" && properties.srcSet)
      properties.srcSet = links.image(String(properties.srcSet), position);
    else if (tagName === "pre") refineCode(node);
    else if (tagName === "table") tables.add(node);
    else if (tagName === "input") properties["aria-label"] = properties.checked ? "Done" : "Not done";
    else if (/^h[2-6]$/.test(tagName) && !parent) node.children.push(permalink(String(properties.id), textOf([node])));
  });
  // A wide table scrolls within its frame.
  for (const table of tables)
    Object.assign(table, element("div", { className: ["table"], tabindex: "0" }, [{ ...table }]));
  return { body, ending: [] };
}

function refineCode(pre: Element): void {
  const [code] = pre.children;
  const named = classOf(code)
    ?.replace(/^language-/, "")
    .toLowerCase();
  if (pre.children.length === 1 && isElement(code) && code.tagName === "code") pre.children = code.children;
  pre.properties.className = ["doctools_example"];
  if (named === undefined) {
    refineExample(pre);
    return;
  }
  const language = (Object.keys(LANGUAGES) as (keyof typeof LANGUAGES)[]).find((name) => LANGUAGES[name].test(named));
  // The colours for the shell are those of a session, in which a line without a prompt is output.
  refineExample(pre, (text) => (language === "shell" && !/^\$ /m.test(text) ? undefined : language));
}
