/** A double as Tcl prints it: the shortest digits that read back exactly, and always a point or an exponent. */
export function formatDouble(x: number): string {
  if (!Number.isFinite(x)) return String(x).replace("Infinity", "Inf");
  const scientific = x.toExponential();
  const exponent = Number(scientific.slice(scientific.indexOf("e") + 1));
  if (exponent < -4 || exponent > 16) return scientific;
  if (Object.is(x, -0)) return "-0.0";
  return Number.isInteger(x) ? `${x}.0` : String(x);
}

/** A number as a Tcl word: an integer where that is exact, else a double. */
export function formatNumber(x: number): string {
  return Number.isSafeInteger(x) && !Object.is(x, -0) ? String(x) : formatDouble(x);
}

/** The integer that a Tcl word spells, if any. A leading zero means octal, as in Tcl 8. */
export function parseInteger(word: string): bigint | undefined {
  const match = /^\s*([+-]?)(0x[\da-f]+|0o?[0-7]+|0b[01]+|0|[1-9]\d*)\s*$/i.exec(word);
  if (!match) return undefined;
  const size = BigInt(match[2].replace(/^0(?=\d)/, "0o"));
  return match[1] === "-" ? -size : size;
}

/** The number that a Tcl word spells, if any. */
export function parseNumber(word: string): number | undefined {
  const text = word.trim();
  if (/^[+-]?(?:[1-9]\d*|(?:\d+\.\d*|\.\d+)(?:e[+-]?\d+)?|\d+e[+-]?\d+)$/i.test(text)) return Number(text);
  if (/^[+-]?inf(?:inity)?$/i.test(text)) return text[0] === "-" ? -Infinity : Infinity;
  if (/^[+-]?nan(?:\([\da-f]+\))?$/i.test(text)) return Number.NaN;
  const integer = parseInteger(text);
  return integer === undefined ? undefined : Number(integer);
}
