// The multifrontal QR factorization of a real matrix, by Householder reflections (Matstoms; Amestoy, Duff and Puglisi).
// R has the pattern of the Cholesky factor of AᵀA. A column that depends on earlier ones gets no row of R (Heath).
import {
  allocate,
  applyBlock,
  type Block,
  caller,
  cells,
  fill,
  length,
  makeReflector,
  reflect,
  scoped,
  swap,
} from "@tcllib-ts/math-linearalgebra/internal";
import type { Blocks } from "../orderings/choose.ts";
import { graphOf } from "../orderings/graph.ts";
import { groupBy, lookUp, ownersOf, positionsIn, sequence } from "../storage/arrays.ts";
import type { AnySparse } from "../storage/matrix.ts";
import { productPattern } from "../storage/products.ts";
import { transposed, transposedPattern } from "../storage/transpose.ts";
import { type Fronts, numberRows, planFronts } from "./fronts.ts";
import { checkRoom } from "./memory.ts";
import { Reflections } from "./reflections.ts";
import { Triangle } from "./triangle.ts";

const PANEL = 32;
/** The reflections and R together take about this many times the memory of R. */
const MEMORY = 3;

/** A with its columns in `order` is Q·R. The first `rank` columns are the independent ones. */
export interface QRFactors {
  rank: number;
  order: Int32Array;
  /** The transpose of R: it has `rank` columns, and a row for every column of A. */
  R: Triangle;
  Q: Reflections;
  /** After Qᵀ is applied to a vector, the entry that goes with row k of R is at `slots[k]`. */
  slots: Int32Array;
}

/** Some rows on their way to the parent front. Each is zero before its leading column. */
interface Update {
  front: number;
  slots: number[];
  leads: number[];
  /** By columns. */
  values: Float64Array;
}

export function planQR(A: AnySparse, blocks?: Blocks): Fronts {
  const byRows = transposedPattern(A, A.rows);
  let longest = 0;
  for (let i = 0; i < A.rows; i++) longest = Math.max(longest, byRows.starts[i + 1] - byRows.starts[i]);
  checkRoom((1 + MEMORY / 2) * longest * longest);
  return planFronts(graphOf(productPattern(caller, byRows, A.columns, A)), { work: 8, memory: MEMORY }, blocks);
}

/** Brings the largest entry of a column to its top, so that rows of very different weight keep their accuracy. */
function largestRow(column: Block): number {
  let best = 0;
  for (let i = 1; i < column.rows; i++) if (Math.abs(column.get(i)) > Math.abs(column.get(best))) best = i;
  return best;
}

/**
 * Reduces a front whose column j is zero from row `stairs[j]` down. A column whose remainder is no longer than its
 * floor is passed over. Returns the leading column of each row that is left.
 */
function reduceFront(F: Block, stairs: Int32Array, floorOf: (j: number) => number, Q: Reflections): number[] {
  const leads: number[] = [];
  const taus = new Float64Array(PANEL);
  for (let first = 0; first < F.columns && leads.length < F.rows; ) {
    const end = Math.min(F.columns, first + PANEL);
    const top = leads.length;
    let j = first;
    for (; j < end; j++) {
      const row = leads.length;
      const v = F.column(j, row, Math.max(0, stairs[j + 1] - row));
      if (v.rows === 0 || length(v) <= floorOf(j)) {
        fill(v, 0);
        break;
      }
      const partner = largestRow(v);
      if (partner > 0) swap(F.row(row, first), F.row(row + partner, first));
      taus[j - first] = makeReflector(v);
      Q.add(v, taus[j - first], partner);
      reflect(v, taus[j - first], F.part(row, j + 1, v.rows, end - j - 1));
      leads.push(j);
    }
    if (j > first && end < F.columns) {
      const height = stairs[j] - top;
      applyBlock(F.part(top, first, height, j - first), taus, F.part(top, end, height), true);
    }
    first = j < end ? j + 1 : end;
  }
  return leads;
}

class Factorization {
  readonly R: Triangle;
  readonly Q = new Reflections();
  readonly independent: number[] = [];
  readonly slots: number[] = [];
  private readonly byRows: AnySparse;
  /** The position of each stored entry's column, and of each row's first. */
  private readonly positions: Int32Array;
  private readonly leadOf: Int32Array;
  private readonly local: Int32Array;

  constructor(
    A: AnySparse,
    private readonly fronts: Fronts,
    private readonly floors: Float64Array,
  ) {
    this.R = new Triangle(fronts);
    this.byRows = transposed(A);
    this.positions = lookUp(positionsIn(fronts.order), this.byRows.indices);
    this.leadOf = new Int32Array(A.rows).fill(A.columns);
    const owners = ownersOf(this.byRows.starts);
    for (let p = 0; p < owners.length; p++)
      this.leadOf[owners[p]] = Math.min(this.leadOf[owners[p]], this.positions[p]);
    this.local = new Int32Array(A.columns);
  }

