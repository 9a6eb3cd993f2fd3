import { resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { isFile } from "./files.ts";

/** The files of the plugins that were loaded. A module stays loaded, so it is an input of every later run. */
export const loadedPlugins = new Set<string>();

/** The entry file of a package installed in or above `folder`. Node 20 cannot resolve an import from another folder. */
export async function packageFile(name: string, folder: string): Promise<string | undefined> {
  const { moduleResolve } = await import("import-meta-resolve");
  try {
    const conditions = new Set(["node", "import", "require"]);
    return fileURLToPath(moduleResolve(name, pathToFileURL(resolve(folder, "importer")), conditions));
  } catch {
    return undefined;
  }
}

/**
 * Runs a user's plugin, which is trusted code, given as a file or a package. Returns its default export or else the
 * module, and `undefined` for a plain name that is neither, which may be a misspelling of a built-in one.
 */
export async function importPlugin(specifier: string): Promise<unknown> {
  const path = isFile(specifier) ? resolve(specifier) : await packageFile(specifier, ".");
  if (!path && !/^\.{0,2}\/|\.[cm]?js$/.test(specifier)) return undefined;
  try {
    if (!path) throw new Error("no such file");
    loadedPlugins.add(path);
    const module = await import(pathToFileURL(path).href);
    return module.default ?? module;
  } catch (error) {
    throw new Error(`cannot load the plugin ${specifier}: ${(error as Error).message}`, { cause: error });
  }
}
