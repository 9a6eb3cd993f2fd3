import { type Polynomial, polynomials, ZZ } from "@tcllib-ts/math-exact";
import type { Box } from "../balls/complex.ts";
import { ComputableNumber } from "../balls/input.ts";
import { encloseTightly } from "./arithmetic.ts";
import { type Element, isolated } from "./number-field.ts";
import { printElement } from "./print.ts";

/** An exact root of an integer polynomial. `QQbar` computes with them, and any ring of balls encloses them. */
export class AlgebraicNumber extends ComputableNumber {
  readonly #element: Element;

  /** @internal */
  constructor(element: Element) {
    super();
    this.#element = element;
  }

  /** @internal */
  get element(): Element {
    return this.#element;
  }

  /** The degree of the minimal polynomial. */
  get degree(): number {
    return isolated(this.#element).degree;
  }

  /** The irreducible polynomial that has this root, with coprime integer coefficients and a positive leading one. */
  get minimalPolynomial(): Polynomial<bigint> {
    return polynomials(ZZ).fromCoefficients(isolated(this.#element).polynomial);
  }

  /** Up to degree 2, a fraction or a radical: `(1 + sqrt(5))/2`. Beyond, as `root(x^3 - 2, 1.259921050)`. */
  toString(): string {
    return printElement(this.#element);
  }

  /** @internal */
  enclose(bits: number): Box {
    return encloseTightly(this.#element, bits);
  }
}
