// From exponentials back to sines and cosines, plain and hyperbolic. Of the many ways, the simplest is chosen.
import type { Rational } from "@tcllib-ts/math-exact";
import { abs } from "@tcllib-ts/math-exact/generic";
import {
  type Atom,
  type AtomOf,
  atom,
  atomsIn,
  type Fraction,
  isImaginaryUnit,
  monomialKey,
  type Polynomial,
  type Term,
  type WaveName,
} from "./atoms.ts";
import {
  commonStep,
  compare,
  FIRST,
  greatest,
  HALF,
  magnitude,
  NONE,
  opposite,
  over,
  plus,
  times,
} from "./exponents.ts";
import * as fractions from "./fractions.ts";
import { imaginaryUnit } from "./fractions.ts";
import { isReal, parts, pieces } from "./mirror.ts";
import * as free from "./polynomials.ts";
import { gaussian, imaginaryAtom, multiplyReduced, raiseFreely } from "./relations.ts";

/** How many forms are carried from one angle to the next. */
const BEAM = 6;
const MOST_POWER = 12n;
/** Longer sums get the form with one sine or cosine for each term. */
const MOST_SEARCHED_TERMS = 256;

/** An exponential that stands for exp(i·angle), or exp(angle) if it is hyperbolic. */
interface Direction {
  readonly marker: Atom;
  readonly angle: Fraction;
  readonly isCircular: boolean;
}

/** The lower, the simpler. */
export type Cost = (form: Polynomial) => number;

/** The cost to a reader, for a form that will be divided by this number. */
export function readingCost(divisor: bigint): Cost {
  const atomCost = ([base, q]: readonly [Atom, Rational]) => {
    if (base.kind === "wave") return 1.1 + Number(q.numerator);
    return isImaginaryUnit(base) ? 4 : base.range === "unit circle" ? 5 : 1;
  };
  return (form) =>
    form.reduce(
      (total, { coefficient, monomial }) =>
        monomial.reduce((own, power) => own + atomCost(power), total + (abs(coefficient) === divisor ? 10 : 11.5)),
      0,
    );
}

/** A cost that no rational factor changes, and that favours squares: sinh²u + sin²v over (cosh 2u − cos 2v)/2. */
export function squaresCost(form: Polynomial): number {
  const isPlain = ([base, q]: readonly [Atom, Rational]) =>
    base.kind === "wave" ? q.numerator === 2n : base.range === "positive";
  return form.reduce((total, { monomial }) => total + (monomial.length > 0 && monomial.every(isPlain) ? 9 : 10), 0);
}

/**
 * f with wave atoms in place of its exponentials, wherever that is simpler. `cost` is asked about each part of f that
 * multiplies one monomial in the other atoms. The exponentials that remain may have sums as their arguments.
 */
export function waveForm(f: Polynomial, cost: Cost, isKept: (base: Atom) => boolean = () => false): Polynomial {
  const isConverted = (base: Atom) => base.kind === "exp" && !isKept(base);
  if (!atomsIn(f).some(isConverted)) return f;
  const groups = free.groupBy(f, (base) => !isConverted(base) && !isImaginaryUnit(base));
  return free.sumOf(groups.length, (k) => free.scale(simplest(groups[k][1], cost), 1n, groups[k][0]));
}

function simplest(f: Polynomial, cost: Cost): Polynomial {
  const { marked, directions } = markDirections(f);
  const byCost = (forms: Polynomial[]) =>
    forms
      .map((form) => ({ form, cost: cost(form) }))
      .sort((a, b) => a.cost - b.cost)
      .map(({ form }) => form);
  const circular = directions.filter((direction) => direction.isCircular);
  if (f.length > MOST_SEARCHED_TERMS) return byTotalAngles(marked, circular);
  const search = (start: Polynomial, open: Direction[]) =>
    open.reduce((forms, direction) => byCost(forms.flatMap((g) => rewritings(g, direction))).slice(0, BEAM), [start]);
  const hyperbolic = directions.filter((direction) => !direction.isCircular);
  const whole = circular.length > 1 ? search(byTotalAngles(marked, circular), hyperbolic) : [];
  const best = byCost([...whole, ...search(marked, [...circular, ...hyperbolic])])[0];
  // The frequencies (√5 ± 1)/2 mean more than the products of waves in √5/2 and 1/2.
  const variableParts = circular.flatMap(({ angle }) => free.groupBy(angle.numerator, (base) => !base.isAlgebraic));
  const isOneAngle = new Set(variableParts.map(([monomial]) => monomialKey(monomial))).size === 1;
  return whole.length > 0 && isOneAngle ? whole[0] : best;
}

