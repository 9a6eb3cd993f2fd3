import { main } from "./cli/program.ts";
import { subcommands } from "./commands/index.ts";

main(
  {
    name: "dtp",
    summary: "Convert and check doctools pages, and build manuals from them.",
    subcommands,
    examples: [
      "dtp new kiln > kiln.man        start a page",
      "dtp check kiln.man             find its faults",
      "dtp doc html kiln.man          convert it",
      "dtp site -o site doc           make a web site of a folder of pages",
      "dtp doc --help                 see one subcommand's options",
    ],
  },
  process.argv.slice(2),
);
