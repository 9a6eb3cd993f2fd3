import { normalizeText, TclSyntaxError } from "@tcllib-ts/tcl";
import { escapeInQuotes, escapeText, markupCommand } from "../syntax/quote.ts";
import { readDataFile } from "./data-file.ts";

/** What one person wrote on one day. */
export interface ChangeLogEntry {
  date: string;
  author: string;
  changes: { files: string[]; text: string }[];
}

// 2026-03-02, perhaps with a time, or the older "Mon Mar  2 10:00:00 2026".
const DATE =
  /^(?:\d{4}[-/.]\d\d?[-/.]\d\d?(?:[ T]\d\d?:\d\d(?::\d\d)?)?|\w{3},? +\w{3} +\d\d? +(?:[\d:]+ +)?(?:[A-Z]{3,5} +)?\d{4})(?=\s|$)/;
const MONTHS = "JanFebMarAprMayJunJulAugSepOctNovDec";

/** Reads a ChangeLog as Emacs writes it. Text outside any entry becomes an entry without a date. Throws a `DocumentError`. */
export function parseChangeLog(log: string, path = ""): ChangeLogEntry[] {
  const text = normalizeText(log);
  const entries: ChangeLogEntry[] = [];
  let change: ChangeLogEntry["changes"][number] | undefined;
  for (const line of text.split("\n")) {
    const date = DATE.exec(line)?.[0];
    const content = line.trim().replaceAll("\u00a0", " ");
    if (date) entries.push({ date, author: line.slice(date.length).trim().replace(/\s+/g, " "), changes: [] });
    if (date || content === "") change = undefined;
    else if (change && !content.startsWith("* ")) change.text += `\n${content}`;
    else {
      if (entries.length === 0) entries.push({ date: "", author: "", changes: [] });
      change = changeOf(content);
      entries[entries.length - 1].changes.push(change);
    }
  }
  return readDataFile(text, path, () => {
    if (entries.length !== 1 || entries[0].date) return entries;
    throw new TclSyntaxError(
      "this is no ChangeLog: no line starts with a date",
      0,
      1,
      "an entry starts: 2026-03-02  NAME",
    );
  });
}

/** `* a.tcl, b.tcl (proc): text` names files; `* Released 1.4: text` does not. */
function changeOf(line: string): ChangeLogEntry["changes"][number] {
  const content = line.replace(/^\* +/, "");
  const [head, names, place = ""] =
    (content !== line && /^([^\s,:(]+(?:, *[^\s,:(]+)*) *(\([^()]*\))? *:(?!\S)/.exec(content)) || [];
  if (!head) return { files: [], text: content };
  return { files: names.split(/, */), text: (place + content.slice(head.length)).trim() };
}

function sortableDate(date: string): string {
  const [, month, day, year] = /^\w{3},? +(\w{3}) +(\d+) .*?(\d{4})$/.exec(date) ?? [];
  const parts = year ? [year, MONTHS.indexOf(month) / 3 + 1, day] : date.split(/\D/).slice(0, 3);
  return date ? parts.map((part) => String(part).padStart(2, "0")).join("-") : "9999";
}

/** A doctools page of the entries, newest first. */
export function changeLogPage(entries: readonly ChangeLogEntry[], label: string, module: string): string {
  const newestFirst = entries.toSorted(
    (a, b) => Number(sortableDate(a.date) < sortableDate(b.date)) - Number(sortableDate(a.date) > sortableDate(b.date)),
  );
  const body = newestFirst.flatMap(({ date, author, changes }) => [
    date ? `[def "${markupCommand("emph", date)} -- ${escapeInQuotes(author)}"]` : "[def]",
    "[list_begin itemized]",
    ...changes.map(({ files, text }) => {
      const names = files.map((file) => markupCommand("file", file)).join(", ");
      return `[item] ${[names, escapeText(text)].filter(Boolean).join(": ")}`;
    }),
    "[list_end]",
  ]);
  return [
    markupCommand("manpage_begin", `${label}-changelog`, "n", "1"),
    markupCommand("titledesc", `${label} ChangeLog`),
    markupCommand("moddesc", module),
    "[description]",
    "[list_begin definitions]",
    ...body,
    "[list_end]",
    "[manpage_end]\n",
  ].join("\n");
}
