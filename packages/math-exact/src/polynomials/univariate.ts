import { DivisionError, SizeLimitError } from "@tcllib-ts/math-core";
import { describe } from "../arguments.ts";
import { type Factorization, factorTerms } from "../factoring/factorization.ts";
import type { Algorithms } from "../matrices/algorithms/table.ts";
import { type RandomOptions, randomSettings } from "../random.ts";
import { AbstractRing } from "../rings/abstract-ring.ts";
import { RingElement } from "../rings/element.ts";
import { storedBits } from "../rings/growth.ts";
import { nilpotencyBound } from "../rings/nilpotents.ts";
import { requireDomain } from "../rings/requirements.ts";
import type { EuclideanRing, Ring, Scalar } from "../rings/ring.ts";
import {
  type Assignment,
  expandIn,
  isSymbolic,
  requireIndeterminate,
  type SymbolicRing,
  substitute,
} from "../rings/symbolic.ts";
import { conjugated } from "../rings/vectors.ts";
import { freeNames } from "../syntax/formula.ts";
import { printPower, printSum, printTerm } from "../syntax/print.ts";
import { univariateAlgorithms } from "./algorithms.ts";
import { type Coefficients, combine, divide, evaluate, multiply, scale, trim } from "./dense.ts";
import { denseGcd } from "./dense-gcd.ts";
import { PolynomialOperations } from "./matrices.ts";
import { Monomials } from "./monomials.ts";
import { requireExpandablePower } from "./power-limit.ts";
import { SparseArithmetic } from "./sparse.ts";
import { checkNewVariables } from "./variables.ts";

const GREATEST_POWER_DEGREE = 2 ** 20;

type Operand<T> = Polynomial<T> | T | Scalar;

/** A polynomial in one variable. Its ring's `from` and `fromCoefficients` make them. */
export class Polynomial<T> extends RingElement {
  readonly #ring: PolynomialRing<T>;
  /** The constant term comes first. The last one is not zero, so the zero polynomial has none. */
  readonly coefficients: readonly T[];
  /** @internal A deep comparison sees this, so that x and y differ. */
  readonly ringName: string;

  /** @internal */
  constructor(ring: PolynomialRing<T>, coefficients: readonly T[]) {
    super();
    this.#ring = ring;
    this.coefficients = coefficients;
    this.ringName = ring.name;
  }

  /** The ring that has the operations on this polynomial. */
  get ring(): PolynomialRing<T> {
    return this.#ring;
  }

  /** The zero polynomial has degree −1. */
  get degree(): number {
    return this.coefficients.length - 1;
  }

  toString(): string {
    const { base, variable } = this.#ring;
    const terms = this.coefficients.flatMap((coefficient, exponent) =>
      base.isZero(coefficient) ? [] : printTerm(base.toString(coefficient), printPower(variable, exponent)),
    );
    return printSum(terms.reverse());
  }

