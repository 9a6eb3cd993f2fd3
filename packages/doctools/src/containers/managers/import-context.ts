import { LineIndex, normalizeText, type Span, WordedError, type Words, worded } from "@tcllib-ts/tcl";
import { VFile } from "vfile";
import { Diagnostics } from "../../syntax/diagnostics.ts";
import type { Files } from "../../syntax/files.ts";
import { MAX_DEPTH, MAX_EXPANSION } from "../../syntax/limits.ts";
import { abridge, DocumentError } from "../../syntax/messages.ts";
import { besideFile, normalizePath } from "../../syntax/paths.ts";
import type { ImportContext } from "./plugin.ts";

/** What an include counts toward the expansion limit beyond its text, so that empty ones cannot multiply for ever. */
const INCLUDE_COST = 2000;

/** The message has a file of its own, so that a plugin which catches the error can go on. */
export function failAt(where: Span & { path: string; text: string }, rule: string, reason: Words): never {
  const { path, text, start, end } = where;
  const file = new VFile();
  Diagnostics.of(file).error({ source: { name: path, path, lines: new LineIndex(text) }, start, end }, rule, reason);
  throw new DocumentError(file.messages);
}

export function importContext(file: VFile, files: Files | undefined, includePaths: readonly string[]): ImportContext {
  const main = file.path ?? "";
  /** Each file that has been read, with the includes that last led to it. */
  const opened = new Map([[main, { text: String(file), chain: [normalizePath(main)] }]]);
  let spent = 0;

  function refuse(rule: string, reason: Words, offset: number, path: string): never {
    const text = opened.get(path)?.text ?? "";
    const start = Math.max(0, Math.min(offset, text.length));
    return failAt({ path, text, start, end: start }, rule, reason);
  }

  function includeFile(name: string, from = main): { path: string; text: string } {
    const includer = opened.get(from);
    // The plugin does not say where its directive stands; the first mention of the name is most likely it.
    const stop = (rule: string, reason: Words): never => refuse(rule, reason, includer?.text.indexOf(name) ?? 0, from);
    const places = [from, "", main, ...includePaths.map((folder) => `${folder}/`)];
    const found = readFirst(
      files,
      places.map((place) => besideFile(place, name)),
    );
    if ("cause" in found) return stop("include", worded("include")`cannot include "${abridge(name)}": ${found.cause}`);

    const chain = [...(includer?.chain ?? []), normalizePath(found.path)];
    const first = chain.indexOf(normalizePath(found.path));
    if (first < chain.length - 1)
      stop("include-cycle", worded("include-cycle")`include cycle: ${chain.slice(first).map(abridge).join(" → ")}`);
    if (chain.length > MAX_DEPTH)
      stop("limit", worded("limit.includes")`commands and includes nest deeper than ${MAX_DEPTH} levels`);
    spent += found.text.length + INCLUDE_COST;
    if (spent > MAX_EXPANSION) {
      const excess = worded("limit.size")`expands past the limit of ${MAX_EXPANSION.toLocaleString("en")} characters`;
      stop("limit", worded("limit")`the document ${excess}`);
    }
    opened.set(found.path, { text: found.text, chain });
    return found;
  }

  return {
    file,
    files,
    includePaths,
    includeFile,
    fail: (reason, offset = 0, path = main) => refuse("plugin", reason, offset, path),
  };
}

/** The first of the files that can be read, or else the cause. */
export function readFirst(
  files: Files | undefined,
  paths: readonly string[],
): { path: string; text: string } | { cause: Words } {
  if (!files) return { cause: worded("include.no-files")`give the importer a "files" option` };
  let cause: Words | undefined;
  for (const path of paths) {
    try {
      const text = files.read(path);
      if (text !== undefined) return { path, text: normalizeText(text) };
    } catch (error) {
      cause ??= WordedError.wordsOf(error);
    }
  }
  return { cause: cause ?? worded("file.missing")`no such file` };
}
