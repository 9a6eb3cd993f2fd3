import { type Format, writer } from "../toolkit.ts";
import { pageToLatex } from "./page.ts";

export const latex: Format = { name: "latex", extension: "tex", page: /* @__PURE__ */ writer(pageToLatex) };
