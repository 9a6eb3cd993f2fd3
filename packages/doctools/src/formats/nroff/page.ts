import { hasSynopsis, trailers } from "../../languages/page/outline.ts";
import { pageTitle, plainText } from "../../languages/page/text.ts";
import type { Inline, Page } from "../../languages/page/tree.ts";
import { provenance } from "../common/provenance.ts";
import type { FormatContext } from "../format.ts";
import { blocks, headingLine } from "./blocks.ts";
import { comment, escapeCode, escapeProse, macroArgument, textLine } from "./escape.ts";
import { inlines } from "./inlines.ts";

/** The lines up to the first heading. Names of commands must not be hyphenated or pulled apart. */
export function preamble(titleFields: readonly string[], context: FormatContext): string[] {
  const fields = titleFields.map((field) => macroArgument(escapeProse(field)));
  return [comment(provenance("nroff", context)), `.TH ${fields.join(" ")}`, ".nh", ".ad l"];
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
  output.push(".SH NAME", textLine(`${name} \\- ${inlines(pageTitle(page), { context })}`));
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
  // This first line tells man to run pic.
  return source.includes("\n.PS\n") ? `'\\" p\n${source}` : source;
}

function synopsis(page: Page, context: FormatContext): string {
  const state = { context, isCode: true };
  const requirements = page.requirements.map(({ children }) =>
    textLine(`package require ${inlines([{ type: "phrase", kind: "package", children }], state)}`),
  );
  const usages = page.synopsis.map(({ children }) => textLine(inlines(children, state)));
  return [requirements.join("\n.br\n"), ...usages].filter(Boolean).join("\n.PP\n");
}
