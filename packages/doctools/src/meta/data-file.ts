import { LineIndex, TclSyntaxError } from "@tcllib-ts/tcl";
import { VFile } from "vfile";
import { Diagnostics } from "../syntax/diagnostics.ts";
import { DocumentError } from "../syntax/messages.ts";

/** Runs a reader of Tcl data, and turns its `TclSyntaxError` into a {@link DocumentError} that names the place. */
export function readDataFile<Result>(text: string, path: string, read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof TclSyntaxError)) throw error;
    const file = new VFile(text);
    const source = { name: path, path, lines: new LineIndex(text) };
    Diagnostics.of(file).error({ source, start: error.start, end: error.end }, "syntax", error.message, error.hint);
    throw new DocumentError(file.messages);
  }
}

/** Reads a value within a file, and blames any fault in it on the value's own place. */
export function within<Result>({ start, end }: { start: number; end: number }, read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    if (error instanceof TclSyntaxError) throw new TclSyntaxError(error.message, start, end, error.hint);
    throw error;
  }
}

export function pairsOf<Item>(items: readonly Item[]): [Item, Item][] {
  if (items.length % 2 === 1) throw new TclSyntaxError("the last key of this list has no value", 0);
  return Array.from({ length: items.length / 2 }, (_, index) => [items[2 * index], items[2 * index + 1]]);
}
