// P·A·Pᵀ = L·D·Lᴴ with blocks of order 1 and 2 in D. Rook pivoting (Ashcraft, Grimes and Lewis) keeps L bounded.
import { conjugated, modulus, negated, phase, ZERO } from "../scalars.ts";
import type { Complex } from "../types.ts";
import { indices } from "./block.ts";
import {
  allocateLike,
  assign,
  clearAbove,
  copyOf,
  type Dense,
  entryAt,
  fill,
  isComplex,
  modulusAt,
  pickRows,
  placeRows,
  realPlane,
  setEntry,
  zerosLike,
} from "./complex/block.ts";
import { addLowerProduct, addProduct } from "./complex/product.ts";
import { solveLower, solveUpper } from "./complex/triangular.ts";
import { addMultiple, divide, largestAt, swap } from "./complex/vectors.ts";
import { swapEntries } from "./vectors.ts";
import { scoped } from "./workspace.ts";

const PANEL = 48;
/** The threshold of Bunch and Parlett, which gives the least bound on growth. */
const ALPHA = (1 + Math.sqrt(17)) / 8;

/** D has the diagonal d, and e[k] below it where a block of order 2 starts at row k. */
export interface BlockDiagonal {
  d: Float64Array;
  e: (Complex | undefined)[];
  permutation: number[];
}

/** Solves with the block at row k for the rows (x, y) of B, which it overwrites. */
function solveTwoByTwo({ d, e }: BlockDiagonal, k: number, B: Dense): void {
  // In units of the off-diagonal entry, which is the largest.
  const below = e[k] as Complex;
  const size = modulus(below);
  const [a, c, turn] = [d[k] / size, d[k + 1] / size, phase(below)];
  const [first, second] = [B.row(0), B.row(1)];
  for (const row of [first, second]) divide(row, size);
  scoped(() => {
    const x = copyOf(first);
    addMultiple(assign(first, first, c), negated(conjugated(turn)), second);
    addMultiple(assign(second, second, a), negated(turn), x);
  });
  for (const row of [first, second]) divide(row, a * c - 1);
}

/** Within a panel, A − L·Wᴴ stands for the updated matrix; W is L·D. */
class Elimination {
  readonly result: BlockDiagonal;
  private readonly W: Dense;
  private first = 0;
  private k = 0;

  constructor(private readonly A: Dense) {
    this.result = { d: new Float64Array(A.rows), e: [], permutation: indices(A.rows) };
    this.W = allocateLike(A, A.rows, PANEL + 1);
  }

  /** Puts updated column j into a free column of W. Returns its diagonal entry and its largest other one. */
  private examine(j: number, slot: 0 | 1): { isPivot: boolean; at: number; largest: number } {
    const { A, W, first, k } = this;
    const column = W.column(k - first + slot, k);
    assign(column.rowRange(0, j - k), A.H.column(j, k, j - k));
    assign(column.rowRange(j - k), A.column(j, j));
    addProduct(column, -1, A.part(k, first, A.rows - k, k - first), W.H.column(j, 0, k - first));
    const diagonal = realPlane(column).get(j - k);
    setEntry(column, j - k, 0, 0);
    const at = largestAt(column);
    const largest = modulusAt(column, at);
    setEntry(column, j - k, 0, diagonal);
    return { isPivot: !(Math.abs(diagonal) < ALPHA * largest), at: k + at, largest };
  }

  /** The one or two rows to eliminate next. Their columns are left in W. */
  private choosePivot(): number[] {
    const { W, first, k } = this;
    let row = k;
    let seen = this.examine(row, 0);
    while (!seen.isPivot) {
      const next = this.examine(seen.at, 1);
      if (!next.isPivot && (next.at === row || next.largest <= seen.largest)) return [row, seen.at];
      assign(W.column(k - first, k), W.column(k - first + 1, k));
      [row, seen] = [seen.at, next];
    }
    return [row];
  }

  /** Swaps rows and columns i ≤ j of a matrix that is stored as its lower triangle. */
  private interchange(i: number, j: number): void {
    const { A, W } = this;
    if (i === j) return;
    swap(A.row(i, 0, i), A.row(j, 0, i));
    swap(A.part(i, i, 1, 1), A.part(j, j, 1, 1));
    swap(A.column(i, i + 1, j - i - 1), A.row(j, i + 1, j - i - 1));
    // What crosses the diagonal is conjugated.
    if (isComplex(A))
      for (const line of [A.im.column(i, i + 1, j - i), A.im.row(j, i + 1, j - i - 1)]) divide(line, -1);
    swap(A.column(i, j + 1), A.column(j, j + 1));
    swap(W.row(i), W.row(j));
    swapEntries(this.result.permutation, i, j);
  }

  private step(): void {
    const { A, W, result, first, k } = this;
    const rows = this.choosePivot();
    this.interchange(k, rows[0]);
    if (rows.length === 2) this.interchange(k + 1, rows[1] === k ? rows[0] : rows[1]);
    const L = assign(A.part(k, k, A.rows - k, rows.length), W.part(k, k - first, A.rows - k, rows.length));
    result.d[k] = realPlane(L).get(0, 0);
    if (rows.length === 2) {
      [result.e[k], result.d[k + 1]] = [entryAt(L, 1, 0), realPlane(L).get(1, 1)];
      solveTwoByTwo(result, k, L.rowRange(2).H);
      setEntry(L, 1, 0, 0);
    } else if (result.d[k] !== 0) divide(L, result.d[k]);
    this.k += rows.length;
  }

  run(): void {
    const { A, W } = this;
    for (; this.k < A.rows; this.first = this.k) {
      while (this.k < Math.min(A.rows, this.first + PANEL)) this.step();
      const { first, k } = this;
      addLowerProduct(A.part(k, k), -1, A.part(k, first, A.rows - k, k - first), W.part(k, 0, A.rows - k, k - first).H);
    }
    fill(clearAbove(A).diagonal(), 1);
  }
}

/** Overwrites the symmetric or Hermitian matrix in the lower triangle of A with L. */
export function factorLDL(A: Dense): BlockDiagonal {
  return scoped(() => {
    const elimination = new Elimination(A);
    elimination.run();
    return elimination.result;
  });
}

export function solveLDL(L: Dense, D: BlockDiagonal, B: Dense): void {
  scoped(() => {
    const X = pickRows(B, D.permutation);
    solveLower(L, X, "unit");
    for (let k = 0; k < L.rows; k++) {
      if (!D.e[k]) divide(X.row(k), D.d[k]);
      else solveTwoByTwo(D, k, X.rowRange(k++, 2));
    }
    solveUpper(L.H, X, "unit");
    placeRows(B, X, D.permutation);
  });
}

/** D as a matrix of the model's kind. */
export function blockDiagonalOf(model: Dense, { d, e }: BlockDiagonal): Dense {
  const D = zerosLike(model, d.length, d.length);
  for (let k = 0; k < d.length; k++) {
    const below = e[k];
    setEntry(D, k, k, d[k]);
    if (!below) continue;
    setEntry(D, k + 1, k, below);
    setEntry(D, k, k + 1, conjugated(below));
  }
  return D;
}

/** Numbers whose product is the determinant of D. */
export function determinantFactorsOf({ d, e }: BlockDiagonal): number[] {
  const factors: number[] = [];
  for (let k = 0; k < d.length; k = factors.length) {
    const size = modulus(e[k] ?? ZERO);
    if (size === 0) factors.push(d[k]);
    else factors.push(size, (d[k] / size) * d[k + 1] - size);
  }
  return factors;
}
