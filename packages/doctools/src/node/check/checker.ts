import { basename, dirname, join, resolve } from "node:path";
import { FileError, isDirectory } from "@tcllib-ts/tcl/node";
import type { VFile } from "vfile";
import { warnOfGarbling } from "../../checks/garbling.ts";
import { warnOfDeadLinks } from "../../checks/links.ts";
import { warnOfRepeatedLabels } from "../../checks/repeats.ts";
import { createContext } from "../../convert/context.ts";
import { IMAGE_EXTENSIONS, type ImageFile, ImageMap } from "../../convert/images.ts";
import { documentKind, toFile } from "../../convert/parse.ts";
import type { Document, DocumentKind } from "../../formats/format.ts";
import { nodesOf } from "../../languages/page/nodes.ts";
import type { Contents } from "../../site/contents.ts";
import type { SourcePage } from "../../site/model.ts";
import { Diagnostics } from "../../syntax/diagnostics.ts";
import type { Files } from "../../syntax/files.ts";
import { abridge, type DocumentMessage, sortMessages } from "../../syntax/messages.ts";
import type { DiskOptions } from "../disk-files.ts";
import { findFiles, isImageName, isTocOrIndex } from "../find-files.ts";
import { Reader, type Reading } from "../site/reader.ts";
import { CONTENTS, isMarkdownName, pagesAmong, sourceFiles } from "../site/sources.ts";

/** The options of `checkDocuments`. */
export interface CheckOptions extends DiskOptions {
  /** Glob patterns of the files to leave out of a directory. */
  exclude?: readonly string[];
}

/** What `checkDocuments` has found. */
export interface CheckResult {
  /** The documents that were read. */
  files: string[];
  /** Every error and warning, each once. */
  messages: DocumentMessage[];
}

/** Does what `dtp check` does: finds the faults of pages, tocs and indexes, given as files or directories. */
export function checkDocuments(paths: readonly string[], options: CheckOptions = {}): CheckResult {
  return new Checker(paths, options).result();
}

const PARSE_OPTIONS = { deprecated: true, tclInExamples: true };

export class Checker {
  /** Even the tree of a faulty page is here, so that one run finds everything. */
  readonly pages: SourcePage[] = [];
  private readonly documents = new Map<string, VFile>();
  private readonly failures: VFile[] = [];
  private readonly pageNames = new Map<string, string>();

  constructor(
    paths: readonly string[],
    private readonly options: CheckOptions,
  ) {
    const reader = new Reader(options, PARSE_OPTIONS);
    for (const path of paths) {
      try {
        if (isDirectory(path)) this.checkFolder(path);
        else if (!this.documents.has(resolve(path))) this.checkFile(path, reader);
      } catch (error) {
        if (!(error instanceof FileError)) throw error;
        this.fail(error);
      }
    }
  }

  /** `others` are further files with messages. */
  result(others: readonly VFile[] = []): CheckResult {
    const documents = [...this.documents.values()];
    const messages = new Map<string, DocumentMessage>();
    for (const file of [...this.failures, ...documents, ...others]) {
      sortMessages(file);
      for (const message of file.messages) {
        const key = `${message.file}:${message.line}:${message.column}:${message.reason}`;
        if (!messages.has(key)) messages.set(key, message);
      }
    }
    return { files: documents.map(({ path }) => path), messages: [...messages.values()] };
  }

