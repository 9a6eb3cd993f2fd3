import { describe } from "../arguments.ts";
import { IntegerRing } from "../integers/integers.ts";
import { algorithmsOf } from "../matrices/algorithms/defaults.ts";
import { algorithmsOverNumerators } from "../matrices/algorithms/over-numerators.ts";
import type { Algorithms } from "../matrices/algorithms/table.ts";
import { FractionOperations } from "../matrices/facade/fractions.ts";
import { type RandomOptions, randomNonzero, randomSettings } from "../random.ts";
import { commonDenominator } from "../rationals/denominators.ts";
import { QQ, type RationalField } from "../rationals/rationals.ts";
import { AbstractField } from "../rings/abstract-ring.ts";
import { RingElement } from "../rings/element.ts";
import { storedBits } from "../rings/growth.ts";
import { requireDomain } from "../rings/requirements.ts";
import type { Ring, Scalar } from "../rings/ring.ts";
import { type Assignment, expandIn, isSymbolic, type SymbolicRing, substitute } from "../rings/symbolic.ts";
import { conjugated } from "../rings/vectors.ts";
import { printQuotient } from "../syntax/print.ts";

/** A quotient of polynomials in lowest terms. The denominator is monic, or over ZZ leads with a positive term. */
export class Fraction<T> extends RingElement {
  readonly #ring: FractionField<T>;
  readonly numerator: T;
  readonly denominator: T;

  /** @internal The caller has reduced the fraction. */
  constructor(ring: FractionField<T>, numerator: T, denominator: T) {
    super();
    this.#ring = ring;
    this.numerator = numerator;
    this.denominator = denominator;
  }

  /** The field that has the operations on this fraction. */
  get ring(): FractionField<T> {
    return this.#ring;
  }

  /** Rational coefficients are scaled away, to print 1/(2*x + 1) rather than 1/2/(x + 1/2). */
  toString(): string {
    const { base } = this.#ring;
    const scale = commonDenominator([this.numerator, this.denominator]);
    return printQuotient(
      base.toString(base.mul(this.numerator, scale)),
      base.toString(base.mul(this.denominator, scale)),
    );
  }

  /** @internal */
  override storedBits(): number {
    return storedBits(this.#ring.base, this.numerator) + storedBits(this.#ring.base, this.denominator);
  }

  /** @internal */
  expandIn<U>(target: Ring<U>, imageOf: (variable: string) => U): U {
    return target.div(expandIn(this.numerator, target, imageOf), expandIn(this.denominator, target, imageOf));
  }
}

/** The type of `fractions(polynomials(...))`. */
export class FractionField<T> extends AbstractField<Fraction<T>> implements SymbolicRing<Fraction<T>> {
  readonly name: string;
  /** The ring of the numerators and denominators. */
  readonly base: SymbolicRing<T>;
  override readonly variables: readonly string[];
  readonly indeterminates: readonly string[];
  readonly zero: Fraction<T>;
  readonly one: Fraction<T>;
  override readonly characteristic: bigint;

  /** @internal */
  constructor(base: SymbolicRing<T>) {
    super();
    this.name = `fractions(${base.name})`;
    this.base = base;
    this.variables = base.variables;
    this.indeterminates = base.indeterminates;
    this.characteristic = base.characteristic;
    this.zero = this.whole(base.zero);
    this.one = this.whole(base.one);
  }

  override from(value: Scalar): Fraction<T> {
    const ring = value instanceof RingElement && "ring" in value ? value.ring : undefined;
    if (ring === this) return value as Fraction<T>;
    return ring === this.base ? this.whole(value as T) : this.convert(value);
  }

  add(a: Scalar, b: Scalar): Fraction<T> {
    const { base } = this;
    const [x, y] = [this.from(a), this.from(b)];
    // Only a factor that the denominators share can cancel.
    const common = this.commonFactor(x.denominator, y.denominator);
    const xOwn = base.div(x.denominator, common);
    const sum = base.add(base.mul(x.numerator, base.div(y.denominator, common)), base.mul(y.numerator, xOwn));
    const cancelled = this.commonFactor(sum, common);
    return new Fraction(this, base.div(sum, cancelled), base.mul(xOwn, base.div(y.denominator, cancelled)));
  }

  override neg(a: Scalar): Fraction<T> {
    const { numerator, denominator } = this.from(a);
    return new Fraction(this, this.base.neg(numerator), denominator);
  }

  mul(a: Scalar, b: Scalar): Fraction<T> {
    const { base } = this;
    const [x, y] = [this.from(a), this.from(b)];
    const [first, second] = [
      this.lowestTerms(x.numerator, y.denominator),
      this.lowestTerms(y.numerator, x.denominator),
    ];
    return new Fraction(
      this,
      base.mul(first.numerator, second.numerator),
      base.mul(first.denominator, second.denominator),
    );
  }

