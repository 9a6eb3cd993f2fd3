import {
  type FormatContext,
  hasSynopsis,
  inlineText,
  joinBlocks,
  type Page,
  provenance,
  trailers,
  warnOfCharacters,
} from "../toolkit.ts";
import { blocks, heading, line } from "./blocks.ts";
import { comment, MISSING, missingCharacters } from "./escape.ts";
import { PREAMBLE } from "./preamble.ts";

export function pageToLatex(page: Page, context: FormatContext): string {
  const output = [titleBlock(page, context)];
  if (hasSynopsis(page)) output.push(heading("section", "Synopsis", "synopsis"), ...synopsis(page, context));
  blocks(page.children, { context, output, depth: 0 });
  for (const { id, title, entries } of trailers(page, context.copyright)) {
    const parts = entries.map((entry) => line(entry, context));
    output.push(heading("section", title, id), parts.join(id === "copyright" ? "\n\n" : ",\n"));
  }
  const body = joinBlocks(output);
  if (body.includes(MISSING)) {
    warnOfCharacters(page, context, missingCharacters, "is not in pdflatex's basic fonts, and is shown by its number");
  }
  return `${comment(provenance("latex", context))}\n${PREAMBLE}\n\\begin{document}\n${body}\\end{document}\n`;
}

function titleBlock(page: Page, context: FormatContext): string {
  const title = line(
    [inlineText(page.name), ...(page.title.length > 0 ? [inlineText(" — "), ...page.title] : [])],
    context,
    true,
  );
  const origin = line([inlineText(`${page.name}(${page.section}) ${page.version} ${context.module}`)], context);
  return `\\title{${title}}\n\\author{}\n\\date{${line(page.moduleTitle, context, true)}\\endgraf ${origin}}\n\\maketitle`;
}

function synopsis(page: Page, context: FormatContext): string[] {
  const lines = [
    ...page.requirements.map(({ children }) => [
      inlineText("package require "),
      { type: "phrase" as const, kind: "package" as const, children },
    ]),
    ...page.synopsis.map(({ children }) => children),
  ];
  const items = lines.map((nodes) => `\\item\\leavevmode ${line(nodes, context)}`);
  return [["\\begin{definitions}\\raggedright\\itemsep=0pt", ...items, "\\end{definitions}"].join("\n")];
}
