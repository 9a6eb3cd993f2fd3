import type { ComplexBall, ComplexScalar, PrecisionOptions } from "@tcllib-ts/math-ball";
import { precisionArgument } from "@tcllib-ts/math-ball/generic";
import { ConversionError, UndecidedError } from "@tcllib-ts/math-core";
import { type Assignment, QQ, type RandomOptions, type Scalar } from "@tcllib-ts/math-exact";
import {
  AbstractField,
  countArgument,
  describe,
  evaluateFormula,
  type Formula,
  Rational,
  randomSettings,
  readOptions,
} from "@tcllib-ts/math-exact/generic";
import { differentiation } from "../calculus/derivative.ts";
import { evaluate, toDouble, type Value } from "../calculus/evaluate.ts";
import { substitution } from "../calculus/substitute.ts";
import { signOf } from "../decisions/sign.ts";
import { tidied } from "../decisions/symmetric.ts";
import { equals, isInvertible, isZero } from "../functions/checked.ts";
import { power } from "../functions/logarithm.ts";
import { type Fraction, type SymbolAtom, symbolsOf } from "../normal-form/atoms.ts";
import { onBudget } from "../normal-form/budget.ts";
import * as fractions from "../normal-form/fractions.ts";
import { quoted } from "../printing/text.ts";
import type { Domains } from "./declarations.ts";
import { Expression } from "./expression.ts";
import { meaningOf, symbolAtom, symbolName } from "./reader.ts";

/** A value for each symbol: a double, exact text such as `"pi/3"`, `{ re, im }` or a ball. */
export type Point = Readonly<Record<string, ComplexScalar>>;

const DEFAULT_BITS = 128;
const MOST_DERIVATIVES = 1000;

/** Reading, arithmetic, derivatives and values of expressions. */
export class ExpressionArithmetic extends AbstractField<Expression> {
  readonly name = "Expressions";
  readonly zero: Expression = new Expression(fractions.ZERO, this);
  readonly one: Expression = new Expression(fractions.ONE, this);
  override readonly variables: readonly string[] = ["i", "pi"];
  /** @internal */
  protected readonly domains: Domains;
  readonly #meaning = meaningOf(this.symbol);

  /** @internal */
  constructor(domains: Domains) {
    super();
    this.domains = domains;
  }

  /**
   * Reads a formula. `i` and `pi` are constants, every other name is a symbol, and Euler's number is `exp(1)`.
   * An expression of a field with other declarations comes in as its text would.
   *
   * @example
   * import { Expressions } from "tcllib-ts/math-symbolic";
   * console.log(Expressions.from("(x^2 - 1)/(x - 1) + sin(t)^2 + cos(t)^2")); // => x + 2
   */
  override from(value: Scalar): Expression {
    if (value instanceof Rational) return this.wrap(fractions.rational(value));
    if (!(value instanceof Expression)) return this.convert(value);
    if (value.belongsTo(this)) return value;
    const foreign = symbolsOf(value).filter((symbol) => symbol !== this.symbol(symbol.name));
    return this.wrap(
      substitution(new Map(foreign.map((own) => [own, fractions.fromAtom(this.symbol(own.name))])))(value),
    );
  }

  /** The sum a + b. */
  add(a: Scalar, b: Scalar): Expression {
    return this.wrap(tidied(fractions.add(this.from(a), this.from(b))));
  }

  /** The negative −a. */
  override neg(a: Scalar): Expression {
    return this.wrap(fractions.neg(this.from(a)));
  }

  /** The product a·b. */
  mul(a: Scalar, b: Scalar): Expression {
    return this.wrap(tidied(fractions.mul(this.from(a), this.from(b))));
  }

  /** The quotient a/b, or `undefined` if b is zero for all values of its symbols. */
  tryDiv(a: Scalar, b: Scalar): Expression | undefined {
    const divisor = this.from(b);
    return isInvertible(divisor) ? this.wrap(fractions.quotient(this.from(a), divisor)) : undefined;
  }

  /** @internal */
  dot(u: readonly Scalar[], v: readonly Scalar[]): Expression {
    return this.wrap(
      tidied(
        fractions.dot(
          u.map(this.from),
          u.map((_, k) => this.from(v[k])),
        ),
      ),
    );
  }

  /** The principal value of a power with any exponent, such as `"1/3"` or `"n"`. */
  override pow(a: Scalar, exponent: Scalar): Expression {
    return this.wrap(power(this.from(a), this.from(exponent)));
  }

  /**
   * Whether the two are equal for all values of their symbols. Throws an `UndecidedError` if neither can be proven.
   *
   * @example
   * import { Expressions } from "tcllib-ts/math-symbolic";
   * console.log(Expressions.equals("sin(2*x)", "2*sin(x)*cos(x)"), Expressions.equals("sqrt(x^2)", "x")); // => true false
   */
  equals(a: Scalar, b: Scalar): boolean {
    return equals(this.from(a), this.from(b));
  }

  /** Whether it is zero for all values of its symbols. Throws an `UndecidedError` if neither can be proven. */
  override isZero(a: Scalar): boolean {
    return isZero(this.from(a));
  }

  /** Whether one may divide by it: whether it is nonzero for almost all values of its symbols. */
  override isUnit(a: Scalar): boolean {
    return isInvertible(this.from(a));
  }

  /** −1, 0 or 1, as a is below, equal to or above b for almost all values of the symbols; or an `UndecidedError`. */
  compare(a: Scalar, b: Scalar): number {
    const [x, y] = [this.from(a), this.from(b)];
    const difference = fractions.sub(x, y);
    const sign = isInvertible(difference) ? signOf(difference) : 0;
    if (sign !== undefined) return sign;
    throw new UndecidedError(`cannot prove which of ${quoted(x)} and ${quoted(y)} is greater`);
  }