/** Splits the arguments into real and imaginary pieces, and joins those that only occur together, as in cos(ωt + φ). */
function markDirections(f: Polynomial): { marked: Polynomial; directions: Direction[] } {
  const columns: { angle: Fraction; isCircular: boolean; multiples: Rational[] }[] = [];
  for (const base of atomsIn(f).filter((part): part is AtomOf<"exp"> => part.kind === "exp")) {
    const exponents = free.exponentsOf(f, base);
    for (const [k, part] of splitArgument(base.argument).entries()) {
      for (const [angle, multiple] of pieces(part)) {
        const isCircular = k === 1;
        const own = exponents.map((q) => times(q, multiple));
        const known = columns.find((c) => c.isCircular === isCircular && fractions.isIdentical(c.angle, angle));
        if (known) known.multiples = known.multiples.map((q, t) => plus(q, own[t]));
        else columns.push({ angle, isCircular, multiples: own });
      }
    }
  }
  const joined: typeof columns = [];
  for (const column of columns) {
    const step = commonStep(column.multiples);
    const first = column.multiples.find((q) => q.numerator !== 0n);
    if (!first) continue;
    const unit = first.numerator < 0n ? opposite(step) : step;
    const multiples = column.multiples.map((q) => over(q, unit));
    const angle = fractions.scale(column.angle, unit);
    const twin = joined.find(
      (c) => c.isCircular === column.isCircular && c.multiples.every((q, t) => !compare(q, multiples[t])),
    );
    if (twin) twin.angle = fractions.add(twin.angle, angle);
    else joined.push({ ...column, angle, multiples });
  }
  const directions = joined.map(({ angle, isCircular }) => ({ marker: marker(angle, isCircular), angle, isCircular }));
  const terms = f.map(({ coefficient, monomial }, t) => ({
    coefficient,
    monomial: directions
      .map((direction, k) => free.powerOf(direction.marker, joined[k].multiples[t]))
      .reduce(
        free.multiplyMonomials,
        monomial.filter(([base]) => base.kind !== "exp"),
      ),
  }));
  return { marked: free.collect(terms), directions };
}

/** u and v with argument = u + i·v. Where the real part is unknown, any such pair serves. */
function splitArgument(argument: Fraction): [Fraction, Fraction] {
  const known = atomsIn(argument.numerator).some((base) => base.kind === "exp") ? parts(argument) : undefined;
  if (known) return known;
  if (free.exponentOf(argument.numerator[0].monomial, imaginaryAtom()) === NONE) return [argument, fractions.ZERO];
  return [fractions.ZERO, fractions.neg(fractions.mul(argument, imaginaryUnit()))];
}

function marker(angle: Fraction, isCircular: boolean): Atom {
  const range = !isReal(angle) ? "complex" : isCircular ? "unit circle" : "positive";
  return atom({ kind: "power", exponent: isCircular ? fractions.mul(angle, imaginaryUnit()) : angle }, range);
}

/** The cosine, and the sine times i; or the two hyperbolic functions. The angle's first term is made positive. */
function evenAndOdd(angle: Fraction, isCircular: boolean): [even: Polynomial, odd: Polynomial] {
  const sign = leadingSign(angle);
  const argument = sign < 0n ? fractions.neg(angle) : angle;
  const wave = (name: WaveName) => {
    const range = !isReal(argument) ? "complex" : name === "cosh" ? "positive" : "real";
    return free.powerOf(atom({ kind: "wave", name, argument }, range));
  };
  if (!isCircular) return [free.term(1n, wave("cosh")), free.term(sign, wave("sinh"))];
  return [free.term(1n, wave("cos")), free.scale(gaussian(0n, sign), 1n, wave("sin"))];
}

