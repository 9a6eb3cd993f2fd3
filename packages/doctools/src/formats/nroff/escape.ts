import { hexCode, oneLine, printable } from "../toolkit.ts";

/** groff would turn the ASCII ones into typographic characters, which cannot be pasted into a program. */
const ESCAPES: Record<string, string | undefined> = {
  "\\": "\\e",
  "-": "\\-",
  "'": "\\(aq",
  "`": "\\(ga",
  "^": "\\(ha",
  "~": "\\(ti",
  "\u00a0": "\\~",
  "\u00ad": "\\&\\%",
};

/** Most texts need no escape, and this finds that out faster than a replacement would. */
const MAYBE_SPECIAL = /[^\w\t\n .,:;()]/;
const IN_CODE = /[\\'`^~-]|[^\t\n -~]/gu;
/** Within a word, a hyphen or an apostrophe is meant as one. */
const IN_PROSE = /[\\`^~]|[^\t\n -~]|['-](?!(?<=[A-Za-z].)[A-Za-z])/gu;

/** Beyond ASCII, `\[uXXXX]` is the one form that groff and mandoc both read without being told an encoding. */
const escapeCharacter = (character: string): string => ESCAPES[character] ?? `\\[u${hexCode(printable(character))}]`;

/** For text that may be copied into a program. Lines must still pass through {@link guardLines}. */
export function escapeCode(text: string): string {
  return MAYBE_SPECIAL.test(text) ? text.replace(IN_CODE, escapeCharacter) : text;
}

/** For running text. Lines must still pass through {@link guardLines}. */
export function escapeProse(text: string): string {
  return MAYBE_SPECIAL.test(text) ? text.replace(IN_PROSE, escapeCharacter) : text;
}

/** The indexer behind `whatis` and `apropos` knows no `\[uXXXX]`, so the line that it reads has the characters themselves. */
export function forWhatis(escaped: string): string {
  return escaped.replace(/\\\[u([\dA-F]+)\]/g, (sequence, code) =>
    code === "FFFD" ? sequence : String.fromCodePoint(Number.parseInt(code, 16)),
  );
}

/** Keeps escaped lines from being read as requests. */
export function guardLines(escaped: string): string {
  return escaped.replace(/^[.']/gm, "\\&$&");
}

/** Makes one text line of escaped text. It is never empty, so it can be the tag that `.TP` waits for. */
export function textLine(escaped: string): string {
  return guardLines(oneLine(escaped)) || "\\&";
}

/** Makes one argument of a macro from escaped text. */
export function macroArgument(escaped: string): string {
  return `"${oneLine(escaped).replaceAll('"', "\\(dq")}"`;
}

export function comment(text: string): string {
  return `.\\" ${oneLine(escapeProse(text).replaceAll("\\(aq", "'"))}`;
}
