import { formatList, listElements, TclSyntaxError } from "@tcllib-ts/tcl";
import { normalizePath, withoutExtension } from "../syntax/paths.ts";
import { readDataFile } from "./data-file.ts";

/** The symbolic names under which a map gives the places of the keyword index and the table of contents. */
export const INDEX_NAME = "_index_";
export const TOC_NAME = "_toc_";

/** Whether a map's key names a page to convert, and not a place such as {@link INDEX_NAME}. */
export function namesPage(key: string): boolean {
  return !/^_\w+_$/.test(key);
}

export function formatMap(pairs: Iterable<readonly [string, string]>): string {
  return [...pairs].map((pair) => `${formatList(pair)}\n`).join("");
}

/** Reads a Tcl list of inputs and outputs; lines that start with `#` are comments. Throws a `DocumentError`. */
export function parseMap(text: string, path: string): Map<string, string> {
  return readDataFile(text, path, () => {
    const words = listElements(text.replace(/^[ \t]*#.*/gm, (comment) => " ".repeat(comment.length)));
    const map = new Map<string, string>();
    const startsLine = (index: number): boolean =>
      index === words.length || text.slice(words[index - 1].end, words[index].start).includes("\n");
    for (let index = 0; index < words.length; index += 2) {
      // A pair may take two lines, but not the end of one and the start of another.
      if (index + 1 === words.length || (startsLine(index + 1) && !startsLine(index + 2))) {
        const hint = "a line is INPUT OUTPUT, with braces around a path that has spaces";
        throw new TclSyntaxError("this input has no output", words[index].start, words[index].end, hint);
      }
      map.set(words[index].value, words[index + 1].value);
    }
    return map;
  });
}

export interface OutputNaming {
  extension: string;
  folder?: string;
  /** How many of the path's last parts to keep; 0 keeps all. */
  trail?: number;
}

/** The output path that `dtp map` gives an input. It is never the input itself. */
export function outputPath(input: string, { extension, folder, trail }: OutputNaming): string {
  const ending = `.${extension.replace(/^\./, "")}`;
  const kept = trail ? input.split("/").filter(Boolean).slice(-trail).join("/") : input;
  const renamed = withoutExtension(kept) + ending;
  const output = folder ? `${folder.replace(/\/+$/, "")}/${renamed.replace(/^(?:\.?\/)+/, "")}` : renamed;
  return normalizePath(output) === normalizePath(input) ? output + ending : output;
}
