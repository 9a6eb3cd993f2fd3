// The options that set a format's parameters and images.
import { checkFormat, type DocumentKind, type Format, ImageMap } from "@tcllib-ts/doctools";
import { relativePath } from "@tcllib-ts/doctools/internal";
import { absolute, readInput, readMap } from "./shared.ts";
import type { GivenOptions, OptionSpec } from "./specification.ts";

export const FORMAT_HELP = "html, markdown, nroff, text, …, or the file or package of your own format";

export const PARAMETERS: OptionSpec[] = [
  { usage: "-varstring NAME TEXT", help: "set a parameter of the format, such as html's meta, header, footer or raw" },
  { usage: "-varfile NAME FILE", help: "set a parameter to the content of FILE" },
];
export const SUBST: OptionSpec = {
  usage: "-subst NAME MARKER PATH",
  help: "in a parameter, replace MARKER by the way from each output to PATH",
};
export const IMGMAP: OptionSpec = {
  usage: "-imgmap FILE",
  help: "a map of image files and the places to copy them to",
};

/** Checks the parameters against the format, and returns a function that gives their values for an output file. */
export function parametersOf(
  options: GivenOptions,
  format: Format,
  kind: DocumentKind,
): (output?: string) => Record<string, string> {
  const given = new Map<string, string>();
  for (const { name, values } of options.given) {
    if (name === "varstring") given.set(values[0], values[1]);
    if (name === "varfile") given.set(values[0], readInput(values[1], options));
  }
  checkFormat(format, kind, [...given.keys()]);
  const substitutions = options.all("subst").filter(([name, marker]) => given.has(name) && marker !== "");
  return (output) => {
    const values = Object.fromEntries(given);
    for (const [name, marker, path] of substitutions) {
      values[name] = values[name].split(marker).join(output ? relativePath(absolute(output), absolute(path)) : path);
    }
    return values;
  };
}

/** Without an output to be relative to, destinations stay as they are written. */
export function imagesOf(options: GivenOptions, hasOutput: boolean): ImageMap | undefined {
  const path = options.get("imgmap");
  if (path === undefined) return undefined;
  const pairs = [...readMap(path, options)];
  return new ImageMap(
    pairs.map(([source, destination]) => ({ source, destination: hasOutput ? absolute(destination) : destination })),
  );
}
