import { desc, json, list, nullFormat } from "./data.ts";
import type { Format } from "./format.ts";
import { html } from "./html/index.ts";
import { latex } from "./latex/index.ts";
import { markdown } from "./markdown/index.ts";
import { nroff } from "./nroff/index.ts";
import { text } from "./text/index.ts";
import { tmml } from "./tmml/index.ts";
import { wiki } from "./wiki/index.ts";

export const builtInFormats: readonly Format[] = [
  html,
  markdown,
  nroff,
  text,
  wiki,
  latex,
  tmml,
  list,
  desc,
  json,
  nullFormat,
];
