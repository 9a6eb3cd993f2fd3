import type { Complex } from "@tcllib-ts/math-linearalgebra";
import {
  allocate,
  type Block,
  compute,
  divide,
  EPSILON,
  failure,
  length,
  scoped,
} from "@tcllib-ts/math-linearalgebra/internal";
import {
  assign,
  conjugated,
  copyOf,
  type Dense,
  generalizedModes,
  generalModes,
  type Mode,
  modulus,
  product,
  promote,
  scaled,
  toComplex,
  toMatrix,
  withPositiveLeads,
} from "@tcllib-ts/math-linearalgebra/internal/complex";
import { applyScaling, type Scaling } from "../direct/scaling.ts";
import { factorSystem, regular } from "../direct/system.ts";
import { chained, matrixOperator } from "../operators/operator.ts";
import { asDense, store, viewOf } from "../operators/vectors.ts";
import { triangularBlocks } from "../orderings/components.ts";
import { withoutZeros } from "../storage/convert.ts";
import type { DenseMatrix } from "../storage/lists.ts";
import type { AnySparse, SparseMatrix } from "../storage/matrix.ts";
import { oneNorm } from "../storage/norms.ts";
import type { Scalar } from "../storage/scalar.ts";
import { findAsymmetry } from "../storage/transpose.ts";
import { balancing, unbalanced, withoutDrift } from "./balance.ts";
import { imagesOf, orthonormalized } from "./basis.ts";
import { checkResidual, worstResidual } from "./check.ts";
import { hermitianPairs } from "./eigh.ts";
import {
  type AnyMatrix,
  type EigenOptions,
  inRange,
  isSmall,
  meritOf,
  type Pencil,
  type Request,
  readPencil,
  wholeSpace,
} from "./request.ts";
import { ranking } from "./ritz.ts";
import { finish, type Spectrum, searchFor } from "./search.ts";
import { areAlike, diagonalBlocks, twinOf } from "./sensitivity.ts";
import { factorNear, inverseOperator, inverted, movedAway, unshifted } from "./shift.ts";

/** Some eigenvalues and eigenvectors of a general problem. */
export interface Eigensystem {
  /** By descending real part, as from the dense `eig`. If `count` parts a conjugate pair, the upper one is given. */
  values: Complex[];
  /** A list of rows, whose column j goes with `values[j]`. It has length 1, and its largest entry is real and positive. */
  vectors: Complex[][];
}

interface Pairs {
  values: Complex[];
  /** Complex. */
  X: Block;
}

interface Modes {
  values: Complex[];
  vectors: Dense;
}

/** Up to this order, the dense method takes over from a search that fails, or has cost as much. */
const MOST_DENSE_ORDER = 2000;
const stepsLikeDense = (order: number) => (order <= MOST_DENSE_ORDER ? 200 + order ** 2 / 400 : Infinity);

function isComplexProblem({ A, B }: Pencil, { near }: Request): boolean {
  return Boolean(A.imaginary ?? B?.imaginary) || Boolean(near?.im);
}

/** The best eigenpairs within a subspace, whose basis is the identity if it is the whole space. */
function pairsWithin({ A, B }: Pencil, request: Request, basis: Block): Pairs {
  const isComplex = basis.rows > A.rows;
  const Q = asDense(basis, isComplex);
  const images = asDense(imagesOf(matrixOperator(A, isComplex), basis), isComplex);
  let modes: Mode[];
  if (B) {
    const weighted = imagesOf(matrixOperator(B, isComplex), basis);
    const Z = basis.columns === A.rows ? Q : asDense(orthonormalized(copyOf(weighted), isComplex), isComplex);
    modes = generalizedModes(product(Z.H, images), product(Z.H, asDense(weighted, isComplex)), true);
  } else modes = generalModes(product(Q.H, images), true);
  const all = modes.flatMap(({ value, width, vector }) => {
    const upper = { value, vector: vector as Dense };
    return width === 1 ? [upper] : [upper, { value: conjugated(value), vector: promote(upper.vector).H.T }];
  });
  const best = ranking(
    all.map(({ value }) => value),
    meritOf(request),
  )
    .slice(0, request.count)
    .map((k) => all[k]);
  best.sort(({ value: a }, { value: b }) => b.re - a.re || b.im - a.im || 0);
  const X = allocate(2 * A.rows, best.length);
  for (const [k, { vector }] of best.entries()) scoped(() => assign(asDense(X.column(k), true), product(Q, vector)));
  return { values: best.map(({ value }) => value), X };
}

