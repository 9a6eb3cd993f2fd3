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
export class PageError extends Error {
  override readonly name = "PageError";

  constructor(
    message: string,
    /** The errors in the input, which have been reported already. Empty if the input is not at fault. */
    readonly reports: readonly Report[] = [],
    options?: ErrorOptions,
  ) {
    super(message, options);
  }
}

export function isFatal({ level }: Report): boolean {
  return !["debug", "info", "notice", "warning"].includes(level);
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** `file:line:column: level: text`, and under it the source line with the range marked. */
export function formatReport(report: Report): string {
  const { level, text, file, from, sourceLine } = report;
  const place = [file, from?.line, from?.column].filter((part) => part !== undefined).join(":");
  const lines = [`${place && `${place}: `}${level}: ${text}`];
  if (from && sourceLine?.trim()) lines.push(...excerpt(sourceLine, from, report.to));
  // The input must not be able to send escape sequences to the terminal.
  return lines.map((line) => line.replace(/\s/g, " ").replace(/\p{Cc}/gu, "\ufffd")).join("\n");
}

/** How much of a long line is shown on either side of the place. */
const MARGIN = 60;

function excerpt(line: string, from: Place, to: Place = from): string[] {
  const start = Math.max(0, from.column - 1);
  const before = start > MARGIN ? `…${line.slice(start - MARGIN, start)}` : line.slice(0, start);
  const after = line.length > start + MARGIN ? `${line.slice(start, start + MARGIN)}…` : line.slice(start);
  const marked = to.line === from.line ? Math.min(to.column - from.column, after.length) : after.length;
  const gutter = " ".repeat(String(from.line).length);
  return [
    `  ${from.line} | ${before}${after}`,
    `  ${gutter} | ${" ".repeat(before.length)}${"^".repeat(Math.max(1, marked))}`,
  ];
}
