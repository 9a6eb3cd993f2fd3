import { join } from "node:path";
import { FileError, isDirectory } from "@tcllib-ts/tcl/node";
import { checkFormat } from "../../convert/write.ts";
import { nullFormat } from "../../formats/null/index.ts";
import { Run } from "../run.ts";
import { DirectoryBuild } from "./directory.ts";
import { filesOf, selectPages } from "./inputs.ts";
import type { ManualOptions } from "./options.ts";
import { convertFile } from "./single.ts";

/** How the build of a manual went. */
export interface ManualResult {
  /** How many files could not be read, converted or written. The others have been written. */
  failures: number;
  /** The result, if the output is `-`. */
  text?: string;
}

/**
 * Does what `dtplite` does: converts a file, or a directory with a table of contents and a keyword index.
 * Faults in pages go to `options.report`; a fault in the options throws.
 *
 * @example
 * import { mkdirSync, writeFileSync } from "node:fs";
 * import { buildManual, loadFormat } from "tcllib-ts/doctools/node";
 * mkdirSync("doc", { recursive: true });
 * writeFileSync("doc/kiln.man", "[manpage_begin kiln n 1.0][description] Heats slowly. [manpage_end]");
 * console.log(buildManual("doc", "manual", { format: await loadFormat("html") }).failures); // => 0
 */
export function buildManual(input: string, output: string, options: ManualOptions): ManualResult {
  const run = new Run({ deprecated: true, ...options });
  const printed = startManual(input, output, options, run);
  run.finish();
  return { failures: run.failures, ...printed };
}

/** As `buildManual`, for a format whose plugins may be asynchronous. */
export async function buildManualAsync(input: string, output: string, options: ManualOptions): Promise<ManualResult> {
  const run = new Run({ deprecated: true, ...options, canWait: true });
  const printed = startManual(input, output, options, run);
  await run.finishAsync();
  return { failures: run.failures, ...printed };
}

/** What is returned gets its text by the time that the run has finished. */
function startManual(input: string, output: string, options: ManualOptions, run: Run): { text?: string } {
  const onlyChecks = options.format === nullFormat;
  const printed: { text?: string } = { text: undefined };
  const print = (text: string): void => {
    printed.text = text;
  };
  if (!isDirectory(input)) convertFile(input, onlyChecks ? "-" : output, options, run, print);
  else if (onlyChecks) {
    const pages = selectPages(input, filesOf(input, options, run), options, run);
    run.each(pages, String, (page) => run.parseFile(join(input, page), "page"));
  } else if (output === "-") throw new FileError(input, "a directory cannot be written to standard output");
  else {
    checkFormat(options.format, "page");
    new DirectoryBuild(input, output, options, run).build();
  }
  return printed;
}
