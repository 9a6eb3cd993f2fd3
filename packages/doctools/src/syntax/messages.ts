import type { VFile } from "vfile";

/** A vfile message. `fatal` marks an error, `ruleId` names the kind of fault, and `note` says what to write instead. */
export type DocumentMessage = VFile["messages"][number] & {
  /** The text of the line that the message points at. */
  sourceLine?: string;
  /** The `file:line` of each `[include]` that led there, innermost first. */
  includedFrom?: string[];
  /** For misplaced text, the `file:line:column` where the command before it ends; the fault is often there. */
  follows?: string;
};

/** A document has errors. `messages` holds them all, with its warnings. */
export class DocumentError extends Error {
  override readonly name = "DocumentError";

  constructor(readonly messages: readonly DocumentMessage[]) {
    super(
      messages
        .filter((message) => message.fatal)
        .map(formatMessage)
        .join("\n"),
    );
  }
}

/** A format does not exist, or cannot do what it is asked. */
export class FormatError extends Error {
  override readonly name = "FormatError";
}

export function hasErrors(file: VFile): boolean {
  return file.messages.some((message) => message.fatal);
}

/** Faults are found in several passes, but are read file by file, top to bottom. */
export function sortMessages({ messages }: VFile): void {
  const files = [...new Set(messages.map((message) => message.file))];
  messages.sort(
    (a, b) =>
      files.indexOf(a.file) - files.indexOf(b.file) ||
      (a.line ?? 0) - (b.line ?? 0) ||
      (a.column ?? 0) - (b.column ?? 0),
  );
}

const EXCERPT_WIDTH = 100;
const SHOWN_INCLUDES = 5;

/** `file:line:column: error: cause`, then the source line with carets and the hint under it. */
export function formatMessage(message: DocumentMessage): string {
  const place = `${message.file || "<input>"}:${message.line ?? 1}:${message.column ?? 1}`;
  const lines = [`${place}: ${message.fatal ? "error" : "warning"}: ${message.reason}`];
  if (message.sourceLine !== undefined) lines.push(...excerpt(message, message.sourceLine));
  else if (message.note) lines.push(`  ${message.note}`);
  if (message.follows) lines.push(`  after the command at ${message.follows}`);
  const chain = message.includedFrom ?? [];
  const shown = chain.length > SHOWN_INCLUDES ? [...chain.slice(0, SHOWN_INCLUDES - 1), ...chain.slice(-1)] : chain;
  lines.push(...shown.map((at) => `  included from ${at}`));
  // A page must not be able to send escape sequences to the terminal.
  return lines.map((line) => line.replace(/\s/g, " ").replace(/\p{Cc}/gu, "\ufffd")).join("\n");
}

function excerpt({ line = 1, column = 1, place, note }: DocumentMessage, text: string): string[] {
  const end = place && "end" in place && place.end.line === line ? place.end.column : text.length + 1;
  const from = column > EXCERPT_WIDTH - 20 ? column - 40 : 0;
  const to = from + EXCERPT_WIDTH;
  const shown = (from > 0 ? "…" : "") + text.slice(from, to) + (to < text.length ? "…" : "");
  const indent = " ".repeat(column - 1 - from + Number(from > 0));
  const carets = "^".repeat(Math.max(1, Math.min(end, to + 1) - column));
  const gutter = " ".repeat(String(line).length);
  return [`  ${line} | ${shown}`, `  ${gutter} | ${indent}${carets}${note ? ` ${note}` : ""}`];
}

/** Users' text for a message: on one line, and not too long. */
export function abridge(text: string): string {
  const line = text.slice(0, 200).trim().replace(/\s+/g, " ");
  return line.length > 60 ? `${line.slice(0, 59)}…` : line;
}
