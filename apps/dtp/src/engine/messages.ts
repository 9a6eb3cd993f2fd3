// What passes between the Tcl packages and their child process. A message is a line with the length of each field in
// bytes, and then the fields, in UTF-8. A reply has a mark before it: all else on standard output, such as the result
// of `-o -` or a plugin's console.log, is for Tcl to pass on to its own.
import { readSome, writeAll } from "@tcllib-ts/tcl/node";

const MARK = "\0tcllib-ts\0";

/** The next message, or `undefined` once the caller has gone. The caller sends no other before it has a reply. */
export function receive(): string[] | undefined {
  const chunks: Uint8Array[] = [];
  let [received, start, end] = [0, 0, Number.POSITIVE_INFINITY];
  let lengths: number[] = [];
  while (received < end) {
    const chunk = readSome(0);
    if (chunk.length === 0) return undefined;
    chunks.push(chunk);
    if (start === 0 && chunk.includes(10)) {
      start = received + chunk.indexOf(10) + 1;
      lengths = Buffer.concat(chunks).toString("latin1", 0, start).split(" ").map(Number);
      end = lengths.reduce((sum, length) => sum + length, start);
    }
    received += chunk.length;
  }
  const bytes = Buffer.concat(chunks);
  return lengths.map((length) => {
    start += length;
    return bytes.toString("utf8", start - length, start);
  });
}

export function send(fields: readonly string[]): void {
  const parts = fields.map((field) => Buffer.from(field));
  writeAll(1, Buffer.concat([Buffer.from(`${MARK}${parts.map(({ length }) => length).join(" ")}\n`), ...parts]));
}
