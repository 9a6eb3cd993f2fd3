// The complex Schur form, which is triangular, by the QR iteration with one shift at a time.
import { EPSILON, exponentOf, TINY } from "../../floats.ts";
import { minus, negated, over, plus, scaled, size, squareRoot, times, timesReal } from "../../scalars.ts";
import type { Complex } from "../../types.ts";
import type { Block } from "../block.ts";
import { diagonalEigenvalues } from "../general/two-by-two.ts";
import { largestEntry } from "../norms.ts";
import { failure } from "../workspace.ts";
import { type ComplexBlock, entryAt, promote, setEntry } from "./block.ts";
import { forColumns, type Rotation, rotateColumns, rotateRows, rotationOf } from "./rotations.ts";

/** After this many steps without a deflation, accuracy beside the norm has to do. */
const PATIENCE = 30;
const MOST_STEPS = 600;

/** The eigenvalue of [[a, b], [c, d]] that is nearer to d. */
export function nearerEigenvalue(...entries: [a: Complex, b: Complex, c: Complex, d: Complex]): Complex {
  const exponent = exponentOf(Math.max(...entries.map(size)));
  const [a, b, c, d] = entries.map((entry) => scaled(entry, -exponent));
  const [half, coupling] = [timesReal(minus(a, d), 0.5), times(b, c)];
  const root = squareRoot(plus(times(half, half), coupling));
  const far = plus(half, half.re * root.re + half.im * root.im < 0 ? negated(root) : root);
  return size(far) === 0 ? entries[3] : scaled(minus(d, over(coupling, far)), exponent);
}

/** A shift of the right size but no meaning, to break a symmetry on which the usual one makes no progress. */
export function exceptionalShift(centre: Complex, radius: number, attempt: number): Complex {
  return plus(centre, { re: radius * (((attempt * 0.618) % 1) + 0.25), im: radius * (((attempt * 0.755) % 1) - 0.5) });
}

/** The test of Ahues and Tisseur, which lets a graded matrix keep its small eigenvalues. */
function isNegligible(H: ComplexBlock, k: number, floor: number): boolean {
  const below = size(entryAt(H, k, k - 1));
  if (below <= floor) return true;
  const [before, after] = [entryAt(H, k - 1, k - 1), entryAt(H, k, k)];
  if (below > EPSILON * (size(before) + size(after))) return false;
  const [above, gap] = [size(entryAt(H, k - 1, k)), size(minus(before, after))];
  const unit = Math.max(below, above, gap, size(after));
  return below * (above / unit) <= EPSILON * size(after) * (gap / unit);
}

function applySimilarity(H: ComplexBlock, Z: ComplexBlock | undefined, k: number, G: Rotation, window: number[]): void {
  const [top, left, bottom, right] = window;
  rotateRows(H, k, k + 1, G, left, right);
  rotateColumns(H, k, k + 1, forColumns(G), top, bottom);
  if (Z) rotateColumns(Z, k, k + 1, forColumns(G));
}

function sweep(H: ComplexBlock, Z: ComplexBlock | undefined, first: number, last: number, shift: Complex): void {
  const [top, right] = Z ? [0, H.rows] : [first, last + 1];
  for (let k = first; k < last; k++) {
    const left = Math.max(first, k - 1);
    const lead = k === first ? minus(entryAt(H, k, k), shift) : entryAt(H, k, left);
    applySimilarity(H, Z, k, rotationOf(lead, entryAt(H, k + 1, left)), [top, left, Math.min(k + 2, last) + 1, right]);
    if (k > first) setEntry(H, k + 1, left, 0);
  }
}

/** Makes a Hessenberg matrix triangular, and multiplies Z. Without Z, only the diagonal comes out right. */
export function reduceToSchur(H: ComplexBlock, Z?: ComplexBlock): void {
  const norm = largestEntry(H);
  for (let last = H.rows - 1, steps = 0; last > 0; ) {
    let first = last;
    while (first > 0 && !isNegligible(H, first, steps < PATIENCE ? TINY : EPSILON * norm)) first--;
    if (first > 0) setEntry(H, first, first - 1, 0);
    if (first === last) {
      last--;
      steps = 0;
      continue;
    }
    if (++steps > MOST_STEPS) throw failure("no-convergence", `an eigenvalue did not converge in ${MOST_STEPS} steps`);
    const at = (i: number, j: number) => entryAt(H, last - 1 + i, last - 1 + j);
    const shift =
      steps % 10 === 0
        ? exceptionalShift(at(1, 1), size(at(1, 0)), steps / 10)
        : nearerEigenvalue(at(0, 0), at(0, 1), at(1, 0), at(1, 1));
    sweep(H, Z, first, last, shift);
  }
}

/** A = Q·T·Qᴴ with a triangular T. */
export interface TriangularForm {
  Q: ComplexBlock;
  T: ComplexBlock;
}

/** Splits the 2×2 blocks of a real Schur form. Real eigenvalues stay exactly real, and pairs exactly conjugate. */
export function splitPairs(realQ: Block, realT: Block): TriangularForm {
  const [Q, T, values] = [promote(realQ), promote(realT), diagonalEigenvalues(realT)];
  for (let k = 0; k + 1 < T.rows; k++) {
    if (realT.get(k + 1, k) === 0) continue;
    // The diagonal entries are equal, so they can sit out, and leave no rounding error in the corner.
    for (const i of [k, k + 1]) setEntry(T, i, i, 0);
    const G = rotationOf({ re: realT.get(k, k + 1), im: 0 }, { re: 0, im: values[k].im });
    applySimilarity(T, Q, k, G, [0, k, k + 2, T.rows]);
    for (const i of [k, k + 1]) setEntry(T, i, i, values[i]);
    setEntry(T, k + 1, k, 0);
  }
  return { Q, T };
}

/** Swaps the eigenvalues at rows k and k + 1. */
export function swapEigenvalues({ Q, T }: TriangularForm, k: number): void {
  const [upper, lower] = [entryAt(T, k, k), entryAt(T, k + 1, k + 1)];
  applySimilarity(T, Q, k, rotationOf(entryAt(T, k, k + 1), minus(lower, upper)), [0, k, k + 2, T.rows]);
  setEntry(T, k, k, lower);
  setEntry(T, k + 1, k + 1, upper);
  setEntry(T, k + 1, k, 0);
}
