// Which of a folder's files are a manual's.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Exclusions } from "@tcllib-ts/tcl/node";
import { findFiles, isPageFile } from "../find-files.ts";
import { MANIFEST, readManifest } from "./manifest.ts";

/** Hidden files and folders, and what editors and patches leave behind. */
const LITTER = /(?:^|\/)\.|(?:[~#]|\.(?:bak|orig|rej|swp|tmp))$/;

/** The files below `folder`, less litter, those that match `exclude`, and the files of sites built there before. */
export function sourceFiles(folder: string, exclude: readonly string[]): string[] {
  const exclusions = new Exclusions(folder, exclude);
  const files = findFiles(folder, { exclusions });
  const built = new Set(
    files
      .filter((file) => file === MANIFEST || file.endsWith(`/${MANIFEST}`))
      .map((file) => file.slice(0, -MANIFEST.length))
      .flatMap((site) => readManifest(join(folder, site)).map((path) => site + path)),
  );
  return files.filter((file) => !LITTER.test(file) && !built.has(file) && !exclusions.hasFile(file));
}

/** Files that quote doctools without being it. */
const OTHER_TYPES = /\.(?:html?|md|[cm]?[jt]s|json|tcl|test|tex|xml)$/i;

/** Also a `.man` file with markup but no `[manpage_begin]`: its author should hear of it, not miss the page. */
export function mayBePage(path: string): boolean {
  if (OTHER_TYPES.test(path)) return false;
  if (isPageFile(path)) return true;
  if (!path.endsWith(".man")) return false;
  const text = readFileSync(path, "latin1").replaceAll("\0", "");
  const isNroff = /^['.](?:\\"|TH |Dd )/m.test(text);
  return !isNroff && /^\W*\[\w/m.test(text) && !/--- !doctools ---|!tcl\.tk\/\/DSL doctools/.test(text);
}
