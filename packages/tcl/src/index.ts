export { substituteBackslashes } from "./backslash.ts";
export { canonicalEncoding, decodeText, EncodingError, normalizeText } from "./decode.ts";
export { compareDictionary } from "./dictionary-order.ts";
export { matchesGlob } from "./glob.ts";
export { LineIndex, type Point } from "./lines.ts";
export { formatList, type ListElement, type ListValue, listElements, parseList, quoteWord } from "./list.ts";
export * from "./script.ts";
export { closestName } from "./suggest.ts";
export { TclSyntaxError } from "./syntax-error.ts";
