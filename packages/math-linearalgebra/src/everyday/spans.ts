// The space that some vectors span: bases of it, and projection onto it.
import { checkRightSide, checkVector, checkVectorPair, columnsOf, isMatrix } from "../check.ts";
import { toleranceOption } from "../decompose/options.ts";
import { allocate, assign, type Block, copyOf, fill } from "../dense/block.ts";
import { largestEntry, oneNorm } from "../dense/norms.ts";
import { pack, packOperand } from "../dense/pack.ts";
import { addProduct, product, setProduct } from "../dense/product.ts";
import { applyScaling, bringIntoRange, columnExponents } from "../dense/scaling.ts";
import { countSignificant, singularSystem } from "../dense/symmetric/svd.ts";
import { toMatrix, toVector } from "../dense/unpack.ts";
import { addMultiple, divide, largestAt, length, swap } from "../dense/vectors.ts";
import { compute } from "../dense/workspace.ts";
import { EPSILON } from "../floats.ts";
import { direction } from "../tcllib/norms.ts";
import { dot } from "../tcllib/products.ts";
import type { Matrix, Vector } from "../types.ts";

/** The lengths of the columns have no bearing on their span. */
function packEvenColumns(A: Matrix): Block {
  const packed = pack(A);
  applyScaling(packed, { rows: new Int32Array(packed.rows), columns: columnExponents(packed) });
  return packed;
}

/** The orthogonal projection of x onto the line of a vector, or onto the space that the columns of a matrix span. */
export function projection(x: Vector, onto: Vector | Matrix): number[] {
  if (!isMatrix(onto)) {
    checkVectorPair("projection", x, onto);
    if (onto.every((entry) => entry === 0)) return x.map(() => 0);
    const unit = direction("projection", onto, "the second vector");
    const weight = dot(x, unit);
    return unit.map((entry) => weight * entry + 0);
  }
  const columns = columnsOf("projection", onto);
  checkVector("projection", x);
  checkRightSide("projection", onto.length, columns, x);
  return compute("projection", () => {
    const { U, S } = singularSystem(packEvenColumns(onto));
    const basis = U.columnRange(0, countSignificant(S, onto.length, columns));
    return toVector(product(basis, product(basis.T, packOperand(x))));
  });
}

/**
 * Makes the columns orthonormal from the first to the last, and leaves out each that depends on those before it:
 * one of which no more than `tolerance` times its length is left, 1e-12 by default.
 */
export function gramSchmidt(A: Matrix, options?: { tolerance?: number }): number[][] {
  const columns = columnsOf("gramSchmidt", A);
  const tolerance = toleranceOption("gramSchmidt", options, "tolerance") ?? 1e-12;
  return compute("gramSchmidt", () => {
    const Q = packEvenColumns(A);
    const weights = allocate(columns);
    let found = 0;
    for (let j = 0; j < columns && found < Q.rows; j++) {
      const [basis, x] = [Q.columnRange(0, found), Q.column(j)];
      const least = tolerance * length(x);
      // A pass that removes much leaves rounding errors that are large beside the rest, so another follows.
      for (let before = Infinity; length(x) < before / 2 && length(x) > least; ) {
        before = length(x);
        addProduct(x, -1, basis, setProduct(weights.rowRange(0, found), basis.T, x));
      }
      if (length(x) > least) divide(assign(Q.column(found++), x), length(x));
    }
    return toMatrix(Q.columnRange(0, found));
  });
}

/**
 * The reduced row echelon form, by partial pivoting. A column has no pivot if its remaining entries are within
 * `tolerance` times the largest entry of A. By default they must be within what rounding may have left there.
 */
export function rref(A: Matrix, options?: { tolerance?: number }): number[][] {
  const columns = columnsOf("rref", A);
  const tolerance = toleranceOption("rref", options, "tolerance");
  return compute("rref", () => {
    const R = copyOf(pack(A).T).T;
    bringIntoRange(R.T);
    const [largest, noise] = [largestEntry(R.T), Math.max(R.rows, columns) * EPSILON * oneNorm(R.T)];
    for (let j = 0, rank = 0; j < columns && rank < R.rows; j++) {
      const rest = R.column(j, rank);
      const best = rank + largestAt(rest);
      // The entries above are this column's coefficients in the pivot columns, which magnify those columns' errors.
      const limit = tolerance === undefined ? noise * (1 + oneNorm(R.column(j, 0, rank))) : tolerance * largest;
      if (Math.abs(R.get(best, j)) <= limit) {
        fill(rest, 0);
        continue;
      }
      const pivotRow = R.row(rank, j);
      swap(pivotRow, R.row(best, j));
      divide(pivotRow, pivotRow.get(0));
      for (let i = 0; i < R.rows; i++) if (i !== rank) addMultiple(R.row(i, j), -R.get(i, j), pivotRow);
      rank++;
    }
    return toMatrix(R);
  });
}
