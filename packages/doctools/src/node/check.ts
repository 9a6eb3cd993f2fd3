import { dirname, join, resolve } from "node:path";
import { FileError, isDirectory, readTextFile } from "@tcllib-ts/tcl/node";
import type { VFile } from "vfile";
import { createContext } from "../convert/context.ts";
import { IMAGE_EXTENSIONS, type ImageFile, ImageMap } from "../convert/images.ts";
import { documentKind, READERS, toFile } from "../convert/parse.ts";
import type { Document } from "../formats/format.ts";
import { imagesOf } from "../languages/page/images.ts";
import type { Toc, TocDivision } from "../languages/toc/tree.ts";
import { Batch } from "../syntax/batch.ts";
import { Diagnostics } from "../syntax/diagnostics.ts";
import type { Files } from "../syntax/files.ts";
import { abridge, type DocumentMessage, sortMessages } from "../syntax/messages.ts";
import type { Located } from "../syntax/source.ts";
import { type DiskOptions, diskFiles } from "./disk-files.ts";
import { findFiles, isDocumentFile, isImageName } from "./find-files.ts";

export interface CheckResult {
  /** The documents that were read. */
  files: string[];
  /** Every error and warning, each once. */
  messages: DocumentMessage[];
}

/** Does what `dtp check` does: finds the faults of pages, tocs and indexes, given as files or directories. */
export function checkDocuments(paths: readonly string[], options: DiskOptions = {}): CheckResult {
  const checker = new Checker(diskFiles(options), options);
  for (const path of paths) {
    if (!isDirectory(path)) checker.check(path, imagesBelow(dirname(path)));
    else {
      const images = imagesBelow(path);
      const documents = findFiles(path)
        .map((file) => join(path, file))
        .filter(isDocumentFile);
      if (documents.length === 0) checker.fail(new FileError(path, "there is no page, toc or index in this directory"));
      for (const document of documents) checker.check(document, images);
    }
  }
  return { files: [...checker.checked.values()], messages: [...checker.messages.values()] };
}

function imagesBelow(folder: string): ImageMap {
  function* images(): Generator<ImageFile> {
    for (const file of findFiles(folder).filter(isImageName)) yield { source: join(folder, file), destination: file };
  }
  return new ImageMap(images());
}

class Checker {
  readonly checked = new Map<string, string>();
  readonly messages = new Map<string, DocumentMessage>();
  private readonly batch = new Batch();
  private readonly pageNames = new Map<string, string>();

  constructor(
    private readonly files: Files,
    private readonly options: DiskOptions,
  ) {}

  check(path: string, images: ImageMap): void {
    if (this.checked.has(resolve(path))) return;
    this.checked.set(resolve(path), path);
    try {
      const value = readTextFile(path, this.options.encoding, this.options.report);
      const file = toFile({ path: path === "-" ? "<stdin>" : path, value });
      const kind = documentKind(value) ?? (path.endsWith(".toc") ? "toc" : path.endsWith(".idx") ? "index" : "page");
      // Even the tree of a faulty document is looked at, so that one run finds everything.
      const tree = READERS[kind](file, { files: this.files, batch: this.batch, deprecated: true });
      if (tree) this.checkTree(tree, file, images);
      this.collect(file);
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
      this.fail(error);
    }
  }

  fail({ path, reason, line = 1 }: FileError): void {
    const file = toFile({ path, value: "" });
    file.message(reason, { place: { line, column: 1 }, ruleId: "file", source: "doctools" }).fatal = true;
    this.collect(file);
  }

  private checkTree(tree: Document, file: VFile, images: ImageMap): void {
    const diagnostics = Diagnostics.of(file);
    if (tree.type === "toc") warnOfRepeatedLabels(tree, diagnostics);
    else if (tree.type === "index") warnOfRepeats(tree.children, ({ name }) => name, "keyword", diagnostics);
    else {
      const context = createContext(file, { files: this.files, images });
      for (const image of imagesOf(tree)) context.image(image, IMAGE_EXTENSIONS);
      const name = `${tree.name}(${tree.section})`;
      const twin = this.pageNames.get(name);
      if (twin === undefined) this.pageNames.set(name, file.path);
      else if (tree.name) {
        const reason = `${twin} is also called ${abridge(name)}`;
        diagnostics.warnAtNode(tree, "duplicate-title", reason, "rename one; links can reach only one of them");
      }
    }
  }

  private collect(file: VFile): void {
    sortMessages(file);
    for (const message of file.messages) {
      const key = `${message.file}:${message.line}:${message.column}:${message.reason}`;
      if (!this.messages.has(key)) this.messages.set(key, message);
    }
  }
}

function warnOfRepeatedLabels(parent: Toc | TocDivision, diagnostics: Diagnostics): void {
  warnOfRepeats(parent.children, ({ label }) => label, "label", diagnostics);
  for (const child of parent.children) if (child.type === "tocDivision") warnOfRepeatedLabels(child, diagnostics);
}

function warnOfRepeats<Node extends Located>(
  nodes: readonly Node[],
  nameOf: (node: Node) => string,
  what: string,
  diagnostics: Diagnostics,
): void {
  const first = new Map<string, Node>();
  for (const node of nodes) {
    const twin = first.get(nameOf(node));
    if (!twin) first.set(nameOf(node), node);
    else {
      const reason = `the ${what} "${abridge(nameOf(node))}" is used at ${twin.file}:${twin.position?.start.line} too`;
      diagnostics.warnAtNode(node, "duplicate-title", reason, "rename one, or merge the two");
    }
  }
}
