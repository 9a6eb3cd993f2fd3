import { type Format, printingWriter } from "../toolkit.ts";
import { indexToWiki, tocToWiki } from "./navigation.ts";
import { pageToWiki } from "./page.ts";

export const wiki: Format = {
  name: "wiki",
  extension: "wiki",
  page: /* @__PURE__ */ printingWriter(pageToWiki),
  toc: /* @__PURE__ */ printingWriter(tocToWiki),
  index: /* @__PURE__ */ printingWriter(indexToWiki),
};
