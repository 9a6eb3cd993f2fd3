import type { Files, Format } from "@tcllib-ts/doctools";
import { EncodingError, LineIndex } from "@tcllib-ts/tcl";
import { Catalog, notAPlugin, type PluginEntry, pluginIn } from "./catalog.ts";
import { type Input, inputText, isStream } from "./input.ts";
import { LoadedPlugin } from "./loaded-plugin.ts";
import { type Consumer, checkPairing, type Data, kindGiven, kindTaken, valueFor } from "./pairing.ts";
import type {
  Output,
  PluginBase,
  PluginContext,
  PluginKind,
  PluginSource,
  Plugins,
  Reader,
  Transform,
  Writer,
} from "./plugin.ts";
import { formatReport, isFatal, type Level, messageOf, PageError, type Place, type Report } from "./reports.ts";

/** What a {@link PluginManager} can reach beyond the predefined plugins. */
export interface ManagerOptions {
  /** Further plugins. */
  source?: PluginSource;
  /** The files that plugins may read: the includes of a document, a writer's template. */
  files?: Files;
}

/** About the input of a run. */
export interface ReadOptions {
  /** Its name, for reports and for finding includes. */
  file?: string;
  /** The encoding of bytes that have no byte-order mark. */
  encoding?: string;
}

/** About the output of a run. */
export interface WriteOptions {
  /** The path that the text is meant for. The manager itself writes no file. */
  output?: string;
}

const failure = (errors: readonly Report[]): PageError => new PageError(errors.map(formatReport).join("\n"), errors);

/**
 * Loads plugins and runs them, as tcllib's `page::pluginmgr`: one reader, any number of transforms, and one writer.
 * Managers share nothing. Every failure is a {@link PageError}.
 * @example
 * import { PluginManager } from "tcllib-ts/page";
 * const manager = new PluginManager();
 * await manager.reader("peg");
 * await manager.writer("js");
 * const { text } = await manager.run("PEG digits (N) N <- [0-9]+ ; END;");
 * console.log(text.includes("function parse(")); // => true
 */
export class PluginManager {
  private readonly catalog: Catalog;
  private readonly files?: Files;
  private onReport = (report: Report): void => console.error(formatReport(report));
  private onLog?: (level: Level, text: string) => void;
  private currentReader?: LoadedPlugin<Reader>;
  private currentWriter?: LoadedPlugin<Writer>;
  private transforms: LoadedPlugin<Transform>[] = [];

  constructor({ source, files }: ManagerOptions = {}) {
    this.catalog = new Catalog(source);
    this.files = files;
  }

  /**
   * Sends reports about the input to a function, instead of to standard error.
   * @example
   * import { PluginManager } from "tcllib-ts/page";
   * const manager = new PluginManager().reportVia(({ level, from }) => console.log(level, from.column));
   * await manager.reader("peg");
   * await manager.read("PEG g ([z-a]) END;"); // => warning 9
   */
  reportVia(callback: (report: Report) => void): this {
    this.onReport = callback;
    return this;
  }

  /** Makes a report, as a plugin would. */
  report(level: Level, text: string, from?: Place, to?: Place): void {
    this.onReport({ level, text, from, to });
  }

  /** Sends the plugins' log to a function; with none, turns logging off, as it is at first. */
  log(callback?: (level: Level, text: string) => void): this {
    this.onLog = callback;
    return this;
  }

  /**
   * The plugins that can be loaded by name. Those of a source are loaded to read their labels.
   * @example
   * import { PluginManager } from "tcllib-ts/page";
   * const plugins = await new PluginManager().list();
   * console.log(plugins.find(({ name }) => name === "lemon").label); // => LEMON grammar
   */
  list(): Promise<PluginEntry[]> {
    return this.catalog.list();
  }

  /** The command-line arguments that a configuration stands for. */
  async configuration(name: string): Promise<string[]> {
    return [...(await this.catalog.load("config", name)).arguments];
  }

