import { closestName } from "@tcllib-ts/tcl";
import { type PluggableList, type Plugin, type Processor, unified } from "unified";
import type { Node } from "unist";
import type { VFile } from "vfile";
import { builtInFormats } from "../formats/built-in.ts";
import type { Document, DocumentKind, Format, FormatContext, FormatPlugin } from "../formats/format.ts";
import { FormatError } from "../syntax/messages.ts";
import { createContext, type WriteOptions } from "./context.ts";

const KIND_NAMES: Record<DocumentKind, string> = {
  page: "a page",
  toc: "a table of contents",
  index: "a keyword index",
};

/** A built-in format by its name; a format object is returned as it is. Throws a {@link FormatError}. */
export function findFormat(format: string | Format): Format {
  if (typeof format !== "string") return format;
  const found = builtInFormats.find(({ name }) => name === format);
  if (found) return found;
  const names = builtInFormats.map(({ name }) => name);
  const meant = closestName(format, names) ?? builtInFormats.find(({ extension }) => extension === format)?.name;
  throw new FormatError(
    `unknown format "${format}"; ${meant ? `did you mean ${meant}?` : `choose from ${names.join(", ")}`}`,
  );
}

/** Throws a {@link FormatError} unless the format writes this kind of document and has these parameters. */
export function checkFormat(format: Format, kind: DocumentKind, parameters: readonly string[] = []): void {
  if (!format[kind]) {
    const able = builtInFormats.filter((other) => other[kind]).map(({ name }) => name);
    throw new FormatError(`the ${format.name} format cannot write ${KIND_NAMES[kind]}; these can: ${able.join(", ")}`);
  }
  const known = format.parameters ?? [];
  const unknown = parameters.find((name) => !known.includes(name));
  if (unknown !== undefined) {
    const choice = known.length > 0 ? `it has ${known.join(", ")}` : "it has none";
    throw new FormatError(`the ${format.name} format has no parameter "${unknown}"; ${choice}`);
  }
}

export function runFormat(
  tree: Document,
  format: Format,
  options: WriteOptions,
  file: VFile,
  plugins: PluggableList = [],
): string {
  checkFormat(format, tree.type, Object.keys(options.parameters ?? {}));
  const plugin = format[tree.type] as FormatPlugin;
  const context = createContext(file, options);
  if (plugins.length === 0 && builtInFormats.includes(format)) return runAlone(plugin, context, tree, file);
  const processor = unified()
    .use(plugin as Plugin<[FormatContext]>, context)
    .use(plugins)
    .freeze();
  const text: unknown = processor.compiler && processor.stringify(processor.runSync(tree, file), file);
  if (typeof text === "string") return text;
  const cure = `its ${tree.type} plugin must set this.compiler to a function that returns a string`;
  throw new FormatError(`the ${format.name} format gave no text: ${cure}`);
}

/** The built-in plugins only set a compiler and return a transformer. A whole processor for each page slows a batch. */
function runAlone(plugin: FormatPlugin, context: FormatContext, tree: Document, file: VFile): string {
  const host = {} as Processor & { compiler: NonNullable<Processor["compiler"]> };
  const transform = plugin.call(host, context) as ((tree: Document) => Node) | undefined;
  return host.compiler(transform ? transform(tree) : tree, file) as string;
}
