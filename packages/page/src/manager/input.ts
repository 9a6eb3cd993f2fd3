import { decodeText, normalizeText } from "@tcllib-ts/tcl";

/** Input that is taken piece by piece. */
export interface InputStream {
  /** The next characters, no more than `count`. */
  read(count: number): string | Promise<string>;
  /** Whether all has been read. */
  eof(): boolean;
  /** Called when the reader has finished. */
  done?(): void;
}

/** What a reader can be run on. The encoding of bytes is told from them, unless it is given. */
export type Input = string | Uint8Array | InputStream;

const CHUNK = 1 << 16;

export function isStream(input: Input): input is InputStream {
  return typeof input !== "string" && !(input instanceof Uint8Array);
}

/** The text of an input, with line feeds for line ends. Throws an `EncodingError`. */
export async function inputText(input: Input, keepsReturns = false, encoding?: string): Promise<string> {
  const whole = isStream(input) ? await drain(input) : input;
  const text = typeof whole === "string" ? normalizeText(whole) : decodeText(whole, encoding);
  if (!keepsReturns) return text;
  return withLoneReturns(text, typeof whole === "string" ? whole : new TextDecoder("latin1").decode(whole));
}

async function drain(stream: InputStream): Promise<string> {
  let text = "";
  while (!stream.eof()) text += await stream.read(CHUNK);
  return text;
}

/** Decoding made a line feed of every line end; this puts back those that were a carriage return alone. */
function withLoneReturns(text: string, raw: string): string {
  const ends = raw.match(/\r\0?\n|\r|\n/g) ?? [];
  const lines = text.split("\n");
  const endsLinesWithReturns = text.endsWith("\n") && !raw.includes("\n");
  if (endsLinesWithReturns || ends.length !== lines.length - 1) return text;
  return lines.reduce((joined, line, index) => joined + (ends[index - 1] === "\r" ? "\r" : "\n") + line);
}
