import { isUrl } from "../../syntax/paths.ts";

const PLAIN = /^[\w./-]*$/;
const NOT_IN_PATH = /[^\w.~!$&'()*+,;=:@/-]/gu;
const NOT_IN_ADDRESS = /[^\w.~!$&'()*+,;=:@/?#%-]|%(?![\dA-Fa-f]{2})/gu;
const ENDS_IN_EXTENSION = /\.\w+$/;

/** Half a surrogate pair has no encoding. */
const encode = (character: string): string => encodeURIComponent(character.replace(/\p{Cs}/u, "\ufffd"));

/**
 * Percent-encodes the path of a file, so that it can stand in a link.
 * @example
 * import { pathToAddress } from "tcllib-ts/doctools";
 * console.log(pathToAddress("files/C# notes.html")); // => files/C%23%20notes.html
 */
export function pathToAddress(path: string): string {
  if (PLAIN.test(path)) return path;
  // A colon before the first slash would end the name of a scheme.
  return path.replace(NOT_IN_PATH, encode).replace(/^[^/]*/, (first) => first.replaceAll(":", "%3A"));
}

/**
 * Encodes a name that a user gave, which may be a file's path or an address already. `C#.html` is a path,
 * whereas `kiln.html#hours`, `wiki?name=kiln.md` and `big%20kiln.html` are addresses.
 */
export function nameToAddress(name: string): string {
  if (PLAIN.test(name) || isUrl(name) || /^[A-Za-z][A-Za-z\d+.-]*:(?!:)/.test(name)) return name;
  const [start] = name.split(/[?#]/, 1);
  const hasSuffix =
    start !== name && (!ENDS_IN_EXTENSION.test(name) || /^$|\/$|\.\w+$/.test(start) || name.includes("="));
  return hasSuffix || /%[\dA-Fa-f]{2}/.test(name) ? name.replace(NOT_IN_ADDRESS, encode) : pathToAddress(name);
}
