import type { Files } from "../syntax/files.ts";
import { baseName, besideFile, extensionOf, normalizePath, withoutExtension } from "../syntax/paths.ts";

/** An image file, and where the output should look for it. */
export interface ImageFile {
  source: string;
  destination: string;
}

/** The kinds of file that some built-in format can show. */
export const IMAGE_EXTENSIONS = ["png", "gif", "jpg", "jpeg", "svg", "webp", "pdf", "eps", "ps", "pic", "txt"];

/** Finds images by symbolic name: any tail of a source's path, less its extension. */
export class ImageMap {
  private byStem?: Map<string, ImageFile[]>;

  /** `images` is read when the first image is sought, so a costly search can wait until a page needs it. */
  constructor(private readonly images: Iterable<ImageFile>) {}

  private withStem(stem: string): ImageFile[] {
    if (!this.byStem) {
      this.byStem = new Map();
      for (const image of this.images) {
        const key = withoutExtension(baseName(image.source));
        if (!this.byStem.get(key)?.push(image)) this.byStem.set(key, [image]);
      }
    }
    return this.byStem.get(stem) ?? [];
  }

  /** Of several that match, the one nearest to `page`. */
  find(name: string, extension: string, page = ""): ImageFile | undefined {
    const tail = `/${normalizePath(name)}`;
    const matches = this.withStem(baseName(name)).filter(({ source }) => {
      const hasExtension = extensionOf(source).toLowerCase() === `.${extension}`;
      return hasExtension && `/${withoutExtension(normalizePath(source))}`.endsWith(tail);
    });
    const nearness = ({ source }: ImageFile): number => sharedLength(normalizePath(source), normalizePath(page));
    return matches.sort((a, b) => nearness(b) - nearness(a))[0];
  }
}

function sharedLength(a: string, b: string): number {
  let length = 0;
  while (length < a.length && a[length] === b[length]) length++;
  return length;
}

/** Looks in the map, and then beside the page. */
export function findImage(
  name: string,
  extensions: readonly string[],
  page: string,
  { images, files }: { images?: ImageMap; files?: Files },
): ImageFile | undefined {
  for (const extension of extensions) {
    const mapped = images?.find(name, extension, page);
    if (mapped) return mapped;
  }
  const source = extensions
    .map((extension) => besideFile(page, `${name}.${extension}`))
    .find((path) => files?.exists(path));
  return source === undefined ? undefined : { source, destination: source };
}
