import type { LineIndex, Slot, Template } from "@tcllib-ts/tcl";
import type { Value } from "./pieces.ts";
import type { Tokens } from "./tokens.ts";

/** Something that a page has left behind. */
export interface Left<Thing> {
  value: Thing;
  page: string;
}

/**
 * What the documents of one run share. tcllib keeps variables and procedures from one page to the next,
 * and some manuals rely on that; pages parsed with the same batch may do so, and get a warning.
 */
export class Batch {
  /** @internal Those of `vset`. */
  readonly variables = new Map<string, Left<Value>>();
  /** @internal Tcl's global variables. */
  readonly globals = new Map<string, Left<{ slot: Slot; tokens: Tokens }>>();
  /** @internal */
  readonly procedures = new Map<string, Left<{ parameters: string; body: string; tokens: Tokens }>>();
  /** @internal By their text, since many paths lead to one include. */
  readonly includes = new Map<string, { lines: LineIndex; template: Template }>();
}
