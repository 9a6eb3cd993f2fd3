import { builtInFormats } from "../../formats/built-in.ts";
import { type Button, navigationBar, styleSheetLink } from "../../formats/html/snippets.ts";
import { FormatError } from "../../syntax/messages.ts";
import type { Run } from "../run.ts";
import type { ManualOptions } from "./options.ts";

export function outputExtension({ extension, format }: ManualOptions): string {
  return extension?.replace(/^\./, "") ?? (builtInFormats.includes(format) ? format.name : format.extension);
}

/** Turns the header, footer, style sheet and buttons into a format's parameters. */
export class Decoration {
  private readonly header: string;
  private readonly footer: string;

  constructor(
    private readonly options: ManualOptions,
    run: Run,
  ) {
    const { header, footer, style, raw, format } = options;
    // Not the buttons: builds pass them for every format, and tcllib drops them where there is no header.
    const needs = [
      ["-header", "header", header],
      ["-footer", "footer", footer],
      ["-style", "meta", style],
      ["-raw", "raw", raw],
    ] as const;
    for (const [flag, parameter, isUsed] of needs) {
      if (isUsed && !format.parameters?.includes(parameter)) {
        throw new FormatError(
          `${flag} cannot be used with the ${format.name} format, which has no "${parameter}" parameter`,
        );
      }
    }
    this.header = header ? run.readText(header) : "";
    this.footer = footer ? run.readText(footer) : "";
  }

  parameters(buttons: readonly Button[], styleUrl: string | undefined): Record<string, string> {
    const all = {
      header: [this.header, navigationBar(buttons)].filter(Boolean).join("\n"),
      footer: this.footer,
      meta: styleUrl ? styleSheetLink(styleUrl) : "",
      raw: this.options.raw ? "1" : "",
    };
    const known = this.options.format.parameters ?? [];
    return Object.fromEntries(Object.entries(all).filter(([name, value]) => value && known.includes(name)));
  }
}
