import { fstatSync, statSync } from "node:fs";
import { basename } from "node:path";
import { SKELETON_KINDS, skeleton } from "@tcllib-ts/doctools/internal";
import { FileError, isDirectory, isFile, isSameFile } from "@tcllib-ts/tcl/node";
import { ENCODING, OUT, outputFile, readInput } from "../cli/shared.ts";
import { type CommandSpec, type GivenOptions, UsageError } from "../cli/specification.ts";
import { report } from "../cli/terminal.ts";

export const newPage: CommandSpec = {
  name: "new",
  summary: "Print a page to start from.",
  operands: {
    "[name]": "what the page describes; or a file ending in .man, which is written unless the output is redirected",
  },
  options: [
    { usage: "-kind KIND", help: `${SKELETON_KINDS.join(", ")} (default: package)` },
    { usage: "-from FILE", help: "draft the page from this Tcl source and its comments; it is not run" },
    OUT,
    ENCODING,
  ],
  examples: ["dtp new kiln > kiln.man", "dtp new -kind widget doc/dial.man", "dtp new -from kiln.tcl doc/kiln.man"],

  async run([operand], options) {
    const path = operand?.endsWith(".man") ? operand : undefined;
    const name = path === undefined ? operand : basename(path).slice(0, -".man".length);
    if (name?.trim() === "") throw new UsageError("the name is empty");
    const source = options.get("from");
    const text =
      source === undefined ? skeletonOf(name, options) : await draftOf(source, path ? undefined : name, options);

    // A pipe or a file on standard output waits for the page; a terminal does not.
    const isAwaited = source === undefined && !fstatSync(1).isCharacterDevice();
    const output = options.has("out") ? outputFile(options) : isAwaited ? undefined : path;
    if (output === undefined) {
      options.files.print(text);
      if (path !== undefined && !options.has("out") && !isSameFile(path, 1))
        report(`The page went to standard output. To write the file: dtp new -out ${path} ${name}`);
      return;
    }
    // The shell has made an empty file for `dtp new -from kiln.tcl kiln.man > kiln.man`.
    if (isFile(output) && statSync(output).size > 0)
      throw new FileError(output, "this file exists, and a new page would replace it");
    options.files.write(output, text);
    if (!options.has("out")) report(`Wrote ${output}`);
  },
};

function skeletonOf(name: string | undefined, options: GivenOptions): string {
  const wanted = options.get("kind") ?? "package";
  const kind = SKELETON_KINDS.find((known) => known === wanted);
  if (!kind) throw new UsageError(`unknown kind "${wanted}"; choose from ${SKELETON_KINDS.join(", ")}`);
  if (name === undefined) throw new UsageError("give the name of what the page describes, or -from FILE");
  if (name.endsWith(".tcl") && isFile(name)) report(`To draft the page from that file: dtp new -from ${name}`);
  else if (name.includes("/")) report(`"${name}" is taken for the subject. To write a file, end its name in .man`);
  return skeleton(name, kind);
}

async function draftOf(source: string, name: string | undefined, options: GivenOptions): Promise<string> {
  if (options.has("kind")) throw new UsageError("with -from, the source tells the kind; leave out -kind");
  if (isDirectory(source) || /\.c(?:c|pp)?$/.test(source)) throw new FileError(source, "-from takes one Tcl file");
  const { draftPage, readCode } = await import("@tcllib-ts/source-docs");
  return draftPage(
    readCode([source], (path) => readInput(path, options)),
    name,
  );
}
