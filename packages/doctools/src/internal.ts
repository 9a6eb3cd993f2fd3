// What the commands need beyond the public entry points. This one is not published, and may change.
export { recognize } from "./containers/recognize.ts";
export { type Button, copyrightClause, navigationBar } from "./formats/html/snippets.ts";
export { DOCIDX } from "./languages/keyword-index/parse.ts";
export { DOCTOOLS } from "./languages/page/language.ts";
export { DOCTOC } from "./languages/toc/parse.ts";
export { formatMap, INDEX_NAME, namesPage, outputPath, parseMap, TOC_NAME } from "./meta/map-file.ts";
export { SKELETON_KINDS, skeleton } from "./meta/skeleton.ts";
export { indexSource, tocSource } from "./meta/sources.ts";
export { findFiles, isPageFile } from "./node/find-files.ts";
export { type Parsed, Run, type RunOptions } from "./node/run.ts";
export { extensionOf, isUrl, relativePath, withoutExtension } from "./syntax/paths.ts";
