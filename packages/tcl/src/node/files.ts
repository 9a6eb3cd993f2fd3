import { readFileSync, type Stats, statSync } from "node:fs";
import { decodeText, EncodingError } from "../decode.ts";
import { readToEnd } from "./descriptors.ts";
import { FileError } from "./file-error.ts";

/** The name of a path in messages. */
const shownName = (path: string): string => (path === "-" ? "<stdin>" : path);

/** Reads a file, or standard input for `-`. Throws a {@link FileError}. */
export function readBytes(path: string): Uint8Array {
  try {
    // A socket, which is what many parents pass, cannot be opened anew by its name.
    return path === "-" || path === "/dev/stdin" ? readToEnd(0) : readFileSync(path);
  } catch (error) {
    throw FileError.from(shownName(path), "read", error);
  }
}

/** The text of a file's bytes, through {@link decodeText}. Throws a {@link FileError}. */
export function decodeFile(
  path: string,
  bytes: Uint8Array,
  encoding?: string,
  warn?: (message: string) => void,
): string {
  const name = shownName(path);
  try {
    return decodeText(bytes, encoding, (reason) => warn?.(`${name}: warning: ${reason}`));
  } catch (error) {
    if (error instanceof EncodingError)
      throw Object.assign(new FileError(name, error.message, error.line), { cause: error });
    throw FileError.from(name, "read", error);
  }
}

/** Reads a file, or standard input for `-`, as text. Throws a {@link FileError}. */
export function readTextFile(path: string, encoding?: string, warn?: (message: string) => void): string {
  return decodeFile(path, readBytes(path), encoding, warn);
}

function statOf(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

/** Devices and pipes are not files here: reading one might never end. */
export function isFile(path: string): boolean {
  return statOf(path)?.isFile() ?? false;
}

/** Whether a path leads to a folder. */
export function isDirectory(path: string): boolean {
  return statOf(path)?.isDirectory() ?? false;
}
