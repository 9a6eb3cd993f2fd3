const NAMED: Record<string, string> = { "\t": "\\t", "\n": "\\n", "\r": "\\r" };

/** `\uXXXX` for each UTF-16 unit, which Tcl 8, JavaScript and PEG notation all read. */
export function escapeUnits(text: string): string {
  return text.replace(/./gs, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

/** Like {@link escapeUnits}, but a tab or a line end goes by its name. */
export function escapeInvisible(character: string): string {
  return NAMED[character] ?? escapeUnits(character);
}

/** A character as tcllib's page escapes it: in octal up to U+009F. */
export function escapeCharacter(character: string): string {
  const code = character.charCodeAt(0);
  return code < 0xa0 && !(character in NAMED) ? `\\${code.toString(8)}` : escapeInvisible(character);
}

/** Text in ASCII that stays itself as a word of a script or an element of a list, inside any number of braces. */
export function tclWord(text: string): string {
  if (/^[\w:.+-]+$/.test(text)) return text;
  return `"${text.replace(/[\\"$[\]{}]/g, "\\$&").replace(/[^ -~]/g, escapeInvisible)}"`;
}

/** Comment lines. For use outside braces only, where braces in a comment do not count. */
export function tclComment(text: string, marker = "#"): string {
  return text
    .split(/\r\n?|\n/)
    .map((line) =>
      `${marker} ${line.replace(/(?!\t)[\p{Cc}\p{Cs}\p{Zl}\p{Zp}]/gu, escapeUnits)}`.trimEnd().replace(/\\$/, "\\ "),
    )
    .join("\n");
}

/** A command whose last word is an indented body in braces. */
export function block(head: string, body: string): string {
  return `${head} {\n    ${body.replace(/\n(?!\n)/g, "\n    ")}\n}`;
}
