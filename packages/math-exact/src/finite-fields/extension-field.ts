import { ConversionError } from "@tcllib-ts/math-core";
import { integerArgument } from "../arguments.ts";
import { mod } from "../integers/arithmetic.ts";
import { convolve } from "../integers/convolution.ts";
import { ZZ } from "../integers/integers.ts";
import { hessenbergCharpoly } from "../matrices/algorithms/hessenberg.ts";
import { unlimitedMatrixPower } from "../matrices/algorithms/power.ts";
import type { Algorithms } from "../matrices/algorithms/table.ts";
import { range } from "../matrices/shape.ts";
import { combine, evaluate, trim } from "../polynomials/dense.ts";
import { inverseModulo } from "../polynomials/dense-gcd.ts";
import { Polynomial } from "../polynomials/univariate.ts";
import { type RandomOptions, randomSettings } from "../random.ts";
import { AbstractField } from "../rings/abstract-ring.ts";
import { RingElement } from "../rings/element.ts";
import type { Scalar } from "../rings/ring.ts";
import { type FiniteField, indexArgument, isSquare, squareRoot } from "./finite-field.ts";
import { LogarithmTable, primeFactors } from "./logarithms.ts";
import type { PrimeField } from "./prime-field.ts";

const LARGEST_TABLE = 2 ** 16;

/** An element of `GF(p, k)`: a polynomial in the field's generator, of degree below k. */
export class FiniteFieldElement extends RingElement {
  readonly #ring: ExtensionField;
  readonly #index: number;
  /** Residues modulo p, the constant term first. The last one is not zero, so zero has none. */
  readonly coefficients: readonly bigint[];
  /** @internal A deep comparison sees this, so that elements of different fields differ. */
  readonly field: string;

  /** @internal */
  constructor(ring: ExtensionField, coefficients: readonly bigint[], index: number) {
    super();
    this.#ring = ring;
    this.#index = index;
    this.coefficients = coefficients;
    this.field = ring.definition;
  }

  /** The field that has the operations on this element. */
  get ring(): ExtensionField {
    return this.#ring;
  }

  /** @internal In a small field, the coefficients as digits in base p. */
  get index(): number {
    return this.#index;
  }

  toString(): string {
    return this.#ring.toPolynomial(this).toString();
  }

  /** @internal */
  override storedBits(): number {
    return 64 * this.#ring.degree;
  }
}

/** The type of `GF(p, k)`. */
export class ExtensionField extends AbstractField<FiniteFieldElement> implements FiniteField<FiniteFieldElement> {
  readonly name: string;
  override readonly variables: readonly string[];
  override readonly characteristic: bigint;
  readonly degree: number;
  readonly order: bigint;
  /** The field `GF(p)` of the coefficients. */
  readonly base: PrimeField;
  /** The monic irreducible polynomial that defines the field. */
  readonly modulus: Polynomial<bigint>;
  readonly zero: FiniteFieldElement;
  readonly one: FiniteFieldElement;
  /** The root of the modulus. Its powers need not reach every nonzero element. */
  readonly generator: FiniteFieldElement;
  /** @internal The characteristic and the modulus. */
  readonly definition: string;
  /** The exponents below the degree at which the modulus has a term. */
  private readonly tail: number[];
  private readonly minusOne: FiniteFieldElement;
  private readonly isSmall: boolean;
  private table: LogarithmTable<FiniteFieldElement> | undefined;
  /** A table takes a product for each element, so it is built only after as many have been asked for. */
  private productsUntilTable: number;

  /** @internal */
  constructor(base: PrimeField, modulus: Polynomial<bigint>) {
    super();
    this.name = `GF(${base.order}, ${modulus.degree})`;
    this.variables = modulus.ring.variables;
    this.characteristic = base.order;
    this.degree = modulus.degree;
    this.order = base.order ** BigInt(this.degree);
    this.base = base;
    this.modulus = modulus;
    this.definition = `${base.order}: ${modulus.coefficients}`;
    this.tail = range(this.degree).filter((k) => modulus.coefficients[k] !== 0n);
    this.isSmall = this.order <= LARGEST_TABLE;
    this.productsUntilTable = this.isSmall ? Number(this.order) : Infinity;
    this.zero = this.fromInteger(0n);
    this.one = this.fromInteger(1n);
    this.minusOne = this.fromInteger(-1n);
    this.generator = this.reduce([0n, 1n]);
  }

