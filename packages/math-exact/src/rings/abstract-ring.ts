import { ConversionError, DivisionError } from "@tcllib-ts/math-core";
import { abbreviate, describe, integerArgument } from "../arguments.ts";
import { bindMethods } from "../bind-methods.ts";
import { toBigInt } from "../integers/conversion.ts";
import { type RandomOptions, randomInteger, randomSettings } from "../random.ts";
import { type Formula, readFormula } from "../syntax/formula.ts";
import { evaluateFormula, exactDecimal, integerExponent, type Meaning } from "../syntax/meaning.ts";
import { RingElement } from "./element.ts";
import { limitedPower, storedBits } from "./growth.ts";
import { requireField } from "./requirements.ts";
import type { Field, Ring, Scalar } from "./ring.ts";

/**
 * The base of an exact commutative ring. A ring of your own gives `name`, `zero`, `one`, `fromInteger`, `add`, `mul`,
 * `tryDiv` and `equals`, and passes each operand through `from`. Reading text, powers and `matrices(ring)` follow.
 * Its elements are immutable, are not arrays, and print through `String` what `from` reads back.
 */
export abstract class AbstractRing<T> implements Ring<T> {
  abstract readonly name: string;
  abstract readonly zero: T;
  abstract readonly one: T;
  /** Whether a product of nonzero elements is never zero. A domain that is no field must also bring `gcd`. */
  readonly isDomain: boolean = false;
  readonly isField: boolean = false;
  /** The least positive n with n·1 = 0. The default of 0 says that there is none. */
  readonly characteristic: bigint = 0n;
  readonly variables: readonly string[] = [];

  constructor() {
    bindMethods(this);
  }

  abstract add(a: T | Scalar, b: T | Scalar): T;
  abstract mul(a: T | Scalar, b: T | Scalar): T;
  abstract tryDiv(a: T | Scalar, b: T | Scalar): T | undefined;
  abstract equals(a: T | Scalar, b: T | Scalar): boolean;
  /** The element that stands for an integer. */
  protected abstract fromInteger(value: bigint): T;

  /** Converts a value, or throws a `ConversionError`. By default, an object of the class of `zero` is an element. */
  from(value: T | Scalar): T {
    const isElement =
      typeof value === "object" && value !== null && Object.getPrototypeOf(value) === Object.getPrototypeOf(this.zero);
    return isElement ? (value as T) : this.convert(value);
  }

  neg(a: T | Scalar): T {
    return this.mul(a, this.fromInteger(-1n));
  }

  /** A random element. By default it is an integer plus integer multiples of the variables. */
  random(options?: RandomOptions): T {
    const settings = randomSettings(options);
    const integer = () => this.fromInteger(randomInteger(settings));
    return this.variables.reduce((sum: T, name) => this.add(sum, this.mul(integer(), this.from(name))), integer());
  }

  toString(a?: T | Scalar): string {
    return a === undefined ? this.name : String(this.from(a));
  }

  sub(a: T | Scalar, b: T | Scalar): T {
    return this.add(a, this.neg(b));
  }

  div(a: T | Scalar, b: T | Scalar): T {
    const quotient = this.tryDiv(a, b);
    if (quotient !== undefined) return quotient;
    if (this.isZero(b)) throw new DivisionError("division by zero");
    const [dividend, divisor] = [a, b].map((value) => abbreviate(this.toString(value)));
    throw new DivisionError(`${dividend} cannot be divided by ${divisor} in ${this.name}`);
  }

  inv(a: T | Scalar): T {
    return this.div(this.one, a);
  }

  pow(a: T | Scalar, exponent: number | bigint): T {
    const count = integerArgument(exponent, "the exponent");
    return count < 0n ? this.power(this.inv(a), -count) : this.power(this.from(a), count);
  }

  isZero(a: T | Scalar): boolean {
    return this.equals(a, this.zero);
  }

  isOne(a: T | Scalar): boolean {
    return this.equals(a, this.one);
  }

  isUnit(a: T | Scalar): boolean {
    return this.isField ? !this.isZero(a) : this.tryDiv(this.one, a) !== undefined;
  }

  gcd(a: T | Scalar, b: T | Scalar): T {
    requireField(this, "gcd");
    return this.isZero(a) && this.isZero(b) ? this.zero : this.one;
  }

  unitPart(a: T | Scalar): T {
    return this.isUnit(a) ? this.from(a) : this.one;
  }

