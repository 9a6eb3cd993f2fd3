import { loadFormat } from "@tcllib-ts/doctools/internal";
import { copyrightNotice } from "../cli/copyright-notice.ts";
import { markupSummary } from "../cli/markup-summary.ts";
import { FORMAT_HELP } from "../cli/parameters.ts";
import { ENCODING, ROOT, withRun } from "../cli/shared.ts";
import type { CommandSpec } from "../cli/specification.ts";

export const mpexpand: CommandSpec = {
  name: "mpexpand",
  summary: "Convert one doctools page.",
  operands: {
    "<format>": FORMAT_HELP,
    "<input>": "a page, or - for standard input",
    "[output]": "a file, or - for standard output (the default)",
  },
  options: [
    { usage: "-module NAME", help: "the module that the page belongs to" },
    { usage: "-copyright TEXT", help: "the notice for a page that has none" },
    { usage: "-deprecated", help: "warn of deprecated commands" },
    { usage: "-help-fmt", help: "list the commands of doctools", prints: () => markupSummary("page") },
    ROOT,
    ENCODING,
  ],
  examples: ["mpexpand nroff kiln.man kiln.n", "mpexpand -module pottery html kiln.man -"],

  async run([formatName, input, output = "-"], options) {
    const format = await loadFormat(formatName);
    const settings = { module: options.get("module"), copyright: copyrightNotice(options.get("copyright")) };
    await withRun(
      options,
      (run) => {
        const parsed = run.parseFile(input, "page");
        if (!parsed) return;
        if (output !== "-") run.renderTo(output, parsed, format, settings);
        else run.render(parsed, format, settings, (text) => options.files.print(text));
      },
      { format, deprecated: options.has("deprecated") },
    );
  },
};
