// Reading Tcl source without running it.
export { type Body, CONTROL_COMMANDS } from "./bodies.ts";
export { type Excerpt, elementsOf, parseExcerpt, Unreadable } from "./excerpt.ts";
export { canonicalName, isAbsolute, qualify } from "./names.ts";
export { concatenate, namespaceOf, type Scope, wordValue, wordValues } from "./values.ts";
