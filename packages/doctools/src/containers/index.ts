// tcllib's doctools::toc and doctools::idx, version 2.
// The managers run the plugins of imports/ and exports/; toc/ and index/ hold each kind's serialization and container.
export type { Container } from "./container.ts";
export { ContainerError, SerializationError } from "./errors.ts";
export { formatExport } from "./exports/through-format.ts";
export { IndexContainer } from "./index/container.ts";
export { IndexExporter, IndexImporter } from "./index/managers.ts";
export { indexStructure } from "./index/model.ts";
export type { IndexSerial, ReferenceType } from "./index/serial.ts";
export type { Configuration } from "./managers/configuration.ts";
export type { Exporter, ExporterOptions } from "./managers/exporter.ts";
export type { Importer, ImporterOptions } from "./managers/importer.ts";
export type {
  AsyncExportPlugin,
  AsyncImportPlugin,
  ExportContext,
  ExportPlugin,
  ImportContext,
  ImportPlugin,
  Settings,
} from "./managers/plugin.ts";
export type { Structure } from "./serial/structure.ts";
export { TocContainer } from "./toc/container.ts";
export { TocExporter, TocImporter } from "./toc/managers.ts";
export { tocStructure } from "./toc/model.ts";
export type { TocSerial, TocSerialItem } from "./toc/serial.ts";
