import { ConversionError } from "@tcllib-ts/math-core";
import {
  type Algorithms,
  type MatricesWithEigenvalues,
  type PolynomialInput,
  polynomials,
  QQ,
  type RandomOptions,
  type Scalar,
  ZZ,
} from "@tcllib-ts/math-exact";
import {
  AbstractField,
  countArgument,
  exactMatrices,
  integerArgument,
  mod,
  Polynomial,
  Rational,
  RingElement,
  randomSettings,
  readFormula,
} from "@tcllib-ts/math-exact/generic";
import { toDouble } from "../binary/rounding.ts";
import { requireReal } from "../enclosures/input.ts";
import { settle } from "../enclosures/settle.ts";
import { algebraicAlgorithms } from "./algorithms.ts";
import * as arithmetic from "./arithmetic.ts";
import { MAX_DEGREE, rootsOfIrreducible } from "./from-root.ts";
import { AlgebraicOperations, type Eigenvalue } from "./matrices.ts";
import * as fields from "./number-field.ts";
import * as operations from "./operations.ts";
import { printDigits } from "./print.ts";
import { evaluateNumber } from "./reader.ts";
import { zerosOf } from "./spectrum.ts";
import { AlgebraicNumber } from "./value.ts";

/** The type of `matrices(QQbar)`: all that a field offers, and exact eigenvalues with all that follows from them. */
export interface AlgebraicMatrices extends MatricesWithEigenvalues<AlgebraicNumber>, AlgebraicOperations {
  /** The ring of the entries. */
  readonly ring: AlgebraicField;
}

/** The type of `QQbar`. */
export class AlgebraicField extends AbstractField<AlgebraicNumber> {
  readonly name = "QQbar";
  readonly zero: AlgebraicNumber = new AlgebraicNumber(fields.ZERO);
  readonly one: AlgebraicNumber = new AlgebraicNumber(fields.ONE);
  override readonly variables: readonly string[] = ["i"];
  /** The greatest degree of a number. An operation whose result would pass it throws a `SizeLimitError`. */
  readonly maxDegree: number = MAX_DEGREE;

  /** The imaginary unit. */
  get i(): AlgebraicNumber {
    return new AlgebraicNumber(arithmetic.imaginaryUnit());
  }

  /** Reads formulas such as `"(1 + sqrt(5))/2"`, `"2^(1/3) - i"` and `"root(x^5 - x - 1, 1.17)"`, the root nearest 1.17. */
  override from(value: Scalar): AlgebraicNumber {
    if (value instanceof AlgebraicNumber) return value;
    if (value instanceof Rational) return new AlgebraicNumber(fields.fromRational(value));
    if (typeof value !== "string" && !(value instanceof RingElement)) return this.convert(value);
    return readFormula(String(value), (formula) => evaluateNumber(this, formula));
  }

  /** a + b. */
  add(a: Scalar, b: Scalar): AlgebraicNumber {
    return operations.add(this.from(a), this.from(b));
  }

  /** −a. */
  override neg(a: Scalar): AlgebraicNumber {
    return operations.neg(this.from(a));
  }

  /** a·b. */
  mul(a: Scalar, b: Scalar): AlgebraicNumber {
    return operations.mul(this.from(a), this.from(b));
  }

  tryDiv(a: Scalar, b: Scalar): AlgebraicNumber | undefined {
    const divisor = this.from(b);
    return operations.isZero(divisor) ? undefined : this.mul(a, operations.inverse(divisor));
  }

  /** The principal value of a power with a rational exponent, such as `"2/3"`. */
  override pow(a: Scalar, exponent: Scalar): AlgebraicNumber {
    return operations.power(this.from(a), this.from(exponent));
  }

  /** The principal square root: its real part is positive, or else its imaginary part is not negative. */
  sqrt(a: Scalar): AlgebraicNumber {
    return new AlgebraicNumber(arithmetic.nthRoot(this.from(a).element, 2n));
  }

  /** exp(2πik/n). */
  rootOfUnity(n: number, k: number | bigint = 1): AlgebraicNumber {
    const primitive = new AlgebraicNumber(arithmetic.rootOfUnity(countArgument(n, "the order", 1)));
    return this.pow(primitive, mod(integerArgument(k, "k"), BigInt(n)));
  }