/** The subspace of the wanted eigenvalues, by the inverse at `target` if there is one. */
function subspaceOf(pencil: Pencil, request: Request, target?: Complex): Block {
  const { A, B } = pencil;
  const [order, isComplex, merit] = [A.rows, isComplexProblem(pencil, request), meritOf(request)];
  const cells = isComplex ? 2 * order : order;
  let spectrum: Pick<Spectrum, "apply" | "merit" | "noise" | "kind">;
  if (target) {
    const { system, shift } = factorNear(pencil, target);
    const inverse = inverseOperator(system, isComplex);
    spectrum = {
      apply: B ? chained(matrixOperator(B, isComplex), cells, inverse) : inverse,
      ...inverted(system, shift, merit),
    };
  } else {
    const multiply = matrixOperator(A, isComplex);
    const inverse =
      B &&
      inverseOperator(
        regular(factorSystem(B), undefined, "without near, the second matrix must be regular, but it"),
        isComplex,
      );
    spectrum = { apply: inverse ? chained(multiply, cells, inverse) : multiply, ...unshifted(merit) };
  }
  const search = searchFor({ order, isComplex, isHermitian: false, ...spectrum }, request);
  const basis = finish(search, ({ steps }) =>
    steps > stepsLikeDense(order) ? wholeSpace(order, isComplex) : undefined,
  );
  return basis.columns === order ? wholeSpace(order, isComplex) : basis;
}

function densePairs(pencil: Pencil, request: Request): Pairs {
  return pairsWithin(pencil, request, wholeSpace(pencil.A.rows, Boolean(pencil.A.imaginary ?? pencil.B?.imaginary)));
}

function searchedPairs(pencil: Pencil, request: Request): Pairs {
  const attempt = (target?: Complex) => {
    const pairs = pairsWithin(pencil, request, subspaceOf(pencil, request, target));
    return { ...pairs, residual: worstResidual(pencil, pairs.values, asDense(pairs.X, true)) };
  };
  const { near } = request;
  // The inverse at a distant target is nearly a multiple of the identity, and products do better.
  const target = near && (pencil.B || modulus(near) <= 4 * oneNorm(pencil.A)) ? near : undefined;
  let best = attempt(target);
  if (target && !(best.residual <= request.tolerance)) {
    const second = attempt(movedAway(target, best.values));
    if (!(best.residual <= second.residual)) best = second;
  }
  if (!(best.residual <= 100 * request.tolerance) && pencil.A.rows <= MOST_DENSE_ORDER)
    return densePairs(pencil, request);
  checkResidual(best.residual, request);
  return best;
}

/** A pattern with much of a triangle tends to be defective. The dense method reads those eigenvalues off exactly. */
function isSmallAndTriangular(A: AnySparse): boolean {
  return A.rows <= 400 && triangularBlocks(A).count > A.rows / 8;
}

/** The pairs, once a second computation has given the same values. */
function confirmedPairs(pencil: Pencil, request: Request): Pairs {
  const { A } = pencil;
  if (isSmall(A.rows, request)) return densePairs(pencil, request);
  const twin = twinOf(pencil);
  const methods = isSmallAndTriangular(A) ? [] : [searchedPairs];
  if (A.rows <= MOST_DENSE_ORDER) methods.push(densePairs);
  for (const method of methods) {
    const check = scoped(() => method(twin, { ...request, seed: 1 }).values);
    const pairs = method(pencil, request);
    if (areAlike(pencil, request, pairs.values, check)) return pairs;
  }
  const advice = twin.A.values.length < A.values.length ? "; { vectors: false } may find the values alone" : "";
  throw failure(
    "no-convergence",
    `two computations disagree on these eigenvalues, which are defective or too sensitive to rounding errors${advice}`,
  );
}

