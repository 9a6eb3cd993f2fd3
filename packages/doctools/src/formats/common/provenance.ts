import { baseName } from "../../syntax/paths.ts";
import type { FormatContext } from "../format.ts";

/** The line that tells a reader of generated text where to make changes. */
export function provenance(format: string, { path }: FormatContext): string {
  return `Generated ${path ? `from file '${baseName(path)}' ` : ""}by tcllib-ts with format '${format}'`;
}
