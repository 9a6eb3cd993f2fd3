import * as exported from "../src/index.ts";

/** The package as a plain object, for tables that call functions by name. */
export const la = { ...exported };
