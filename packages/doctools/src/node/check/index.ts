// What `dtp check` needs. It is not published, and is loaded only when that runs.

export { toFile } from "../../convert/parse.ts";
export { nodesOf } from "../../languages/page/nodes.ts";
export type { SourcePage } from "../../site/model.ts";
export { Diagnostics } from "../../syntax/diagnostics.ts";
export { Checker } from "./checker.ts";
