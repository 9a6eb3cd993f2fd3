import { canonicalName } from "@tcllib-ts/tcl/source";
import { Catalog, type Declarations } from "./catalog.ts";
import { FLAG } from "./check-objects.ts";
import { type DocOptions, layoutFor } from "./options.ts";
import { TepamError } from "./problems.ts";

/** The options of {@link generate}. */
export interface GenerateOptions extends DocOptions {
  /** Makes a whole file, with the format's header and footer. */
  headerFooter?: boolean;
}

/**
 * Writes the documentation of a procedure and of its sub-commands.
 * Throws a {@link TepamError} if there is no such procedure, or if its declaration cannot be read.
 * @example
 * import { generate } from "tcllib-ts/tepam-docgen";
 * const source = "tepam::procedure fire {-short_description {Fires the kiln}} {}";
 * console.log(generate(source, "fire")); // => NAME fire - Fires the kiln SYNOPSIS fire
 */
export function generate(declarations: Declarations, name: string, options: GenerateOptions = {}): string {
  if (typeof name !== "string") throw new TepamError("the procedure's name must follow the declarations, as a string");
  const layout = layoutFor(options, { headerFooter: FLAG });
  const catalog = new Catalog(declarations, options.onWarning);
  const command = canonicalName(name);
  const family = catalog.require(command);
  catalog.reportUnnamed();
  return layout.document(command, family, options.headerFooter ?? false);
}
