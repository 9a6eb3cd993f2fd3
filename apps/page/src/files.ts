import { readFileSync } from "node:fs";
import type { Output } from "@tcllib-ts/page";
import { FileError, replaceFile } from "@tcllib-ts/tcl/node";

export const nameOf = (path: string, stream: string): string => (path === "-" ? stream : path);

/** The bytes as they are, since some readers tell one kind of line end from another. */
export async function readInput(path: string): Promise<Uint8Array> {
  try {
    if (path !== "-") return readFileSync(path);
    if (process.stdin.isTTY) process.stderr.write("page: reading standard input; see page -h\n");
    return Buffer.concat(await process.stdin.toArray());
  } catch (error) {
    throw FileError.from(nameOf(path, "<stdin>"), "read", error);
  }
}

/** The output comes last, so that it stays as it was if anything fails. */
export function writeOutput(path: string, { text, companions = {} }: Output): void {
  for (const [companion, content] of Object.entries(companions)) replaceFile(companion, content);
  if (path === "-") process.stdout.write(text);
  else replaceFile(path, text);
}
