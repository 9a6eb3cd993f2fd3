// Numbers that are laid out by a Fortran format, such as (16I5) or (1P,4D20.12).
import { describe } from "@tcllib-ts/math-linearalgebra/internal";
import type { Lines } from "./lines.ts";

export interface FortranFormat {
  perLine: number;
  /** Of a field, with the blanks that the format puts before it. */
  width: number;
  /** The digits that count as decimals in a number without a point. */
  decimals: number;
  /** A number without an exponent was written 10^scale times too large. */
  scale: number;
}

export function parseFormat(lines: Lines, text: string | undefined, name: string): FortranFormat {
  if (text === undefined) throw lines.fault(`the format of the ${name} is missing`);
  const shape =
    /^\((?:([+-]?\d+)P,?)?(\d*)\(?(?:(\d*)X,)?(?:([+-]?\d+)P,?)?(I|E[SN]?|[DFG])(\d+)(?:\.(\d+))?(?:E\d+)?(?:,(\d*)X)?\)?\)$/;
  const match = shape.exec(text.replace(/\s/g, "").toUpperCase());
  if (!match || Number(match[6]) === 0 || /^0+$/.test(match[2])) {
    throw lines.fault(`the format of the ${name} is ${describe(text)}, but must be like (16I5) or (1P,4D20.12)`);
  }
  const [, outerScale, repeat, before, innerScale, letter, width, decimals, after] = match;
  const blanks = (count?: string) => (count === undefined ? 0 : Number(count || 1));
  return {
    perLine: Number(repeat || 1),
    width: blanks(before) + Number(width) + blanks(after),
    decimals: letter === "I" ? 0 : Number(decimals ?? 0),
    scale: Number(outerScale ?? innerScale ?? 0),
  };
}

/** Fortran reads blanks inside a field as nothing, and old compilers wrote 1.5E+03 as "1.5E 03". */
function fixedFields(line: string, width: number, count: number): string[] {
  const fields: string[] = [];
  for (let at = 0; at < line.length && fields.length < count; at += width) {
    fields.push(
      line
        .slice(at, at + width)
        .trim()
        .replace(/(?<=[ed]) +(?=\d)|(?<=[ed][+-]) +/i, ""),
    );
  }
  return fields;
}

/**
 * Writers do not all keep to the widths that they declare, so blanks decide where they part the right number of
 * fields. Otherwise fields touch, and the widths decide.
 */
function fieldsOf(line: string, width: number, count: number): string[] {
  const words = line.trim().split(/\s+/);
  if (words.length === count && words.every((word) => word.length <= width || word.includes("."))) {
    if (!/[ed] /i.test(line)) return words;
  }
  const fields = fixedFields(line, width, count);
  return fields.some((field) => field === "" || /\s/.test(field)) ? words : fields;
}

/** A function that gives the next of `count` fields at each call, reading lines as it needs them. */
export function fieldReader(lines: Lines, format: FortranFormat, count: number, name: string): () => string {
  let fields: string[] = [];
  let [used, left] = [0, count];
  return () => {
    if (used === fields.length) {
      const line = lines.nextFilled();
      if (line === undefined) throw lines.fault(`the file ends after ${count - left} of the ${count} ${name}`);
      [fields, used] = [fieldsOf(line, format.width, Math.min(format.perLine, left)), 0];
      if (fields.length > left) throw lines.fault(`there are more ${name} than the ${count} that the header promises`);
    }
    left--;
    return fields[used++];
  };
}

export function readReal(lines: Lines, field: string, { decimals, scale, width }: FortranFormat): number {
  const value = lines.real(field);
  if (/[\d.][edq+-]/i.test(field)) return value;
  // Only digits that fill most of their field can be meant with an implied point: a lone "4" was typed for 4.
  const implied = field.includes(".") || field.length <= Math.min(decimals, width - 1) ? 0 : decimals;
  return scale + implied === 0 || !Number.isFinite(value) ? value : Number(`${field}e${-scale - implied}`);
}
