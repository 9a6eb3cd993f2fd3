// White space in the output of the formats that write their own text.

const isBlank = (character: string): boolean => character === " " || character === "\n" || character === "\t";

/** The length of a text without the white space at its end. A no-break space is not white space here. */
function visibleEnd(text: string): number {
  let end = text.length;
  while (end > 0 && isBlank(text[end - 1])) end--;
  return end;
}

function visibleStart(text: string): number {
  let start = 0;
  while (start < text.length && isBlank(text[start])) start++;
  return start;
}

/** A paragraph with its line breaks kept, but no blank line, no indent and no run of spaces. */
export function tidyParagraph(text: string): string {
  return text
    .slice(visibleStart(text), visibleEnd(text))
    .replace(/[ \t\n]{2,}|\t/g, (blanks) => (blanks.includes("\n") ? "\n" : " "));
}

/** An example's lines, without white space at their ends and without the blank ones before and after. */
export function exampleLines(text: string): string[] {
  const end = visibleEnd(text);
  if (end === 0) return [];
  const start = text.lastIndexOf("\n", visibleStart(text)) + 1;
  return text
    .slice(start, end)
    .split("\n")
    .map((line) => line.slice(0, visibleEnd(line)));
}

/** Puts marks round a text so that they touch it: white space at its ends stays outside, and a blank text gets none. */
export function enclose(open: string, text: string, close: string): string {
  const start = visibleStart(text);
  if (start === text.length) return text;
  const end = visibleEnd(text);
  return text.slice(0, start) + open + text.slice(start, end) + close + text.slice(end);
}

/** Puts a blank line between those blocks that are not empty, and ends the last line. */
export function joinBlocks(blocks: readonly string[]): string {
  return `${blocks.filter((block) => block !== "").join("\n\n")}\n`;
}