  /**
   * The partial derivative by a symbol, taken `order` times.
   *
   * @example
   * import { Expressions } from "tcllib-ts/math-symbolic";
   * console.log(Expressions.derivative("x*log(x)", "x")); // => 1 + log(x)
   */
  derivative(a: Scalar, variable: string, order = 1): Expression {
    if (countArgument(order, "the order") > MOST_DERIVATIVES)
      throw new RangeError(`the order must be at most ${MOST_DERIVATIVES}`);
    const differentiate = differentiation(this.symbol(variable));
    return this.wrap(
      onBudget(() => Array.from({ length: order }).reduce<Fraction>((x) => differentiate(x), this.from(a))),
    );
  }

  /**
   * Puts expressions in for symbols, all at once. Throws a `DivisionError` if that makes a denominator zero.
   *
   * @example
   * import { Expressions } from "tcllib-ts/math-symbolic";
   * console.log(Expressions.substitute("a*cos(w*t)", { w: "pi/4", t: 1 })); // => sqrt(2)*a/2
   */
  substitute(a: Scalar, values: Assignment<Scalar>): Expression {
    return this.substitution(values)(this.from(a));
  }

  /**
   * The value at a point, as a complex ball that certainly contains it.
   *
   * @example
   * import { Expressions } from "tcllib-ts/math-symbolic";
   * console.log(String(Expressions.evaluate("exp(x)", { x: 1 }, { bits: 64 })).slice(0, 12)); // => [2.718281828
   */
  evaluate(a: Scalar, point: Point = {}, options?: PrecisionOptions): ComplexBall {
    const { bits = DEFAULT_BITS } = readOptions("evaluate", options, ["bits"]);
    return evaluate(this.from(a), this.readPoint(point), precisionArgument(bits));
  }

  /**
   * The value at a point, as a double. Throws a `ConversionError` if it is not real.
   *
   * @example
   * import { Expressions } from "tcllib-ts/math-symbolic";
   * console.log(Expressions.toDouble("atan(x)", { x: 1 })); // => 0.7853981633974483
   */
  toDouble(a: Scalar, point?: Point): number {
    // `list.map(Expressions.toDouble)` passes an index here.
    return toDouble(this.from(a), this.readPoint(typeof point === "number" ? {} : (point ?? {})));
  }

  /**
   * The formula in LaTeX, without `$` around it.
   *
   * @example
   * import { Expressions } from "tcllib-ts/math-symbolic";
   * console.log(Expressions.toLatex("sqrt(omega_0)/2")); // => \frac{\sqrt{\omega_{0}}}{2}
   */
  toLatex(a: Scalar): string {
    return this.from(a).toLatex();
  }

  /** A random polynomial in x with rational coefficients. */
  override random(options?: RandomOptions): Expression {
    const settings = randomSettings(options);
    const term = (_: unknown, k: number) => this.mul(QQ.random(settings), this.pow("x", k));
    return this.wrap(fractions.sum(Array.from({ length: settings.degree + 1 }, term)));
  }

  /** @internal The symbols of x must be this field's. */
  wrap(x: Fraction): Expression {
    return x instanceof Expression && x.belongsTo(this) ? x : new Expression(x, this);
  }

  /** @internal */
  symbol(name: string): SymbolAtom {
    return symbolAtom(symbolName(name), this.domains.get(name) ?? "real");
  }

  /** @internal One function for many expressions, which then share the work on their atoms. */
  substitution(values: Assignment<Scalar>): (x: Expression) => Expression {
    const images = namedValues(values).map(
      ([name, value]) => [this.symbol(name), this.allowed(name, this.from(value))] as const,
    );
    const apply = substitution(new Map(images));
    return (x) => this.wrap(onBudget(() => apply(x)));
  }

  /** @internal */
  override fromFormula(formula: Formula): Expression {
    return this.wrap(onBudget(() => evaluateFormula(formula, this.#meaning)));
  }

  protected fromInteger(value: bigint): Expression {
    return this.wrap(fractions.integer(value));
  }

  private readPoint(point: Point): Map<string, Value> {
    return new Map(
      namedValues(point).map(([name, given]) => {
        const exact = this.exactValue(given);
        if (!exact) return [symbolName(name), { given }];
        if (exact.symbols.length > 0)
          throw new ConversionError(`the value of ${name} must be a number, not ${quoted(exact)}`);
        return [
          symbolName(name),
          { given: typeof given === "string" ? exact : given, exact: this.allowed(name, exact) },
        ];
      }),
    );
  }

  private exactValue(given: ComplexScalar): Expression | undefined {
    if (typeof given === "number") return this.from(QQ.fromDouble(given));
    if (typeof given === "string") return /\+\/-|±/.test(given) ? undefined : this.from(given);
    return typeof given === "bigint" || given instanceof Rational || given instanceof Expression
      ? this.from(given)
      : undefined;
  }

  /** Results may have been simplified on the strength of a declaration, and would be wrong outside it. */
  private allowed(name: string, value: Expression): Expression {
    if (this.domains.get(name) !== "positive" || signOf(value) !== -1) return value;
    throw new RangeError(`${name} is declared positive, and cannot be ${quoted(value)}`);
  }
}

function namedValues<T>(values: Readonly<Record<string, T>>): [string, T][] {
  if (typeof values === "object" && values !== null && Symbol.iterator in values === false)
    return Object.entries(values);
  throw new TypeError(`the values must be an object such as { x: 1 }, not ${describe(values)}`);
}
