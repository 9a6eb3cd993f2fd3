import {
  baseName,
  copyrightLines,
  type FormatContext,
  hasSynopsis,
  type Page,
  pageTitle,
  plainText,
  provenance,
  type Requirement,
  withoutExtension,
} from "../toolkit.ts";
import { blocks } from "./blocks.ts";
import { comment, container, element, emptyElement, escapeText } from "./escape.ts";
import { line, type TmmlState } from "./inlines.ts";

export function pageToTmml(page: Page, context: FormatContext): string {
  const state = { context };
  const { seeAlso, keywords } = page.asWritten;
  const content = [
    unlessEmpty("head", information(page, context)),
    container("namesection", [element("name", escapeText(page.name)), element("desc", line(pageTitle(page), state))]),
    hasSynopsis(page) ? synopsis(page, state) : "",
    ...blocks(page.children, state),
    unlessEmpty(
      "seealso",
      seeAlso.map((entry) => element("ref", line(entry, state))),
    ),
    unlessEmpty(
      "keywords",
      keywords.map((keyword) => element("keyword", escapeText(keyword))),
    ),
  ];
  const attributes = {
    id: withoutExtension(baseName(context.path)) || page.name,
    cat: "cmd",
    title: page.name,
    version: page.version,
    package: context.module,
  };
  return `${comment(provenance("tmml", context))}\n${container("manpage", content, attributes)}\n`;
}

function unlessEmpty(name: string, parts: readonly string[]): string {
  return parts.length > 0 ? container(name, parts) : "";
}

/** What TMML has no element for. */
function information(page: Page, context: FormatContext): string[] {
  const entries = [
    ...copyrightLines(page, context.copyright, "(c)").map((notice) => ["copyright", plainText(notice)]),
    ["moddesc", plainText(page.moduleTitle)],
    ["category", page.category],
  ];
  return entries.filter(([, value]) => value).map(([key, value]) => emptyElement("info", { key, value }));
}

function synopsis(page: Page, state: TmmlState): string {
  const lines = [
    ...page.requirements.map((node) => requirement(node, state)),
    ...page.synopsis.map(({ children }) => line(children, state)),
  ];
  return container("synopsis", [container("syntax", lines)]);
}

function requirement({ name, children }: Requirement, state: TmmlState): string {
  const [first, ...versions] = children;
  const isPlainName = first?.type === "text" && first.value === name;
  const words = isPlainName
    ? [{ type: "phrase" as const, kind: "package" as const, children: [first] }, ...versions]
    : children;
  return `package require ${line(words, state)}`;
}
