import { INDEX_NAME, loadFormat, TOC_NAME } from "@tcllib-ts/doctools/internal";
import { FORMAT_HELP, PARAMETERS, parametersOf, SUBST } from "../cli/parameters.ts";
import { absolute, absoluteMap, ENCODING, emit, OUT, outputFile, ROOT, readMap, withRun } from "../cli/shared.ts";
import type { CommandSpec } from "../cli/specification.ts";

/** The two differ only in their language, and in the name under which the map gives their own place. */
function generator(suffix: "toc" | "idx", kind: "toc" | "index", ownName: string, what: string): CommandSpec {
  return {
    name: `gen-${suffix}`,
    summary: `Convert ${what}.`,
    description: `Links start from the map's ${ownName} entry, or else from the -out file.`,
    operands: {
      "<format>": FORMAT_HELP,
      "<map>": "a file from `dtp map`",
      [`<${suffix}>`]: `a doc${suffix} file, or - for standard input`,
    },
    options: [OUT, ...PARAMETERS, SUBST, ROOT, ENCODING],
    examples: [`dtp gen-${suffix} html pages.map pages.${suffix} > site/${kind}.html`],

    async run([formatName, mapFile, source], options) {
      const format = await loadFormat(formatName);
      const map = readMap(mapFile, options);
      const own = map.get(ownName) ?? map.get(source) ?? outputFile(options);
      const parameters = parametersOf(options, format, kind)(own);
      const links = own === undefined ? { map } : { map: absoluteMap(map), output: absolute(own) };
      await withRun(options, (run) => {
        const parsed = run.parseFile(source, kind);
        if (parsed) run.render(parsed, format, { parameters, ...links }, (text) => emit(text, options));
      });
    },
  };
}

export const genToc = generator("toc", "toc", TOC_NAME, "a table of contents");
export const genIdx = generator("idx", "index", INDEX_NAME, "a keyword index");
