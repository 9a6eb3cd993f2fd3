import { NoSolutionError, UndecidedError } from "@tcllib-ts/math-core";
import type {
  EigenvalueOf,
  EigenvectorsOf,
  Field,
  Like,
  Matrix,
  MatrixOrVector,
  ReadonlyMatrix,
  Scalar,
} from "@tcllib-ts/math-exact";
import {
  build,
  columnCount,
  ExactOperations,
  type JordanBlockOf,
  type JordanFormOf,
  JordanOperations,
  mapEntries,
  readOperand,
  type TransformationOf,
  zeroMatrix,
} from "@tcllib-ts/math-exact/generic";
import { exponential } from "../ball-matrices/exponential.ts";
import { logarithmFromJordanForm } from "../ball-matrices/logarithm.ts";
import type { FourierOptions } from "../ball-matrices/transforms.ts";
import { toDouble } from "../binary/rounding.ts";
import * as bounds from "../enclosures/bound.ts";
import type { Box } from "../enclosures/complex.ts";
import * as complex from "../enclosures/complex.ts";
import { precisionArgument } from "../enclosures/input.ts";
import { settle } from "../enclosures/settle.ts";
import { ComplexBall } from "../enclosures/values.ts";
import { enclosures } from "./algorithms.ts";
import type { AlgebraicNumber } from "./value.ts";

/** An algebraic eigenvalue, or root of a polynomial, and how many times it is one. */
export interface Eigenvalue extends EigenvalueOf<AlgebraicNumber> {}

/** An algebraic eigenvalue, with a basis of its eigenvectors. */
export interface Eigenvectors extends EigenvectorsOf<AlgebraicNumber> {}

/** A square block with the eigenvalue on its diagonal and ones above that. */
export interface JordanBlock<Value = AlgebraicNumber> extends JordanBlockOf<Value> {}

/** An invertible matrix of algebraic numbers whose columns are eigenvectors, or Jordan chains. */
export interface Transformation extends TransformationOf<AlgebraicNumber> {}

/** A Jordan form of algebraic numbers: A·P = P·J, where J has `blocks` along its diagonal. */
export interface JordanForm extends JordanFormOf<AlgebraicNumber> {}

/** The precision of a result in balls. */
export interface PrecisionOptions {
  /** The default is 128. */
  readonly bits?: number;
}

type Entry = AlgebraicNumber | Scalar;

const DEFAULT_BITS = 128;

/** What the matrices ask of the algebraic numbers. */
interface Numbers extends Field<AlgebraicNumber> {
  /** Whether the imaginary part is zero. */
  isReal(a: Entry): boolean;
  /** The sign of a real number. */
  sign(a: Entry): number;
  /** The principal square root. */
  sqrt(a: Entry): AlgebraicNumber;
  /** The root of unity exp(2πik/n). */
  rootOfUnity(n: number, k: number): AlgebraicNumber;
  /** The nearest double to a real number. */
  toDouble(a: Entry): number;
}

/** What only matrices of algebraic numbers have. */
export class AlgebraicOperations extends ExactOperations<AlgebraicNumber, Numbers> {
  /**
   * The nearest double to each entry, which must be real. `toComplexDoubles` takes any.
   * @example
   * import { matrices, QQbar } from "tcllib-ts/math-ball";
   * console.log(matrices(QQbar).toDoubles([["sqrt(2)", "1/4"]])); // => [ [ 1.4142135623730951, 0.25 ] ]
   */
  toDoubles<Operand>(A: Operand & MatrixOrVector<Entry>): Like<Operand, number> {
    return readOperand(A, this.ring.toDouble);
  }

  /**
   * The nearest doubles to the real and imaginary part of each entry.
   * @example
   * import { matrices, QQbar } from "tcllib-ts/math-ball";
   * console.log(matrices(QQbar).toComplexDoubles(["1/(1 + i)"])); // => [ { re: 0.5, im: -0.5 } ]
   */
  toComplexDoubles<Operand>(A: Operand & MatrixOrVector<Entry>): Like<Operand, { re: number; im: number }> {
    const part = (entry: AlgebraicNumber, name: "re" | "im") =>
      toDouble(settle(entry, (box) => box[name], 53, "nearest").value);
    return this.eachEntry(A, (entry) => ({ re: part(entry, "re"), im: part(entry, "im") }));
  }

