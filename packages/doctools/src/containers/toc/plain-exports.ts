// A table of contents as nroff, text and wiki markup.
import { oneLine } from "../../languages/page/text.ts";
import type { ExportContext, ExportPlugin } from "../managers/plugin.ts";
import { NROFF_PARAMETERS, NroffWriter } from "../plugins/nroff.ts";
import { STEP, textPage, underlined } from "../plugins/text.ts";
import { wikiBullet, wikiLink, wikiPage, wikiText } from "../plugins/wiki.ts";
import { contentOf, TOC_TAG, type TocSerial, type TocSerialItem } from "./serial.ts";

export const tocToNroff: ExportPlugin<TocSerial> = {
  name: "nroff",
  parameters: NROFF_PARAMETERS,
  export({ [TOC_TAG]: toc }, _, context) {
    const page = new NroffWriter(toc, "TABLE OF CONTENTS", context);
    function write(item: TocSerialItem): void {
      const { label, desc = "", items = [] } = contentOf(item);
      page.term(label);
      page.text(desc);
      page.indented(items, write);
    }
    page.indented(toc.items, write);
    return page.toString();
  },
};

export const tocToText: ExportPlugin<TocSerial> = {
  name: "text",
  parameters: [],
  export: ({ [TOC_TAG]: toc }, _, context) => textPage(toc, textLines(toc.items, "", context), context),
};

function textLines(entries: readonly TocSerialItem[], margin: string, context: ExportContext): string[] {
  return entries.map(contentOf).flatMap(({ label, id, desc = "", items }) => {
    const heading = id ? `${context.resolve(id)} : ${label}` : label;
    if (items) return [...underlined(heading, "-", margin), "", ...textLines(items, margin + STEP, context), ""];
    return [margin + oneLine(heading), ...(desc === "" ? [] : [margin + STEP + oneLine(desc)]), ""];
  });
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
