// Options that many commands have, and what they do.
import { resolve } from "node:path";
import { type PageMeta, parseMeta } from "@tcllib-ts/doctools";
import { isUrl, namesPage, parseMap, Run, type RunOptions } from "@tcllib-ts/doctools/internal";
import { canonicalEncoding } from "@tcllib-ts/tcl";
import type { GivenOptions, OptionSpec } from "./specification.ts";
import { progress, report } from "./terminal.ts";

export const OUT: OptionSpec = { usage: "-out FILE", help: "write to FILE, not to standard output", aliases: ["o"] };
export const ENCODING: OptionSpec = {
  usage: "-encoding NAME",
  help: "the input's encoding, if it is none of UTF-8, UTF-16, Windows-1252 and Latin-1",
};
export const ROOT: OptionSpec = { usage: "-root DIR", help: "allow includes and images only from within DIR" };

function encodingOf(options: GivenOptions): string | undefined {
  const name = options.get("encoding");
  return name && canonicalEncoding(name);
}

export function runOptions(options: GivenOptions): RunOptions {
  return { root: options.get("root"), encoding: encodingOf(options), report, progress, runFiles: options.files };
}

/** Gives `work` a run, and sets the exit status by how it went. */
export async function withRun(
  options: GivenOptions,
  work: (run: Run) => void,
  settings: RunOptions = {},
): Promise<void> {
  const run = new Run({ ...runOptions(options), ...settings, canWait: true });
  work(run);
  await run.finishAsync();
  if (run.failures > 0) process.exitCode = 1;
}

/** A file, or standard input for `-`. */
export function readInput(path: string, options: GivenOptions): string {
  return options.files.readText(path, encodingOf(options), report);
}

export function readMap(path: string, options: GivenOptions): Map<string, string> {
  return parseMap(readInput(path, options), shownName(path));
}

/** The inputs and outputs of the pages in a map. */
export function pagesOf(map: ReadonlyMap<string, string>, path: string): [string, string][] {
  const pages = [...map].filter(([input]) => namesPage(input));
  if (pages.length === 0) report(`${shownName(path)}: warning: this map names no page`);
  return pages;
}

export function readMeta(path: string, options: GivenOptions): PageMeta[] {
  const pages = parseMeta(readInput(path, options), shownName(path));
  if (pages.length === 0) report(`${shownName(path)}: warning: this meta file has no page`);
  return pages;
}

function shownName(path: string): string {
  return path === "-" ? "<stdin>" : path;
}

/** Makes a path absolute, so that the way from any output to any other can be found. */
export function absolute(pathOrUrl: string): string {
  return isUrl(pathOrUrl) ? pathOrUrl : resolve(pathOrUrl);
}

/** The file that `-out` names, if any. */
export function outputFile(options: GivenOptions): string | undefined {
  const path = options.get("out");
  return path === "-" ? undefined : path;
}

/** Prints a command's result, or writes it to the `-out` file. */
export function emit(text: string | Uint8Array | undefined, options: GivenOptions, { executable = false } = {}): void {
  const path = outputFile(options);
  if (text === undefined) return;
  if (path === undefined) options.files.print(text);
  else options.files.write(path, text, { executable });
}

export function absoluteMap(map: ReadonlyMap<string, string>): Map<string, string> {
  return new Map([...map].map(([input, output]) => [input, absolute(output)]));
}
