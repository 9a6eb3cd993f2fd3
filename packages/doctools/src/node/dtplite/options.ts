import type { Format } from "../../formats/format.ts";
import type { RunOptions } from "../run.ts";

/** A button of the navigation bar: a link, or a table of contents of its own, given as a doctoc file or text. */
export type NavigationEntry = { label: string; url: string } | { label: string; toc: string };

/** `dtplite`'s options. */
export interface ManualOptions extends RunOptions {
  format: Format;
  /** Of the output files. The default is a built-in format's name, or another format's extension. */
  extension?: string;
  /** The default is the input's name, less its extension. */
  module?: string;
  /** Adds the pages to those that earlier runs left in the output. */
  merge?: boolean;
  /** Glob patterns of pages to leave out. */
  exclude?: readonly string[];
  /** The paths of files. */
  header?: string;
  footer?: string;
  style?: string;
  /** Only what belongs in HTML's body. */
  raw?: boolean;
  /** A doctoc file or text, in place of the generated table of contents. */
  toc?: string;
  /** Buttons before and after the standard ones. Relative addresses start at the top of the output. */
  before?: readonly NavigationEntry[];
  after?: readonly NavigationEntry[];
}
