import { basename, dirname, join, resolve } from "node:path";
import { FileError, isDirectory, isFile } from "@tcllib-ts/tcl/node";
import { ImageMap } from "../../convert/images.ts";
import type { Page } from "../../languages/page/tree.ts";
import { assembleSite, type Site } from "../../site/assemble.ts";
import type { Publishing, SourcePage } from "../../site/model.ts";
import type { Fault } from "../../site/views/preview.ts";
import { formatMessage } from "../../syntax/messages.ts";
import type { DiskOptions } from "../disk-files.ts";
import { isImageName } from "../find-files.ts";
import { Reader, type Reading } from "./reader.ts";
import { CONTENTS, pagesAmong, sourceFiles } from "./sources.ts";

export interface SiteOptions extends DiskOptions, Publishing {
  title?: string;
  /** The tag of the language that the pages are written in. */
  language?: string;
  /** The doctoc file that orders the navigation, if it is not the folder's `contents.toc`. */
  toc?: string;
  /** Glob patterns of files to leave out. */
  exclude?: readonly string[];
  progress?: (done: number, total: number, name: string) => void;
}

export interface Build {
  site: Site;
  faults: Fault[];
  /** Every file that was read or looked for. */
  dependencies: Set<string>;
}

/**
 * Makes the site of a folder, or of one page, in memory. A page with errors is left out, unless `standIn` gives
 * something to show in its place in a preview. Throws a `FileError` if the input cannot be read at all.
 */
export function buildSite(input: string, options: SiteOptions, standIn?: (source: string) => Page | undefined): Build {
  const isFolder = isDirectory(input);
  if (!isFolder && !isFile(input)) throw new FileError(input, "there is no such directory or page");
  if (options.logo !== undefined && !isFile(options.logo)) throw new FileError(options.logo, "there is no such logo");
  const folder = isFolder ? input : dirname(input);
  const listed = isFolder ? sourceFiles(folder, options.exclude ?? []) : [basename(input)];
  const reader = new Reader(options);

  const readings = reader.parsePages(folder, isFolder ? pagesAmong(folder, listed) : listed, options.progress);

  const tocPath = options.toc ?? (listed.includes(CONTENTS) ? join(folder, CONTENTS) : undefined);
  const toc = tocPath === undefined ? undefined : reader.parse("toc", tocPath);
  const pages: SourcePage[] = [];
  const faulty: string[] = [];
  for (const { source, tree = standIn?.(source), file, markdown } of readings) {
    if (tree) pages.push({ source, tree, file, markdown });
    else faulty.push(source);
  }
  const contents = toc?.tree && { tree: toc.tree, file: toc.file };
  const images = listed.filter(isImageName).map((file) => join(folder, file));
  const site = assembleSite(
    { ...options, name: basename(resolve(folder)), pages, faulty, contents },
    {
      files: reader.files,
      images: new ImageMap(images.filter(reader.files.exists).map((source) => ({ source, destination: source }))),
    },
    standIn === undefined,
  );

  for (const file of site.files.values()) if ("copyOf" in file) reader.dependencies.add(resolve(file.copyOf));

  const faults = faultsOf(toc ? [...readings, toc] : readings);
  if (readings.length === 0) {
    const { message } = new FileError(
      input,
      "there is no doctools or Markdown page here; `dtp new NAME` prints one to start from",
    );
    faults.push({ text: message, isError: true, sources: [] });
  }
  return { site, faults, dependencies: reader.dependencies };
}

/** A fault in an include is given once, however many pages share it. */
function faultsOf(readings: readonly (Reading<unknown> & { source?: string })[]): Fault[] {
  const faults = new Map<string, Fault>();
  for (const { source, file, failure } of readings) {
    const add = (key: string, text: string, isError: boolean): void => {
      const fault = faults.get(key) ?? { text, isError, sources: [] };
      if (source !== undefined) fault.sources.push(source);
      faults.set(key, fault);
    };
    if (failure) add(failure.message, failure.message, true);
    for (const message of file.messages) {
      add(
        `${message.file}:${message.line}:${message.column}:${message.reason}`,
        formatMessage(message),
        message.fatal === true,
      );
    }
  }
  return [...faults.values()];
}
