import { resolve } from "node:path";
import { FileError, RunFiles } from "@tcllib-ts/tcl/node";
import type { VFile } from "vfile";
import type { WriteOptions } from "../convert/context.ts";
import type { ImageFile } from "../convert/images.ts";
import { documentKind, type TreeOf, tryParse } from "../convert/parse.ts";
import { runFormat } from "../convert/write.ts";
import type { Document, DocumentKind, Format } from "../formats/format.ts";
import { Batch } from "../syntax/batch.ts";
import type { Files } from "../syntax/files.ts";
import { formatMessage } from "../syntax/messages.ts";
import { isUrl } from "../syntax/paths.ts";
import { type DiskOptions, diskFiles } from "./disk-files.ts";

export interface RunOptions extends DiskOptions {
  /** Whether deprecated commands get a warning. */
  deprecated?: boolean;
  /** @internal The one format that the pages are read for, if that is known. */
  format?: Format;
  /** @internal What the pages share with those of earlier runs. */
  batch?: Batch;
  /** Called before each file of a batch. */
  progress?: (done: number, total: number, name: string) => void;
}

export interface Parsed<Tree extends Document = Document> {
  tree: Tree;
  file: VFile;
}

/** A page with such a character keeps all its positions, so that a warning can point at it. */
const CONTROL = /[^\t\n -~\xa0-\u2027\u202a-\ufffd]/;

/**
 * Reads, converts and writes files, going on past those that fail. Outputs wait for {@link Run.finish}, since only
 * then are all the inputs known that they must not replace.
 */
export class Run {
  /** How many files have failed so far. */
  failures = 0;
  private readonly isSparse: boolean;
  private readonly batch: Batch;
  private readonly reported = new Set<string>();
  private readonly copiedImages = new Set<string>();

  private readonly outputs: { path: string; bytes: Uint8Array }[] = [];
  private readonly disk: RunFiles;
  readonly files: Files;

  constructor(
    private readonly options: RunOptions,
    files?: Files,
  ) {
    this.batch = options.batch ?? new Batch();
    this.disk = options.runFiles ?? new RunFiles();
    this.files = files ?? diskFiles({ ...options, runFiles: this.disk });
    const { page, toc, index } = options.format ?? {};
    this.isSparse = [page, toc, index].every((plugin) => !plugin || plugin.positions === "few") && !!options.format;
  }

  /** Throws a `FileError`. */
  readText(path: string): string {
    return this.disk.readText(path, this.options.encoding, this.options.report);
  }

  /** Parses a file, or standard input for `-`. Without `kind`, the text tells. A faulty file is reported. */
  parseFile<Kind extends DocumentKind = DocumentKind>(path: string, kind?: Kind): Parsed<TreeOf<Kind>> | undefined {
    const text = this.attempt(() => this.readText(path));
    return text === undefined ? undefined : this.parseText(text, path === "-" ? "<stdin>" : path, kind);
  }

  parseText<Kind extends DocumentKind>(value: string, path: string, kind?: Kind): Parsed<TreeOf<Kind>> | undefined {
    const options = {
      files: this.files,
      batch: this.batch,
      deprecated: this.options.deprecated,
      sparse: this.isSparse && !CONTROL.test(value),
    };
    const { tree, file } = tryParse(kind ?? ((documentKind(value) ?? "page") as Kind), { path, value }, options);
    this.reportMessages(file);
    if (!tree) this.failures++;
    return tree && { tree, file };
  }

  /** The text of a document in a format. Mapped images are copied to their destinations. */
  render({ tree, file }: Parsed, format: Format, options: WriteOptions): string | undefined {
    // Bound, since a closure made here would keep each tree alive until the next full garbage collection.
    const onImage = this.copyImage.bind(this);
    const text = this.attempt(() => {
      try {
        return runFormat(tree, format, { files: this.files, onImage, ...options }, file);
      } catch (error) {
        if (!(error instanceof Error) || error instanceof FileError || error.name === "FormatError") throw error;
        throw new FileError(file.path ?? tree.type, `the ${format.name} format failed: ${error.message}`);
      }
    });
    this.reportMessages(file);
    return text;
  }

  renderTo(output: string, parsed: Parsed, format: Format, options: WriteOptions): void {
    const text = this.render(parsed, format, { output: resolve(output), ...options });
    if (text !== undefined) this.write(output, text);
  }

  write(path: string, content: string | Uint8Array): void {
    this.outputs.push({ path, bytes: typeof content === "string" ? Buffer.from(content) : content });
  }

  /** Writes the outputs. */
  finish(): void {
    for (const { path, bytes } of this.outputs.splice(0)) this.attempt(() => this.disk.write(path, bytes));
  }

  /** Calls `action` for each item, and shows how far it has come. */
  each<Item>(items: readonly Item[], nameOf: (item: Item) => string, action: (item: Item) => void): void {
    for (const [done, item] of items.entries()) {
      this.options.progress?.(done, items.length, nameOf(item));
      action(item);
    }
    this.options.progress?.(items.length, items.length, "");
  }

  copyFile(source: string, destination: string): void {
    this.write(destination, this.disk.read(source));
  }

  warn(path: string, reason: string): void {
    this.options.report?.(`${path}: warning: ${reason}`);
  }

  fail(error: FileError): void {
    this.failures++;
    this.options.report?.(error.message);
  }

  private attempt<Result>(action: () => Result): Result | undefined {
    try {
      return action();
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
      this.fail(error);
      return undefined;
    }
  }

  private copyImage({ source, destination }: ImageFile): void {
    if (this.copiedImages.has(destination) || isUrl(destination)) return;
    this.copiedImages.add(destination);
    if (this.files.exists(source)) this.copyFile(source, destination);
    else
      this.warn(
        source,
        `the image is not copied: it is missing${this.options.root ? ", or outside the root folder" : ""}`,
      );
  }

  /** A warning in an include is given once, however many pages share it; an error, for each page that it fails. */
  private reportMessages(file: VFile): void {
    for (const message of file.messages.splice(0)) {
      const key = `${message.file}:${message.line}:${message.column}:${message.reason}`;
      if (message.fatal || !this.reported.has(key)) this.options.report?.(formatMessage(message));
      this.reported.add(key);
    }
  }
}
