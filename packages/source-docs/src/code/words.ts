// The values of words, as far as they can be told without running anything.
import type { Word } from "@tcllib-ts/tcl";
import { elementsOf, isAbsolute, qualify, type Scope, Unreadable, wordValue } from "@tcllib-ts/tcl/source";
import type { Opaque, Origin, Parameter, Routine } from "./definitions.ts";

/** The result of some reading, or `undefined` if only running would tell. */
export function attempt<Result>(read: () => Result): Result | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof Unreadable) return undefined;
    throw error;
  }
}

export function textOf(word: Word | undefined, scope: Scope): string | undefined {
  if (word === undefined || word.expand) return undefined;
  const isComputed = word.parts.some(
    (part) => typeof part !== "string" && part.type === "variable" && !scope.variables?.has(part.name),
  );
  return isComputed ? undefined : attempt(() => wordValue(word, scope).text);
}

export function split(list: string | undefined): string[] | undefined {
  if (list === undefined) return undefined;
  return attempt(() => elementsOf({ text: list, locate: () => 0 }).map(({ text }) => text));
}

export function fullName(name: string | undefined, { namespace }: Pick<Scope, "namespace">): string | undefined {
  if (name === undefined || (typeof namespace !== "string" && !isAbsolute(name))) return undefined;
  return qualify(name, String(namespace)).replace(/::$/, "");
}

/** What a name that is used, and not defined, may mean: Tcl looks in the current namespace, and then in the global one. */
export function spellingsOf(name: string, scope: Pick<Scope, "namespace">): string[] {
  return [...new Set([fullName(name, scope) ?? [], qualify(name, "")].flat())];
}

/** A pattern for the full name that a word gives, with `*` for what is computed. */
export function patternOf(word: Word, scope: Scope): string {
  const parts = word.parts.map((part) =>
    typeof part === "string" ? part.replace(/[*?[\]\\]/g, "\\$&") : (textOf({ ...word, parts: [part] }, scope) ?? "*"),
  );
  const pattern = parts.join("").replace(/\*+/g, "*");
  if (pattern.startsWith("*::")) return pattern;
  return qualify(pattern, typeof scope.namespace === "string" ? scope.namespace : "*");
}

/** A procedure or a method, from its list of parameters. */
export function routineOf(list: Word | undefined, scope: Scope, origin: Origin): Routine | Opaque {
  const specifications = split(textOf(list, scope))?.map(split);
  if (!specifications?.every((words): words is string[] => words !== undefined && words.length > 0))
    return { kind: "opaque", ...origin };
  const repeats = specifications.at(-1)?.[0] === "args";
  const fixed = repeats ? specifications.slice(0, -1) : specifications;
  // A default before a parameter that has none is never used.
  const lastNeeded = fixed.findLastIndex((words) => words.length === 1);
  const parameters = fixed.map(
    ([name, value], index): Parameter =>
      index > lastNeeded
        ? { name, isOptional: true, repeats: false, default: value }
        : { name, isOptional: false, repeats: false },
  );
  if (repeats) parameters.push({ name: "arg", isOptional: true, repeats });
  return { kind: "routine", parameters, ...origin };
}
