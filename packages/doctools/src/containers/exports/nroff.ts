import { comment, escapeCode, escapeProse, macroArgument, textLine } from "../../formats/nroff/escape.ts";
import { oneLine } from "../../languages/page/text.ts";
import { INDEX_TAG, type IndexSerial, keywordsOf } from "../index/serial.ts";
import type { ExportContext, ExportPlugin } from "../managers/plugin.ts";
import { contentOf, TOC_TAG, type TocSerial, type TocSerialItem } from "../toc/serial.ts";
import { provenance, withoutControls } from "./shared.ts";

const NROFF_PARAMETERS: readonly string[] = ["inline", "provenance"];

/** Writes a page with the standard man macros, so `inline` has no definitions to add. */
class NroffWriter {
  private readonly lines: string[];

  constructor(
    { label, title }: { label: string; title: string },
    section: string,
    private readonly context: ExportContext,
  ) {
    this.lines = provenance(context).map(comment);
    if (!context.flag("inline", true)) this.request(".so man.macros");
    this.request(`.TH ${macroArgument(escapeProse(this.shown(label.toUpperCase())))} n`);
    this.request(`.SH ${macroArgument(section)}`);
    this.text(title);
  }

  request(line: string): void {
    this.lines.push(line);
  }

  text(text: string): void {
    const line = this.shown(text);
    if (line !== "") this.lines.push(textLine(escapeProse(line)));
  }

  /** Starts a paragraph with a bold tag. */
  term(tag: string): void {
    this.lines.push(".TP", `\\fB${escapeCode(this.shown(tag))}\\fR`);
  }

  indented<Item>(items: readonly Item[], write: (item: Item) => void): void {
    if (items.length === 0) return;
    this.request(".RS");
    for (const item of items) write(item);
    this.request(".RE");
  }

  toString(): string {
    return this.lines.join("\n");
  }

  private shown(text: string): string {
    return withoutControls(oneLine(text), this.context);
  }
}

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
