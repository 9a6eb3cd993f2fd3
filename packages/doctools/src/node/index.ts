export { type CheckOptions, type CheckResult, checkDocuments } from "./check/checker.ts";
export { type DiskOptions, diskFiles } from "./disk-files.ts";
export { buildManual, buildManualAsync, type ManualResult } from "./dtplite/index.ts";
export type { ManualOptions, NavigationEntry } from "./dtplite/options.ts";
export { loadFormat } from "./load-format.ts";
