import { resolve } from "node:path";
import { RunFiles, readTextFile } from "@tcllib-ts/tcl/node";
import type { Declarations } from "../catalog.ts";
import { generate } from "../generate.ts";
import type { DocOptions } from "../options.ts";
import { type Patched, type PatchOptions, patch } from "../patch.ts";
import { type Reading, readProcedures } from "../source/read.ts";
import { readMasterFile } from "./master-file.ts";

const sourceFiles = new WeakMap<Reading, string>();

/** Reads the declarations in a Tcl file. UTF-8, UTF-16 and Windows-1252 need no `encoding`. */
export function readProcedureFile(path: string, encoding?: string): Reading {
  const reading = readProcedures(readTextFile(path, encoding), path === "-" ? "<stdin>" : path);
  if (path !== "-") sourceFiles.set(reading, resolve(path));
  return reading;
}

/** Files for which the Tcl sources of these declarations are inputs. */
function filesFor(declarations: Declarations): RunFiles {
  const files = new RunFiles();
  for (const reading of [declarations].flat()) {
    const source = sourceFiles.get(reading as Reading);
    if (source !== undefined) files.protect(source);
  }
  return files;
}

/** tcllib's `generate -dest_file`: writes the documentation with its header and footer, and returns the file's name. */
export function generateFile(
  declarations: Declarations,
  name: string,
  destFile: string,
  options: DocOptions = {},
): string {
  filesFor(declarations).write(destFile, generate(declarations, name, { ...options, headerFooter: true }));
  return destFile;
}

/** The options of {@link patchFile}. */
export interface PatchFileOptions extends PatchOptions {
  /** Where to write the result. It may be the master document itself. */
  destFile?: string;
  /** The master document's encoding, if it is none of UTF-8, UTF-16 and Windows-1252. */
  encoding?: string;
}

/**
 * tcllib's `patch -src_file`. Outside the placeholders, the result's `bytes` are those of the master document, whatever
 * its encoding and line ends. If anything fails, no file is changed.
 */
export function patchFile(
  declarations: Declarations,
  srcFile: string,
  { destFile, encoding, ...options }: PatchFileOptions = {},
): Patched & { bytes: Uint8Array } {
  const master = readMasterFile(srcFile, encoding);
  const patched = patch(declarations, master.text, { file: master.name, ...options });
  const bytes = master.encode(patched.text);
  const files = filesFor(declarations);
  files.allowRewrite(srcFile);
  if (destFile !== undefined) files.write(destFile, bytes);
  return { ...patched, bytes };
}
