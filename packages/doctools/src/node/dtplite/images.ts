import { basename, dirname, join, resolve } from "node:path";
import { contentOf, isDirectory, isFile } from "@tcllib-ts/tcl/node";
import { type ImageFile, ImageMap } from "../../convert/images.ts";
import { isImageName } from "../find-files.ts";
import type { Run } from "../run.ts";

/** Where the images of a folder are to go. */
export interface ImagePlaces {
  folder: string;
  /** The files below `folder`. It is called only if a page shows an image. */
  listFiles(): readonly string[];
  /** The folder that gets the subfolder `image`. */
  output: string;
  /** The output of a single page bears no sign of having been one before. */
  isSingle?: boolean;
}

/**
 * The images among a folder's files, each bound for `image/NAME` in the output, as in tcllib. Only if the pages show
 * two different images of one name does the later keep its folders too.
 */
export function imagesAmong({ folder, listFiles, output, isSingle }: ImagePlaces, run: Run): ImageMap {
  const home = resolve(output, "image");
  /** The source that each destination is taken for. */
  const owners = new Map<string, string>();

  function isEarlierCopy(source: string): boolean {
    const top = /^(.*)[\\/]image[\\/]/s.exec(resolve(source))?.[1];
    if (top === undefined) return false;
    return (isSingle && top === dirname(home)) || isDirectory(join(top, "files")) || isFile(join(top, ".xrf"));
  }

  function destinationOf(file: string): string {
    const source = join(folder, file);
    const isFree = (place: string): boolean => !owners.has(place) || haveSameBytes(owners.get(place) ?? "", source);
    const place = [basename(file), file].map((name) => join(home, name)).find(isFree) ?? join(home, "_", file);
    if (!owners.has(place)) owners.set(place, source);
    return place;
  }

  function* images(): Generator<ImageFile> {
    const all = listFiles().filter(isImageName);
    const originals = new Set(all.filter((file) => !isEarlierCopy(join(folder, file))));
    const names = new Set([...originals].map((file) => basename(file)));
    for (const file of all) {
      const source = join(folder, file);
      if ((!originals.has(file) && names.has(basename(file))) || !run.files.exists(source)) continue;
      // One that lies where copies go must stay what it is.
      owners.set(resolve(source), source);
      let destination: string | undefined;
      yield {
        source,
        get destination() {
          destination ??= destinationOf(file);
          return destination;
        },
      };
    }
  }
  return new ImageMap(images());
}

function haveSameBytes(a: string, b: string): boolean {
  const [first, second] = [contentOf(a), contentOf(b)];
  return first !== undefined && second !== undefined && Buffer.compare(first, second) === 0;
}
