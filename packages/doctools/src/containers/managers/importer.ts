import { decodeText, EncodingError, normalizeText, WordedError, type Words, worded } from "@tcllib-ts/tcl";
import { VFile } from "vfile";
import { type Input, toFile } from "../../convert/parse.ts";
import type { Files } from "../../syntax/files.ts";
import { DocumentError, hasErrors, wordsOfMessage } from "../../syntax/messages.ts";
import { requireText, SerializationError, wordsOfFault } from "../errors.ts";
import { Translator } from "../messages/translator.ts";
import { canonicalize, type Model } from "../serial/structure.ts";
import { importContext, readFirst } from "./import-context.ts";
import { Manager } from "./manager.ts";
import type { AsyncImportPlugin, ImportPlugin, Settings } from "./plugin.ts";

/** What an importer starts with. */
export interface ImporterOptions {
  /** Its configuration variables. In doctoc and docidx, `[vset NAME]` gives their values. */
  config?: Settings;
  /** Where files come from, such as `diskFiles()`. Without it, none is read. */
  files?: Files;
  /** The language of its messages, such as `de` or `fr_CA.UTF-8`. Any but German and French gives English. */
  locale?: string;
}

interface Receiver<Serial> {
  /** Replaces the content, as a container does. */
  deserialize(serial: Serial): void;
}

/**
 * What `TocImporter` and `IndexImporter` share. A format is a name or a plugin; by default, doctoc or docidx.
 * Faulty input throws a `DocumentError`.
 */
export abstract class Importer<Serial> extends Manager<ImportPlugin<Serial>> {
  private readonly files?: Files;
  private readonly translator: Translator;
  private readonly includePaths = new Set<string>();

  /** @internal */
  protected constructor(
    private readonly model: Model<Serial>,
    builtIn: readonly ImportPlugin<Serial>[],
    { config, files, locale = "en" }: ImporterOptions,
  ) {
    super(model.kind, "import", builtIn, config);
    this.files = files;
    this.translator = new Translator(locale);
  }

  /** The canonical serialization of a text, of bytes, or of either with its path. tcllib's `import text`. */
  importText(input: Input, format?: string | ImportPlugin<Serial>): Serial {
    const plugin = this.plugin(format);
    const { path, value = "" } = toFile(input);
    const file = new VFile({ path, value });
    return this.report(file, () => this.read(file, plugin, () => this.settled(this.start(file, plugin), plugin)));
  }

  /** Reads a text as `importText` does, and waits for an asynchronous plugin. */
  async importTextAsync(input: Input, format?: string | AsyncImportPlugin<Serial>): Promise<Serial> {
    const plugin = this.plugin(format as ImportPlugin<Serial>);
    const { path, value = "" } = toFile(input);
    const file = new VFile({ path, value });
    const [outcome] = await Promise.allSettled([(async () => this.start(file, plugin))()]);
    function result(): Serial | string {
      if (outcome.status === "rejected") throw outcome.reason;
      return outcome.value;
    }
    return this.report(file, () => this.read(file, plugin, result));
  }

  /** The canonical serialization of a file. tcllib's `import file`. */
  importFile(path: string, format?: string | ImportPlugin<Serial>): Serial {
    const found = readFirst(this.files, [requireText(path, "the path")]);
    if ("text" in found) return this.importText({ path, value: found.text }, format);
    const file = toFile({ path, value: "" });
    return this.report(file, () => addError(file, "file", worded("file")`cannot read: ${found.cause}`));
  }

  /** Replaces a container's content by that of a text. tcllib's `import object text`. */
  importObjectText(container: Receiver<Serial>, input: Input, format?: string | ImportPlugin<Serial>): void {
    container.deserialize(this.importText(input, format));
  }

  /** Replaces a container's content by that of a file. tcllib's `import object file`. */
  importObjectFile(container: Receiver<Serial>, path: string, format?: string | ImportPlugin<Serial>): void {
    container.deserialize(this.importFile(path, format));
  }

  /** The folders in which includes are sought, after the including file's and the working directory. */
  includes(): string[] {
    return [...this.includePaths];
  }

  /** Adds a folder to the end of `includes`, unless it is there. tcllib's `include add`. */
  addInclude(folder: string): void {
    this.includePaths.add(requireText(folder, "the folder"));
  }

  /** Removes a folder from `includes`, if it is there. tcllib's `include remove`. */
  removeInclude(folder: string): void {
    this.includePaths.delete(folder);
  }

  /** Empties `includes`. tcllib's `include clear`. */
  clearIncludes(): void {
    this.includePaths.clear();
  }

  private start(file: VFile, plugin: ImportPlugin<Serial>): Serial | string {
    const text = typeof file.value === "string" ? normalizeText(file.value) : decodeText(file.value);
    file.value = text;
    // An empty folder name means the working directory, not the root.
    const context = importContext(file, this.files, this.includes().filter(Boolean));
    return plugin.import(text, this.settingsFor(plugin), context);
  }

  /** Gives nothing only after adding an error to `file`. */
  private read(file: VFile, plugin: ImportPlugin<Serial>, result: () => Serial | string): Serial | undefined {
    try {
      return canonicalize(this.model, result());
    } catch (error) {
      if (error instanceof EncodingError) return addError(file, "encoding", WordedError.wordsOf(error), error.line);
      if (error instanceof SerializationError) {
        const place = error.path.length > 0 ? ` (${error.path.join("/")})` : "";
        return addError(
          file,
          "serialization",
          worded(
            "serialization.plugin",
          )`the ${plugin.name} plugin gave a faulty result${place}: ${wordsOfFault.get(error)}`,
        );
      }
      if (!(error instanceof DocumentError)) throw error;
      file.messages = [...new Set([...file.messages, ...error.messages])];
      if (hasErrors(file)) return undefined;
      throw error;
    }
  }

  /** Puts the messages that `read` leaves into the importer's language, and throws them if one is an error. */
  private report(file: VFile, read: () => Serial | undefined): Serial {
    this.lastWarnings = [];
    const serial = read();
    for (const message of file.messages) this.translator.translateMessage(message);
    const shown = (isError: boolean): string[] =>
      file.messages.filter(({ fatal }) => Boolean(fatal) === isError).map((message) => this.translator.format(message));
    this.lastWarnings = shown(false);
    if (serial && !hasErrors(file)) return serial;
    throw Object.assign(new DocumentError(file.messages), { message: shown(true).join("\n") });
  }
}

function addError(file: VFile, ruleId: string, reason: Words, line = 1): undefined {
  const message = file.message(String(reason), { place: { line, column: 1 }, ruleId, source: "doctools" });
  message.fatal = true;
  wordsOfMessage.set(message, { reason });
}
