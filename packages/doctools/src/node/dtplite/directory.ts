import { basename, join, resolve } from "node:path";
import { compareDictionary, inArrayOrder } from "@tcllib-ts/tcl";
import { FileError, isFile, isSameFile } from "@tcllib-ts/tcl/node";
import type { WriteOptions } from "../../convert/context.ts";
import { toFile } from "../../convert/parse.ts";
import type { Button } from "../../formats/html/snippets.ts";
import { pathToAddress } from "../../formats/toolkit.ts";
import type { Index } from "../../languages/keyword-index/tree.ts";
import type { Toc } from "../../languages/toc/tree.ts";
import { compareKeywords } from "../../meta/anchors.ts";
import { indexOf, tocOf } from "../../meta/manual.ts";
import { type PageMeta, pageMeta } from "../../meta/records.ts";
import { indexSource, tocSource } from "../../meta/sources.ts";
import { relativePath, withoutExtension } from "../../syntax/paths.ts";
import type { Parsed, Run } from "../run.ts";
import { Decoration, outputExtension } from "./decoration.ts";
import { imagesAmong } from "./images.ts";
import { defaultModule, filesOf, selectPages } from "./inputs.ts";
import { ManualState } from "./merge-state.ts";
import type { ManualOptions, NavigationEntry } from "./options.ts";
import { requireParent } from "./single.ts";

const TOC_LABEL = "Table Of Contents";
const INDEX_LABEL = "Keyword Index";

/** Converts a directory's pages, with a table of contents and an index. Paths here start at the output. */
export class DirectoryBuild {
  private readonly module: string;
  private readonly extension: string;
  /** Where the module's own files go: the top, or its folder when merging. */
  private readonly home: string;
  private readonly decoration: Decoration;
  private readonly state: ManualState;
  /** The names by which a toc or a cross-reference may call an output, with its absolute path. */
  private readonly places = new Map<string, string>();
  private readonly extraTocs: NavigationEntry[];

  constructor(
    private readonly input: string,
    private readonly output: string,
    private readonly options: ManualOptions,
    private readonly run: Run,
  ) {
    requireParent(output);
    if (isFile(output))
      throw new FileError(output, "the output of a directory must be a directory, but this is a file");
    this.module = options.module ?? defaultModule(input);
    this.extension = outputExtension(options);
    this.home = options.merge ? `${this.module}/` : "";
    this.decoration = new Decoration(options, run);
    this.state = options.merge ? ManualState.load(output) : new ManualState();
    this.extraTocs = [...(options.before ?? []), ...(options.after ?? [])].filter((entry) => "toc" in entry);
  }

  build(): void {
    const { input, output, options, run, state } = this;
    // The output may lie among the sources, or hold some. A page that was written there may quote doctools.
    const written = [this.home, ...state.modules.keys()].map((home) => join(output, home, "files"));
    const files = filesOf(input, options, run, written);
    const images = imagesAmong({ folder: input, listFiles: () => files, output }, run);
    const { module } = this;
    // A format with links or a navigation bar must wait until all pages are known. Others need not keep their trees.
    const mustWait = options.format.parameters?.some((name) => name === "xref" || name === "header");
    const waiting: { parsed: Parsed; target: string }[] = [];
    const metas: PageMeta[] = [];
    const failed = new Set<string>();
    run.each(selectPages(input, files, options, run), String, (file) => {
      const target = `${this.home}files/${withoutExtension(file)}.${this.extension}`;
      const parsed = run.parseFile(join(input, file), "page");
      this.places.set(file, resolve(output, target)).set(join(input, file), resolve(output, target));
      if (!parsed) failed.add(target);
      else {
        metas.push(pageMeta(parsed.tree, target));
        if (mustWait) waiting.push({ parsed, target });
        else this.write(target, parsed, [], { module, images });
      }
    });
    // Of pages that share a name, the last gets the links. tcllib's order keeps those links where they were.
    state.setModule(
      module,
      inArrayOrder(metas, ({ file }) => file),
      this.named("index"),
      failed,
    );
    for (const { file } of [...state.crossReferences.values(), ...[...state.modules.values()].flat()]) this.place(file);
    if (options.style) run.copyFile(options.style, join(output, this.home, basename(options.style)));

    const standard = [
      ...(options.merge ? this.tocButton(`Main ${TOC_LABEL}`, "toc") : []),
      ...this.tocButton(TOC_LABEL, `${this.home}toc`),
      ...this.indexButton(),
    ];
    const { crossReferences } = state;
    run.each(
      waiting,
      ({ target }) => target,
      ({ parsed, target }) => this.write(target, parsed, standard, { module, images, crossReferences }),
    );
    if (options.format.toc) this.writeTocs();
    if (this.hasIndex()) this.writeGenerated("index", ".idxdoc", this.index(), this.tocButton(TOC_LABEL, "toc"));
    if (options.merge) state.save(output, run);
  }

