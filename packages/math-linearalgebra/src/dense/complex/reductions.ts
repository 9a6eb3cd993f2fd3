// The two-sided reductions of complex matrices. The bands that they leave are made real, for the real solvers.
import { modulus, ONE, phase, times } from "../../scalars.ts";
import type { Complex } from "../../types.ts";
import type { Block } from "../block.ts";
import { scoped } from "../workspace.ts";
import {
  allocateLike,
  assign,
  type ComplexBlock,
  clearBelow,
  type Dense,
  entryAt,
  fill,
  identityLike,
  setEntry,
  zerosLike,
} from "./block.ts";
import { applyQ, formQ, makeReflector } from "./householder.ts";
import { addProduct, product, setProduct } from "./product.ts";
import { addMultiple, dot, multiply } from "./vectors.ts";

const PANEL = 32;

/** The matrix A − X·Yᴴ. Updates of rank one gather in X and Y, and reach A together, as a product. */
class Deferred {
  constructor(
    private readonly A: ComplexBlock,
    private readonly X = zerosLike(A, A.rows, PANEL),
    private readonly Y = zerosLike(A, A.columns, PANEL),
    private readonly pending = { count: 0 },
  ) {}

  get H(): Deferred {
    return new Deferred(this.A.H, this.Y, this.X, this.pending);
  }

  private factors(top: number, left: number): [ComplexBlock, ComplexBlock] {
    const { count } = this.pending;
    return [this.X.rowRange(top).columnRange(0, count), this.Y.rowRange(left).columnRange(0, count)];
  }

  /** Puts the lower end of column j into the target, which may be that part of A. */
  column(j: number, target: ComplexBlock): ComplexBlock {
    const top = this.A.rows - target.rows;
    const [X, Y] = this.factors(top, j);
    addProduct(assign(target, this.A.column(j, top)), -1, X, Y.rowRange(0, 1).H);
    return target;
  }

  /** Notes an update of the corner from (top, left) on, and returns its two vectors for the caller to fill. */
  add(top: number, left: number): [ComplexBlock, ComplexBlock] {
    const k = this.pending.count++;
    return [this.X.column(k, top), this.Y.column(k, left)];
  }

  /** Multiplies the corner from (top, left) on by a stored reflector from the right. Returns the update's vectors. */
  reflect(stored: ComplexBlock, tau: number, top: number, left: number): [ComplexBlock, ComplexBlock] {
    const [X, Y] = this.factors(top, left);
    const [image, v] = this.add(top, left);
    setEntry(assign(v, stored), 0, 0, 1);
    setProduct(image, this.A.part(top, left), v);
    scoped(() => addProduct(image, -1, X, product(Y.H, v)));
    return [assign(image, image, tau), v];
  }

  /** Updates the corner from (top, left) on, if there is no room for another step. */
  makeRoom(top: number, left: number): void {
    if (this.pending.count + 2 <= PANEL) return;
    const [X, Y] = this.factors(top, left);
    addProduct(this.A.part(top, left), -1, X, Y.H);
    for (const factor of [this.X, this.Y]) fill(factor, 0);
    this.pending.count = 0;
  }
}

/** Overwrites the top of `target` with diag(phases)·Z. */
function turnRows(target: ComplexBlock, Z: Block, phases: readonly Complex[]): ComplexBlock {
  const top = assign(target.part(0, 0, Z.rows, Z.columns), Z);
  for (let i = 0; i < Z.rows; i++) multiply(top.row(i), phases[i]);
  return target;
}

/** Multiplies by reflectors that are stored below the subdiagonal. */
function applyShiftedQ(stored: ComplexBlock, taus: Float64Array, C: ComplexBlock): ComplexBlock {
  if (taus.length > 0) applyQ(stored.rowRange(1), taus, C.rowRange(1));
  return C;
}

