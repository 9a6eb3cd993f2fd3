import { resolve } from "node:path";
import { FileError, RunFiles } from "@tcllib-ts/tcl/node";
import type { VFile } from "vfile";
import type { WriteOptions } from "../convert/context.ts";
import type { ImageFile } from "../convert/images.ts";
import { documentKind, type TreeOf, tryParse } from "../convert/parse.ts";
import { runFormat, startFormat } from "../convert/write.ts";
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
  /** @internal Lets formats be asynchronous. The caller then awaits {@link Run.finishAsync}. */
  canWait?: boolean;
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
  /** Settles when the asynchronous conversions so far are over. They take turns, since a plugin may keep state. */
  private conversions?: Promise<void>;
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

  /** Hands `deliver` the text of a document in a format, unless that fails. Mapped images are copied. */
  render(parsed: Parsed, format: Format, options: WriteOptions, deliver: (text: string) => void): void {
    const convert = (): Promise<void> | undefined => this.convert(parsed, format, options, deliver);
    this.conversions = this.conversions ? this.conversions.then(convert) : convert();
  }

  renderTo(output: string, parsed: Parsed, format: Format, options: WriteOptions): void {
    this.render(parsed, format, { output: resolve(output), ...options }, this.write.bind(this, output));
  }

  /** Adds an output. */
  write(path: string, content: string | Uint8Array): void {
    this.outputs.push({ path, bytes: typeof content === "string" ? Buffer.from(content) : content });
  }

  /** Writes the outputs. */
  finish(): void {
    for (const { path, bytes } of this.outputs.splice(0)) this.attempt(() => this.disk.write(path, bytes));
  }

  /** Waits for the formats, and writes the outputs. */
  async finishAsync(): Promise<void> {
    await this.conversions;
    this.finish();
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

  private convert(
    { tree, file }: Parsed,
    format: Format,
    options: WriteOptions,
    deliver: (text: string) => void,
  ): Promise<void> | undefined {
    // Bound, since a closure made here would keep each tree alive until the next full garbage collection.
    const settings = { files: this.files, onImage: this.copyImage.bind(this), ...options };
    const succeed = (text: string): undefined => {
      this.reportMessages(file);
      deliver(text);
    };
    const fail = (error: unknown): undefined => {
      const { name, message } = error instanceof Error ? error : new Error(String(error));
      if (name === "FormatError") throw error;
      const reason = `the ${format.name} format failed: ${message}`;
      this.fail(error instanceof FileError ? error : new FileError(file.path ?? "<input>", reason));
      this.reportMessages(file);
    };
    let text: string | Promise<string>;
    try {
      text = (this.options.canWait ? startFormat : runFormat)(tree, format, settings, file);
    } catch (error) {
      return fail(error);
    }
    return typeof text === "string" ? succeed(text) : text.then(succeed, fail);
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
