import { realpathSync } from "node:fs";
import { resolve } from "node:path";
import { WordedError, type Words, worded } from "@tcllib-ts/tcl";
import { FileError, isDirectory, isFile, isInside, RunFiles } from "@tcllib-ts/tcl/node";
import type { Files } from "../syntax/files.ts";

/** How files are read from the disk. */
export interface DiskOptions {
  /** Confines includes and images to this folder. Links are followed before the check. */
  root?: string;
  /** The encoding of files that have no byte-order mark, if it should not be told from their bytes. */
  encoding?: string;
  /** Gets each error and warning as text, once. */
  report?: (message: string) => void;
  /** @internal Notes what is read, so that no output replaces it. */
  runFiles?: RunFiles;
}

/** Files on disk, each read once: make a new one to see changes. */
export function diskFiles(options: DiskOptions = {}): Files {
  const { root, encoding, report, runFiles = new RunFiles() } = options;
  const realRoot = root === undefined ? undefined : realFolder(root);
  const texts = new Map<string, string | undefined>();

  function isAllowed(path: string): boolean {
    if (realRoot === undefined) return true;
    // For a file that is not there the path alone decides, so that the answer tells nothing about the outside.
    return isFile(path) ? isInside(realRoot, realpathSync.native(path)) : isInside(resolve(root ?? ""), resolve(path));
  }

  function load(path: string): string | undefined {
    if (!isAllowed(path)) throw new WordedError(worded("file.outside")`it is outside the root folder, ${root}`);
    if (!isFile(path)) return undefined;
    try {
      return runFiles.readText(path === "-" ? "./-" : path, encoding, report);
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
      const reason = reasonOf(error);
      throw new WordedError(error.line ? worded("file.line")`line ${error.line}: ${reason}` : reason);
    }
  }

  return {
    exists(path) {
      const exists = isFile(path) && isAllowed(path);
      if (exists) runFiles.protect(path);
      return exists;
    },
    read(path) {
      if (!texts.has(path)) texts.set(path, load(path));
      return texts.get(path);
    },
  };
}

function realFolder(path: string): string {
  if (!isDirectory(path)) throw new FileError(path, "the root is not a directory");
  return realpathSync.native(path);
}

function reasonOf({ cause, code, reason }: FileError): Words {
  if (cause instanceof WordedError) return WordedError.wordsOf(cause);
  if (code !== "EACCES" && code !== "EPERM") return reason;
  const denied = worded("file.denied")`permission denied`;
  return worded("file")`cannot read: ${denied}`;
}
