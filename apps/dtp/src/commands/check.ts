import { type DocumentMessage, formatMessage } from "@tcllib-ts/doctools";
import { checkDocuments } from "@tcllib-ts/doctools/node";
import { ENCODING, emit, OUT, ROOT, runOptions } from "../cli/shared.ts";
import type { CommandSpec } from "../cli/specification.ts";

export const check: CommandSpec = {
  name: "check",
  summary: "Report every fault of pages, tocs and indexes.",
  description: "The status is 1 if there is an error.",
  operands: { "<paths...>": "files, directories, or - for standard input" },
  options: [
    { usage: "-strict", help: "let warnings fail too" },
    { usage: "-json", help: "print an array of messages, for editors and CI" },
    OUT,
    ROOT,
    ENCODING,
  ],
  examples: ["dtp check kiln.man", "dtp check -strict doc"],

  run(paths, options) {
    const { files, messages } = checkDocuments(paths, runOptions(options));
    const errors = messages.filter((message) => message.fatal).length;
    const summary = `${count(files.length, "file")} checked: ${count(errors, "error")}, ${count(messages.length - errors, "warning")}`;
    const text = options.has("json")
      ? JSON.stringify(messages.map(record), undefined, 2)
      : [...messages.map(formatMessage), summary].join("\n");
    emit(`${text}\n`, options);
    if ((options.has("strict") ? messages.length : errors) > 0) process.exitCode = 1;
  },
};

function count(number: number, noun: string): string {
  return `${number} ${noun}${number === 1 ? "" : "s"}`;
}

function record({
  file,
  line,
  column,
  place,
  fatal,
  ruleId,
  reason,
  note,
  includedFrom = [],
}: DocumentMessage): object {
  const end = place && "end" in place ? place.end : { line, column };
  const severity = fatal ? "error" : "warning";
  return {
    file,
    line,
    column,
    endLine: end.line,
    endColumn: end.column,
    severity,
    rule: ruleId,
    message: reason,
    hint: note ?? null,
    includedFrom,
  };
}
