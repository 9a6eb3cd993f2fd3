import { resolve } from "node:path";
import { FileError, readTextFile } from "@tcllib-ts/tcl/node";
import type { VFile } from "vfile";
import { type TreeOf, toFile, tryParse } from "../../convert/parse.ts";
import { Batch } from "../../syntax/batch.ts";
import type { Files } from "../../syntax/files.ts";
import { type DiskOptions, diskFiles } from "../disk-files.ts";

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
  private readonly included = new Set<string>();
  private readonly batch = new Batch();
  private current = "";

  constructor(private readonly options: DiskOptions) {
    const disk = diskFiles(options);
    this.files = {
      exists: disk.exists,
      read: (path) => {
        this.dependencies.add(resolve(path));
        if (resolve(path) !== this.current) this.included.add(resolve(path));
        return disk.read(path);
      },
    };
  }

  parse<Kind extends "page" | "toc">(kind: Kind, path: string): Reading<TreeOf<Kind>> {
    this.current = resolve(path);
    this.dependencies.add(this.current);
    try {
      const value = readTextFile(path === "-" ? "./-" : path, this.options.encoding);
      return tryParse(kind, { path, value }, { files: this.files, batch: this.batch });
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
      return { file: toFile({ path, value: "" }), failure: error };
    }
  }

  /** Whether another document has included this file. */
  isIncluded(path: string): boolean {
    return this.included.has(resolve(path));
  }
}
