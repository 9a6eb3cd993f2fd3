export { indent, undent } from "./indent.ts";
export { type TrimPattern, trim, trimEmptyHeading, trimleft, trimPrefix, trimright } from "./trim.ts";
export { displayWidth, type WrapOptions, wrap } from "./wrap.ts";
