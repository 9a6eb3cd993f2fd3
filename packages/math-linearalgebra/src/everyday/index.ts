export * from "./arithmetic.ts";
export * from "./complex.ts";
export * from "./flat.ts";
export * from "./joins.ts";
export * from "./parts.ts";
export * from "./predicates.ts";
export * from "./spans.ts";
export * from "./special.ts";
