import { readdirSync, type Stats, statSync } from "node:fs";
import { homedir } from "node:os";
import { delimiter, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { isFile, packageFile, type RunFiles, readTextFile } from "@tcllib-ts/tcl/node";
import { PluginManager } from "../manager/manager.ts";
import { parseOptionFile } from "../manager/option-file.ts";
import type { Configuration, PluginKind, PluginSource } from "../manager/plugin.ts";
import { messageOf, PageError } from "../manager/reports.ts";

/** Where plugins are looked for. The defaults are those of the process. */
export interface DiskOptions {
  /** The folder from which relative paths and packages are found. */
  cwd?: string;
  /** The folder that holds `.page`. */
  home?: string;
  /** Holds `PAGE_PLUGINS`, `PAGE_READER_PLUGINS` and the like. */
  env?: Readonly<Record<string, string | undefined>>;
  /** Told of each file that is about to be loaded. */
  onLoad?: (kind: PluginKind, path: string) => void;
  /** @internal Notes the plugins and what they read, so that no output replaces them. */
  runFiles?: RunFiles;
}

const MODULE_ENDINGS = [".mjs", ".js", ".cjs"];

/**
 * Finds a plugin as a file; then in the folders of `PAGE_<KIND>_PLUGINS` and `PAGE_PLUGINS`, and in `~/.page/plugin`;
 * then as the npm package `page-<kind>-<name>` or `<name>`. A plugin is trusted code: loading it runs it.
 */
export function diskPlugins(options: DiskOptions = {}): PluginSource {
  const { cwd = process.cwd(), home = homedir(), env = process.env, onLoad } = options;

  function folders(kind: PluginKind): string[] {
    const listed = (variable: string): string[] => (env[variable] ?? "").split(delimiter).filter(Boolean);
    const general = [...listed("PAGE_PLUGINS"), join(home, ".page", "plugin")];
    const all = [...listed(`PAGE_${kind.toUpperCase()}_PLUGINS`), ...general.flatMap((at) => [join(at, kind), at])];
    return all.map((folder) => resolve(cwd, folder));
  }

  const endings = (kind: PluginKind): string[] => (kind === "config" ? [...MODULE_ENDINGS, ".opts"] : MODULE_ENDINGS);

  async function* paths(kind: PluginKind, name: string): AsyncGenerator<string | undefined> {
    yield resolve(cwd, name);
    if (!/^(?:@[\w.-]+\/)?\w[^:\\]*$/.test(name)) return;
    yield* folders(kind).flatMap((folder) => endings(kind).map((ending) => join(folder, name + ending)));
    yield await packageFile(`page-${kind}-${name}`, cwd);
    yield await packageFile(name, cwd);
  }

  return {
    async *find(kind, name) {
      for await (const path of paths(kind, name)) {
        // Options may come through a pipe, as in `-c <(make-options)`.
        if (!path || !(isFile(path) || (kind === "config" && statOf(path)?.isFIFO()))) continue;
        onLoad?.(kind, path);
        options.runFiles?.protect(path);
        yield await load(kind, path);
      }
    },
    names: (kind) =>
      folders(kind)
        .flatMap(entriesOf)
        .flatMap((entry) => endings(kind).flatMap((end) => (entry.endsWith(end) ? [entry.slice(0, -end.length)] : []))),
  };
}

/**
 * A manager that finds plugins with {@link diskPlugins}, and lets them read files.
 * @example
 * import { diskManager } from "tcllib-ts/page/node";
 * const manager = diskManager({ env: { PAGE_PLUGINS: "plugins" } });
 * console.log((await manager.writer("null")).name); // => null
 */
export function diskManager(options: DiskOptions = {}): PluginManager {
  const located = (path: string): string => resolve(options.cwd ?? "", path);
  const exists = (path: string): boolean => isFile(located(path));
  const read = (path: string): string | undefined => {
    options.runFiles?.protect(located(path));
    return exists(path) ? readTextFile(located(path)) : undefined;
  };
  return new PluginManager({ source: diskPlugins(options), files: { exists, read } });
}

async function load(kind: PluginKind, path: string): Promise<unknown> {
  const isScript = /\.[cm]?[jt]s$/.test(path);
  if (path.endsWith(".tcl")) {
    throw new PageError(`cannot load the ${kind} ${path}: plugins are JavaScript modules here, not Tcl scripts`);
  }
  if (kind === "config" && !isScript) {
    return { label: "A file of options", arguments: parseOptionFile(readTextFile(path), path) } satisfies Configuration;
  }
  try {
    return await import(pathToFileURL(path).href);
  } catch (error) {
    throw new PageError(`cannot load the ${kind} ${path}: ${messageOf(error)}`, [], { cause: error });
  }
}

function statOf(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}

function entriesOf(folder: string): string[] {
  try {
    return readdirSync(folder).sort();
  } catch {
    return [];
  }
}
