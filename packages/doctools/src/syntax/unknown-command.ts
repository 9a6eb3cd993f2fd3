import { closestName } from "@tcllib-ts/tcl";
import type { Language } from "./language.ts";
import { abridge } from "./messages.ts";

const TCL_COMMANDS = new Set(
  `after append array binary catch cd clock close dict encoding error eval exec exit expr for foreach format gets glob
  global if incr info interp lappend lassign lindex linsert llength lmap load lrange lreplace lsearch lsort open pid
  puts pwd read regexp regsub rename return scan set socket source split subst switch time unset uplevel upvar
  variable while`.split(/\s+/),
);

const FIRST_COMMANDS = new Map([
  ["manpage_begin", "a doctools page"],
  ["toc_begin", "a table of contents"],
  ["index_begin", "a keyword index"],
]);

/** The cause and the cure for a command that does not exist. `follows` says that it is not the first in its brackets. */
export function explainUnknownCommand(name: string, language: Language, follows: boolean): [string, string] {
  const shown = `[${abridge(name)}]`;
  const kind = FIRST_COMMANDS.get(name);
  if (kind) return [`${shown} starts ${kind}, but ${language.name} is wanted here`, "check which file was given"];
  const reason = TCL_COMMANDS.has(name) ? `${shown} is Tcl, and nothing in a page is run` : `unknown command ${shown}`;
  if (follows) return [reason, 'a line break or ";" starts a new command: is a "]", a backslash or a brace missing?'];
  const names = [...language.commands.keys(), "include", "vset"].filter((known) => !TCL_COMMANDS.has(known));
  const meant = language.mistakes.get(name) ?? (TCL_COMMANDS.has(name) ? undefined : closestName(name, names));
  return [reason, meant ? `did you mean [${meant}]?` : `to show brackets, write [lb]${abridge(name)}[rb]`];
}
