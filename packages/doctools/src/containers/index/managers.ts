import { Exporter, type ExporterOptions } from "../managers/exporter.ts";
import { Importer, type ImporterOptions } from "../managers/importer.ts";
import { dataExports, dataImports } from "../plugins/data.ts";
import { docidxExport, docidxImport } from "./docidx.ts";
import { indexToHtml } from "./html.ts";
import { INDEX_MODEL } from "./model.ts";
import { indexToNroff, indexToText, indexToWiki } from "./plain-exports.ts";
import type { IndexSerial } from "./serial.ts";

/** tcllib's `doctools::idx::import`: reads keyword indexes from docidx, json, serial and your own formats. */
export class IndexImporter extends Importer<IndexSerial> {
  constructor(options: ImporterOptions = {}) {
    super(INDEX_MODEL, [docidxImport(), ...dataImports(INDEX_MODEL)], options);
  }
}

/** tcllib's `doctools::idx::export`: writes docidx, json, serial, html, nroff, text, wiki and your own formats. */
export class IndexExporter extends Exporter<IndexSerial> {
  constructor(options: ExporterOptions = {}) {
    super(
      INDEX_MODEL,
      [docidxExport(), ...dataExports(INDEX_MODEL), indexToHtml, indexToNroff, indexToText, indexToWiki],
      options,
    );
  }
}