  /** Loads a reader, by its name or as it is, in place of the one before. */
  async reader<Gives extends string>(plugin: string | Reader<Gives>): Promise<LoadedPlugin<Reader>> {
    this.currentReader = await this.load("reader", plugin);
    return this.currentReader;
  }

  /** Loads a writer or a doctools format, by its name or as it is, in place of the writer before. */
  async writer<Needs extends string>(plugin: string | Writer<Needs> | Format): Promise<LoadedPlugin<Writer>> {
    this.currentWriter = await this.load("writer", plugin);
    return this.currentWriter;
  }

  /** Loads a transform, by its name or as it is. {@link run} applies it after those loaded before. */
  async transform<Needs extends string, Gives extends string>(
    plugin: string | Transform<Needs, Gives>,
  ): Promise<LoadedPlugin<Transform>> {
    const loaded = await this.load("transform", plugin);
    this.transforms.push(loaded);
    return loaded;
  }

  /** Unloads all transforms. */
  resetTransforms(): this {
    this.transforms = [];
    return this;
  }

  /** Throws unless there is a reader and a writer, and each plugin gives what the next one needs. */
  check(): void {
    const reader = required(this.currentReader, "reader");
    let data = { kind: reader.plugin.gives, from: String(reader) };
    for (const transform of this.transforms) {
      checkPairing(data, transform);
      data = { kind: kindGiven(data.kind, transform), from: String(transform) };
    }
    checkPairing(data, required(this.currentWriter, "writer"));
  }

  /**
   * Runs the reader on a string, on bytes or on a stream, and gives the data that it made of them.
   * @example
   * import { PluginManager } from "tcllib-ts/page";
   * const manager = new PluginManager();
   * await manager.reader("peg");
   * const { kind, value } = await manager.read("PEG digits (N) N <- [0-9]+ ; END;", { file: "digits.peg" });
   * console.log(kind, value.name); // => grammar digits
   */
  async read(input: Input, { file = "<input>", encoding }: ReadOptions = {}): Promise<Data> {
    const reader = required(this.currentReader, "reader");
    const text = await inputText(input, reader.plugin.keepsReturns, encoding).catch((error: unknown) => {
      if (!(error instanceof EncodingError)) throw error;
      if (!error.line) throw new PageError(error.message);
      const report: Report = { level: "error", text: error.message, file, from: { line: error.line, column: 1 } };
      this.onReport(report);
      throw failure([report]);
    });
    const value = await this.invoke(reader, { kind: "text", file, text }, (context) =>
      reader.plugin.read(text, context),
    );
    if (isStream(input)) input.done?.();
    return { kind: reader.plugin.gives, value, from: String(reader), file, text };
  }

  /**
   * Runs one transform on data, as tcllib's `transform_do` does.
   * @example
   * import { PluginManager } from "tcllib-ts/page";
   * const manager = new PluginManager();
   * await manager.reader("peg");
   * const data = await manager.read("PEG g (A) A <- 'a' ; B <- 'b' ; END;");
   * const { value } = await manager.apply(await manager.transform("reachable"), data);
   * console.log(value.rules.length); // => 1
   */
  async apply(transform: LoadedPlugin<Transform>, data: Data): Promise<Data> {
    const value = await this.feed(transform, data, (taken, context) => transform.plugin.transform(taken, context));
    return { ...data, kind: kindGiven(data.kind, transform), value, from: String(transform) };
  }

  /**
   * Runs the writer on data, and gives its text and any files that belong beside it. The manager writes no file.
   * @example
   * import { PluginManager } from "tcllib-ts/page";
   * const manager = new PluginManager();
   * await manager.reader("peg");
   * await manager.writer("js");
   * const { companions } = await manager.write(await manager.read("PEG g ('a') END;"), { output: "g.mjs" });
   * console.log(Object.keys(companions)); // => [ 'g.d.mts' ]
   */
  async write(data: Data, { output }: WriteOptions = {}): Promise<Output> {
    const writer = required(this.currentWriter, "writer");
    const written = await this.feed(writer, data, (taken, context) =>
      writer.plugin.write(taken, { ...context, output }),
    );
    if (typeof written === "string") return { text: written };
    if (typeof written?.text !== "string") throw new PageError(`${writer} returned no text`);
    return written;
  }

