import { Exporter, type ExporterOptions } from "../managers/exporter.ts";
import { Importer, type ImporterOptions } from "../managers/importer.ts";
import { dataExports, dataImports } from "../plugins/data.ts";
import { doctocExport, doctocImport } from "./doctoc.ts";
import { tocToHtml } from "./html.ts";
import { TOC_MODEL } from "./model.ts";
import { tocToNroff, tocToText, tocToWiki } from "./plain-exports.ts";
import type { TocSerial } from "./serial.ts";

/** tcllib's `doctools::toc::import`: reads tables of contents from doctoc, json, serial and your own formats. */
export class TocImporter extends Importer<TocSerial> {
  constructor(options: ImporterOptions = {}) {
    super(TOC_MODEL, [doctocImport(), ...dataImports(TOC_MODEL)], options);
  }
}

/** tcllib's `doctools::toc::export`: writes doctoc, json, serial, html, nroff, text, wiki and your own formats. */
export class TocExporter extends Exporter<TocSerial> {
  constructor(options: ExporterOptions = {}) {
    super(TOC_MODEL, [doctocExport(), ...dataExports(TOC_MODEL), tocToHtml, tocToNroff, tocToText, tocToWiki], options);
  }
}
