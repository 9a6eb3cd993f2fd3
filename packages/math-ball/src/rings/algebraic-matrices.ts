import { NotDiagonalizableError, UndecidedError } from "@tcllib-ts/math-core";
import {
  type Matrix,
  matrices,
  NoSolutionError,
  QQ,
  type Rational,
  type ReadonlyMatrix,
  type Scalar,
  ShapeError,
} from "@tcllib-ts/math-exact";
import {
  abbreviate,
  build,
  columnCount,
  countArgument,
  describe,
  FieldMatrices,
  mapEntries,
  type Reduction,
  transposed,
} from "@tcllib-ts/math-exact/generic";
import { inCommonField } from "../algebraic/arithmetic.ts";
import { requireWorkingDegree } from "../algebraic/from-root.ts";
import { isRational, toRational } from "../algebraic/number-field.ts";
import { tallied, zerosOf } from "../algebraic/spectrum.ts";
import * as bounds from "../balls/bound.ts";
import type { Box } from "../balls/complex.ts";
import * as complex from "../balls/complex.ts";
import { exponential } from "../matrices/exponential.ts";
import { determinant } from "../matrices/factorization.ts";
import { logarithmFromJordanForm } from "../matrices/logarithm.ts";
import { product } from "../matrices/product.ts";
import type { FourierOptions } from "../matrices/transforms.ts";
import type { AlgebraicField } from "./algebraic-numbers.ts";
import { AlgebraicNumber } from "./algebraic-value.ts";
import { ComplexBall } from "./ball-values.ts";
import { precisionArgument } from "./input.ts";
import { type Eigenspace, eigenspaces } from "./jordan-chains.ts";

/** A root of a polynomial, such as the characteristic one, and how many times it is one. */
export interface Eigenvalue {
  readonly value: AlgebraicNumber;
  readonly multiplicity: number;
}

/** An eigenvalue, with a basis of its eigenvectors. There are fewer than `multiplicity` if the matrix is defective. */
export interface Eigenvectors extends Eigenvalue {
  /** A list of vectors. */
  readonly vectors: AlgebraicNumber[][];
}

/** A square block with the eigenvalue on its diagonal and ones above that. */
export interface JordanBlock<Value = AlgebraicNumber> {
  readonly eigenvalue: Value;
  readonly size: number;
}

/** An invertible matrix whose columns are eigenvectors, or Jordan chains. */
export interface Transformation {
  readonly P: Matrix<AlgebraicNumber>;
  /** The exact P⁻¹. Unlike `inverse(P)`, it needs no field that holds all the eigenvalues at once. */
  inverseOfP(): Matrix<AlgebraicNumber>;
}

/** A·P = P·J, where J has `blocks` along its diagonal. */
export interface JordanForm extends Transformation {
  readonly J: Matrix<AlgebraicNumber>;
  readonly blocks: JordanBlock[];
}

/** The precision of a result in balls. */
export interface PrecisionOptions {
  /** The default is 128. */
  readonly bits?: number;
}

type Entry = AlgebraicNumber | Scalar;

const DEFAULT_BITS = 128;

/** The type of `matrices(QQbar)`: all that a field offers, and exact eigenstructure. */
export class AlgebraicMatrices extends FieldMatrices<AlgebraicNumber> {
  declare readonly ring: AlgebraicField;

  /** The distinct eigenvalues with their algebraic multiplicities, by real and then imaginary part. */
  eigenvalues(A: ReadonlyMatrix<Entry>): Eigenvalue[] {
    const a = this.readSquare(A, "eigenvalues");
    const isTriangular = this.isUpperTriangular(a) || this.isLowerTriangular(a);
    const zeros = isTriangular ? tallied(a.map((row, i) => row[i].element)) : zerosOf(this.charpolyElements(a));
    return zeros.map(({ value, multiplicity }) => ({ value: new AlgebraicNumber(value), multiplicity }));
  }

  /** The `eigenvalues`, each with a basis of its eigenvectors. The last nonzero entry of each vector is 1. */
  eigenvectors(A: ReadonlyMatrix<Entry>): Eigenvectors[] {
    return this.spaces(this.readSquare(A, "eigenvectors")).map(({ value, multiplicity, chains }) => {
      const reversed = this.rref(chains.map((chain) => chain[0].toReversed()));
      return { value, multiplicity, vectors: reversed.map((vector) => vector.reverse()).reverse() };
    });
  }

  /** Whether there is a basis of eigenvectors, over the complex numbers. */
  isDiagonalizable(A: ReadonlyMatrix<Entry>): boolean {
    const f = this.minpoly(this.readSquare(A, "isDiagonalizable"));
    return f.ring.gcd(f, f.ring.derivative(f)).degree === 0;
  }

