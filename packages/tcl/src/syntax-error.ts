import { WordedError, type Words } from "./wording.ts";

/** A fault in Tcl text, between two offsets of that text. */
export class TclSyntaxError extends WordedError {
  override readonly name = "TclSyntaxError";
  /** What to write instead, where that is known. */
  readonly hint?: string;

  constructor(
    message: Words,
    readonly start: number,
    readonly end: number = start + 1,
    readonly hintWords?: Words,
  ) {
    super(message);
    this.hint = hintWords?.toString();
  }
}
