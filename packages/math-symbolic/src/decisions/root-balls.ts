// Balls around the roots of a polynomial whose coefficients are balls.
import { type ComplexBall, type ComplexBallRing, RealBalls } from "@tcllib-ts/math-ball";
import { UndecidedError } from "@tcllib-ts/math-core";

/** Roots are numbered by re + im/1024. Real parts alone are often equal, which balls could never confirm. */
const SLANT = 2 ** -10;
const MOST_STEPS = 200;
const ROUGH_STEPS = 60;

/** Sorts by the order of the roots. Throws an `UndecidedError` for two that the balls do not tell apart. */
export function compareRoots(balls: ComplexBallRing, a: ComplexBall, b: ComplexBall): number {
  const reals = RealBalls(balls.bits);
  const [left, right] = [a, b].map((z) => reals.add(z.re, reals.mul(z.im, SLANT)));
  return reals.compare(left, right);
}

/**
 * The roots of the monic polynomial with these lower coefficients, in order, by Durand and Kerner's iteration. A disc
 * of n times the correction around each estimate holds one root, if it meets no other.
 */
export function encloseRoots(balls: ComplexBallRing, coefficients: readonly ComplexBall[]): ComplexBall[] {
  const degree = coefficients.length;
  const size = (z: ComplexBall) => Math.hypot(...Object.values(balls.toDouble(z)));
  const radius = Math.max(...coefficients.map((c, k) => size(c) ** (1 / (degree - k))));
  if (!(radius > 0 && radius < Number.POSITIVE_INFINITY)) throw new UndecidedError("cannot separate the roots");
  let estimates = roughRoots(
    coefficients.map((c) => balls.toDouble(c)),
    radius,
  ).map((z) => balls.from(z));
  for (let step = 0; ; step++) {
    const corrections = estimates.map((z, k) => {
      const value = coefficients.reduceRight((total, c) => balls.add(balls.mul(total, z), c), balls.one);
      return estimates.reduce((w, other, j) => (j === k ? w : balls.div(w, balls.sub(z, other))), value);
    });
    const next = estimates.map((z, k) => balls.midpoint(balls.sub(z, corrections[k])));
    const isNegligible = (w: ComplexBall, k: number) =>
      balls.accuracy(balls.addError(estimates[k], balls.abs(w))) > balls.bits - 8;
    const isSettled = corrections.every((w, k) => balls.contains(w, 0) || isNegligible(w, k));
    if (isSettled || step === MOST_STEPS) {
      const discs = estimates.map((z, k) => balls.addError(z, balls.abs(balls.mul(corrections[k], degree))));
      return markReal(balls, discs, coefficients.every(balls.isReal)).sort((a, b) => compareRoots(balls, a, b));
    }
    estimates = next;
  }
}

interface Complex {
  readonly re: number;
  readonly im: number;
}

/** The same iteration in doubles, which leaves the balls only a few steps. */
function roughRoots(coefficients: readonly Complex[], radius: number): Complex[] {
  const times = (a: Complex, b: Complex, plus: Complex = { re: 0, im: 0 }) => ({
    re: a.re * b.re - a.im * b.im + plus.re,
    im: a.re * b.im + a.im * b.re + plus.im,
  });
  let estimates = coefficients.map((_, k) => {
    const angle = (2 * Math.PI * k) / coefficients.length + 0.4;
    return { re: radius * Math.cos(angle), im: radius * Math.sin(angle) };
  });
  const one = { re: 1, im: 0 };
  for (let step = 0; step < ROUGH_STEPS; step++) {
    const next = estimates.map((z, k) => {
      const value = coefficients.reduceRight((total, c) => times(total, z, c), one);
      const { re, im } = estimates.reduce(
        (w, other, j) => (j === k ? w : times(w, { re: z.re - other.re, im: z.im - other.im })),
        one,
      );
      return times(value, { re: -re / (re * re + im * im), im: im / (re * re + im * im) }, z);
    });
    if (!next.every(({ re, im }) => Number.isFinite(re + im))) break;
    estimates = next;
  }
  return estimates;
}

/** A root of a real polynomial is real if its conjugate can be no other root. */
function markReal(balls: ComplexBallRing, discs: ComplexBall[], isReal: boolean): ComplexBall[] {
  const isAlone = (z: ComplexBall, k: number) => discs.every((other, j) => j === k || !balls.overlaps(other, z));
  if (!discs.every(isAlone)) throw new UndecidedError("cannot separate the roots at this precision");
  return discs.map((z, k) => (isReal && isAlone(balls.conjugate(z), k) ? balls.from(z.re) : z));
}
