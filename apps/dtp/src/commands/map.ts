import { formatMap, outputPath } from "@tcllib-ts/doctools/internal";
import { isDirectory, isFile } from "@tcllib-ts/tcl/node";
import { type CommandSpec, UsageError } from "../cli/specification.ts";
import { print, report } from "../cli/terminal.ts";

/** In the original, -out is always a directory. A version, as in `manual-1.0` or `kiln-2.1b3`, is no extension. */
const MAP_NAME = /[^/\\.]\.(?!d$|x$|html?$)[a-z][a-z_]*$/i;

export const map: CommandSpec = {
  name: "map",
  summary: "List input files with their output files, for the other subcommands.",
  description: "Add the lines `_index_ PATH` and `_toc_ PATH` to say where the index and the table of contents go.",
  operands: { "[files...]": "the input files" },
  options: [
    { usage: "-ext EXTENSION", help: "the outputs' extension (needed)" },
    { usage: "-outdir DIR", help: "put the outputs in DIR" },
    {
      usage: "-out PATH",
      help: "the file to write the map to, if -outdir is given, or PATH is a file, or has an extension such as .map and is no directory; else the same as -outdir",
    },
    { usage: "-trail N", help: "keep only the last N parts of each input's path" },
  ],
  examples: ["dtp map -ext html -outdir site -trail 1 */*.man > pages.map"],

  run(files, options) {
    const extension = options.get("ext");
    if (!extension) throw new UsageError("-ext is needed: say what extension the outputs get, such as -ext html");
    const trail = options.get("trail") ?? "0";
    if (!/^\d+$/.test(trail)) throw new UsageError(`-trail takes a whole number, not "${trail}"`);
    const out = options.get("out");
    const outIsFile =
      out !== undefined &&
      (out === "-" || options.has("outdir") || isFile(out) || (MAP_NAME.test(out) && !isDirectory(out)));
    const naming = {
      extension,
      trail: Number(trail),
      folder: outIsFile ? options.get("outdir") : (options.get("outdir") ?? out),
    };

    const pairs = files.map((file): [string, string] => [file, outputPath(file, naming)]);
    const inputs = new Map<string, string>();
    for (const [input, output] of pairs) {
      const twin = inputs.get(output) ?? input;
      if (twin !== input)
        report(`${input}: warning: ${twin} has the same output, ${output}; a larger -trail may part them`);
      inputs.set(output, input);
    }
    for (const file of files) options.files.protect(file);
    if (outIsFile && out !== "-") options.files.write(out, formatMap(pairs));
    else print(formatMap(pairs));
  },
};
