import { type Format, printingWriter } from "../toolkit.ts";
import { indexToText, tocToText } from "./navigation.ts";
import { pageToText } from "./page.ts";

export const text: Format = {
  name: "text",
  extension: "txt",
  page: /* @__PURE__ */ printingWriter(pageToText, { positions: "few" }),
  toc: /* @__PURE__ */ printingWriter(tocToText, { positions: "few" }),
  index: /* @__PURE__ */ printingWriter(indexToText, { positions: "few" }),
};
