// The definitions of TclOO's classes.
import { parseScript, type Word } from "@tcllib-ts/tcl";
import { parseExcerpt, type Scope, wordValue } from "@tcllib-ts/tcl/source";
import type { Members, SourceFile } from "./definitions.ts";
import { attempt, routineOf, spellingsOf, textOf } from "./words.ts";

const WITHOUT_METHODS = /^(?:variable|destructor|filter|private|deletemethod|initiali[sz]e)$/;

/** Reads a definition script, or one of its commands given word by word. */
export function readMembers(words: Word[], scope: Scope, members: Members, file: SourceFile): void {
  if (words.length > 1) readMember(words, scope, members, file);
  if (words.length !== 1) return;
  const script = attempt(() => wordValue(words[0], scope));
  const commands = script && attempt(() => parseExcerpt(script, parseScript));
  if (!script || !commands) members.isOpen = true;
  else for (const command of commands) readMember(command.words, { ...scope, script }, members, file);
}

function readMember(words: Word[], scope: Scope, members: Members, file: SourceFile): void {
  const [verb = "", name, ...rest] = words.map((word) =>
    /^.{0,200}$/.test(String(word.parts[0])) ? textOf(word, scope) : undefined,
  );
  const names = [name, ...rest].filter((text) => text !== undefined);
  const isWhole = names.length === words.length - 1;
  const origin = { file, offset: scope.script.locate(words[0].start), isDeferred: false };
  if (name === "unknown") members.isOpen = true;
  else if (verb === "constructor") members.constructors.push(routineOf(words[1], scope, origin));
  else if (/^(?:class)?method$/.test(verb) && name !== undefined && words.length > 3) {
    members.methods.set(name, routineOf(words.at(-2), scope, origin));
    if (words.length > 4) members.visibility.set(name, rest[0] === "-export");
  } else if (verb === "forward" && name !== undefined) members.methods.set(name, { kind: "opaque", ...origin });
  else if (/^(?:superclass|mixin)$/.test(verb) && isWhole) {
    for (const parent of names) if (!parent.startsWith("-")) members.parents.push(spellingsOf(parent, scope));
  } else if (/^(?:un)?export$/.test(verb)) {
    for (const method of names) members.visibility.set(method, verb === "export");
  } else if (verb === "self") {
    // The class's own methods are not those of its objects, but they may change how objects are made.
    members.isOpen ||= /\b(?:new|create|mixin)\b/.test(scope.script.text.slice(words[0].start, words.at(-1)?.end));
  } else if (!WITHOUT_METHODS.test(verb)) members.isOpen = true;
}