  /**
   * Converts a value. A polynomial in a variable of any name stands for its value at the generator.
   * @example
   * import { GF } from "tcllib-ts/math-exact";
   * console.log(GF(2, 8).from("a^8")); // => a^4 + a^3 + a + 1
   */
  override from(value: Scalar): FiniteFieldElement {
    if (value instanceof FiniteFieldElement) {
      const { ring, coefficients } = value;
      if (ring === this) return value;
      if (ring.definition === this.definition) return this.wrap(coefficients);
      const [theirs, ours] = [ring, this].map(({ name, modulus }) => `${name} with modulus ${modulus}`);
      throw new ConversionError(`${value} is an element of ${theirs}, not of ${ours}`);
    }
    const isRepresentative = value instanceof Polynomial && value.ring.variables.length === 1;
    return isRepresentative ? this.fromCoefficients(value.coefficients) : this.convert(value);
  }

  /**
   * The element with these coefficients of the generator's powers, the constant first.
   * @example
   * import { GF } from "tcllib-ts/math-exact";
   * console.log(GF(2, 8).fromCoefficients([1, 0, 1])); // => a^2 + 1
   */
  fromCoefficients(coefficients: readonly Scalar[]): FiniteFieldElement {
    return this.reduce([...this.modulus.ring.fromCoefficients(coefficients).coefficients]);
  }

  /**
   * The polynomial over `GF(p)`, of degree below k, that stands for `a`.
   * @example
   * import { GF } from "tcllib-ts/math-exact";
   * console.log(GF(2, 8).toPolynomial("a^8").degree); // => 4
   */
  toPolynomial(a: Scalar): Polynomial<bigint> {
    return this.modulus.ring.fromCoefficients(this.from(a).coefficients);
  }

  /**
   * The element that an integer encodes: its digits in base p are the coefficients, so in GF(2, 8) it is a byte.
   * This differs from `from`, which takes an integer modulo p.
   * @example
   * import { GF } from "tcllib-ts/math-exact";
   * console.log(GF(2, 8).fromIndex(0x53)); // => a^6 + a^4 + a + 1
   */
  fromIndex(index: number | bigint): FiniteFieldElement {
    const digits: bigint[] = [];
    for (let rest = indexArgument(this, index); rest > 0n; rest /= this.characteristic)
      digits.push(rest % this.characteristic);
    return this.wrap(digits);
  }

  /**
   * The integer below `order` that encodes an element: the way back from `fromIndex`.
   * @example
   * import { GF } from "tcllib-ts/math-exact";
   * console.log(GF(2, 8).toIndex("a^6 + a^4 + a + 1").toString(16)); // => 53
   */
  toIndex(a: Scalar): bigint {
    return evaluate(ZZ, this.from(a).coefficients, this.characteristic);
  }

  add(a: Scalar, b: Scalar): FiniteFieldElement {
    const x = this.from(a);
    const y = this.from(b);
    if (x.coefficients.length === 0) return y;
    if (y.coefficients.length === 0) return x;
    if (this.table) return this.table.add(x.index, y.index) ?? this.zero;
    return this.wrap(combine(this.base, x.coefficients, y.coefficients, "add"));
  }

  override sub(a: Scalar, b: Scalar): FiniteFieldElement {
    if (this.table) return this.add(a, this.mul(b, this.minusOne));
    return this.wrap(combine(this.base, this.from(a).coefficients, this.from(b).coefficients, "sub"));
  }

  override neg(a: Scalar): FiniteFieldElement {
    return this.sub(this.zero, a);
  }

  mul(a: Scalar, b: Scalar): FiniteFieldElement {
    const x = this.from(a);
    const y = this.from(b);
    if (x.coefficients.length === 0 || y.coefficients.length === 0) return this.zero;
    if (this.table) return this.table.mul(x.index, y.index);
    if (--this.productsUntilTable === 0) this.table = this.buildTable();
    return this.reduce(convolve(x.coefficients, y.coefficients));
  }