  /** @internal */
  override storedBits(): number {
    return this.coefficients.reduce(
      (sum: number, coefficient) => sum + 64 + storedBits(this.#ring.base, coefficient),
      0,
    );
  }

  /** @internal */
  expandIn<U>(target: Ring<U>, imageOf: (variable: string) => U): U {
    const coefficients = this.coefficients.map((coefficient) => expandIn(coefficient, target, imageOf));
    return evaluate(target, coefficients, imageOf(this.#ring.variable));
  }
}

/** The type of `polynomials(base, "x")`. */
export class PolynomialRing<T>
  extends AbstractRing<Polynomial<T>>
  implements EuclideanRing<Polynomial<T>>, SymbolicRing<Polynomial<T>>
{
  readonly name: string;
  /** The ring of the coefficients. */
  readonly base: Ring<T>;
  /** The name of the variable. */
  readonly variable: string;
  override readonly variables: readonly string[];
  readonly indeterminates: readonly string[];
  readonly zero: Polynomial<T>;
  readonly one: Polynomial<T>;
  /** The variable, as a polynomial. */
  readonly generator: Polynomial<T>;
  override readonly isDomain: boolean;
  override readonly isField = false;
  override readonly characteristic: bigint;

  /** @internal */
  constructor(base: Ring<T>, variable: string) {
    super();
    checkNewVariables(base, [variable]);
    this.name = `${base.name}[${variable}]`;
    this.base = base;
    this.variable = variable;
    this.variables = [...base.variables, variable];
    this.indeterminates = isSymbolic(base) ? [...base.indeterminates, variable] : [variable];
    this.isDomain = base.isDomain;
    this.characteristic = base.characteristic;
    this.zero = this.fromCoefficients([]);
    this.one = this.fromCoefficients([base.one]);
    this.generator = this.fromCoefficients([base.zero, base.one]);
  }

  override from(value: Operand<T>): Polynomial<T> {
    if (value instanceof Polynomial) {
      if (value.ring === this) return value;
      if (value.ring.variable === this.variable) return this.fromCoefficients(value.coefficients);
    }
    return typeof value === "object" && !this.mentionsVariable(value)
      ? this.fromCoefficients([value as T])
      : this.convert(value);
  }

  /**
   * The polynomial with these coefficients, the constant term first.
   * @example
   * import { polynomials, QQ } from "tcllib-ts/math-exact";
   * console.log(polynomials(QQ).fromCoefficients([1, 0, "1/2"])); // => 1/2*x^2 + 1
   */
  fromCoefficients(coefficients: readonly (T | Scalar)[]): Polynomial<T> {
    if (!Array.isArray(coefficients))
      throw new TypeError(`the coefficients must be an array, not ${describe(coefficients)}`);
    return this.wrap(
      trim(
        this.base,
        Array.from(coefficients, (value) => this.base.from(value)),
      ),
    );
  }

  add(a: Operand<T>, b: Operand<T>): Polynomial<T> {
    return this.wrap(combine(this.base, this.list(a), this.list(b), "add"));
  }

  override sub(a: Operand<T>, b: Operand<T>): Polynomial<T> {
    return this.wrap(combine(this.base, this.list(a), this.list(b), "sub"));
  }

  override neg(a: Operand<T>): Polynomial<T> {
    return this.sub(this.zero, a);
  }

  mul(a: Operand<T>, b: Operand<T>): Polynomial<T> {
    return this.wrap(multiply(this.base, this.list(a), this.list(b)));
  }

  tryDiv(a: Operand<T>, b: Operand<T>): Polynomial<T> | undefined {
    const divisor = this.from(b);
    if (this.isOne(divisor)) return this.from(a);
    if (divisor.degree < 0) return this.characteristic === 1n ? this.zero : undefined;
    const inverse = this.isDomain ? undefined : this.invertWithNilpotents(divisor);
    if (inverse) return this.mul(a, inverse);
    const division = divide(this.base, this.list(a), divisor.coefficients);
    return division?.[1].length === 0 ? this.wrap(division[0]) : undefined;
  }

  /**
   * Long division. It always succeeds when the leading coefficient of b is a unit.
   * @example
   * import { polynomials, QQ } from "tcllib-ts/math-exact";
   * console.log(polynomials(QQ).divRem("x^3 + 1", "x - 2")); // => [ x^2 + 2*x + 4, 9 ]
   */
  divRem(a: Operand<T>, b: Operand<T>): [quotient: Polynomial<T>, remainder: Polynomial<T>] {
    if (this.isZero(b)) throw new DivisionError("division by zero");
    const division = divide(this.base, this.list(a), this.list(b));
    if (division) return [this.wrap(division[0]), this.wrap(division[1])];
    throw new DivisionError(`long division by ${describe(this.from(b).toString())} leaves ${this.name}`);
  }

  equals(a: Operand<T>, b: Operand<T>): boolean {
    const [f, g] = [this.list(a), this.list(b)];
    return f.length === g.length && f.every((coefficient, i) => this.base.equals(coefficient, g[i]));
  }

  override isZero(a: Operand<T>): boolean {
    return this.list(a).length === 0;
  }

  override gcd(a: Operand<T>, b: Operand<T>): Polynomial<T> {
    requireDomain(this, "gcd");
    const divisor = this.wrap(denseGcd(this.base, this.list(a), this.list(b)));
    return this.div(divisor, this.unitPart(divisor));
  }

  override unitPart(a: Operand<T>): Polynomial<T> {
    return this.fromCoefficients([this.base.unitPart(this.list(a).at(-1) ?? this.base.zero)]);
  }

  /**
   * The complex conjugate of each coefficient. The variable counts as real.
   * @example
   * import { polynomials, QQbar } from "tcllib-ts/math-ball";
   * console.log(polynomials(QQbar).conjugate("i*x + 1")); // => -i*x + 1
   */
  conjugate(a: Operand<T>): Polynomial<T> {
    return this.wrap(this.list(a).map((coefficient) => conjugated<T>(this.base, coefficient)));
  }

  /**
   * The factorization into irreducible polynomials. The coefficients must be in ZZ or QQ.
   * @example
   * import { polynomials, QQ } from "tcllib-ts/math-exact";
   * const { constant, factors } = polynomials(QQ).factor("x^3/2 - 4");
   * console.log(constant, factors.map(({ factor }) => factor)); // => 1/2 [ x - 2, x^2 + 2*x + 4 ]
   */
  factor(a: Operand<T>): Factorization<Polynomial<T>, T> {
    const arithmetic = new SparseArithmetic(this.base, new Monomials(1));
    const terms = arithmetic.fromDense(this.list(a), 0);
    return factorTerms(this.base, arithmetic.packing, terms, (factor) => this.wrap(arithmetic.toDense(factor, 0)));
  }

  /**
   * The value at a point of the coefficient ring.
   * @example
   * import { polynomials, QQ } from "tcllib-ts/math-exact";
   * console.log(polynomials(QQ).evaluate("x^2 + 1", "1/2")); // => 5/4
   */
  evaluate(a: Operand<T>, point: T | Scalar): T {
    return evaluate(this.base, this.list(a), this.base.from(point));
  }

  /**
   * The derivative, by the ring's own variable unless one of the coefficients' is named.
   * @example
   * import { polynomials, QQ } from "tcllib-ts/math-exact";
   * console.log(polynomials(QQ).derivative("x^3")); // => 3*x^2
   */
  derivative(a: Operand<T>, variable: string = this.variable): Polynomial<T> {
    const { base } = this;
    const f = this.list(a);
    if (requireIndeterminate(this, variable) !== this.variable && isSymbolic(base)) {
      return this.fromCoefficients(f.map((coefficient) => base.derivative(coefficient, variable)));
    }
    return this.fromCoefficients(f.slice(1).map((coefficient, i) => base.mul(coefficient, i + 1)));
  }

  substitute(a: Operand<T>, values: Assignment<Scalar>): Polynomial<T> {
    return substitute(this, this.from(a), values);
  }

  override random(options?: RandomOptions): Polynomial<T> {
    const settings = randomSettings(options);
    return this.fromCoefficients(Array.from({ length: settings.degree + 1 }, () => this.base.random(settings)));
  }

  /** @internal */
  get nilpotencyBound(): number {
    return nilpotencyBound(this.base);
  }

  /** @internal */
  matrixAlgorithms(defaults: Algorithms<Polynomial<T>>): Partial<Algorithms<Polynomial<T>>> {
    return univariateAlgorithms<Polynomial<T>, T>(this, defaults);
  }

  /** @internal */
  matrixOperations(): object[] {
    return [new PolynomialOperations<Polynomial<T>, T>(this)];
  }

  protected fromInteger(value: bigint): Polynomial<T> {
    return this.fromCoefficients([value]);
  }

  protected override variableNamed(name: string): Polynomial<T> {
    return name === this.variable ? this.generator : this.fromCoefficients([name]);
  }

  protected override coefficientFromText(text: string): Polynomial<T> | undefined {
    // A base that takes any name for a symbol must not swallow this ring's variable.
    const constant = this.base.from(text);
    return freeNames(this.base.toString(constant)).includes(this.variable)
      ? undefined
      : this.fromCoefficients([constant]);
  }

  protected override power(a: Polynomial<T>, exponent: bigint): Polynomial<T> {
    if (a.degree * Number(exponent) > GREATEST_POWER_DEGREE) {
      throw new SizeLimitError(`a power of degree ${describe(BigInt(a.degree) * exponent)} is past the limit of 2^20`);
    }
    if (a.degree < 0 || !a.coefficients.slice(0, -1).every((c) => this.base.isZero(c))) {
      if (this.characteristic === 0n) requireExpandablePower(a.degree, exponent);
      return super.power(a, exponent);
    }
    const zeros = new Array<T>(a.degree === 0 ? 0 : a.degree * Number(exponent)).fill(this.base.zero);
    return this.wrap(trim(this.base, [...zeros, this.base.pow(a.coefficients[a.degree], exponent)]));
  }

  /** Modulo 4, 1 + 2x is a unit: a constant unit times 1 − e for a nilpotent e, whose inverse is (1 + e)(1 + e²)… */
  private invertWithNilpotents({ coefficients }: Polynomial<T>): Polynomial<T> | undefined {
    const constantInverse = this.base.tryDiv(this.base.one, coefficients[0]);
    if (constantInverse === undefined) return undefined;
    const vanishingPower = nilpotencyBound(this.base);
    if (!coefficients.slice(1).every((c) => this.base.isZero(this.base.pow(c, vanishingPower)))) return undefined;
    let inverse = this.wrap([constantInverse]);
    let nilpotent = this.sub(this.one, this.wrap(scale(this.base, coefficients, constantInverse)));
    for (; nilpotent.degree >= 0; nilpotent = this.mul(nilpotent, nilpotent)) {
      inverse = this.mul(inverse, this.add(this.one, nilpotent));
    }
    return inverse;
  }

  private mentionsVariable(value: unknown): boolean {
    if (!(value instanceof RingElement && "ring" in value)) return false;
    const ring = value.ring as Ring<unknown>;
    return ring.variables?.includes(this.variable) ?? false;
  }

  private list(value: Operand<T>): Coefficients<T> {
    return this.from(value).coefficients;
  }

  private wrap(coefficients: Coefficients<T>): Polynomial<T> {
    return new Polynomial(this, coefficients);
  }
}

const ringsByBase = new WeakMap<object, Map<string, unknown>>();

/** The same base and variable give the same ring, so that its elements pass through `from` untouched. */
export function univariatePolynomials<T>(base: Ring<T>, variable: string): PolynomialRing<T> {
  const rings = ringsByBase.get(base) ?? new Map<string, unknown>();
  ringsByBase.set(base, rings);
  if (!rings.has(variable)) rings.set(variable, new PolynomialRing(base, variable));
  return rings.get(variable) as PolynomialRing<T>;
}
