import { crossReferencesOf } from "@tcllib-ts/doctools";
import { INDEX_NAME, loadFormat } from "@tcllib-ts/doctools/internal";
import { prepareForBatch } from "../cli/batch.ts";
import { FORMAT_HELP, IMGMAP, imagesOf, PARAMETERS, parametersOf, SUBST } from "../cli/parameters.ts";
import { absoluteMap, ENCODING, pagesOf, ROOT, readMap, readMeta, withRun } from "../cli/shared.ts";
import type { CommandSpec } from "../cli/specification.ts";

export const genDoc: CommandSpec = {
  name: "gen-doc",
  summary: "Convert every page of a map.",
  description: "A faulty page is reported and passed over; the status is then 1.",
  operands: {
    "<format>": FORMAT_HELP,
    "<map>": "a file from `dtp map`, or - for standard input",
    "[meta]": "a file from `dtp meta`, for links between the pages and into the index",
  },
  options: [...PARAMETERS, SUBST, IMGMAP, ROOT, ENCODING],
  examples: [
    "dtp gen-doc html pages.map pages.meta",
    "dtp gen-doc -varfile header bar.html -subst header @TOC@ site/toc.html html pages.map",
  ],

  async run([formatName, mapFile, meta], options) {
    prepareForBatch();
    const format = await loadFormat(formatName);
    const parametersFor = parametersOf(options, format, "page");
    const outputs = readMap(mapFile, options);
    const pages = meta === undefined ? [] : readMeta(meta, options);
    const settings = {
      map: absoluteMap(outputs),
      images: imagesOf(options, true),
      crossReferences: crossReferencesOf(pages, outputs.has(INDEX_NAME) ? INDEX_NAME : undefined),
    };
    await withRun(
      options,
      (run) =>
        run.each(
          pagesOf(outputs, mapFile),
          ([input]) => input,
          ([input, output]) => {
            const parsed = run.parseFile(input, "page");
            if (parsed) run.renderTo(output, parsed, format, { ...settings, parameters: parametersFor(output) });
          },
        ),
      { format },
    );
  },
};
