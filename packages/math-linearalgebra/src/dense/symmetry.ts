// Whether a matrix is symmetric or Hermitian but for rounding, judged so that the units of its variables do not matter.
import { describe } from "../check.ts";
import { EPSILON, hypot } from "../floats.ts";
import type { AnyMatrix } from "../types.ts";
import type { Block } from "./block.ts";
import { type Dense, isComplex, isZeroAt, magnitudes, modulusAt, realPlane } from "./complex/block.ts";
import { largestEntry } from "./norms.ts";
import { pack } from "./pack.ts";
import { failure } from "./workspace.ts";

/** Mirrored entries that differ by less than this, beside the sizes of their variables, differ by rounding. */
const ASYMMETRY = 1e-10;

/** What mirroring does to imaginary parts: −1 in a Hermitian matrix, and 1 in a complex symmetric one. */
export type Mirror = 1 | -1;

/** How far entry (i, j) is from its mirror image. */
function gapAt(A: Dense, i: number, j: number, mirror: Mirror): number {
  if (!isComplex(A)) return Math.abs(A.get(i, j) - A.get(j, i));
  return hypot(A.re.get(i, j) - A.re.get(j, i), A.im.get(i, j) - mirror * A.im.get(j, i));
}

export function isExactlyHermitian(A: Dense): boolean {
  if (isComplex(A)) {
    for (let j = 0; j < A.rows; j++) for (let i = 0; i <= j; i++) if (gapAt(A, i, j, -1) !== 0) return false;
  } else {
    for (let j = 0; j < A.rows; j++) for (let i = 0; i < j; i++) if (A.get(i, j) !== A.get(j, i)) return false;
  }
  return true;
}

function averagePlane(A: Block, sign: number): void {
  for (let j = 0; j < A.rows; j++) {
    for (let i = 0; i <= j; i++) {
      const [upper, lower] = [sign * A.get(i, j), A.get(j, i)];
      if (upper === lower) continue;
      const mean = upper / 2 + lower / 2;
      A.set(j, i, mean);
      A.set(i, j, sign * mean);
    }
  }
}

/** Gives mirrored entries their mean. */
export function symmetrize<M extends Dense>(A: M, mirror: Mirror = -1): M {
  averagePlane(realPlane(A), 1);
  if (isComplex(A)) averagePlane(A.im, mirror);
  return A;
}

/** The symmetry that A has but for its last digits, and that its inverse and its other functions are to keep. */
export function symmetryOf(A: Dense): Mirror | undefined {
  const hasSymmetry = (mirror: Mirror) => {
    for (let j = 0; j < A.rows; j++) {
      for (let i = 0; i <= j; i++) {
        const gap = gapAt(A, i, j, mirror);
        if (gap === 0) continue;
        const size = Math.max(modulusAt(A, i, j), Math.sqrt(modulusAt(A, i, i)) * Math.sqrt(modulusAt(A, j, j)));
        if (gap > 2 * A.rows * EPSILON * size || gap > ASYMMETRY * modulusAt(A, i, j)) return false;
      }
    }
    return true;
  };
  if (A.rows !== A.columns) return undefined;
  return hasSymmetry(-1) ? -1 : isComplex(A) && hasSymmetry(1) ? 1 : undefined;
}

export function withSymmetry<M extends Dense>(X: M, mirror: Mirror | undefined): M {
  return mirror ? symmetrize(X, mirror) : X;
}

/**
 * A size for each variable, such that entry (i, j) is about size[i]·size[j] at most, and which changes with the
 * variable's unit. It comes from the variable's own diagonal entry, or from its couplings to those that have one.
 */
function variableSizes(A: Dense): Float64Array {
  const sizes = magnitudes(A);
  const roots = new Float64Array(A.rows).map((_, i) => Math.sqrt(Math.abs(sizes.get(i, i))));
  return roots.map((_, j) => {
    let coupled = 0;
    for (let i = 0; i < A.rows; i++)
      if (roots[i] > 0) coupled = Math.max(coupled, Math.abs(sizes.get(i, j)) / roots[i]);
    const most = Math.sqrt(largestEntry(sizes.column(j)));
    // With no diagonal to go by, only rounding beside the largest entry passes.
    return coupled > 0 ? Math.min(coupled, most) : most / 256;
  });
}

/** Whether one of the two variables has cancelled to exactly zero, and the gap is a rounding error of the other. */
function isWipedOut(A: Dense, i: number, j: number, gap: number): boolean {
  const [a, b] = [modulusAt(A, i, i), modulusAt(A, j, j)];
  return Math.min(a, b) === 0 && gap <= 4 * A.rows * EPSILON * Math.max(a, b);
}

/** A place (i ≥ j) where A differs from its mirror image by more than the tolerance, beside the sizes of i and j. */
export function findAsymmetry(A: Dense, tolerance: number, mirror: Mirror = -1): [number, number] | undefined {
  const n = A.rows;
  const sizes = variableSizes(A);
  const rounding = 4 * n * EPSILON * largestEntry(A);
  // A variable that cancellation has wiped out, as in Vᵀ·A·V for a singular A, shows rounding errors in place of its
  // couplings to the others. Its remaining entries are then no better, however small they are.
  const noise = new Float64Array(n);
  const suspects: [number, number][] = [];
  for (let j = 0; j < n; j++) {
    for (let i = j; i < n; i++) {
      const gap = gapAt(A, i, j, mirror);
      if (gap <= tolerance * modulusAt(A, i, j)) continue;
      const size = sizes[i] * sizes[j];
      if ((gap <= rounding && gap <= 1e-6 * size) || isWipedOut(A, i, j, gap)) {
        if (gap > 1e-3 * modulusAt(A, i, j)) for (const k of [i, j]) noise[k] = Math.max(noise[k], gap);
      } else if (!(gap <= tolerance * size)) {
        if (!(gap <= rounding)) return [i, j];
        suspects.push([i, j]);
      }
    }
  }
  // Rounding errors may be symmetric by chance, so for one of the two it is enough that its couplings are that small.
  const isFaint = (k: number) => {
    const couplings = Array.from(sizes, (size, l) =>
      size > 1e4 * sizes[k] ? modulusAt(A, k, l) + modulusAt(A, l, k) : 0,
    );
    return (
      couplings.some((x) => x > 0) && couplings.every((x, l) => x <= Math.min(rounding, 1e-6 * sizes[k] * sizes[l]))
    );
  };
  const showsNoise = (k: number) => noise[k] > 0 || isZeroAt(A, k, k);
  const isExcused = (i: number, j: number) =>
    gapAt(A, i, j, mirror) <= 256 * Math.min(noise[i], noise[j]) ||
    (showsNoise(i) && isFaint(j)) ||
    (showsNoise(j) && isFaint(i));
  return suspects.find(([i, j]) => !isExcused(i, j));
}

/** A symmetric or Hermitian matrix. Triangles that differ slightly both become their mean. */
export function packHermitian(A: AnyMatrix, name = "the matrix", tolerance = ASYMMETRY): Dense {
  const S = pack(A, name);
  if (isExactlyHermitian(S)) return S;
  const place = findAsymmetry(S, tolerance);
  if (!place) return symmetrize(S);
  const [i, j] = place;
  const other = i === j ? "which is not real" : `but row ${j}, column ${i} holds ${describe(A[j][i])}`;
  const entries = `row ${i}, column ${j} holds ${describe(A[i][j])}, ${other}`;
  throw failure("not-symmetric", `${name} is not ${isComplex(S) ? "Hermitian" : "symmetric"}: ${entries}`);
}
