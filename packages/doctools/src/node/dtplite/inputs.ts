import { basename, join, resolve } from "node:path";
import { Exclusions, FileError } from "@tcllib-ts/tcl/node";
import { withoutExtension } from "../../syntax/paths.ts";
import { findFiles, isPageFile } from "../find-files.ts";
import type { Run } from "../run.ts";
import type { ManualOptions } from "./options.ts";

/** The files below a folder. Neither the `skipped` folders nor those that are excluded are read. */
export function filesOf(folder: string, options: ManualOptions, run: Run, skipped: readonly string[] = []): string[] {
  return findFiles(folder, {
    skipped,
    exclusions: new Exclusions(folder, options.exclude ?? []),
    onUnreadable: ({ path, reason }) => run.warn(path, `${reason}; -exclude '${join(path, "*")}' silences this`),
  });
}

/** The pages among a folder's files. Of two that would have one output, such as a page and its backup, one is taken. */
export function selectPages(folder: string, files: readonly string[], options: ManualOptions, run: Run): string[] {
  const exclusions = new Exclusions(folder, options.exclude ?? []);
  const byStem = new Map<string, string>();
  for (const file of files) {
    if (exclusions.hasFile(file) || !isPageFile(join(folder, file))) continue;
    const stem = withoutExtension(file);
    const twin = byStem.get(stem);
    const taken = twin === undefined || file.endsWith(".man") ? file : twin;
    if (twin !== undefined) {
      run.warn(
        join(folder, taken === file ? twin : file),
        `left out, since ${taken} has the same output; -exclude silences this`,
      );
    }
    byStem.set(stem, taken);
  }
  if (byStem.size === 0) throw new FileError(folder, "there is no doctools page in this directory");
  return [...byStem.values()];
}

export function defaultModule(input: string): string {
  return input === "-" ? "" : withoutExtension(basename(resolve(input)));
}
