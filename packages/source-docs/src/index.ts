// What `dtp check -against` and `dtp new -from` need. It is not published, and is loaded only when one of them runs.
export { readCode } from "./code/files.ts";
export { compareWithCode } from "./compare/compare.ts";
export { draftPage } from "./draft/page.ts";
