import { type Format, printingWriter } from "../toolkit.ts";
import { indexToNroff, tocToNroff } from "./navigation.ts";
import { pageToNroff } from "./page.ts";

const OPTIONS = { replacement: "\\[uFFFD]", positions: "few" } as const;

export const nroff: Format = {
  name: "nroff",
  extension: "n",
  page: /* @__PURE__ */ printingWriter(pageToNroff, OPTIONS),
  toc: /* @__PURE__ */ printingWriter(tocToNroff, OPTIONS),
  index: /* @__PURE__ */ printingWriter(indexToNroff, OPTIONS),
};
