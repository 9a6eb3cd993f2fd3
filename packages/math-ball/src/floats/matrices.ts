// Matrices of floats. Sums and products are rounded correctly. All else is computed in balls until it is accurate, so
// it needs no stable algorithm of its own.

import {
  type Arithmetic,
  type BringsMatrices,
  type Like,
  type Matrix,
  type MatrixOrVector,
  matrices,
  type ReadonlyMatrix,
  type RingElement,
} from "@tcllib-ts/math-exact";
import {
  type ArithmeticMatrices,
  arithmeticGroups,
  assemble,
  conjugated,
  mapEntries,
  multiply,
  readOperand,
} from "@tcllib-ts/math-exact/generic";
import { type Decompositions, decompositionNames, givesComplex } from "../balls/matrices/decompositions.ts";
import { type ByName, convertOperands, convertResult, forwarding } from "../balls/matrices/forwarding.ts";
import type { BallDecomposition, LUFactors } from "../balls/matrices/solving.ts";
import { top } from "../binary/float.ts";
import type { Rounded } from "../binary/rounding.ts";
import { ComplexFloat, RealFloat } from "../binary/values.ts";
import type { Box } from "../enclosures/complex.ts";
import { type ComplexScalar, enclose } from "../enclosures/input.ts";
import type { Ball } from "../enclosures/real.ts";
import * as real from "../enclosures/real.ts";
import { untilAccurate } from "./accuracy.ts";

/** What the matrices need of a format. */
interface Format<T, In> extends Record<"add" | "sub" | "mul" | "div" | "pow", (a: T | In, b: T | In) => Rounded<T>> {
  readonly bits: number;
  from(value: T | In): T;
  toString(a?: T | In): string;
  equals(a: T | In, b: T | In): boolean;
  dot(u: readonly (T | In)[], v: readonly (T | In)[]): Rounded<T>;
  conjugate?(a: T | In): Rounded<T>;
  toDouble(a: T | In): unknown;
}

/** Solving with floats. Each entry is within a unit of its last place, or is zero if negligible beside the others. */
export interface FloatSolving<T, In, Double> {
  /**
   * The determinant.
   * @example
   * import { matrices, RealFloats } from "tcllib-ts/math-ball";
   * console.log(matrices(RealFloats(8)).det([[1, 2], [3, 4]])); // => -2
   */
  det(A: ReadonlyMatrix<T | In>): T;
  /**
   * The solution of A·X = B for a square A. A vector gives a vector.
   * @example
   * import { matrices, RealFloats } from "tcllib-ts/math-ball";
   * console.log(matrices(RealFloats(8)).solve([[3, 0], [0, 4]], [1, 1])); // => [ 0.333984375, 0.25 ]
   */
  solve<Operand>(A: ReadonlyMatrix<T | In>, B: Operand & MatrixOrVector<T | In>): Like<Operand, T>;
  /**
   * The inverse. Throws a `SingularMatrixError` if there is none.
   * @example
   * import { matrices, RealFloats } from "tcllib-ts/math-ball";
   * console.log(matrices(RealFloats(8)).inverse([[1, 2], [3, 4]])); // => [ [ -2, 1 ], [ 1.5, -0.5 ] ]
   */
  inverse(A: ReadonlyMatrix<T | In>): Matrix<T>;
  /**
   * The LU decomposition with partial pivoting of a square matrix.
   * @example
   * import { matrices, RealFloats } from "tcllib-ts/math-ball";
   * console.log(matrices(RealFloats(8)).lu([[1, 2], [4, 4]]).U); // => [ [ 4, 4 ], [ 0, 1 ] ]
   */
  lu(A: ReadonlyMatrix<T | In>): LUFactors<T> & BallDecomposition<T, In>;
  /**
   * The Cholesky decomposition A = L·Lᴴ of a positive definite matrix.
   * @example
   * import { matrices, RealFloats } from "tcllib-ts/math-ball";
   * console.log(matrices(RealFloats(8)).cholesky([[4, 2], [2, 3]]).L); // => [ [ 2, 0 ], [ 1, 1.4140625 ] ]
   */
  cholesky(A: ReadonlyMatrix<T | In>): { readonly L: Matrix<T> } & BallDecomposition<T, In>;
  /**
   * Cholesky's decomposition without square roots. A = L·D·Lᴴ, with ones on the diagonal of L, for the matrices that
   * `cholesky` takes.
   * @example
   * import { matrices, RealFloats } from "tcllib-ts/math-ball";
   * console.log(matrices(RealFloats(8)).ldl([[4, 2], [2, 3]]).D); // => [ [ 4, 0 ], [ 0, 2 ] ]
   */
  ldl(A: ReadonlyMatrix<T | In>): { readonly L: Matrix<T>; readonly D: Matrix<T> } & BallDecomposition<T, In>;
  /**
   * The coefficients of the characteristic polynomial det(x·I − A), the constant first.
   * @example
   * import { matrices, RealFloats } from "tcllib-ts/math-ball";
   * console.log(matrices(RealFloats(8)).charpoly([[1, 2], [3, 4]])); // => [ -2, -5, 1 ]
   */
  charpoly(A: ReadonlyMatrix<T | In>): T[];
  /**
   * The matrix exponential.
   * @example
   * import { matrices, RealFloats } from "tcllib-ts/math-ball";
   * console.log(matrices(RealFloats(8)).expm([[0, 1], [-1, 0]])[0]); // => [ 0.5390625, 0.83984375 ]
   */
  expm(A: ReadonlyMatrix<T | In>): Matrix<T>;
  /**
   * Each entry as a double, in the format's rounding direction.
   * @example
   * import { matrices, RealFloats } from "tcllib-ts/math-ball";
   * console.log(matrices(RealFloats(8)).toDoubles(["pi", 1])); // => [ 3.140625, 1 ]
   */
  toDoubles<Operand>(A: Operand & MatrixOrVector<T | In>): Like<Operand, Double>;
}

