import { printingWriter } from "../common/characters.ts";
import type { Format } from "../format.ts";
import { indexToWiki, tocToWiki } from "./navigation.ts";
import { pageToWiki } from "./page.ts";

export const wiki: Format = {
  name: "wiki",
  extension: "wiki",
  page: printingWriter(pageToWiki),
  toc: printingWriter(tocToWiki),
  index: printingWriter(indexToWiki),
};
