import { decodeVerbatim, EncodingError, LineIndex, parseTemplate } from "@tcllib-ts/tcl";
import type { VFile } from "vfile";
import { Batch } from "./batch.ts";
import { Diagnostics, Refusal } from "./diagnostics.ts";
import { Environment } from "./environment.ts";
import { Evaluator } from "./evaluate.ts";
import type { Files } from "./files.ts";
import type { Language } from "./language.ts";
import { sortMessages } from "./messages.ts";
import { type Piece, textPiece } from "./pieces.ts";
import type { Place, Source } from "./source.ts";

/** What a parser may need beyond the text, such as where includes come from. */
export interface ParseOptions {
  /** Where includes come from. Without it, `[include]` is an error. */
  files?: Files;
  /** A file beside which includes are sought, if not the document's own path. */
  includeBase?: string;
  /** Further folders in which includes are sought, in order. */
  includePaths?: readonly string[];
  /** Values that `[vset NAME]` has before the document sets any. */
  variables?: Readonly<Record<string, string>>;
  /** Shared by the documents of one run. */
  batch?: Batch;
  /** Whether deprecated commands get a warning. */
  deprecated?: boolean;
  /** @internal Whether Tcl that is evaluated inside an example gets a warning, under the rule `tcl-in-example`. */
  tclInExamples?: boolean;
  /** @internal For a tree that is only written: most nodes have no position, and the synopsis shares its nodes. */
  sparse?: boolean;
}

/** A document's pieces, and what a builder needs to report on them. */
export interface Reading {
  pieces: readonly Piece[];
  /** The whole main file. */
  whole: Place;
  /** Its last character, for things that are missing. */
  end: Place;
  diagnostics: Diagnostics;
  environment: Environment;
}

/** Evaluates a document and builds its tree. Faults become messages of `file`; a refused document has no tree. */
export function readDocument<Tree>(
  file: VFile,
  language: Language,
  options: ParseOptions,
  build: (reading: Reading) => Tree,
): Tree | undefined {
  const diagnostics = Diagnostics.of(file);
  const given = textOfFile(file);
  if (given === undefined) return undefined;
  const lines = LineIndex.normalizing(given);
  const { text } = lines;
  const name = file.path ?? "";
  const source: Source = {
    name,
    path: options.includeBase || name,
    lines,
    includedAt: undefined,
    isSparse: options.sparse,
  };
  const whole = { source, start: 0, end: text.length };
  const last = Math.max(0, text.trimEnd().length - 1);

  const environment = new Environment(source, diagnostics, options.batch ?? new Batch(), options);
  for (const [variable, value] of Object.entries(options.variables ?? {})) {
    environment.setVariable(variable, [textPiece(value, { source, start: 0, end: 0 })]);
  }
  try {
    const evaluator = new Evaluator(language, environment, options.tclInExamples ?? false);
    const pieces = evaluator.document(source, parseTemplate(text));
    return build({ pieces, whole, end: { source, start: last, end: last }, diagnostics, environment });
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    throw error;
  } finally {
    sortMessages(file);
  }
}

function textOfFile(file: VFile): string | undefined {
  const { value = "" } = file;
  try {
    return typeof value === "string" ? value : decodeVerbatim(value);
  } catch (error) {
    if (!(error instanceof EncodingError)) throw error;
    const place = { line: error.line ?? 1, column: 1 };
    file.message(error.message, { place, ruleId: "encoding", source: "doctools" }).fatal = true;
    return undefined;
  }
}
