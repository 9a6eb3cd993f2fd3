// Vector calculus in orthogonal coordinates. Vectors are given along the coordinates' own unit vectors.
import { NoSolutionError, UndecidedError } from "@tcllib-ts/math-core";
import { estimate } from "../decisions/enclose.ts";
import { equals, isInvertible, isZero } from "../functions/checked.ts";
import { eitherSquareRoot } from "../functions/radicals.ts";
import { determinant } from "../matrices/minors.ts";
import { type Fraction, type SymbolAtom, symbolsOf } from "../normal-form/atoms.ts";
import * as fractions from "../normal-form/fractions.ts";
import { mul, quotient, sub, ZERO } from "../normal-form/fractions.ts";
import { isReal, parts } from "../normal-form/mirror.ts";
import { quoted } from "../printing/text.ts";
import { derivative } from "./derivative.ts";
import { integrate } from "./integrate.ts";

type Vector = readonly Fraction[];

export interface Frame {
  readonly variables: readonly SymbolAtom[];
  readonly scaleFactors: Vector;
  /** Whether the unit vectors, in order, are left-handed, which turns the curl around. */
  readonly isMirrored: boolean;
}

/** The frame of the coordinates in which the Cartesian ones are `position`. */
export function frameOf(variables: readonly SymbolAtom[], position: Vector): Frame {
  const tangents = variables.map((x) => position.map((component) => derivative(component, x)));
  const scaleFactors = tangents.map((tangent, k) => {
    const crooked = tangents.findIndex((other, j) => j < k && !isZero(fractions.dot(tangent, other)));
    if (crooked >= 0) {
      throw new RangeError(
        `the coordinates are not orthogonal: the tangents along ${variables[crooked].name} and ${variables[k].name} ` +
          `have the dot product ${quoted(fractions.dot(tangent, tangents[crooked]))}`,
      );
    }
    const square = fractions.dot(tangent, tangent);
    if (isInvertible(square)) return eitherSquareRoot(square);
    throw new RangeError(`the transformation does not depend on ${variables[k].name}`);
  });
  if (position.length > variables.length) return { variables, scaleFactors, isMirrored: false };
  // The determinant is the product of the scale factors or its negative, so an estimate tells which.
  const [volume, product] = [determinant(tangents), fractions.product(scaleFactors)].map((x) => estimate(x));
  return { variables, scaleFactors, isMirrored: volume.re * product.re + volume.im * product.im < 0 };
}

export function grad({ variables, scaleFactors }: Frame, f: Fraction): Fraction[] {
  return variables.map((x, k) => quotient(derivative(f, x), scaleFactors[k]));
}

/** Each component times the area that it flows through. */
function fluxes({ scaleFactors }: Frame, F: Vector): Fraction[] {
  return F.map((component, k) => mul(component, fractions.product(scaleFactors.toSpliced(k, 1))));
}

export function div(frame: Frame, F: Vector): Fraction {
  const outflow = fluxes(frame, F).map((flux, k) => derivative(flux, frame.variables[k]));
  return quotient(fractions.sum(outflow), fractions.product(frame.scaleFactors));
}

/** The circulation per area in the plane from coordinate i to coordinate j. */
function circulation({ variables, scaleFactors: h }: Frame, F: Vector, i: number, j: number): Fraction {
  const along = (k: number, by: number) => derivative(mul(h[k], F[k]), variables[by]);
  return quotient(sub(along(j, i), along(i, j)), mul(h[i], h[j]));
}

/** Three components, or in the plane one. */
export function curl(frame: Frame, F: Vector): Fraction[] {
  const planes =
    F.length === 2
      ? [[0, 1]]
      : [
          [1, 2],
          [2, 0],
          [0, 1],
        ];
  return planes.map(([i, j]) => (frame.isMirrored ? circulation(frame, F, j, i) : circulation(frame, F, i, j)));
}

/** grad div F − curl curl F, in a form that holds in any number of dimensions. */
export function vectorLaplacian(frame: Frame, F: Vector): Fraction[] {
  const { variables, scaleFactors: h } = frame;
  const volume = fractions.product(h);
  return grad(frame, div(frame, F)).map((gradient, j) => {
    const turning = variables.map((x, i) =>
      i === j ? ZERO : derivative(quotient(mul(volume, circulation(frame, F, i, j)), mul(h[i], h[j])), x),
    );
    return fractions.add(gradient, quotient(mul(fractions.sum(turning), h[j]), volume));
  });
}

/** The coordinates' indices, starting from each in turn. An integral that fails in one order may succeed in another. */
function rotations(count: number): number[][] {
  return Array.from({ length: count }, (_, start) => Array.from({ length: count }, (_, k) => (start + k) % count));
}

function cannotIntegrate(what: string, test: string): UndecidedError {
  return new UndecidedError(
    `the ${test} is zero, so there is a ${what}, but its integrals are not of a kind that can be found here`,
  );
}

export function potential(frame: Frame, F: Vector): Fraction {
  const { variables, scaleFactors } = frame;
  for (const [j, y] of variables.entries()) {
    for (const [i, x] of variables.slice(0, j).entries()) {
      const turning = circulation(frame, F, i, j);
      if (isZero(turning)) continue;
      throw new NoSolutionError(
        `the field has no potential: its curl in the plane of ${x.name} and ${y.name} is ${quoted(turning)}`,
      );
    }
  }
  for (const order of rotations(variables.length)) {
    const found = order.reduce<Fraction | undefined>((total, k) => {
      const part = total && integral(sub(mul(scaleFactors[k], F[k]), derivative(total, variables[k])), variables[k]);
      return part && fractions.add(total, part);
    }, ZERO);
    if (found && grad(frame, found).every((component, k) => equals(component, F[k]))) return found;
  }
  throw cannotIntegrate("potential", "curl");
}

function integral(f: Fraction, x: SymbolAtom): Fraction | undefined {
  const found = isZero(f) ? ZERO : integrate(f, x);
  // The constant of integration may have come out imaginary.
  return (found && isReal(f) && x.domain !== "complex" && parts(found)?.[0]) || found;
}

/** One component is taken as zero. Of the three choices, one that keeps the symmetries of F and has few terms is returned. */
export function vectorPotential(frame: Frame, F: Vector): Fraction[] {
  const { variables, scaleFactors } = frame;
  const source = div(frame, F);
  if (!isZero(source))
    throw new NoSolutionError(`the field has no vector potential: its divergence is ${quoted(source)}`);
  const G = fluxes(frame, frame.isMirrored ? F.map(fractions.neg) : F);
  const choices = rotations(3).flatMap(([i, j, k]) => {
    const [first, second] = [G[j], fractions.neg(G[i])].map((flux) => integral(flux, variables[k]));
    if (!first || !second) return [];
    const rest = integral(
      sub(G[k], sub(derivative(second, variables[i]), derivative(first, variables[j]))),
      variables[i],
    );
    if (!rest) return [];
    return [
      scaleFactors.map((h, own) => (own === k ? ZERO : quotient(own === i ? first : fractions.add(second, rest), h))),
    ];
  });
  const known = symbolsOf(...F, ...scaleFactors);
  const size = (A: Vector) =>
    A.reduce(
      (total, component) => total + fractions.termCount(component),
      4 * symbolsOf(...A).filter((x) => !known.includes(x)).length,
    );
  const found = choices
    .sort((A, B) => size(A) - size(B))
    .find((A) => curl(frame, A).every((component, k) => equals(component, F[k])));
  if (found) return found;
  throw cannotIntegrate("vector potential", "divergence");
}
