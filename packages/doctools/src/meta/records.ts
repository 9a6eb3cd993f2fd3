import { plainText } from "../languages/page/text.ts";
import type { Page } from "../languages/page/tree.ts";
import { baseName, withoutExtension } from "../syntax/paths.ts";

/** What tables of contents, indexes and cross-references need of a page, under tcllib's names. */
export interface PageMeta {
  category: string;
  /** `[titledesc]`. */
  desc: string;
  /** The file's name, less its folder and extension. */
  fid: string;
  file: string;
  keywords: string[];
  module: string;
  section: string;
  seealso: string[];
  /** `[moddesc]`. */
  shortdesc: string;
  /** The page's name. */
  title: string;
  version: string;
}

/** A page's meta data as a record: its name, titles, keywords and so on. `file` is the name that links will use for it. */
export function pageMeta(page: Page, file: string, module = ""): PageMeta {
  return {
    category: page.category,
    desc: plainText(page.title),
    fid: withoutExtension(baseName(file)),
    file,
    keywords: page.keywords,
    module,
    section: page.section,
    seealso: page.seeAlso.map(plainText),
    shortdesc: plainText(page.moduleTitle),
    title: page.name,
    version: page.version,
  };
}

/** The fields of a page's meta data as pairs of name and value, in the order of the `list` format. */
export function metaFields(meta: PageMeta): [string, string | string[]][] {
  return Object.entries(meta);
}
