// The space that some vectors span: bases of it, and projection onto it.
import { checkArity } from "../arity.ts";
import { checkRightSide, columnsOf, isMatrix, scanVector, scanVectorPair } from "../check.ts";
import { toleranceOption } from "../decompose/options.ts";
import { product } from "../dense/complex/product.ts";
import { toMatrix, toVector } from "../dense/complex/unpack.ts";
import { orthonormalize, reducedEchelonForm } from "../dense/echelon.ts";
import { pack, packOperand } from "../dense/pack.ts";
import { evenOutColumns } from "../dense/scaling.ts";
import { spacesOf } from "../dense/spaces.ts";
import { compute } from "../dense/workspace.ts";
import { mapVector } from "../entries.ts";
import { isZero, timesScalar, toComplex } from "../scalars.ts";
import { smallEchelonForm, smallOrthonormal } from "../small/echelon.ts";
import { readSmall, rowsOf } from "../small/lists.ts";
import { direction } from "../tcllib/norms.ts";
import { innerProduct } from "../tcllib/products.ts";
import type { AnyMatrix, AnyVector, Complex, Matrix, RealMatrix, RealVector, Scalar, Vector } from "../types.ts";

function ontoLine(x: AnyVector, onto: AnyVector): Scalar[] {
  const hasComplex = scanVectorPair("projection", x, onto);
  if (onto.every(isZero)) return mapVector(x, () => (hasComplex ? toComplex(0) : 0));
  const unit = direction("projection", onto, "the second vector", hasComplex);
  const weight = innerProduct(unit, x, hasComplex);
  return unit.map((entry) => (hasComplex ? timesScalar(weight, entry) : (weight as number) * (entry as number) + 0));
}

/**
 * The orthogonal projection of x onto the line of a vector, or onto the space that the columns of a matrix span.
 * @example
 * import { projection } from "tcllib-ts/math-linearalgebra";
 * console.log(projection([3, 4], [2, 0])); // => [ 3, 0 ]
 */
export function projection(x: RealVector, onto: RealVector | RealMatrix): number[];
/** The same with complex entries. */
export function projection(x: AnyVector, onto: AnyVector | AnyMatrix): Complex[];
/** The form that callbacks and `ReturnType` see. */
export function projection(x: Vector, onto: Vector | Matrix): number[];
export function projection(x: AnyVector, onto: AnyVector | AnyMatrix): Scalar[] {
  checkArity("projection", arguments, 2);
  if (!isMatrix(onto)) return ontoLine(x, onto);
  const columns = columnsOf("projection", onto);
  scanVector("projection", x);
  checkRightSide("projection", onto.length, columns, x);
  return compute("projection", () => {
    const A = pack(onto);
    // The lengths of the columns have no bearing on their span.
    evenOutColumns(A);
    const basis = spacesOf(A).columnSpace();
    return toVector(product(basis, product(basis.H, packOperand(x))));
  });
}

/**
 * Gram–Schmidt orthogonalization: makes the columns orthonormal from the first to the last, and leaves out each that
 * depends on those before it. That is one of which no more than `tolerance` times its length is left. By default the
 * units of the rows are taken out first, and the share is 1e-12.
 * @example
 * import { gramSchmidt, show } from "tcllib-ts/math-linearalgebra";
 * console.log(show(gramSchmidt([[3, 6, 1], [4, 8, 2]]), "%.1f"));
 * // => 0.6 -0.8
 * // => 0.8 0.6
 */
export function gramSchmidt(A: RealMatrix, options?: { tolerance?: number }): number[][];
/** The same with complex entries. */
export function gramSchmidt(A: AnyMatrix, options?: { tolerance?: number }): Complex[][];
/** The form that callbacks and `ReturnType` see. */
export function gramSchmidt(A: Matrix, options?: { tolerance?: number }): number[][];
export function gramSchmidt(A: AnyMatrix, options?: { tolerance?: number }): Scalar[][] {
  checkArity("gramSchmidt", arguments, 2);
  columnsOf("gramSchmidt", A);
  const tolerance = toleranceOption("gramSchmidt", options, "tolerance");
  const small = tolerance === undefined && readSmall(A);
  if (small && smallOrthonormal(small)) return rowsOf(small);
  const dependence = { share: tolerance ?? 1e-12, isUnitFree: tolerance === undefined };
  return compute("gramSchmidt", () => toMatrix(orthonormalize(pack(A), dependence).Q));
}

/**
 * The reduced row echelon form, as Gauss–Jordan elimination leaves it. A column has no pivot if rounding can account
 * for what remains of it, whatever the units of rows and columns. With a `tolerance`, it has none if its remaining
 * entries are within that times the largest entry of A.
 * @example
 * import { rref } from "tcllib-ts/math-linearalgebra";
 * console.log(rref([[2, 1, 4], [4, 5, 14]])); // => [ [ 1, 0, 1 ], [ 0, 1, 2 ] ]
 */
export function rref(A: RealMatrix, options?: { tolerance?: number }): number[][];
/** The same with complex entries. */
export function rref(A: AnyMatrix, options?: { tolerance?: number }): Complex[][];
/** The form that callbacks and `ReturnType` see. */
export function rref(A: Matrix, options?: { tolerance?: number }): number[][];
export function rref(A: AnyMatrix, options?: { tolerance?: number }): Scalar[][] {
  checkArity("rref", arguments, 2);
  columnsOf("rref", A);
  const tolerance = toleranceOption("rref", options, "tolerance");
  const small = tolerance === undefined && readSmall(A);
  const found = small && smallEchelonForm(small);
  return found || compute("rref", () => toMatrix(reducedEchelonForm(pack(A), tolerance)));
}
