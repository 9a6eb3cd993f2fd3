import type { Format } from "../format.ts";
import { printingWriter } from "../shared/characters.ts";
import { pageToTmml } from "./page.ts";
import { tocToTmml } from "./toc.ts";

export const tmml: Format = {
  name: "tmml",
  extension: "tmml",
  page: printingWriter(pageToTmml),
  toc: printingWriter(tocToTmml),
};
