import type { Document, Files } from "@tcllib-ts/doctools";
import type { Grammar } from "@tcllib-ts/grammar";
import type { Assembly } from "../notation/assembly.ts";
import type { TreeNode } from "../notation/tree.ts";
import type { Level, Place, Report } from "./reports.ts";

/** The kinds of data that the predefined plugins pass on. A plugin may name a kind of its own. */
export interface DataKinds {
  grammar: Grammar;
  /** The root of a `struct::tree`. A grammar and its tree are turned into each other as need be. */
  tree: TreeNode;
  assembly: Assembly;
  /** A doctools page, a table of contents or a keyword index. */
  document: Document;
  text: string;
}

/** The type of a kind of data. As what a plugin needs, `any` takes every kind; as what it gives, the kind that it got. */
export type DataOf<Kind extends string> = Kind extends keyof DataKinds ? DataKinds[Kind] : unknown;

/** An option of a plugin. On the command line it is `--NAME VALUE`. */
export interface PluginOption {
  /** Plain text for the help. */
  description: string;
  default?: string;
  /** The only values that it takes. */
  choices?: readonly string[];
}

/** What a plugin can ask and do while it runs. */
export interface PluginContext {
  /** The name of the input. */
  file: string;
  /** For a writer, the path of the output, unless that has none. */
  output?: string;
  /** The kind of the data that the plugin was given. */
  kind: string;
  /** Other files, where the manager has access to any. */
  files?: Files;
  /** The last value given for an option, or else its default. */
  option(name: string): string | undefined;
  /** Every value given for an option, in order. */
  optionValues(name: string): readonly string[];
  /** Tells the user something about the input, or about the range between two places in it. */
  info(text: string, from?: Place, to?: Place): void;
  /** Warns the user of something in the input. The run goes on. */
  warning(text: string, from?: Place, to?: Place): void;
  /** Reports an error. The plugin goes on, so that it can report more, but the run fails when it returns. */
  error(text: string, from?: Place, to?: Place): void;
  /** Reports an error, and ends the plugin's run. */
  fail(text: string, from?: Place, to?: Place): never;
  /** Reports at any level, and about any file. */
  report(report: Report): void;
  /** Notes something about the plugin's own work, which is shown only if logging is on. */
  log(level: Level, text: string): void;
}

/** What all plugins have. */
export interface PluginBase {
  /** A name for people. */
  label: string;
  /** In doctools: running text, or a whole page. */
  help?: string;
  /** By their names, without dashes. */
  options?: Readonly<Record<string, PluginOption>>;
  /** `false` if the plugin's time is of no interest. Otherwise the manager measures it on request. */
  timeable?: boolean;
}

/** A plugin that turns text into data. */
export interface Reader<Gives extends string = string> extends PluginBase {
  gives: Gives;
  /** Whether a carriage return with no line feed after it is data. Otherwise every line end arrives as a line feed. */
  keepsReturns?: boolean;
  /** Makes data of the input's text. */
  read(text: string, context: PluginContext): DataOf<Gives> | Promise<DataOf<Gives>>;
}

/** A plugin that turns data into other data. */
export interface Transform<Needs extends string = string, Gives extends string = Needs> extends PluginBase {
  needs: Needs;
  gives: Gives;
  /** Makes new data of that which the plugin before gave. */
  transform(data: DataOf<Needs>, context: PluginContext): DataOf<Gives> | Promise<DataOf<Gives>>;
}

/** What a writer wrote. */
export interface Output {
  text: string;
  /** Files that belong beside the output, such as type declarations, by their paths. */
  companions?: Readonly<Record<string, string>>;
}

/** A plugin that turns data into text. */
export interface Writer<Needs extends string = string> extends PluginBase {
  needs: Needs;
  /** Makes the text of the output, and perhaps files to go beside it. */
  write(data: DataOf<Needs>, context: PluginContext): string | Output | Promise<string | Output>;
}

/** A plugin that stands for a series of command-line arguments. */
export interface Configuration extends Pick<PluginBase, "label"> {
  arguments: readonly string[];
}

/** The type of each kind of plugin. */
export interface Plugins {
  config: Configuration;
  reader: Reader;
  transform: Transform;
  writer: Writer;
}

/** The four kinds of plugins. */
export type PluginKind = keyof Plugins;

/** Where plugins that are not predefined come from. `tcllib-ts/page/node` has one for the disk. */
export interface PluginSource {
  /** What may be the plugin of that name, best first: modules, or the plugins themselves. */
  find(kind: PluginKind, name: string): AsyncIterable<unknown> | Iterable<unknown>;
  /** Names under which there may be plugins of the kind. */
  names?(kind: PluginKind): Iterable<string>;
}
