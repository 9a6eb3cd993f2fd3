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
  };
}

export const site: CommandSpec = {
  name: "site",
  summary: "Make a web site of a folder of pages.",
  description:
    "The site has navigation, a keyword index and search, and works from file: addresses. " +
    "A page called index.man is the text of the home page.",
  operands: SITE_OPERANDS,
  options: [{ usage: "-out DIR", help: "where to write the site (default: site)", aliases: ["o"] }, ...SITE_OPTIONS],
  examples: ["dtp site -o site doc", "dtp site -o public -title Pottery -exclude 'drafts/*' doc"],

  async run([input], options) {
    prepareForBatch();
    const { buildSite, writeSite } = await import("@tcllib-ts/doctools/site");
    const output = options.get("out") ?? "site";
    if (output === "" || output === "-") throw new UsageError("a site is many files: -out needs a directory");
    const { site, faults, dependencies } = buildSite(input, siteOptions(options));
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
