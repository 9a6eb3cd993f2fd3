// What the commands need beyond the public entry points. This one is not published, and may change.
// It repeats what they need of node/index.ts, since that entry would bring the checks into every start.

export { recognize } from "./containers/recognize.ts";
export { type Button, copyrightClause, navigationBar } from "./formats/html/snippets.ts";
export { DOCIDX } from "./languages/keyword-index/parse.ts";
export { DOCTOOLS } from "./languages/page/language.ts";
export { DOCTOC } from "./languages/toc/parse.ts";
export { formatMap, INDEX_NAME, namesPage, outputPath, parseMap, TOC_NAME } from "./meta/map-file.ts";
export { SKELETON_KINDS, skeleton } from "./meta/skeleton.ts";
export { indexSource, tocSource } from "./meta/sources.ts";
export { diskFiles } from "./node/disk-files.ts";
export { buildManualAsync } from "./node/dtplite/index.ts";
export type { NavigationEntry } from "./node/dtplite/options.ts";
export { findFiles, isPageFile } from "./node/find-files.ts";
export { loadFormat } from "./node/load-format.ts";
export { type Parsed, Run, type RunOptions } from "./node/run.ts";
export { extensionOf, isUrl, relativePath, withoutExtension } from "./syntax/paths.ts";
