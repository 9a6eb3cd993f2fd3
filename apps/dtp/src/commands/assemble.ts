import { isDirectory } from "@tcllib-ts/tcl/node";
import { emit, OUT } from "../cli/shared.ts";
import { type CommandSpec, UsageError } from "../cli/specification.ts";
import { report } from "../cli/terminal.ts";

/** The build supplies this. It gives the whole command as a function, which takes Node's `require`. */
declare const programText: () => string;

export const assemble: CommandSpec = {
  name: "assemble",
  summary: "Write dtp as one file that runs with Node alone.",
  description: "The original took tcllib's directory first. It is accepted, and not needed.",
  operands: { "[tcllib]": "ignored", "[file]": "the file to write; without it, standard output" },
  options: [OUT],
  examples: ["dtp assemble tools/dtp && node tools/dtp --version"],

  run(operands, options) {
    const file = operands.at(-1);
    if (file !== undefined && isDirectory(file)) {
      if (operands.length === 2) throw new UsageError(`${file} is a directory; name the file to write`);
      if (!options.has("out"))
        return report("dtp assemble: nothing needs copying from tcllib; name a file to get dtp as one file");
    }
    // Valid as a script and as a module, since its name and its folder decide which Node takes it for.
    const program = `#!/usr/bin/env node
import("node:module").then(({ createRequire }) => ${programText()}(createRequire(process.execPath)));
`;
    if (file === undefined || isDirectory(file)) emit(program, options, { executable: true });
    else options.files.write(file, program, { executable: true });
  },
};
