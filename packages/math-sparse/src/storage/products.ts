import { LinearAlgebraError } from "@tcllib-ts/math-core";
import { checkNoThird } from "./arithmetic.ts";
import { sortRange } from "./arrays.ts";
import { checkDenseSize } from "./convert.ts";
import {
  type Answer,
  type DenseMatrix,
  type DenseVector,
  describeColumns,
  mapColumns,
  readColumns,
  readVector,
  toList,
  widthOf,
  writeColumns,
} from "./lists.ts";
import { type AnySparse, checkEntryCount, checkSparse, type Pattern, SparseMatrix, shapeMismatch } from "./matrix.ts";
import type { Kind, Scalar } from "./scalar.ts";

const NEED = "the columns of the first must be as many as the rows of the second";

type RealProduct = (A: Pattern, values: Float64Array, sign: number, x: Float64Array, y: Float64Array) => void;

/** y += sign·A·x */
const addImage: RealProduct = ({ starts, indices }, values, sign, x, y) => {
  for (let j = 0, p = 0; j < x.length; j++) {
    const factor = sign * x[j];
    for (const end = starts[j + 1]; p < end; p++) y[indices[p]] += values[p] * factor;
  }
};

/** y += sign·Aᵀ·x */
const addTransposedImage: RealProduct = ({ starts, indices }, values, sign, x, y) => {
  for (let j = 0, p = 0; j < y.length; j++) {
    let sum = 0;
    for (const end = starts[j + 1]; p < end; p++) sum += values[p] * x[indices[p]];
    y[j] += sign * sum;
  }
};

function imageBy(product: RealProduct, A: AnySparse, x: Float64Array, size: number): Float64Array {
  const y = new Float64Array(A.imaginary ? 2 * size : size);
  if (!A.imaginary) {
    product(A, A.values, 1, x, y);
    return y;
  }
  const [xRe, xIm] = [x.subarray(0, x.length / 2), x.subarray(x.length / 2)];
  const [yRe, yIm] = [y.subarray(0, size), y.subarray(size)];
  product(A, A.values, 1, xRe, yRe);
  product(A, A.values, 1, xIm, yIm);
  product(A, A.imaginary, -1, xIm, yRe);
  product(A, A.imaginary, 1, xRe, yIm);
  return y;
}

/** A·x, where x is complex if A is. */
export function image(A: AnySparse, x: Float64Array): Float64Array {
  return imageBy(addImage, A, x, A.rows);
}

/** Counts first, so that a product that is too large is refused before anything is stored. */
export function productPattern(caller: string, A: Pattern, rows: number, B: Pattern): Pattern {
  const columns = B.starts.length - 1;
  const seenIn = new Int32Array(rows);
  const starts = new Int32Array(columns + 1);
  const visit = (indices?: Int32Array) => {
    seenIn.fill(-1);
    for (let j = 0, size = 0; j < columns; j++) {
      for (let q = B.starts[j]; q < B.starts[j + 1] && size - starts[j] < rows; q++) {
        for (let p = A.starts[B.indices[q]], end = A.starts[B.indices[q] + 1]; p < end; p++) {
          const i = A.indices[p];
          if (seenIn[i] === j) continue;
          seenIn[i] = j;
          if (indices) indices[size] = i;
          size++;
        }
      }
      checkEntryCount(caller, size);
      starts[j + 1] = size;
    }
  };
  visit();
  const indices = new Int32Array(starts[columns]);
  visit(indices);
  return { starts, indices };
}

/** Gustavson's method: each column of the result is a sum of columns of A. */
function sparseProduct(caller: string, A: AnySparse, B: AnySparse): AnySparse {
  const { starts, indices } = productPattern(caller, A, A.rows, B);
  for (let j = 0; j < B.columns; j++) sortRange(indices, starts[j], starts[j + 1]);
  const column = new Float64Array(A.rows);
  const addTerm = (target: Float64Array, sign: number, left?: Float64Array, right?: Float64Array) => {
    if (!left || !right) return;
    for (let j = 0; j < B.columns; j++) {
      for (let q = B.starts[j]; q < B.starts[j + 1]; q++) {
        const [k, factor] = [B.indices[q], sign * right[q]];
        for (let p = A.starts[k], end = A.starts[k + 1]; p < end; p++) column[A.indices[p]] += left[p] * factor;
      }
      for (let p = starts[j]; p < starts[j + 1]; p++) {
        target[p] += column[indices[p]];
        column[indices[p]] = 0;
      }
    }
  };
  const values = new Float64Array(indices.length);
  const imaginary = (A.imaginary ?? B.imaginary) && new Float64Array(indices.length);
  addTerm(values, 1, A.values, B.values);
  if (imaginary) {
    addTerm(values, -1, A.imaginary, B.imaginary);
    addTerm(imaginary, 1, A.values, B.imaginary);
    addTerm(imaginary, 1, A.imaginary, B.values);
  }
  return new SparseMatrix(A.rows, B.columns, { starts, indices }, values, imaginary);
}

