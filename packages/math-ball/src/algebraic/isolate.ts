// All roots of a polynomial: Aberth's iteration finds them in floating point, and ball arithmetic proves the result.

import { degree, derivative, type Poly } from "@tcllib-ts/math-exact/generic";
import { bitLength, fromDouble, powerOfTwo, shift, top } from "../binary/float.ts";
import { toDouble } from "../binary/rounding.ts";
import * as bounds from "../enclosures/bound.ts";
import type { Box } from "../enclosures/complex.ts";
import * as complex from "../enclosures/complex.ts";
import * as real from "../enclosures/real.ts";
import { isolates, Root, valueAt } from "./root.ts";

/** The roots of an irreducible polynomial of degree 2 or more. */
export function isolateRoots(f: Poly): Root[] {
  const points = startingPoints(f.map((coefficient) => (coefficient === 0n ? -Infinity : bitLength(coefficient))));
  for (let bits = 64; ; bits *= 2) {
    improve(f, points, bits);
    const boxes = points.map((point) => boxWithRoot(f, point, bits));
    // n boxes, apart from each other and with a root in each, have all n roots between them.
    const isProven = boxes.every(
      (box, i) => isolates(f, box, bits) && !boxes.slice(0, i).some((other) => complex.overlaps(box, other)),
    );
    if (isProven) return boxes.map((box) => Root.within(f, box, bits));
    for (const cluster of clustersOf(boxes)) restart(f, points, cluster, 2 * bits);
  }
}

/** f′/f is the sum of 1/(z − root), so some root is within n·|f/f′| of any point. */
function boxWithRoot(f: Poly, point: Box, bits: number): Box {
  const step = bounds.div(complex.upper(valueAt(f, point, bits)), complex.lower(valueAt(derivative(f), point, bits)));
  return complex.widen(point, bounds.mul(step, bounds.of(degree(f))));
}

/** The indices of the boxes, in groups of two or more that overlaps connect. */
function clustersOf(boxes: readonly Box[]): number[][] {
  let groups: number[][] = [];
  for (const [i, box] of boxes.entries()) {
    const touched = groups.filter((group) => group.some((j) => complex.overlaps(box, boxes[j])));
    groups = [...groups.filter((group) => !touched.includes(group)), [i, ...touched.flat()]];
  }
  return groups.filter((group) => group.length > 1);
}

/**
 * The iteration gains only a bit or so in each sweep towards m roots that lie close together. But their center is a
 * simple root of derivative m − 1, and the Taylor coefficients there tell how far from it they are.
 */
function restart(f: Poly, points: Box[], cluster: readonly number[], bits: number): void {
  const g = cluster.slice(1).reduce(derivative, f);
  const sum = cluster.reduce((total, i) => complex.add(total, points[i], bits), complex.ZERO);
  let center = complex.midpoint(complex.div(sum, complex.integer(cluster.length), bits));
  for (let steps = Math.log2(bits); steps > 0; steps--) {
    const [value, slope] = [g, derivative(g)].map((h) => valueAt(h, center, bits));
    if (isNoise(value) || isNoise(slope)) break;
    center = complex.midpoint(complex.sub(center, complex.div(value, slope, bits), bits));
  }
  const taylor = f.map((coefficient) => complex.integer(coefficient));
  for (let k = 0; k <= cluster.length; k++) {
    for (let j = degree(f) - 1; j >= k; j--) taylor[j] = complex.dot([taylor[j + 1]], [center], bits, taylor[j]);
  }
  const sizes = taylor.slice(0, cluster.length + 1).map((coefficient) => bounds.top(complex.upper(coefficient)));
  if (!Number.isFinite(sizes[0] + sizes[cluster.length])) return;
  for (const [k, offset] of startingPoints(sizes).entries()) {
    points[cluster[k]] = complex.midpoint(complex.add(center, offset, bits));
  }
}

/** Points on circles whose radii the upper hull of the coefficients' bit lengths predicts (Bini, 1996). */
function startingPoints(sizes: readonly number[]): Box[] {
  const points: Box[] = [];
  for (let start = 0; start < sizes.length - 1; start = points.length) {
    const slopes = sizes.slice(start + 1).map((size, k) => (size - sizes[start]) / (k + 1));
    const steepest = Math.max(...slopes);
    const count = slopes.lastIndexOf(steepest) + 1;
    const exponent = Math.floor(-steepest);
    for (let k = 0; k < count; k++) {
      // The odd offset keeps the points off every axis of symmetry.
      const angle = 2 * Math.PI * (k / count + start / sizes.length) + 0.7;
      const part = (unit: number) => real.ball(fromDouble(unit * 2 ** (-steepest - exponent), exponent));
      points.push({ re: part(Math.cos(angle)), im: part(Math.sin(angle)) });
    }
  }
  return points;
}

/** Near the real axis the imaginary part has far smaller errors, so it may never contain zero while the other does. */
function isNoise(value: Box): boolean {
  return complex.isZero(value) || complex.accuracy(value) < 1;
}

/** Moves each point until f is zero there as far as these bits can tell. */
function improve(f: Poly, points: Box[], bits: number): void {
  const slopes = derivative(f);
  const moving = new Set(points.keys());
  for (let sweep = 0; sweep < 4 * Math.log2(bits) + degree(f) && moving.size > 0; sweep++) {
    for (const i of moving) {
      const point = points[i];
      const value = valueAt(f, point, bits);
      const denominator = complex.midpoint(
        complex.dot([value], [complex.neg(repulsion(points, i))], bits, valueAt(slopes, point, bits)),
      );
      if (!isNoise(value) && !complex.isZero(denominator)) {
        points[i] = complex.midpoint(complex.sub(point, complex.div(complex.midpoint(value), denominator, bits), bits));
      }
      const moved = complex.upper(complex.sub(points[i], point, 8));
      if (bounds.top(moved) < bounds.top(complex.upper(point)) - bits + 4) moving.delete(i);
    }
  }
}

/** The sum of 1/(points[i] − other) over the other points, to the accuracy of doubles, which is all that it needs. */
function repulsion(points: readonly Box[], i: number): Box {
  const gaps = points.map((other) => complex.sub(points[i], other, 53)).filter((gap) => !complex.isZero(gap));
  const tops = gaps.map((gap) => Math.max(top(gap.re.mid), top(gap.im.mid)));
  const least = Math.min(...tops);
  let [re, im] = [0, 0];
  for (const [k, gap] of gaps.entries()) {
    const [x, y] = [gap.re, gap.im].map((part) => toDouble(shift(part.mid, -tops[k])));
    const weight = powerOfTwo(least - tops[k]) / (x * x + y * y);
    re += x * weight;
    im -= y * weight;
  }
  return { re: real.ball(fromDouble(re, -least)), im: real.ball(fromDouble(im, -least)) };
}
