import { formatList } from "../list.ts";
import type { Substitution, Word } from "../script/tree.ts";
import { bracedExcerpt, type Excerpt, elementsOf, Unreadable } from "./excerpt.ts";

/** A script, and what is known of how it would run. */
export interface Scope {
  script: Excerpt;
  /** "" is the global namespace. A name that only running would tell is the reason why. */
  namespace: string | Unreadable;
  /** Whether it may well not run at all. */
  isConditional: boolean;
  depth: number;
  /** The variables whose values are known, such as those of a loop over a plain list. */
  variables?: ReadonlyMap<string, string>;
}

/** The value of a word, if it needs no more than `list`, `concat` and `namespace current`. Throws an {@link Unreadable}. */
export function wordValue(word: Word, scope: Scope): Excerpt {
  const { script } = scope;
  if (word.quoting === "braces") return bracedExcerpt(word, script);
  const texts = word.parts.map((part) => {
    if (typeof part === "string") return part;
    const text = part.type === "substitution" ? resultOf(part, scope) : scope.variables?.get(part.name);
    if (text !== undefined) return text;
    const written = script.text.slice(part.start, part.end).replace(/^(.{40}).{4,}/s, "$1...");
    throw new Unreadable(
      `the value of ${written} cannot be known without running the script`,
      script.locate(part.start),
    );
  });
  return { text: texts.join(""), locate: () => script.locate(word.start) };
}

/** The values of words, with `{*}` applied. */
export function wordValues(words: readonly Word[], scope: Scope): Excerpt[] {
  return words.flatMap((word) => (word.expand ? elementsOf(wordValue(word, scope)) : wordValue(word, scope)));
}

export function namespaceOf({ namespace }: Scope): string {
  if (namespace instanceof Unreadable) throw namespace;
  return namespace;
}

/** As Tcl's `concat` joins them. */
export function concatenate(values: readonly Excerpt[]): Excerpt {
  if (values.length === 1) return values[0];
  const texts = values.map(({ text }) => text.trim()).filter(Boolean);
  return { text: texts.join(" "), locate: () => values[0].locate(0) };
}

function resultOf({ commands }: Substitution, scope: Scope): string | undefined {
  if (commands.length !== 1) return undefined;
  const written = scope.script.text.slice(commands[0].start, commands[0].end);
  if (/^(?:::)?namespace\s+current$/.test(written)) return `::${namespaceOf(scope)}`;
  const helper = /^(?:::)?(list|concat)(?:\s|$)/.exec(written)?.[1];
  if (!helper) return undefined;
  const values = wordValues(commands[0].words.slice(1), scope);
  return helper === "list" ? formatList(values.map(({ text }) => text)) : concatenate(values).text;
}
