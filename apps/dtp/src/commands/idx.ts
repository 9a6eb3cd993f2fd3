import { indexOf } from "@tcllib-ts/doctools";
import { indexSource } from "@tcllib-ts/doctools/internal";
import { ENCODING, emit, OUT, readMeta } from "../cli/shared.ts";
import type { CommandSpec } from "../cli/specification.ts";

export const idx: CommandSpec = {
  name: "idx",
  summary: "Make a keyword index, in docidx, from a meta file.",
  operands: { "<meta>": "a file from `dtp meta`, or - for standard input" },
  options: [
    { usage: "-title TEXT", help: "its label (default: none)" },
    { usage: "-desc TEXT", help: 'its title (default: "Keyword index")' },
    OUT,
    ENCODING,
  ],
  examples: ["dtp idx -title Kiln pages.meta > pages.idx"],

  run([meta], options) {
    const pages = readMeta(meta, options);
    emit(indexSource(indexOf(pages, options.get("title") ?? "", options.get("desc") ?? "Keyword index")), options);
  },
};
