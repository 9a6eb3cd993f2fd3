import { basename, join, resolve } from "node:path";
import { Exclusions, FileError } from "@tcllib-ts/tcl/node";
import { type ImageFile, ImageMap } from "../../convert/images.ts";
import { withoutExtension } from "../../syntax/paths.ts";
import { findFiles, isImageName, isPageFile } from "../find-files.ts";
import type { Run } from "../run.ts";
import type { ManualOptions } from "./options.ts";

/** The files below a folder. Neither the output nor a folder that is excluded is read. */
export function filesOf(folder: string, options: ManualOptions, run: Run, output?: string): string[] {
  return findFiles(folder, {
    skipped: output === undefined ? [] : [output],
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

/** The images among a folder's files, bound for the output's `image` folder. Those that share a name keep their folders. */
export function imagesAmong(folder: string, listFiles: () => readonly string[], output: string, run: Run): ImageMap {
  function* images(): Generator<ImageFile> {
    const files = listFiles().filter((file) => isImageName(file) && run.files.exists(join(folder, file)));
    const uses = new Map<string, number>();
    for (const file of files) uses.set(basename(file), (uses.get(basename(file)) ?? 0) + 1);
    for (const file of files) {
      yield {
        source: join(folder, file),
        destination: resolve(output, "image", uses.get(basename(file)) === 1 ? basename(file) : file),
      };
    }
  }
  return new ImageMap(images());
}

export function defaultModule(input: string): string {
  return input === "-" ? "" : withoutExtension(basename(resolve(input)));
}
