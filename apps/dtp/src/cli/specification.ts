import { RunFiles } from "@tcllib-ts/tcl/node";

/** An option in Tcl's style: one dash, and any number of values. Two dashes are accepted too. */
export interface OptionSpec {
  /** With its values, as shown in the help: `-varstring NAME TEXT`. */
  usage: string;
  help: string;
  /** Other names, without the dash. */
  aliases?: readonly string[];
  /** For an option like `--help`, which needs no operands: gives the text to print in place of a run. */
  prints?(): string;
}

/** A command, or one of dtp's subcommands. */
export interface CommandSpec {
  name: string;
  aliases?: readonly string[];
  /** One line. */
  summary: string;
  /** More, for its own help. */
  description?: string;
  /** In commander's notation (`<needed>`, `[optional]`, `<many...>`), each with its help. */
  operands?: Readonly<Record<string, string>>;
  options?: readonly OptionSpec[];
  /** Whether a word that starts with a dash but is no option is an operand, such as a value of `dtp subst`. */
  dashedOperands?: boolean;
  examples?: readonly string[];
  subcommands?: readonly CommandSpec[];
  run?(operands: string[], options: GivenOptions): void | Promise<void>;
}

/** The options of one invocation, in the order given. Names have no dash. */
export class GivenOptions {
  readonly given: { name: string; values: string[] }[] = [];

  /** All that the invocation reads and writes goes through `files`. */
  constructor(readonly files = new RunFiles()) {}

  has(name: string): boolean {
    return this.given.some((option) => option.name === name);
  }

  /** The value of the last use. */
  get(name: string): string | undefined {
    return this.all(name).at(-1)?.[0];
  }

  /** The values of each use. */
  all(name: string): string[][] {
    return this.given.filter((option) => option.name === name).map(({ values }) => values);
  }
}

/** The command line is wrong. */
export class UsageError extends Error {
  override readonly name = "UsageError";
}
