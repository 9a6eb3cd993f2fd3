import { tocOf } from "@tcllib-ts/doctools";
import { tocSource } from "@tcllib-ts/doctools/internal";
import { ENCODING, emit, OUT, readMeta } from "../cli/shared.ts";
import type { CommandSpec } from "../cli/specification.ts";

export const toc: CommandSpec = {
  name: "toc",
  summary: "Make a table of contents, in doctoc, from a meta file.",
  operands: { "<meta>": "a file from `dtp meta`, or - for standard input" },
  options: [
    { usage: "-title TEXT", help: 'its label (default: "Table Of Contents")' },
    { usage: "-desc TEXT", help: 'its title (default: "Manual")' },
    OUT,
    ENCODING,
  ],
  examples: ["dtp toc -title 'Kiln manual' pages.meta > pages.toc"],

  run([meta], options) {
    const pages = readMeta(meta, options);
    emit(
      tocSource(tocOf(pages, options.get("title") ?? "Table Of Contents", options.get("desc") ?? "Manual")),
      options,
    );
  },
};
