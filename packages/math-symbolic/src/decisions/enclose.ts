// The value of an expression at a point, as a ball.
import { type ComplexBall, type ComplexBallRing, ComplexBalls, RealBalls } from "@tcllib-ts/math-ball";
import { NoSolutionError, UndecidedError } from "@tcllib-ts/math-core";
import type { Rational } from "@tcllib-ts/math-exact";
import {
  type Atom,
  type Fraction,
  hash,
  isImaginaryUnit,
  isRealAtom,
  type Polynomial,
  type SymbolAtom,
} from "../normal-form/atoms.ts";
import { isWhole, plus } from "../normal-form/exponents.ts";
import { isIdentical, toRational } from "../normal-form/fractions.ts";
import { isReal } from "../normal-form/mirror.ts";
import { encloseRoots } from "./root-balls.ts";

/** Gives each symbol its value. */
export type Point = (symbol: SymbolAtom, balls: ComplexBallRing) => ComplexBall;

const rings = /* @__PURE__ */ new Map<number, ComplexBallRing>();

export function ballsOf(bits: number): ComplexBallRing {
  const ring = rings.get(bits) ?? ComplexBalls(bits);
  if (rings.size > 64) rings.clear();
  rings.set(bits, ring);
  return ring;
}

/** Evaluates expressions at one point and one precision, each atom once. */
export class Evaluator {
  readonly balls: ComplexBallRing;
  private readonly point: Point;
  private readonly values = new Map<Atom, ComplexBall>();
  private readonly powers = new Map<string, ComplexBall>();
  private readonly roots: [coefficients: readonly Fraction[], roots: ComplexBall[]][] = [];

  constructor(bits: number, point: Point = samplePoint(0)) {
    this.balls = ballsOf(bits);
    this.point = point;
  }

  /** A real expression gets an imaginary part of exactly zero, which keeps it on its side of a branch cut. */
  value(x: Fraction): ComplexBall {
    const { balls } = this;
    const value = balls.div(this.sum(x.numerator), this.sum(x.denominator));
    return balls.isReal(value) || !isReal(x) ? value : balls.from(value.re);
  }

  sum(f: Polynomial): ComplexBall {
    const { balls } = this;
    return f.reduce((total, { coefficient, monomial }) => {
      const value = monomial.reduce(
        (product, [base, q]) => balls.mul(product, this.power(base, q)),
        balls.from(coefficient),
      );
      return balls.add(total, value);
    }, balls.zero);
  }

  /** The roots of the monic polynomial with these lower coefficients, in order. */
  rootsOf(coefficients: readonly Fraction[]): ComplexBall[] {
    const isSame = ([own]: (typeof this.roots)[number]) =>
      own.length === coefficients.length && own.every((c, k) => isIdentical(c, coefficients[k]));
    const known = this.roots.find(isSame)?.[1];
    if (known) return known;
    const found = encloseRoots(
      this.balls,
      coefficients.map((c) => this.value(c)),
    );
    this.roots.push([coefficients, found]);
    return found;
  }

  private power(base: Atom, q: Rational): ComplexBall {
    const key = `${base.id} ${q.toString()}`;
    const value = this.powers.get(key) ?? this.newPower(base, q);
    this.powers.set(key, value);
    return value;
  }

  private newPower(base: Atom, q: Rational): ComplexBall {
    const { balls } = this;
    if (isImaginaryUnit(base)) return balls.i;
    if (base.kind === "exp") {
      const value = balls.exp(balls.mul(this.atom(base), q));
      return base.range === "positive" ? balls.from(value.re) : value;
    }
    const exponent = base.kind === "radical" && base.absoluteOf ? plus(q, q) : q;
    if (!isWhole(exponent)) return balls.pow(this.atom(base), exponent);
    return exponent.numerator === 1n ? this.atom(base) : balls.pow(this.atom(base), exponent.numerator);
  }

  /** Of an exponential its argument, of an absolute value that value, and of any other atom its first power. */
  private atom(base: Atom): ComplexBall {
    let value = this.values.get(base);
    if (!value) {
      value = this.newAtom(base);
      if (isRealAtom(base) && base.kind !== "exp") value = this.balls.from(value.re);
      this.values.set(base, value);
    }
    return value;
  }

  private newAtom(base: Atom): ComplexBall {
    const { balls } = this;
    switch (base.kind) {
      case "symbol":
        return this.point(base, balls);
      case "pi":
        return balls.pi;
      case "exp":
        return this.value(base.argument);
      case "log":
        return balls.log(this.value(base.argument));
      case "angle":
        return balls.from(balls.arg({ re: this.value(base.x).re, im: this.value(base.y).re }));
      case "radical":
        return base.absoluteOf ? balls.from(balls.abs(this.value(base.absoluteOf))) : this.value(base.base);
      case "root":
        if (typeof base.which !== "number") return balls.from(base.which);
        return this.rootsOf(base.coefficients)[base.which];
      case "conjugate":
        return balls.conjugate(this.atom(base.of));
      default:
        throw new Error(`a ${base.kind} is for printing only`);
    }
  }
}

/**
 * Fixed points that look random. At the first all symbols are positive and below 1, at the second negative; the others
 * mix signs and sizes, to meet each side of the branch cuts. `scale` multiplies them all.
 */
export function samplePoint(trial: number, scale = 1): Point {
  return ({ name, domain }, balls) => {
    const part = (label: string, isPositive: boolean) => {
      const bits = hash(`${label} ${name} ${trial}`);
      const size = scale * (0.25 + (bits >>> 8) / 2 ** 25) * (trial < 2 ? 1 : 4 ** (((bits >>> 1) % 6) - 2));
      return isPositive || trial === 0 || (trial > 1 && bits & 1) ? size : -size;
    };
    return balls.from({ re: part("re", domain === "positive"), im: domain === "complex" ? part("im", false) : 0 });
  };
}

/** The result, or `undefined` if the balls were too wide for it or the point is a pole. */
export function attempt<T>(compute: () => T): T | undefined {
  try {
    return compute();
  } catch (error) {
    if (error instanceof UndecidedError || error instanceof NoSolutionError) return undefined;
    throw error;
  }
}

/** −1 or 1 if the whole ball is on that side of zero. */
export function sideOf(part: ComplexBall["re"]): -1 | 1 | undefined {
  reals ??= RealBalls(64);
  return reals.isPositive(part) ? 1 : reals.isNegative(part) ? -1 : undefined;
}

let reals: ReturnType<typeof RealBalls> | undefined;

export function excludesZero(value: ComplexBall | undefined): boolean {
  return value !== undefined && (sideOf(value.re) ?? sideOf(value.im)) !== undefined;
}

/** Doubles near the value at a point. They may guide a search, but prove nothing. */
export function estimate(x: Fraction, point?: Point): { re: number; im: number } {
  const q = toRational(x);
  const quotient = q ? Number(q.numerator) / Number(q.denominator) : Number.NaN;
  if (Number.isFinite(quotient)) return { re: quotient, im: 0 };
  const evaluator = new Evaluator(128, point);
  const value = attempt(() => evaluator.value(x));
  return value ? evaluator.balls.toDouble(value) : { re: Number.NaN, im: Number.NaN };
}
