import { fstatSync } from "node:fs";
import type { Output } from "@tcllib-ts/page";
import { type RunFiles, writeAll } from "@tcllib-ts/tcl/node";

export const nameOf = (path: string, stream: string): string => (path === "-" ? stream : path);

/** The bytes as they are, since some readers tell one kind of line end from another. */
export function readInput(path: string, files: RunFiles): Uint8Array {
  if (path === "-" && fstatSync(0).isCharacterDevice() && process.stdin.isTTY)
    writeAll(2, "page: reading standard input; see page -h\n");
  return files.read(path);
}

/** The output comes last, so that it stays as it was if anything fails. */
export function writeOutput(path: string, { text, companions = {} }: Output, files: RunFiles): void {
  for (const [companion, content] of Object.entries(companions)) files.write(companion, content);
  if (path === "-") files.print(text);
  else files.write(path, text);
}
