import { parse } from "../convert/parse.ts";
import type { Page } from "../languages/page/tree.ts";
import { baseName, withoutExtension } from "../syntax/paths.ts";

/** A page with no text, named after its file. */
export function emptyPage(source: string): Page {
  const page = parse("page", "[manpage_begin {} {} {}][description][manpage_end]");
  return { ...page, name: withoutExtension(baseName(source)) };
}
