// The multifrontal LU factorization, with threshold pivoting and delayed pivots (Duff and Reid, 1984).
import { caller, cells, largestOf, reserve, scoped } from "@tcllib-ts/math-linearalgebra/internal";
import { lookUp, positionsIn } from "../storage/arrays.ts";
import { Assembly } from "../storage/assembly.ts";
import { KernelList } from "../storage/kernel.ts";
import type { AnySparse } from "../storage/matrix.ts";
import { Front } from "./lu-front.ts";
import type { LUPlan } from "./lu-plan.ts";
import { permute, substitute, unpermute } from "./substitution.ts";
import { Triangle } from "./triangle.ts";

/** The matrix with its rows and columns in order is L·U + `coupling`. */
export class LUFactors {
  private readonly scratch: Float64Array;

  constructor(
    readonly L: Triangle,
    /** The transpose of U. */
    readonly U: Triangle,
    /** The entries above the diagonal blocks. */
    readonly coupling: AnySparse,
    readonly rowOrder: Int32Array,
    readonly columnOrder: Int32Array,
    private readonly blockStarts: Int32Array,
  ) {
    this.scratch = new Float64Array(rowOrder.length * (L.imaginary ? 2 : 1));
  }

  /** The largest entry of U, roughly. */
  get growth(): number {
    const { values, imaginary, offsets, count } = this.U;
    return Math.max(largestOf(values.subarray(0, offsets[count])), largestOf(imaginary ?? []));
  }

  /** x = A⁻¹·x, or A⁻ᴴ·x. */
  solve(x: Float64Array, adjoint = false): void {
    const { L, U, blockStarts } = this;
    const y = permute(this.scratch, x, adjoint ? this.columnOrder : this.rowOrder);
    const count = blockStarts.length - 1;
    if (adjoint) this.conjugate(y);
    for (let step = 0; step < count; step++) {
      const from = blockStarts[adjoint ? step : count - 1 - step];
      const end = blockStarts[adjoint ? step + 1 : count - step];
      if (adjoint) this.couple(y, L.first[from], L.first[end], true);
      substitute(adjoint ? U : L, y, false, from, end);
      substitute(adjoint ? L : U, y, true, from, end);
      if (!adjoint) this.couple(y, L.first[from], L.first[end], false);
    }
    if (adjoint) this.conjugate(y);
    unpermute(x, y, adjoint ? this.rowOrder : this.columnOrder);
  }

  private conjugate(y: Float64Array): void {
    for (let i = this.rowOrder.length; i < y.length; i++) y[i] = -y[i];
  }

  /** Subtracts the product with some columns of the coupling, or with their transposes. */
  private couple(y: Float64Array, from: number, end: number, transposed: boolean): void {
    const { starts, indices, values, imaginary, rows: n } = this.coupling;
    if (starts[from] === starts[end]) return;
    for (let j = from; j < end; j++) {
      for (let p = starts[j]; p < starts[j + 1]; p++) {
        const target = transposed ? j : indices[p];
        const source = transposed ? indices[p] : j;
        y[target] -= values[p] * y[source];
        if (!imaginary) continue;
        y[target] += imaginary[p] * y[n + source];
        y[n + target] -= values[p] * y[n + source] + imaginary[p] * y[source];
      }
    }
  }
}

/** The updates that wait for their parents lie on a stack in the kernel's memory, and the current front on top of it. */
class Factorization {
  readonly L: Triangle;
  readonly U: Triangle;
  /** The rows and columns in the order in which they became pivots. */
  readonly pivotRows: Int32Array;
  readonly pivotColumns: Int32Array;
  private readonly front: Front;
  private readonly planes: number;
  private readonly localRow: Int32Array;
  private readonly localColumn: Int32Array;
  /** The places of a child's rows and columns in its parent. */
  private readonly targets: KernelList;
  private readonly waiting: number[] = [];
  private readonly base: number;
  private top = 0;
  private room = 0;

  constructor(
    private readonly A: AnySparse,
    private readonly plan: LUPlan,
    threshold: number,
  ) {
    const n = A.columns;
    this.planes = A.imaginary ? 2 : 1;
    this.L = new Triangle(plan.fronts, Boolean(A.imaginary));
    this.U = new Triangle(plan.fronts, Boolean(A.imaginary));
    this.targets = new KernelList(2 * n + 2);
    this.front = new Front(n, threshold, this.targets);
    this.pivotRows = new Int32Array(n);
    this.pivotColumns = new Int32Array(n);
    this.localRow = new Int32Array(n);
    this.localColumn = new Int32Array(n);

    this.base = reserve(0);
  }

  /** Returns the position of a column that has no pivot, or −1. */
  run(): number {
    const { front, waiting } = this;
    const { count, parent } = this.plan.fronts;
    for (let f = 0; f < count; f++) {
      let firstChild = waiting.length;
      while (firstChild > 0 && parent[waiting[firstChild - 1]] === f) firstChild--;
      this.open(f, firstChild);
      this.addEntries(f);
      while (waiting.length > firstChild) this.addChild(waiting.pop() as number);
      const done = front.factor();
      if (done < front.summed && (parent[f] < 0 || front.isEmpty(done))) return front.columns[done];
      this.keepFactors(f, done);
      if (parent[f] < 0) continue;
      this.pushUpdate(done);
      waiting.push(f);
    }
    return -1;
  }

