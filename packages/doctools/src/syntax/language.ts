import { type Words, worded } from "@tcllib-ts/tcl";

/** A command's arguments, written as Tcl manuals do: `TYPE NAME ?MODE?`, or `?WORD...?` for any number. */
export class Signature {
  readonly least: number;
  readonly most: number;

  /** Pieces and nodes take this `name`: a constant is compared at a glance, and is not kept once for each use. */
  constructor(
    readonly name: string,
    readonly usage: string,
  ) {
    const words = usage.split(" ").filter(Boolean);
    this.least = words.filter((word) => !word.startsWith("?")).length;
    this.most = usage.includes("...") ? Number.POSITIVE_INFINITY : words.length;
  }

  accepts(count: number): boolean {
    return this.least <= count && count <= this.most;
  }

  /** As a user would write the command. */
  show(): string {
    return `[${`${this.name} ${this.usage}`.trim()}]`;
  }

  describeCount(): Words {
    const { least, most } = this;
    if (most === 0) return worded("arguments.none")`no arguments`;
    if (least === 0 && most === 1) return worded("arguments.optional")`0 or 1 argument`;
    const fewest = least === 1 ? worded("arguments.one")`1 argument` : worded("arguments.several")`${least} arguments`;
    if (least === most) return fewest;
    if (!Number.isFinite(most)) return worded("arguments.at-least")`at least ${fewest}`;
    return most === least + 1
      ? worded("arguments.either")`${least} or ${most} arguments`
      : worded("arguments.range")`${least} to ${most} arguments`;
  }
}

/** The commands that all three languages share, and that are neither markup nor Tcl's. */
export const DIRECTIVES: ReadonlyMap<string, Signature> = /* @__PURE__ */ signatures({
  dt_file: "",
  include: "FILE",
  lb: "",
  rb: "",
  vset: "NAME ?VALUE?",
});

/** The markup commands of doctools, doctoc or docidx. */
export interface Language {
  name: string;
  commands: ReadonlyMap<string, Signature>;
  /** The commands that stand for text; the others give structure or information. */
  inline: ReadonlySet<string>;
  /** The commands that only give information, and so leave nothing where they stand. */
  silent: ReadonlySet<string>;
  /** Names that people try, with the command that they want. */
  mistakes: ReadonlyMap<string, string>;
}

type Table = Record<string, string>;

function signatures(usages: Table): Map<string, Signature> {
  return new Map(Object.entries(usages).map(([command, usage]) => [command, new Signature(command, usage)]));
}

/** `structure`, `information` and `inline` give each command's usage. */
export function defineLanguage(
  name: string,
  tables: { structure: Table; information?: Table; inline?: Table; mistakes?: Table },
): Language {
  const { structure, information = {}, inline = {}, mistakes = {} } = tables;
  const silent = { ...information, comment: "TEXT" };
  return {
    name,
    commands: signatures({ ...inline, ...structure, ...silent }),
    silent: new Set(Object.keys(silent)),
    inline: new Set(Object.keys(inline)),
    mistakes: new Map(Object.entries(mistakes)),
  };
}
