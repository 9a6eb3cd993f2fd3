import { formatMeta, type PageMeta, pageMeta } from "@tcllib-ts/doctools";
import { namesPage } from "@tcllib-ts/doctools/internal";
import { ENCODING, emit, OUT, ROOT, readMap, withRun } from "../cli/shared.ts";
import type { CommandSpec } from "../cli/specification.ts";

export const meta: CommandSpec = {
  name: "meta",
  summary: "Collect the names, titles and keywords of a map's pages.",
  operands: { "<map>": "a file from `dtp map`, or - for standard input" },
  options: [OUT, ROOT, ENCODING],
  examples: ["dtp meta pages.map > pages.meta"],

  run([map], options) {
    withRun(options, (run) => {
      const records: PageMeta[] = [];
      run.each([...readMap(map, options).keys()].filter(namesPage), String, (path) => {
        const parsed = run.parseFile(path, "page");
        if (parsed) records.push(pageMeta(parsed.tree, path));
      });
      emit(formatMeta(records), options);
    });
  },
};
