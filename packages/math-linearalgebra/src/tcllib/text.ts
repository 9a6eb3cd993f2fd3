import { LinearAlgebraError } from "@tcllib-ts/math-core";
import { FormatError, format, formatNumber, listElements, parseNumber, TclSyntaxError } from "@tcllib-ts/tcl";
import { checkArity } from "../arity.ts";
import { checkCount, checkMatrix, checkVector, describe, isList, isMatrix, scanOperand, wrongType } from "../check.ts";
import { asList, mapVector, realOperand } from "../entries.ts";
import { imaginaryOf, realOf } from "../scalars.ts";
import { tabulate } from "../tabulate.ts";
import type { AnyVector, Operand, RealMatrix, RealVector, Scalar } from "../types.ts";

function checkText(caller: string, text: string, name: string): void {
  if (typeof text !== "string") throw wrongType(caller, name, text, "a string");
}

/** Both parts go through the conversion of the template, and its other text stands around them once. */
function formatComplex(template: string, z: Scalar): string {
  const parts = /^((?:[^%]|%%)*)(%[^a-zA-Z%]*[hlL]*[a-zA-Z])(.*)$/s.exec(template);
  if (!parts) return format(template, realOf(z));
  const [, before, conversion, after] = parts;
  const [re, im] = [realOf(z), Math.abs(imaginaryOf(z))].map((part) => format(conversion, part));
  const text = `${re.trim()}${imaginaryOf(z) < 0 ? "-" : "+"}${im.trim().replace(/^\+/, "")}i`;
  const width = re.length + im.length + (im.trim().startsWith("+") ? 1 : 2);
  return format(before) + (conversion.includes("-") ? text.padEnd(width) : text.padStart(width)) + format(after);
}

/**
 * A vector or matrix as text to print, each entry through a format string of C or Tcl. As in tcllib, `colsep` follows
 * each entry of a matrix and `rowsep` each row; a vector is shown as a column. Complex entries look like `1.0+2.0i`.
 * @example
 * import { show } from "tcllib-ts/math-linearalgebra";
 * console.log(show([[1, 2], [3, 4]], "%.1f"));
 * // => 1.0 2.0
 * // => 3.0 4.0
 * console.log(show([{ re: 1, im: -2 }, 3], "%g", " ")); // => 1-2i 3+0i
 */
export function show(obj: Operand, template = "%6.4f", rowsep = "\n", colsep = " "): string {
  checkArity("show", arguments, 4);
  const formatEntry = scanOperand("show", obj) ? formatComplex : (format as typeof formatComplex);
  checkText("show", template, "the format");
  checkText("show", rowsep, "the row separator");
  checkText("show", colsep, "the column separator");
  const rows = !isList(obj) ? [[obj]] : isMatrix(obj) ? obj : mapVector(obj, (entry) => [entry]);
  const after = rows[0]?.length === 1 ? "" : colsep;
  try {
    return rows
      .map((row) => mapVector(row, (entry) => formatEntry(template, entry) + after).join("") + rowsep)
      .join("");
  } catch (error) {
    if (!(error instanceof FormatError)) throw error;
    throw new LinearAlgebraError("show", "range", `cannot use the format ${describe(template)}: ${error.message}`);
  }
}

/**
 * A real vector or matrix in the flat form of Hume's LA package for Tcl: `[2, rows, columns, ...entries]`, with 0
 * columns for a vector.
 * @example
 * import { to_LA } from "tcllib-ts/math-linearalgebra";
 * console.log(to_LA([[1, 2], [3, 4]]).join(" ")); // => 2 2 2 1 2 3 4
 */
export function to_LA(mv: Operand): number[] {
  checkArity("to_LA", arguments, 1);
  const real = realOperand("to_LA", mv);
  if (typeof real === "number") return [2, 1, 0, real];
  return isMatrix(real)
    ? [2, real.length, real[0].length].concat((real as RealMatrix).flatMap(asList))
    : [2, real.length, 0].concat(asList(real));
}

/**
 * The vector or matrix that a list in the form of {@link to_LA} stands for.
 * @example
 * import { from_LA } from "tcllib-ts/math-linearalgebra";
 * console.log(from_LA([2, 2, 2, 1, 2, 3, 4])); // => [ [ 1, 2 ], [ 3, 4 ] ]
 */
export function from_LA(mv: RealVector): number[] | number[][] {
  checkArity("from_LA", arguments, 1);
  checkVector("from_LA", mv, "the list");
  const [marker, rows, columns] = mv;
  if (marker !== 2 || mv.length < 3) {
    throw new LinearAlgebraError("from_LA", "shape", "the list must start with 2 and the numbers of rows and columns");
  }
  checkCount("from_LA", rows, "the number of rows");
  checkCount("from_LA", columns, "the number of columns");
  const size = rows * Math.max(1, columns);
  if (mv.length - 3 !== size) {
    throw new LinearAlgebraError(
      "from_LA",
      "shape",
      `the header calls for ${size} entries, but ${mv.length - 3} follow`,
    );
  }
  return columns === 0 ? asList(mv).slice(3) : tabulate("from_LA", rows, columns, (i, j) => mv[3 + i * columns + j]);
}

/**
 * A real number, vector or matrix as the text of a Tcl list. Every number reads back exactly, and whole ones are
 * written as integers.
 * @example
 * import { toTclList } from "tcllib-ts/math-linearalgebra";
 * console.log(toTclList([[1, 2], [3, 4.5]])); // => {1 2} {3 4.5}
 */
export function toTclList(mv: Operand): string {
  checkArity("toTclList", arguments, 1);
  const real = realOperand("toTclList", mv);
  if (typeof real === "number") return formatNumber(real);
  const words = (row: AnyVector) => asList(row).map(formatNumber).join(" ");
  return isMatrix(real) ? (real as RealMatrix).map((row) => `{${words(row)}}`).join(" ") : words(real);
}

function splitList(text: string, place: string): { value: string; isBare: boolean }[] {
  try {
    return listElements(text).map(({ value, start, end }) => ({ value, isBare: end - start === value.length }));
  } catch (error) {
    if (!(error instanceof TclSyntaxError)) throw error;
    throw new LinearAlgebraError("fromTclList", "type", `${error.message}, at offset ${error.start} of ${place}`);
  }
}

/**
 * The vector or matrix in the text of a Tcl list: `1 2 3` is a vector, and `{1 2} {3 4}` a matrix, with or without
 * braces around it all. Numbers are read as Tcl 8 reads them, so a leading zero means octal.
 * @example
 * import { fromTclList } from "tcllib-ts/math-linearalgebra";
 * console.log(fromTclList("{1 2} {3 4.5}")); // => [ [ 1, 2 ], [ 3, 4.5 ] ]
 */
export function fromTclList(text: string): number[] | number[][] {
  checkArity("fromTclList", arguments, 1);
  checkText("fromTclList", text, "the argument");
  let elements = splitList(text, "the text");
  if (elements.length === 1 && /^\s*\{/.test(elements[0].value))
    elements = splitList(elements[0].value, "the outer braces");
  // A word that is no number stays as it is, for the checks to name.
  const toNumber = ({ value }: { value: string }) => (parseNumber(value) ?? value) as number;
  if (elements.every((element) => element.isBare)) {
    const vector = elements.map(toNumber);
    checkVector("fromTclList", vector);
    return vector;
  }
  const matrix = elements.map(({ value }, i) => splitList(value, `row ${i}`).map(toNumber));
  checkMatrix("fromTclList", matrix);
  return matrix;
}