  /**
   * A logarithm, as balls, with the principal logarithm of each eigenvalue. It is real if A is real and has no
   * negative eigenvalue. Throws a `NoSolutionError` for a singular matrix, which has none.
   * @example
   * import { matrices, QQbar } from "tcllib-ts/math-ball";
   * console.log(matrices(QQbar).logm([[2, 1], [0, 2]], { bits: 20 })[0][0]); // => [0.693147 +/- 7.72e-7]
   */
  logm(A: ReadonlyMatrix<Entry>, options?: PrecisionOptions): Matrix<ComplexBall> {
    const { ring } = this;
    const a = this.readSquare(A, "logm");
    const { P, blocks } = new JordanOperations(ring).jordanForm(a);
    if (blocks.some((block) => ring.isZero(block.eigenvalue)))
      throw new NoSolutionError("a singular matrix has no logarithm");
    const isReal =
      this.everyEntry(a, ring.isReal) &&
      blocks.every(({ eigenvalue }) => !ring.isReal(eigenvalue) || ring.sign(eigenvalue) > 0);
    return toPrecision(options, (bits) => {
      const enclosed = blocks.map(({ eigenvalue, size }) => ({ eigenvalue: eigenvalue.enclose(bits), size }));
      const logarithm = logarithmFromJordanForm(enclosures(P, bits), enclosed, bits);
      return isReal ? mapEntries(logarithm, (entry) => complex.fromReal(entry.re)) : logarithm;
    });
  }

  /**
   * The matrix exponential, as balls.
   * @example
   * import { matrices, QQbar } from "tcllib-ts/math-ball";
   * console.log(matrices(QQbar).expm([[0, 1], [-1, 0]], { bits: 20 })[0][0]); // => [0.540302 +/- 7.54e-7]
   */
  expm(A: ReadonlyMatrix<Entry>, options?: PrecisionOptions): Matrix<ComplexBall> {
    const a = this.readSquare(A, "expm");
    return toPrecision(options, (bits) => exponential(enclosures(a, bits), bits));
  }

  /**
   * The exact matrix of the discrete Fourier transform. If it is not square, its order is the smaller size.
   * @example
   * import { matrices, QQbar } from "tcllib-ts/math-ball";
   * console.log(matrices(QQbar).dft(4)[1]); // => [ 1, -i, -1, i ]
   */
  dft(rows: number, columns: number = rows, { inverse, unitary }: FourierOptions = {}): Matrix<AlgebraicNumber> {
    const { ring } = this;
    const n = Math.min(...this.readSize(rows, columns));
    if (n === 0) return zeroMatrix(ring, rows, columns);
    const root = ring.rootOfUnity(n, inverse ? 1 : -1);
    const entries = [ring.inv(unitary ? ring.sqrt(n) : inverse ? n : 1)];
    while (entries.length < n) entries.push(ring.mul(entries[entries.length - 1], root));
    return build(rows, columns, (j, k) => entries[(j * k) % n]);
  }

  /**
   * Whether the matrix has an inverse. The rank tells, without the common field that a determinant would need.
   * @example
   * import { matrices, QQbar } from "tcllib-ts/math-ball";
   * console.log(matrices(QQbar).isInvertible([["sqrt(2)", 2], [1, "sqrt(2)"]])); // => false
   */
  isInvertible(A: ReadonlyMatrix<Entry>): boolean {
    const a = this.read(A);
    return a.length === columnCount(a) && this.algorithms.rank(a) === a.length;
  }
}

/** Raises the working precision until no radius is above 2^-bits of the largest entry. */
function toPrecision(
  options: PrecisionOptions | undefined,
  compute: (bits: number) => Matrix<Box>,
): Matrix<ComplexBall> {
  const bits = precisionArgument(options?.bits ?? DEFAULT_BITS);
  for (let working = 2 * bits + 64; ; working *= 2) {
    try {
      const result = compute(working);
      const [radius, size] = [complex.radius, complex.lower].map((measure) =>
        result.flat().map(measure).reduce(bounds.max, bounds.ZERO),
      );
      const isHopeless = working > 64 * bits + 2 ** 14;
      if (isHopeless || !bounds.isLess(size, bounds.shift(radius, bits))) {
        return mapEntries(result, (entry) => new ComplexBall(complex.rounded(entry, bits), bits));
      }
    } catch (error) {
      if (!(error instanceof UndecidedError)) throw error;
    }
  }
}
