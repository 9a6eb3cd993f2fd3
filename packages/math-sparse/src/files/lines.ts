// What the readers of matrix files share: lines with their numbers, faults that name them, and Fortran's numbers.
import { LinearAlgebraError } from "@tcllib-ts/math-core";
import { describe, wrongType } from "@tcllib-ts/math-linearalgebra/internal";
import { MOST_LINES } from "../storage/matrix.ts";

/** A matrix file cannot be read. The code is `"syntax"`, and the message names the line and the cause. */
export class MatrixFileError extends LinearAlgebraError {
  override name = "MatrixFileError";

  /** @internal */
  constructor(
    functionName: string,
    /** The line of the fault, counted from 1. */
    readonly line: number,
    cause: string,
    code: "syntax" | "too-large" = "syntax",
  ) {
    super(functionName, code, `line ${line}: ${cause}`);
  }
}

function decode(caller: string, source: string | Uint8Array): string {
  if (typeof source === "string") return source;
  if (!(source instanceof Uint8Array))
    throw wrongType(caller, "the file's content", source, "a string or a Uint8Array");
  const mark = (source[0] << 8) | source[1];
  if (mark === 0x1f8b) throw new MatrixFileError(caller, 1, "the file is compressed with gzip: unpack it first");
  return new TextDecoder(mark === 0xfffe ? "utf-16le" : mark === 0xfeff ? "utf-16be" : "utf-8").decode(source);
}

/** Hands out the lines of a text, whichever way they end. */
export class Lines {
  /** The number of the line that was read last. */
  number = 0;
  private readonly text: string;
  private readonly separator: string;
  private at = 0;

  constructor(
    readonly caller: string,
    source: string | Uint8Array,
  ) {
    // DOS ends a text with Ctrl-Z.
    // biome-ignore lint/suspicious/noControlCharactersInRegex: these are the characters meant
    this.text = decode(caller, source).replace(/^\uFEFF+|\x1a\s*$/g, "");
    this.separator = this.text.includes("\n") ? "\n" : "\r";
    if (this.text.slice(0, 8).includes("\0"))
      throw this.fault("the text looks like UTF-16: pass the file's bytes instead");
  }

  /** The next line, without white space at its end. */
  next(): string | undefined {
    if (this.at >= this.text.length) return undefined;
    const found = this.text.indexOf(this.separator, this.at);
    const end = found < 0 ? this.text.length : found;
    const line = this.text.slice(this.at, end).trimEnd();
    this.at = end + 1;
    this.number++;
    return line;
  }

  /** The next line that is neither blank nor a comment. */
  nextFilled(): string | undefined {
    for (let line = this.next(); line !== undefined; line = this.next()) {
      if (line !== "" && !/^\s*[%#]/.test(line)) return line;
    }
    return undefined;
  }

  /** Calls `read`, and then goes back to where it was. */
  lookAhead<T>(read: () => T): T {
    const { at, number } = this;
    const result = read();
    this.at = at;
    this.number = number;
    return result;
  }

  fault(cause: string, line = this.number): MatrixFileError {
    return new MatrixFileError(this.caller, Math.max(1, line), cause);
  }

  /** Reads a whole number, 0 or more. */
  count(field: string | undefined, name: string): number {
    if (field === undefined) throw this.fault(`${name} is missing`);
    if (!/^\+?\d+$/.test(field)) throw this.fault(`${name} is ${describe(field)}, not a whole number`);
    return Number(field);
  }

  /** Reads a row or column that is counted from 1, and counts it from 0. */
  index(field: string, name: string, size: number): number {
    const index = Number(field);
    if (!Number.isInteger(index) || /[xob]/i.test(field))
      throw this.fault(`the ${name} is ${describe(field)}, not a whole number`);
    if (index < 1 || index > size) throw this.fault(`${name} ${field} is out of range: it must be from 1 to ${size}`);
    return index - 1;
  }

  /** Reads a number as C or Fortran writes it: also 1.5D+03, and 1.5-300, where the exponent crowded out its letter. */
  real(field: string): number {
    const plain = Number(field);
    if (Number.isFinite(plain) && field !== "" && !/^0[xob]/i.test(field)) return plain;
    const [, digits, exponent] = /^([+-]?(?:\d+\.?\d*|\.\d+))(?:[edq]|(?=[+-]))([+-]?\d+)$/i.exec(field) ?? [];
    if (digits !== undefined) {
      const value = Number(`${digits}e${exponent}`);
      if (Number.isFinite(value)) return value;
      throw this.fault(`the value ${describe(field)} is beyond the range of doubles`);
    }
    if (/^[+-]?inf(inity)?$/i.test(field)) return field[0] === "-" ? -Infinity : Infinity;
    if (/^[+-]?nan$/i.test(field)) return Number.NaN;
    throw this.fault(`the value ${describe(field)} is not a number`);
  }

  checkShape(rows: number, columns: number, symmetry: Symmetry): void {
    if (Math.max(rows, columns) > MOST_LINES) {
      const cause = `a matrix of ${rows}×${columns} is too large: the limit is ${MOST_LINES} rows and as many columns`;
      throw new MatrixFileError(this.caller, this.number, cause, "too-large");
    }
    if (symmetry !== "general" && rows !== columns) {
      throw this.fault(`the matrix is ${rows}×${columns}, but a ${symmetry} one must be square`);
    }
  }
}

/** Which entries a file leaves out, because they follow from those on the other side of the diagonal. */
export type Symmetry = "general" | "symmetric" | "skew-symmetric" | "hermitian";
