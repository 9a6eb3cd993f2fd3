const CONTROL: Record<string, string> = { a: "\x07", b: "\b", f: "\f", n: "\n", r: "\r", t: "\t", v: "\v" };
const SEQUENCE =
  /\\(?:(\n[ \t]*)|([0-3][0-7]{2}|[0-7]{1,2})|(x[\da-fA-F]{1,2}|u[\da-fA-F]{1,4}|U[\da-fA-F]{1,8})|(.))/gs;

/** Replaces Tcl's backslash sequences by the characters that they stand for. */
export function substituteBackslashes(text: string): string {
  if (!text.includes("\\")) return text;
  return text.replace(SEQUENCE, (_, continuation?: string, octal?: string, hex?: string, other = "") => {
    if (continuation) return " ";
    if (octal) return String.fromCharCode(Number.parseInt(octal, 8));
    if (hex) return fromHexDigits(hex.slice(1));
    return CONTROL[other] ?? other;
  });
}

/** Tcl stops reading digits before the value would leave Unicode. */
function fromHexDigits(digits: string): string {
  const code = Number.parseInt(digits, 16);
  return code <= 0x10ffff ? String.fromCodePoint(code) : fromHexDigits(digits.slice(0, -1)) + digits.slice(-1);
}

/** The one substitution that Tcl makes inside braces: a backslash at the end of a line joins it to the next. */
export function joinContinuedLines(text: string): string {
  if (!text.includes("\\\n")) return text;
  return text.replace(/\\(?:(\n[ \t]*)|.)/gs, (sequence, continuation?: string) => (continuation ? " " : sequence));
}
