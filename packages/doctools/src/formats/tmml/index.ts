import { type Format, printingWriter } from "../toolkit.ts";
import { pageToTmml } from "./page.ts";
import { tocToTmml } from "./toc.ts";

export const tmml: Format = {
  name: "tmml",
  extension: "tmml",
  page: /* @__PURE__ */ printingWriter(pageToTmml),
  toc: /* @__PURE__ */ printingWriter(tocToTmml),
};