  /** A·P = P·D with D diagonal. Throws a `NotDiagonalizableError` if there is no such P. */
  diagonalize(A: ReadonlyMatrix<Entry>): Transformation & { readonly D: Matrix<AlgebraicNumber> } {
    const { J, blocks, ...transformation } = this.jordanForm(this.readSquare(A, "diagonalize"));
    const defect = blocks.find((block) => block.size > 1);
    if (!defect) return { D: J, ...transformation };
    throw new NotDiagonalizableError(
      `the matrix is not diagonalizable: its eigenvalue ${abbreviate(String(defect.eigenvalue))} ` +
        `has a Jordan block of size ${defect.size}; use jordanForm`,
    );
  }

  /** The Jordan form with its transformation. Blocks follow the order of `eigenvalues`, larger ones first. */
  jordanForm(A: ReadonlyMatrix<Entry>): JordanForm {
    const a = this.readSquare(A, "jordanForm");
    const spaces = this.spaces(a);
    const blocks = blocksOf(spaces);
    const P = transposed(spaces.flatMap((space) => space.chains.flat()));
    return { J: this.jordanMatrix(blocks), P, blocks, inverseOfP: () => this.dualBasis(a, spaces) };
  }

  /** The blocks of `jordanForm`. */
  jordanBlocks(A: ReadonlyMatrix<Entry>): JordanBlock[] {
    const a = this.readSquare(A, "jordanBlocks");
    const values = this.eigenvalues(a);
    return values.length === a.length
      ? values.map(({ value }) => ({ eigenvalue: value, size: 1 }))
      : blocksOf(this.spaces(a));
  }

  /** The matrix with these Jordan blocks along its diagonal. */
  jordanMatrix(blocks: readonly JordanBlock<Entry>[]): Matrix<AlgebraicNumber> {
    const { zero, one } = this.ring;
    const rows = this.readBlocks(blocks).flatMap(({ eigenvalue, size }) =>
      build(size, 1, (k) => ({ eigenvalue, next: k < size - 1 ? one : zero })).flat(),
    );
    return build(rows.length, rows.length, (i, j) =>
      i === j ? rows[i].eigenvalue : j === i + 1 ? rows[i].next : zero,
    );
  }

  /** A P with A·P = P·jordanMatrix(blocks), for the blocks of A in an order of your choice. */
  jordanTransformation(A: ReadonlyMatrix<Entry>, blocks: readonly JordanBlock<Entry>[]): Matrix<AlgebraicNumber> {
    const spaces = this.spaces(this.readSquare(A, "jordanTransformation"));
    const unused = spaces.flatMap(({ value, chains }) => chains.map((chain) => ({ value, chain })));
    const columns = this.readBlocks(blocks).flatMap(({ eigenvalue, size }, k) => {
      const found = unused.findIndex(
        ({ value, chain }) => chain.length === size && this.ring.equals(value, eigenvalue),
      );
      if (found < 0)
        throw new NoSolutionError(`blocks[${k}] is not a Jordan block of the matrix, or is listed too often`);
      return unused.splice(found, 1)[0].chain;
    });
    if (unused.length > 0) throw new NoSolutionError("the matrix has more Jordan blocks than are listed");
    return transposed(columns);
  }

