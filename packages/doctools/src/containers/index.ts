// tcllib's doctools::toc and doctools::idx, version 2.
// Imports point one way: serial, messages <- managers <- plugins, container.ts <- toc, index.
export type { Container } from "./container.ts";
export { ContainerError, SerializationError } from "./errors.ts";
export { IndexContainer } from "./index/container.ts";
export { IndexExporter, IndexImporter } from "./index/managers.ts";
export { indexStructure } from "./index/model.ts";
export type { IndexSerial, ReferenceType } from "./index/serial.ts";
export type { Configuration } from "./managers/configuration.ts";
export type { Exporter, ExporterOptions } from "./managers/exporter.ts";
export type { Importer, ImporterOptions } from "./managers/importer.ts";
export type { ExportContext, ExportPlugin, ImportContext, ImportPlugin, Settings } from "./managers/plugin.ts";
export type { Structure } from "./serial/structure.ts";
export { TocContainer } from "./toc/container.ts";
export { TocExporter, TocImporter } from "./toc/managers.ts";
export { tocStructure } from "./toc/model.ts";
export type { TocSerial, TocSerialItem } from "./toc/serial.ts";
