// All that the built-in formats use beyond their own folders and textutil. The package exports it whole, so that a
// user's format can do whatever ours do.
export { formatList } from "@tcllib-ts/tcl";
export { type FiledKey, indexHeading } from "../languages/keyword-index/layout.ts";
export type * from "../languages/keyword-index/tree.ts";
export {
  bannerStart,
  hasSynopsis,
  type OutlineEntry,
  outline,
  type Trailer,
  trailers,
} from "../languages/page/outline.ts";
export {
  copyrightLines,
  labelLines,
  oneLine,
  pageTitle,
  plainText,
  text as inlineText,
} from "../languages/page/text.ts";
export type * from "../languages/page/tree.ts";
export type * from "../languages/toc/tree.ts";
export { tcllibAnchor } from "../meta/anchors.ts";
export { metaFields, type PageMeta, pageMeta } from "../meta/records.ts";
export { isSafeAddress } from "../syntax/addresses.ts";
export { abridge } from "../syntax/messages.ts";
export { baseName, withoutExtension } from "../syntax/paths.ts";
export type { Located } from "../syntax/source.ts";
export { pathToAddress } from "./common/addresses.ts";
export * from "./common/characters.ts";
export * from "./common/fonts.ts";
export * from "./common/headings.ts";
export * from "./common/index-keys.ts";
export * from "./common/lines.ts";
export * from "./common/links.ts";
export * from "./common/pictures.ts";
export * from "./common/positions.ts";
export * from "./common/provenance.ts";
export * from "./common/tabs.ts";
export * from "./format.ts";
