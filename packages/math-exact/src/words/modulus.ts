/** Sums are kept below this, which leaves the reduction a spare bit in a double. */
export const EXACT_SUM = 2 ** 52;
/** The greatest modulus whose residues are held in doubles. */
export const LARGEST_WORD = 2 ** 32;
/** A residue of a wide modulus is multiplied in two halves, split at this value. */
export const HALF_WORD = 2 ** 16;
const FEWEST_DELAYED_TERMS = 16;

/**
 * Arithmetic modulo a number up to 2^32, exact in doubles. Residues are balanced, about −m/2 to m/2,
 * so four times as many products fit in a sum before it must be reduced.
 */
export class WordModulus {
  readonly value: number;
  /** Whether too few whole products fit in a sum, so that one factor has to be split. */
  readonly isWide: boolean;
  /** How many products may be added to a residue before the sum is reduced. */
  readonly delayedTerms: number;
  private readonly reciprocal: number;

  constructor(value: number) {
    const largest = value / 2 + 2;
    this.value = value;
    this.reciprocal = 1 / value;
    this.isWide = EXACT_SUM / largest ** 2 < FEWEST_DELAYED_TERMS;
    const largestProduct = largest * (this.isWide ? HALF_WORD / 2 + 1 : largest);
    this.delayedTerms = Math.min(Math.floor(EXACT_SUM / largestProduct) - 1, 2 ** 24);
  }

  /** The nearest quotient of x, which is at most `EXACT_SUM` in magnitude. */
  quotient(x: number): number {
    return Math.floor(x * this.reciprocal + 0.5);
  }

  reduce(x: number): number {
    return x - this.quotient(x) * this.value;
  }

  mul(a: number, b: number): number {
    if (!this.isWide) return this.reduce(a * b);
    const high = Math.floor(b / HALF_WORD);
    return this.reduce(this.reduce(a * high) * HALF_WORD + a * (b - high * HALF_WORD));
  }

  pow(base: number, exponent: number): number {
    if (exponent === 0) return 1;
    const root = this.pow(base, exponent >> 1);
    return exponent & 1 ? this.mul(this.mul(root, root), base) : this.mul(root, root);
  }

  /** The inverse, or 0 when there is none. */
  inverse(a: number): number {
    let r0 = this.value;
    let r1 = this.standard(a);
    let t0 = 0;
    let t1 = 1;
    while (r1 !== 0) {
      const quotient = Math.floor(r0 / r1);
      const r2 = r0 - quotient * r1;
      const t2 = t0 - quotient * t1;
      r0 = r1;
      r1 = r2;
      t0 = t1;
      t1 = t2;
    }
    return r0 === 1 ? this.reduce(t0) : 0;
  }

  /** The same residue in [0, m). */
  standard(residue: number): number {
    return residue < 0 ? residue + this.value : residue;
  }
}
