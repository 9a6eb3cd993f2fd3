import { basename, dirname, join } from "node:path";
import { Exclusions, FileError, isDirectory } from "@tcllib-ts/tcl/node";
import { withoutExtension } from "../../syntax/paths.ts";
import { findFiles } from "../find-files.ts";
import type { Run } from "../run.ts";
import { Decoration, outputExtension } from "./decoration.ts";
import { imagesAmong } from "./images.ts";
import { defaultModule } from "./inputs.ts";
import type { ManualOptions } from "./options.ts";

export function requireParent(output: string): void {
  if (!isDirectory(dirname(output)))
    throw new FileError(output, `cannot write: there is no directory ${dirname(output)}`);
}

/** Converts one file into a file or a directory. For the output `-`, `print` gets the text. */
export function convertFile(
  input: string,
  output: string,
  options: ManualOptions,
  run: Run,
  print: (text: string) => void,
): void {
  const { format, before = [], after = [], module = defaultModule(input) } = options;
  const buttons = [...before, ...after].filter((entry) => "url" in entry);
  const parameters = new Decoration(options, run).parameters(buttons, options.style);
  const parsed = run.parseFile(input);
  if (!parsed) return;
  if (output === "-") {
    run.render(parsed, format, { module, parameters }, print);
    return;
  }

  const name = `${withoutExtension(basename(input))}.${outputExtension(options)}`;
  const target = isDirectory(output) || output.endsWith("/") ? join(output, name) : output;
  requireParent(output);
  const folder = dirname(input);
  const search = {
    exclusions: new Exclusions(folder, options.exclude ?? []),
    // The page may lie among folders that are none of its business, as in /tmp.
    onUnreadable: () => {},
  };
  const listFiles = (): string[] => findFiles(folder, search);
  const images = imagesAmong({ folder, listFiles, output: dirname(target), isSingle: true }, run);
  run.renderTo(target, parsed, format, { module, parameters, images });
}
