import { existsSync, readFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { isFile } from "./disk-files.ts";

/** The file of a user's plugin: a path, or a package installed in or above the working directory. */
export function findModule(specifier: string): string | undefined {
  if (isFile(specifier)) return resolve(specifier);
  const [, name, subpath = ""] = /^((?:@[\w.-]+\/)?\w[\w.-]*)(\/.+)?$/.exec(specifier) ?? [];
  if (!name) return undefined;
  for (let folder = process.cwd(); ; folder = dirname(folder)) {
    const home = join(folder, "node_modules", name);
    if (existsSync(join(home, "package.json"))) return packageEntry(home, subpath);
    if (dirname(folder) === folder) return undefined;
  }
}

/** Node 20 cannot resolve an import from another folder, and `require.resolve` misses packages that are ESM only. */
function packageEntry(home: string, subpath: string): string | undefined {
  const { exports, main = "index.js" } = JSON.parse(readFileSync(join(home, "package.json"), "utf8"));
  const target = exports ? exportTarget(exports[`.${subpath}`] ?? (subpath ? undefined : exports)) : subpath || main;
  return target && ["", ".js", "/index.js"].map((ending) => join(home, target + ending)).find(isFile);
}

function exportTarget(entry: unknown): string | undefined {
  if (typeof entry !== "object" || entry === null) return typeof entry === "string" ? entry : undefined;
  const usable = Object.entries(entry).filter(([condition]) => /^(?:node|import|require|default|\d+)$/.test(condition));
  return usable.map(([, target]) => exportTarget(target)).find(Boolean);
}

/** Runs a plugin's file, which is trusted code, and returns its default export or else the module. */
export async function importModule(path: string): Promise<unknown> {
  const module = await import(pathToFileURL(path).href);
  return module.default ?? module;
}
