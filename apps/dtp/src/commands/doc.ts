import { builtInFormats, crossReferencesOf, FormatError, type WriteOptions } from "@tcllib-ts/doctools";
import { loadFormat, relativePath, withoutExtension } from "@tcllib-ts/doctools/internal";
import { isFile } from "@tcllib-ts/tcl/node";
import { FORMAT_HELP, IMGMAP, imagesOf, PARAMETERS, parametersOf } from "../cli/parameters.ts";
import { absolute, ENCODING, emit, OUT, outputFile, ROOT, readMeta, withRun } from "../cli/shared.ts";
import type { CommandSpec, GivenOptions } from "../cli/specification.ts";

export const doc: CommandSpec = {
  name: "doc",
  summary: "Convert one page.",
  operands: {
    "<format>": FORMAT_HELP,
    "<page>": "a doctools file, or - for standard input",
    "[meta]": "a file from `dtp meta`, for links to the other pages",
  },
  options: [OUT, ...PARAMETERS, IMGMAP, ROOT, ENCODING],
  examples: ["dtp doc html kiln.man > kiln.html", "dtp doc nroff kiln.man | man -l -", "dtp doc ./rst.mjs kiln.man"],

  async run([first, second, meta], options) {
    const [formatName, page] = isSwapped(first, second) ? [second, first] : [first, second];
    const format = await loadFormat(formatName);
    if (meta !== undefined && !format.parameters?.includes("xref")) {
      throw new FormatError(
        `the ${format.name} format has no cross-references, so it cannot use the meta file ${meta}`,
      );
    }
    const output = outputFile(options);
    const settings: WriteOptions = {
      parameters: parametersOf(options, format, "page")(),
      images: imagesOf(options, output !== undefined),
      ...(meta === undefined ? {} : linksFrom(page, meta, format.extension, options)),
    };
    await withRun(options, (run) => {
      const parsed = run.parseFile(page);
      if (parsed && output) run.renderTo(output, parsed, format, settings);
      else if (parsed) run.render(parsed, format, settings, (text) => emit(text, options));
    });
  },
};

/** `dtp doc kiln.man html` can mean only one thing. */
function isSwapped(format: string, page: string): boolean {
  const isFormat = (name: string): boolean =>
    /\.[cm]?js$/.test(name) || builtInFormats.some((known) => known.name === name);
  return isFormat(page) && !isFormat(format) && (format === "-" || isFile(format));
}

/** With no map, each output is taken to lie as its source does. */
function linksFrom(page: string, meta: string, extension: string, options: GivenOptions): WriteOptions {
  const others = readMeta(meta, options).filter(({ file }) => absolute(file) !== absolute(page));
  const address = (file: string): string =>
    `${withoutExtension(relativePath(absolute(page), absolute(file)))}.${extension}`;
  return { crossReferences: crossReferencesOf(others), map: new Map(others.map(({ file }) => [file, address(file)])) };
}
