import type { Located } from "../../syntax/source.ts";

/** A keyword index. */
export interface Index extends Located {
  type: "index";
  /** The two arguments of `[index_begin]`. */
  label: string;
  title: string;
  /** In the order written. */
  children: IndexKey[];
}

/** A keyword of an index, with its references: `[key]`. */
export interface IndexKey extends Located {
  type: "indexKey";
  name: string;
  children: IndexReference[];
}

/** A place that a keyword leads to: `[manpage]` or `[url]`. */
export interface IndexReference extends Located {
  type: "indexReference";
  /** A `manpage` has a symbolic name as its target; a `url`, an address. */
  kind: "manpage" | "url";
  target: string;
  label: string;
}
