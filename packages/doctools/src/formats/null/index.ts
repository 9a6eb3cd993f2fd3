import { type Format, writer } from "../toolkit.ts";

const nothing = /* @__PURE__ */ writer(() => "", { positions: "few" });

export const nullFormat: Format = { name: "null", extension: "null", page: nothing, toc: nothing, index: nothing };
