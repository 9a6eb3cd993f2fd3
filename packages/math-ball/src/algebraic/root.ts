import { degree, derivative, isSamePolynomial, type Poly } from "@tcllib-ts/math-exact/generic";
import * as bounds from "../enclosures/bound.ts";
import type { Box } from "../enclosures/complex.ts";
import * as complex from "../enclosures/complex.ts";
import * as real from "../enclosures/real.ts";

/** Boxes around one number, which shrink towards it as the bits grow. */
export type Enclosures = (bits: number) => Box;

/** With this many right bits of the slope, a Newton step shrinks a box several times over. */
const SLOPE_ACCURACY = 6;

export function valueAt(f: Poly, z: Box, bits: number): Box {
  return f.reduceRight(
    (value, coefficient) => complex.dot([value], [z], bits, complex.integer(coefficient)),
    complex.ZERO,
  );
}

/**
 * Whether f′ is nearly constant on the box. Then f takes no value twice there, since its mean slope between two points
 * lies in a convex set without zero. So the box holds at most one root, and Newton's method works in it.
 */
export function isolates(f: Poly, box: Box, bits: number): boolean {
  return isSteady(valueAt(derivative(f), box, bits));
}

/** Whether f is a polynomial in x². */
export function isEven(f: Poly): boolean {
  return f.every((coefficient, i) => i % 2 === 0 || coefficient === 0n);
}

function isSteady(slope: Box): boolean {
  return !complex.isZero(slope) && complex.accuracy(slope) >= SLOPE_ACCURACY;
}

/** One root of an irreducible polynomial, held as a box that isolates it. The box shrinks on demand. */
export class Root {
  readonly polynomial: Poly;
  private box: Box;
  /** The bits that evaluating the polynomial near the root loses, or more. */
  private guardBits: number;

  private constructor(polynomial: Poly, box: Box, guardBits: number) {
    this.polynomial = polynomial;
    this.box = box;
    this.guardBits = guardBits;
  }

  /** The root in a box that passes `isolates` with these bits. A part that is zero becomes exactly zero. */
  static within(polynomial: Poly, box: Box, bits: number): Root {
    const at = (other: Box) => new Root(polynomial, other, bits);
    const root = at(box);
    if (!complex.isReal(box) && root.equals(root.conjugate())) return at(complex.fromReal(box.re));
    return isEven(polynomial) && root.equals(at(complex.neg(complex.conj(box))))
      ? at({ re: real.ZERO, im: box.im })
      : root;
  }

  /** The root that the enclosures close in on. It must be a root of one of the factors, which must all differ. */
  static among(factors: readonly Poly[], enclose: Enclosures): Root {
    let candidates = factors;
    for (let bits = 64; ; bits *= 2) {
      const box = enclose(bits);
      if (candidates.length > 1) candidates = candidates.filter((f) => complex.containsZero(valueAt(f, box, bits)));
      if (candidates.length === 1 && isolates(candidates[0], box, bits)) return Root.within(candidates[0], box, bits);
    }
  }

  get degree(): number {
    return degree(this.polynomial);
  }

  get isReal(): boolean {
    return complex.isReal(this.box);
  }

  conjugate(): Root {
    return new Root(this.polynomial, complex.conj(this.box), this.guardBits);
  }

  /** A box whose radius is at most 2^-bits of the root's modulus, or about that. */
  enclose(bits: number): Box {
    while (complex.accuracy(this.box) < bits) this.takeNewtonStep(bits);
    return complex.rounded(this.box, bits + 2);
  }

  equals(other: Root): boolean {
    if (!isSamePolynomial(this.polynomial, other.polynomial) || !complex.overlaps(this.box, other.box)) return false;
    if (complex.isIdentical(this.box, other.box)) return true;
    for (let bits = 32; ; bits *= 2) {
      const [mine, theirs] = [this.enclose(bits), other.enclose(bits)];
      if (!complex.overlaps(mine, theirs)) return false;
      if (isolates(this.polynomial, complex.union(mine, theirs, bits), bits)) return true;
    }
  }

  /** The root lies in m − f(m)/f′(box), for the midpoint m. */
  private takeNewtonStep(wantedBits: number): void {
    const { polynomial, box } = this;
    const bits = Math.min(wantedBits, 2 * Math.max(0, complex.accuracy(box))) + this.guardBits;
    const slope = valueAt(derivative(polynomial), box, bits);
    if (!complex.containsZero(slope)) {
      const center = complex.midpoint(box);
      const next = complex.sub(center, complex.div(valueAt(polynomial, center, bits), slope, bits), bits);
      if (
        bounds.isLess(bounds.shift(complex.radius(next), 1), complex.radius(box)) &&
        isolates(polynomial, next, bits)
      ) {
        this.box = next;
        return;
      }
    }
    this.guardBits *= 2;
  }
}
