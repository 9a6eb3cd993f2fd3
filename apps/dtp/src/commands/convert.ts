import { ENCODING, OUT, ROOT } from "../cli/shared.ts";
import type { CommandSpec } from "../cli/specification.ts";

export const convert: CommandSpec = {
  name: "convert",
  summary: "Convert or merge tables of contents or keyword indexes, as tcllib's version 2 does.",
  operands: {
    "<format>":
      "doctoc, docidx, json, serial, html, nroff, text, wiki, markdown, tmml, or the file or package of your own format or plugin",
    "<files...>": "in doctoc, docidx, json or serial; - for standard input. Several are merged",
  },
  options: [
    { usage: "-from FORMAT", help: "the format of the files, or your own plugin (default: told from their text)" },
    { usage: "-kind KIND", help: "toc or index, where neither the files nor the formats tell" },
    { usage: "-varstring NAME TEXT", help: "set a variable of the output format, such as indented, aligned or header" },
    { usage: "-varfile NAME FILE", help: "set such a variable to the content of FILE" },
    { usage: "-map FILE", help: "a map, as from `dtp map`, of symbolic names and the addresses that they stand for" },
    { usage: "-vset NAME TEXT", help: "set a variable of the input format: the value of [vset NAME]" },
    { usage: "-include DIR", help: "look for includes in DIR too" },
    { usage: "-locale NAME", help: "en, de or fr: the language of messages on the input (default: the environment's)" },
    OUT,
    ENCODING,
    ROOT,
  ],
  examples: [
    "dtp convert json -varstring indented 1 manual.toc",
    "dtp convert html -map pages.map -out keywords.html core.idx extras.idx",
  ],

  async run([format, ...paths], options) {
    const { convertFiles } = await import("../convert/index.ts");
    await convertFiles(format, paths, options);
  },
};
