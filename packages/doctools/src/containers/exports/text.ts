import { STEP, underlined } from "../../formats/text/layout.ts";
import { indexHeading } from "../../languages/keyword-index/layout.ts";
import { oneLine } from "../../languages/page/text.ts";
import { INDEX_TAG, type IndexSerial, keywordsOf } from "../index/serial.ts";
import type { ExportContext, ExportPlugin } from "../managers/plugin.ts";
import { columnWidth } from "../serial/columns.ts";
import { contentOf, TOC_TAG, type TocSerial, type TocSerialItem } from "../toc/serial.ts";
import { targetOf, withoutControls } from "./shared.ts";

function textPage(heading: { label: string; title: string }, lines: readonly string[], context: ExportContext): string {
  const page = [underlined(oneLine(indexHeading(heading)), "="), "", ...lines].map((line) => line.trimEnd());
  return withoutControls(page.join("\n").trimEnd(), context);
}

export const tocToText: ExportPlugin<TocSerial> = {
  name: "text",
  parameters: [],
  export: ({ [TOC_TAG]: toc }, _, context) => textPage(toc, textLines(toc.items, "", context), context),
};

function textLines(entries: readonly TocSerialItem[], margin: string, context: ExportContext): string[] {
  return entries.map(contentOf).flatMap(({ label, id, desc = "", items }) => {
    const heading = id ? `${context.resolve(id)} : ${label}` : label;
    if (items) return [underlined(oneLine(heading), "-", margin), "", ...textLines(items, margin + STEP, context), ""];
    return [margin + oneLine(heading), ...(desc === "" ? [] : [margin + STEP + oneLine(desc)]), ""];
  });
}

export const indexToText: ExportPlugin<IndexSerial> = {
  name: "text",
  parameters: [],
  export(serial, _, context) {
    const lines = keywordsOf(serial).flatMap(({ name, references }) => {
      const labels = references.map(({ label }) => oneLine(label));
      const width = columnWidth(labels);
      const rows = references.map(
        (reference, row) => `${STEP}${labels[row].padEnd(width)} (${oneLine(targetOf(reference, context))})`,
      );
      return [underlined(oneLine(name), "-"), ...rows, ""];
    });
    return textPage(serial[INDEX_TAG], lines, context);
  },
};
