import { join } from "node:path";
import { formatList, parseList, TclSyntaxError } from "@tcllib-ts/tcl";
import { isFile, readTextFile } from "@tcllib-ts/tcl/node";
import { keywordAnchor } from "../../meta/anchors.ts";
import { addKeyword, addPage, type CrossReference } from "../../meta/cross-references.ts";
import { pairsOf, readDataFile } from "../../meta/data-file.ts";
import type { PageMeta } from "../../meta/records.ts";
import type { Run } from "../run.ts";

type Listed = Pick<PageMeta, "file" | "title" | "desc">;
type Indexed = Pick<PageMeta, "file" | "title">;

/**
 * All that is known of an output's pages. With `-merge` it is kept between runs, in the same three Tcl lists
 * as tcllib's dtplite keeps it, so that either program can go on from the other. Paths start at the output.
 *
 *     .toc   MODULE {MODULE/toc {{FILE NAME TITLE} ...}} ...
 *     .idx   {KEYWORD {{FILE NAME} ...} ...} {{KEYWORD FILE NAME} . ...} COUNT {KEYWORD ANCHOR ...}
 *     .xrf   PATTERN {FILE ?ANCHOR?} ...
 */
export class ManualState {
  readonly modules = new Map<string, Listed[]>();
  readonly keywords = new Map<string, Indexed[]>();
  readonly crossReferences = new Map<string, CrossReference>();

  /** Throws a `DocumentError` if a file is damaged. */
  static load(folder: string): ManualState {
    const state = new ManualState();
    readState(join(folder, ".toc"), (words) => {
      for (const [module, entry] of pairsOf(words)) {
        const rows = parseList(parseList(entry)[1] ?? "").map(parseList);
        state.modules.set(
          module,
          rows.map(([file = "", title = "", desc = ""]) => ({ file, title, desc })),
        );
      }
    });
    readState(join(folder, ".idx"), ([keywords = ""]) => {
      for (const [keyword, entry] of pairsOf(parseList(keywords))) {
        const rows = parseList(entry).map(parseList);
        state.keywords.set(
          keyword,
          rows.map(([file = "", title = ""]) => ({ file, title })),
        );
      }
    });
    readState(join(folder, ".xrf"), (words) => {
      for (const [pattern, entry] of pairsOf(words)) {
        const [file = "", fragment] = parseList(entry);
        state.crossReferences.set(pattern, { file, fragment });
      }
    });
    return state;
  }

  /** Replaces what an earlier run knew of the module, but for the files in `kept`, whose pages have failed this time. */
  setModule(module: string, pages: readonly PageMeta[], indexFile: string, kept: ReadonlySet<string>): void {
    const earlier = this.modules.get(module) ?? [];
    this.forget(new Set(earlier.map(({ file }) => file).filter((file) => !kept.has(file))));
    this.modules.set(module, [...earlier.filter(({ file }) => kept.has(file)), ...pages]);
    for (const page of pages) {
      addPage(this.crossReferences, page);
      for (const keyword of page.keywords)
        if (!this.keywords.get(keyword)?.push(page)) this.keywords.set(keyword, [page]);
    }
    for (const keyword of new Set(pages.flatMap((page) => page.keywords))) {
      addKeyword(this.crossReferences, keyword, { file: indexFile, fragment: keywordAnchor(keyword) });
    }
  }

  private forget(files: ReadonlySet<string>): void {
    for (const [keyword, pages] of this.keywords) {
      const left = pages.filter(({ file }) => !files.has(file));
      if (left.length > 0) this.keywords.set(keyword, left);
      else this.keywords.delete(keyword);
    }
    for (const [pattern, { file, fragment }] of this.crossReferences) {
      const isGone = fragment ? !this.keywords.has(pattern.replace(/^kw,/, "")) : files.has(file);
      if (isGone) this.crossReferences.delete(pattern);
    }
  }

  save(folder: string, run: Run): void {
    const keywords = [...this.keywords];
    const toc = [...this.modules].flatMap(([module, pages]) => [
      module,
      [`${module}/toc`, pages.map(({ file, title, desc }) => [file, title, desc])],
    ]);
    const index = [
      keywords.flatMap(([keyword, pages]) => [keyword, pages.map(({ file, title }) => [file, title])]),
      keywords.flatMap(([keyword, pages]) => pages.flatMap(({ file, title }) => [[keyword, file, title], "."])),
      keywords.length,
      keywords.flatMap(([keyword]) => [keyword, keywordAnchor(keyword)]),
    ];
    const references = [...this.crossReferences].flatMap(([pattern, { file, fragment }]) => [
      pattern,
      fragment ? [file, fragment] : [file],
    ]);
    run.write(join(folder, ".toc"), formatList(toc));
    run.write(join(folder, ".idx"), formatList(index));
    run.write(join(folder, ".xrf"), formatList(references));
  }
}

function readState(path: string, read: (words: string[]) => void): void {
  if (!isFile(path)) return;
  const text = readTextFile(path);
  readDataFile(text, path, () => {
    try {
      read(parseList(text));
    } catch (error) {
      const hint = "remove .toc, .idx and .xrf, and merge each package again";
      throw new TclSyntaxError(`the merge state is damaged: ${(error as Error).message}`, 0, 1, hint);
    }
  });
}
