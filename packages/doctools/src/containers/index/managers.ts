import { markdown } from "../../formats/markdown/index.ts";
import { dataExports } from "../exports/data.ts";
import { indexToHtml } from "../exports/html-index.ts";
import { docidxExport } from "../exports/markup.ts";
import { indexToNroff } from "../exports/nroff.ts";
import { indexToText } from "../exports/text.ts";
import { formatExport } from "../exports/through-format.ts";
import { indexToWiki } from "../exports/wiki.ts";
import { dataImports } from "../imports/data.ts";
import { docidxImport } from "../imports/docidx.ts";
import { Exporter, type ExporterOptions } from "../managers/exporter.ts";
import { Importer, type ImporterOptions } from "../managers/importer.ts";
import { INDEX_MODEL } from "./model.ts";
import type { IndexSerial } from "./serial.ts";

/**
 * Reads keyword indexes from docidx, json, serial and your own formats. tcllib's `doctools::idx::import`.
 * @example
 * import { IndexImporter } from "tcllib-ts/doctools";
 * const serial = new IndexImporter().importText("[index_begin Pottery {}][key heat][manpage kiln.man kiln][index_end]");
 * console.log(serial["doctools::idx"].label); // => Pottery
 */
export class IndexImporter extends Importer<IndexSerial> {
  constructor(options: ImporterOptions = {}) {
    super(INDEX_MODEL, [docidxImport(), ...dataImports(INDEX_MODEL)], options);
  }
}

/**
 * Writes keyword indexes as docidx, json, serial, html, nroff, text, wiki, markdown and your own formats.
 * tcllib's `doctools::idx::export`.
 * @example
 * import { IndexExporter, IndexImporter } from "tcllib-ts/doctools";
 * const serial = new IndexImporter().importText("[index_begin Pottery {}][key heat][manpage kiln.man kiln][index_end]");
 * console.log(new IndexExporter().exportSerial(serial, "markdown").includes("[kiln](kiln.man)")); // => true
 */
export class IndexExporter extends Exporter<IndexSerial> {
  constructor(options: ExporterOptions = {}) {
    const own = [docidxExport(), ...dataExports(INDEX_MODEL), indexToHtml, indexToNroff, indexToText, indexToWiki];
    super(INDEX_MODEL, [...own, formatExport(markdown)], options);
  }
}
