import { checkFields, FUNCTION, type Kind, TEXT } from "./check-objects.ts";
import type { DocFormat, FormatSettings } from "./formats/format.ts";
import { builtInFormat, checkFormat, type FormatName } from "./formats/index.ts";
import { Layout, type Style } from "./layout.ts";
import type { Problem } from "./problems.ts";

/** The options that `generate` and `patch` share. */
export interface DocOptions extends FormatSettings {
  /** The default is `"TXT"`. */
  format?: FormatName | DocFormat;
  /** The default is `"Tcl"`. */
  style?: Style;
  /** Hears of what does not stop the work, such as a declaration whose name is computed. */
  onWarning?(problem: Problem): void;
}

const SHARED_FIELDS: Record<keyof DocOptions, Kind> = {
  format: {
    expected: "a format or the name of one",
    test: (value) => typeof value === "string" || (typeof value === "object" && value !== null),
  },
  style: { expected: "Tcl or C", test: (value) => typeof value === "string" && /^(?:tcl|c)$/i.test(value) },
  onWarning: FUNCTION,
  maxLineLength: {
    expected: "a whole number above 0",
    test: (value) => Number.isSafeInteger(value) && Number(value) > 0,
  },
  cssFile: TEXT,
  version: TEXT,
};

/** Checks the options, which may have some fields of their own, and makes the layout that they ask for. */
export function layoutFor(options: DocOptions, ownFields: Readonly<Record<string, Kind>>): Layout {
  checkFields(options, "the options", { ...SHARED_FIELDS, ...ownFields });
  const { format = "TXT", style = "Tcl" } = options;
  const chosen = typeof format === "string" ? builtInFormat(format, options) : checkFormat(format);
  return new Layout(chosen, style.toUpperCase() === "C" ? "C" : "Tcl");
}
