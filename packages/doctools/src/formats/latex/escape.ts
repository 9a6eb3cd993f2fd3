import { hexCode, oneLine } from "../toolkit.ts";
import { symbol } from "./symbols.ts";

const ESCAPES: Record<string, string | undefined> = {
  "\\": "\\textbackslash{}",
  "{": "\\{",
  "}": "\\}",
  "#": "\\#",
  $: "\\$",
  "%": "\\%",
  "&": "\\&",
  _: "\\_",
  "^": "\\textasciicircum{}",
  "~": "\\textasciitilde{}",
  "`": "\\textasciigrave{}",
  "'": "\\textquotesingle{}",
  // A command before it would take a bracket for the start of its argument.
  "[": "{[}",
  // Two of these would make a dash or a quotation mark.
  "-": "-{}",
  "<": "<{}",
  ">": ">{}",
  ",": ",{}",
};

const IN_PROSE = /[\\{}#$%&_^~`[]|(?<![A-Za-z])'|'(?![A-Za-z])|([-<>,])(?=\1|$)|[^\t\n -~]/gu;
const IN_EXAMPLE = /[\\{}`']|[^\t\n -~]/gu;

/** A run without spaces that is longer gets places where a line may break. */
const LONG_RUN = /[^ \t\n]{24,}/g;
const HAS_LONG_RUN = /(?:^|[ \t\n])[^ \t\n]{24}/;
const PIECE = /[^/:._,-]{1,24}[/:._,-]{0,3}|[/:._,-]{1,24}/gu;

export const MISSING = "\\missingchar";

function escapeCharacter(character: string): string {
  return ESCAPES[character] ?? symbol(character) ?? `${MISSING}{${hexCode(character)}}`;
}

/** Joins letters with their accents. Normalizing the whole text takes quadratic time on a long run of accents. */
function compose(text: string): string {
  return /[\u0300-\uffff]/.test(text) ? text.replace(/\P{M}\p{M}{1,4}/gu, (letter) => letter.normalize()) : text;
}

function escapeWith(special: RegExp, text: string): string {
  const escapeRun = (run: string): string => run.replace(special, escapeCharacter);
  const composed = compose(text);
  if (!HAS_LONG_RUN.test(composed)) return escapeRun(composed);
  let result = "";
  let end = 0;
  for (const { 0: run, index } of composed.matchAll(LONG_RUN)) {
    result += escapeRun(composed.slice(end, index)) + (run.match(PIECE) ?? []).map(escapeRun).join("\\allowbreak{}");
    end = index + run.length;
  }
  return result + escapeRun(composed.slice(end));
}

export function escapeProse(text: string): string {
  return escapeWith(IN_PROSE, text);
}

/** For the alltt environment, where only the backslash and the braces are special. */
export function escapeExample(text: string): string {
  return escapeWith(IN_EXAMPLE, text);
}

/** The characters of a text that are shown by their number. */
export function missingCharacters(text: string): string[] {
  return (compose(text).match(/[^\t\n -~]/gu) ?? []).filter((character) => symbol(character) === undefined);
}

/** For `\href`: all that TeX or a PDF could misread is percent-encoded. */
export function escapeAddress(address: string): string {
  const encode = (character: string): string =>
    Array.from(new TextEncoder().encode(character), (byte) => `%${hexCode(String.fromCharCode(byte)).slice(2)}`).join(
      "",
    );
  return address.replace(/[^\w/:.,;=?@+*!#%&-]/gu, encode).replace(/[#%&]/g, "\\$&");
}

export function comment(text: string): string {
  // TeX reads ^^M as the end of the line even here.
  return `% ${oneLine(text).replace(/[^ -~]|\^/gu, "?")}`;
}

/** A long stretch of a line, up to a place that is outside mathematics and accents. */
const FOLDABLE = /.{2000}.*?(?: |\\allowbreak\{\}|(?=\\text(?:bf|it|tt)\{))/gsy;

/** TeX cannot read a line of any length. `ending` ends each part. */
export function foldLongLines(latex: string, ending: "%\n" | "\n"): string {
  if (latex.length <= 2000) return latex;
  return latex
    .split("\n")
    .map((line) => line.replace(FOLDABLE, (start) => start + ending))
    .join("\n");
}
