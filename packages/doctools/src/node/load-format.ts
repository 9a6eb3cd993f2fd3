import { findFormat } from "../convert/write.ts";
import { builtInFormats } from "../formats/built-in.ts";
import type { Format } from "../formats/format.ts";
import { FormatError } from "../syntax/messages.ts";
import { baseName, withoutExtension } from "../syntax/paths.ts";
import { findModule, importModule } from "./load-module.ts";

const KINDS = ["page", "toc", "index"] as const;

/** A format by its built-in name, its file or its package's name. A format is trusted code. Throws a `FormatError`. */
export async function loadFormat(specifier: string): Promise<Format> {
  const isBuiltIn = builtInFormats.some(({ name }) => name === specifier);
  const path = isBuiltIn ? undefined : findModule(specifier);
  if (!path) {
    if (/^\.{0,2}\/|\.[cm]?js$/.test(specifier))
      throw new FormatError(`cannot load the format ${specifier}: no such file`);
    return findFormat(specifier);
  }
  if (/^fmt\.|\.tcl$/.test(baseName(path)) && !/\.[cm]?js$/.test(path)) {
    throw new FormatError(
      `${specifier} is a Tcl engine, but formats here are JavaScript modules; see \`dtp help plugins\``,
    );
  }
  let loaded: Partial<Format>;
  try {
    loaded = (await importModule(path)) as Partial<Format>;
  } catch (error) {
    throw new FormatError(`cannot load the format ${specifier}: ${(error as Error).message}`);
  }
  const plugins = KINDS.map((kind) => loaded[kind]).filter((plugin) => plugin !== undefined);
  if (plugins.length === 0 || plugins.some((plugin) => typeof plugin !== "function")) {
    throw new FormatError(`${specifier} is no format: it must export an object with a page, toc or index function`);
  }
  const name = loaded.name ?? withoutExtension(baseName(specifier));
  return { ...loaded, name, extension: loaded.extension ?? name };
}
