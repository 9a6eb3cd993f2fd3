// The list of the files that a build wrote, which tells the next build what it may replace and remove.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { RunFiles } from "@tcllib-ts/tcl/node";

export const MANIFEST = ".dtp-site";

/** No path of a site has a part that starts with a dot, so none leaves its folder. */
const isSitePath = (path: string): boolean => path.split("/").every((part) => /^[^.\\:][^\\:]*$/.test(part));

/** A missing or unreadable list claims nothing. */
export function readManifest(folder: string): string[] {
  try {
    return readFileSync(join(folder, MANIFEST), "utf8").split(/\r?\n/).filter(isSitePath);
  } catch {
    return [];
  }
}

export function writeManifest(folder: string, paths: Iterable<string>, disk: RunFiles): void {
  disk.write(join(folder, MANIFEST), `${[...new Set(paths)].sort().join("\n")}\n`);
}
