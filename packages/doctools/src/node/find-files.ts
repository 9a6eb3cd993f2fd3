import { closeSync, type Dirent, openSync, readdirSync, readFileSync, readSync, realpathSync } from "node:fs";
import { join } from "node:path";
import { type Exclusions, FileError, isDirectory, isFile } from "@tcllib-ts/tcl/node";
import { IMAGE_EXTENSIONS } from "../convert/images.ts";
import { extensionOf } from "../syntax/paths.ts";

const FOREIGN_FOLDERS = new Set([".git", ".hg", ".svn", "node_modules"]);

/** What a search leaves out. */
export interface Search {
  /** Folders, by any of their paths. */
  skipped?: readonly string[];
  /** The folders that these cover are not read. Files are for the caller to sift. */
  exclusions?: Exclusions;
  /** Without this, a subfolder that cannot be read ends the search. */
  onUnreadable?: (error: FileError) => void;
}

/** Every file below `folder`, as sorted relative paths with "/". Links are followed, each folder once. */
export function findFiles(folder: string, { skipped = [], exclusions, onUnreadable }: Search = {}): string[] {
  const visited = new Set(skipped.filter(isDirectory).map((path) => realpathSync.native(path)));
  visited.delete(realpathSync.native(folder));
  const files: string[] = [];
  const links: string[] = [];

  function visit(prefix: string, real = realpathSync.native(join(folder, prefix))): void {
    if (visited.has(real)) return;
    visited.add(real);
    for (const entry of entriesOf(join(folder, prefix), prefix ? onUnreadable : undefined)) {
      const path = prefix + entry.name;
      if (entry.isFile()) files.push(path);
      else if (FOREIGN_FOLDERS.has(entry.name) || (entry.isDirectory() && exclusions?.hasFolder(path))) continue;
      else if (entry.isDirectory()) visit(`${path}/`, join(real, entry.name));
      else if (entry.isSymbolicLink()) links.push(path);
    }
  }

  visit("");
  // Links come last, so that a folder is known by its own name.
  for (const path of links) {
    if (isFile(join(folder, path))) files.push(path);
    else if (isDirectory(join(folder, path)) && !exclusions?.hasFolder(path)) visit(`${path}/`);
  }
  return files.sort();
}

function entriesOf(folder: string, onUnreadable: Search["onUnreadable"]): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch (error) {
    const failure = FileError.from(folder, "read", error);
    if (!onUnreadable) throw failure;
    onUnreadable(failure);
    return [];
  }
}

export function isImageName(path: string): boolean {
  return IMAGE_EXTENSIONS.includes(extensionOf(path).slice(1).toLowerCase());
}

/** tcllib looks at this much of a file. */
const HEAD_LENGTH = 1024;
const head = Buffer.alloc(2 * HEAD_LENGTH);

/** The start of a file, good for finding ASCII in any encoding; `undefined` if it cannot be read. */
export function headOf(path: string): string | undefined {
  try {
    const descriptor = openSync(path, "r");
    try {
      return head.toString("latin1", 0, readSync(descriptor, head)).replaceAll("\0", "").slice(0, HEAD_LENGTH);
    } finally {
      closeSync(descriptor);
    }
  } catch {
    return undefined;
  }
}

/**
 * Whether a file is a page, by tcllib's signs in its first kilobyte: `[manpage_begin` or `--- doctools ---`,
 * and no `--- !doctools ---`. A `.man` file that starts with a command counts too, however long its opening comment.
 */
export function isPageFile(path: string): boolean {
  const text = headOf(path);
  const isMan = path.endsWith(".man");
  // An unreadable page should be reported, not passed over.
  if (text === undefined) return isMan;
  if (text.startsWith("#!") || text.includes("--- !doctools ---") || text.includes("!tcl.tk//DSL doctools"))
    return false;
  if (/\[manpage_begin\s|--- doctools ---|tcl\.tk\/\/DSL doctools\/\/EN\/\//.test(text)) return true;
  return (
    isMan &&
    /^\W*\[(?:comment|vset|include)\s/.test(text) &&
    /\[manpage_begin\s/.test(readFileSync(path, "latin1").replaceAll("\0", ""))
  );
}

/** Whether a file starts as a table of contents or a keyword index does. */
export function isTocOrIndex(path: string): boolean {
  return /^[^\w#<`]*(?:\[(?:comment|vset|include)\s.*)?\[(?:toc|index)_begin\s/s.test(headOf(path) ?? "");
}
