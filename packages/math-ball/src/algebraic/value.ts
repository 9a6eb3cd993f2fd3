import { type Polynomial, polynomials, ZZ } from "@tcllib-ts/math-exact";
import { bitLength } from "@tcllib-ts/math-exact/generic";
import type { Box } from "../enclosures/complex.ts";
import { ComputableNumber } from "../enclosures/input.ts";
import { encloseTightly } from "./arithmetic.ts";
import { type Element, encloseParts, isolated, rational } from "./number-field.ts";
import { printElement, printRadicals } from "./print.ts";
import { toElement, toRadicals, toRoot } from "./radical-forms.ts";
import type { RadicalSum } from "./radicals.ts";
import * as radicals from "./radicals.ts";
import type { Root } from "./root.ts";

/** One number has many inner forms, so a deep comparison is shown its text instead. */
const TEXT = {
  enumerable: true,
  get(this: AlgebraicNumber) {
    return this.toString();
  },
};

/** An exact root of an integer polynomial. `QQbar` computes with them, and any ring of balls encloses them. */
export class AlgebraicNumber extends ComputableNumber {
  // The number is made in one of these two forms, and gets the other when that is asked for.
  #element: Element | undefined;
  /** Null if it is not known to be a sum of square roots. */
  #radicals: RadicalSum | null | undefined;
  #root: Root | undefined;
  #text: string | undefined;

  /** @internal */
  constructor(form: Element | RadicalSum) {
    super();
    if ("field" in form) this.#element = form;
    else {
      this.#radicals = form;
      if (radicals.span(form).length === 1) this.#element = rational(form.terms.get(1n) ?? 0n, form.denominator);
    }
    Object.defineProperty(this, "text", TEXT);
  }

  /** @internal */
  get element(): Element {
    this.#element ??= toElement(this.#radicals as RadicalSum);
    return this.#element;
  }

  /** @internal The `element` if it takes no work, as for every rational number. */
  get readyElement(): Element | undefined {
    return this.#element;
  }

  /** @internal */
  get radicals(): RadicalSum | undefined {
    if (this.#radicals === undefined) this.#radicals = toRadicals(this.element) ?? null;
    return this.#radicals ?? undefined;
  }

  /** @internal */
  get root(): Root {
    this.#root ??= this.#radicals ? toRoot(this.#radicals) : isolated(this.element);
    return this.#root;
  }

  /** The degree of the minimal polynomial. */
  get degree(): number {
    return this.#radicals ? radicals.span(this.#radicals).length : this.root.degree;
  }

  /** The irreducible polynomial that has this root, with coprime integer coefficients and a positive leading one. */
  get minimalPolynomial(): Polynomial<bigint> {
    return polynomials(ZZ).fromCoefficients(this.root.polynomial);
  }

  /**
   * A fraction or a sum of square roots, such as `(1 + sqrt(5))/2`; any other number as `root(x^3 - 2, 1.259921050)`.
   * @example
   * import { QQbar } from "tcllib-ts/math-ball";
   * console.log(String(QQbar.from("2^(1/3)"))); // => root(x^3 - 2, 1.259921050)
   */
  toString(): string {
    this.#text ??= this.radicals ? printRadicals(this.radicals) : printElement(this.element);
    return this.#text;
  }

  /** @internal */
  override storedBits(): number {
    const { denominator, ...form } = this.#element ?? (this.#radicals as RadicalSum);
    const parts = "numerator" in form ? form.numerator : [...form.terms.values()];
    return parts.reduce((sum, part) => sum + bitLength(part), bitLength(denominator));
  }

  /** @internal */
  enclose(bits: number): Box {
    return this.#element ? encloseTightly(this.#element, bits) : this.encloseParts(bits);
  }

  /** @internal A box in which each part is exactly zero, or right to this many bits of its own. */
  encloseParts(bits: number): Box {
    return this.#radicals ? radicals.enclose(this.#radicals, bits) : encloseParts(this.element, bits);
  }
}