  tryDiv(a: Scalar, b: Scalar): Fraction<T> | undefined {
    const { numerator, denominator } = this.from(b);
    return this.base.isZero(numerator) ? undefined : this.mul(a, this.normalized(denominator, numerator));
  }

  equals(a: Scalar, b: Scalar): boolean {
    const [x, y] = [this.from(a), this.from(b)];
    return this.base.equals(x.numerator, y.numerator) && this.base.equals(x.denominator, y.denominator);
  }

  /**
   * The complex conjugate of each coefficient. The variables count as real.
   * @example
   * import { polynomials, QQbar } from "tcllib-ts/math-ball";
   * import { fractions } from "tcllib-ts/math-exact";
   * console.log(fractions(polynomials(QQbar)).conjugate("1/(x + i)")); // => 1/(x - i)
   */
  conjugate(a: Scalar): Fraction<T> {
    const { numerator, denominator } = this.from(a);
    return new Fraction(this, conjugated<T>(this.base, numerator), conjugated<T>(this.base, denominator));
  }

  derivative(a: Scalar, variable: string): Fraction<T> {
    const { base } = this;
    const { numerator: f, denominator: g } = this.from(a);
    const top = base.sub(base.mul(base.derivative(f, variable), g), base.mul(f, base.derivative(g, variable)));
    return this.lowestTerms(top, base.mul(g, g));
  }

  /**
   * Puts values in for some of the variables, all at once. Throws a `DivisionError` at a pole.
   * @example
   * import { fractions, polynomials, QQ } from "tcllib-ts/math-exact";
   * console.log(fractions(polynomials(QQ)).substitute("1/(x + 1)", { x: "1/x" })); // => x/(x + 1)
   */
  substitute(a: Scalar, values: Assignment<Scalar>): Fraction<T> {
    return substitute(this, this.from(a), values);
  }

  override random(options?: RandomOptions): Fraction<T> {
    const settings = randomSettings(options);
    return this.lowestTerms(this.base.random(settings), randomNonzero(this.base, settings));
  }

  /** @internal The denominator is not zero. */
  lowestTerms(numerator: T, denominator: T): Fraction<T> {
    const common = this.commonFactor(numerator, denominator);
    return this.normalized(this.base.div(numerator, common), this.base.div(denominator, common));
  }

  /** @internal */
  matrixAlgorithms(): Partial<Algorithms<Fraction<T>>> {
    return algorithmsOverNumerators<Fraction<T>, T>(this, algorithmsOf(this.base), (numerators, denominator) =>
      numerators.map((numerator) => this.lowestTerms(numerator, denominator)),
    );
  }

  /** @internal */
  matrixOperations(): object[] {
    return [new FractionOperations<Fraction<T>, T>(this, this.base)];
  }

  protected fromInteger(value: bigint): Fraction<T> {
    return this.whole(this.base.from(value));
  }

  protected override variableNamed(name: string): Fraction<T> {
    return this.whole(this.base.from(name));
  }

  protected override coefficientFromText(text: string): Fraction<T> {
    return this.whole(this.base.from(text));
  }

  protected override power(a: Fraction<T>, exponent: bigint): Fraction<T> {
    return new Fraction(this, this.base.pow(a.numerator, exponent), this.base.pow(a.denominator, exponent));
  }

  private commonFactor(a: T, denominator: T): T {
    return this.base.isOne(denominator) ? denominator : this.base.gcd(a, denominator);
  }

  private normalized(numerator: T, denominator: T): Fraction<T> {
    const unit = this.base.unitPart(denominator);
    return new Fraction(this, this.base.div(numerator, unit), this.base.div(denominator, unit));
  }

  private whole(numerator: T): Fraction<T> {
    return new Fraction(this, numerator, this.base.one);
  }
}

const fieldsByBase = new WeakMap<object, unknown>();

/**
 * The field of fractions of a ring of polynomials whose coefficients have no zero divisors. That of ZZ is QQ.
 * @example
 * import { fractions, polynomials, QQ } from "tcllib-ts/math-exact";
 * console.log(fractions(polynomials(QQ, ["a", "b"])).add("1/a", "1/b")); // => (a + b)/(a*b)
 */
export function fractions(ring: IntegerRing): RationalField;
export function fractions<T>(ring: SymbolicRing<T>): FractionField<T>;
export function fractions(ring: Ring<unknown>): unknown {
  if (ring instanceof IntegerRing) return QQ;
  if (ring?.isField) return ring;
  if (typeof ring !== "object" || ring === null || !isSymbolic(ring)) {
    throw new TypeError(`fractions needs ZZ or a ring of polynomials, not ${ring?.name ?? describe(ring)}`);
  }
  requireDomain(ring, "fractions");
  if (!fieldsByBase.has(ring)) fieldsByBase.set(ring, new FractionField(ring));
  return fieldsByBase.get(ring);
}
