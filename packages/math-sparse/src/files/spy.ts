import { LinearAlgebraError } from "@tcllib-ts/math-core";
import { checkCount, checkOptions } from "@tcllib-ts/math-linearalgebra/internal";
import { checkSparse, isZeroAt, type SparseMatrix } from "../storage/matrix.ts";
import type { Scalar } from "../storage/scalar.ts";

const MOST_PIXELS = 4096;

/** Options of {@link spy}. */
export interface SpyOptions {
  /** The longer side of the picture in pixels, from 1 to 4,096; 400 by default. */
  size?: number;
}

/**
 * Draws the sparsity pattern of a matrix as SVG text, with a mark wherever an entry is not zero. Where there are more
 * rows or columns than pixels, neighbours share a mark, so the picture stays small.
 * @example
 * import { identity, spy } from "tcllib-ts/math-sparse";
 * console.log(spy(identity(3)).startsWith("<svg")); // => true
 */
export function spy(A: SparseMatrix<Scalar>, options: SpyOptions = {}): string {
  checkSparse("spy", A);
  checkOptions("spy", options, ["size"]);
  const { size = 400 } = options;
  checkCount("spy", size, "size");
  if (size < 1 || size > MOST_PIXELS) {
    throw new LinearAlgebraError("spy", "range", `size is ${size}, but must be from 1 to ${MOST_PIXELS}`);
  }
  const longer = Math.max(A.rows, A.columns, 1);
  const linesPerCell = Math.max(1, longer / size);
  const cellOf = (line: number) => Math.floor(line / linesPerCell);
  const [height, width] = [A.rows, A.columns].map((lines) => cellOf(Math.max(0, lines - 1)) + 1);
  const isMarked = new Uint8Array(height * width);
  for (let j = 0; j < A.columns; j++) {
    for (let p = A.starts[j]; p < A.starts[j + 1]; p++) {
      if (!isZeroAt(A, p)) isMarked[cellOf(A.indices[p]) * width + cellOf(j)] = 1;
    }
  }
  const runs: string[] = [];
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const first = x;
      while (x < width && isMarked[y * width + x]) x++;
      if (x > first) runs.push(`M${first} ${y}h${x - first}v1h${first - x}z`);
    }
  }
  const pixels = (cells: number) => Math.max(1, Math.round((cells * size) / Math.max(height, width)));
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" role="img" width="${pixels(width)}" height="${pixels(height)}" viewBox="0 0 ${width} ${height}">`,
    `<title>Sparse matrix, ${A.rows}×${A.columns}, nonzeros: ${A.nonzeros}</title>`,
    `<rect width="${width}" height="${height}" fill="#f4f4f4"/>`,
    `<path fill="#1f4e8c" shape-rendering="crispEdges" d="${runs.join("")}"/>`,
    "</svg>\n",
  ].join("\n");
}
