// Putting matrices together.
import { checkArity } from "../arity.ts";
import { checkResultSize, isMatrix, mismatch, scanMatrix, scanVector, wrongType } from "../check.ts";
import { copyVector, mapVector } from "../entries.ts";
import { copyScalar } from "../scalars.ts";
import { tabulate } from "../tabulate.ts";
import type {
  AnyMatrix,
  AnyVector,
  ComplexMatrix,
  EntryOf,
  Matrix,
  RealMatrix,
  RealVector,
  Scalar,
  Vector,
} from "../types.ts";

/**
 * Checks the parts, drops the empty lists among them, and turns each vector into a column or a row.
 * The rows of the result are plain lists, and its complex entries are copies.
 */
function partsOf(
  caller: string,
  parts: readonly (AnyMatrix | AnyVector)[],
  line: "column" | "row",
  place = "",
): ComplexMatrix[] {
  const matrices = Array.from(parts, (part, k) => {
    const name = `part ${k}${place}`;
    if (isMatrix(part)) {
      const hasComplex = scanMatrix(caller, part, name);
      return part.map((row) => (hasComplex || !Array.isArray(row) ? copyVector(row) : row));
    }
    scanVector(caller, part, name);
    return part.length > 0 && line === "row" ? [copyVector(part)] : mapVector(part, (x) => [copyScalar(x)]);
  });
  return matrices.filter((matrix) => matrix.length > 0);
}

const totalWidth = (parts: ComplexMatrix[]) => parts.reduce((sum, part) => sum + part[0].length, 0);
const totalHeight = (parts: ComplexMatrix[]) => parts.reduce((sum, part) => sum + part.length, 0);

function sideBySide<E = Scalar>(caller: string, parts: ComplexMatrix[]): E[][] {
  const odd = parts.find((part) => part.length !== parts[0].length);
  if (odd) throw mismatch(caller, parts[0], odd, "parts side by side must have as many rows");
  checkResultSize(caller, parts[0]?.length ?? 0, totalWidth(parts));
  return (parts[0] ?? []).map((_, i) => ([] as Scalar[]).concat(...parts.map((part) => part[i]))) as E[][];
}

function stacked<E>(caller: string, parts: ComplexMatrix[]): E[][] {
  const odd = parts.find((part) => part[0].length !== parts[0][0].length);
  if (odd) throw mismatch(caller, parts[0], odd, "parts on top of each other must have as many columns");
  checkResultSize(caller, totalHeight(parts), parts[0]?.[0].length ?? 0);
  return parts.flatMap((part) => part.map((row) => [...row])) as E[][];
}

/** The entries of some parts as they stand. With no parts, numbers. */
type EntryOfParts<Parts extends readonly unknown[]> = Parts extends [] ? number : EntryOf<Parts[number]>;

/**
 * Joins matrices side by side. A vector counts as a column.
 * @example
 * import { concatHorizontal } from "tcllib-ts/math-linearalgebra";
 * console.log(concatHorizontal([[1, 2], [3, 4]], [5, 6])); // => [ [ 1, 2, 5 ], [ 3, 4, 6 ] ]
 */
export function concatHorizontal(...parts: (RealMatrix | RealVector)[]): number[][];
/** The same with complex entries. */
export function concatHorizontal<Parts extends (AnyMatrix | AnyVector)[]>(...parts: Parts): EntryOfParts<Parts>[][];
/** The form that callbacks and `ReturnType` see. */
export function concatHorizontal(...parts: (Matrix | Vector)[]): number[][];
export function concatHorizontal(...parts: (AnyMatrix | AnyVector)[]): Scalar[][] {
  return sideBySide("concatHorizontal", partsOf("concatHorizontal", parts, "column"));
}

/**
 * Joins (stacks) matrices from top to bottom. A vector counts as a row.
 * @example
 * import { concatVertical } from "tcllib-ts/math-linearalgebra";
 * console.log(concatVertical([[1, 2], [3, 4]], [5, 6])); // => [ [ 1, 2 ], [ 3, 4 ], [ 5, 6 ] ]
 */
export function concatVertical(...parts: (RealMatrix | RealVector)[]): number[][];
/** The same with complex entries. */
export function concatVertical<Parts extends (AnyMatrix | AnyVector)[]>(...parts: Parts): EntryOfParts<Parts>[][];
/** The form that callbacks and `ReturnType` see. */
export function concatVertical(...parts: (Matrix | Vector)[]): number[][];
export function concatVertical(...parts: (AnyMatrix | AnyVector)[]): Scalar[][] {
  return stacked("concatVertical", partsOf("concatVertical", parts, "row"));
}

/**
 * Assembles a block matrix from rows of blocks, as in `fromBlocks([[A, B], [C, D]])`.
 * @example
 * import { fromBlocks } from "tcllib-ts/math-linearalgebra";
 * console.log(fromBlocks([[[[1]], [[2, 3]]], [[[4]], [[5, 6]]]])); // => [ [ 1, 2, 3 ], [ 4, 5, 6 ] ]
 */
export function fromBlocks(blocks: readonly (readonly RealMatrix[])[]): number[][];
/** The same with complex entries. */
export function fromBlocks<Blocks extends readonly (readonly AnyMatrix[])[]>(
  blocks: Blocks,
): EntryOf<Blocks[number][number]>[][];
/** The form that callbacks and `ReturnType` see. */
export function fromBlocks(blocks: readonly (readonly Matrix[])[]): number[][];
export function fromBlocks(blocks: readonly (readonly AnyMatrix[])[]): Scalar[][] {
  checkArity("fromBlocks", arguments, 1);
  if (!Array.isArray(blocks)) throw wrongType("fromBlocks", "the argument", blocks, "an array of rows of matrices");
  const bands = Array.from(blocks, (row, i) => {
    if (!Array.isArray(row)) throw wrongType("fromBlocks", `row ${i}`, row, "an array of matrices");
    return sideBySide("fromBlocks", partsOf("fromBlocks", row, "column", ` of row ${i}`));
  }).filter((band) => band.length > 0);
  return stacked("fromBlocks", bands);
}

/**
 * The block diagonal matrix: these blocks along its diagonal, and zeros elsewhere.
 * @example
 * import { blockDiagonal } from "tcllib-ts/math-linearalgebra";
 * console.log(blockDiagonal([[1, 2]], [[3]])); // => [ [ 1, 2, 0 ], [ 0, 0, 3 ] ]
 */
export function blockDiagonal(...blocks: RealMatrix[]): number[][];
/** The same with complex entries. */
export function blockDiagonal<Blocks extends AnyMatrix[]>(...blocks: Blocks): (EntryOfParts<Blocks> | number)[][];
/** The form that callbacks and `ReturnType` see. */
export function blockDiagonal(...blocks: Matrix[]): number[][];
export function blockDiagonal(...blocks: AnyMatrix[]): Scalar[][] {
  const parts = partsOf("blockDiagonal", blocks, "column");
  const result = tabulate<Scalar>("blockDiagonal", totalHeight(parts), totalWidth(parts), () => 0);
  let [top, left] = [0, 0];
  for (const part of parts) {
    for (const row of part) {
      for (let j = 0; j < row.length; j++) result[top][left + j] = row[j];
      top++;
    }
    left += part[0].length;
  }
  return result;
}
