import { type Files, memoryFiles, parse, plainText } from "@tcllib-ts/doctools";
import { loadFormat, Run } from "@tcllib-ts/doctools/internal";
import { closestName } from "@tcllib-ts/tcl";
import { manualPage } from "../cli/manual-page.ts";
import { emit, OUT } from "../cli/shared.ts";
import { type CommandSpec, UsageError } from "../cli/specification.ts";
import { report } from "../cli/terminal.ts";

/** The languages, by the names that people know them by. */
const OTHER_NAMES = new Map([
  ["doctools", "gallery"],
  ["doctoc", "toc-and-index"],
  ["docidx", "toc-and-index"],
]);

export function helpCommand(subcommands: () => readonly CommandSpec[]): CommandSpec {
  return {
    name: "help",
    summary: "List the help topics, or show one in any format.",
    operands: { "[topic]": "a page of the manual, or a subcommand", "[format]": "the default is text" },
    options: [OUT],
    examples: ["dtp help tutorial", "dtp help dtplite nroff | man -l -"],

    async run([topic, formatName = "text"], options) {
      const { topics, includes } = await import("../topics.generated.js");
      const files = memoryFiles(includes);
      if (topic === undefined) return emit(overview(topics, files, subcommands()), options);
      const spec = subcommands().find(({ name, aliases }) => name === topic || aliases?.includes(topic));
      const source = topics.get(OTHER_NAMES.get(topic) ?? topic) ?? (spec && manualPage(spec));
      if (source === undefined) {
        const meant = closestName(topic, [...topics.keys(), ...subcommands().map(({ name }) => name)]);
        throw new UsageError(
          `there is no topic "${topic}"; ${meant ? `did you mean ${meant}?` : "`dtp help` lists them"}`,
        );
      }
      const format = await loadFormat(formatName);
      // The manual's pictures do not travel with the command, and that is no concern of the reader's.
      const run = new Run({ report: (message) => run.failures > 0 && report(message), canWait: true }, files);
      const parsed = run.parseText(source, `${topic}.man`, "page");
      if (parsed) run.render(parsed, format, {}, (text) => emit(text, options));
      await run.finishAsync();
      if (run.failures > 0) process.exitCode = 1;
    },
  };
}

function overview(topics: ReadonlyMap<string, string>, files: Files, subcommands: readonly CommandSpec[]): string {
  const row = (name: string, summary: string): string => `  ${name.padEnd(20)} ${summary}`;
  return [
    "dtp help TOPIC ?FORMAT? shows a topic as text, or in another format, such as html or nroff.",
    "\nPages of the manual:",
    ...[...topics].map(([name, source]) => row(name, plainText(parse("page", source, { files }).title))),
    "\nSubcommands:",
    ...subcommands.map(({ name, summary }) => row(name, summary)),
    "",
  ].join("\n");
}
