import { checkArity } from "../arity.ts";
import { checkScalar, isList, isMatrix, scanMatrix, scanOperand, scanVector } from "../check.ts";
import { mapVector } from "../entries.ts";
import { timesScalar } from "../scalars.ts";
import { doublesOf, typedMultiple } from "../typed.ts";
import type {
  AnyMatrix,
  AnyVector,
  Complex,
  Like,
  Matrix,
  Operand,
  RealMatrix,
  RealVector,
  Scalar,
  Vector,
} from "../types.ts";

/** factor·x, for a vector that has been checked. */
export function multipleOf(factor: Scalar, x: AnyVector, hasComplex: boolean): Scalar[] {
  if (hasComplex || typeof factor !== "number") return mapVector(x, (entry) => timesScalar(factor, entry));
  if (Array.isArray(x)) return (x as Vector).map((entry) => factor * entry);
  return typedMultiple(factor, doublesOf(x as RealVector, 0), x.length);
}

/** A real or complex number. `Re` is inferred only from a complex one, and otherwise stays `unknown`. */
type Factor<Re> = number | (Complex & { re: Re });

/**
 * A vector or matrix multiplied by a number.
 * @example
 * import { scale } from "tcllib-ts/math-linearalgebra";
 * console.log(scale(2, [[1, 2], [3, 4]])); // => [ [ 2, 4 ], [ 6, 8 ] ]
 * console.log(scale({ re: 0, im: 1 }, [1, 2])); // => [ { re: 0, im: 1 }, { re: 0, im: 2 } ]
 */
export function scale<T extends Operand, Re = unknown>(
  factor: Factor<Re>,
  mv: T,
): Like<T, unknown extends Re ? number : Complex>;
export function scale(factor: Scalar, mv: Operand): unknown {
  checkArity("scale", arguments, 2);
  checkScalar("scale", factor, "the scale factor");
  const hasComplex = scanOperand("scale", mv);
  if (isMatrix(mv)) return mv.map((row) => multipleOf(factor, row, hasComplex));
  return isList(mv) ? multipleOf(factor, mv, hasComplex) : multipleOf(factor, [mv], hasComplex)[0];
}

/**
 * A vector multiplied by a number.
 * @example
 * import { scale_vect } from "tcllib-ts/math-linearalgebra";
 * console.log(scale_vect(2, [1, 2])); // => [ 2, 4 ]
 */
export function scale_vect(factor: number, vect: RealVector): number[];
/** The same with complex entries. */
export function scale_vect(factor: Scalar, vect: AnyVector): Complex[];
/** The form that callbacks and `ReturnType` see. */
export function scale_vect(factor: number, vect: Vector): number[];
export function scale_vect(factor: Scalar, vect: AnyVector): Scalar[] {
  checkArity("scale_vect", arguments, 2);
  checkScalar("scale_vect", factor, "the scale factor");
  return multipleOf(factor, vect, scanVector("scale_vect", vect));
}

/**
 * A matrix multiplied by a number.
 * @example
 * import { scale_mat } from "tcllib-ts/math-linearalgebra";
 * console.log(scale_mat(2, [[1, 2]])); // => [ [ 2, 4 ] ]
 */
export function scale_mat(factor: number, mat: RealMatrix): number[][];
/** The same with complex entries. */
export function scale_mat(factor: Scalar, mat: AnyMatrix): Complex[][];
/** The form that callbacks and `ReturnType` see. */
export function scale_mat(factor: number, mat: Matrix): number[][];
export function scale_mat(factor: Scalar, mat: AnyMatrix): Scalar[][] {
  checkArity("scale_mat", arguments, 2);
  checkScalar("scale_mat", factor, "the scale factor");
  const hasComplex = scanMatrix("scale_mat", mat);
  return mat.map((row) => multipleOf(factor, row, hasComplex));
}