  /** A power with an exponent of 0 or more. It refuses a result of more than 2^28 bits. */
  protected power(a: T, exponent: bigint): T {
    return limitedPower(a, exponent, this.one, this.mul, (value) => storedBits(this, value));
  }

  /** The value of one of `variables`. */
  protected variableNamed(name: string): T {
    throw new ConversionError(`${this.name} has no variable ${name}`);
  }

  /** The slow path of `from`, for all that is not yet an element. Other rings' elements come in as their text. */
  protected convert(value: unknown): T {
    if (typeof value === "bigint") return this.fromInteger(value);
    if (typeof value === "number") return this.fromInteger(safeInteger(value));
    if (value instanceof RingElement) return this.convert(value.toString());
    if (typeof value !== "string") {
      throw new ConversionError(`${this.name} takes a number, a bigint or a string, not ${describe(value)}`);
    }
    if (/^-?\d+$/.test(value)) return this.fromInteger(BigInt(value));
    return this.fromText(value);
  }

  /** @internal Reads a formula, or an equation as its left side less its right. */
  fromText(text: string, equation = false): T {
    return readFormula(text, this.fromFormula, { ring: this.name, equation });
  }

  /** @internal */
  fromFormula(formula: Formula): T {
    return evaluateFormula(formula, this.meaning());
  }

  /** A ring that has coefficients reads here what only their ring knows, such as `sqrt(2)`. */
  protected coefficientFromText(_text: string): T | undefined {
    return undefined;
  }

  /** @internal What the parts of a formula mean in this ring. */
  protected meaning(): Meaning<T> {
    const coefficient = (text: string, fault: string) => {
      try {
        const value = this.coefficientFromText(text);
        if (value !== undefined) return value;
      } catch (error) {
        if (!(error instanceof ConversionError)) throw error;
      }
      throw new ConversionError(fault);
    };
    const { add, sub, mul, div, neg, variables } = this;
    const known = variables.length > 0 ? `the variables are ${variables.join(", ")}` : "it has no variables";
    const meaning: Meaning<T> = {
      add,
      sub,
      mul,
      div,
      neg,
      decimal: (digits, exponent) => exactDecimal(this, digits, exponent),
      name: (name) =>
        variables.includes(name)
          ? this.variableNamed(name)
          : coefficient(name, `${abbreviate(name)} is unknown; ${known}`),
      call: (name, _, text) =>
        coefficient(
          text,
          variables.includes(name)
            ? `${name} is no function; write a product with *`
            : `${abbreviate(text)} has no value here`,
        ),
      power: (base, exponent, text) => {
        const count = integerExponent(exponent);
        if (count === undefined) return coefficient(text, "an exponent must be an integer");
        return this.pow(evaluateFormula(base, meaning), count);
      },
      imaginaryUnit: () => coefficient("1i", "there is no imaginary unit here; write a product with *"),
    };
    return meaning;
  }
}

/**
 * The base of an exact field: an `AbstractRing` in which `tryDiv` fails only for a divisor of zero.
 * @example
 * import { AbstractField, matrices } from "tcllib-ts/math-exact";
 * class Bits extends AbstractField {
 *   name = "Bits";
 *   characteristic = 2n;
 *   zero = 0;
 *   one = 1;
 *   fromInteger = (n) => Number(n & 1n);
 *   add = (a, b) => this.from(a) ^ this.from(b);
 *   mul = (a, b) => this.from(a) & this.from(b);
 *   tryDiv = (a, b) => (this.from(b) ? this.from(a) : undefined);
 *   equals = (a, b) => this.from(a) === this.from(b);
 * }
 * console.log(matrices(new Bits()).inverse([[1, 1], [0, 1]])); // => [ [ 1, 1 ], [ 0, 1 ] ]
 */
export abstract class AbstractField<T> extends AbstractRing<T> implements Field<T> {
  override readonly isDomain = true;
  override readonly isField = true;
}

function safeInteger(value: number): bigint {
  if (Number.isSafeInteger(value)) return toBigInt(value);
  if (!Number.isFinite(value)) throw new ConversionError(`${value} is not a finite number`);
  const advice = Number.isInteger(value) ? "a bigint or a string" : `a string, "${value}"`;
  throw new ConversionError(
    `${value} is not a safe integer, so it may have been rounded; ` +
      `write it as ${advice}, or take the double's exact value with QQ.fromDouble(${value})`,
  );
}