function timesDense(A: AnySparse, operand: DenseVector | DenseMatrix): unknown {
  const B = readColumns("matmul", operand, "the second argument", false);
  if (B.rows !== A.columns) {
    const cause = `got a ${A.rows}×${A.columns} matrix and ${describeColumns(B)}, but ${NEED}`;
    throw new LinearAlgebraError("matmul", "shape", cause);
  }
  if (!B.isVector) checkDenseSize("matmul", A.rows, B.vectors.length, B.isComplex || Boolean(A.imaginary));
  return writeColumns(mapColumns(B, A.rows, Boolean(A.imaginary), (x) => image(A, x)));
}

function denseTimes(operand: DenseVector | DenseMatrix, B: AnySparse): unknown {
  const name = "the first argument";
  const isVector = !Array.isArray(operand) || typeof operand[0]?.length !== "number";
  const rows = (isVector ? [operand] : operand) as DenseMatrix;
  if (!isVector) widthOf("matmul", rows, name);
  const products = rows.map((row, i) => {
    const x = readVector("matmul", row, isVector ? name : `row ${i} of ${name}`, false);
    if (x.rows !== B.rows) {
      const first = isVector ? describeColumns(x) : `a ${rows.length}×${x.rows} matrix`;
      throw new LinearAlgebraError("matmul", "shape", `got ${first} and a ${B.rows}×${B.columns} matrix, but ${NEED}`);
    }
    checkDenseSize("matmul", rows.length, B.columns, x.isComplex || Boolean(B.imaginary));
    return mapColumns(x, B.columns, Boolean(B.imaginary), (v) => imageBy(addTransposedImage, B, v, B.columns));
  });
  const isComplex = products.some((product) => product.isComplex);
  const lists = products.map(({ vectors: [y], isComplex: isOwn }) =>
    isComplex && !isOwn ? Array.from(y, (re) => ({ re, im: 0 })) : toList(y, isOwn),
  );
  return isVector ? lists[0] : lists;
}

/**
 * Matrix multiplication of two sparse matrices, which gives a sparse one.
 * @example
 * import { fromDense, matmul, toDense } from "tcllib-ts/math-sparse";
 * const A = fromDense([[1, 2], [0, 3]]);
 * console.log(toDense(matmul(A, A))); // => [ [ 1, 8 ], [ 0, 9 ] ]
 * console.log(matmul(A, [1, 1]), matmul([1, 1], A)); // => [ 3, 3 ] [ 1, 5 ]
 */
export function matmul<T extends Scalar, U extends Scalar>(
  A: SparseMatrix<T>,
  B: SparseMatrix<U>,
): SparseMatrix<Kind<T | U>>;
/** A sparse matrix times a dense vector or matrix, which gives a plain list. */
export function matmul<T extends Scalar, B extends DenseVector | DenseMatrix>(A: SparseMatrix<T>, x: B): Answer<T, B>;
/** A dense row vector or matrix times a sparse matrix, which gives a plain list. */
export function matmul<T extends Scalar, B extends DenseVector | DenseMatrix>(x: B, A: SparseMatrix<T>): Answer<T, B>;
export function matmul(
  A: AnySparse | DenseVector | DenseMatrix,
  B: AnySparse | DenseVector | DenseMatrix,
  ...rest: unknown[]
): unknown {
  checkNoThird("matmul", rest);
  if (!(B instanceof SparseMatrix)) {
    checkSparse("matmul", A as AnySparse, "the first argument");
    return timesDense(A as AnySparse, B);
  }
  if (!(A instanceof SparseMatrix)) return denseTimes(A, B);
  if (A.columns !== B.rows) throw shapeMismatch("matmul", A, B, NEED);
  return sparseProduct("matmul", A, B);
}
