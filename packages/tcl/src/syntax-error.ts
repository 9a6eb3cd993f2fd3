/** A fault in Tcl text, between two offsets of that text. */
export class TclSyntaxError extends Error {
  override readonly name = "TclSyntaxError";

  constructor(
    message: string,
    readonly start: number,
    readonly end: number = start + 1,
    /** What to write instead, where that is known. */
    readonly hint?: string,
  ) {
    super(message);
  }
}
