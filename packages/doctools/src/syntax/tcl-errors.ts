// Words the errors of a document's Tcl for its author.
import { closestName, type TclError, type Words, worded } from "@tcllib-ts/tcl";
import type { Diagnostics } from "./diagnostics.ts";
import type { Language } from "./language.ts";
import { abridge } from "./messages.ts";
import { withoutExtension } from "./paths.ts";
import { markupCommand } from "./quote.ts";
import type { Place } from "./source.ts";

/** Commands that tclsh has, and a page has not, or not in full. */
const WITHHELD =
  /^(?:after|array|binary|cd|chan|clock|close|coroutine|dict|encoding|eof|exec|exit|fblocked|fconfigure|fcopy|file|fileevent|flush|gets|glob|info|interp|load|namespace|open|package|pid|puts|pwd|read|seek|socket|source|tcl::mathfunc::s?rand|tell|time|trace|unload|update|vwait|yield|zlib)(?: |$)/;

const MACHINE_VARIABLES = /^(?:::)?(?:env|auto_path|tcl_(?:interactive|library|patchLevel|pkgPath|platform))(?:\(|$)/;

export const SHOWING_CODE = "put code in [example {…}], or write its brackets as [lb] and [rb]";

const documentKinds = (): Map<string, Words> =>
  new Map([
    ["manpage_begin", worded("part.page")`a doctools page`],
    ["toc_begin", worded("part.toc")`a table of contents`],
    ["index_begin", worded("part.index")`a keyword index`],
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
  { follows, isInExample }: { follows: boolean; isInExample: boolean },
): void {
  const { kind, subject, command, value } = error;
  const place = narrowed(whole, command);
  const rule =
    kind === "unavailable" ? "unknown-command" : kind === "variable" ? "tcl-variable" : (kind ?? "tcl-error");
  let [reason, hint]: [Words, Words?] = [value.length > 300 ? `${value.slice(0, 299)}…` : value];
  if (isUnavailable(error)) [reason, hint] = explainUnavailable(error, language, follows && command === undefined);
  else if (kind === "variable") {
    reason = worded("tcl-variable")`there is no Tcl variable $${abridge(subject)} here`;
    hint = worded(
      "tcl-variable.hint",
    )`write \\$${abridge(subject)} or put the word in braces; a document variable is [vset NAME]`;
  }
  hint = isInExample ? SHOWING_CODE : (markdownRemedy(whole) ?? hint);
  if (command !== undefined && place === whole)
    reason = worded("context.script")`in the script run here, at [${abridge(command)}]: ${reason}`;
  diagnostics.error(place, rule, reason, hint);
}

export function warnOfCommandShown(error: TclError, place: Place, language: Language, diagnostics: Diagnostics): void {
  const [reason] = explainUnavailable(error, language, false);
  const meant =
    error.subject.length > 2 && !WITHHELD.test(error.subject) && closestName(error.subject, language.inline);
  const hint = meant ? `did you mean [${meant}]? If not: ${SHOWING_CODE}` : SHOWING_CODE;
  diagnostics.warn(place, "shown-as-written", `${reason}; the example shows it as it is written`, hint);
}

/** For brackets that are Markdown's: those of a link, an image, or code between backticks. */
function markdownRemedy({ source, start, end }: Place): string | undefined {
  const { text } = source.lines;
  const [, address] = /^\(([^\s()]+)(?: "[^"]*")?\)/.exec(text.slice(end, end + 500)) ?? [];
  if (address !== undefined) {
    const label = text.slice(start + 1, end - 1);
    const command =
      text[start - 1] === "!"
        ? markupCommand("image", withoutExtension(address), label)
        : markupCommand("uri", address, label);
    return `this is Markdown; write ${command}`;
  }
  const before = text.slice(Math.max(0, start - 5000), start);
  if ((before.match(/^ *```/gm)?.length ?? 0) % 2 === 1) return "``` is Markdown; put the code in [example {…}]";
  const isInTicks = /(?:^|\s)`[^`'\n]*$/.test(before.slice(-200)) && /^[^`\n]*`/.test(text.slice(end, end + 200));
  return isInTicks ? "backticks are Markdown; put the code in [const {…}]" : undefined;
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
function explainUnavailable({ kind, subject }: TclError, language: Language, follows: boolean): [Words, Words] {
  const name = abridge(subject);
  if (kind === "variable")
    return [
      worded("tcl-variable.machine")`$${name} tells of the machine, which a page cannot see`,
      worded("tcl-variable.machine.hint")`pass the value in through an include`,
    ];
  const wanted = [...documentKinds()].find(([first]) => language.commands.has(first))?.[1] ?? language.name;
  const document = documentKinds().get(subject);
  if (document)
    return [
      worded("unknown-command.other-language")`[${name}] starts ${document}, but ${wanted} is wanted here`,
      worded("unknown-command.other-language.hint")`check which file was given`,
    ];
  const isWithheld = WITHHELD.test(subject);
  const reason = isWithheld
    ? worded("unknown-command.withheld")`[${name}] is not among the Tcl commands that a page can run`
    : worded("unknown-command")`unknown command [${name}]`;
  if (follows)
    return [
      reason,
      worded(
        "unknown-command.follows",
      )`a line break or ";" starts a new command: is a "]", a backslash or a brace missing?`,
    ];
  const names = [...language.commands.keys(), "include", "vset"].filter((known) => known !== "variable");
  const meant = language.mistakes.get(subject) ?? (isWithheld ? undefined : closestName(subject, names));
  return [
    reason,
    meant
      ? worded("unknown-command.meant")`did you mean [${meant}]?`
      : worded("unknown-command.hint")`to show brackets, write [lb]${name}[rb]`,
  ];
}