function scaledPairs({ A, B }: Pencil, wish: Request, scaling: Scaling): Modes {
  const first = inRange(applyScaling(A, scaling));
  const second = B && inRange(applyScaling(B, scaling));
  const exponent = first.exponent - (second?.exponent ?? 0);
  const request = { ...wish, near: wish.near && scaled(wish.near, -exponent) };
  const { values, X } = confirmedPairs({ A: first.matrix, B: second?.matrix }, request);
  for (let k = 0; k < X.columns; k++) {
    const x = X.column(k);
    divide(store(x, unbalanced(viewOf(x), scaling)), length(x));
  }
  return { values: values.map((value) => scaled(value, exponent)), vectors: withPositiveLeads(asDense(X, true)) };
}

function generalPairs({ A, B }: Pencil, request: Request): Modes {
  const whole = { A: withoutZeros(A), B };
  const pencil = request.vectors ? whole : diagonalBlocks(whole);
  const balance = balancing(pencil.A);
  const scaling = withoutDrift(pencil, balance);
  if (scaling) {
    const modes = scaledPairs(pencil, request, scaling);
    // Scaling back can magnify the errors in a vector's small entries.
    if (!request.vectors || worstResidual(pencil, modes.values, modes.vectors) <= 100 * request.tolerance) return modes;
  }
  return scaledPairs(pencil, request, balance);
}

type Matrix = SparseMatrix<Scalar> | DenseMatrix;

/**
 * A few eigenvalues and right eigenvectors of any square matrix, sparse or a list of rows: the `count` largest in
 * magnitude, or those `near` a real or complex value. Repeated ones are found as often as they occur.
 * @throws {LinearAlgebraError} with the code `"no-convergence"`, if rounding errors leave the values in doubt.
 * @example
 * import { diagonals, eig } from "tcllib-ts/math-sparse";
 * const A = diagonals(500, 500, { 0: (i) => i, 1: 1 });
 * console.log(eig(A, { count: 2, near: 99.6 }).values.map((z) => Math.round(z.re))); // => [ 100, 99 ]
 */
export function eig(A: Matrix, options: EigenOptions<Scalar> & { vectors?: true }): Eigensystem;
/** A few eigenvalues of a square matrix, by descending real part. */
export function eig(A: Matrix, options: EigenOptions<Scalar>): { values: Complex[] };
/** A few solutions of A·x = λ·B·x. With `near`, B may be singular. */
export function eig(A: Matrix, B: Matrix, options: EigenOptions<Scalar> & { vectors?: true }): Eigensystem;
/** A few λ with A·x = λ·B·x, by descending real part. */
export function eig(A: Matrix, B: Matrix, options: EigenOptions<Scalar>): { values: Complex[] };
export function eig(
  first: AnyMatrix,
  second?: AnyMatrix | EigenOptions<Scalar>,
  third?: EigenOptions<Scalar>,
): { values: Complex[]; vectors?: Complex[][] } {
  return compute("eig", () => {
    const { A, B, request } = readPencil(first, second, third);
    if (request.count === 0)
      return request.vectors ? { values: [], vectors: Array.from({ length: A.rows }, () => []) } : { values: [] };
    const { values, vectors } =
      B || findAsymmetry(A, 4 * EPSILON) ? generalPairs({ A, B }, request) : hermitianPairs({ A }, request);
    const list = values.map(toComplex);
    return request.vectors ? { values: list, vectors: toMatrix<Complex>(promote(vectors)) } : { values: list };
  });
}
