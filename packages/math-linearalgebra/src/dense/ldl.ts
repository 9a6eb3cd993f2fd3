// P·A·Pᵀ = L·D·Lᵀ with blocks of order 1 and 2 in D. Rook pivoting (Ashcraft, Grimes and Lewis) keeps L bounded.
import { allocate, assign, type Block, clearAbove, fill, indices, pickRows, placeRows } from "./block.ts";
import { addLowerProduct, addProduct } from "./product.ts";
import { solveLower, solveUpper } from "./triangular.ts";
import { divide, largestAt, swap, swapEntries } from "./vectors.ts";
import { scoped } from "./workspace.ts";

const PANEL = 48;
/** The threshold of Bunch and Parlett, which gives the least bound on growth. */
const ALPHA = (1 + Math.sqrt(17)) / 8;

/** D has the diagonal d, and e[k] beside it where a block of order 2 starts at row k. */
export interface BlockDiagonal {
  d: Float64Array;
  e: Float64Array;
  permutation: number[];
}

/** Solves with the block at row k for the rows (x, y) of B, which it overwrites. */
function solveTwoByTwo({ d, e }: BlockDiagonal, k: number, B: Block): void {
  // In units of the off-diagonal entry, which is the largest.
  const [a, c] = [d[k] / e[k], d[k + 1] / e[k]];
  const determinant = a * c - 1;
  for (let j = 0; j < B.columns; j++) {
    const x = B.get(0, j) / e[k];
    const y = B.get(1, j) / e[k];
    B.set(0, j, (c * x - y) / determinant);
    B.set(1, j, (a * y - x) / determinant);
  }
}

/** Within a panel, A − L·Wᵀ stands for the updated matrix; W is L·D. */
class Elimination {
  readonly result: BlockDiagonal;
  private readonly W: Block;
  private first = 0;
  private k = 0;

  constructor(private readonly A: Block) {
    this.result = { d: new Float64Array(A.rows), e: new Float64Array(A.rows), permutation: indices(A.rows) };
    this.W = allocate(A.rows, PANEL + 1);
  }

  /** Puts updated column j into a free column of W. Returns its diagonal entry and its largest other one. */
  private examine(j: number, slot: 0 | 1): { isPivot: boolean; at: number; largest: number } {
    const { A, W, first, k } = this;
    const column = W.column(k - first + slot, k);
    assign(column.rowRange(0, j - k), A.row(j, k, j - k));
    assign(column.rowRange(j - k), A.column(j, j));
    addProduct(column, -1, A.part(k, first, A.rows - k, k - first), W.row(j, 0, k - first));
    const diagonal = column.get(j - k);
    column.set(j - k, 0, 0);
    const at = largestAt(column);
    const largest = Math.abs(column.get(at));
    column.set(j - k, 0, diagonal);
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
    result.d[k] = L.get(0, 0);
    if (rows.length === 2) {
      [result.e[k], result.d[k + 1]] = [L.get(1, 0), L.get(1, 1)];
      solveTwoByTwo(result, k, L.rowRange(2).T);
      L.set(1, 0, 0);
    } else if (result.d[k] !== 0) divide(L, result.d[k]);
    this.k += rows.length;
  }

  run(): void {
    const { A, W } = this;
    for (; this.k < A.rows; this.first = this.k) {
      while (this.k < Math.min(A.rows, this.first + PANEL)) this.step();
      const { first, k } = this;
      addLowerProduct(A.part(k, k), -1, A.part(k, first, A.rows - k, k - first), W.part(k, 0, A.rows - k, k - first).T);
    }
    fill(clearAbove(A).diagonal(), 1);
  }
}

/** Overwrites the symmetric matrix in the lower triangle of A with L. */
export function factorLDL(A: Block): BlockDiagonal {
  return scoped(() => {
    const elimination = new Elimination(A);
    elimination.run();
    return elimination.result;
  });
}

export function solveLDL(L: Block, D: BlockDiagonal, B: Block): void {
  scoped(() => {
    const X = pickRows(B, D.permutation);
    solveLower(L, X, "unit");
    for (let k = 0; k < L.rows; k++) {
      if (D.e[k] === 0) divide(X.row(k), D.d[k]);
      else solveTwoByTwo(D, k, X.rowRange(k++, 2));
    }
    solveUpper(L.T, X, "unit");
    placeRows(B, X, D.permutation);
  });
}

/** Numbers whose product is the determinant of D. */
export function determinantFactorsOf({ d, e }: BlockDiagonal): number[] {
  const factors: number[] = [];
  for (let k = 0; k < d.length; k = factors.length) {
    if (e[k] === 0) factors.push(d[k]);
    else factors.push(e[k], (d[k] / e[k]) * d[k + 1] - e[k]);
  }
  return factors;
}
