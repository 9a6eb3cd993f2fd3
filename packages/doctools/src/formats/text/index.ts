import { printingWriter } from "../common/characters.ts";
import type { Format } from "../format.ts";
import { indexToText, tocToText } from "./navigation.ts";
import { pageToText } from "./page.ts";

export const text: Format = {
  name: "text",
  extension: "txt",
  page: printingWriter(pageToText),
  toc: printingWriter(tocToText),
  index: printingWriter(indexToText),
};
