// Seeded matrices of many kinds, and ways to judge an answer that share no code with the solvers.
import { expect } from "vitest";
import * as S from "../src/index.ts";

export const seeds = (count) => Array.from({ length: count }, (_, k) => k + 1);
export const list = (length, entry) => Array.from({ length }, (_, i) => entry(i));
export const complex = (z) => (typeof z === "number" ? { re: z, im: 0 } : z);
export const size = (z) => Math.hypot(complex(z).re, complex(z).im);
export const gap = (a, b) => Math.hypot(complex(a).re - complex(b).re, complex(a).im - complex(b).im);
export const norm = (x) => Math.sqrt(x.reduce((sum, z) => sum + size(z) ** 2, 0));
export const largest = (x) => x.flat().reduce((most, z) => Math.max(most, size(z)), 0);
export const column = (X, j) => X.map((row) => row[j]);

export function times(a, b) {
  const [z, w] = [complex(a), complex(b)];
  return { re: z.re * w.re - z.im * w.im, im: z.re * w.im + z.im * w.re };
}

export function generator(seed) {
  let state = Math.imul(seed, 0x9e3779b1);
  const unit = () => {
    state = (state + 0x6d2b79f5) | 0;
    const mixed = Math.imul(state ^ (state >>> 15), state | 1);
    return (Math.imul(mixed ^ (mixed >>> 13), 0x85ebca6b) >>> 0) / 2 ** 32;
  };
  const real = () => 2 * unit() - 1;
  const below = (n) => Math.floor(unit() * n);
  const scalar = (isComplex) => (isComplex ? { re: real(), im: real() } : real());
  const vector = (n, isComplex) => list(n, () => scalar(isComplex));
  const order = (n) =>
    list(n, (i) => [unit(), i])
      .sort((a, b) => a[0] - b[0])
      .map(([, i]) => i);
  const matrix = (rows, columns, perRow, isComplex) =>
    S.fromRule(rows, columns, () => list(perRow, () => [below(columns), scalar(isComplex)]));
  const units = (n, orders) => S.diagonals(n, n, { 0: () => 10 ** ((orders * real()) / 2) });
  return { unit, real, below, scalar, vector, order, matrix, units };
}

export const shifted = (A, shift) => S.add(A, S.scale(shift, S.identity(A.rows)));
export const hermitianPart = (A) => S.add(A, S.conjugateTranspose(A));
export const gram = (A) => S.matmul(S.conjugateTranspose(A), A);

/** Differences on a grid with `side` points in each direction. A `wind` makes it unsymmetric. */
export function grid(side, dimensions = 2, wind = 0) {
  const line = S.diagonals(side, side, { [-1]: -1 - wind, 0: 2, 1: -1 + wind });
  let A = line;
  for (let d = 1; d < dimensions; d++)
    A = S.add(S.kronecker(A, S.identity(side)), S.kronecker(S.identity(A.rows), line));
  return A;
}

const edge = (i, j, weight) => [
  [i, i, weight],
  [j, j, weight],
  [i, j, -weight],
  [j, i, -weight],
];

/** The Laplacian of a connected graph, which is singular. */
export function laplacian(random, n, weight = () => 0.1 + random.unit()) {
  const near = (i) => Math.max(0, i - 1 - random.below(20));
  return S.sparse(
    n,
    n,
    list(n - 1, (i) => [...edge(i + 1, near(i + 1), weight()), ...edge(i + 1, near(i + 1), weight())]).flat(),
  );
}

