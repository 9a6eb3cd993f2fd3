import type { LineIndex, Template } from "@tcllib-ts/tcl";
import type { Value } from "./pieces.ts";
import type { Procedure } from "./procedures.ts";

/**
 * What the documents of one run share. tcllib keeps variables and procedures from one page to the next,
 * and some manuals rely on that; pages parsed with the same batch may do so, and get a warning.
 */
export class Batch {
  /** @internal */
  readonly variables = new Map<string, { value: Value; page: string }>();
  /** @internal */
  readonly procedures = new Map<string, { value: Procedure; page: string }>();
  /** @internal By their text, since many paths lead to one include. */
  readonly includes = new Map<string, { lines: LineIndex; template: Template }>();
}
