/** A table of contents as a plain object. It has the shape of tcllib's JSON. */
export interface TocSerial {
  "doctools::toc": { items: TocSerialItem[]; label: string; title: string };
}

/** An entry of a {@link TocSerial}. Its label is unique in its list; `id` is the symbolic name of a document. */
export type TocSerialItem =
  | { reference: { desc: string; id: string; label: string } }
  | { division: { id?: string; items: TocSerialItem[]; label: string } };

export const TOC_TAG = "doctools::toc";

// These build the canonical form, in which the order of the keys counts.

export function tocSerial(label: string, title: string, items: TocSerialItem[]): TocSerial {
  return { [TOC_TAG]: { items, label, title } };
}

export function referenceItem(label: string, id: string, desc: string): TocSerialItem {
  return { reference: { desc, id, label } };
}

export function divisionItem(label: string, id: string | undefined, items: TocSerialItem[]): TocSerialItem {
  return { division: id ? { id, items, label } : { items, label } };
}

/** Either kind of entry, in one shape. Only a division has `items`. */
export function contentOf(item: TocSerialItem): { label: string; id?: string; desc?: string; items?: TocSerialItem[] } {
  return "reference" in item ? item.reference : item.division;
}