  private writeTocs(): void {
    const { options, state, module } = this;
    const own = tocOf(state.modules.get(module) ?? [], TOC_LABEL, module);
    if (options.merge) this.writeGenerated(`${this.home}toc`, `.${this.home}tocdoc`, own, this.indexButton());
    if (options.toc !== undefined) this.writeGivenToc("toc", options.toc);
    else this.writeGenerated("toc", ".tocdoc", state.modules.size > 1 ? this.mainToc() : own, this.indexButton());
    for (const [number, entry] of this.extraTocs.entries())
      if ("toc" in entry) this.writeGivenToc(`toc${number}`, entry.toc);
  }

  private mainToc(): Toc {
    const modules = [...this.state.modules].sort(([a], [b]) => compareDictionary(a, b));
    const children = modules.map(([label, pages]) => ({
      type: "tocDivision" as const,
      label,
      target: this.place(this.named(`${label}/toc`)),
      children: tocOf(pages, "", "").children,
    }));
    return { type: "toc", label: TOC_LABEL, title: "Modules", children };
  }

  private index(): Index {
    const pages = [...this.state.keywords].flatMap(([keyword, found]) =>
      found.map((page) => ({ ...page, keywords: [keyword] })),
    );
    const index = indexOf(pages, INDEX_LABEL, this.options.merge ? "" : this.module);
    index.children.sort((a, b) => compareKeywords(a.name, b.name));
    return index;
  }

  /** As in tcllib, the doctoc or docidx source stays beside the result. */
  private writeGenerated(stem: string, sourceName: string, tree: Toc | Index, standard: Button[]): void {
    this.run.write(join(this.output, sourceName), tree.type === "toc" ? tocSource(tree) : indexSource(tree));
    this.write(this.named(stem), { tree, file: toFile("") }, standard);
  }

  private writeGivenToc(stem: string, pathOrText: string): void {
    const isText = pathOrText.includes("[") && !isFile(pathOrText);
    const text = isText ? pathOrText : this.run.readText(pathOrText);
    const parsed = this.run.parseText(text, isText ? `<${stem}>` : pathOrText, "toc");
    if (!parsed) return;
    const source = join(this.output, `.${stem}doc`);
    if (isText || !isSameFile(pathOrText, source)) this.run.write(source, text);
    this.write(this.named(stem), parsed, this.indexButton());
  }

  private write(target: string, parsed: Parsed, standard: Button[], options: WriteOptions = {}): void {
    const { before = [], after = [], style, format } = this.options;
    const addressOf = (file: string): string => pathToAddress(relativePath(target, file));
    const own = ({ label, url = "" }: Button): Button => ({ label, url: addressOf(url) });
    const given = (entry: NavigationEntry): Button =>
      "url" in entry
        ? { label: entry.label, url: fromTarget(target, entry.url) }
        : own({ label: entry.label, url: this.named(`toc${this.extraTocs.indexOf(entry)}`) });
    const buttons = [...before.map(given), ...standard.map(own), ...after.map(given)];
    const parameters = this.decoration.parameters(buttons, style && addressOf(this.home + basename(style)));
    this.run.renderTo(join(this.output, target), parsed, format, { ...options, parameters, map: this.places });
  }

  private hasIndex(): boolean {
    return this.options.format.index !== undefined && this.state.keywords.size > 0;
  }

  private tocButton(label: string, stem: string): Button[] {
    return this.options.format.toc ? [{ label, url: this.named(stem) }] : [];
  }

  private indexButton(): Button[] {
    return this.hasIndex() ? [{ label: INDEX_LABEL, url: this.named("index") }] : [];
  }

  private named(stem: string): string {
    return `${stem}.${this.extension}`;
  }

  private place(file: string): string {
    if (!this.places.has(file)) this.places.set(file, resolve(this.output, file));
    return file;
  }
}

/** An address that starts at the top of the output, as seen from one of its files. */
function fromTarget(target: string, url: string): string {
  return /^(?:[/#]|[A-Za-z][\w+.-]*:)/.test(url) ? url : relativePath(target, url);
}
