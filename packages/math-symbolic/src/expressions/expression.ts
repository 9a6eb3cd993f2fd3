import type { ComplexBall } from "@tcllib-ts/math-ball";
import { ComputableNumber } from "@tcllib-ts/math-ball/generic";
import { bitLength } from "@tcllib-ts/math-exact/generic";
import { evaluate } from "../calculus/evaluate.ts";
import { type Fraction, type Polynomial, symbolsOf } from "../normal-form/atoms.ts";
import { toLatex } from "../printing/latex.ts";
import { textOf } from "../printing/text.ts";

/** An exact formula in symbols, such as `exp(-a*t)*cos(w*t)`. The field `Expressions` makes them and computes with them. */
export class Expression extends ComputableNumber {
  /** @internal */
  readonly numerator: Polynomial;
  /** @internal */
  readonly denominator: Polynomial;
  readonly #field: object;

  /** @internal */
  constructor({ numerator, denominator }: Fraction, field: object) {
    super();
    this.#field = field;
    this.numerator = numerator;
    this.denominator = denominator;
  }

  /** The names of its symbols, in alphabetical order. */
  get symbols(): string[] {
    return symbolsOf(this)
      .map(({ name }) => name)
      .sort();
  }

  /** The formula as text, which `Expressions.from` reads back. */
  toString(): string {
    return textOf(this);
  }

  /** The formula in LaTeX, without `$` around it. */
  toLatex(): string {
    return toLatex(this);
  }

  /** @internal Whether its symbols are known to be declared as this field declares them. */
  belongsTo(field: object): boolean {
    return this.#field === field;
  }

  /** @internal */
  override storedBits(): number {
    return [...this.numerator, ...this.denominator].reduce(
      (bits, { coefficient }) => bits + 256 + bitLength(coefficient),
      0,
    );
  }

  /** @internal */
  enclose(bits: number): ComplexBall {
    return evaluate(this, new Map(), bits);
  }

  /** @internal Otherwise `a < b` would compare two texts, and be silently wrong. */
  [Symbol.toPrimitive](hint: string): string {
    if (hint !== "number") return this.toString();
    throw new TypeError(
      "an expression takes no arithmetic operators; use Expressions.mul, Expressions.evaluate and the like",
    );
  }
}