  run(): void {
    const { count, first, parent } = this.fronts;
    const { starts, indices } = groupBy(this.leadOf, this.local.length + 1);
    const waiting: Update[] = [];
    for (let f = 0; f < count; f++) {
      const children: Update[] = [];
      while (waiting.length > 0 && parent[waiting[waiting.length - 1].front] === f)
        children.push(waiting.pop() as Update);
      const update = scoped(() =>
        this.factorFront(f, indices.subarray(starts[first[f]], starts[first[f + 1]]), children),
      );
      if (parent[f] >= 0) waiting.push(update);
    }
  }

  /** The front's own rows and its children's, sorted by their leading columns into a staircase. */
  private assemble(
    f: number,
    own: Int32Array,
    children: Update[],
  ): { F: Block; stairs: Int32Array; slots: Int32Array } {
    const { local, byRows, positions } = this;
    const { first, rowStarts, rows } = this.fronts;
    numberRows(this.fronts, f, local);
    const width = first[f + 1] - first[f] + rowStarts[f + 1] - rowStarts[f];
    const height = children.reduce((sum, child) => sum + child.slots.length, own.length);
    const leads = new Int32Array(height);
    let k = 0;
    for (const i of own) leads[k++] = local[this.leadOf[i]];
    for (const child of children)
      for (const lead of child.leads) leads[k++] = local[rows[rowStarts[child.front] + lead]];
    const { starts: stairs, indices: sorted } = groupBy(leads, width);
    const place = positionsIn(sorted);
    const F = fill(allocate(height, width), 0);
    const slots = new Int32Array(height);
    const memory = cells;
    k = 0;
    for (const i of own) {
      for (let p = byRows.starts[i]; p < byRows.starts[i + 1]; p++)
        F.set(place[k], local[positions[p]], byRows.values[p]);
      slots[place[k++]] = i;
    }
    for (const child of children) {
      const size = child.slots.length;
      for (let p = rowStarts[child.front], from = 0; from < child.values.length; p++, from += size) {
        const column = F.at(0, local[rows[p]]);
        for (let i = 0; i < size; i++) memory[column + place[k + i]] = child.values[from + i];
      }
      for (const slot of child.slots) slots[place[k++]] = slot;
    }
    return { F, stairs, slots };
  }

  private factorFront(f: number, own: Int32Array, children: Update[]): Update {
    const { R } = this;
    const { first, rowStarts, rows, order } = this.fronts;
    const width = first[f + 1] - first[f];
    const { F, stairs, slots } = this.assemble(f, own, children);
    this.Q.open(slots);
    const leads = reduceFront(F, stairs, (j) => (j < width ? this.floors[order[first[f] + j]] : -1), this.Q);
    const pivots = leads.filter((j) => j < width);
    const isPivot = new Set(pivots);
    const others = sequence(F.columns).filter((j) => !isPivot.has(j));
    const positionOf = (j: number) => (j < width ? first[f] + j : rows[rowStarts[f] + j - width]);
    R.append(pivots.length, others.map(positionOf), 0, others.length);
    let at = R.offsets[f];
    for (const [i, lead] of pivots.entries()) {
      for (let k = i; k < pivots.length; k++) R.values[at++] = F.get(i, pivots[k]);
      for (let k = 0; k < others.length; k++) R.values[at++] = others[k] > lead ? F.get(i, others[k]) : 0;
      this.independent.push(positionOf(lead));
      this.slots.push(slots[i]);
    }
    const height = leads.length - pivots.length;
    const values = new Float64Array(height * (F.columns - width));
    for (let j = width, to = 0; j < F.columns; j++, to += height) {
      for (let i = 0; i < height && leads[pivots.length + i] <= j; i++) values[to + i] = F.get(pivots.length + i, j);
    }
    const left = Array.from(slots.subarray(pivots.length, leads.length));
    return { front: f, slots: left, leads: leads.slice(pivots.length).map((j) => j - width), values };
  }
}

/** Column j counts as dependent if no more than `floors[j]` of its length is left when its turn comes. */
export function qrFactors(A: AnySparse, fronts: Fronts, floors: Float64Array): QRFactors {
  const factorization = new Factorization(A, fronts, floors);
  factorization.run();
  const { R, Q, independent, slots } = factorization;
  const isDependent = new Int32Array(A.columns).fill(1);
  for (const j of independent) isDependent[j] = 0;
  const { indices: sorted } = groupBy(isDependent, 2);
  R.renumber(positionsIn(sorted));
  return { rank: independent.length, order: lookUp(fronts.order, sorted), R, Q, slots: Int32Array.from(slots) };
}
