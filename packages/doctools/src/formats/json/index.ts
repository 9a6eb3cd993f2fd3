import { type Format, writer } from "../toolkit.ts";

const tree = /* @__PURE__ */ writer((document) => `${JSON.stringify(document, undefined, 2)}\n`);

export const json: Format = { name: "json", extension: "json", page: tree, toc: tree, index: tree };
