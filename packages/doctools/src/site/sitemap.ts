import { escapeHtml } from "../formats/html/escape.ts";
import { HOME_PATH } from "./model.ts";
import { addressOf } from "./names.ts";

/** The address that a page is known by on the web. `baseUrl` ends with a slash. */
export function canonicalUrl(baseUrl: string, path: string): string {
  return baseUrl + (path === HOME_PATH ? "" : addressOf({ path }, HOME_PATH));
}

export function sitemapOf(baseUrl: string, paths: readonly string[]): string {
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">',
    ...paths.map((path) => `<url><loc>${escapeHtml(canonicalUrl(baseUrl, path))}</loc></url>`),
    "</urlset>\n",
  ].join("\n");
}