/** Regular matrices of about order n, each of which defeats some simple solver. */
export const HARD = {
  /** Nodal analysis: conductances over 12 orders, sources with zero diagonals, amplifiers, and a supply rail. */
  circuit(random, n) {
    const conductance = () => 10 ** (6 * random.real() - 3);
    const rail = list(n >> 1, () => edge(0, 1 + random.below(n - 1), conductance())).flat();
    const gains = list(n >> 3, () => [random.below(n), random.below(n), 1e-3 * random.real()]);
    const G = shifted(S.add(laplacian(random, n, conductance), S.sparse(n, n, [...rail, ...gains])), 1e-9);
    const sources = S.fromRule(n >> 3, n, (k) => [
      [8 * k, 1],
      [8 * k + 1 + random.below(7), -1],
    ]);
    return S.fromBlocks([
      [G, S.transpose(sources)],
      [sources, 0],
    ]);
  },
  /** Stages with recycling, in shuffled equations and mixed units: hardly any diagonal entry is there. */
  plant(random, n) {
    const stage = (i) => [
      [i, 2 + random.unit()],
      ...list(3, () => [Math.max(0, i - 1 - random.below(12)), 0.6 * random.real()]),
    ];
    const A = S.fromRule(n, n, (i) => [...stage(i), ...(i % 9 ? [] : [[random.below(n), random.real()]])]);
    return S.submatrix(S.matmul(S.matmul(random.units(n, 20), A), random.units(n, 20)), random.order(n));
  },
  /** A plate, with stiff supports and unknowns in mixed units. */
  structure(random, n) {
    const plate = gram(grid(Math.round(Math.sqrt(n))));
    const supports = S.diagonals(plate.rows, plate.rows, { 0: (i) => (i % 17 ? 0 : 1e20) });
    const units = random.units(plate.rows, 10);
    return hermitianPart(S.matmul(S.matmul(units, S.add(plate, supports)), units));
  },
  /** Optimal control near the end of an interior point method, with a constraint on all the controls. */
  control(random, n) {
    const steps = n >> 2;
    const weights = S.diagonals(3 * steps, 3 * steps, { 0: (i) => (i % 3 === 2 ? 10 ** (8 * random.real()) : i % 3) });
    const C = S.fromRule(2 * steps + 1, 3 * steps, (r) => {
      if (r === 2 * steps) return list(steps, (k) => [3 * k + 2, 1]);
      const at = 3 * (r >> 1) + (r % 2);
      return [[at, -1], [at + 1, 0.01], ...(at < 3 ? [] : [[at - 3, 1]])];
    });
    return S.fromBlocks([
      [weights, S.transpose(C)],
      [C, 0],
    ]);
  },
  /** A saddle point, as in flow without compression. */
  saddle(random, n) {
    const K = grid(Math.round(Math.sqrt(n)));
    const C = S.fromRule(K.rows >> 2, K.rows, (k) => [
      [4 * k, 1],
      [4 * k + 1, -1],
      [Math.min(K.rows - 1, 4 * k + 6), random.real()],
    ]);
    return S.fromBlocks([
      [S.scale(1e-8, K), S.transpose(C)],
      [C, 0],
    ]);
  },
  waves: (random, n) => shifted(grid(Math.round(Math.sqrt(n))), -1 - 4 * random.unit()),
  dampedWaves: (random, n) => shifted(grid(Math.round(Math.sqrt(n))), { re: -4 * random.unit(), im: 0.01 }),
  wind: (random, n) => grid(Math.round(Math.sqrt(n)), 2, 1000 * random.unit()),
  arrow: (random, n) =>
    S.sparse(
      n,
      n,
      list(n, (i) => [
        [0, i, random.real()],
        [i, 0, random.real()],
        [i, i, i % n === 1 ? 0 : 1e-6 * random.real()],
      ]).flat(),
    ),
  /** Multiple shooting, on which partial pivoting lets entries grow exponentially (Wright, 1993). */
  shooting(_, n) {
    const step = [
      [0.9944, 0.2879],
      [0.2879, 0.9944],
    ];
    const order = n & ~1;
    return S.fromRule(order, order, (i) =>
      i < 2
        ? [
            [i, 1],
            [order - 2 + i, 1],
          ]
        : [[i, 1], ...step[i % 2].map((value, k) => [(i & ~1) - 2 + k, -value])],
    );
  },
};

/** The least relative change of each entry of A and b that makes x exact. */
export function backwardError(A, x, b) {
  const sums = b.map((value) => ({ ...complex(value), scale: size(value) }));
  for (const [i, j, value] of S.toTriplets(A)) {
    const term = times(value, x[j]);
    sums[i].re -= term.re;
    sums[i].im -= term.im;
    sums[i].scale += size(term);
  }
  return sums.reduce((most, sum) => Math.max(most, size(sum) === 0 ? 0 : size(sum) / sum.scale), 0);
}

export function relativeResidual(A, x, b) {
  return norm(S.matmul(A, x).map((value, i) => gap(value, b[i]))) / norm(b);
}

/** Vectors or matrices agree, beside the largest entry. */
export function expectNear(actual, expected, tolerance = 1e-12) {
  const [found, wanted] = [actual.flat(), expected.flat()];
  expect([actual.length, found.length]).toEqual([expected.length, wanted.length]);
  expect(largest(found.map((value, k) => gap(value, wanted[k])))).toBeLessThanOrEqual(tolerance * largest(wanted));
}

export function thrownBy(call) {
  try {
    call();
  } catch (error) {
    return error;
  }
  throw new Error("Nothing was thrown.");
}

export function expectError(call, code, message) {
  const error = thrownBy(call);
  expect(error).toBeInstanceOf(S.LinearAlgebraError);
  expect(error.message).toMatch(message);
  expect(error.code).toBe(code);
}
