import type { PluggableList } from "unified";
import type { VFile } from "vfile";
import type { DocumentKind, Format } from "../formats/format.ts";
import { parseCrossReferences } from "../meta/cross-references.ts";
import type { Files } from "../syntax/files.ts";
import { FormatError, formatMessage } from "../syntax/messages.ts";
import { write, writeAsync } from "./convert.ts";
import type { ImageMap } from "./images.ts";
import { parse, toFile } from "./parse.ts";
import { checkFormat, findFormat } from "./write.ts";

/** The options of `Doctools`, `Doctoc` and `Docidx`: tcllib's, less their dash, and ours. */
export interface ConverterOptions {
  /** A built-in format's name, or a format. */
  format: string | Format;
  /** The document's path. Links are made relative to it, and includes are sought beside it. */
  file: string;
  /** The path beside which includes are sought, if `file` is the output's. */
  ibase: string;
  /** The module that the page belongs to. */
  module: string;
  /** The notice for a page that has none. */
  copyright: string;
  /** Whether deprecated commands get a warning. */
  deprecated: boolean;
  /** Where includes and images come from. Without it, no file is read. */
  files: Files | undefined;
  /** Where images are sought first. */
  images: ImageMap | undefined;
  /** Further unified plugins, run after the format's own. */
  plugins: PluggableList;
}

/** What `Doctools`, `Doctoc` and `Docidx` share. */
export abstract class Converter {
  private options: ConverterOptions = {
    format: "",
    file: "",
    ibase: "",
    module: "",
    copyright: "",
    deprecated: false,
    files: undefined,
    images: undefined,
    plugins: [],
  };
  private engine?: Format;
  private values: Record<string, string> = {};
  private readonly names = new Map<string, string>();
  private lastWarnings: string[] = [];

  protected constructor(
    private readonly kind: DocumentKind,
    options: Partial<ConverterOptions>,
  ) {
    this.configure(options);
  }

  /** Changes options, and returns them all. A new format starts with no parameters set; a refused call changes nothing. */
  configure(changes: Partial<ConverterOptions> = {}): ConverterOptions {
    for (const option of Object.keys(changes)) this.cget(option as keyof ConverterOptions);
    if (changes.format !== undefined && changes.format !== this.options.format) {
      const engine = findFormat(changes.format);
      checkFormat(engine, this.kind);
      this.engine = engine;
      this.values = {};
    }
    this.options = { ...this.options, ...changes };
    return { ...this.options };
  }

  /** The value of one option. */
  cget<Option extends keyof ConverterOptions>(option: Option): ConverterOptions[Option] {
    if (Object.hasOwn(this.options, option)) return this.options[option];
    throw new TypeError(`unknown option "${option}"; choose from ${Object.keys(this.options).join(", ")}`);
  }

  /** Converts a document. Throws a `DocumentError` that lists its faults. */
  format(text: string | Uint8Array): string {
    const file = this.fileOf(text);
    try {
      return write(...this.job(file));
    } finally {
      this.keepWarnings(file);
    }
  }

  /** Converts a document as `format` does, and waits for asynchronous plugins. */
  async formatAsync(text: string | Uint8Array): Promise<string> {
    const file = this.fileOf(text);
    try {
      return await writeAsync(...this.job(file));
    } finally {
      this.keepWarnings(file);
    }
  }

  /** Says what actual name or address a symbolic file name stands for. */
  map(symbolic: string, actual: string): void {
    this.names.set(symbolic, actual);
  }

  /** The names of the format's parameters. */
  parameters(): string[] {
    return [...(this.engine?.parameters ?? [])];
  }

  /** Sets one of the format's parameters. `xref` is a Tcl list of `{PATTERN FILE ?FRAGMENT?}`. */
  setparam(name: string, value: string): void {
    checkFormat(this.requireEngine(), this.kind, [name]);
    if (name === "xref") parseCrossReferences(value);
    this.values[name] = String(value);
  }

  /** The warnings of the last `format` call. */
  warnings(): string[] {
    return [...this.lastWarnings];
  }

  private fileOf(value: string | Uint8Array): VFile {
    return toFile({ path: this.options.ibase || this.options.file, value });
  }

  private job(file: VFile): Parameters<typeof write> {
    const engine = this.requireEngine();
    const { file: path, ibase: _, ...options } = this.options;
    const tree = parse(this.kind, file, options);
    return [tree, engine, { ...options, output: path || undefined, map: this.names, parameters: this.values }, file];
  }

  private keepWarnings({ messages }: VFile): void {
    this.lastWarnings = messages.filter((message) => !message.fatal).map(formatMessage);
  }

  private requireEngine(): Format {
    if (this.engine) return this.engine;
    throw new FormatError('no format is configured; call configure({ format: "html" }) first');
  }
}

/**
 * Converts manual pages, as tcllib's doctools object does.
 * @example
 * import { Doctools } from "tcllib-ts/doctools";
 * const converter = new Doctools({ format: "text" });
 * const text = converter.format("[manpage_begin kiln n 1.4][description]Fire [emph slowly].[manpage_end]");
 * console.log(text.includes("Fire _slowly_.")); // => true
 */
export class Doctools extends Converter {
  constructor(options: Partial<ConverterOptions> = {}) {
    super("page", options);
  }
}

/** Converts tables of contents, as the object of tcllib's doctools::toc, version 1, does. */
export class Doctoc extends Converter {
  constructor(options: Partial<ConverterOptions> = {}) {
    super("toc", options);
  }
}

/** Converts keyword indexes, as the object of tcllib's doctools::idx, version 1, does. */
export class Docidx extends Converter {
  constructor(options: Partial<ConverterOptions> = {}) {
    super("index", options);
  }
}
