import { changeLogPage, parseChangeLog } from "@tcllib-ts/doctools";
import { ENCODING, emit, OUT, readInput } from "../cli/shared.ts";
import type { CommandSpec } from "../cli/specification.ts";

export const changelog: CommandSpec = {
  name: "changelog",
  summary: "Merge ChangeLog files into one doctools page.",
  operands: {
    "<label>": "the name of what changed",
    "<module>": "the module's title",
    "<logs...>": "ChangeLogs as Emacs writes them, or - for standard input",
  },
  options: [OUT, ENCODING],
  examples: ["dtp changelog Kiln kiln ChangeLog | dtp doc html -"],

  run([label, module, ...logs], options) {
    const entries = logs.flatMap((path) => parseChangeLog(readInput(path, options), path));
    emit(changeLogPage(entries, label, module), options);
  },
};
