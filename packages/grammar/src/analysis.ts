// What page's parser generators need beyond the public entry point.
export { cyclicGroups } from "./peg/cycles.ts";
export { emptyMatchTest } from "./peg/empty-match.ts";
export { leftRecursiveGroups } from "./peg/left-recursion.ts";
export { type NodeEnd, nodeEndOf } from "./peg/node-ends.ts";
export { type RewriteOptions, rewriteLeftRecursion } from "./peg/rewrite-left-recursion.ts";
