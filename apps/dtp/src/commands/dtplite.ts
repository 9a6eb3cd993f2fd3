import { buildManualAsync, loadFormat, type NavigationEntry } from "@tcllib-ts/doctools/internal";
import { isDirectory } from "@tcllib-ts/tcl/node";
import { prepareForBatch } from "../cli/batch.ts";
import { FORMAT_HELP } from "../cli/parameters.ts";
import { ENCODING, ROOT, runOptions } from "../cli/shared.ts";
import { type CommandSpec, type GivenOptions, UsageError } from "../cli/specification.ts";

function buttons(options: GivenOptions, linkOption: string, tocOption: string): NavigationEntry[] {
  return options.given
    .filter(({ name }) => name === linkOption || name === tocOption)
    .map(({ name, values: [label, target] }) =>
      name === linkOption ? { label, url: target } : { label, toc: target },
    );
}

export const dtplite: CommandSpec = {
  name: "dtplite",
  summary: "Convert a doctools page, or a directory of them with a table of contents and a keyword index.",
  operands: {
    "<format>": `${FORMAT_HELP}; validate only checks`,
    "<input>": "a page, a directory, or - for standard input",
  },
  options: [
    { usage: "-o OUTPUT", help: "a file, a directory, or - for standard output" },
    { usage: "-merge", help: "add the directory's pages to those that earlier runs put in OUTPUT" },
    { usage: "-module NAME", help: "the module's name (default: the input's)" },
    { usage: "-ext EXTENSION", help: "the outputs' extension (default: the format's name)" },
    { usage: "-exclude PATTERN", help: "leave out the pages whose path matches this glob pattern" },
    { usage: "-header FILE", help: "put FILE's content at the top of each output" },
    { usage: "-footer FILE", help: "put FILE's content at the bottom of each output" },
    { usage: "-style FILE", help: "use this style sheet" },
    { usage: "-raw", help: "write only what belongs in HTML's body" },
    { usage: "-toc DOCTOC", help: "use this file or text as the table of contents" },
    { usage: "-prenav LABEL URL", help: "add a button before the standard ones; also -nav", aliases: ["nav"] },
    { usage: "-postnav LABEL URL", help: "add a button after the standard ones" },
    { usage: "-pre+toc LABEL DOCTOC", help: "add a further table of contents, with a button before the standard ones" },
    { usage: "-post+toc LABEL DOCTOC", help: "the same, with its button after them" },
    ROOT,
    ENCODING,
  ],
  examples: [
    "dtplite validate kiln.man",
    "dtplite -o kiln.n nroff kiln.man",
    "dtplite -o manual html doc",
    "dtplite -merge -o manual html packages/kiln",
  ],

  async run([formatName, input], options) {
    const format = await loadFormat(formatName === "validate" ? "null" : formatName);
    const output = options.get("o") ?? (format.name === "null" ? "-" : undefined);
    if (!output) throw new UsageError("-o is needed: name a file or a directory, or - for standard output");
    if (isDirectory(input)) prepareForBatch();
    const { failures, text } = await buildManualAsync(input, output, {
      ...runOptions(options),
      format,
      merge: options.has("merge"),
      module: options.get("module"),
      extension: options.get("ext"),
      exclude: options.all("exclude").flat(),
      header: options.get("header"),
      footer: options.get("footer"),
      style: options.get("style"),
      raw: options.has("raw"),
      toc: options.get("toc"),
      before: buttons(options, "prenav", "pre+toc"),
      after: buttons(options, "postnav", "post+toc"),
    });
    if (text) options.files.print(text);
    if (failures > 0) process.exitCode = 1;
  },
};
