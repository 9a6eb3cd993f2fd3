import { createContext } from "../convert/context.ts";
import { findImage, type ImageMap } from "../convert/images.ts";
import type { FormatContext } from "../formats/format.ts";
import { rawNode } from "../formats/html/hast.ts";
import { serializeAll } from "../formats/html/serialize.ts";
import type { Files } from "../syntax/files.ts";
import { baseName, extensionOf, normalizePath } from "../syntax/paths.ts";
import { SITE_SCRIPT, SITE_STYLE } from "./assets.generated.ts";
import { markdownContent } from "./content/markdown.ts";
import { pageContent } from "./content/page.ts";
import { type Attachments, PageFiles, PageLinks } from "./links.ts";
import { HOME_PATH, MISSING_PATH, SIGNATURE, type SitePage, type SitePlan } from "./model.ts";
import { addressOf, SitePaths } from "./names.ts";
import { type Manual, placePages, planSite } from "./plan.ts";
import { References } from "./references.ts";
import { searchIndexScript } from "./search/records.ts";
import { sitemapOf } from "./sitemap.ts";
import { articleView } from "./views/article.ts";
import { keywordsView } from "./views/keywords.ts";
import { homeView, listingView } from "./views/listings.ts";
import { missingView } from "./views/missing.ts";
import type { View } from "./views/view.ts";

/** A file of a site. Texts are made when they are asked for, so that a preview pays only for what is looked at. */
export type SiteFile = { view(): View } | { text(): string } | { copyOf: string };

export interface Site {
  plan: SitePlan;
  files: Map<string, SiteFile>;
  /** The path of each source, also of those with errors. */
  places: ReadonlyMap<string, string>;
}

export interface Resources {
  files: Files;
  images: ImageMap;
}

/** Makes a site of parsed pages. Warnings are added to their vfiles. With `isFinal`, views are only rendered. */
export function assembleSite(manual: Manual, resources: Resources, isFinal = false): Site {
  const paths = new SitePaths();
  const places = placePages(manual, paths);
  const plan = planSite(manual, places, paths);
  const references = new References(plan);
  const files = new Map<string, SiteFile>();
  const pageFiles = new PageFiles(plan, places);
  const copies = new Map<string, string>();
  const attachments: Attachments = {
    exists: (file) => resources.files.exists(file),
    place(file, folder) {
      const path = copies.get(normalizePath(file)) ?? paths.claim(`assets/${folder}/${baseName(file)}`);
      copies.set(normalizePath(file), path);
      files.set(path, { copyOf: file });
      return path;
    },
  };

  function contextOf(page: SitePage): FormatContext {
    const standard = createContext(page.file, resources);
    return {
      ...standard,
      crossReference(kind, text) {
        const target = references.find(kind, text, page);
        return target && addressOf(target, page.path);
      },
      image(node, extensions) {
        const source = findImage(node.name, extensions, standard.path, resources)?.source;
        // The standard context says what is missing.
        if (source === undefined) return standard.image(node, extensions);
        const url = addressOf({ path: attachments.place(source, "images") }, page.path);
        return { url, extension: extensionOf(source).slice(1), text: () => "" };
      },
    };
  }

  files.set(HOME_PATH, { view: () => homeView(plan) });
  for (const page of plan.pages) {
    const links = new PageLinks(page, pageFiles, attachments);
    const content = page.markdown
      ? markdownContent(page.markdown.body, links)
      : pageContent(page, contextOf(page), plan, links);
    // One text is far less for the garbage collector to keep than its tree.
    if (isFinal && content.body.length > 0)
      content.body = [rawNode(content.body.map((node) => serializeAll([node])).join("\n"))];
    files.set(page.path, {
      view: () => (page === plan.home ? homeView(plan, content) : articleView(plan, page, content)),
    });
  }
  for (const listing of plan.listings) files.set(listing.path, { view: () => listingView(listing) });
  if (plan.keywords.size > 0) files.set(plan.paths.keywords, { view: () => keywordsView(plan) });
  if (plan.logo && plan.paths.logo) files.set(plan.paths.logo, { copyOf: plan.logo });
  if (plan.baseUrl) {
    const listed = [...files].filter(([path, file]) => "view" in file && path !== MISSING_PATH).map(([path]) => path);
    const sitemap = sitemapOf(plan.baseUrl, listed);
    files.set(paths.claim("sitemap.xml"), { text: () => sitemap });
    if (!files.has(MISSING_PATH)) files.set(MISSING_PATH, { view: () => missingView(MISSING_PATH) });
  }
  const signed = (text: () => string): SiteFile => ({ text: () => `/* ${SIGNATURE} */\n${text()}` });
  files.set(
    plan.paths.style,
    signed(() => SITE_STYLE),
  );
  files.set(
    plan.paths.script,
    signed(() => SITE_SCRIPT),
  );
  files.set(
    plan.paths.search,
    signed(() => searchIndexScript(plan)),
  );
  return { plan, files, places };
}
