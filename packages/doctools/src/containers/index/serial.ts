import { compareDictionary } from "@tcllib-ts/tcl";

/** A `manpage` is identified by a symbolic name; a `url`, by its address. */
export type ReferenceType = "manpage" | "url";

/** A keyword index as a plain object. It has the shape of tcllib's JSON. */
export interface IndexSerial {
  "doctools::idx": {
    label: string;
    /** The identifiers of each keyword's references, in the order of their labels. */
    keywords: Record<string, string[]>;
    references: Record<string, [type: ReferenceType, label: string]>;
    title: string;
  };
}

export const INDEX_TAG = "doctools::idx";

export interface Reference {
  id: string;
  type: ReferenceType;
  label: string;
}

export function isReferenceType(type: string): type is ReferenceType {
  return type === "manpage" || type === "url";
}

function byKey([a]: [string, unknown], [b]: [string, unknown]): number {
  return compareDictionary(a, b);
}

/** The canonical form. tcllib's manual has all keys sorted, but tcllib itself writes and demands `label` first. */
export function indexSerial(
  label: string,
  title: string,
  keywords: ReadonlyMap<string, ReadonlySet<string>>,
  references: ReadonlyMap<string, Reference>,
): IndexSerial {
  const labelOf = (id: string): string => references.get(id)?.label ?? "";
  const byLabel = (a: string, b: string): number => compareDictionary(labelOf(a), labelOf(b));
  return {
    [INDEX_TAG]: {
      label,
      keywords: Object.fromEntries([...keywords].sort(byKey).map(([name, ids]) => [name, [...ids].sort(byLabel)])),
      references: Object.fromEntries([...references].sort(byKey).map(([id, { type, label }]) => [id, [type, label]])),
      title,
    },
  };
}

/** An object cannot hold its keys in order if some are whole numbers, so they are sorted again on the way out. */
export function sortedEntries<Value>(dictionary: Record<string, Value>): [string, Value][] {
  return Object.entries(dictionary).sort(byKey);
}

export interface Keyword {
  name: string;
  references: Reference[];
}

export function keywordsOf({ [INDEX_TAG]: { keywords, references } }: IndexSerial): Keyword[] {
  return sortedEntries(keywords).map(([name, ids]) => ({
    name,
    references: ids.map((id) => ({ id, type: references[id][0], label: references[id][1] })),
  }));
}
