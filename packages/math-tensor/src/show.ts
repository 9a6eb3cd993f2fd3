import { show as showMatrix } from "@tcllib-ts/math-linearalgebra";
import { checkArity, isScalar, wrongType } from "@tcllib-ts/math-linearalgebra/internal";
import { countOf, read, readNumbers } from "./flat.ts";
import type { EntryOf } from "./types.ts";

function plainText(entry: unknown): string {
  if (!isScalar(entry) || typeof entry === "number") return String(entry);
  return `${entry.re}${entry.im < 0 ? "-" : "+"}${Math.abs(entry.im)}i`;
}

/** The lines for the cells from `start` on, whose texts have one width. The gaps grow with the levels inside. */
function layOut(cells: string[], shape: number[], start: number): string[] {
  if (shape.length === 0) return [cells[start]];
  const [rows, columns = 1, ...inside] = shape;
  const [depth, size] = [Math.ceil(inside.length / 2), countOf(inside)];
  return Array.from({ length: rows }).flatMap((_, i) => {
    const blocks = Array.from({ length: columns }, (_, j) => layOut(cells, inside, start + (i * columns + j) * size));
    const lines = blocks[0].map((_, k) => blocks.map((block) => block[k]).join(" ".repeat(2 + 2 * depth)));
    return i === 0 ? lines : [...new Array<string>(depth).fill(""), ...lines];
  });
}

/**
 * A tensor as text to print, laid out as a matrix of matrices: its indices run down and across in turn. Entries go
 * through a format string of C or Tcl, or a function; by default they are written in full.
 * @example
 * import { show } from "tcllib-ts/math-tensor";
 * console.log(show([[[1, 2], [3, 4], [5, 6]], [[7, 8], [9, 10], [11, 12]]]));
 * // =>  1     3     5
 * // =>  2     4     6
 * // =>
 * // =>  7     9    11
 * // =>  8    10    12
 */
export function show<T>(T: T, format?: string | ((entry: EntryOf<T>) => string)): string;
export function show(T: unknown, format: string | ((entry: never) => string) = plainText): string {
  checkArity("show", arguments, 2);
  if (typeof format !== "string" && typeof format !== "function")
    throw wrongType("show", "the format", format, "a string or a function");
  const { shape, entries } = (typeof format === "string" ? readNumbers : read)("show", T);
  if (entries.length === 0) return "";
  const texts = Array.from(entries as never[], (entry) =>
    typeof format === "string" ? showMatrix(entry, format, "") : String(format(entry)),
  );
  const width = texts.reduce((most, text) => Math.max(most, text.length), 0);
  const cells = texts.map((text) => text.padStart(width));
  return layOut(cells, shape, 0)
    .map((line) => `${line.trimEnd()}\n`)
    .join("");
}
