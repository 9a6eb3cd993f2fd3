import { readFileSync } from "node:fs";
import { FileError } from "@tcllib-ts/tcl/node";
import type { SiteFile } from "../../site/assemble.ts";
import type { SitePlan } from "../../site/model.ts";
import { renderView } from "../../site/views/layout.ts";

/** Throws a `FileError` if an image cannot be read. */
export function contentOf(file: SiteFile, plan: SitePlan): string | Uint8Array {
  if ("view" in file) return renderView(plan, file.view());
  if ("text" in file) return file.text();
  try {
    return readFileSync(file.copyOf);
  } catch (error) {
    throw FileError.from(file.copyOf, "read", error);
  }
}
