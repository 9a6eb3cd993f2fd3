import { desc } from "./desc/index.ts";
import type { Format } from "./format.ts";
import { html } from "./html/index.ts";
import { json } from "./json/index.ts";
import { latex } from "./latex/index.ts";
import { list } from "./list/index.ts";
import { markdown } from "./markdown/index.ts";
import { nroff } from "./nroff/index.ts";
import { nullFormat } from "./null/index.ts";
import { text } from "./text/index.ts";
import { tmml } from "./tmml/index.ts";
import { wiki } from "./wiki/index.ts";

/** The output formats that come with the package. `findFormat` gives one by its name. */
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