  /** Lists the front's rows and columns: its own, those that its children left, and the rest. Then zeroes it. */
  private open(f: number, firstChild: number): void {
    const { front, L, U, waiting } = this;
    const { first, rowStarts, rows } = this.plan.fronts;
    let size = 0;
    for (let j = first[f]; j < first[f + 1]; j++) this.place(size++, j, j);
    for (let k = firstChild; k < waiting.length; k++) {
      const child = waiting[k];
      const end = L.rowStarts[child + 1] - (rowStarts[child + 1] - rowStarts[child]);
      for (let p = L.rowStarts[child]; p < end; p++) this.place(size++, L.rows[p], U.rows[p]);
    }
    front.summed = size;
    for (let p = rowStarts[f]; p < rowStarts[f + 1]; p++) this.place(size++, rows[p], rows[p]);
    const end = this.top + this.planes * size * size;
    if (end > this.room) {
      // Nothing else is reserved while this runs, so the stack can grow in place.
      reserve(Math.ceil((end - this.room) / 8) * 8);
      this.room = reserve(0) - this.base;
    }
    front.size = size;
    front.start = this.base + this.top;
    front.plane = (this.planes - 1) * size * size;
    cells.fill(0, front.start, this.base + end);
  }

  private place(k: number, row: number, column: number): void {
    this.front.rows[k] = row;
    this.front.columns[k] = column;
    this.localRow[row] = k;
    this.localColumn[column] = k;
  }

  private addEntries(f: number): void {
    const memory = cells;
    const { start, size, plane } = this.front;
    const { entries, entryRows, entryColumns } = this.plan;
    const { values, imaginary } = this.A;
    for (let q = entries.starts[f]; q < entries.starts[f + 1]; q++) {
      const p = entries.indices[q];
      const at = start + this.localRow[entryRows[p]] + size * this.localColumn[entryColumns[p]];
      memory[at] = values[p];
      if (imaginary) memory[at + plane] = imaginary[p];
    }
  }

  /** Takes the topmost update off the stack. */
  private addChild(child: number): void {
    const { L, U, front } = this;
    const { entries: targets, place: lists, kernel } = this.targets.current();
    const listed = L.rowStarts[child];
    const size = L.rowStarts[child + 1] - listed;
    const half = (size + 1) >> 1;
    for (let k = 0; k < size; k++) {
      targets[k] = this.localRow[L.rows[listed + k]];
      targets[2 * half + k] = front.size * this.localColumn[U.rows[listed + k]];
    }
    this.top -= this.planes * size * size;
    for (let part = 0; part < this.planes; part++) {
      const from = this.base + this.top + part * size * size;
      kernel.addChild(size, from, front.start + part * front.plane, lists, lists + half, 0);
    }
  }

  private keepFactors(f: number, done: number): void {
    const { L, U, front } = this;
    const { start, size, plane } = front;
    L.append(done, front.rows, done, size);
    U.append(done, front.columns, done, size);
    U.copyFrom(U.values, start, size, 1);
    if (U.imaginary) U.copyFrom(U.imaginary, start + plane, size, 1);
    for (let k = 0; k < done; k++) {
      this.pivotRows[L.first[f] + k] = front.rows[k];
      this.pivotColumns[L.first[f] + k] = front.columns[k];
      cells[start + k * (size + 1) + plane] = 0;
      cells[start + k * (size + 1)] = 1;
    }
    L.copyFrom(L.values, start, 1, size);
    if (L.imaginary) L.copyFrom(L.imaginary, start + plane, 1, size);
  }

  /** Moves what is left of the front down to the top of the stack. */
  private pushUpdate(done: number): void {
    const memory = cells;
    const { start, size, plane } = this.front;
    const left = size - done;
    let to = this.base + this.top;
    for (let part = 0; part < this.planes; part++) {
      for (let j = done; j < size; j++, to += left) {
        const from = start + part * plane + j * size + done;
        if (left > 24) memory.copyWithin(to, from, from + left);
        else for (let i = 0; i < left; i++) memory[to + i] = memory[from + i];
      }
    }
    this.top = to - this.base;
  }
}

/** The factors, or a column that depends on others. */
export function luFactors(A: AnySparse, plan: LUPlan, threshold: number): LUFactors | number {
  return scoped(() => {
    const { fronts, entries, entryRows, entryColumns } = plan;
    const factorization = new Factorization(A, plan, threshold);
    const failed = factorization.run();
    if (failed >= 0) return fronts.order[failed];
    const { L, U, pivotRows, pivotColumns } = factorization;
    const [rowPosition, columnPosition] = [positionsIn(pivotRows), positionsIn(pivotColumns)];
    L.renumber(rowPosition);
    U.renumber(columnPosition);
    const outside = entries.indices.subarray(entries.starts[fronts.count]);
    const coupling = new Assembly(caller, A.rows, A.rows, outside.length, Boolean(A.imaginary));
    for (const p of outside) coupling.addStored(rowPosition[entryRows[p]], columnPosition[entryColumns[p]], A, p);
    const [rowOrder, columnOrder] = [lookUp(plan.rowOrder, pivotRows), lookUp(fronts.order, pivotColumns)];
    return new LUFactors(L, U, coupling.finish(), rowOrder, columnOrder, plan.blockStarts);
  });
}
