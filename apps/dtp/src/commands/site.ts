import { join } from "node:path";
import type { SiteOptions } from "@tcllib-ts/doctools/site";
import { prepareForBatch } from "../cli/batch.ts";
import { ENCODING, ROOT, runOptions } from "../cli/shared.ts";
import { type CommandSpec, type GivenOptions, type OptionSpec, UsageError } from "../cli/specification.ts";
import { print, report } from "../cli/terminal.ts";

export const SITE_OPERANDS = { "<dir>": "a folder of pages, searched to any depth; or one page" };

export const SITE_OPTIONS: readonly OptionSpec[] = [
  { usage: "-title TEXT", help: "the site's title (default: the pages' [moddesc], or the folder's name)" },
  { usage: "-toc FILE", help: "a doctoc file that orders the navigation (default: contents.toc in the folder)" },
  { usage: "-lang TAG", help: "the pages' language, for browsers and screen readers (default: en)" },
  { usage: "-exclude PATTERN", help: "leave out the files that match; may be repeated" },
  { usage: "-logo FILE", help: "an image to show beside the title, and as the icon" },
  { usage: "-edit-url PATTERN", help: "link each page to its source; {path} stands for its file within the folder" },
  ROOT,
  ENCODING,
];

export function siteOptions(options: GivenOptions): SiteOptions {
  const exclude = options.all("exclude").flat();
  return {
    ...runOptions(options),
    title: options.get("title"),
    toc: options.get("toc"),
    language: options.get("lang"),
    exclude,
    logo: checkedLogo(options.get("logo")),
    editUrl: checkedEditUrl(options.get("edit-url")),
  };
}

function checkedLogo(file?: string): string | undefined {
  if (file === undefined || /\.(?:gif|ico|jpe?g|png|svg|webp)$/i.test(file)) return file;
  throw new UsageError(`-logo takes an SVG, PNG, JPEG, GIF, WebP or ICO file, not "${file}"`);
}

function checkedEditUrl(pattern?: string): string | undefined {
  if (pattern === undefined || /^(?:https?:\/)?\/.*\{path\}/.test(pattern)) return pattern;
  throw new UsageError(
    `-edit-url takes a web address with {path} in it, as in https://example.org/edit/doc/{path}, not "${pattern}"`,
  );
}

function checkedBaseUrl(address?: string): string | undefined {
  if (address === undefined) return undefined;
  if (/^https?:\/\/[^?#]+$/i.test(address) && URL.canParse(address)) return new URL(address).href.replace(/\/*$/, "/");
  throw new UsageError(`-base-url takes the site's web address, as in https://example.org/manual/, not "${address}"`);
}

export const site: CommandSpec = {
  name: "site",
  summary: "Make a web site of a folder of pages.",
  description:
    "The site has navigation, a keyword index and search, and works from file: addresses. " +
    "Pages are in doctools or Markdown. The one called index, or else README.md, is the text of the home page.",
  operands: SITE_OPERANDS,
  options: [
    { usage: "-out DIR", help: "where to write the site (default: site)", aliases: ["o"] },
    ...SITE_OPTIONS,
    { usage: "-base-url URL", help: "where the site is published; adds a sitemap, canonical links and a 404 page" },
  ],
  examples: ["dtp site -o site doc", "dtp site -o public -title Pottery -exclude 'drafts/*' doc"],

  async run([input], options) {
    prepareForBatch();
    const { buildSite, writeSite } = await import("@tcllib-ts/doctools/site");
    const output = options.get("out") ?? "site";
    if (output === "" || output === "-") throw new UsageError("a site is many files: -out needs a directory");
    const { site, faults, dependencies } = buildSite(input, {
      ...siteOptions(options),
      baseUrl: checkedBaseUrl(options.get("base-url")),
    });
    for (const { text } of faults) report(text);
    if (faults.some(({ isError }) => isError)) process.exitCode = 1;
    const count = site.plan.pages.length;
    if (count === 0) return;
    writeSite(site, output, dependencies);
    const faulty = site.places.size - count;
    const leftOut = faulty > 0 ? `, and left out ${faulty} with errors` : "";
    print(`Wrote ${count} ${count === 1 ? "page" : "pages"}${leftOut}. Open ${join(output, "index.html")}\n`);
  },
};
