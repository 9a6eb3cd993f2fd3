import {
  type FormatContext,
  hasSynopsis,
  type Inline,
  type Page,
  pageTitle,
  plainText,
  provenance,
  trailers,
} from "../toolkit.ts";
import { blocks, headingLine } from "./blocks.ts";
import { comment, escapeCode, escapeProse, forWhatis, macroArgument, textLine } from "./escape.ts";
import { inlines } from "./inlines.ts";

/** The lines up to the first heading. Names of commands must not be hyphenated or pulled apart. */
export function preamble([name, ...others]: readonly string[], context: FormatContext): string[] {
  // Packagers change the section with patterns that expect tcllib's quotes: round the name and the module's title alone.
  const fields = others
    .map(escapeProse)
    .map((field, at) => (at < 3 && /^[\w.+-]+$/.test(field) ? field : macroArgument(field)));
  const title = `.TH ${macroArgument(escapeProse(name))} ${fields.join(" ")}`;
  return [comment(provenance("nroff", context)), title, ".nh", ".ad l"];
}

export function pageToNroff(page: Page, context: FormatContext): string {
  const line = (nodes: readonly Inline[]): string => textLine(inlines(nodes, { context }));
  // As in tcllib, the version stands where other pages have a date.
  const output = preamble(
    [page.name, page.section, page.version, context.module, plainText(page.moduleTitle)],
    context,
  );
  // whatis takes the first \- for the end of the name.
  const name = escapeCode(page.name).replaceAll("\\-", "-");
  const nameLine = forWhatis(textLine(`${name} \\- ${inlines(pageTitle(page), { context })}`));
  output.push(".SH NAME", nameLine);
  if (hasSynopsis(page)) output.push(".SH SYNOPSIS", synopsis(page, context));
  blocks(page.children, { context, output, isAtStart: true });
  for (const { id, title, entries } of trailers(page, context.copyright, "(c)")) {
    const content =
      id === "copyright"
        ? entries.map(line).join("\n.br\n")
        : textLine(entries.map((entry) => inlines(entry, { context })).join(", "));
    output.push(headingLine(".SH", title.toUpperCase()), content);
  }
  const source = `${output.join("\n")}\n`;
  // A first line tells man to run pic, and names the encoding.
  const hints = (source.includes("\n.PS\n") ? " p" : "") + (/[^ -~]/.test(nameLine) ? " -*- coding: UTF-8 -*-" : "");
  return hints ? `'\\"${hints}\n${source}` : source;
}

function synopsis(page: Page, context: FormatContext): string {
  const state = { context, isCode: true };
  const requirements = page.requirements.map(({ children }) =>
    textLine(`package require ${inlines([{ type: "phrase", kind: "package", children }], state)}`),
  );
  const usages = page.synopsis.map(({ children }) => textLine(inlines(children, state)));
  return [requirements.join("\n.br\n"), ...usages].filter(Boolean).join("\n.PP\n");
}
