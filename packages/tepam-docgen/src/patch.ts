import { LineIndex } from "@tcllib-ts/tcl";
import { canonicalName } from "@tcllib-ts/tcl/source";
import { Catalog, type Declarations } from "./catalog.ts";
import { type Kind, TEXT } from "./check-objects.ts";
import { type DocOptions, layoutFor } from "./options.ts";
import { type Placeholder, placeholderFinder, resumeAfter } from "./placeholders.ts";
import { TepamError } from "./problems.ts";

/** The options of {@link patch}. */
export interface PatchOptions extends DocOptions {
  /** What a placeholder looks like, with the procedure's name as its first group. A string is in Tcl's syntax. */
  searchPattern?: string | RegExp;
  /** Replaces only the placeholders of this procedure. */
  name?: string;
  /** What warnings call the master document. */
  file?: string;
}

/** What {@link patch} made. */
export interface Patched {
  text: string;
  /** How many placeholders were replaced. */
  count: number;
}

const PATTERN: Kind = {
  expected: "a string or a RegExp",
  test: (value) => TEXT.test(value) || value instanceof RegExp,
};

/**
 * Replaces each placeholder in a master document, by default `{!name!}`, with the documentation of that procedure.
 * All other text stays as it is, and so does a placeholder that names no procedure: `onWarning` hears of it.
 */
export function patch(declarations: Declarations, master: string, options: PatchOptions = {}): Patched {
  if (typeof master !== "string") throw new TepamError("the master document must follow the declarations, as a string");
  const layout = layoutFor(options, { searchPattern: PATTERN, name: TEXT, file: TEXT });
  const find = placeholderFinder(options.searchPattern);
  const catalog = new Catalog(declarations, options.onWarning);
  const only = options.name === undefined ? undefined : canonicalName(options.name);
  const onlyFamily = only === undefined ? undefined : catalog.require(only);
  catalog.reportUnnamed();

  const lines = new LineIndex(master);
  const lineEnd = /\r?\n/.exec(master)?.[0] ?? "\n";
  const documentation = (placeholder: Placeholder): string | undefined => {
    const name = placeholder.name ? master.slice(placeholder.name.start, placeholder.name.end) : "";
    const command = canonicalName(name);
    if (only !== undefined && command !== only) return undefined;
    const family = onlyFamily ?? catalog.family(command);
    if (family.length > 0) return layout.document(command, family, false).replace(/\r?\n/g, lineEnd);
    if (name.includes("\n")) return undefined;
    const { line, column } = lines.point(placeholder.start);
    const reason = `this placeholder stays, as ${catalog.unknown(command)}`;
    options.onWarning?.({ file: options.file ?? "<master>", line, column, reason, severity: "warning" });
    return undefined;
  };

  const patched = { text: "", count: 0 };
  let copied = 0;
  for (let found = find(master, 0); found; ) {
    const text = documentation(found);
    if (text !== undefined) {
      patched.text += master.slice(copied, found.start) + text;
      patched.count++;
      copied = found.end;
    }
    found = find(master, text !== undefined && found.end > found.start ? found.end : resumeAfter(found, master));
  }
  patched.text += master.slice(copied);
  return patched;
}
