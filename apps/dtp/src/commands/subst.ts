import { ENCODING, emit, OUT, readInput } from "../cli/shared.ts";
import { type CommandSpec, UsageError } from "../cli/specification.ts";

export const subst: CommandSpec = {
  name: "subst",
  summary: "Replace each @KEY@ in a file by its value.",
  operands: { "<file>": "the template, or - for standard input", "[pairs...]": "KEY VALUE, for each key" },
  options: [OUT, ENCODING],
  dashedOperands: true,
  examples: ["dtp subst template.txt name kiln version 1.4"],

  run([file, ...words], options) {
    if (words.length % 2 === 1) throw new UsageError(`the key "${words.at(-1)}" has no value`);
    const values = new Map<string, string>();
    for (let at = 0; at < words.length; at += 2) values.set(`@${words[at]}@`, words[at + 1]);
    // One pass, so that a value is never searched for keys.
    const keys = new RegExp([...values.keys()].map((key) => key.replace(/[^\w@]/g, "\\$&")).join("|"), "g");
    emit(
      readInput(file, options).replace(keys, (key) => values.get(key) ?? key),
      options,
    );
  },
};
