import type { VFile } from "vfile";
import type { Files } from "../../syntax/files.ts";

/** Configuration variables by name. A flag or a dictionary may also be given as Tcl writes it. */
export type Settings = Readonly<Record<string, unknown>>;

/** What import and export plugins have in common. */
export interface ContainerPlugin {
  /** The name of its format. */
  name: string;
  /** Set this if it serves only one kind of container. */
  kind?: "toc" | "index";
}

/** Writes a table of contents or an index in some format. The built-in exports are nothing more than this. */
export interface ExportPlugin<Serial> extends ContainerPlugin {
  /** The variables that it reads beyond `user`, `format`, `file` and `map`. With these, `dtp convert` refuses others. */
  parameters?: readonly string[];
  /** Gets a canonical serialization of its own, and returns the whole text. */
  export(serial: Serial, configuration: Settings, context: ExportContext): string;
}

/** Reads the configuration for an export plugin. A value of the wrong kind throws a `FormatError`. */
export interface ExportContext {
  /** A variable as text. */
  text(name: string, fallback?: string): string;
  /** Knows Tcl's spellings too: `1`, `yes`, `on` and so on. */
  flag(name: string, fallback?: boolean): boolean;
  /** From an object, a `Map` or a Tcl dictionary. */
  dictionary(name: string): ReadonlyMap<string, string>;
  /** What the variable `map` makes of a symbolic name; the name itself if it is not there. */
  resolve(symbolic: string): string;
  /** Says that something was dropped or changed. */
  warn(reason: string): void;
}

/** Reads a table of contents or an index from some format. The built-in imports are nothing more than this. */
export interface ImportPlugin<Serial> extends ContainerPlugin {
  /** Gets text with LF line ends. Returns a serialization, as an object or as Tcl text; it need not be canonical. */
  import(text: string, configuration: Settings, context: ImportContext): Serial | string;
}

/** What an import plugin can do beyond reading its text. */
export interface ImportContext {
  /** The input, with its path if it has one. Messages that are added to it are reported. */
  file: VFile;
  /** Where the importer reads files from, if anywhere. */
  files?: Files;
  /** The folders in which includes are sought. */
  includePaths: readonly string[];
  /**
   * Finds a file that the one at `from` includes; that is the input by default. tcllib's `IncludeFile`.
   * Throws a `DocumentError` for a file that is missing or includes itself, and past the limits.
   */
  includeFile(name: string, from?: string): { path: string; text: string };
  /** Throws a `DocumentError` that points at an offset in the input, or in the included file at `path`. */
  fail(reason: string, offset?: number, path?: string): never;
}

/** An export plugin that may take its time. `exportSerialAsync` and `dtp convert` wait for it. */
export interface AsyncExportPlugin<Serial> extends Omit<ExportPlugin<Serial>, "export"> {
  /** Gets a canonical serialization of its own, and gives the whole text. */
  export(serial: Serial, configuration: Settings, context: ExportContext): string | Promise<string>;
}

/** An import plugin that may take its time. `importTextAsync` and `dtp convert` wait for it. */
export interface AsyncImportPlugin<Serial> extends ContainerPlugin {
  /** Gets text with LF line ends, and gives a serialization. */
  import(text: string, configuration: Settings, context: ImportContext): Serial | string | Promise<Serial | string>;
}
