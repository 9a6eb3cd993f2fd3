import { type Format, formatList, type Page, pageMeta, writer } from "../toolkit.ts";

function describe(page: Page): string {
  const meta = pageMeta(page, "");
  const required = page.requirements.map(({ name }) => name);
  const packages = required.includes(page.name) ? [page.name] : required;
  return packages.map((name) => `${formatList([name, meta.shortdesc, meta.desc])}\n`).join("");
}

/** A line with the page's two titles for the package that it is named after, or else for each that it requires. */
export const desc: Format = {
  name: "desc",
  extension: "desc",
  page: /* @__PURE__ */ writer(describe, { positions: "few" }),
};
