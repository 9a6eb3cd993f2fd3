import { WordedError, type Words, worded } from "./wording.ts";

/** Bytes that are not text in the encoding asked for, or an encoding that does not exist. */
export class EncodingError extends WordedError {
  override readonly name = "EncodingError";

  constructor(
    message: Words,
    readonly line?: number,
  ) {
    super(message);
  }
}

const strictUtf8 = new TextDecoder("utf-8", { fatal: true });

/** Bytes 0x80 to 0x9f. Some Node releases decode Windows-1252 as Latin-1, which has control codes there. */
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

/** Tcl's names for encodings, where the web has others. */
const TCL_NAMES: Record<string, string> = {
  unicode: "utf-16le",
  shiftjis: "shift_jis",
  cp932: "shift_jis",
  cp936: "gbk",
  "euc-cn": "gbk",
  cp949: "euc-kr",
  cp950: "big5",
  cp874: "windows-874",
  macroman: "macintosh",
  maccyrillic: "x-mac-cyrillic",
  "iso2022-jp": "iso-2022-jp",
  "latin-1": "latin1",
  utf16: "utf-16",
};

/** The standard name of an encoding that is given by its Tcl or web name. Throws an {@link EncodingError}. */
export function canonicalEncoding(name: string): string {
  try {
    return new TextDecoder(TCL_NAMES[name.toLowerCase()] ?? name).encoding;
  } catch {
    throw new EncodingError(`unknown encoding "${name}"; try a name such as utf-8, cp1251, iso8859-2 or shiftjis`);
  }
}

/** Turns CRLF and CR into LF, and drops a byte-order mark. */
export function normalizeText(text: string): string {
  const unmarked = text.charCodeAt(0) === 0xfeff ? text.slice(1) : text;
  return unmarked.includes("\r") ? unmarked.replace(/\r\n?/g, "\n") : unmarked;
}

/**
 * Reads bytes as people save them, and returns text with LF line ends. A byte-order mark decides;
 * then `encoding`; then the first of UTF-16, UTF-8 and Windows-1252 (which covers Latin-1) that fits.
 * `onDoubt` is told if text that was taken for Windows-1252 looks more like another script.
 */
export function decodeText(bytes: Uint8Array, encoding?: string, onDoubt?: (reason: string) => void): string {
  return normalizeText(decodeVerbatim(bytes, encoding, onDoubt));
}

/** Like {@link decodeText}, but line ends stay as they are. */
export function decodeVerbatim(bytes: Uint8Array, encoding?: string, onDoubt?: (reason: string) => void): string {
  const asked = encoding ? canonicalEncoding(encoding) : undefined;
  const known = markedEncoding(bytes) ?? asked ?? unmarkedUtf16(bytes);
  return known ? decodeAs(bytes, known) : decodeUtf8OrWindows1252(bytes, onDoubt);
}

function markedEncoding(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf) return "utf-8";
  const startsWith = (...mark: number[]): boolean => mark.every((byte, at) => bytes[at] === byte);
  if (startsWith(0xff, 0xfe, 0, 0) || startsWith(0, 0, 0xfe, 0xff)) {
    throw new EncodingError(worded("encoding.utf-32")`this is UTF-32, which cannot be read; save it as UTF-8`, 1);
  }
  if (startsWith(0xff, 0xfe)) return "utf-16le";
  return startsWith(0xfe, 0xff) ? "utf-16be" : undefined;
}

/** Markup is ASCII, so in UTF-16 many bytes are zero, all on the same side of their pair. */
function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  const sample = Math.min(bytes.length, 256);
  const zeros = [0, 0];
  for (let at = 0; at < sample; at++) if (bytes[at] === 0) zeros[at % 2]++;
  if (bytes.length % 2 === 1 || Math.abs(zeros[0] - zeros[1]) * 8 <= sample) return undefined;
  return zeros[1] > zeros[0] ? "utf-16le" : "utf-16be";
}

function decodeAs(bytes: Uint8Array, encoding: string): string {
  if (encoding === "windows-1252") return fromWindows1252(byteString(bytes));
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    const lenient = normalizeText(new TextDecoder(encoding).decode(bytes));
    const line = lenient.slice(0, lenient.indexOf("\ufffd")).split("\n").length;
    throw new EncodingError(worded("encoding")`this line is not valid ${encoding}`, line);
  }
}

const UTF8_SEQUENCE = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|([\x80-\xff])/g;

/** A file that two editors have touched may be UTF-8 but for a few bytes. Then only those are Windows-1252. */
function decodeUtf8OrWindows1252(bytes: Uint8Array, onDoubt?: (reason: string) => void): string {
  try {
    return strictUtf8.decode(bytes);
  } catch {
    const raw = byteString(bytes);
    let lead = 0;
    for (const [, stray] of raw.matchAll(UTF8_SEQUENCE)) lead += stray ? -1 : 1;
    if (lead <= 0) {
      // Western words have an accent here and there; other scripts fill whole words with such bytes.
      const run = /[\x80-\xff]{6,12}/.exec(raw)?.[0];
      if (run)
        onDoubt?.(
          `read as Windows-1252, which gives "${fromWindows1252(run).replace(/\p{Cc}/gu, "?")}"; if that is wrong, name the -encoding`,
        );
      return fromWindows1252(raw);
    }
    const utf8 = new TextDecoder();
    return raw.replace(UTF8_SEQUENCE, (sequence, stray) =>
      stray ? fromWindows1252(stray) : utf8.decode(Uint8Array.from(sequence, (byte) => byte.charCodeAt(0))),
    );
  }
}

/** One character for each byte. */
function byteString(bytes: Uint8Array): string {
  return new TextDecoder("utf-16le").decode(Uint16Array.from(bytes));
}

function fromWindows1252(raw: string): string {
  return raw.replace(/[\x80-\x9f]/g, (byte) => WINDOWS_1252[byte.charCodeAt(0) - 0x80]);
}
