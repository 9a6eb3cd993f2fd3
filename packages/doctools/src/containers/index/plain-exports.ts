// A keyword index as nroff, text and wiki markup.
import { oneLine } from "../../languages/page/text.ts";
import { FormatError } from "../../syntax/messages.ts";
import { quoted } from "../errors.ts";
import type { ExportContext, ExportPlugin } from "../managers/plugin.ts";
import { NROFF_PARAMETERS, NroffWriter } from "../plugins/nroff.ts";
import { STEP, textPage, underlined } from "../plugins/text.ts";
import { wikiBold, wikiBullet, wikiCell, wikiHeading, wikiLink, wikiPage, wikiText } from "../plugins/wiki.ts";
import { columnWidth } from "../serial/columns.ts";
import { addressOf } from "./address.ts";
import { INDEX_TAG, type IndexSerial, type Keyword, keywordsOf } from "./serial.ts";

export const indexToNroff: ExportPlugin<IndexSerial> = {
  name: "nroff",
  parameters: NROFF_PARAMETERS,
  export(serial, _, context) {
    const page = new NroffWriter(serial[INDEX_TAG], "INDEX", context);
    page.indented(keywordsOf(serial), ({ name, references }) => {
      page.request(".PP");
      page.text(name);
      page.indented(references, ({ id, label }) => {
        page.term(id);
        page.text(label);
      });
    });
    return page.toString();
  },
};

export const indexToText: ExportPlugin<IndexSerial> = {
  name: "text",
  parameters: [],
  export(serial, _, context) {
    const lines = keywordsOf(serial).flatMap(({ name, references }) => {
      const labels = references.map(({ label }) => oneLine(label));
      const width = columnWidth(labels);
      const rows = references.map(
        (reference, row) => `${STEP}${labels[row].padEnd(width)} (${oneLine(addressOf(reference, context))})`,
      );
      return [...underlined(name, "-"), ...rows, ""];
    });
    return textPage(serial[INDEX_TAG], lines, context);
  },
};

export const indexToWiki: ExportPlugin<IndexSerial> = {
  name: "wiki",
  parameters: ["style"],
  export(serial, _, context) {
    const style = context.text("style", "list");
    if (style !== "list" && style !== "table") {
      throw new FormatError(`the configuration variable style must be list or table, but is ${quoted(style)}`);
    }
    const write = style === "list" ? wikiSection : wikiRows;
    const lines = keywordsOf(serial).flatMap((keyword) => write(keyword, context));
    return wikiPage(serial[INDEX_TAG], style === "list" ? ["<<TOC>>", "", ...lines] : lines, context);
  },
};

function linksOf({ references }: Keyword, context: ExportContext): string[] {
  return references.map((reference) => wikiLink(addressOf(reference, context), reference.label, context));
}

function wikiSection(keyword: Keyword, context: ExportContext): string[] {
  const bullets = linksOf(keyword, context).map((link) => wikiBullet(1, link));
  return [wikiHeading("***", keyword.name), ...bullets, ...(bullets.length > 0 ? [""] : [])];
}

function wikiRows(keyword: Keyword, context: ExportContext): string[] {
  const rows = linksOf(keyword, context).map((link) => `&| | ${wikiCell(link)} |&`);
  return [`%|${wikiCell(wikiBold(wikiText(keyword.name)))}| |%`, ...rows];
}