  /**
   * A logarithm, as balls, with the principal logarithm of each eigenvalue. It is real if A is real and has no
   * negative eigenvalue. Throws a `NoSolutionError` for a singular matrix, which has none.
   */
  logm(A: ReadonlyMatrix<Entry>, options?: PrecisionOptions): Matrix<ComplexBall> {
    const { ring } = this;
    const a = this.readSquare(A, "logm");
    const { P, blocks } = this.jordanForm(a);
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

  /** The exponential, as balls. */
  expm(A: ReadonlyMatrix<Entry>, options?: PrecisionOptions): Matrix<ComplexBall> {
    const a = this.readSquare(A, "expm");
    return toPrecision(options, (bits) => exponential(enclosures(a, bits), bits));
  }

  /** The exact matrix of the discrete Fourier transform. If it is not square, its order is the smaller size. */
  dft(rows: number, columns: number = rows, { inverse, unitary }: FourierOptions = {}): Matrix<AlgebraicNumber> {
    const { ring } = this;
    const n = Math.min(...this.readSize(rows, columns));
    if (n === 0) return this.zero(rows, columns);
    const root = ring.rootOfUnity(n, inverse ? 1 : -1);
    const entries = [ring.inv(unitary ? ring.sqrt(n) : inverse ? n : 1)];
    while (entries.length < n) entries.push(ring.mul(entries[entries.length - 1], root));
    return build(rows, columns, (j, k) => entries[(j * k) % n]);
  }

  /** The matrix of all ones. */
  ones(rows: number, columns: number = rows): Matrix<AlgebraicNumber> {
    return this.generate(rows, columns, () => this.ring.one);
  }

  /** Each entry's complex conjugate. */
  conjugate(A: ReadonlyMatrix<Entry>): Matrix<AlgebraicNumber> {
    return mapEntries(this.read(A), this.ring.conjugate);
  }

  /** A + factor·B. */
  addScaled(A: ReadonlyMatrix<Entry>, B: ReadonlyMatrix<Entry>, factor: Entry): Matrix<AlgebraicNumber> {
    return this.add(A, this.scale(this.read(B, "B"), factor));
  }

  /** A + value·I. */
  addScalar(A: ReadonlyMatrix<Entry>, value: Entry): Matrix<AlgebraicNumber> {
    return this.addScaled(A, this.identity(...this.shape(A)), value);
  }

  override isInvertible(A: ReadonlyMatrix<Entry>): boolean {
    return this.isSquare(A) && this.rank(A) === A.length;
  }

  /** Balls prove a full rank without the common field that elimination would need. */
  protected override rankOf(A: Matrix<AlgebraicNumber>): number {
    const rational = rationalEntries(A);
    if (rational) return matrices(QQ).rank(rational);
    const wide = A.length <= columnCount(A) ? A : transposed(A);
    const isFull = [128, 1024].some((bits) => {
      const boxes = enclosures(wide, bits);
      const gram = product(boxes, mapEntries(transposed(boxes), complex.conj), bits);
      return !complex.containsZero(determinant(gram, bits));
    });
    return isFull ? wide.length : super.rankOf(A);
  }

  protected override product(A: Matrix<AlgebraicNumber>, B: Matrix<AlgebraicNumber>): Matrix<AlgebraicNumber> {
    const [a, b] = [A, B].map(rationalEntries);
    return a && b ? this.read(matrices(QQ).mul(a, b)) : super.product(A, B);
  }

  protected override reduce(A: Matrix<AlgebraicNumber>): Reduction<AlgebraicNumber> {
    const rational = rationalEntries(A);
    if (!rational) return super.reduce(A);
    const rows = this.read(matrices(QQ).rref(rational)).filter((row) => !row.every(this.ring.isZero));
    return {
      rows,
      denominator: this.ring.one,
      pivots: rows.map((row) => row.findIndex((entry) => !this.ring.isZero(entry))),
    };
  }

  protected override determinantOf(A: Matrix<AlgebraicNumber>): AlgebraicNumber {
    const rational = rationalEntries(A);
    return rational ? this.ring.from(matrices(QQ).det(rational)) : super.determinantOf(A);
  }

  protected override characteristicCoefficients(A: Matrix<AlgebraicNumber>): readonly AlgebraicNumber[] {
    const rational = rationalEntries(A);
    return rational
      ? matrices(QQ).charpoly(rational).coefficients.map(this.ring.from)
      : super.characteristicCoefficients(A);
  }

  private charpolyElements(A: Matrix<AlgebraicNumber>) {
    requireWorkingDegree(A.length);
    // If the entries have no field in common, better to learn it now than at the end of a long computation.
    const entries = inCommonField(A.flat().map((entry) => entry.element));
    const inOneField = mapEntries(A, (_, i, j) => new AlgebraicNumber(entries[i * A.length + j]));
    return this.characteristicCoefficients(inOneField).map((coefficient) => coefficient.element);
  }

  private spaces(A: Matrix<AlgebraicNumber>): Eigenspace[] {
    const charpoly = this.charpolyElements(A);
    return eigenspaces(this, A, charpoly, zerosOf(charpoly));
  }

  /** The rows of P⁻¹ that belong to an eigenvalue span its left eigenspace, and are dual to its columns of P. */
  private dualBasis(A: Matrix<AlgebraicNumber>, spaces: readonly Eigenspace[]): Matrix<AlgebraicNumber> {
    const zeros = spaces.map(({ value, multiplicity }) => ({ value: value.element, multiplicity }));
    return eigenspaces(this, transposed(A), this.charpolyElements(A), zeros).flatMap(({ chains }, k) => {
      const left = chains.flat();
      return this.solve(this.mul(left, transposed(spaces[k].chains.flat())), left);
    });
  }

  private readBlocks(blocks: readonly JordanBlock<Entry>[]): JordanBlock[] {
    if (!Array.isArray(blocks)) throw new ShapeError(`the blocks must be an array, not ${describe(blocks)}`);
    const values = this.readVector(
      blocks.map((block) => block?.eigenvalue),
      "blocks",
    );
    return values.map((eigenvalue, k) => ({ eigenvalue, size: countArgument(blocks[k].size, `blocks[${k}].size`, 1) }));
  }
}

function blocksOf(spaces: readonly Eigenspace[]): JordanBlock[] {
  return spaces.flatMap(({ value, chains }) => chains.map((chain) => ({ eigenvalue: value, size: chain.length })));
}

function rationalEntries(A: Matrix<AlgebraicNumber>): Matrix<Rational> | undefined {
  const isAllRational = A.every((row) => row.every((entry) => isRational(entry.element)));
  return isAllRational ? mapEntries(A, (entry) => toRational(entry.element)) : undefined;
}

function enclosures(A: Matrix<AlgebraicNumber>, bits: number): Matrix<Box> {
  return mapEntries(A, (entry) => entry.enclose(bits));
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