  /** Finds and reads the pages as `buildSite` does. */
  private checkFolder(folder: string): void {
    const reader = new Reader(this.options, PARSE_OPTIONS);
    const listed = sourceFiles(folder, this.options.exclude ?? []);
    const sources = new Set(pagesAmong(folder, listed));
    const pages = reader.parsePages(folder, [...sources]);
    const others = listed
      .filter((source) => !sources.has(source) && (source === CONTENTS || isTocOrIndex(join(folder, source))))
      .map((source) => ({
        source,
        ...reader.parse(source === CONTENTS ? "toc" : kindFor(source), join(folder, source)),
      }))
      .filter(({ source, tree }) => tree || !reader.isIncluded(join(folder, source)));
    const readings = [...pages, ...others].sort((a, b) => (a.source < b.source ? -1 : 1));
    if (readings.length === 0) throw new FileError(folder, "there is no page, toc or index in this directory");

    const images = imagesAmong(folder, () => listed);
    const found = readings.flatMap((reading) => this.checkDocument(reading, reader.files, images));
    const toc = others.find(({ source }) => source === CONTENTS);
    const contents: Contents | undefined = toc?.tree?.type === "toc" ? { tree: toc.tree, file: toc.file } : undefined;
    const faulty = pages.filter(({ tree, draft }) => !tree && !draft).map(({ source }) => source);
    warnOfDeadLinks({ name: folder, pages: found, faulty, contents }, reader.files, true);
  }

  private checkFile(path: string, reader: Reader): void {
    const folder = dirname(path);
    const images = imagesAmong(folder, () => findFiles(folder, { onUnreadable: () => {} }));
    const pages = this.checkDocument({ source: basename(path), ...this.readFile(path, reader) }, reader.files, images);
    warnOfDeadLinks({ name: folder, pages, faulty: [] }, reader.files, false);
  }

  private readFile(path: string, reader: Reader): Reading<Document> {
    if (path !== "-") return isMarkdownName(path) ? reader.parsePage(path) : reader.parse(kindFor(path), path);
    const text = reader.readText(path);
    return reader.parseText(kindFor(path)(text), "<stdin>", text);
  }

  /** Gives the page, if the document is one. */
  private checkDocument(
    reading: Reading<Document> & Pick<SourcePage, "source" | "markdown">,
    files: Files,
    images: ImageMap,
  ): SourcePage[] {
    const { source, file, failure, markdown, tree = reading.draft } = reading;
    const isNew = !this.documents.has(resolve(file.path));
    if (isNew) this.documents.set(resolve(file.path), file);
    if (failure) recordFailure(failure, file);
    if (!tree) return [];
    if (tree.type !== "page") {
      warnOfRepeatedLabels(tree, Diagnostics.of(file));
      return [];
    }
    const page = { source, tree, file, markdown };
    if (isNew) this.pages.push(page);
    if (isNew && !markdown) {
      const context = createContext(file, { files, images });
      for (const image of nodesOf(tree, "image")) context.image(image, IMAGE_EXTENSIONS);
      this.warnOfTwin(page);
      warnOfGarbling(tree, Diagnostics.of(file));
    }
    return [page];
  }

  private warnOfTwin({ tree, file }: SourcePage): void {
    const name = `${tree.name}(${tree.section})`;
    const twin = this.pageNames.get(name);
    if (twin === undefined) this.pageNames.set(name, file.path);
    else if (tree.name) {
      const reason = `${twin} is also called ${abridge(name)}`;
      Diagnostics.of(file).warnAtNode(tree, "duplicate-title", reason, "rename one; links can reach only one of them");
    }
  }

  private fail(error: FileError): void {
    const file = toFile({ path: error.path, value: "" });
    recordFailure(error, file);
    this.failures.push(file);
  }
}

function recordFailure({ reason, line = 1 }: FileError, file: VFile): void {
  file.message(reason, { place: { line, column: 1 }, ruleId: "file", source: "doctools" }).fatal = true;
}

/** The text tells a document's language, or else its name does. */
function kindFor(path: string): (text: string) => DocumentKind {
  return (text) => documentKind(text) ?? (path.endsWith(".toc") ? "toc" : path.endsWith(".idx") ? "index" : "page");
}

/** The folder is listed only when an image is sought. */
function imagesAmong(folder: string, list: () => readonly string[]): ImageMap {
  function* images(): Generator<ImageFile> {
    for (const file of list().filter(isImageName)) yield { source: join(folder, file), destination: file };
  }
  return new ImageMap(images());
}
