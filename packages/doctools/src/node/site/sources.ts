// Which of a folder's files are a manual's.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Exclusions } from "@tcllib-ts/tcl/node";
import { baseName, withoutExtension } from "../../syntax/paths.ts";
import { findFiles, headOf, isPageFile } from "../find-files.ts";
import { MANIFEST, readManifest } from "./manifest.ts";

/** The doctoc file that orders a folder's pages. */
export const CONTENTS = "contents.toc";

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

export const isMarkdownName = (path: string): boolean => /\.(?:md|markdown)$/i.test(path);

/** The doctools pages among a folder's files, and the Markdown files that were not made from them. */
export function pagesAmong(folder: string, files: readonly string[]): string[] {
  const pages = new Set(files.filter((file) => mayBePage(join(folder, file))));
  const names = new Set([...pages].map(baseName));
  const stems = new Set([...pages].map(withoutExtension));

  function isGenerated(file: string): boolean {
    const head = headOf(join(folder, file))?.replaceAll("\\", "") ?? "";
    const [mark, source] = GENERATED.exec(head) ?? [];
    if (stems.has(withoutExtension(file)) && (mark || /^# (?:<a .*<\/a>)?name$/im.test(head))) return true;
    return (
      mark !== undefined &&
      (source && !/\.(?:toc|idx)$|^\./.test(source) ? names.has(baseName(source)) : pages.size > 0)
    );
  }
  return files.filter((file) => pages.has(file) || (isMarkdownName(file) && !isGenerated(file)));
}

/** The comment that our Markdown and tcllib's start with. A table of contents or an index may name no source. */
const GENERATED = /^(?:<!--|\[\/\/\d*\]: #).*generated (?:from file '(.*?)' )?by tcllib/im;

/** Files that quote doctools without being it. */
const OTHER_TYPES = /\.(?:html?|md|markdown|[cm]?[jt]s|json|tcl|test|tex|xml)$/i;

/** Also a `.man` file with markup but no `[manpage_begin]`: its author should hear of it, not miss the page. */
function mayBePage(path: string): boolean {
  if (OTHER_TYPES.test(path)) return false;
  if (isPageFile(path)) return true;
  if (!path.endsWith(".man")) return false;
  const text = readFileSync(path, "latin1").replaceAll("\0", "");
  const isNroff = /^['.](?:\\"|TH |Dd )/m.test(text);
  return !isNroff && /^\W*\[\w/m.test(text) && !/--- !doctools ---|!tcl\.tk\/\/DSL doctools/.test(text);
}
