/** How {@link wrap} lays out its lines. */
export interface WrapOptions {
  /** The most columns that a line takes, its indent included. The default is 80. */
  width?: number;
  /** What each line starts with. */
  indent?: string;
  /** What the first line starts with instead, such as a bullet. */
  firstIndent?: string;
}

/** White space other than a single space. */
const ODD_BLANKS = /[\t\n\r\v\f][ \t\n\r\v\f]*| [ \t\n\r\v\f]+/g;
const BEYOND_LATIN = /[^\0-\u02ff]/;
const NO_WIDTH = /[\p{Mn}\p{Me}\p{Cf}]/u;
const DOUBLE_WIDTH =
  /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe6f\uff01-\uff60\u{20000}-\u{3fffd}\p{Emoji_Presentation}]/u;

/**
 * The columns that a line takes on a terminal: none for a combining mark, two for an East Asian letter or an emoji.
 * @example
 * import { displayWidth } from "tcllib-ts/textutil";
 * console.log(displayWidth("kiln"), displayWidth("陶芸家")); // => 4 6
 */
export function displayWidth(line: string): number {
  if (!BEYOND_LATIN.test(line)) return line.length;
  let width = 0;
  for (const character of line) width += NO_WIDTH.test(character) ? 0 : DOUBLE_WIDTH.test(character) ? 2 : 1;
  return width;
}

/**
 * Fills lines with the words of a text, one space between them. A word that is too long for a line gets one of its own
 * and stays whole. A no-break space joins words. A text without words gives "".
 * @example
 * import { wrap } from "tcllib-ts/textutil";
 * console.log(JSON.stringify(wrap("Fire slowly and cool", { width: 12 }))); // => "Fire slowly\nand cool"
 */
export function wrap(text: string, { width = 80, indent = "", firstIndent = indent }: WrapOptions = {}): string {
  if (!(width > 0)) throw new RangeError(`the width must be a positive number, not ${width}`);
  const words = text.replace(ODD_BLANKS, " ");
  const end = words.endsWith(" ") ? words.length - 1 : words.length;
  const reach = BEYOND_LATIN.test(words) ? measuredReach : countedReach;
  let result = "";
  for (let start = words.startsWith(" ") ? 1 : 0; start < end; ) {
    const margin = result === "" ? firstIndent : indent;
    const limit = reach(words, start, width - displayWidth(margin));
    let stop = limit >= end ? end : words.lastIndexOf(" ", limit);
    if (stop < start) stop = words.indexOf(" ", start);
    if (stop < 0) stop = end;
    result += (result === "" ? "" : "\n") + margin + words.slice(start, stop);
    start = stop + 1;
  }
  return result;
}

/** The offset up to which a text fits into `columns`, if each character takes one. */
function countedReach(_text: string, start: number, columns: number): number {
  return start + Math.max(columns, 0);
}

function measuredReach(text: string, start: number, columns: number): number {
  let offset = start;
  let room = columns;
  for (const character of text.slice(start)) {
    room -= displayWidth(character);
    if (room < 0) break;
    offset += character.length;
  }
  return offset;
}
