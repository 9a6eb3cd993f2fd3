import { ConversionError, UnsupportedOperationError } from "@tcllib-ts/math-core";
import type { Algorithms } from "../matrices/algorithms/table.ts";
import { inverseModulo } from "../polynomials/dense-gcd.ts";
import type { Polynomial } from "../polynomials/univariate.ts";
import { type RandomOptions, randomSettings } from "../random.ts";
import { AbstractRing } from "../rings/abstract-ring.ts";
import { RingElement } from "../rings/element.ts";
import type { Ring, Scalar } from "../rings/ring.ts";
import { reducibleAlgorithms } from "./algorithms.ts";

/** An element of `quotient(ring, modulus)`. */
export class Residue<T> extends RingElement {
  readonly #ring: QuotientRing<T>;
  /** The one polynomial of lower degree than the modulus that stands for it. */
  readonly polynomial: Polynomial<T>;
  /** @internal A deep comparison sees this, so that residues of different moduli differ. */
  readonly ringName: string;

  /** @internal */
  constructor(ring: QuotientRing<T>, polynomial: Polynomial<T>) {
    super();
    this.#ring = ring;
    this.polynomial = polynomial;
    this.ringName = ring.name;
  }

  /** The ring that has the operations on this element. */
  get ring(): QuotientRing<T> {
    return this.#ring;
  }

  toString(): string {
    return this.polynomial.toString();
  }

  /** @internal */
  override storedBits(): number {
    return this.polynomial.storedBits();
  }
}

/** The type of `quotient(ring, modulus)`. */
export class QuotientRing<T> extends AbstractRing<Residue<T>> {
  readonly name: string;
  /** The field of the coefficients. */
  readonly base: Ring<T>;
  /** The monic polynomial that counts as zero. */
  readonly modulus: Polynomial<T>;
  readonly zero: Residue<T>;
  readonly one: Residue<T>;
  /** The variable, which is a root of the modulus here. */
  readonly generator: Residue<T>;
  override readonly variables: readonly string[];
  override readonly characteristic: bigint;
  override readonly isDomain: boolean;
  override readonly isField: boolean;
  /** @internal */
  readonly nilpotencyBound: number;

  /** @internal */
  constructor(modulus: Polynomial<T>, isField: boolean) {
    super();
    const { ring } = modulus;
    this.name = `${ring.name}/(${modulus})`;
    this.base = ring.base;
    this.modulus = modulus;
    this.variables = ring.variables;
    this.characteristic = ring.characteristic;
    this.isDomain = isField;
    this.isField = isField;
    this.nilpotencyBound = modulus.degree;
    this.zero = this.reduced(ring.zero);
    this.one = this.reduced(ring.one);
    this.generator = this.reduced(ring.generator);
  }

  override from(value: T | Scalar): Residue<T> {
    if (value instanceof Residue && value.ring.modulus.ring.variable === this.modulus.ring.variable) {
      if (value.ring === this) return value;
      if (value.ringName === this.name) return this.reduced(value.polynomial);
      throw new ConversionError(`${value} is an element of ${value.ringName}, not of ${this.name}`);
    }
    return typeof value === "string" ? this.convert(value) : this.reduced(this.modulus.ring.from(value));
  }

  add(a: Scalar, b: Scalar): Residue<T> {
    return new Residue(this, this.modulus.ring.add(this.from(a).polynomial, this.from(b).polynomial));
  }

  mul(a: Scalar, b: Scalar): Residue<T> {
    return this.reduced(this.modulus.ring.mul(this.from(a).polynomial, this.from(b).polynomial));
  }

  /**
   * The quotient, if b is a unit. Any other quotient is missing or ambiguous.
   * @example
   * import { polynomials, QQ, quotient } from "tcllib-ts/math-exact";
   * const M = quotient(polynomials(QQ), "x^2");
   * console.log(M.tryDiv(1, "1 + x"), M.tryDiv(1, "x")); // => -x + 1 undefined
   */
  tryDiv(a: Scalar, b: Scalar): Residue<T> | undefined {
    const inverse = inverseModulo(this.base, this.from(b).polynomial.coefficients, this.modulus.coefficients);
    return inverse && this.mul(a, this.modulus.ring.fromCoefficients(inverse));
  }

  equals(a: Scalar, b: Scalar): boolean {
    return this.modulus.ring.equals(this.from(a).polynomial, this.from(b).polynomial);
  }

  /** The complex conjugate of each coefficient. The variable counts as real, so the modulus must be real too. */
  conjugate(a: Scalar): Residue<T> {
    const { ring, degree } = this.modulus;
    if (degree > 1 && !ring.equals(ring.conjugate(this.modulus), this.modulus)) {
      throw new UnsupportedOperationError(`${this.name} has no conjugation, since its modulus is not real`);
    }
    return new Residue(this, ring.conjugate(this.from(a).polynomial));
  }

  override random(options?: RandomOptions): Residue<T> {
    return this.reduced(this.modulus.ring.random({ ...randomSettings(options), degree: this.modulus.degree - 1 }));
  }

  /** @internal */
  matrixAlgorithms(defaults: Algorithms<Residue<T>>): Partial<Algorithms<Residue<T>>> {
    return this.isField ? {} : reducibleAlgorithms(defaults, this.modulus, (entry) => entry.polynomial);
  }

  protected fromInteger(value: bigint): Residue<T> {
    return this.from(value);
  }

  protected override variableNamed(name: string): Residue<T> {
    return this.coefficientFromText(name);
  }

  protected override coefficientFromText(text: string): Residue<T> {
    return this.reduced(this.modulus.ring.from(text));
  }

  private reduced(f: Polynomial<T>): Residue<T> {
    return new Residue(this, f.degree < this.modulus.degree ? f : this.modulus.ring.divRem(f, this.modulus)[1]);
  }
}
