import { SizeLimitError } from "@tcllib-ts/math-core";
import type { Ring } from "../rings/ring.ts";
import type { Monomials } from "./monomials.ts";
import { ProductHeap } from "./product-heap.ts";

const MOST_TERMS = 2 ** 20;

/** Nonzero terms in descending order. */
export interface Terms<T> {
  readonly monomials: readonly bigint[];
  readonly coefficients: readonly T[];
}

/** Arithmetic on lists of terms, over a ring without zero divisors. */
export class SparseArithmetic<T> {
  readonly base: Ring<T>;
  readonly packing: Monomials;

  constructor(base: Ring<T>, packing: Monomials) {
    this.base = base;
    this.packing = packing;
  }

  term(coefficient: T, monomial = 0n): Terms<T> {
    return this.base.isZero(coefficient)
      ? { monomials: [], coefficients: [] }
      : { monomials: [monomial], coefficients: [coefficient] };
  }

  /** Sorts terms and adds up those that are alike. */
  collect(terms: [monomial: bigint, coefficient: T][]): Terms<T> {
    const sum = new TermList(this.base);
    terms.sort(([a], [b]) => (a === b ? 0 : a > b ? -1 : 1));
    for (let i = 0; i < terms.length; ) {
      const monomial = terms[i][0];
      let coefficient = terms[i++][1];
      while (terms[i]?.[0] === monomial) coefficient = this.base.add(coefficient, terms[i++][1]);
      sum.append(monomial, coefficient);
    }
    return sum;
  }

  /** The polynomial in one variable with these coefficients, the constant first. */
  fromDense(f: readonly T[], variable: number): Terms<T> {
    return this.collect(f.map((coefficient, k) => [this.packing.power(variable, k), coefficient]));
  }

  /** The way back, for a nonzero polynomial in that variable alone. */
  toDense({ monomials, coefficients }: Terms<T>, variable: number): T[] {
    const f = new Array<T>(this.packing.exponent(monomials[0], variable) + 1).fill(this.base.zero);
    for (const [k, monomial] of monomials.entries()) f[this.packing.exponent(monomial, variable)] = coefficients[k];
    return f;
  }

  mapCoefficients(f: Terms<T>, change: (coefficient: T) => T): Terms<T> {
    return { monomials: f.monomials, coefficients: f.coefficients.map((coefficient) => change(coefficient)) };
  }

  combine(f: Terms<T>, g: Terms<T>, operation: "add" | "sub"): Terms<T> {
    const { base } = this;
    const result = new TermList(base);
    for (let i = 0, j = 0; i < f.monomials.length || j < g.monomials.length; ) {
      const left = f.monomials[i] ?? -1n;
      const right = g.monomials[j] ?? -1n;
      if (left > right) result.append(left, f.coefficients[i++]);
      else result.append(right, base[operation](left === right ? f.coefficients[i++] : base.zero, g.coefficients[j++]));
    }
    return result;
  }

  /** Johnson's method: a heap merges the rows of products, so each term of the result is finished in turn. */
  multiply(f: Terms<T>, g: Terms<T>): Terms<T> {
    if (f.monomials.length > g.monomials.length) return this.multiply(g, f);
    const product = new TermList(this.base);
    const heap = new ProductHeap();
    for (const [row, monomial] of f.monomials.entries()) heap.push(monomial + g.monomials[0], row, 0);
    while (heap.top) {
      const { monomial } = heap.top;
      product.append(this.packing.checked(monomial), this.drain(heap, monomial, f, g));
    }
    return product;
  }

  /** The exact quotient by a nonzero g, if there is one. */
  divide(f: Terms<T>, g: Terms<T>): Terms<T> | undefined {
    const { base, packing } = this;
    const quotient = new TermList(base);
    if (f.monomials.length === 0) return quotient;
    const lowest = packing.quotient(f.monomials[f.monomials.length - 1], g.monomials[g.monomials.length - 1]);
    if (lowest === undefined) return undefined;
    const heap = new ProductHeap();
    for (let i = 0; i < f.monomials.length || heap.top; ) {
      const [own, pending] = [f.monomials[i] ?? -1n, heap.top?.monomial ?? -1n];
      const monomial = own > pending ? own : pending;
      const rest = base.sub(
        own === monomial ? f.coefficients[i++] : base.zero,
        this.drain(heap, monomial, quotient, g),
      );
      if (base.isZero(rest)) continue;
      const next = packing.quotient(monomial, g.monomials[0]);
      const coefficient = base.tryDiv(rest, g.coefficients[0]);
      if (next === undefined || next < lowest || coefficient === undefined) return undefined;
      if (g.monomials.length > 1) heap.push(next + g.monomials[1], quotient.monomials.length, 1);
      quotient.append(next, coefficient);
    }
    return quotient;
  }

  derivative({ monomials, coefficients }: Terms<T>, variable: number): Terms<T> {
    const result = new TermList(this.base);
    const step = this.packing.power(variable, 1);
    for (const [k, monomial] of monomials.entries()) {
      const exponent = this.packing.exponent(monomial, variable);
      if (exponent > 0) result.append(monomial - step, this.base.mul(coefficients[k], exponent));
    }
    return result;
  }

  /** The degree in each variable. */
  degrees(f: Terms<T>): number[] {
    const degrees = new Array<number>(this.packing.count).fill(0);
    for (const monomial of f.monomials) {
      for (const [i, exponent] of this.packing.exponents(monomial).entries())
        degrees[i] = Math.max(degrees[i], exponent);
    }
    return degrees;
  }

  /** The nonzero coefficients of the powers of one variable, by exponent. */
  splitBy(f: Terms<T>, variable: number): Map<number, Terms<T>> {
    const parts = new Map<number, TermList<T>>();
    for (const [k, monomial] of f.monomials.entries()) {
      const exponent = this.packing.exponent(monomial, variable);
      const part = parts.get(exponent) ?? new TermList(this.base);
      parts.set(exponent, part);
      part.append(monomial - this.packing.power(variable, exponent), f.coefficients[k]);
    }
    return parts;
  }

  /** Takes the products with this monomial off the heap, and adds them up. */
  private drain(heap: ProductHeap, monomial: bigint, rows: Terms<T>, columns: Terms<T>): T {
    let sum: T | undefined;
    for (let top = heap.top; top?.monomial === monomial; top = heap.top) {
      const product = this.base.mul(rows.coefficients[top.row], columns.coefficients[top.column]);
      sum = sum === undefined ? product : this.base.add(sum, product);
      const isLast = top.column + 1 === columns.monomials.length;
      heap.advance(isLast ? undefined : rows.monomials[top.row] + columns.monomials[top.column + 1]);
    }
    return sum ?? this.base.zero;
  }
}

class TermList<T> implements Terms<T> {
  readonly monomials: bigint[] = [];
  readonly coefficients: T[] = [];
  private readonly base: Ring<T>;

  constructor(base: Ring<T>) {
    this.base = base;
  }

  append(monomial: bigint, coefficient: T): void {
    if (this.base.isZero(coefficient)) return;
    if (this.monomials.length === MOST_TERMS) throw new SizeLimitError("a polynomial is past the limit of 2^20 terms");
    this.monomials.push(monomial);
    this.coefficients.push(coefficient);
  }
}
