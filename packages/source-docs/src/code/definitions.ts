// What Tcl source defines. Names are full ones, without the leading `::`.
import { LineIndex } from "@tcllib-ts/tcl";

export class SourceFile {
  readonly lines: LineIndex;
  /** Those in which it defines something. */
  readonly namespaces = new Set<string>();
  /** The version of each package that it provides, and of each that it requires; "" if there is none. */
  readonly provided = new Map<string, string>();
  readonly required = new Map<string, string>();
  /** The commands that it calls while it loads, under each name that they may have. */
  readonly calls = new Set<string>();
  /** Whether it computes the name of some command or method. */
  computesNames = false;
  private words?: Set<string>;

  constructor(
    readonly path: string,
    given: string,
  ) {
    // Tcl's `source` stops at a Control-Z.
    this.lines = LineIndex.normalizing(given.split("\x1a", 1)[0]);
  }

  /** Whether a word stands anywhere outside the comments. */
  mentions(word: string): boolean {
    this.words ??= new Set(this.lines.text.replace(/^[ \t]*#.*/gm, "").split(/[\s{}[\]";:\\]+/));
    return this.words.has(word);
  }
}

export interface Origin {
  file: SourceFile;
  /** Of the command that defines it. */
  offset: number;
  /** Whether it is made only when some procedure is called. */
  isDeferred: boolean;
}

export interface Parameter {
  /** A flag has none. */
  name?: string;
  /** The word before the value of one of TEPAM's named arguments. */
  option?: string;
  isOptional: boolean;
  repeats: boolean;
  default?: string;
  description?: string;
}

/** A procedure or a method. */
export interface Routine extends Origin {
  kind: "routine";
  parameters: readonly Parameter[];
  /** As it is written. */
  body?: string;
  /** What the declaration itself says of it. */
  description?: string;
}

/** A command, with the first of its arguments; `undefined` for one that is computed. */
export interface Prefix {
  command: string;
  given: readonly (string | undefined)[];
}

export interface Alias extends Origin, Prefix {
  kind: "alias";
}

export interface Ensemble extends Origin {
  kind: "ensemble";
  namespace: string;
  map: Map<string, Prefix | undefined>;
  /** From `-subcommands`. Without these and a map, the namespace's exports are the subcommands. */
  listed: readonly string[];
  /** Whether it may have subcommands that cannot be told. */
  isOpen: boolean;
}

export interface Class extends Origin {
  kind: "class";
}

/** A command of which only the name is known. */
export interface Opaque extends Origin {
  kind: "opaque";
}

export type Definition = Routine | Alias | Ensemble | Class | Opaque;

/** What `oo::class create` and `oo::define` have said of a class. */
export class Members {
  readonly methods = new Map<string, Routine | Opaque>();
  readonly constructors: (Routine | Opaque)[] = [];
  /** For each superclass and mixin, the names that it may have. */
  readonly parents: string[][] = [];
  /** What `export` and `unexport` have decided. */
  readonly visibility = new Map<string, boolean>();
  isOpen = false;

  isPublic(method: string): boolean {
    return this.visibility.get(method) ?? /^[a-z]/.test(method);
  }
}

/** By Tcl's custom. */
export const looksPrivate = (tail: string): boolean => /^[A-Z_]/.test(tail);

export const tailOf = (name: string): string => name.replace(/^.*::/s, "");
export const parentOf = (name: string): string => name.slice(0, Math.max(0, name.lastIndexOf("::")));

/** The fewest and the most words that parameters take. */
export function arityOf(parameters: readonly Parameter[]): { least: number; most: number } {
  let [least, most] = [0, 0];
  for (const { name, option, isOptional, repeats } of parameters) {
    const width = Number(name !== undefined) + Number(option !== undefined);
    if (!isOptional) least += width;
    most += repeats ? Number.POSITIVE_INFINITY : width;
  }
  return { least, most };
}

/** As Tcl's message of wrong arguments shows them. */
export function usageOf(parameters: readonly Parameter[]): string {
  const shown = parameters.map(({ name, option, isOptional, repeats }) => {
    const words = [option, name, repeats && "..."].filter(Boolean).join(" ");
    return isOptional ? `?${words}?` : words;
  });
  return shown.join(" ");
}
