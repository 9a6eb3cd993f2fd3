// Where the addresses that authors write lead, in a site whose files have other names than their sources.
import { closestName } from "@tcllib-ts/tcl";
import type { Position } from "unist";
import { Diagnostics } from "../syntax/diagnostics.ts";
import { abridge } from "../syntax/messages.ts";
import { baseName, besideFile, extensionOf, normalizePath, withoutExtension } from "../syntax/paths.ts";
import { eachElement } from "./content/hast.ts";
import { allLandmarks } from "./landmarks.ts";
import type { SitePage, SitePlan } from "./model.ts";
import { addressOf } from "./names.ts";

const IS_ELSEWHERE = /^(?:[a-z][a-z\d+.-]*:|\/\/)/i;
const PAGE_ENDING = /^(?:\.(?:md|markdown|man|html?))?$/i;
/** A browser would run these, or the site has files of its own like them. */
const NEVER_COPIED = /\.(?:x?html?|[cm]?js|css)$/i;

export function decoded(address: string): string {
  try {
    return decodeURIComponent(address);
  } catch {
    return address;
  }
}

/** The pages of a site, by the names of their files. */
export class PageFiles {
  private readonly byPath = new Map<string, SitePage>();
  /** `undefined` for a name that several pages have. */
  private readonly byName = new Map<string, SitePage | undefined>();

  /** `places` has the paths of the pages with errors too. */
  constructor(
    readonly plan: SitePlan,
    readonly places: ReadonlyMap<string, string>,
  ) {
    for (const page of plan.pages) {
      const stem = withoutExtension(page.source);
      if (!this.byPath.has(stem) || !page.markdown) this.byPath.set(stem, page);
      this.byName.set(baseName(stem), this.byName.has(baseName(stem)) ? undefined : page);
    }
    for (const page of plan.pages) this.byPath.set(page.path, page).set(page.source, page);
  }

  /** A page by its source, its place in the site or its folder; or by its source with another page's ending. */
  at(path: string): SitePage | undefined {
    const stems = PAGE_ENDING.test(extensionOf(path)) ? [withoutExtension(path)] : [];
    const within = ["index", "README", "readme"].map((name) => (path ? `${path}/${name}` : name));
    return [path, ...stems, ...within].map((key) => this.byPath.get(key)).find(Boolean);
  }

  /** The one page with this file name, in whatever folder. */
  named(path: string): SitePage | undefined {
    return PAGE_ENDING.test(extensionOf(path)) ? this.byName.get(withoutExtension(baseName(path))) : undefined;
  }

  isOverview(path: string): boolean {
    return ["", "index.html", this.plan.paths.keywords, ...this.plan.listings.map((listing) => listing.path)].includes(
      path,
    );
  }
}

/** The files beside the pages. */
export interface Attachments {
  exists(file: string): boolean;
  /** Has the file copied into a folder of the site, and returns its path there. */
  place(file: string, folder: "images" | "files"): string;
}

/** Turns one page's addresses into the site's, and warns of those that lead nowhere. */
export class PageLinks {
  constructor(
    private readonly page: SitePage,
    private readonly pages: PageFiles,
    private readonly attachments: Attachments,
  ) {}

  /** `file` holds the link, if the page's own does not. */
  link(address: string, position?: Position, file?: string): string {
    if (IS_ELSEWHERE.test(address) || address === "" || address === "#") return address;
    const { page, pages, attachments } = this;
    const [, written, fragment] = /^([^?#]*)[^#]*(?:#(.*))?$/s.exec(address) ?? [];
    const name = decoded(written);
    const path = name.startsWith("/") ? normalizePath(name).slice(1) : normalizePath(besideFile(page.source, name));
    const onDisk = this.onDisk(name);
    const warn = (reason: string, hint?: string): void => this.warn(reason, hint, position, file);

    const target =
      name === "" ? page : (pages.at(path) ?? (attachments.exists(onDisk) ? undefined : pages.named(path)));
    if (target) {
      const anchor = fragment ? this.anchorIn(target, decoded(fragment), warn) : undefined;
      return addressOf({ path: target.path, anchor }, page.path);
    }
    const faulty = pages.places.get(path);
    if (faulty) return addressOf({ path: faulty }, page.path);
    // In doctools, a slash at the start means the top of the server, of which the site may be a part.
    if (pages.isOverview(path) || (name.startsWith("/") && !page.markdown)) return address;
    if (!attachments.exists(onDisk)) {
      const meant = closestName(path, [...pages.places].flat());
      const scheme = /^www\./.test(name) ? "https://" : /^[^/@]+@[^/@]+$/.test(name) && "mailto:";
      const hint = scheme ? `write ${scheme}${name}` : meant && `did you mean ${meant}?`;
      warn(`the link "${abridge(address)}" leads to no page and no file`, hint);
    } else if (page.markdown && (NEVER_COPIED.test(name) || path.startsWith("../") || /(?:^|\/)\./.test(path))) {
      warn(`"${abridge(name)}" is not copied into the site`, "link to it by its web address");
    } else if (page.markdown) {
      return addressOf({ path: attachments.place(onDisk, "files"), anchor: fragment }, page.path);
    }
    return address;
  }

  image(address: string, position?: Position): string {
    if (IS_ELSEWHERE.test(address)) return address;
    const name = decoded(address.replace(/[?#].*/s, ""));
    const onDisk = this.onDisk(name);
    if (/\.(?:a?png|avif|bmp|gif|ico|jpe?g|svg|webp)$/i.test(name) && this.attachments.exists(onDisk)) {
      return addressOf({ path: this.attachments.place(onDisk, "images") }, this.page.path);
    }
    this.warn(`there is no image "${abridge(name)}"`, "give its path from the page's folder", position);
    return address;
  }

  /** A name that starts with a slash counts from the top of the manual. */
  private onDisk(name: string): string {
    const { file, source } = this.page;
    const top = "../".repeat(source.split("/").length - 1);
    return besideFile(file.path, name.startsWith("/") ? top + name.slice(1) : name);
  }

  private anchorIn(page: SitePage, fragment: string, warn: (reason: string, hint?: string) => void): string {
    const anchors = anchorsOf(page);
    // The sanitizer puts this before the ids of raw HTML and footnotes.
    const spellings = [fragment, `user-content-${fragment}`, fragment.toLowerCase()];
    const anchor = spellings.find((spelling) => anchors.has(spelling));
    if (anchor === undefined) {
      const meant = closestName(fragment, anchors);
      warn(`${page.source} has no anchor "#${abridge(fragment)}"`, meant && `did you mean #${meant}?`);
    }
    return anchor ?? fragment;
  }

  private warn(reason: string, hint: string | undefined, position?: Position, file = this.page.file.path): void {
    Diagnostics.of(this.page.file).warnAtNode({ file, position }, "dead-link", reason, hint);
  }
}

const knownAnchors = new WeakMap<SitePage, Set<string>>();

function anchorsOf(page: SitePage): Set<string> {
  let anchors = knownAnchors.get(page);
  if (!anchors) {
    const found = ["top", ...allLandmarks(page.landmarks).flatMap(({ id, slug }) => [id, slug])];
    if (!page.markdown) found.push("synopsis", "see-also", "keywords", "category", "copyright");
    eachElement(page.markdown?.body ?? [], ({ properties }) =>
      found.push(String(properties.id ?? properties.name ?? "")),
    );
    anchors = new Set(found);
    knownAnchors.set(page, anchors);
  }
  return anchors;
}
