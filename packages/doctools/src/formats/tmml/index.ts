import { printingWriter } from "../common/characters.ts";
import type { Format } from "../format.ts";
import { pageToTmml } from "./page.ts";
import { tocToTmml } from "./toc.ts";

export const tmml: Format = {
  name: "tmml",
  extension: "tmml",
  page: printingWriter(pageToTmml),
  toc: printingWriter(tocToTmml),
};
