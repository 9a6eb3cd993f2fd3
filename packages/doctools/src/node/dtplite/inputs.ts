import { basename, join, resolve } from "node:path";
import { matchesGlob } from "@tcllib-ts/tcl";
import { FileError } from "@tcllib-ts/tcl/node";
import { type ImageFile, ImageMap } from "../../convert/images.ts";
import { withoutExtension } from "../../syntax/paths.ts";
import { isImageName, isPageFile } from "../find-files.ts";
import type { Run } from "../run.ts";

/** The pages among a folder's files. Of two that would have one output, such as a page and its backup, one is taken. */
export function selectPages(folder: string, files: readonly string[], exclude: readonly string[], run: Run): string[] {
  const isExcluded = (file: string): boolean =>
    exclude.some((pattern) =>
      [resolve(folder, file), join(folder, file), file].some((path) => matchesGlob(pattern, path)),
    );
  const byStem = new Map<string, string>();
  for (const file of files) {
    if (isExcluded(file) || !isPageFile(join(folder, file))) continue;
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
