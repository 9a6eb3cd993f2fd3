import type { Located } from "../../syntax/source.ts";

/** A table of contents. */
export interface Toc extends Located {
  type: "toc";
  /** The two arguments of `[toc_begin]`. */
  label: string;
  title: string;
  children: (TocItem | TocDivision)[];
}

/** An entry of a table of contents for one document: `[item]`. */
export interface TocItem extends Located {
  type: "tocItem";
  /** The symbolic name of the document. */
  target: string;
  label: string;
  description: string;
}

/** A group of entries in a table of contents, from `[division_start]` to `[division_end]`. */
export interface TocDivision extends Located {
  type: "tocDivision";
  label: string;
  /** The symbolic name of a document, if the label leads to one. */
  target?: string;
  children: (TocItem | TocDivision)[];
}
