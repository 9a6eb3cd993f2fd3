import { parseList } from "@tcllib-ts/tcl";
import { FormatError } from "../syntax/messages.ts";
import type { PageMeta } from "./records.ts";

/** Where a cross-reference leads: a symbolic file name, and perhaps an anchor in it. */
export interface CrossReference {
  file: string;
  fragment?: string;
}

/** By pattern: `sa,WORD` is sought for references to pages, `kw,WORD` for keywords, and `WORD` for both. */
export type CrossReferences = ReadonlyMap<string, CrossReference>;

const PREFIXES: ReadonlyMap<string, readonly string[]> = new Map([
  ["cmd", ["sa,", ""]],
  ["syscmd", ["sa,", ""]],
  ["see_also", ["sa,", ""]],
  ["keywords", ["kw,", ""]],
  ["term", ["kw,", "sa,", ""]],
  ["package", ["sa,", "kw,", ""]],
]);

/** Whether markup of this kind can become a link at all. */
export function canRefer(kind: string): boolean {
  return PREFIXES.has(kind);
}

export function findCrossReference(table: CrossReferences, kind: string, text: string): CrossReference | undefined {
  for (const prefix of PREFIXES.get(kind) ?? []) {
    const found = table.get(prefix + text);
    if (found) return found;
  }
  const lowerCase = text.toLowerCase();
  return lowerCase === text ? undefined : findCrossReference(table, kind, lowerCase);
}

/** Reads the `xref` parameter: a Tcl list of `{PATTERN FILE ?FRAGMENT?}`. */
export function parseCrossReferences(list: string): Map<string, CrossReference> {
  try {
    const entries = parseList(list).map(parseList);
    return new Map(entries.map(([pattern = "", file = "", fragment]) => [pattern, { file, fragment }]));
  } catch (error) {
    throw new FormatError(`the xref parameter is no list of {PATTERN FILE ?FRAGMENT?}: ${(error as Error).message}`);
  }
}

/** Lets a page be found by its name, with or without its section, and by its title. */
export function addPage(table: Map<string, CrossReference>, { title, section, desc, file }: PageMeta): void {
  for (const name of [title, `${title}(${section})`]) table.set(name, { file }).set(`sa,${name}`, { file });
  if (desc) table.set(desc, { file });
}

export function addKeyword(table: Map<string, CrossReference>, keyword: string, target: CrossReference): void {
  table.set(keyword, target).set(`kw,${keyword}`, target);
}
