import { countArgument } from "../arguments.ts";
import { type Factorization, factorTerms } from "../factoring/factorization.ts";
import { ZZ } from "../integers/integers.ts";
import type { Algorithms } from "../matrices/algorithms/table.ts";
import { type RandomOptions, randomSettings } from "../random.ts";
import { clearDenominators } from "../rationals/denominators.ts";
import type { Rational } from "../rationals/rational.ts";
import { AbstractRing } from "../rings/abstract-ring.ts";
import { RingElement } from "../rings/element.ts";
import { storedBits } from "../rings/growth.ts";
import type { Domain, Ring, Scalar } from "../rings/ring.ts";
import {
  type Assignment,
  readAssignment,
  requireIndeterminate,
  type SymbolicRing,
  substitute,
} from "../rings/symbolic.ts";
import { balancedSum } from "../rings/vectors.ts";
import { printPower, printSum, printTerm } from "../syntax/print.ts";
import { multivariateAlgorithms } from "./algorithms.ts";
import { MultivariateOperations } from "./matrices.ts";
import { Monomials } from "./monomials.ts";
import { requireExpandablePower, requireFewTerms } from "./power-limit.ts";
import { SparseArithmetic, type Terms } from "./sparse.ts";
import { sparseGcd } from "./sparse-gcd.ts";
import { checkNewVariables } from "./variables.ts";

const RANDOM_TERMS = 3;

/** A coefficient, and an exponent for each variable of the ring. */
export interface Term<T> {
  readonly coefficient: T;
  readonly exponents: readonly number[];
}

/** A polynomial in several variables. Its ring's `from` and `fromTerms` make them. */
export class MultivariatePolynomial<T> extends RingElement {
  readonly #ring: MultivariateRing<T>;
  /** @internal */
  readonly monomials: readonly bigint[];
  /** @internal */
  readonly coefficients: readonly T[];
  /** @internal A deep comparison sees this, so that x and y differ. */
  readonly ringName: string;

  /** @internal */
  constructor(ring: MultivariateRing<T>, terms: Terms<T>) {
    super();
    this.#ring = ring;
    this.monomials = terms.monomials;
    this.coefficients = terms.coefficients;
    this.ringName = ring.name;
  }

  /** The ring that has the operations on this polynomial. */
  get ring(): MultivariateRing<T> {
    return this.#ring;
  }

  /** The nonzero terms, in descending lexicographic order. */
  get terms(): Term<T>[] {
    const { packing } = this.#ring.arithmetic;
    return this.monomials.map((monomial, k) => ({
      coefficient: this.coefficients[k],
      exponents: packing.exponents(monomial),
    }));
  }

  /** The total degree. The zero polynomial has −1. */
  get degree(): number {
    return this.terms.reduce(
      (degree, { exponents }) =>
        Math.max(
          degree,
          exponents.reduce((a, b) => a + b),
        ),
      -1,
    );
  }

