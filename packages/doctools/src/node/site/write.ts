import { existsSync, readFileSync, realpathSync, rmdirSync, rmSync } from "node:fs";
import { dirname, join } from "node:path";
import { FileError, isDirectory, isFile, isInside, RunFiles } from "@tcllib-ts/tcl/node";
import type { Site, SiteFile } from "../../site/assemble.ts";
import { SIGNATURE } from "../../site/model.ts";
import { contentOf } from "./content.ts";
import { readManifest, writeManifest } from "./manifest.ts";

/** The signature stands within this many bytes of a file's start. */
const HEAD_LENGTH = 200;

/**
 * Writes a site into a folder, and removes what an earlier build wrote that is no longer wanted.
 * Throws a `FileError`, before it writes anything, if a file that no build wrote is in the way. The files
 * that it was made from, `inputs`, are never replaced.
 */
export function writeSite({ files, plan, places }: Site, output: string, inputs: Iterable<string> = []): void {
  if (existsSync(output) && !isDirectory(output))
    throw new FileError(output, "a site needs a directory, but this is a file");
  const disk = new RunFiles();
  for (const input of inputs) disk.protect(input);
  const earlier = new Set(readManifest(output));
  const isOurs = (path: string): boolean =>
    /\.(?:html|css|js)$/.test(path) ? isSigned(join(output, path)) : earlier.has(path);

  for (const [path, file] of files) {
    const place = join(output, path);
    if (existsSync(place) && !isOurs(path) && !isCopy(place, file))
      throw new FileError(place, "dtp site did not write this, and will not replace it; move it, or choose another -o");
  }

  // An image that lay in its place before the first build is the user's, and may even be the source.
  const own = [...files.keys()].filter((path) => !existsSync(join(output, path)) || isOurs(path));
  // A page that has errors now keeps its last good version.
  const wanted = new Set([...files.keys(), ...places.values()]);
  // Removal comes first: where case does not count, an old name may be the same file as a new one.
  for (const path of earlier) if (!wanted.has(path) && isOurs(path)) remove(output, path);
  writeManifest(output, [...own, ...[...earlier].filter((path) => wanted.has(path))], disk);
  for (const [path, file] of files) disk.write(join(output, path), contentOf(file, plan));
}

function bytesOf(path: string): Buffer | undefined {
  try {
    return isFile(path) ? readFileSync(path) : undefined;
  } catch (error) {
    throw FileError.from(path, "read", error);
  }
}

function isSigned(path: string): boolean {
  return bytesOf(path)?.subarray(0, HEAD_LENGTH).includes(SIGNATURE) ?? false;
}

function isCopy(path: string, file: SiteFile): boolean {
  const original = "copyOf" in file ? bytesOf(file.copyOf) : undefined;
  return original !== undefined && (bytesOf(path)?.equals(original) ?? false);
}

/** Removes a file, and the folders that this leaves empty. */
function remove(output: string, path: string): void {
  const place = join(output, path);
  if (!isFile(place) || !isInside(realpathSync(output), realpathSync(dirname(place)))) return;
  try {
    rmSync(place);
  } catch (error) {
    throw FileError.from(place, "remove", error);
  }
  try {
    for (let folder = dirname(path); folder !== "."; folder = dirname(folder)) rmdirSync(join(output, folder));
  } catch {
    // The folder still holds something.
  }
}
