import { type Diagnostic, formatDiagnostic, LocatedError, type Words, worded } from "@tcllib-ts/tcl";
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

/** What a message says, in the form that can be translated. */
export const wordsOfMessage = /* @__PURE__ */ new WeakMap<DocumentMessage, { reason: Words; hint?: Words }>();

/** A document has errors. `messages` holds them all, with its warnings. */
export class DocumentError extends LocatedError {
  override readonly name = "DocumentError";

  constructor(readonly messages: readonly DocumentMessage[]) {
    super(messages.filter((message) => message.fatal).map((message) => diagnosticOf(message)));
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

const SHOWN_INCLUDES = 5;

/** `say` puts the lines under the excerpt into a language. */
export function diagnosticOf(message: DocumentMessage, say: (words: Words) => string = String): Diagnostic {
  const { fatal, reason, file, line = 1, column = 1, place, sourceLine, note, follows, includedFrom = [] } = message;
  const includes =
    includedFrom.length > SHOWN_INCLUDES
      ? [...includedFrom.slice(0, SHOWN_INCLUDES - 1), ...includedFrom.slice(-1)]
      : includedFrom;
  return {
    severity: fatal ? "error" : "warning",
    reason,
    file: file || "<input>",
    line,
    column,
    end: place && "end" in place ? place.end : undefined,
    sourceLine,
    hint: note ?? undefined,
    context: [
      ...(follows ? [worded("context.follows")`after the command at ${follows}`] : []),
      ...includes.map((at) => worded("context.included")`included from ${at}`),
    ].map((words) => say(words)),
  };
}

/** Writes a message as `file:line:column: error: cause`, then the source line with carets and the hint under it. */
export function formatMessage(message: DocumentMessage): string {
  return formatDiagnostic(diagnosticOf(message));
}

/** Users' text for a message: on one line, and not too long. */
export function abridge(text: string): string {
  const line = text.slice(0, 200).trim().replace(/\s+/g, " ");
  return line.length > 60 ? `${line.slice(0, 59)}…` : line;
}