  toString(): string {
    const { base, variables } = this.#ring;
    const terms = this.terms.map(({ coefficient, exponents }) => {
      const powers = exponents.flatMap((exponent, i) => printPower(variables[i], exponent) || []);
      return printTerm(base.toString(coefficient), powers.join("*"));
    });
    return printSum(terms);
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
    const images: U[] = [];
    const values = this.terms.map(({ coefficient, exponents }) =>
      exponents.reduce(
        (product, exponent, i) => {
          if (exponent === 0) return product;
          images[i] ??= imageOf(this.#ring.variables[i]);
          return target.mul(product, target.pow(images[i], exponent));
        },
        target.from(coefficient as Scalar),
      ),
    );
    return balancedSum(target, values);
  }
}

/** The type of `polynomials(base, ["x", "y"])`. */
export class MultivariateRing<T>
  extends AbstractRing<MultivariatePolynomial<T>>
  implements Domain<MultivariatePolynomial<T>>, SymbolicRing<MultivariatePolynomial<T>>
{
  readonly name: string;
  /** The ring of the coefficients. */
  readonly base: Ring<T>;
  override readonly variables: readonly string[];
  readonly indeterminates: readonly string[];
  readonly zero: MultivariatePolynomial<T>;
  readonly one: MultivariatePolynomial<T>;
  override readonly isDomain = true;
  override readonly isField = false;
  /** @internal */
  readonly arithmetic: SparseArithmetic<T>;

  /** @internal The base is ZZ or QQ. */
  constructor(base: Ring<T>, variables: readonly string[]) {
    super();
    if (variables.length === 0) throw new RangeError("a ring of polynomials needs at least one variable");
    checkNewVariables(base, variables);
    this.name = `${base.name}[${variables.join(", ")}]`;
    this.base = base;
    this.variables = [...variables];
    this.indeterminates = this.variables;
    this.arithmetic = new SparseArithmetic(base, new Monomials(variables.length));
    this.zero = this.fromInteger(0n);
    this.one = this.fromInteger(1n);
  }

  override from(value: Scalar): MultivariatePolynomial<T> {
    if (!(value instanceof MultivariatePolynomial)) return this.convert(value);
    if (value.ring === this) return value;
    return value.ring.name === this.name ? this.wrap(value) : this.convert(value);
  }

  /**
   * The sum of the terms, which may come in any order.
   * @example
   * import { polynomials, ZZ } from "tcllib-ts/math-exact";
   * console.log(polynomials(ZZ, ["x", "y"]).fromTerms([{ coefficient: 3, exponents: [2, 1] }])); // => 3*x^2*y
   */
  fromTerms(terms: readonly Term<Scalar>[]): MultivariatePolynomial<T> {
    const { arithmetic, variables } = this;
    const packed = terms.map(({ coefficient, exponents }): [bigint, T] => {
      if (exponents.length !== variables.length) {
        throw new RangeError(`a term of ${this.name} has an exponent for each variable, not ${exponents.length}`);
      }
      const powers = exponents.map((exponent, i) =>
        arithmetic.packing.power(i, countArgument(exponent, "an exponent")),
      );
      return [powers.reduce((a, b) => a + b), this.base.from(coefficient)];
    });
    return this.wrap(arithmetic.collect(packed));
  }

  add(a: Scalar, b: Scalar): MultivariatePolynomial<T> {
    return this.wrap(this.arithmetic.combine(this.from(a), this.from(b), "add"));
  }

  override sub(a: Scalar, b: Scalar): MultivariatePolynomial<T> {
    return this.wrap(this.arithmetic.combine(this.from(a), this.from(b), "sub"));
  }

  override neg(a: Scalar): MultivariatePolynomial<T> {
    return this.wrap(this.arithmetic.mapCoefficients(this.from(a), this.base.neg));
  }

  mul(a: Scalar, b: Scalar): MultivariatePolynomial<T> {
    return this.wrap(this.arithmetic.multiply(this.from(a), this.from(b)));
  }

  tryDiv(a: Scalar, b: Scalar): MultivariatePolynomial<T> | undefined {
    if (this.isOne(b)) return this.from(a);
    const quotient = this.isZero(b) ? undefined : this.arithmetic.divide(this.from(a), this.from(b));
    return quotient && this.wrap(quotient);
  }

  equals(a: Scalar, b: Scalar): boolean {
    const [f, g] = [this.from(a), this.from(b)];
    return (
      f.monomials.length === g.monomials.length &&
      f.monomials.every(
        (monomial, k) => monomial === g.monomials[k] && this.base.equals(f.coefficients[k], g.coefficients[k]),
      )
    );
  }

  override gcd(a: Scalar, b: Scalar): MultivariatePolynomial<T> {
    const integral = ({ monomials, coefficients }: Terms<unknown>): Terms<bigint> => ({
      monomials,
      coefficients: this.base.isField ? clearDenominators(coefficients as Rational[])[0] : (coefficients as bigint[]),
    });
    const { monomials, coefficients } = sparseGcd(
      new SparseArithmetic(ZZ, this.arithmetic.packing),
      integral(this.from(a)),
      integral(this.from(b)),
    );
    const divisor = this.wrap({
      monomials,
      coefficients: coefficients.map((coefficient) => this.base.from(coefficient)),
    });
    return this.div(divisor, this.unitPart(divisor));
  }

  override unitPart(a: Scalar): MultivariatePolynomial<T> {
    return this.wrap(this.arithmetic.term(this.base.unitPart(this.from(a).coefficients[0] ?? this.base.zero)));
  }

  derivative(a: Scalar, variable: string): MultivariatePolynomial<T> {
    const index = this.variables.indexOf(requireIndeterminate(this, variable));
    return this.wrap(this.arithmetic.derivative(this.from(a), index));
  }

  /**
   * The factorization into irreducible polynomials.
   * @example
   * import { polynomials, ZZ } from "tcllib-ts/math-exact";
   * console.log(polynomials(ZZ, ["x", "y"]).factor("x^3 - x^2*y - x*y^2 + y^3").factors);
   * // => [ { factor: x + y, multiplicity: 1 }, { factor: x - y, multiplicity: 2 } ]
   */
  factor(a: Scalar): Factorization<MultivariatePolynomial<T>, T> {
    return factorTerms(this.base, this.arithmetic.packing, this.from(a), (terms) => this.wrap(terms));
  }

  substitute(a: Scalar, values: Assignment<Scalar>): MultivariatePolynomial<T> {
    return substitute(this, this.from(a), values);
  }

  /**
   * The value at a point of the coefficient ring. Each variable that occurs needs a value.
   * @example
   * import { polynomials, ZZ } from "tcllib-ts/math-exact";
   * console.log(polynomials(ZZ, ["x", "y"]).evaluate("x^2 + y", { x: 3, y: 1 })); // => 10n
   */
  evaluate(a: Scalar, point: Assignment<Scalar>): T {
    const values = readAssignment(this, point);
    return this.from(a).expandIn(this.base, (name) => {
      if (values.has(name)) return this.base.from(point[name]);
      throw new RangeError(`evaluate needs a value for ${name}; substitute leaves variables standing`);
    });
  }

  override random(options?: RandomOptions): MultivariatePolynomial<T> {
    const settings = randomSettings(options);
    const below = (bound: number) => Math.floor(settings.source() * bound);
    const terms = Array.from({ length: RANDOM_TERMS }, () => {
      const exponents = this.variables.map(() => 0);
      for (let degree = below(settings.degree + 1); degree > 0; degree--) exponents[below(exponents.length)]++;
      return { coefficient: this.base.random(settings) as Scalar, exponents };
    });
    return this.fromTerms(terms);
  }

  /** @internal */
  matrixAlgorithms(defaults: Algorithms<MultivariatePolynomial<T>>): Partial<Algorithms<MultivariatePolynomial<T>>> {
    return multivariateAlgorithms(defaults, (entry) => this.arithmetic.degrees(entry));
  }

  /** @internal */
  matrixOperations(): object[] {
    return [new MultivariateOperations<MultivariatePolynomial<T>, T>(this)];
  }

  protected fromInteger(value: bigint): MultivariatePolynomial<T> {
    return this.wrap(this.arithmetic.term(this.base.from(value)));
  }

  protected override variableNamed(name: string): MultivariatePolynomial<T> {
    return this.wrap(
      this.arithmetic.term(this.base.one, this.arithmetic.packing.power(this.variables.indexOf(name), 1)),
    );
  }

  protected override power(a: MultivariatePolynomial<T>, exponent: bigint): MultivariatePolynomial<T> {
    const { terms } = a;
    if (terms.length === 1) {
      const exponents = terms[0].exponents.map(
        (own) => own && Math.min(own * Number(exponent), Number.MAX_SAFE_INTEGER),
      );
      return this.fromTerms([{ coefficient: this.base.pow(terms[0].coefficient, exponent) as Scalar, exponents }]);
    }
    if (terms.length === 0) return exponent === 0n ? this.one : a;
    requireExpandablePower(a.degree, exponent);
    const bits = terms.reduce((most, { coefficient }) => Math.max(most, storedBits(this.base, coefficient)), 0);
    requireFewTerms(terms.length, this.arithmetic.degrees(a), a.degree, bits, Number(exponent));
    // Squaring a sparse polynomial costs more than all the products with its few terms.
    let result = this.one;
    for (let count = 0n; count < exponent; count++) result = this.mul(result, a);
    return result;
  }

  private wrap(terms: Terms<T>): MultivariatePolynomial<T> {
    return new MultivariatePolynomial(this, terms);
  }
}
