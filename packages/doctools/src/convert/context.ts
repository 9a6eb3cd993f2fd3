import type { VFile } from "vfile";
import { nameToAddress, pathToAddress } from "../formats/common/addresses.ts";
import type { FormatContext } from "../formats/format.ts";
import { type CrossReferences, findCrossReference, parseCrossReferences } from "../meta/cross-references.ts";
import { isSafeAddress } from "../syntax/addresses.ts";
import { Diagnostics } from "../syntax/diagnostics.ts";
import type { Files } from "../syntax/files.ts";
import { abridge } from "../syntax/messages.ts";
import { extensionOf, isAbsolutePath, isUrl, normalizePath, relativePath } from "../syntax/paths.ts";
import { findImage, IMAGE_EXTENSIONS, type ImageFile, type ImageMap } from "./images.ts";

/** What a format may need beyond the tree: its parameters, and where other files lie. */
export interface WriteOptions {
  /** Values for the format's parameters. */
  parameters?: Readonly<Record<string, string>>;
  /** The module that the page belongs to. */
  module?: string;
  /** The notice for a page that has none. */
  copyright?: string;
  /** The path of the output. Links to mapped files and images are made relative to it. */
  output?: string;
  /** Symbolic file names, with the actual ones. */
  map?: ReadonlyMap<string, string>;
  /** What the `xref` parameter says, ready to use. That parameter wins if both are given. */
  crossReferences?: CrossReferences;
  /** Where images are sought first. */
  images?: ImageMap;
  /** Called for each image that the output refers to, so that it can be copied to its destination. */
  onImage?: (image: ImageFile) => void;
  /** Where images beside the page are found. */
  files?: Files;
}

export function createContext(file: VFile, options: WriteOptions): FormatContext {
  const { parameters = {}, map, output } = options;
  const path = file.path ?? "";
  const diagnostics = Diagnostics.of(file);
  const table = parameters.xref ? parseCrossReferences(parameters.xref) : options.crossReferences;
  const fromOutput = (target: string): string => (output ? relativePath(output, target) : target);
  const references = new Map<string, Map<string, string | null>>();
  const addresses = new Map<string, string | undefined>();

  /** One of the run's own files is known to be a path, whatever it looks like. */
  function mappedAddress(actual: string): string {
    const isOutputFile =
      output &&
      isAbsolutePath(output) &&
      isAbsolutePath(actual) &&
      !isUrl(actual) &&
      extensionOf(actual) === extensionOf(output);
    return (isOutputFile ? pathToAddress : nameToAddress)(fromOutput(actual));
  }

  /** A page does not link to itself. */
  function addressOf(symbolic: string): string | undefined {
    if (!addresses.has(symbolic)) {
      const actual = map?.get(symbolic) ?? symbolic;
      const isSelf = output !== undefined && normalizePath(actual) === normalizePath(output);
      addresses.set(symbolic, isSelf || !isSafeAddress(actual) ? undefined : mappedAddress(actual));
    }
    return addresses.get(symbolic);
  }

  function referenceTo(table: CrossReferences, kind: string, text: string): string | undefined {
    const found = findCrossReference(table, kind, text);
    const address = found && addressOf(found.file);
    return address !== undefined && found?.fragment ? `${address}#${found.fragment}` : address;
  }

  return {
    parameters,
    path,
    module: options.module ?? "",
    copyright: options.copyright ?? "",
    resolve(symbolic) {
      const actual = map?.get(symbolic);
      return actual === undefined ? symbolic : mappedAddress(actual);
    },
    crossReference(kind, text) {
      if (!table) return undefined;
      // A page names the same few commands again and again.
      let known = references.get(kind);
      if (!known) {
        known = new Map();
        references.set(kind, known);
      }
      let address = known.get(text);
      if (address === undefined) {
        address = referenceTo(table, kind, text) ?? null;
        known.set(text, address);
      }
      return address ?? undefined;
    },
    image(node, extensions) {
      const image = findImage(node.name, extensions, path, options);
      if (!image) {
        if (findImage(node.name, IMAGE_EXTENSIONS, path, options)) {
          const reason = `image "${abridge(node.name)}" has no file that this format can show`;
          const hint = extensions.length > 0 ? `add one that ends in .${extensions.join(", .")}` : undefined;
          diagnostics.warnAtNode(node, "image-format", reason, hint);
        } else {
          const hint = `put ${abridge(node.name)}.${extensions[0] ?? "png"} beside the page; the name has no extension`;
          diagnostics.warnAtNode(node, "missing-image", `image "${abridge(node.name)}" is not found`, hint);
        }
        return undefined;
      }
      const isBesidePage = image.source === image.destination;
      const use = (): string => {
        options.onImage?.(image);
        return output || !isBesidePage ? fromOutput(image.destination) : relativePath(path, image.source);
      };
      return {
        get path() {
          return use();
        },
        get url() {
          return isUrl(image.destination) ? use() : pathToAddress(use());
        },
        extension: extensionOf(image.source).slice(1).toLowerCase(),
        text() {
          try {
            return options.files?.read(image.source) ?? "";
          } catch (error) {
            diagnostics.warnAtNode(node, "missing-image", `cannot read ${image.source}: ${(error as Error).message}`);
            return "";
          }
        },
      };
    },
    warn: (node, reason, hint) => diagnostics.warnAtNode(node, "format", reason, hint),
  };
}
