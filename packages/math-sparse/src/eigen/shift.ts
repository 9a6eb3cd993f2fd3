// The inverse of A − σ·B has the eigenvalues 1 / (λ − σ), so those near σ become large and far apart.
import type { Complex } from "@tcllib-ts/math-linearalgebra";
import { caller, EPSILON, failure, lengthOf } from "@tcllib-ts/math-linearalgebra/internal";
import { minus, modulus, negated, ONE, over, plus } from "@tcllib-ts/math-linearalgebra/internal/complex";
import { residualOf } from "../direct/residual.ts";
import { applyScaling, scaleVector } from "../direct/scaling.ts";
import { factorSystem, type Singular, type System, solveOnce, solveRefined } from "../direct/system.ts";
import { type Operator, onBothParts, operatorOfArrays } from "../operators/operator.ts";
import { combination } from "../storage/arithmetic.ts";
import { randomVector } from "../storage/arrays.ts";
import { identity } from "../storage/construct.ts";
import type { AnySparse } from "../storage/matrix.ts";
import { columnLengths, oneNorm } from "../storage/norms.ts";
import type { Pencil } from "./request.ts";
import type { Merit } from "./ritz.ts";
import type { Spectrum } from "./search.ts";

/** A shift is too near an eigenvalue unless the reciprocal condition number is this many times the error of a solve. */
const MARGIN = 64;
/** Solves with a larger backward error are refined. */
const MOST_ERROR = 1e-14;
const FIRST_OFFSET = 2 ** -42;

const backwardErrors = /* @__PURE__ */ new WeakMap<System, number>();

/** That of a solve without refinement. It exceeds a rounding if entries grew in the factors, or the scaling is uneven. */
function backwardErrorOf(system: System): number {
  if (!backwardErrors.has(system)) {
    const { rows, columns } = system.scaling;
    const A = applyScaling(system.matrix, {
      rows: rows.map((power) => -power),
      columns: columns.map((power) => -power),
    });
    const b = randomVector(A.imaginary ? 2 * A.rows : A.rows);
    const x = solveOnce(system, b);
    backwardErrors.set(system, Math.max(EPSILON, lengthOf(residualOf(A, x, b).residual) / lengthOf(x) / oneNorm(A)));
  }
  return backwardErrors.get(system) as number;
}

export function shiftedMatrix({ A, B }: Pencil, shift: Complex): AnySparse {
  return combination(caller, A, shift.im === 0 ? -shift.re : negated(shift), B ?? identity(A.rows));
}

/** The size of the matrix's smallest part, beside which a change of shift must be small. */
export function finestScale(A: AnySparse): number {
  return columnLengths(A).reduce((least, size) => (size > 0 && size < least ? size : least), 1);
}

/** Factors at an offset of 0 if that is regular, and else at the least offset that is, as a share of `scale`. */
export function firstRegular(
  factor: (offset: number) => System | Singular | undefined,
  scale: number,
): { system: System; offset: number } {
  for (
    let offset = 0;
    offset < Math.max(scale, 1e3);
    offset = 256 * offset || FIRST_OFFSET * scale || Number.MIN_VALUE
  ) {
    const system = factor(offset);
    if (system && !("cause" in system) && system.rcond() >= MARGIN * backwardErrorOf(system)) return { system, offset };
  }
  throw failure("singular", "the shifted matrix is singular for every shift, so the eigenvalues are not defined");
}

/** Factors A − σ·B for a σ at the target, or if that is an eigenvalue, just below it. */
export function factorNear(pencil: Pencil, target: Complex): { system: System; shift: Complex } {
  const shiftBy = (offset: number) => ({ re: target.re - offset, im: target.im });
  const scale = Math.max(modulus(target), finestScale(pencil.A) / ((pencil.B && oneNorm(pencil.B)) || 1));
  const { system, offset } = firstRegular((offset) => factorSystem(shiftedMatrix(pencil, shiftBy(offset))), scale);
  return { system, shift: shiftBy(offset) };
}

/** A shift that all but meets one eigenvalue can cost the others their digits. This one is a little further off. */
export function movedAway(target: Complex, values: readonly Complex[]): Complex {
  const radius = Math.max(...values.map((value) => modulus(minus(value, target))));
  return { re: target.re - radius / 128, im: target.im };
}

export function inverseOperator(system: System, isComplex: boolean, adjoint = false): Operator {
  const isSplit = isComplex && !system.matrix.imaginary;
  if (!adjoint && backwardErrorOf(system) > MOST_ERROR)
    return onBothParts(
      operatorOfArrays((x) => solveRefined(system, x)),
      isSplit,
    );
  const { rows, columns } = system.scaling;
  const y = new Float64Array(system.matrix.imaginary ? 2 * rows.length : rows.length).fill(1);
  const [before, after] = (adjoint ? [columns, rows] : [rows, columns]).map((exponents) => scaleVector(y, exponents));
  const solve = (x: Float64Array) => {
    for (let i = 0; i < y.length; i++) y[i] = before[i] * x[i];
    system.solve(y, adjoint);
    for (let i = 0; i < y.length; i++) y[i] *= after[i];
    return y;
  };
  return onBothParts(operatorOfArrays(solve), isSplit);
}

/** How the eigenvalues of an inverse are judged, given the merit of those of the problem itself. */
export function inverted(system: System, shift: Complex, merit: Merit): Pick<Spectrum, "merit" | "noise" | "kind"> {
  const error = Math.min(1 / MARGIN, EPSILON / system.rcond());
  return {
    kind: "inverse",
    merit: (value) => (modulus(value) === 0 ? -Infinity : merit(plus(shift, over(ONE, value)))),
    noise: (size, largest) => (size === 0 ? 0 : error * size * (size / largest)),
  };
}

export function unshifted(merit: Merit): Pick<Spectrum, "merit" | "noise" | "kind"> {
  return { kind: "plain", merit, noise: (_, largest) => 4 * EPSILON * largest };
}
