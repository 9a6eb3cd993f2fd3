/** How {@link wrap} lays out its lines. */
export interface WrapOptions {
  /** The most columns that a line takes, its indent included. The default is 80. */
  width?: number;
  /** What each line starts with. */
  indent?: string;
  /** What the first line starts with instead, such as a bullet. */
  firstIndent?: string;
}

const BLANKS = /[ \t\n\r\v\f]+/;
const BEYOND_LATIN = /[^\0-\u02ff]/;
const NO_WIDTH = /[\p{Mn}\p{Me}\p{Cf}]/u;
const DOUBLE_WIDTH =
  /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe6f\uff01-\uff60\u{20000}-\u{3fffd}\p{Emoji_Presentation}]/u;

/** The columns that a line takes on a terminal: none for a combining mark, two for an East Asian letter or an emoji. */
export function displayWidth(line: string): number {
  if (!BEYOND_LATIN.test(line)) return line.length;
  let width = 0;
  for (const character of line) width += NO_WIDTH.test(character) ? 0 : DOUBLE_WIDTH.test(character) ? 2 : 1;
  return width;
}

/**
 * Fills lines with the words of a text, one space between them. A word that is too long for a line gets one of its own
 * and stays whole. A no-break space joins words. A text without words gives "".
 */
export function wrap(text: string, { width = 80, indent = "", firstIndent = indent }: WrapOptions = {}): string {
  if (!(width > 0)) throw new RangeError(`the width must be a positive number, not ${width}`);
  const isNarrow = !BEYOND_LATIN.test(text);
  const indentWidth = displayWidth(indent);
  let result = "";
  let column = 0;
  for (const word of text.split(BLANKS)) {
    if (word === "") continue;
    const wordWidth = isNarrow ? word.length : displayWidth(word);
    if (result === "") {
      result = firstIndent + word;
      column = displayWidth(firstIndent) + wordWidth;
    } else if (column + 1 + wordWidth > width) {
      result += `\n${indent}${word}`;
      column = indentWidth + wordWidth;
    } else {
      result += ` ${word}`;
      column += 1 + wordWidth;
    }
  }
  return result;
}
