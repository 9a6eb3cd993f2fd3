import { TclSyntaxError } from "@tcllib-ts/tcl";

/** A misuse of an automaton, or a fault in the text that one is read from. */
export class AutomatonError extends Error {
  override readonly name = "AutomatonError";
}

/** Runs a reader of Tcl lists, and says of a malformed list what it was meant to be. */
export function readingList<T>(subject: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    if (error instanceof TclSyntaxError) throw new AutomatonError(`bad ${subject}: ${error.message}`);
    throw error;
  }
}
