import { canonicalName } from "@tcllib-ts/tcl/source";
import { checkProcedure } from "./check-objects.ts";
import { belongsTo, suggestion } from "./names.ts";
import { formatProblem, type Problem, TepamError } from "./problems.ts";
import type { Procedure } from "./procedure.ts";
import { type Reading, readProcedures } from "./source/read.ts";

/** Tcl source, what `readProcedures` found in one, a procedure as a plain object, or an array of any of these. */
export type Declarations = string | Reading | Procedure | readonly (string | Reading | Procedure)[];

const NAMES_SHOWN = 10;
/** Each hint compares a name with every procedure's. */
const MAX_HINTS = 20;

function readingOf(item: string | Reading | Procedure): Reading {
  if (typeof item === "string") return readProcedures(item);
  if (typeof item !== "object" || item === null || !("procedures" in item)) return { procedures: [item], problems: [] };
  return item;
}

/** All the declared procedures, by name. */
export class Catalog {
  private readonly procedures = new Map<string, Procedure>();
  private problems: Problem[] = [];
  private hints = 0;

  constructor(
    declarations: Declarations,
    private readonly warn: (problem: Problem) => void = () => {},
  ) {
    for (const { procedures, problems = [] } of [declarations].flat().map(readingOf)) {
      for (const procedure of procedures) {
        checkProcedure(procedure);
        const name = canonicalName(procedure.name);
        this.procedures.set(name, { ...procedure, name });
        this.problems = this.problems.filter((problem) => problem.procedure !== name);
      }
      this.problems = this.problems.concat(problems);
    }
  }

  /** Tells of the declarations whose names are unknown, since any of them may be one that is wanted. */
  reportUnnamed(): void {
    for (const problem of this.problems) if (problem.procedure === undefined) this.warn(problem);
  }

  /** A command and its sub-commands, in the order of their names. Throws if one of them could not be read. */
  family(command: string): Procedure[] {
    const problems = this.problems.filter(({ procedure }) => procedure && belongsTo(procedure, command));
    const errors = problems.filter(({ severity }) => severity === "error");
    if (errors.length > 0) throw new TepamError(errors);
    for (const problem of problems) this.warn(problem);
    const members = [...this.procedures.values()].filter(({ name }) => belongsTo(name, command));
    return members.sort((a, b) => (a.name < b.name ? -1 : 1));
  }

  /** Like {@link family}, for a command that must exist. */
  require(command: string): Procedure[] {
    const members = this.family(command);
    if (members.length > 0) return members;
    const unnamed = this.problems.filter(({ procedure }) => procedure === undefined);
    throw new TepamError([this.unknown(command), ...unnamed.map(formatProblem)].join("\n"));
  }

  /** Says that there is no such command, and what there is. */
  unknown(command: string): string {
    const fault = `no procedure "${command}" is declared`;
    if (++this.hints > MAX_HINTS) return fault;
    const names = [...this.procedures.keys()];
    const commands = [...new Set(names.map((name) => name.split(" ")[0]))];
    const inNamespace = [...commands, ...names].find((name) => name.endsWith(`::${command}`));
    const listed = commands.slice(0, NAMES_SHOWN).join(", ") + (commands.length > NAMES_SHOWN ? ", ..." : "");
    const hint = inNamespace ? `; did you mean "${inNamespace}"?` : suggestion(command, [...commands, ...names]);
    return fault + (hint || (listed ? `; the declared ones are ${listed}` : ", nor any other"));
  }
}
