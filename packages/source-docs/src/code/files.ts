import { join, resolve } from "node:path";
import { findFiles } from "@tcllib-ts/doctools/internal";
import { FileError, isDirectory } from "@tcllib-ts/tcl/node";
import { Code } from "./code.ts";
import { SourceFile, tailOf } from "./definitions.ts";
import { guessFromFactories } from "./factories.ts";
import { readSource } from "./reader.ts";

const TCL_FILE = /\.(?:tcl|tm|itcl|tk)(?:\.in)?$/;
const C_FILE = /\.(?:c|cc|cpp)$/;

/** Reads Tcl files, and those below directories. Throws a `FileError`. */
export function readCode(paths: readonly string[], read: (path: string) => string): Code {
  const code = new Code();
  const files = new Map(paths.flatMap(filesAt).map((path) => [resolve(path), path]));
  for (const path of files.values()) {
    if (C_FILE.test(path)) guessFromC(read(path), code);
    else readSource(new SourceFile(path, read(path)), code);
  }
  guessFromFactories(code);
  return code;
}

function filesAt(path: string): string[] {
  if (!isDirectory(path)) return [path];
  const files = findFiles(path).filter((file) => !/(?:^|\/)\./.test(file));
  if (!files.some((file) => TCL_FILE.test(file))) throw new FileError(path, "there is no Tcl file in this directory");
  return files.filter((file) => TCL_FILE.test(file) || C_FILE.test(file)).map((file) => join(path, file));
}

/** Any name in quotes may be that of a command which the library creates. */
function guessFromC(text: string, code: Code): void {
  if (!text.includes("Tcl_")) return;
  for (const [, name] of text.matchAll(/"([\w:.-]+)"/g)) code.guesses.add(`*::${tailOf(name)}`);
}
