import { formatDiagnostic, LocatedError } from "@tcllib-ts/tcl";

/** A fault or a doubt at a place in a Tcl source or a master document. Lines and columns count from 1. */
export interface Problem {
  file: string;
  line: number;
  column: number;
  reason: string;
  /** An error means that a declaration could not be read. */
  severity: "error" | "warning";
  /** The procedure that it concerns, if its name could be read. */
  procedure?: string;
}

/** Writes a problem as `file:line:column: severity: reason`. */
export function formatProblem(problem: Problem): string {
  return formatDiagnostic({ ...problem, reason: problem.reason.replace(/\s+/g, " ") });
}

/** The documentation cannot be made. */
export class TepamError extends LocatedError {
  override readonly name = "TepamError";
  /** The places to blame. There are none if the fault is in an option or in a plain object. */
  readonly problems: readonly Problem[];

  constructor(cause: string | readonly Problem[]) {
    const problems = typeof cause === "string" ? [] : cause;
    super(problems, typeof cause === "string" ? cause : problems.map(formatProblem).join("\n"));
    this.problems = problems;
  }
}
