// The usual reader turns every file into plain text with LF. A master document must go back as it came.
import { canonicalEncoding, decodeText, EncodingError, normalizeText } from "@tcllib-ts/tcl";
import { FileError, readBytes } from "@tcllib-ts/tcl/node";

/** A file's exact text, with its byte-order mark and line ends. */
export interface MasterFile {
  name: string;
  text: string;
  /** Gives the bytes of a text in the file's encoding. */
  encode(text: string): Uint8Array;
}

const FALLBACK = "windows-1252";

function decodeExactly(bytes: Uint8Array, encoding: string): string {
  const text = new TextDecoder(encoding, { ignoreBOM: true }).decode(bytes);
  if (encoding !== FALLBACK) return text;
  // Some Node releases take this encoding for Latin-1.
  return text.replace(/[\x80-\x9f]/g, (code) => decodeText(Uint8Array.of(code.charCodeAt(0)), FALLBACK));
}

/** JavaScript only decodes the older encodings, so the way back is found by decoding every byte and pair of bytes. */
function encodingTable(encoding: string): Map<string, number[]> {
  const table = new Map<string, number[]>();
  const learn = (...bytes: number[]): boolean => {
    const character = decodeExactly(Uint8Array.from(bytes), encoding);
    if (character.includes("\ufffd")) return false;
    if (!table.has(character)) table.set(character, bytes);
    return true;
  };
  const leads = Array.from({ length: 256 }, (_, byte) => byte).filter((byte) => !learn(byte));
  for (const lead of leads) for (let trail = 0x40; trail < 256; trail++) learn(lead, trail);
  return table;
}

function encoderFor(encoding: string, name: string): MasterFile["encode"] {
  if (encoding === "utf-8") return (text) => Buffer.from(text);
  if (encoding === "utf-16le") return (text) => Buffer.from(text, "utf16le");
  if (encoding === "utf-16be") return (text) => Buffer.from(text, "utf16le").swap16();
  const table = encodingTable(encoding);
  const refuse = (character: string): never => {
    throw new FileError(
      name,
      `"${character}" cannot be written in this file's encoding, ${encoding}; save it as UTF-8`,
    );
  };
  return (text) => Uint8Array.from([...text].flatMap((character) => table.get(character) ?? refuse(character)));
}

/** Reads a file, or standard input for `-`. Throws a {@link FileError}. */
export function readMasterFile(path: string, asked?: string): MasterFile {
  const name = path === "-" ? "<stdin>" : path;
  const bytes = Buffer.from(readBytes(path));
  let usual: string;
  try {
    usual = decodeText(bytes, asked);
  } catch (error) {
    throw error instanceof EncodingError
      ? new FileError(name, error.message, error.line)
      : FileError.from(name, "read", error);
  }
  const candidates = [...(asked ? [canonicalEncoding(asked)] : []), "utf-8", "utf-16le", "utf-16be"];
  const encoding = candidates.find((candidate) => normalizeText(decodeExactly(bytes, candidate)) === usual) ?? FALLBACK;
  const text = decodeExactly(bytes, encoding);
  const encode = encoderFor(encoding, name);
  if (!bytes.equals(encode(text)))
    throw new FileError(name, `it cannot be written back unchanged in ${encoding}; save it as UTF-8`);
  return { name, text, encode };
}
