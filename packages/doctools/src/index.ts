export { type Diagnostic, formatDiagnostic, LocatedError } from "@tcllib-ts/tcl";
export * from "./containers/index.ts";
export { doctoolsRehype, doctoolsRemark } from "./convert/bridges.ts";
export type { WriteOptions } from "./convert/context.ts";
export {
  type ConvertOptions,
  convert,
  convertAsync,
  type PipelineOptions,
  write,
  writeAsync,
} from "./convert/convert.ts";
export { type Converter, type ConverterOptions, Docidx, Doctoc, Doctools } from "./convert/converter.ts";
export { type ImageFile, ImageMap } from "./convert/images.ts";
export {
  docidxParse,
  doctocParse,
  doctoolsParse,
  documentKind,
  type Input,
  parse,
  type TreeOf,
  tryParse,
} from "./convert/parse.ts";
export { checkFormat, findFormat } from "./convert/write.ts";
export { builtInFormats } from "./formats/built-in.ts";
export { escapeHtml } from "./formats/html/escape.ts";
export { serializeHtml } from "./formats/html/serialize.ts";
export { serializeMarkdown } from "./formats/markdown/serialize.ts";
export * from "./formats/toolkit.ts";
export { type ChangeLogEntry, changeLogPage, parseChangeLog } from "./meta/changelog.ts";
export type { CrossReference, CrossReferences } from "./meta/cross-references.ts";
export { crossReferencesOf, indexOf, tocOf } from "./meta/manual.ts";
export { formatMeta, parseMeta } from "./meta/meta-file.ts";
export { Batch } from "./syntax/batch.ts";
export { type Files, memoryFiles } from "./syntax/files.ts";
export { DocumentError, type DocumentMessage, FormatError, formatMessage } from "./syntax/messages.ts";
export { escapeText, markupCommand } from "./syntax/quote.ts";
export type { ParseOptions } from "./syntax/read.ts";