/** The sign of the term that a reader would put first: sin(x − a), sin(k·x − ω·t), cos(a − b). */
function leadingSign({ numerator }: Fraction): bigint {
  const label = ({ monomial }: Term) => {
    const names = monomial.flatMap(([base]) => base.symbols.map(({ name }) => name.replace(/^[xyz]$/, " $&")));
    return `${names.sort().join(" ") || "~"} ${monomial.some(([base]) => base.isAlgebraic) ? 0 : 1}`;
  };
  const first = waveForm(numerator, readingCost(1n)).reduce((best, term) => (label(term) < label(best) ? term : best));
  return first.coefficient < 0n ? -1n : 1n;
}

function byTotalAngles(f: Polynomial, directions: readonly Direction[]): Polynomial {
  const groups = free.groupBy(f, (base) => directions.some((direction) => direction.marker === base));
  return free.sumOf(groups.length, (k) => {
    const [monomial, rest] = groups[k];
    const angle = fractions.sum(directions.map((d) => fractions.scale(d.angle, free.exponentOf(monomial, d.marker))));
    return fractions.isPlainZero(angle) ? rest : multiplyReduced(rest, free.add(...evenAndOdd(angle, true)));
  });
}

/** f as it is, in multiples of the angle, and in powers of the sine and the cosine of the angle or of its half. */
function rewritings(f: Polynomial, { marker: base, angle, isCircular }: Direction): Polynomial[] {
  const groups = free.splitBy(f, base);
  const replaced = (image: (q: Rational) => Polynomial) =>
    free.sumOf(groups.length, (k) => multiplyReduced(groups[k][1], image(groups[k][0])));
  const exponents = groups.map(([q]) => q);
  if (!isCircular && !(exponents.some((q) => q.numerator < 0n) && exponents.some((q) => q.numerator > 0n))) return [f];
  const multiple = (q: Rational) =>
    q.numerator ? free.add(...evenAndOdd(fractions.scale(angle, q), isCircular)) : free.UNIT;
  const forms = [f, replaced(multiple)];
  const isEven = free.content(angle.numerator) % 2n === 0n;
  for (const step of isEven ? [FIRST, HALF] : [FIRST]) {
    const count = (q: Rational) => over(q, step).numerator;
    const degree = count(greatest(exponents.map(magnitude)));
    if (degree < 2n || degree > MOST_POWER) continue;
    const [even, odd] = evenAndOdd(fractions.scale(angle, step), isCircular);
    const [rising, falling] = [free.add(even, odd), free.add(even, free.scale(odd, -1n))];
    // rising·falling = even² − odd² = 1, which lets each term be filled up to one degree, or lowered in either function.
    const filled = replaced((q) => {
      const spare = (degree - abs(count(q))) / 2n;
      const [up, down] = count(q) > 0n ? [count(q) + spare, spare] : [spare, spare - count(q)];
      return multiplyReduced(raiseFreely(rising, up), raiseFreely(falling, down));
    });
    const [evenAtom, oddAtom] = [even, odd].map(([{ monomial }]) => monomial[0][0]);
    const oddSquare = free.scale(free.add(free.multiply(even, even), free.term(-1n)), isCircular ? -1n : 1n);
    const evenSquare = free.add(multiplyReduced(odd, odd), free.UNIT);
    const powers = [lowered(filled, evenAtom, evenSquare), lowered(filled, oddAtom, oddSquare), filled];
    // Half of 2πn/3 is no simpler an angle, unless it leaves one term.
    forms.push(...powers.filter((form) => step === FIRST || form.length === 1 || free.isUnit(angle.denominator)));
  }
  return forms;
}

function lowered(f: Polynomial, base: Atom, square: Polynomial): Polynomial {
  const groups = free.splitBy(f, base);
  return free.sumOf(groups.length, (k) => {
    const [{ numerator: count }, rest] = groups[k];
    return free.scale(free.multiply(rest, raiseFreely(square, count / 2n)), 1n, count % 2n ? free.powerOf(base) : []);
  });
}
