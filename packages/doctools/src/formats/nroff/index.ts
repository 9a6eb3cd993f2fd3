import { printingWriter } from "../common/characters.ts";
import type { Format } from "../format.ts";
import { indexToNroff, tocToNroff } from "./navigation.ts";
import { pageToNroff } from "./page.ts";

const REPLACEMENT = "\\[uFFFD]";

export const nroff: Format = {
  name: "nroff",
  extension: "n",
  page: printingWriter(pageToNroff, REPLACEMENT),
  toc: printingWriter(tocToNroff, REPLACEMENT),
  index: printingWriter(indexToNroff, REPLACEMENT),
};
