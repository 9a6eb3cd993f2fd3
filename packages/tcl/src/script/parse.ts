import { TclSyntaxError } from "../syntax-error.ts";
import { ScriptReader } from "./reader.ts";
import type { Command, Part, Template } from "./tree.ts";

/** An unclosed brace is found only at the end of the text, so each one costs a whole pass. */
const MAX_SYNTAX_ERRORS = 20;

/** Reads a script's commands without running them. Throws a {@link TclSyntaxError}. */
export function parseScript(text: string): Command[] {
  return new ScriptReader(text).script();
}

/** Reads the quoted text, the brackets or the `$` at an offset. Throws a {@link TclSyntaxError}. */
export function parseOperand(text: string, offset: number): { parts: Part[]; end: number } {
  const reader = new ScriptReader(text);
  reader.at = offset;
  const parts =
    text[offset] === '"' ? reader.quoted() : [text[offset] === "$" ? reader.dollar() : reader.substitution()];
  return { parts, end: reader.at };
}

/** Reads text with commands in brackets. After a fault, reading goes on at the next line. */
export function parseTemplate(text: string): Template {
  const template: Template = { items: [], errors: [] };
  let offset = 0;
  while (template.errors.length < MAX_SYNTAX_ERRORS) {
    try {
      readItems(text, offset, template.items);
      break;
    } catch (error) {
      if (!(error instanceof TclSyntaxError)) throw error;
      const fault = earlierFault(text, Math.max(offset, template.items.at(-1)?.end ?? 0), error) ?? error;
      template.errors.push(fault);
      offset = text.indexOf("\n", fault.start) + 1;
      if (offset === 0) break;
    }
  }
  return template;
}

/** Items are handed over one by one, so that those before a fault are kept. */
function readItems(text: string, offset: number, items: Template["items"]): void {
  const reader = new ScriptReader(text, true);
  for (let start = offset; start < text.length; start = reader.at) {
    const open = text.indexOf("[", start);
    reader.at = open < 0 ? text.length : open;
    if (reader.at > start) items.push({ type: "text", start, end: reader.at });
    if (open >= 0) items.push(reader.substitution());
  }
}

/** Without its "]", a command takes in the prose below it, and fails on some quote there. Blame the bracket. */
function earlierFault(text: string, open: number, error: TclSyntaxError): TclSyntaxError | undefined {
  const lineEnd = text.indexOf("\n", open);
  if (lineEnd < 0 || error.start < lineEnd || text[lineEnd - 1] === "\\") return undefined;
  const line = text.slice(open, lineEnd);
  try {
    if (line.trim() !== "[") parseScript(line);
  } catch (lineError) {
    const { message, start, hint } = lineError as TclSyntaxError;
    if (start === 0) return new TclSyntaxError(message, open, open + 1, hint);
  }
  return undefined;
}
