// Names for files and anchors, and the addresses that lead to them.
import { extensionOf, withoutExtension } from "../syntax/paths.ts";
import type { Target } from "./model.ts";

/** What some file system refuses, or takes for a separator. */
const UNPORTABLE = /[\\:*?"<>|\p{Cc}]|(?<=^|\/)\./gu;

/** Gives out the paths of a site, each once, also where the file system ignores case or accents' encoding. */
export class SitePaths {
  private readonly files = new Set<string>();
  private readonly folders = new Set<string>();

  /** `wanted` itself if it is free, or else with a number: `kiln-2.html`. */
  claim(wanted: string): string {
    const segments = wanted.replace(UNPORTABLE, "_").split("/");
    let path = "";
    for (const [depth, segment] of segments.entries()) {
      const isFile = depth === segments.length - 1;
      const isTaken = (key: string): boolean => this.files.has(key) || (isFile && this.folders.has(key));
      let name = segment;
      for (let number = 2; isTaken(keyOf(path + name)); number++) {
        name = `${withoutExtension(segment)}-${number}${extensionOf(segment)}`;
      }
      (isFile ? this.files : this.folders).add(keyOf(path + name));
      path += isFile ? name : `${name}/`;
    }
    return path;
  }
}

const keyOf = (path: string): string => path.normalize().toLowerCase();

const MAX_SLUG_LENGTH = 80;
/** The anchors that the html format and the layout use. */
const RESERVED = /^(?:(?:(?:sub)?section)?\d+|synopsis|see-also|keywords|category|copyright|site-\w+)$/;

/** Gives out the anchors of one page, each once. */
export class Slugs {
  private readonly taken = new Set<string>();
  private readonly lastNumbers = new Map<string, number>();

  claim(title: string): string {
    const words = title.toLowerCase().match(/[\p{L}\p{M}\p{N}_]+/gu) ?? ["part"];
    const stem = [...words.join("-")].slice(0, MAX_SLUG_LENGTH).join("");
    let slug = stem;
    let number = this.lastNumbers.get(stem) ?? 1;
    while (this.taken.has(slug) || RESERVED.test(slug)) slug = `${stem}-${++number}`;
    this.lastNumbers.set(stem, number);
    this.taken.add(slug);
    return slug;
  }
}

const PLAIN_PATH = /^[\w./-]*$/;

/** The address of `target` as seen from the file `from`. */
export function addressOf({ path, anchor }: Target, from: string): string {
  const fragment = anchor === undefined ? "" : `#${anchor}`;
  if (path === from && fragment) return fragment;
  let shared = folderOf(from);
  let upwards = "";
  for (; shared && !path.startsWith(`${shared}/`); upwards += "../") shared = folderOf(shared);
  const rest = shared ? path.slice(shared.length + 1) : path;
  return upwards + (PLAIN_PATH.test(rest) ? rest : rest.split("/").map(encodeURIComponent).join("/")) + fragment;
}

export function folderOf(source: string): string {
  return source.slice(0, Math.max(0, source.lastIndexOf("/")));
}
