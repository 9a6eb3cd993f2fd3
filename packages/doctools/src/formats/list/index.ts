import { type Format, formatList, metaFields, type Page, pageMeta, writer } from "../toolkit.ts";

/** A page's meta data, as one `manpage` command. */
export const list: Format = {
  name: "list",
  extension: "list",
  page: /* @__PURE__ */ writer(
    (page: Page, { path, module }) => `${formatList(["manpage", metaFields(pageMeta(page, path, module)).flat()])}\n`,
    { positions: "few" },
  ),
};
