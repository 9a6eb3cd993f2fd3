// Text that four readers must take alike: cmark, GitHub's, Fossil's and tcllib's Markdown package.
// A backslash is used only before the characters for which all four know it; the others become entities.

const ESCAPES: Record<string, string | undefined> = {
  "<": "&lt;",
  "&": "&amp;",
  "~": "&#126;",
  ":": "&#58;",
  ".": "&#46;",
  "\0": "\ufffd",
};

/** tcllib's reader ends a link's label at the first bracket, escaped or not. */
const ESCAPES_IN_LABEL: Record<string, string | undefined> = { "[": "&#91;", "]": "&#93;", "|": "&#124;" };

const MAYBE_SPECIAL = /[\\`*_[\]~|<&!^\0]|:\/\/|www\./i;
/** "~" and "|" start strike-through and tables on GitHub, and "(^" a footnote in Fossil. */
const SPECIAL = /[\\`*_[\]~|\0]|[<&](?![ \n])|!$|\((?=\^)/g;
/** GitHub would take what follows these for an address, with any marks and backslashes that touch it. */
const STARTS_ADDRESS = /(?<=https?|ftp):(?=\/\/)|(?<=\bwww)\.(?![a-z\d./-]+[,;:)]* )/gi;

const escapeCharacter = (character: string): string => ESCAPES[character] ?? `\\${character}`;

export function escapeText(text: string): string {
  if (!MAYBE_SPECIAL.test(text)) return text;
  const escaped = text.replace(SPECIAL, escapeCharacter);
  return /:\/\/|www\./i.test(text) ? escaped.replace(STARTS_ADDRESS, escapeCharacter) : escaped;
}

/** For text between the brackets of a link. */
export function escapeLabel(text: string): string {
  if (!MAYBE_SPECIAL.test(text)) return text;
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
const STARTS_BLOCK = /(^|\n)(\d+(?=[.)])|:(?=-)|(?=[-+>#]))/g;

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
  if (/<\/?[a-z]+>/.test(text) && /@|:\/\//.test(text)) {
    guarded = guarded.replace(/<\/?[a-z]+>\S*/g, (run) =>
      /@|:\/\//.test(run) ? run.replace(/(<\/?[a-z]+)>/g, "$1 >") : run,
    );
  }
  return guarded;
}
