import {
  formatList,
  literalText,
  normalizeText,
  parseList,
  parseScript,
  quoteWord,
  TclSyntaxError,
} from "@tcllib-ts/tcl";
import { pairsOf, readDataFile, within } from "./data-file.ts";
import { metaFields, type PageMeta } from "./records.ts";

/** Writes what `dtp meta` prints: a `manpage` command for each page. */
export function formatMeta(pages: readonly PageMeta[]): string {
  const records = pages.map((page) => {
    const fields = [...metaFields(page), ["path", page.file] as const].sort(([a], [b]) => (a < b ? -1 : 1));
    const lines = fields.map(
      ([key, value]) => `    ${key.padEnd(10)} ${quoteWord(typeof value === "string" ? value : formatList(value))}\n`,
    );
    return `manpage {\n${lines.join("")}}\n`;
  });
  return records.join("");
}

/** Reads the output of `dtp meta` or of the `list` format, without running it. Throws a `DocumentError`. */
export function parseMeta(text: string, path = ""): PageMeta[] {
  const script = normalizeText(text);
  return readDataFile(script, path, () =>
    parseScript(script).map((command) => {
      const [name, record, ...extra] = command.words.map(literalText);
      if (name !== "manpage" || record === undefined || extra.length > 0) {
        const reason = "a meta file holds only commands of the form manpage {KEY VALUE ...}";
        throw new TclSyntaxError(reason, command.start, command.end, "make one with `dtp meta`");
      }
      return within(command, () => recordOf(new Map(pairsOf(parseList(record)))));
    }),
  );
}

function recordOf(fields: ReadonlyMap<string, string>): PageMeta {
  const field = (key: string): string => fields.get(key) ?? "";
  const file = field("path") || field("file");
  if (!file) throw new TclSyntaxError("this record names no file", 0);
  return {
    category: field("category"),
    desc: field("desc"),
    fid: field("fid"),
    file,
    keywords: parseList(field("keywords")),
    module: field("module"),
    section: field("section"),
    seealso: parseList(field("seealso")),
    shortdesc: field("shortdesc"),
    title: field("title"),
    version: field("version"),
  };
}
