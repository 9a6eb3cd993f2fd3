import type { ElementContent } from "hast";
import type { VFile } from "vfile";
import type { Page } from "../languages/page/tree.ts";

export const HOME_PATH = "index.html";
/** What a web server shows for an address that has no page. */
export const MISSING_PATH = "404.html";

/** Stands at the start of every text file of a site, so that a later build knows the file as its own. */
export const SIGNATURE = "Made by dtp site";

export interface SourcePage {
  /** The page's file, from the top of the manual, with "/". */
  source: string;
  /** Of a Markdown page, the header alone. */
  tree: Page;
  markdown?: { body: ElementContent[]; landmarks: Landmark[] };
  /** Gets the warnings that come up in writing. */
  file: VFile;
}

/** A part of a page that can be linked to, listed in its outline and found by a search. */
export interface Landmark {
  kind: "section" | "subsection" | "call";
  /** tcllib's anchor, a number that changes when a part is added above. */
  id: string;
  /** An anchor made from the title, which lasts. */
  slug: string;
  title: string;
  /** Its own words, without those of the landmarks in it. */
  text: string;
  /** The first sentence of a command's description. */
  summary?: string;
  children: Landmark[];
}

export interface SitePage extends SourcePage {
  /** The page's file in the site. */
  path: string;
  name: string;
  description: string;
  landmarks: Landmark[];
}

/** A page, an outside address or a group of entries in the navigation. */
export interface Entry {
  label: string;
  description: string;
  page?: SitePage;
  url?: string;
  children: Entry[];
  /** Where a group is listed. */
  listedAt?: Target;
}

/** A place in the site. */
export interface Target {
  path: string;
  anchor?: string;
}

/** A page that lists all the others in groups. */
export interface Listing {
  title: string;
  path: string;
  entries: Entry[];
}

export interface Keyword {
  name: string;
  target: Target;
  pages: SitePage[];
}

/** What a site needs to know of the place where it is published. */
export interface Publishing {
  /** The image file to show beside the title, and as the icon. */
  logo?: string;
  /** The address of a page's source, with `{path}` for its path from the top of the manual. */
  editUrl?: string;
  /** The address of the site's top, with a slash at its end. */
  baseUrl?: string;
}

/** All that is decided before any HTML is written. */
export interface SitePlan extends Publishing {
  title: string;
  language: string;
  pages: SitePage[];
  /** The page whose text opens the home page. */
  home?: SitePage;
  /** The order of the side bar and the home page. */
  navigation: Entry[];
  /** The entries of the navigation that are pages, from first to last. */
  readingOrder: Entry[];
  /** The ways to group the pages that the navigation does not take. */
  listings: Listing[];
  categories: Entry[];
  keywords: Map<string, Keyword>;
  paths: { keywords: string; style: string; script: string; search: string; logo?: string };
}
