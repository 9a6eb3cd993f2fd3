import { normalizePath } from "./paths.ts";

/** How a document reaches other files. `tcllib-ts/doctools/node` has `diskFiles`; a browser can use `memoryFiles`. */
export interface Files {
  /** The text of a file, or `undefined` if there is none. Throws an error that gives the cause if it cannot be read. */
  read(path: string): string | undefined;
  /** Whether there is such a file. Images are looked for with this, so it must not need the file to be text. */
  exists(path: string): boolean;
}

/** Files held as strings, by path. */
export function memoryFiles(texts: Readonly<Record<string, string>>): Files {
  const byPath = new Map(Object.entries(texts).map(([path, text]) => [normalizePath(path), text]));
  return { read: (path) => byPath.get(normalizePath(path)), exists: (path) => byPath.has(normalizePath(path)) };
}
