import { adjoin, escapeAddress, escapeText, guardCell, guardHeading } from "../../formats/wiki/escape.ts";
import { indexHeading } from "../../languages/keyword-index/layout.ts";
import { oneLine } from "../../languages/page/text.ts";
import { FormatError } from "../../syntax/messages.ts";
import { quoted } from "../errors.ts";
import { INDEX_TAG, type IndexSerial, type Keyword, keywordsOf } from "../index/serial.ts";
import type { ExportContext, ExportPlugin } from "../managers/plugin.ts";
import { contentOf, TOC_TAG, type TocSerial, type TocSerialItem } from "../toc/serial.ts";
import { linkable, targetOf, withoutControls } from "./shared.ts";

function wikiText(text: string): string {
  return escapeText(oneLine(text));
}

function wikiHeading(stars: string, text: string): string {
  return stars + guardHeading(wikiText(text)) + stars;
}

function wikiLink(address: string, label: string, context: ExportContext): string {
  if (address === "" || linkable(address, context) === undefined) return wikiText(label);
  // A bracket would end the link, so such a label stands beside it.
  if (/[[\]]/.test(label)) return `${wikiText(label)} [${escapeAddress(address)}]`;
  return `[${escapeAddress(address)}%|%${adjoin("%", wikiText(label))}]`;
}

function wikiBullet(level: number, escaped: string): string {
  return `   ${"*".repeat(level)} ${escaped}`;
}

function wikiBold(escaped: string): string {
  return escaped && `'''${adjoin("'", escaped)}'''`;
}

function wikiPage(heading: { label: string; title: string }, lines: readonly string[], context: ExportContext): string {
  return withoutControls([wikiHeading("**", indexHeading(heading)), "", ...lines].join("\n").trimEnd(), context);
}

export const tocToWiki: ExportPlugin<TocSerial> = {
  name: "wiki",
  parameters: [],
  export: ({ [TOC_TAG]: toc }, _, context) => wikiPage(toc, wikiLines(toc.items, 1, context), context),
};

function wikiLines(entries: readonly TocSerialItem[], level: number, context: ExportContext): string[] {
  return entries.map(contentOf).flatMap(({ label, id = "", desc, items = [] }) => {
    const link = wikiLink(id && context.resolve(id), label, context);
    return [wikiBullet(level, desc ? `${link} : ${wikiText(desc)}` : link), ...wikiLines(items, level + 1, context)];
  });
}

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
  return references.map((reference) => wikiLink(targetOf(reference, context), reference.label, context));
}

function wikiSection(keyword: Keyword, context: ExportContext): string[] {
  const bullets = linksOf(keyword, context).map((link) => wikiBullet(1, link));
  return [wikiHeading("***", keyword.name), ...bullets, ...(bullets.length > 0 ? [""] : [])];
}

function wikiRows(keyword: Keyword, context: ExportContext): string[] {
  const rows = linksOf(keyword, context).map((link) => `&| | ${guardCell(link)} |&`);
  return [`%|${guardCell(wikiBold(wikiText(keyword.name)))}| |%`, ...rows];
}
