import { markdown } from "../../formats/markdown/index.ts";
import { dataExports } from "../exports/data.ts";
import { tocToHtml } from "../exports/html-toc.ts";
import { doctocExport } from "../exports/markup.ts";
import { tocToNroff } from "../exports/nroff.ts";
import { tocToText } from "../exports/text.ts";
import { formatExport } from "../exports/through-format.ts";
import { tocToWiki } from "../exports/wiki.ts";
import { dataImports } from "../imports/data.ts";
import { doctocImport } from "../imports/doctoc.ts";
import { Exporter, type ExporterOptions } from "../managers/exporter.ts";
import { Importer, type ImporterOptions } from "../managers/importer.ts";
import { TOC_MODEL } from "./model.ts";
import type { TocSerial } from "./serial.ts";

/**
 * Reads tables of contents from doctoc, json, serial and your own formats. tcllib's `doctools::toc::import`.
 * @example
 * import { TocImporter } from "tcllib-ts/doctools";
 * const serial = new TocImporter().importText("[toc_begin Pottery {}][item kiln.man kiln {Plan a firing}][toc_end]");
 * console.log(serial["doctools::toc"].label); // => Pottery
 */
export class TocImporter extends Importer<TocSerial> {
  constructor(options: ImporterOptions = {}) {
    super(TOC_MODEL, [doctocImport(), ...dataImports(TOC_MODEL)], options);
  }
}

/**
 * Writes tables of contents as doctoc, json, serial, html, nroff, text, wiki, markdown and your own formats.
 * tcllib's `doctools::toc::export`.
 * @example
 * import { TocExporter, TocImporter } from "tcllib-ts/doctools";
 * const serial = new TocImporter().importText("[toc_begin Pottery {}][item kiln.man kiln {Plan a firing}][toc_end]");
 * console.log(new TocExporter().exportSerial(serial, "markdown").includes("[kiln](kiln.man)")); // => true
 */
export class TocExporter extends Exporter<TocSerial> {
  constructor(options: ExporterOptions = {}) {
    const own = [doctocExport(), ...dataExports(TOC_MODEL), tocToHtml, tocToNroff, tocToText, tocToWiki];
    super(TOC_MODEL, [...own, formatExport(markdown)], options);
  }
}
