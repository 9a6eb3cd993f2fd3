import { extensionOf } from "../syntax/paths.ts";

export interface Recognized {
  kind?: "toc" | "index";
  /** None for doctoc and docidx, which are an importer's default. */
  format?: "json" | "serial";
}

const TAG = /doctools::(toc|idx)/;
const COMMAND = /\[\s*(?:(toc_begin|division_start)|index_begin|key)[\s\\]/;

/** What a file seems to hold, by its text or else by its name. */
export function recognize(path: string, text: string): Recognized {
  const extension = extensionOf(path).toLowerCase();
  const named = extension === ".toc" ? "toc" : extension === ".idx" ? "index" : undefined;
  const isSerial = /^\s*[{"]?doctools::/.test(text);
  if (isSerial || /^\s*\{/.test(text) || extension === ".json") {
    const tag = TAG.exec(text)?.[1];
    return { kind: tag ? (tag === "toc" ? "toc" : "index") : named, format: isSerial ? "serial" : "json" };
  }
  const command = COMMAND.exec(text);
  return { kind: command ? (command[1] ? "toc" : "index") : named };
}
