import { formatMeta, type PageMeta, pageMeta } from "@tcllib-ts/doctools";
import { prepareForBatch } from "../cli/batch.ts";
import { ENCODING, emit, OUT, pagesOf, ROOT, readMap, withRun } from "../cli/shared.ts";
import type { CommandSpec } from "../cli/specification.ts";

export const meta: CommandSpec = {
  name: "meta",
  summary: "Collect the names, titles and keywords of a map's pages.",
  operands: { "<map>": "a file from `dtp map`, or - for standard input" },
  options: [OUT, ROOT, ENCODING],
  examples: ["dtp meta pages.map > pages.meta"],

  async run([map], options) {
    prepareForBatch();
    await withRun(options, (run) => {
      const records: PageMeta[] = [];
      run.each(
        pagesOf(readMap(map, options), map).map(([input]) => input),
        String,
        (path) => {
          const parsed = run.parseFile(path, "page");
          if (parsed) records.push(pageMeta(parsed.tree, path));
        },
      );
      emit(formatMeta(records), options);
    });
  },
};