  tryDiv(a: Scalar, b: Scalar): FiniteFieldElement | undefined {
    const x = this.from(a);
    const y = this.from(b);
    if (this.table && !this.isZero(x) && !this.isZero(y)) return this.table.div(x.index, y.index);
    const inverse = inverseModulo(this.base, y.coefficients, this.modulus.coefficients);
    return inverse && this.mul(x, this.wrap(inverse));
  }

  equals(a: Scalar, b: Scalar): boolean {
    const f = this.from(a).coefficients;
    const g = this.from(b).coefficients;
    return f.length === g.length && f.every((coefficient, i) => coefficient === g[i]);
  }

  override isZero(a: Scalar): boolean {
    return this.from(a).coefficients.length === 0;
  }

  isSquare(a: Scalar): boolean {
    return isSquare(this, this.from(a));
  }

  sqrt(a: Scalar): FiniteFieldElement {
    const root = squareRoot(this, this.from(a));
    return 2n * (root.coefficients.at(-1) ?? 0n) > this.characteristic ? this.neg(root) : root;
  }

  pthRoot(a: Scalar): FiniteFieldElement {
    return this.frobenius(a, -1);
  }

  frobenius(a: Scalar, times: number | bigint = 1): FiniteFieldElement {
    return this.pow(a, this.characteristic ** mod(integerArgument(times, "the number of times"), BigInt(this.degree)));
  }

  trace(a: Scalar): bigint {
    // The trace of multiplication by a: the coefficient of the i-th power in a times that power, over all i.
    let sum = 0n;
    for (let i = 0, multiple = this.from(a); i < this.degree; i++, multiple = this.mul(multiple, this.generator)) {
      sum += multiple.coefficients[i] ?? 0n;
    }
    return this.base.from(sum);
  }

  norm(a: Scalar): bigint {
    return this.pow(a, (this.order - 1n) / (this.characteristic - 1n)).coefficients[0] ?? 0n;
  }

  override random(options?: RandomOptions): FiniteFieldElement {
    const settings = randomSettings(options);
    return this.reduce(Array.from({ length: this.degree }, () => this.base.random(settings)));
  }

  /** @internal */
  matrixAlgorithms(defaults: Algorithms<FiniteFieldElement>): Partial<Algorithms<FiniteFieldElement>> {
    return {
      charpoly: (A) => hessenbergCharpoly(defaults, A),
      power: (A, exponent) => unlimitedMatrixPower(defaults, A, exponent),
    };
  }

  protected fromInteger(value: bigint): FiniteFieldElement {
    return this.reduce([value]);
  }

  protected override variableNamed(): FiniteFieldElement {
    return this.generator;
  }

  /** Takes any integers modulo the modulus, and only then modulo p. The list is overwritten. */
  private reduce(f: bigint[]): FiniteFieldElement {
    const { degree, characteristic } = this;
    const modulus = this.modulus.coefficients;
    while (f.length > degree) {
      const top = (f.pop() as bigint) % characteristic;
      if (top === 0n) continue;
      for (const i of this.tail) f[f.length - degree + i] -= top * modulus[i];
    }
    return this.wrap(
      trim(
        this.base,
        f.map((coefficient) => mod(coefficient, characteristic)),
      ),
    );
  }

  private wrap(coefficients: readonly bigint[]): FiniteFieldElement {
    const index = this.isSmall ? evaluate(ZZ, coefficients, this.characteristic) : 0n;
    return new FiniteFieldElement(this, coefficients, Number(index));
  }

  private buildTable(): LogarithmTable<FiniteFieldElement> {
    const period = Number(this.order) - 1;
    const isPrimitive = (g: FiniteFieldElement) =>
      !this.isZero(g) && primeFactors(period).every((factor) => !this.isOne(this.pow(g, period / factor)));
    const settings = randomSettings({ seed: 1 });
    let primitive = this.generator;
    while (!isPrimitive(primitive)) primitive = this.random(settings);
    const powers = [this.one];
    while (powers.length < period) powers.push(this.mul(powers[powers.length - 1], primitive));
    return new LogarithmTable(powers, (element) => element.index, Number(this.characteristic));
  }
}
