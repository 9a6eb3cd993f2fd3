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

export interface IndexKey extends Located {
  type: "indexKey";
  name: string;
  children: IndexReference[];
}

export interface IndexReference extends Located {
  type: "indexReference";
  /** A `manpage` has a symbolic name as its target; a `url`, an address. */
  kind: "manpage" | "url";
  target: string;
  label: string;
}
