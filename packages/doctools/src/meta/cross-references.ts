import { parseList } from "@tcllib-ts/tcl";

/** Where a cross-reference leads: a symbolic file name, and perhaps an anchor in it. */
export interface CrossReference {
  file: string;
  fragment?: string;
}

/** By pattern: `sa,WORD` is sought for references to pages, `kw,WORD` for keywords, and `WORD` for both. */
export type CrossReferences = ReadonlyMap<string, CrossReference>;

const PREFIXES: Readonly<Record<string, readonly string[] | undefined>> = {
  cmd: ["sa,", ""],
  syscmd: ["sa,", ""],
  see_also: ["sa,", ""],
  keywords: ["kw,", ""],
  term: ["kw,", "sa,", ""],
  package: ["sa,", "kw,", ""],
};

/** Whether markup of this kind can become a link at all. */
export function canRefer(kind: string): boolean {
  return PREFIXES[kind] !== undefined;
}

export function findCrossReference(table: CrossReferences, kind: string, text: string): CrossReference | undefined {
  const lowerCase = text.toLowerCase();
  for (const word of lowerCase === text ? [text] : [text, lowerCase]) {
    for (const prefix of PREFIXES[kind] ?? []) {
      const found = table.get(prefix + word);
      if (found) return found;
    }
  }
  return undefined;
}

/** Reads the `xref` parameter: a Tcl list of `{PATTERN FILE ?FRAGMENT?}`. Throws a `TclSyntaxError`. */
export function parseCrossReferences(list: string): Map<string, CrossReference> {
  return new Map(
    parseList(list).map((entry) => {
      const [pattern = "", file = "", fragment] = parseList(entry);
      return [pattern, { file, fragment }];
    }),
  );
}
