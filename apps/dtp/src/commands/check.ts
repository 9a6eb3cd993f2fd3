import { type DocumentMessage, formatMessage } from "@tcllib-ts/doctools";
import type { SourcePage } from "@tcllib-ts/doctools/check";
import { isDirectory } from "@tcllib-ts/tcl/node";
import { prepareForBatch } from "../cli/batch.ts";
import { ENCODING, emit, OUT, ROOT, readInput, runOptions } from "../cli/shared.ts";
import type { CommandSpec, GivenOptions } from "../cli/specification.ts";

export const check: CommandSpec = {
  name: "check",
  summary: "Report every fault of pages, tocs and indexes.",
  description:
    "A directory's pages, Markdown too, are found as `dtp site` finds them. The status is 1 if there is an error.",
  operands: { "<paths...>": "files, directories, or - for standard input" },
  options: [
    { usage: "-strict", help: "let warnings fail too" },
    { usage: "-json", help: "print an array of messages, for editors and CI" },
    {
      usage: "-against SRC",
      help: "compare the calls with this Tcl file or directory, which is not run; may be repeated",
    },
    { usage: "-exclude PATTERN", help: "leave out a directory's files that match; may be repeated" },
    OUT,
    ROOT,
    ENCODING,
  ],
  examples: ["dtp check kiln.man", "dtp check -strict doc", "dtp check -against lib doc"],

  async run(paths, options) {
    if (paths.some(isDirectory)) prepareForBatch();
    const { Checker } = await import("@tcllib-ts/doctools/check");
    const checker = new Checker(paths, { ...runOptions(options), exclude: options.all("exclude").flat() });
    const sources = options.all("against").flat();
    const { files, messages } = checker.result(
      sources.length > 0 ? await compare(checker.pages, sources, options) : [],
    );
    const errors = messages.filter((message) => message.fatal).length;
    const summary = `${count(files.length, "file")} checked: ${count(errors, "error")}, ${count(messages.length - errors, "warning")}`;
    const text = options.has("json")
      ? JSON.stringify(messages.map(record), undefined, 2)
      : [...messages.map(formatMessage), summary].join("\n");
    emit(`${text}\n`, options);
    if ((options.has("strict") ? messages.length : errors) > 0) process.exitCode = 1;
  },
};

async function compare(
  pages: readonly SourcePage[],
  sources: readonly string[],
  options: GivenOptions,
): Promise<SourcePage["file"][]> {
  const { compareWithCode, readCode } = await import("@tcllib-ts/source-docs");
  return compareWithCode(
    pages,
    readCode(sources, (path) => readInput(path, options)),
  );
}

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
