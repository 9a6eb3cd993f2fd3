import { comment, escapeCode, escapeProse, macroArgument, textLine } from "../../formats/nroff/escape.ts";
import { oneLine } from "../../languages/page/text.ts";
import type { ExportContext } from "../managers/plugin.ts";
import { provenance, withoutControls } from "./shared.ts";

export const NROFF_PARAMETERS: readonly string[] = ["inline", "provenance"];

/** Writes a page with the standard man macros, so `inline` has no definitions to add. */
export class NroffWriter {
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
