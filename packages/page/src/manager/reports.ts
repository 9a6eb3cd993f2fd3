import { type Diagnostic, formatDiagnostic, LocatedError } from "@tcllib-ts/tcl";

/** How much a report or a log entry matters, least first, as in tcllib's `logger`. From `error` on, a run fails. */
export type Level = "debug" | "info" | "notice" | "warning" | "error" | "critical" | "alert" | "emergency";

/** A place in the input. Lines and columns count from 1. */
export interface Place {
  line: number;
  column: number;
}

/** Something to tell the user about the input. */
export interface Report {
  level: Level;
  text: string;
  file?: string;
  from?: Place;
  /** The place just after the range. */
  to?: Place;
  /** The text of the line that `from` is on. */
  sourceLine?: string;
}

/** A run failed, or could not begin. */
export class PageError extends LocatedError {
  override readonly name = "PageError";

  constructor(
    message: string,
    /** The errors in the input, which have been reported already. Empty if the input is not at fault. */
    readonly reports: readonly Report[] = [],
    options?: ErrorOptions,
  ) {
    super(reports.map(diagnosticOf), message, options);
  }
}

export function isFatal({ level }: Report): boolean {
  return !["debug", "info", "notice", "warning"].includes(level);
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

function diagnosticOf({ level, text, file, from, to = from, sourceLine }: Report): Diagnostic {
  const shownLine = sourceLine?.trim() ? sourceLine : undefined;
  return {
    severity: level,
    reason: text,
    file,
    line: from?.line,
    column: from?.column,
    end: to,
    sourceLine: shownLine,
  };
}

/**
 * Writes a report as `file:line:column: level: text`, and under it the source line with the range marked.
 * @example
 * import { formatReport } from "tcllib-ts/page";
 * const report = { level: "warning", text: "unused", file: "g.peg", from: { line: 2, column: 5 } };
 * console.log(formatReport(report)); // => g.peg:2:5: warning: unused
 */
export function formatReport(report: Report): string {
  return formatDiagnostic(diagnosticOf(report));
}