  /**
   * Reads the input, applies every loaded transform, and writes, after {@link check} has passed.
   * @example
   * import { PluginManager } from "tcllib-ts/page";
   * const manager = new PluginManager();
   * await manager.reader("peg");
   * await manager.transform("descent");
   * await manager.writer("peg");
   * const { text } = await manager.run("PEG g (L) L <- L ',x' / 'x' ; END;");
   * console.log(text.split("\n")[2]); // => L <- 'x' ',x'* ;
   */
  async run(input: Input, options: ReadOptions & WriteOptions = {}): Promise<Output> {
    this.check();
    let data = await this.read(input, options);
    for (const transform of this.transforms) data = await this.apply(transform, data);
    return this.write(data, options);
  }

  private async load<Kind extends Exclude<PluginKind, "config">>(
    kind: Kind,
    wanted: string | PluginBase | Format,
  ): Promise<LoadedPlugin<Plugins[Kind]>> {
    const name = typeof wanted === "string" ? wanted : "label" in wanted ? wanted.label : wanted.name;
    const plugin = await (typeof wanted === "string" ? this.catalog.load(kind, name) : pluginIn(kind, name, wanted));
    if (!plugin) throw notAPlugin(kind, name);
    return new LoadedPlugin(kind, name, plugin);
  }

  private async feed<Result>(
    consumer: Consumer,
    data: Data,
    run: (value: unknown, context: PluginContext) => Result | Promise<Result>,
  ): Promise<Result> {
    checkPairing(data, consumer);
    const about = { ...data, kind: kindTaken(data.kind, consumer) };
    return this.invoke(consumer, about, async (context) => run(await valueFor(data, consumer, context), context));
  }

  private async invoke<Result>(
    loaded: LoadedPlugin,
    about: Omit<Data, "value">,
    run: (context: PluginContext) => Result | Promise<Result>,
  ): Promise<Result> {
    const errors: Report[] = [];
    const context = this.contextFor(loaded, about, errors);
    context.log("info", `running on ${context.file}`);
    try {
      const result = await loaded.timed(() => run(context));
      if (errors.length > 0) throw failure(errors);
      return result;
    } catch (error) {
      if (error instanceof PageError) throw error;
      throw new PageError(`${loaded} failed on ${context.file}: ${messageOf(error)}`, [], { cause: error });
    }
  }

  private contextFor(loaded: LoadedPlugin, about: Omit<Data, "value">, errors: Report[]): PluginContext {
    const { kind, file = "<input>", text = "" } = about;
    let lines: LineIndex | undefined;
    const report = (given: Report): void => {
      const full = { ...given, file: given.file ?? file };
      lines ??= new LineIndex(text);
      if (full.from && full.file === file) full.sourceLine ??= lines.line(full.from.line);
      if (isFatal(full)) errors.push(full);
      this.onReport(full);
    };
    const reporter = (level: Level) => (text: string, from?: Place, to?: Place) => report({ level, text, from, to });
    return {
      file,
      kind,
      files: this.files,
      option: (name) => loaded.valuesOf(name).at(-1) ?? loaded.plugin.options?.[name]?.default,
      optionValues: (name) => loaded.valuesOf(name),
      info: reporter("info"),
      warning: reporter("warning"),
      error: reporter("error"),
      fail(text, from, to) {
        reporter("error")(text, from, to);
        throw failure(errors);
      },
      report,
      log: (level, text) => this.onLog?.(level, `${loaded.kind} ${loaded.name}: ${text}`),
    };
  }
}

function required<Plugin>(plugin: Plugin | undefined, kind: PluginKind): Plugin {
  if (!plugin) throw new PageError(`no ${kind} is loaded`);
  return plugin;
}
