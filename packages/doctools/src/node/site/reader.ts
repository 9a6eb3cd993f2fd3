import { resolve } from "node:path";
import { FileError, readTextFile } from "@tcllib-ts/tcl/node";
import type { VFile } from "vfile";
import { type TreeOf, toFile, tryParse } from "../../convert/parse.ts";
import type { Page } from "../../languages/page/tree.ts";
import { readMarkdown } from "../../site/markdown/read.ts";
import type { SourcePage } from "../../site/model.ts";
import { Batch } from "../../syntax/batch.ts";
import type { Files } from "../../syntax/files.ts";
import { type DiskOptions, diskFiles } from "../disk-files.ts";
import { isMarkdownName } from "./sources.ts";

export interface Reading<Tree> {
  /** Missing if the file has errors. */
  tree?: Tree;
  file: VFile;
  /** Why the file could not be read. */
  failure?: FileError;
}

/** Parses the documents of one build, and notes which files they need. */
export class Reader {
  /** Absolute paths, also of files that were looked for in vain. */
  readonly dependencies = new Set<string>();
  readonly files: Files;
  /** For each included file, the documents that reach it. */
  private readonly includers = new Map<string, string[]>();
  private readonly batch = new Batch();
  private current = "";

  constructor(private readonly options: DiskOptions) {
    const disk = diskFiles(options);
    this.files = {
      exists: disk.exists,
      read: (path) => {
        const part = resolve(path);
        this.dependencies.add(part);
        if (part !== this.current && !this.includers.get(part)?.push(this.current))
          this.includers.set(part, [this.current]);
        return disk.read(path);
      },
    };
  }

  parse<Kind extends "page" | "toc">(kind: Kind, path: string): Reading<TreeOf<Kind>> {
    return this.read(path, (value) => tryParse(kind, { path, value }, { files: this.files, batch: this.batch }));
  }

  /** A page in doctools or in Markdown. */
  parsePage(path: string): Reading<Page> & Pick<SourcePage, "markdown"> {
    return isMarkdownName(path) ? this.read(path, (value) => readMarkdown(path, value)) : this.parse("page", path);
  }

  private read<Tree>(path: string, parse: (text: string) => Reading<Tree>): Reading<Tree> {
    this.current = resolve(path);
    this.dependencies.add(this.current);
    try {
      return parse(readTextFile(path === "-" ? "./-" : path, this.options.encoding));
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
      return { file: toFile({ path, value: "" }), failure: error };
    }
  }

  /** Whether this file is a part of a document that is itself no part. Pages that include each other are not. */
  isIncluded(path: string): boolean {
    return this.includers.get(resolve(path))?.some((includer) => !this.includers.has(includer)) ?? false;
  }
}
