import { join } from "node:path";
import { FileError, isDirectory } from "@tcllib-ts/tcl/node";
import { checkFormat } from "../../convert/write.ts";
import { nullFormat } from "../../formats/null/index.ts";
import { Run } from "../run.ts";
import { DirectoryBuild } from "./directory.ts";
import { filesOf, selectPages } from "./inputs.ts";
import type { ManualOptions } from "./options.ts";
import { convertFile } from "./single.ts";

export interface ManualResult {
  /** How many files could not be read, converted or written. The others have been written. */
  failures: number;
  /** The result, if the output is `-`. */
  text?: string;
}

/**
 * Does what `dtplite` does: converts a file, or a directory with a table of contents and a keyword index.
 * Faults in pages go to `options.report`; a fault in the options throws.
 */
export function buildManual(input: string, output: string, options: ManualOptions): ManualResult {
  const run = new Run({ deprecated: true, ...options });
  const onlyChecks = options.format === nullFormat;
  let text: string | undefined;
  if (!isDirectory(input)) text = convertFile(input, onlyChecks ? "-" : output, options, run);
  else if (onlyChecks) {
    const pages = selectPages(input, filesOf(input, options, run), options, run);
    run.each(pages, String, (page) => run.parseFile(join(input, page), "page"));
  } else if (output === "-") throw new FileError(input, "a directory cannot be written to standard output");
  else {
    checkFormat(options.format, "page");
    new DirectoryBuild(input, output, options, run).build();
  }
  run.finish();
  return { failures: run.failures, text };
}
