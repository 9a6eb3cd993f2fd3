import { importPlugin, isFile } from "@tcllib-ts/tcl/node";
import { findFormat } from "../convert/write.ts";
import { builtInFormats } from "../formats/built-in.ts";
import type { Format } from "../formats/format.ts";
import { FormatError } from "../syntax/messages.ts";
import { baseName, withoutExtension } from "../syntax/paths.ts";

const KINDS = ["page", "toc", "index"] as const;

/** A format by its built-in name, its file or its package's name. A format is trusted code. Throws a `FormatError`. */
export async function loadFormat(specifier: string): Promise<Format> {
  if (builtInFormats.some(({ name }) => name === specifier)) return findFormat(specifier);
  if (/^fmt\.\w+$|\.tcl$/.test(baseName(specifier)) && !/\.[cm]?js$/.test(specifier)) {
    throw new FormatError(
      `${specifier} is a Tcl engine, but formats here are JavaScript modules; see \`dtp help plugins\``,
    );
  }
  if (/\.(?:man|toc|idx)$|^-$/.test(specifier) && (specifier === "-" || isFile(specifier)))
    throw new FormatError(
      `${specifier} is a document, and no format: name the format first, as in "html ${specifier}"`,
    );
  const loaded = (await importPlugin(specifier).catch((error: Error) => {
    throw new FormatError(error.message, { cause: error.cause });
  })) as Partial<Format> | undefined;
  if (!loaded) return findFormat(specifier);
  const plugins = KINDS.map((kind) => loaded[kind]).filter((plugin) => plugin !== undefined);
  if (plugins.length === 0 || plugins.some((plugin) => typeof plugin !== "function")) {
    throw new FormatError(`${specifier} is no format: it must export an object with a page, toc or index function`);
  }
  const name = loaded.name ?? withoutExtension(baseName(specifier));
  return { ...loaded, name, extension: loaded.extension ?? name };
}
