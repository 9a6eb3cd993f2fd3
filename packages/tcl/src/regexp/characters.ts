// Tcl's character classes and names, as they are written inside a JavaScript class.

const ALPHANUMERIC = "\\p{L}\\p{Nd}";
const VISIBLE = "\\p{L}\\p{M}\\p{N}\\p{P}\\p{S}";
const SPACE_BEYOND_TABS = "\\p{Z}\\x85\\u180e\\u200b\\u2060\\ufeff";

export const SPACE = `\\t-\\r${SPACE_BEYOND_TABS}`;
export const WORD = `${ALPHANUMERIC}\\p{Pc}`;
export const SHORTHANDS: Readonly<Record<string, string | undefined>> = { d: "\\p{Nd}", s: SPACE, w: WORD };

const CLASSES = new Map([
  ["alnum", ALPHANUMERIC],
  ["alpha", "\\p{L}"],
  ["ascii", "\\0-\\x7f"],
  ["blank", " \\t"],
  ["cntrl", "\\p{Cc}\\p{Cf}\\p{Co}"],
  ["digit", "\\p{Nd}"],
  ["graph", VISIBLE],
  ["lower", "\\p{Ll}"],
  ["print", VISIBLE + SPACE_BEYOND_TABS],
  ["punct", "\\p{P}"],
  ["space", SPACE],
  ["upper", "\\p{Lu}"],
  ["xdigit", "0-9A-Fa-f"],
]);

export function classNames(): Iterable<string> {
  return CLASSES.keys();
}

export function namedClass(name: string, ignoreCase: boolean): string | undefined {
  // Tcl lets digits in too.
  return ignoreCase && (name === "upper" || name === "lower") ? ALPHANUMERIC : CLASSES.get(name);
}

/** POSIX's names, for runs of characters that start at a code. A slash parts the names of one character. */
const NAME_RUNS: readonly [number, string][] = [
  [0x00, "NUL SOH STX ETX EOT ENQ ACK BEL/alert BS/backspace HT/tab LF/newline VT/vertical-tab FF/form-feed"],
  [0x0d, "CR/carriage-return SO SI DLE DC1 DC2 DC3 DC4 NAK SYN ETB CAN EM SUB ESC IS4/FS IS3/GS IS2/RS IS1/US"],
  [0x20, "space exclamation-mark quotation-mark number-sign dollar-sign percent-sign ampersand apostrophe"],
  [0x28, "left-parenthesis right-parenthesis asterisk plus-sign comma hyphen/hyphen-minus period/full-stop"],
  [0x2f, "slash/solidus zero one two three four five six seven eight nine colon semicolon less-than-sign"],
  [0x3d, "equals-sign greater-than-sign question-mark commercial-at"],
  [0x5b, "left-square-bracket backslash/reverse-solidus right-square-bracket circumflex/circumflex-accent"],
  [0x5f, "underscore/low-line grave-accent"],
  [0x7b, "left-brace/left-curly-bracket vertical-line right-brace/right-curly-bracket tilde DEL"],
];

/** The code of the character in `[.name.]`. */
export function namedCharacter(name: string): number | undefined {
  if ([...name].length === 1) return name.codePointAt(0);
  for (const [first, run] of NAME_RUNS) {
    const index = run.split(" ").findIndex((names) => names.split("/").includes(name));
    if (index >= 0) return first + index;
  }
  return undefined;
}

export function literal(code: number): string {
  return `\\u{${code.toString(16)}}`;
}
