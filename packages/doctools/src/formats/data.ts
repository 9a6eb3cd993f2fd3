// The formats that are read by programs.
import { formatList } from "@tcllib-ts/tcl";
import type { Page } from "../languages/page/tree.ts";
import { metaFields, pageMeta } from "../meta/records.ts";
import { type Format, writer } from "./format.ts";

/** A page's meta data, as one `manpage` command. */
export const list: Format = {
  name: "list",
  extension: "list",
  page: writer(
    (page: Page, { path, module }) => `${formatList(["manpage", metaFields(pageMeta(page, path, module)).flat()])}\n`,
  ),
};

/** A line with the page's two titles for the package that it is named after, or else for each that it requires. */
export const desc: Format = {
  name: "desc",
  extension: "desc",
  page: writer((page: Page) => {
    const meta = pageMeta(page, "");
    const required = page.requirements.map(({ name }) => name);
    const packages = required.includes(page.name) ? [page.name] : required;
    return packages.map((name) => `${formatList([name, meta.shortdesc, meta.desc])}\n`).join("");
  }),
};

const tree = writer((document) => `${JSON.stringify(document, undefined, 2)}\n`);
export const json: Format = { name: "json", extension: "json", page: tree, toc: tree, index: tree };

const nothing = writer(() => "");
export const nullFormat: Format = { name: "null", extension: "null", page: nothing, toc: nothing, index: nothing };