/** Matrices of floats. Their entries are first rounded to the format, and results are plain floats. */
export interface FloatMatrices<T, In, Double>
  extends Omit<ArithmeticMatrices<T, In>, "ring">,
    FloatSolving<T, In, Double>,
    Decompositions<T, ComplexFloat, In> {}

/** That of the doubles, and a little more. */
const MOST_SPREAD = 2200;

const SOLVING = ["det", "solve", "inverse", "lu", "cholesky", "ldl", "charpoly", "expm"];

export function floatMatrices<Facade, T extends RealFloat | ComplexFloat, In extends ComplexScalar>(
  format: Format<T, In>,
  balls: (bits: number) => BringsMatrices<unknown>,
  complexFormat: Pick<Format<ComplexFloat, ComplexScalar>, "from">,
): Facade {
  const ring = arithmeticOf(format);
  const run = (name: string, operands: unknown[]): unknown => {
    const floats = convertOperands(operands, (entry) => format.from(entry as In));
    let result: unknown;
    untilAccurate(
      format.bits,
      (bits) => {
        result = (matrices(balls(bits)) as ByName)[name](...floats);
        const boxes: Box[] = [];
        convertResult(
          result,
          (ball) => boxes.push(enclose(ball, bits)),
          () => {},
        );
        return boxes;
      },
      spreadOf(floats),
    );
    const convert = (ball: RingElement) => {
      const { re, im } = enclose(ball, format.bits);
      const value = { re: asFloat(re), im: asFloat(im) };
      return givesComplex(name) ? complexFormat.from(value) : format.from(value as ComplexScalar as In);
    };
    const solve = SOLVING.includes(name) ? "solve" : "leastSquares";
    // `cholesky` and `ldl` may be given one triangle.
    const A = name === "cholesky" || name === "ldl" ? mirrored(ring, floats[0] as Matrix<T>) : floats[0];
    return convertResult(result, convert, (verb, more) => run(verb === "solve" ? solve : verb, [A, ...more]));
  };
  return assemble({ ring: format }, [
    ...arithmeticGroups<T, In>(ring, {
      product: (A, B) => multiply<T>(ring, A, B),
      power: (A, exponent) => run("pow", [A, exponent]) as Matrix<T>,
    }),
    forwarding([...SOLVING, ...decompositionNames()], run),
    {
      toDoubles: (A: MatrixOrVector<T | In>) => readOperand(A, (entry: T | In) => format.toDouble(format.from(entry))),
    },
  ]);
}

/** The number of bits between the largest and the smallest nonzero entry. */
function spreadOf(operands: unknown[]): number {
  const parts = operands
    .flat(2)
    .flatMap((entry) =>
      entry instanceof ComplexFloat ? [entry.re, entry.im] : entry instanceof RealFloat ? [entry] : [],
    );
  const tops = parts
    .map(top)
    .filter(Number.isFinite)
    .sort((a, b) => a - b);
  return Math.min((tops.at(-1) ?? 0) - (tops[0] ?? 0), MOST_SPREAD);
}

function asFloat(part: Ball): RealFloat {
  return new RealFloat(real.containsZero(part) ? real.ZERO.mid : part.mid);
}

function mirrored<T>(ring: Arithmetic<T, never>, A: Matrix<T>): Matrix<T> {
  return mapEntries(A, (entry, i, j) => (i >= j ? entry : conjugated(ring, A[j][i])));
}

/** The format's operations, without their word on whether they were exact. */
function arithmeticOf<T, In>(format: Format<T, In>): Arithmetic<T, In> {
  const [zero, one] = [0, 1].map((value) => format.from(value as In));
  return {
    name: format.toString(),
    zero,
    one,
    from: format.from,
    toString: format.toString,
    add: (a, b) => format.add(a, b).value,
    sub: (a, b) => format.sub(a, b).value,
    neg: (a) => format.sub(zero, a).value,
    mul: (a, b) => format.mul(a, b).value,
    div: (a, b) => format.div(a, b).value,
    inv: (a) => format.div(one, a).value,
    pow: (a, exponent) => format.pow(a, exponent as In).value,
    dot: (u, v) => format.dot(u, v.slice(0, u.length)).value,
    conjugate: (a) => format.conjugate?.(a).value ?? format.from(a),
    isZero: (a) => format.equals(a, zero),
    isOne: (a) => format.equals(a, one),
    equals: format.equals,
  };
}
