import { SKELETON_KINDS, skeleton } from "@tcllib-ts/doctools/internal";
import { FileError, isFile } from "@tcllib-ts/tcl/node";
import { emit, OUT, outputFile } from "../cli/shared.ts";
import { type CommandSpec, UsageError } from "../cli/specification.ts";

export const newPage: CommandSpec = {
  name: "new",
  summary: "Print a page to start from.",
  operands: { "<name>": "what the page describes" },
  options: [{ usage: "-kind KIND", help: `${SKELETON_KINDS.join(", ")} (default: package)` }, OUT],
  examples: ["dtp new kiln > kiln.man", "dtp new -kind widget -out dial.man dial"],

  run([name], options) {
    const wanted = options.get("kind") ?? "package";
    const kind = SKELETON_KINDS.find((known) => known === wanted);
    if (!kind) throw new UsageError(`unknown kind "${wanted}"; choose from ${SKELETON_KINDS.join(", ")}`);
    if (name.trim() === "") throw new UsageError("the name is empty");
    const output = outputFile(options);
    if (output && isFile(output)) throw new FileError(output, "this file exists, and a new page would replace it");
    emit(skeleton(name, kind), options);
  },
};
