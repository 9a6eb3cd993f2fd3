import { quoteWord } from "@tcllib-ts/tcl";

/** Writes running text so that doctools reads it back as that text: brackets become `[lb]` and `[rb]`. */
export function escapeText(text: string): string {
  return text.replace(/[[\]]/g, (bracket) => (bracket === "[" ? "[lb]" : "[rb]"));
}

/** Writes a command of doctools, doctoc or docidx whose arguments are plain text, quoted as need be. */
export function markupCommand(name: string, ...args: string[]): string {
  return `[${[name, ...args.map(quoteArgument)].join(" ")}]`;
}

/** tcllib takes the first `]` outside braces and quotes for the command's end, even after a backslash. */
export function quoteArgument(text: string): string {
  const word = quoteWord(text);
  if (!text.includes("\r") && (word.startsWith("{") || !text.includes("]"))) return word;
  return `"${escapeInQuotes(text)}"`;
}

/** Writes text that is to stand between the double quotes of an argument. */
export function escapeInQuotes(text: string): string {
  return text.replace(/["$\\[\]{}]/g, "\\$&").replaceAll("\r", "\\r");
}
