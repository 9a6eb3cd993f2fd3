import { compareDictionary } from "@tcllib-ts/tcl";
import { oneLine, pageTitle, plainText } from "../languages/page/text.ts";
import { compareKeywords } from "../meta/anchors.ts";
import { baseName, extensionOf, withoutExtension } from "../syntax/paths.ts";
import { type Contents, entriesOf, withUnlisted } from "./contents.ts";
import {
  allEntries,
  byCategory,
  byModule,
  isGroup,
  liesInFolders,
  moduleTitleOf,
  pagesOf,
  prevailing,
} from "./groups.ts";
import { allLandmarks, landmarksOf } from "./landmarks.ts";
import {
  type Entry,
  HOME_PATH,
  type Keyword,
  type Listing,
  type Publishing,
  type SitePage,
  type SitePlan,
  type SourcePage,
} from "./model.ts";
import { type SitePaths, Slugs } from "./names.ts";

export interface Manual extends Publishing {
  /** The site's title if neither `title` nor the pages give one. */
  name: string;
  title?: string;
  language?: string;
  pages: readonly SourcePage[];
  /** The sources that could not be parsed. */
  faulty: readonly string[];
  contents?: Contents;
}

/** Paths for the sources, faulty ones too, so that an error in one page moves no other. A `.man` file chooses first. */
export function placePages({ pages, faulty }: Manual, paths: SitePaths): Map<string, string> {
  const rank = (source: string): string => `${source.endsWith(".man") ? 0 : 1}${source}`;
  const sources = [...pages.map(({ source }) => source), ...faulty].sort((a, b) => (rank(a) < rank(b) ? -1 : 1));
  const home =
    sources.find((source) => withoutExtension(source) === "index") ??
    sources.find((source) => /^readme\.md$/i.test(source));
  paths.claim(HOME_PATH);
  return new Map(
    sources.map((source) => [source, source === home ? HOME_PATH : paths.claim(`${withoutExtension(source)}.html`)]),
  );
}

/** The pages have their places already; the site's own files take what is left. */
export function planSite(manual: Manual, places: ReadonlyMap<string, string>, paths: SitePaths): SitePlan {
  const pages = manual.pages.map(
    (page): SitePage => ({
      ...page,
      path: places.get(page.source) as string,
      name: oneLine(page.tree.name) || withoutExtension(baseName(page.source)),
      description: oneLine(plainText(pageTitle(page.tree))),
      landmarks: page.markdown?.landmarks ?? landmarksOf(page.tree),
    }),
  );
  const home = pages.find(({ path }) => path === HOME_PATH);
  const keywordsPath = paths.claim("keywords.html");
  const { logo, editUrl, baseUrl } = manual;
  const moduleTitle = prevailing(pages.filter(({ markdown }) => !markdown).map(moduleTitleOf));
  return {
    title: manual.title || (home && titleGivenBy(home)) || moduleTitle || manual.name,
    logo,
    editUrl,
    baseUrl,
    language: manual.language || "en",
    pages,
    home,
    ...arrange(manual, pages, home, paths),
    keywords: keywordsOf(pages, keywordsPath),
    paths: {
      keywords: keywordsPath,
      style: paths.claim("assets/site.css"),
      script: paths.claim("assets/site.js"),
      search: paths.claim("assets/search-index.js"),
      logo: logo && paths.claim(`assets/logo${extensionOf(logo)}`),
    },
  };
}

function titleGivenBy(home: SitePage): string {
  if (!home.markdown) return moduleTitleOf(home);
  return home.name === withoutExtension(home.source) ? "" : home.name;
}

function arrange(
  { contents, faulty }: Manual,
  all: readonly SitePage[],
  home: SitePage | undefined,
  paths: SitePaths,
): Pick<SitePlan, "navigation" | "readingOrder" | "listings" | "categories"> {
  const pages = all.filter((page) => page !== home);
  const categories = byCategory(pages);
  const modules = byModule(pages);
  const inFolders = liesInFolders(pages);
  const hasCategories = categories.some(isGroup);
  // Where each page has a [moddesc] of its own, they group nothing.
  const hasModules = modules.length > 1 && modules.some((module) => module.children.length > (inFolders ? 0 : 1));
  const isModular = inFolders || (hasModules && !hasCategories);

  let navigation = isModular ? modules : categories;
  if (contents) {
    const listed = entriesOf(contents, all, faulty).filter((entry) => !home || entry.page !== home || isGroup(entry));
    const listedPages = new Set(pagesOf(listed));
    const rest = pages.filter((page) => !listedPages.has(page));
    navigation = withUnlisted(listed, isModular && liesInFolders(rest) ? byModule(rest) : byCategory(rest));
  }

  const listings: Listing[] = [];
  const addListing = (title: string, entries: Entry[]): void => {
    if (entries !== navigation) listings.push({ title, entries, path: paths.claim(`${title.toLowerCase()}.html`) });
  };
  if (hasModules) addListing("Modules", modules);
  if (hasCategories) addListing("Categories", categories);
  for (const { entries, path } of listings) anchorGroups(entries, path);
  anchorGroups(navigation, HOME_PATH, home);
  const readingOrder = allEntries(navigation).filter(({ page }) => page);
  return { navigation, readingOrder, listings, categories: categories.filter(isGroup) };
}

function anchorGroups(entries: readonly Entry[], path: string, host?: SitePage): void {
  const slugs = new Slugs();
  for (const { slug } of allLandmarks(host?.landmarks ?? [])) slugs.claim(slug);
  for (const group of allEntries(entries).filter(isGroup)) group.listedAt = { path, anchor: slugs.claim(group.label) };
}

function keywordsOf(pages: readonly SitePage[], path: string): Map<string, Keyword> {
  const users = new Map<string, SitePage[]>();
  for (const page of pages.toSorted((a, b) => compareDictionary(a.name, b.name))) {
    for (const name of new Set(page.tree.keywords.map(oneLine))) {
      if (name && !users.get(name)?.push(page)) users.set(name, [page]);
    }
  }
  const slugs = new Slugs();
  return new Map(
    [...users]
      .sort(([a], [b]) => compareKeywords(a, b))
      .map(([name, pages]) => [name, { name, pages, target: { path, anchor: slugs.claim(name) } }]),
  );
}
