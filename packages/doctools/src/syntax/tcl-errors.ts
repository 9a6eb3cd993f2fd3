// Words the errors of a document's Tcl for its author.
import { closestName, type TclError } from "@tcllib-ts/tcl";
import type { Diagnostics } from "./diagnostics.ts";
import type { Language } from "./language.ts";
import { abridge } from "./messages.ts";
import type { Place } from "./source.ts";

/** Commands that tclsh has, and a page has not, or not in full. */
const WITHHELD =
  /^(?:after|array|binary|cd|chan|clock|close|coroutine|dict|encoding|eof|exec|exit|fblocked|fconfigure|fcopy|file|fileevent|flush|gets|glob|info|interp|load|namespace|open|package|pid|puts|pwd|read|seek|socket|source|tcl::mathfunc::s?rand|tell|time|trace|unload|update|vwait|yield|zlib)(?: |$)/;

const MACHINE_VARIABLES = /^(?:::)?(?:env|auto_path|tcl_(?:interactive|library|patchLevel|pkgPath|platform))(?:\(|$)/;

const FIRST_COMMANDS = new Map([
  ["manpage_begin", "a doctools page"],
  ["toc_begin", "a table of contents"],
  ["index_begin", "a keyword index"],
]);

/** Whether the error is that a page lacks something, as opposed to a fault in using what it has. */
export function isUnavailable({ kind, subject }: TclError): boolean {
  return kind === "unavailable" || (kind === "variable" && MACHINE_VARIABLES.test(subject));
}

/** `follows` says that the command is not the first in its brackets. */
export function reportTclError(
  error: TclError,
  whole: Place,
  language: Language,
  diagnostics: Diagnostics,
  follows: boolean,
): void {
  const { kind, subject, command, value } = error;
  const place = narrowed(whole, command);
  const context = command !== undefined && place === whole ? `in the script run here, at [${abridge(command)}]: ` : "";
  const rule =
    kind === "unavailable" ? "unknown-command" : kind === "variable" ? "tcl-variable" : (kind ?? "tcl-error");
  let [reason, hint]: [string, string?] = [value.length > 300 ? `${value.slice(0, 299)}…` : value];
  if (isUnavailable(error)) [reason, hint] = explainUnavailable(error, language, follows && command === undefined);
  else if (kind === "variable") {
    reason = `there is no Tcl variable $${abridge(subject)} here`;
    hint = `write \\$${abridge(subject)} or put the word in braces; a document variable is [vset NAME]`;
  }
  diagnostics.error(place, rule, context + reason, hint);
}

export function warnOfCommandShown(error: TclError, place: Place, language: Language, diagnostics: Diagnostics): void {
  const [reason, hint] = explainUnavailable(error, language, false);
  diagnostics.warn(place, "shown-as-written", `${reason}; the example shows it as it is written`, hint);
}

/** The place of a command within the braces of another, if its text stands there. */
function narrowed(whole: Place, command: string | undefined): Place {
  if (command === undefined) return whole;
  const written = whole.source.lines.text.slice(whole.start, whole.end);
  const at = written.indexOf(command);
  if (at < 0) return whole;
  if (written.includes(command, at + 1)) return { ...whole };
  return { source: whole.source, start: whole.start + at, end: whole.start + at + command.length };
}

/** The cause and the cure. */
function explainUnavailable({ kind, subject }: TclError, language: Language, follows: boolean): [string, string] {
  const name = abridge(subject);
  if (kind === "variable")
    return [`$${name} tells of the machine, which a page cannot see`, "pass the value in through an include"];
  const shown = `[${name}]`;
  const document = FIRST_COMMANDS.get(subject);
  if (document)
    return [`${shown} starts ${document}, but ${language.name} is wanted here`, "check which file was given"];
  const isWithheld = WITHHELD.test(subject);
  const reason = isWithheld ? `${shown} is not among the Tcl commands that a page can run` : `unknown command ${shown}`;
  if (follows) return [reason, 'a line break or ";" starts a new command: is a "]", a backslash or a brace missing?'];
  const names = [...language.commands.keys(), "include", "vset"].filter((known) => known !== "variable");
  const meant = language.mistakes.get(subject) ?? (isWithheld ? undefined : closestName(subject, names));
  return [reason, meant ? `did you mean [${meant}]?` : `to show brackets, write [lb]${name}[rb]`];
}
