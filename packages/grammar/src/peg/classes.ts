/**
 * The named character classes, each as the inside of a regular expression's brackets, for the `u` flag.
 * They are those of Tcl's `string is`; `ddigit` is the ten ASCII digits.
 */
export const characterClasses = {
  alnum: "\\p{L}\\p{Nd}",
  alpha: "\\p{L}",
  ascii: "\\x00-\\x7f",
  control: "\\p{Cc}\\p{Cf}\\p{Co}",
  ddigit: "0-9",
  digit: "\\p{Nd}",
  graph: "\\p{L}\\p{M}\\p{N}\\p{P}\\p{S}",
  lower: "\\p{Ll}",
  print: "\\p{L}\\p{M}\\p{N}\\p{P}\\p{S}\\p{Z}",
  punct: "\\p{P}",
  space: "\\p{White_Space}\\u180e\\u200b\\u2060\\ufeff",
  upper: "\\p{Lu}",
  wordchar: "\\p{L}\\p{Nd}\\p{Pc}",
  xdigit: "0-9A-Fa-f",
} as const;

/** The name of a character class, as in `<digit>`. */
export type ClassName = keyof typeof characterClasses;
