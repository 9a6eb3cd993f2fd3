// Text that four readers must take alike: cmark, GitHub's, Fossil's and tcllib's Markdown package.
// A backslash is used only before the characters for which all four know it; the others become entities.

const ESCAPES: Record<string, string | undefined> = {
  "<": "&lt;",
  "&": "&amp;",
  "~": "&#126;",
  "!": "&#33;",
  "^": "&#94;",
  ":": "&#58;",
  ".": "&#46;",
  "\0": "\ufffd",
};

/** tcllib's reader ends a link's label at the first bracket, escaped or not, and Fossil's not at one after a backslash. */
const ESCAPES_IN_LABEL: Record<string, string | undefined> = {
  "[": "&#91;",
  "]": "&#93;",
  "|": "&#124;",
  "\\": "&#92;",
};

const MAYBE_SPECIAL = /[\\`*_[\]~|<&!^\0]|:\/\/|www\./i;
/** "~" and "|" start strike-through and tables on GitHub, and "(^" and "[^" footnotes in Fossil. */
const SPECIAL = /[\\`*_[\]~|\0]|[<&](?![ \n])|!$|(?<=^|\()\^/g;
/** GitHub would take what follows these for an address, with any marks and backslashes that touch it. */
const STARTS_ADDRESS = /(?<=https?|ftp):(?=\/\/)|(?<=www)\.(?![a-z\d./-]{1,200}[,;:)]* )/gi;

const escapeCharacter = (character: string): string => ESCAPES[character] ?? `\\${character}`;

export function escapeText(text: string): string {
  if (!MAYBE_SPECIAL.test(text)) return text;
  const escaped = text.replace(SPECIAL, escapeCharacter);
  return /:\/\/|www\./i.test(text) ? escaped.replace(STARTS_ADDRESS, escapeCharacter) : escaped;
}

/** For text between the brackets of a link. */
export function escapeLabel(text: string): string {
  if (!MAYBE_SPECIAL.test(text)) return text;
  // People copy addresses from the source too, where a backslash would pass for part of one.
  if (text.includes("://"))
    return text.replace(SPECIAL, (character) => ESCAPES[character] ?? `&#${character.charCodeAt(0)};`);
  return text.replace(SPECIAL, (character) => ESCAPES_IN_LABEL[character] ?? escapeCharacter(character));
}

/** For a tag's attribute. Its entities are hexadecimal, by which {@link guardRuns} knows to leave them alone. */
export function escapeAttribute(text: string): string {
  return text.replace(/[&<>"*\\`|[\]\n]/g, (character) => `&#x${character.charCodeAt(0).toString(16)};`);
}

/** Percent-encodes what no address may hold, as cmark does and the other readers do not. */
export function encodeAddress(url: string): string {
  return url.replace(/[\s\p{Cc}"<>\\^`{|}[\]]/gu, encodeURIComponent);
}

const MAYBE_STARTS_BLOCK = /(?:^|\n)[-+=>#:\d]/;
const STARTS_BLOCK = /(^|\n)(\d+(?=[.)](?:[\0\s]|$))|:(?=-)|(?=[-+>#]))/g;

/** Keeps the lines of a paragraph from starting a block, or from underlining the line above. */
export function guardLines(text: string): string {
  return MAYBE_STARTS_BLOCK.test(text) ? text.replace(STARTS_BLOCK, "$1$2\\").replace(/(^|\n)=/g, "$1&#61;") : text;
}

/**
 * tcllib's reader takes all from an "&" to the last ";" before a space for one entity, and `<b>x@y</b>` for one address.
 * A space that is not shown, within a tag, ends such a run.
 */
export function guardRuns(text: string): string {
  let guarded = text;
  if (text.includes("&")) {
    guarded = guarded.replace(/&(?:lt|amp|#\d+);\S*;/g, (run) =>
      run.replace(/&(?:lt|amp|#\d+);(?=[^&]*[\\*[])/g, "$&<span ></span>"),
    );
  }
  if (/<\/?[a-z]+>/.test(guarded) && /@|:\/\//.test(text)) {
    guarded = guarded.replace(/<\/?[a-z]+>\S*/g, (run) =>
      /@|:\/\//.test(run) ? run.replace(/(<\/?[a-z]+)>/g, "$1 >") : run,
    );
  }
  return guarded;
}
