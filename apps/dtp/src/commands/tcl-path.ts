import { join, sep } from "node:path";
import { formatList } from "@tcllib-ts/tcl";
import type { CommandSpec } from "../cli/specification.ts";
import { print } from "../cli/terminal.ts";

/** The launcher passes this. What `dtp assemble` writes has no such folder. */
declare const distFolder: string | undefined;

export const tclPath: CommandSpec = {
  name: "tcl-path",
  summary: "Print the folder of our Tcl packages, for TCLLIBPATH.",
  description:
    "They are dtplite, doctools, doctools::toc and doctools::idx. " +
    "TCLLIBPATH is a Tcl list, so a name with spaces is printed in braces.",
  options: [{ usage: "-plain", help: "print the name as it is, never in braces" }],
  examples: ['TCLLIBPATH="$(dtp tcl-path) $TCLLIBPATH" make doc'],

  run(_, options) {
    if (distFolder === undefined)
      throw new Error("this dtp is a single file; install tcllib-ts to get the Tcl packages");
    const folder = join(distFolder, "tcl").replaceAll(sep, "/");
    print(`${options.has("plain") ? folder : formatList([folder])}\n`);
  },
};
