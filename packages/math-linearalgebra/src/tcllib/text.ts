import { LinearAlgebraError } from "@tcllib-ts/math-core";
import { FormatError, format, formatNumber, listElements, parseNumber, TclSyntaxError } from "@tcllib-ts/tcl";
import { checkCount, checkMatrix, checkOperand, checkVector, describe, isMatrix, wrongType } from "../check.ts";
import { tabulate } from "../tabulate.ts";
import type { Matrix, Vector } from "../types.ts";

function checkText(caller: string, text: string, name: string): void {
  if (typeof text !== "string") throw wrongType(caller, name, text, "a string");
}

/**
 * A vector or matrix as text, each entry through a format string of C or Tcl. As in tcllib, `colsep` follows each
 * entry of a matrix and `rowsep` each row; a vector is shown as a column.
 */
export function show(obj: number | Vector | Matrix, template = "%6.4f", rowsep = "\n", colsep = " "): string {
  checkOperand("show", obj);
  checkText("show", template, "the format");
  checkText("show", rowsep, "the row separator");
  checkText("show", colsep, "the column separator");
  const rows = typeof obj === "number" ? [[obj]] : isMatrix(obj) ? obj : obj.map((entry) => [entry]);
  const after = rows[0]?.length === 1 ? "" : colsep;
  try {
    return rows.map((row) => row.map((entry) => format(template, entry) + after).join("") + rowsep).join("");
  } catch (error) {
    if (!(error instanceof FormatError)) throw error;
    throw new LinearAlgebraError("show", "range", `cannot use the format ${describe(template)}: ${error.message}`);
  }
}

/** The flat form of Hume's LA package: `[2, rows, columns, ...entries]`, with 0 columns for a vector. */
export function to_LA(mv: number | Vector | Matrix): number[] {
  checkOperand("to_LA", mv);
  if (typeof mv === "number") return [2, 1, 0, mv];
  return isMatrix(mv) ? [2, mv.length, mv[0].length].concat(mv.flat()) : [2, mv.length, 0].concat(mv);
}

/** The vector or matrix that a list in the form of {@link to_LA} stands for. */
export function from_LA(mv: Vector): number[] | number[][] {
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
  return columns === 0 ? mv.slice(3) : tabulate("from_LA", rows, columns, (i, j) => mv[3 + i * columns + j]);
}

/** A number, vector or matrix as the text of a Tcl list, such as `{1 2} {3 4.5}`. Every number reads back exactly. */
export function toTclList(mv: number | Vector | Matrix): string {
  checkOperand("toTclList", mv);
  if (typeof mv === "number") return formatNumber(mv);
  const words = (row: Vector) => row.map(formatNumber).join(" ");
  return isMatrix(mv) ? mv.map((row) => `{${words(row)}}`).join(" ") : words(mv);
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
 * braces around it all. Numbers are read as Tcl 8 reads them.
 */
export function fromTclList(text: string): number[] | number[][] {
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
