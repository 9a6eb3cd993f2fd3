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

/** Finds a built-in format by its name; a format object is returned as it is. Throws a {@link FormatError}. */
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

/** Writes a tree. The result is a promise only if a plugin turns out to be asynchronous. */
export function startFormat(
  tree: Document,
  format: Format,
  options: WriteOptions,
  file: VFile,
  plugins: PluggableList = [],
): string | Promise<string> {
  checkFormat(format, tree.type, Object.keys(options.parameters ?? {}));
  const plugin = format[tree.type] as FormatPlugin;
  const context = createContext(file, options);
  const text =
    plugin.write && plugins.length === 0
      ? plugin.write(tree, context)
      : runProcessor(
          unified()
            .use(plugin as Plugin<[FormatContext]>, context)
            .use(plugins)
            .freeze(),
          tree,
          file,
        );
  if (typeof text === "string") return text;

  function checked(result: unknown): string {
    if (typeof result === "string") return result;
    const cure = `its ${tree.type} plugin must set this.compiler to a function that returns a string`;
    throw new FormatError(`the ${format.name} format gave no text: ${cure}`);
  }
  return text instanceof Promise ? text.then(checked) : checked(text);
}

/** As {@link startFormat}, for callers that cannot wait. */
export function runFormat(...job: Parameters<typeof startFormat>): string {
  const text = startFormat(...job);
  if (typeof text === "string") return text;
  // The refusal is the one fault to report; whatever the plugin goes on to do must not end the process.
  text.catch(() => {});
  throw new FormatError(
    `a plugin of the ${job[1].name} format is asynchronous, and this call cannot wait for it; await convertAsync, writeAsync or formatAsync`,
  );
}

/** unified calls back at once unless a transformer is asynchronous. */
function runProcessor(processor: Processor<undefined, Node, Node>, tree: Document, file: VFile): unknown {
  if (!processor.compiler) return undefined;
  let outcome: { error?: Error; result?: Node } | undefined;
  let onFinish = (): void => {};
  processor.run(tree, file, (error, result) => {
    outcome = { error, result };
    onFinish();
  });
  function compile(): unknown {
    if (outcome?.error) throw outcome.error;
    return processor.stringify(outcome?.result ?? tree, file);
  }
  if (outcome) return compile();
  return new Promise<void>((resolve) => {
    onFinish = resolve;
  }).then(compile);
}
