/** Something to tell the user about a place in a file. Lines and columns count from 1. */
export interface Diagnostic {
  /** `"error"`, `"warning"`, or one of page's other levels. */
  severity: string;
  /** The cause, without the place. */
  reason: string;
  file?: string;
  line?: number;
  column?: number;
  /** The place just after the range. Without it, the rest of the line is marked. */
  end?: { line: number; column: number };
  /** The text of the line. */
  sourceLine?: string;
  /** What to write instead. */
  hint?: string;
  /** Further lines, such as the includes that led to the place. */
  context?: readonly string[];
}

/** The input is at fault. The errors of doctools, page and TEPAM, and those about files, all extend this one. */
export class LocatedError extends Error {
  override readonly name: string = "LocatedError";

  constructor(
    /** The faults, with their places. There are none if no place in the input is to blame. */
    readonly diagnostics: readonly Diagnostic[],
    message: string = diagnostics.map(formatDiagnostic).join("\n"),
    options?: ErrorOptions,
  ) {
    super(message, options);
  }
}

/** Writes a diagnostic as `file:line:column: severity: reason`, then the source line with carets and the hint. */
export function formatDiagnostic(diagnostic: Diagnostic): string {
  const { severity, reason, file, line, column, sourceLine, hint, context = [] } = diagnostic;
  const place = [file, line, column].filter((part) => part !== undefined).join(":");
  const lines = [`${place && `${place}: `}${severity}: ${reason}`];
  if (line !== undefined && sourceLine !== undefined) lines.push(...excerpt(diagnostic, sourceLine));
  else if (hint) lines.push(`  ${hint}`);
  lines.push(...context.map((text) => `  ${text}`));
  // The input must not be able to send escape sequences to the terminal.
  return lines.map((text) => text.replace(/\s/g, " ").replace(/\p{Cc}/gu, "\ufffd")).join("\n");
}

const EXCERPT_WIDTH = 100;

function excerpt({ line, column = 1, end, hint }: Diagnostic, text: string): string[] {
  const endColumn = end && end.line === line ? end.column : text.length + 1;
  const from = column > EXCERPT_WIDTH - 20 ? column - 40 : 0;
  const to = from + EXCERPT_WIDTH;
  const shown = (from > 0 ? "…" : "") + text.slice(from, to) + (to < text.length ? "…" : "");
  const indent = " ".repeat(Math.max(0, column - 1 - from) + Number(from > 0));
  const carets = "^".repeat(Math.max(1, Math.min(endColumn, to + 1, text.length + 1) - column));
  const gutter = " ".repeat(String(line).length);
  return [`  ${line} | ${shown}`, `  ${gutter} | ${indent}${carets}${hint ? ` ${hint}` : ""}`];
}