  /** The distinct roots of a nonzero polynomial in x, by real and then imaginary part. */
  roots(f: PolynomialInput<AlgebraicNumber>): Eigenvalue[] {
    const ring = polynomials(this);
    const { coefficients } = Array.isArray(f)
      ? ring.fromCoefficients(f)
      : f instanceof Polynomial
        ? ring.fromCoefficients(f.coefficients)
        : ring.from(f as Scalar);
    if (coefficients.length === 0) throw new RangeError("every number is a root of the zero polynomial");
    const scale = this.inv(coefficients[coefficients.length - 1]);
    const zeros = zerosOf(coefficients.map((coefficient) => this.mul(coefficient, scale).element));
    return zeros.map(({ value, multiplicity }) => ({ value: new AlgebraicNumber(value), multiplicity }));
  }

  /** The complex conjugate. */
  conjugate(a: Scalar): AlgebraicNumber {
    return operations.conjugate(this.from(a));
  }

  /** All roots of the minimal polynomial, the number among them, by real and then imaginary part. */
  conjugates(a: Scalar): AlgebraicNumber[] {
    const roots = rootsOfIrreducible(this.from(a).root.polynomial);
    return arithmetic.sortedBy(roots, (root) => root).map((root) => new AlgebraicNumber(root));
  }

  /** The real part. */
  re(a: Scalar): AlgebraicNumber {
    const x = this.from(a);
    return this.isReal(x) ? x : this.div(this.add(x, this.conjugate(x)), 2);
  }

  /** The imaginary part. */
  im(a: Scalar): AlgebraicNumber {
    const x = this.from(a);
    return this.isReal(x) ? this.zero : this.div(this.sub(x, this.conjugate(x)), this.mul(2, this.i));
  }

  /** The absolute value, or modulus. */
  abs(a: Scalar): AlgebraicNumber {
    const x = this.from(a);
    return this.isReal(x) ? this.mul(x, this.sign(x)) : this.sqrt(this.mul(x, this.conjugate(x)));
  }

  /** Whether the two are the same number. */
  equals(a: Scalar, b: Scalar): boolean {
    return operations.equals(this.from(a), this.from(b));
  }

  override isZero(a: Scalar): boolean {
    return operations.isZero(this.from(a));
  }

  /** Whether the imaginary part is zero. */
  isReal(a: Scalar): boolean {
    return operations.isReal(this.from(a));
  }

  /** Whether the degree is 1. `QQ.from` then converts the number. */
  isRational(a: Scalar): boolean {
    return operations.isRational(this.from(a));
  }

  /** −1, 0 or 1, as a is below, equal to or above b. Both must be real. */
  compare(a: Scalar, b: Scalar): number {
    return operations.compare(this.real(a), this.real(b));
  }

  /** −1, 0 or 1, for a real number. */
  sign(a: Scalar): number {
    return this.compare(a, this.zero);
  }

  /** The number in decimal, each nonzero part to this many digits, off by less than one unit of the last. */
  toDecimal(a: Scalar, digits: number): string {
    const x = this.from(a);
    return printDigits((bits) => x.encloseParts(bits), countArgument(digits, "digits", 1));
  }

  /** The nearest double to a real number. */
  toDouble(a: Scalar): number {
    return toDouble(settle(this.real(a), requireReal, 53, "nearest").value);
  }

  /** A random p + q·√r, with rational p and q and an integer r; just p if the option `degree` is below 2. */
  override random(options?: RandomOptions): AlgebraicNumber {
    const settings = randomSettings(options);
    const [p, q, r] = [QQ.random(settings), QQ.random(settings), ZZ.random({ ...settings, bits: 2 })];
    return this.add(p, settings.degree < 2 ? 0 : this.mul(q, this.sqrt(r)));
  }

  /** What `matrices(QQbar)` returns. */
  createMatrices(): AlgebraicMatrices {
    return exactMatrices(this);
  }

  /** @internal */
  matrixAlgorithms(defaults: Algorithms<AlgebraicNumber>): Partial<Algorithms<AlgebraicNumber>> {
    return algebraicAlgorithms(defaults);
  }

  /** @internal */
  matrixOperations(): object[] {
    return [new AlgebraicOperations(this)];
  }

  protected fromInteger(value: bigint): AlgebraicNumber {
    return new AlgebraicNumber(fields.rational(value));
  }

  private real(a: Scalar): AlgebraicNumber {
    const x = this.from(a);
    if (this.isReal(x)) return x;
    throw new ConversionError(`${this.toDecimal(x, 6)} is not real`);
  }
}

/** The algebraic numbers, real and complex, with exact arithmetic and comparison. */
export const QQbar: AlgebraicField = /* @__PURE__ */ new AlgebraicField();
