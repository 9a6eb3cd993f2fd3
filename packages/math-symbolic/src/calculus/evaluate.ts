// The value of an expression to a given precision.
import type { ComplexBall, ComplexScalar } from "@tcllib-ts/math-ball";
import { ConversionError, UndecidedError } from "@tcllib-ts/math-core";
import { attempt, ballsOf, Evaluator } from "../decisions/enclose.ts";
import { decideZero, heightOf } from "../decisions/zero.ts";
import { atom, type Fraction, type SymbolAtom, symbolsOf } from "../normal-form/atoms.ts";
import { fromAtom } from "../normal-form/fractions.ts";
import { quoted } from "../printing/text.ts";
import { substitution } from "./substitute.ts";

const GUARD_BITS = 32;

/** A symbol's value, and the same as an expression unless it is a ball. */
export interface Value {
  readonly given: ComplexScalar;
  readonly exact?: Fraction;
}

/** A ball that is right to about this many bits, if the values are exact and the result is not zero. */
export function evaluate(given: Fraction, values: ReadonlyMap<string, Value>, bits: number): ComplexBall {
  const balls = ballsOf(bits);
  const missing = symbolsOf(given).filter(({ name }) => !values.has(name));
  if (missing.length > 0) {
    throw new ConversionError(
      `${quoted(given)} is not a number without a value for ${missing
        .map(({ name }) => name)
        .sort()
        .join(", ")}`,
    );
  }
  const valueFor = ({ name }: SymbolAtom) => values.get(name) as Value;
  const x = widened(given, (symbol) => !balls.isReal(balls.from(valueFor(symbol).given)));
  const symbols = symbolsOf(x);
  const isExact = symbols.every((symbol) => valueFor(symbol).exact);
  const last = symbols.length > 0 ? 4 * bits + 256 : Math.max(16 * bits, 8 * heightOf(x.numerator), 4096);
  let best: ComplexBall | undefined;
  for (let working = bits + GUARD_BITS; working < 2 * last; working *= 2) {
    best = attempt(() => new Evaluator(working, (symbol, ring) => ring.from(valueFor(symbol).given)).value(x)) ?? best;
    if (best && balls.accuracy(best) >= bits) return balls.round(best);
    if (symbols.length === 0 && working === bits + GUARD_BITS && decideZero(x)) return balls.zero;
  }
  // The point is a zero, a pole or on a branch cut, which only exact arithmetic can tell.
  if (isExact && symbols.length > 0) {
    const images = new Map(symbols.map((symbol) => [symbol, valueFor(symbol).exact as Fraction]));
    return evaluate(substitution(images)(x), new Map(), bits);
  }
  if (best && balls.isFinite(best)) return balls.round(best);
  throw new UndecidedError(`cannot bound the value of ${quoted(x)} at this point`);
}

/** x with the chosen symbols made complex, so that no part of it is taken to be real. */
function widened(x: Fraction, isComplex: (symbol: SymbolAtom) => boolean): Fraction {
  const chosen = symbolsOf(x).filter((symbol) => symbol.domain !== "complex" && isComplex(symbol));
  const wider = ({ name }: SymbolAtom) => fromAtom(atom({ kind: "symbol", name, domain: "complex" }, "complex"));
  return substitution(new Map(chosen.map((symbol) => [symbol, wider(symbol)])))(x);
}

export function toDouble(x: Fraction, values: ReadonlyMap<string, Value>): number {
  const balls = ballsOf(64);
  const value = evaluate(x, values, balls.bits);
  // Real values such as cosh(sqrt(x)) are computed through complex ones, which leave a trace of doubt.
  if (balls.contains(value.im, 0)) return balls.toDouble(value).re;
  throw new ConversionError(`${quoted(x)} is not real here; evaluate gives complex values`);
}
