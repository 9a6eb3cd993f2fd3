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

  /**
   * The number that a value stands for. Reads formulas such as `"(1 + sqrt(5))/2"`, `"2^(1/3) - i"` and `"root(x^5 - x
   * - 1, 1.17)"`, the root nearest 1.17.
   * @example
   * import { QQbar } from "tcllib-ts/math-ball";
   * console.log(QQbar.from("1/(1 + sqrt(2))")); // => -1 + sqrt(2)
   */
  override from(value: Scalar): AlgebraicNumber {
    if (value instanceof AlgebraicNumber) return value;
    if (value instanceof Rational) return new AlgebraicNumber(fields.fromRational(value));
    if (typeof value !== "string" && !(value instanceof RingElement)) return this.convert(value);
    return readFormula(String(value), (formula) => evaluateNumber(this, formula));
  }

  /**
   * The sum a + b.
   * @example
   * import { QQbar } from "tcllib-ts/math-ball";
   * console.log(QQbar.add("sqrt(2)", "sqrt(3)")); // => sqrt(2) + sqrt(3)
   */
  add(a: Scalar, b: Scalar): AlgebraicNumber {
    return operations.add(this.from(a), this.from(b));
  }

  /**
   * The negative, −a.
   * @example
   * import { QQbar } from "tcllib-ts/math-ball";
   * console.log(QQbar.neg("1 + i")); // => -1 - i
   */
  override neg(a: Scalar): AlgebraicNumber {
    return operations.neg(this.from(a));
  }

  /**
   * The product a·b.
   * @example
   * import { QQbar } from "tcllib-ts/math-ball";
   * console.log(QQbar.mul("sqrt(6)", "sqrt(10)")); // => 2*sqrt(15)
   */
  mul(a: Scalar, b: Scalar): AlgebraicNumber {
    return operations.mul(this.from(a), this.from(b));
  }

  tryDiv(a: Scalar, b: Scalar): AlgebraicNumber | undefined {
    const divisor = this.from(b);
    return operations.isZero(divisor) ? undefined : this.mul(a, operations.inverse(divisor));
  }

  /**
   * The principal value of a power with a rational exponent, such as `"2/3"`.
   * @example
   * import { QQbar } from "tcllib-ts/math-ball";
   * console.log(QQbar.pow(-8, "1/3")); // => 1 + sqrt(3)*i
   */
  override pow(a: Scalar, exponent: Scalar): AlgebraicNumber {
    return operations.power(this.from(a), this.from(exponent));
  }

  /**
   * The principal square root: its real part is positive, or else its imaginary part is not negative.
   * @example
   * import { QQbar } from "tcllib-ts/math-ball";
   * console.log(QQbar.sqrt("5 + 2*sqrt(6)")); // => sqrt(2) + sqrt(3)
   */
  sqrt(a: Scalar): AlgebraicNumber {
    return new AlgebraicNumber(arithmetic.nthRoot(this.from(a).element, 2n));
  }

  /**
   * The root of unity exp(2πik/n).
   * @example
   * import { QQbar } from "tcllib-ts/math-ball";
   * console.log(QQbar.rootOfUnity(3)); // => (-1 + sqrt(3)*i)/2
   */
  rootOfUnity(n: number, k: number | bigint = 1): AlgebraicNumber {
    const primitive = new AlgebraicNumber(arithmetic.rootOfUnity(countArgument(n, "the order", 1)));
    return this.pow(primitive, mod(integerArgument(k, "k"), BigInt(n)));
  }

  /**
   * The distinct roots of a nonzero polynomial in x, by real and then imaginary part.
   * @example
   * import { QQbar } from "tcllib-ts/math-ball";
   * console.log(QQbar.roots("(x - 1)^2*(x^2 - 2)").map(({ value, multiplicity }) => [value, multiplicity]));
   * // => [ [ -sqrt(2), 1 ], [ 1, 2 ], [ sqrt(2), 1 ] ]
   */
  roots(f: PolynomialInput<AlgebraicNumber>): Eigenvalue[] {
    const ring = polynomials(this);
    const { coefficients } = Array.isArray(f)
      ? ring.fromCoefficients(f)
      : f instanceof Polynomial
        ? ring.fromCoefficients(f.coefficients)
        : ring.from(f instanceof RingElement ? f : String(f));
    if (coefficients.length === 0) throw new RangeError("every number is a root of the zero polynomial");
    const scale = this.inv(coefficients[coefficients.length - 1]);
    const zeros = zerosOf(coefficients.map((coefficient) => this.mul(coefficient, scale).element));
    return zeros.map(({ value, multiplicity }) => ({ value: new AlgebraicNumber(value), multiplicity }));
  }

  /**
   * The complex conjugate.
   * @example
   * import { QQbar } from "tcllib-ts/math-ball";
   * console.log(QQbar.conjugate("1 + sqrt(-2)")); // => 1 - sqrt(2)*i
   */
  conjugate(a: Scalar): AlgebraicNumber {
    return operations.conjugate(this.from(a));
  }

  /**
   * All roots of the minimal polynomial, the number among them, by real and then imaginary part.
   * @example
   * import { QQbar } from "tcllib-ts/math-ball";
   * console.log(QQbar.conjugates("1 + sqrt(2)")); // => [ 1 - sqrt(2), 1 + sqrt(2) ]
   */
  conjugates(a: Scalar): AlgebraicNumber[] {
    const roots = rootsOfIrreducible(this.from(a).root.polynomial);
    return arithmetic.sortedBy(roots, (root) => root).map((root) => new AlgebraicNumber(root));
  }

  /**
   * The real part.
   * @example
   * import { QQbar } from "tcllib-ts/math-ball";
   * console.log(QQbar.re("sqrt(i)")); // => sqrt(2)/2
   */
  re(a: Scalar): AlgebraicNumber {
    const x = this.from(a);
    return this.isReal(x) ? x : this.div(this.add(x, this.conjugate(x)), 2);
  }

  /**
   * The imaginary part.
   * @example
   * import { QQbar } from "tcllib-ts/math-ball";
   * console.log(QQbar.im("sqrt(-3)")); // => sqrt(3)
   */
  im(a: Scalar): AlgebraicNumber {
    const x = this.from(a);
    return this.isReal(x) ? this.zero : this.div(this.sub(x, this.conjugate(x)), this.mul(2, this.i));
  }

  /**
   * The absolute value, or modulus.
   * @example
   * import { QQbar } from "tcllib-ts/math-ball";
   * console.log(QQbar.abs("1 + 2*i")); // => sqrt(5)
   */
  abs(a: Scalar): AlgebraicNumber {
    const x = this.from(a);
    return this.isReal(x) ? this.mul(x, this.sign(x)) : this.sqrt(this.mul(x, this.conjugate(x)));
  }

  /**
   * Whether the two are the same number.
   * @example
   * import { QQbar } from "tcllib-ts/math-ball";
   * console.log(QQbar.equals("sqrt(3 + 2*sqrt(2))", "1 + sqrt(2)")); // => true
   */
  equals(a: Scalar, b: Scalar): boolean {
    return operations.equals(this.from(a), this.from(b));
  }

  override isZero(a: Scalar): boolean {
    return operations.isZero(this.from(a));
  }

  /**
   * Whether the imaginary part is zero.
   * @example
   * import { QQbar } from "tcllib-ts/math-ball";
   * console.log(QQbar.isReal("(1 + i)^4")); // => true
   */
  isReal(a: Scalar): boolean {
    return operations.isReal(this.from(a));
  }

  /**
   * Whether the number is a fraction of integers. `QQ.from` then converts it.
   * @example
   * import { QQbar } from "tcllib-ts/math-ball";
   * console.log(QQbar.isRational("sqrt(2)*sqrt(8)")); // => true
   */
  isRational(a: Scalar): boolean {
    return operations.isRational(this.from(a));
  }

  /**
   * −1, 0 or 1, as a is below, equal to or above b. Both must be real.
   * @example
   * import { QQbar } from "tcllib-ts/math-ball";
   * console.log(QQbar.compare("sqrt(2) + sqrt(3)", "sqrt(10)")); // => -1
   */
  compare(a: Scalar, b: Scalar): number {
    return operations.compare(this.real(a), this.real(b));
  }

  /**
   * The sign of a real number: −1, 0 or 1.
   * @example
   * import { QQbar } from "tcllib-ts/math-ball";
   * console.log(QQbar.sign("sqrt(2) - 99/70")); // => -1
   */
  sign(a: Scalar): number {
    return this.compare(a, this.zero);
  }

  /**
   * The number in decimal, each nonzero part to this many digits, off by less than one unit of the last.
   * @example
   * import { QQbar } from "tcllib-ts/math-ball";
   * console.log(QQbar.toDecimal("2^(1/3)", 25)); // => 1.259921049894873164767211
   */
  toDecimal(a: Scalar, digits: number): string {
    const x = this.from(a);
    return printDigits((bits) => x.encloseParts(bits), countArgument(digits, "digits", 1));
  }

  /**
   * The nearest double to a real number.
   * @example
   * import { QQbar } from "tcllib-ts/math-ball";
   * console.log(QQbar.toDouble("sqrt(2)")); // => 1.4142135623730951
   */
  toDouble(a: Scalar): number {
    return toDouble(settle(this.real(a), requireReal, 53, "nearest").value);
  }

  /**
   * A random p + q·√r, with rational p and q and an integer r; just p if the option `degree` is below 2.
   * @example
   * import { QQbar } from "tcllib-ts/math-ball";
   * console.log(QQbar.random({ seed: 3 })); // => (-44 + 11*i)/8
   */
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

/**
 * The algebraic numbers, real and complex, with exact arithmetic and comparison.
 * @example
 * import { QQbar } from "tcllib-ts/math-ball";
 * console.log(QQbar.pow("(1 + sqrt(5))/2", 10)); // => (123 + 55*sqrt(5))/2
 */
export const QQbar: AlgebraicField = /* @__PURE__ */ new AlgebraicField();
