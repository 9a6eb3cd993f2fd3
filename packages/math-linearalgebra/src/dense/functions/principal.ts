// Principal roots, logarithms and fractional powers. They have a cut along the negative axis, and a real matrix has a
// real result unless it has an eigenvalue there.
import { SingularMatrixError } from "@tcllib-ts/math-core";
import { isZero, logarithm, modulus, power, toComplex } from "../../scalars.ts";
import type { Complex } from "../../types.ts";
import { indices } from "../block.ts";
import {
  assign,
  type ComplexBlock,
  copyOf,
  type Dense,
  entryAt,
  fill,
  isComplex,
  promote,
  scalarsOf,
  setEntry,
} from "../complex/block.ts";
import { product } from "../complex/product.ts";
import { swapEigenvalues } from "../complex/schur.ts";
import { solveUpper, zeroOnDiagonal } from "../complex/triangular.ts";
import { multiply } from "../complex/vectors.ts";
import { hermitianSystem } from "../hermitian.ts";
import { largestEntry } from "../norms.ts";
import { rankOf } from "../rank.ts";
import { applyScaling, opposite } from "../scaling.ts";
import { symmetrize, symmetryOf, withSymmetry } from "../symmetry.ts";
import { caller, failure } from "../workspace.ts";
import { type BalancedForm, balancedForm } from "./schur-basis.ts";
import { triangularLogarithm, triangularPower } from "./triangular.ts";

interface PrincipalFunction {
  ofValue(value: Complex): Complex;
  /** May overwrite T. */
  ofTriangle(T: ComplexBlock): ComplexBlock;
  /** If not, it has no value at zero. */
  keepsZero: boolean;
}

/**
 * The places of the eigenvalues that are zero but for rounding. Their size cannot tell, since a graded matrix has
 * tiny ones that count, so the rank says how many there are.
 */
function vanishingPlaces(A: Dense, values: readonly Complex[], f: PrincipalFunction): number[] {
  const sizes = values.map(modulus);
  const places = indices(A.rows).sort((a, b) => sizes[a] - sizes[b]);
  if (sizes[places[0]] > 1e-4 * largestEntry(A)) return [];
  const nullity = Math.max(A.rows - rankOf(A), values.filter(isZero).length);
  if (nullity > 0 && !f.keepsZero)
    throw new SingularMatrixError(caller, 0, "the matrix is singular to working precision");
  return places.slice(0, nullity);
}

const isOnCut = ({ re, im }: Complex) => re < 0 && im === 0;

function ofHermitian(A: Dense, f: PrincipalFunction): Dense {
  const { values, vectors } = hermitianSystem(symmetrize(copyOf(A)), true);
  const spectrum = values.map(toComplex);
  for (const place of vanishingPlaces(A, spectrum, f)) spectrum[place].re = 0;
  const hasNegative = spectrum.some(isOnCut);
  const weighted = hasNegative ? promote(copyOf(vectors)) : copyOf(vectors);
  for (const [k, value] of spectrum.entries()) multiply(weighted.column(k), f.ofValue(value));
  const X = product(weighted, vectors.H);
  return hasNegative ? withSymmetry(X, isComplex(A) ? undefined : 1) : symmetrize(X);
}

/** Moves the vanishing eigenvalues to the end, where the whole corner of T must vanish with them. */
function splitOffZeros(form: BalancedForm, places: number[]): void {
  const { T } = form;
  const rank = T.rows - places.length;
  for (const [moved, place] of places.toSorted((a, b) => b - a).entries())
    for (let k = place; k < T.rows - 1 - moved; k++) swapEigenvalues(form, k);
  const [leading, corner] = [T.part(0, 0, rank, rank), T.part(rank, rank)];
  if (largestEntry(corner) > 1e-11 * largestEntry(T) || zeroOnDiagonal(leading) >= 0)
    throw failure("no-solution", "the matrix has no principal root: its eigenvalue 0 has too few eigenvectors");
  fill(corner, 0);
}

function ofGeneral(A: Dense, f: PrincipalFunction): Dense {
  const form = balancedForm(A);
  const { Q, T, exponents } = form;
  // Rounding must not put two copies of a negative eigenvalue on opposite sides of the cut.
  for (let k = 0; k < T.rows && isComplex(A); k++) {
    const { re, im } = entryAt(T, k, k);
    if (re < 0 && Math.abs(im) <= Math.min(T.rows * form.errorAt(k), -1e-8 * re)) setEntry(T, k, k, re);
  }
  const places = vanishingPlaces(A, scalarsOf(T.diagonal()) as Complex[], f);
  if (places.length > 0) splitOffZeros(form, places);
  const rank = T.rows - places.length;
  const [leading, coupling] = [T.part(0, 0, rank, rank), T.part(0, rank, rank)];
  const isReal = !isComplex(A) && !(scalarsOf(leading.diagonal()) as Complex[]).some(isOnCut);
  // f([[L, C], [0, 0]]) is [[f(L), f(L)·L⁻¹·C], [0, 0]].
  solveUpper(leading, coupling);
  if (rank > 0) assign(leading, f.ofTriangle(leading));
  assign(coupling, product(leading, coupling));
  const X = product(product(Q, T), Q.H);
  // Pairs that all but touch the cut make the result so sensitive that its real part alone may be no answer.
  const staysReal = isReal && largestEntry(X.im) <= 1e-7 * largestEntry(X.re);
  return applyScaling(staysReal ? X.re : X, { rows: opposite(exponents), columns: exponents });
}

function principalValue(A: Dense, f: PrincipalFunction): Dense {
  if (isComplex(A) && largestEntry(A.im) === 0) return promote(principalValue(A.re, f));
  const symmetry = symmetryOf(A);
  return symmetry === -1 ? ofHermitian(A, f) : withSymmetry(ofGeneral(A, f), symmetry);
}

export function principalLogarithm(A: Dense): Dense {
  return principalValue(A, { ofValue: logarithm, ofTriangle: triangularLogarithm, keepsZero: false });
}

export function principalPower(A: Dense, p: number): Dense {
  return principalValue(A, { ofValue: (z) => power(z, p), ofTriangle: (T) => triangularPower(T, p), keepsZero: p > 0 });
}
