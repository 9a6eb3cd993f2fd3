import { EPSILON, hypot } from "../../floats.ts";
import type { Complex } from "../../types.ts";
import { allocate, assign, type Block, copyOf, identity } from "../block.ts";
import { makeReflector, reflect } from "../householder.ts";
import { largestEntry } from "../norms.ts";
import { product } from "../product.ts";
import { routines } from "../routines.ts";
import { failure, scoped } from "../workspace.ts";
import { francisSweep, type Reduction, type Span, transformAround } from "./francis.ts";
import { hessenbergWithBasis } from "./hessenberg.ts";
import { diagonalEigenvalues } from "./two-by-two.ts";

/** Blocks of this order or more look for early deflation, and take many shifts at once. */
const LARGE_BLOCK = 100;
/** After this many steps without a deflation, accuracy beside the norm has to do. */
const PATIENCE = 60;
const MOST_STEPS = 600;
/** Eigenvalues that differ in size by more than this factor keep their order, which protects the small ones. */
const GRADED = 1e4;

const noConvergence = () => failure("no-convergence", `an eigenvalue did not converge in ${MOST_STEPS} steps`);
const modulus = ({ re, im }: Complex) => hypot(re, im);

/** Shifts of the right size but no meaning, to break a symmetry on which the usual ones make no progress. */
export function exceptionalShifts(centre: number, size: number, attempt: number): Complex[] {
  const turn = (attempt * 0.618) % 1;
  const [re, im] = [centre + size * (2 * turn - 1), size * hypot(0.3, turn - 0.5)];
  return [
    { re, im },
    { re, im: -im },
  ];
}

function reduceSmall({ H, Z = allocate(0) }: Reduction, norm: number): void {
  if (!routines().francisIteration(H.rows, H.start, H.along, Z.rows, Z.start, Z.along, norm)) throw noConvergence();
}

/** Finishes a small block of a large matrix, whose other parts then take all its transformations in one product. */
function reduceSmallBlock(reduction: Reduction, span: Span, norm: number): void {
  const size = span.last + 1 - span.first;
  const V = reduction.Z && identity(size);
  reduceSmall({ H: reduction.H.part(span.first, span.first, size, size), Z: V }, norm);
  if (V) transformAround(reduction, span, span.first, V);
}

/**
 * Aggressive early deflation: finds the eigenvalues of a trailing window that have converged, though no subdiagonal
 * entry shows it yet. Returns the window's other eigenvalues, which make good shifts.
 */
function deflateEarly(reduction: Reduction, span: Span, size: number): Complex[] {
  const { H } = reduction;
  const corner = span.last + 1 - size;
  const coupling = H.get(corner, corner - 1);
  const T = copyOf(H.part(corner, corner, size, size));
  const V = identity(size);
  reduceToSchur({ H: T, Z: V });
  const sizes = diagonalEigenvalues(T).map(modulus);
  const mayReorder = Number(Math.max(...sizes) <= GRADED * Math.min(...sizes));
  const left = routines().deflateWindow(size, T.start, T.along, V.start, V.along, coupling, mayReorder);
  const shifts = diagonalEigenvalues(T.part(0, 0, left, left));
  if (left === size) return shifts;

  if (left > 1) {
    const spike = copyOf(V.row(0, 0, left));
    const tau = makeReflector(spike);
    const [rows, columns, basis] = [T.rowRange(0, left), T.part(0, 0, left, left), V.columnRange(0, left)];
    for (const lines of [rows, columns.T, basis.T]) reflect(spike, tau, lines);
    const Q = hessenbergWithBasis(columns);
    assign(rows.columnRange(left), product(Q.T, rows.columnRange(left)));
    assign(basis, product(basis, Q));
  }
  H.set(corner, corner - 1, left > 0 ? coupling * V.get(0, 0) : 0);
  assign(H.part(corner, corner, size, size), T);
  transformAround(reduction, span, corner, V);
  return shifts;
}

/** The smallest of the values, as conjugate pairs and as real values two by two. */
function smallestInPairs(values: Complex[], count: number): Complex[][] {
  const pairs: Complex[][] = [];
  let single: Complex | undefined;
  for (const value of values.filter(({ im }) => im >= 0).sort((a, b) => modulus(a) - modulus(b))) {
    if (pairs.length >= count) break;
    if (value.im > 0) pairs.push([value, { re: value.re, im: -value.im }]);
    else if (single) {
      pairs.push([single, value]);
      single = undefined;
    } else single = value;
  }
  return pairs;
}

/** The unreduced block that ends at `last`. Subdiagonal entries up to `floor` count as zero too. */
function blockEndingAt(H: Block, last: number, floor: number): Span {
  return { first: routines().blockStart(H.start, H.along, last, floor), last };
}

function stepOnLargeBlock(reduction: Reduction, span: Span): void {
  const size = Math.round(3 * Math.sqrt(span.last + 1 - span.first));
  const shifts = scoped(() => deflateEarly(reduction, span, size));
  // After a good harvest, another look is cheaper than a sweep.
  if (shifts.length < 0.9 * size) return;
  let rest = blockEndingAt(reduction.H, span.last - (size - shifts.length), 0);
  // The shifts are meant for the large block, not for what has just split off below it.
  while (rest.first > span.first && rest.last - rest.first < 2) rest = blockEndingAt(reduction.H, rest.first - 1, 0);
  if (rest.last - rest.first >= 2) francisSweep(reduction, rest, smallestInPairs(shifts, size / 4));
}

/** Brings a Hessenberg matrix to real Schur form. The columns of H and Z must be contiguous. */
export function reduceToSchur(reduction: Reduction): void {
  const { H, Z = allocate(0) } = reduction;
  const norm = largestEntry(H);
  if (H.rows < LARGE_BLOCK) {
    reduceSmall(reduction, norm);
    return;
  }
  for (let last = H.rows - 1, steps = 0; last > 0; ) {
    const span = blockEndingAt(H, last, steps < PATIENCE ? 0 : EPSILON * norm);
    const size = last + 1 - span.first;
    if (size < LARGE_BLOCK) {
      if (size === 2) routines().standardizeBlock(H.rows, H.start, H.along, span.first, Z.rows, Z.start, Z.along);
      else if (size > 2) scoped(() => reduceSmallBlock(reduction, span, norm));
      last = span.first - 1;
      steps = 0;
    } else if (++steps > MOST_STEPS) throw noConvergence();
    else if (steps % 6 === 0) {
      const reach = Math.abs(H.get(last, last - 1)) + Math.abs(H.get(last - 1, last - 2));
      francisSweep(reduction, span, [exceptionalShifts(H.get(last, last), reach, steps / 6)]);
    } else stepOnLargeBlock(reduction, span);
  }
}