/** Overwrites A with Qᴴ·A·Q in Hessenberg form, and returns Q if it is wanted. */
export function reduceToHessenberg(A: ComplexBlock, wantsBasis: boolean): ComplexBlock | undefined {
  const n = A.rows;
  const taus = new Float64Array(Math.max(0, n - 2));
  const current = new Deferred(A);
  for (let j = 0; j < n; j++) {
    current.makeRoom(0, j);
    const v = current.column(j, A.column(j)).rowRange(j + 1);
    if (j >= taus.length) continue;
    taus[j] = makeReflector(v);
    current.reflect(v, taus[j], 0, j + 1);
    current.H.reflect(v, taus[j], j + 1, j + 1);
  }
  const Q = wantsBasis ? identityLike(A, n) : undefined;
  if (Q && n > 2) assign(Q.part(1, 1), formQ(A.rowRange(1), taus, n - 1));
  clearBelow(A, 1);
  return Q;
}

/** A real tridiagonal matrix, and the way from its eigenvectors to those of the matrix that it came from. */
export interface Tridiagonal {
  d: Float64Array;
  e: Float64Array;
  restore(Z: Block): Dense;
}

/** Reduces a Hermitian matrix, both triangles of which are given. Overwrites A. */
export function tridiagonalize(A: ComplexBlock): Tridiagonal {
  const n = A.rows;
  const [d, e] = [new Float64Array(n), new Float64Array(Math.max(0, n - 1))];
  const [taus, phases] = [new Float64Array(e.length), [ONE]];
  const current = new Deferred(A);
  for (let j = 0; j < n; j++) {
    current.makeRoom(j, j);
    d[j] = current.column(j, A.column(j, j)).re.get(0);
    if (j === n - 1) break;
    const stored = A.column(j, j + 1);
    taus[j] = makeReflector(stored);
    e[j] = modulus(entryAt(stored, 0));
    phases.push(phase(times(phase(entryAt(stored, 0)), phases[j])));
    const [w, v] = current.reflect(stored, taus[j], j + 1, j + 1);
    addMultiple(w, (-taus[j] / 2) * dot(v, w).re, v);
    const [x, y] = current.add(j + 1, j + 1);
    assign(x, v);
    assign(y, w);
  }
  return { d, e, restore: (Z) => applyShiftedQ(A, taus, turnRows(allocateLike(A, n, n), Z, phases)) };
}

/** A real upper bidiagonal matrix, and the ways from its singular vectors to those of the matrix that it came from. */
export interface Bidiagonal {
  d: Float64Array;
  e: Float64Array;
  /** With `full`, the result is square. */
  restoreLeft(U: Block, full: boolean): Dense;
  restoreRight(V: Block): Dense;
}

/** Reduces a matrix that is not wide. Overwrites A. */
export function bidiagonalize(A: ComplexBlock): Bidiagonal {
  const { rows: m, columns: n } = A;
  const [d, e] = [new Float64Array(n), new Float64Array(Math.max(0, n - 1))];
  const [leftTaus, rightTaus] = [new Float64Array(n), new Float64Array(e.length)];
  const [leftPhases, rightPhases]: Complex[][] = [[], [ONE]];
  const right = allocateLike(A, n, n);
  const current = new Deferred(A);
  for (let j = 0; j < n; j++) {
    current.makeRoom(j, j);
    const u = current.column(j, A.column(j, j));
    leftTaus[j] = makeReflector(u);
    d[j] = modulus(entryAt(u, 0));
    leftPhases.push(phase(times(phase(entryAt(u, 0)), rightPhases[j])));
    if (j === n - 1) break;
    current.H.reflect(u, leftTaus[j], j + 1, j);
    const v = current.H.column(j, right.column(j, j + 1));
    rightTaus[j] = makeReflector(v);
    e[j] = modulus(entryAt(v, 0));
    rightPhases.push(phase(times(phase(entryAt(v, 0)), leftPhases[j])));
    current.reflect(v, rightTaus[j], j + 1, j + 1);
  }
  return {
    d,
    e,
    restoreLeft: (U, full) => applyQ(A, leftTaus, turnRows(identityLike(A, m, full ? m : n), U, leftPhases)),
    restoreRight: (V) => applyShiftedQ(right, rightTaus, turnRows(allocateLike(A, n, n), V, rightPhases)),
  };
}
