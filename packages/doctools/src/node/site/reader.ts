import { join, resolve } from "node:path";
import { FileError, RunFiles } from "@tcllib-ts/tcl/node";
import type { VFile } from "vfile";
import { READERS, type TreeOf, toFile } from "../../convert/parse.ts";
import type { DocumentKind } from "../../formats/format.ts";
import type { Page } from "../../languages/page/tree.ts";
import { readMarkdown } from "../../site/markdown/read.ts";
import type { SourcePage } from "../../site/model.ts";
import { Batch } from "../../syntax/batch.ts";
import type { Files } from "../../syntax/files.ts";
import { hasErrors } from "../../syntax/messages.ts";
import type { ParseOptions } from "../../syntax/read.ts";
import { type DiskOptions, diskFiles } from "../disk-files.ts";
import { isMarkdownName } from "./sources.ts";

export interface Reading<Tree> {
  /** Missing if the file has errors. */
  tree?: Tree;
  /** What could be made of it, errors or not. */
  draft?: Tree;
  file: VFile;
  /** Why the file could not be read. */
  failure?: FileError;
}

export type PageReading = Reading<Page> & Pick<SourcePage, "source" | "markdown">;

/** Parses the documents of one build, and notes which files they need. */
export class Reader {
  /** Absolute paths, also of files that were looked for in vain. */
  readonly dependencies = new Set<string>();
  readonly files: Files;
  /** For each included file, the documents that reach it. */
  private readonly includers = new Map<string, string[]>();
  private readonly batch = new Batch();
  private current = "";

  constructor(
    private readonly options: DiskOptions,
    private readonly parseOptions: ParseOptions = {},
  ) {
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

  /** `kindOf` gives the language, or tells it from the text. */
  parse<Kind extends DocumentKind>(kindOf: Kind | ((text: string) => Kind), path: string): Reading<TreeOf<Kind>> {
    return this.read(path, (value) => this.parseText(typeof kindOf === "string" ? kindOf : kindOf(value), path, value));
  }

  parseText<Kind extends DocumentKind>(kind: Kind, path: string, value: string): Reading<TreeOf<Kind>> {
    const file = toFile({ path, value });
    const options = { ...this.parseOptions, files: this.files, batch: this.batch };
    const draft = READERS[kind](file, options) as TreeOf<Kind> | undefined;
    return { tree: hasErrors(file) ? undefined : draft, draft, file };
  }

  /** Pages in doctools or in Markdown, by their paths within a folder. */
  parsePages(
    folder: string,
    sources: readonly string[],
    progress?: (done: number, total: number, name: string) => void,
  ): PageReading[] {
    const readings = sources.map((source, done) => {
      progress?.(done, sources.length, source);
      return { source, ...this.parsePage(join(folder, source)) };
    });
    progress?.(sources.length, sources.length, "");
    // A part that other pages include is no page, though it may look like one.
    return readings.filter(({ source, tree }) => tree || !this.isIncluded(join(folder, source)));
  }

  parsePage(path: string): Omit<PageReading, "source"> {
    return isMarkdownName(path) ? this.read(path, (value) => readMarkdown(path, value)) : this.parse("page", path);
  }

  /** A file, or standard input for `-`. Throws a `FileError`. */
  readText(path: string): string {
    const { runFiles = new RunFiles(), encoding, report } = this.options;
    return runFiles.readText(path, encoding, report);
  }

  private read<Tree>(path: string, parse: (text: string) => Reading<Tree>): Reading<Tree> {
    this.current = resolve(path);
    this.dependencies.add(this.current);
    try {
      return parse(this.readText(path === "-" ? "./-" : path));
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
