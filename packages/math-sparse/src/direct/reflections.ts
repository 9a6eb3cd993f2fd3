import { type Block, cells } from "@tcllib-ts/math-linearalgebra/internal";
import { withFactorRoom } from "./memory.ts";

/** Each reflection is stored as its length, the row that it exchanges first, and its tau; then its vector without the 1. */
const HEADER = 3;

/** The orthogonal factor of a sparse QR factorization: for each front, its rows, and the reflections that act on them. */
export class Reflections {
  private readonly fronts: { slots: Int32Array; starts: number[] }[] = [];
  private storage: Float64Array = new Float64Array(1024);
  private used = 0;
  private height = 0;

  /** Starts a front, whose rows are these entries of a vector. */
  open(slots: Int32Array): void {
    this.fronts.push({ slots, starts: [] });
    this.height = Math.max(this.height, slots.length);
  }

  /** The front's reflection number k acts on its rows from k on, after row k has changed places with row k + `partner`. */
  add(v: Block, tau: number, partner: number): void {
    const at = this.used;
    this.used += HEADER + v.rows - 1;
    this.storage = withFactorRoom(this.storage, this.used);
    this.fronts[this.fronts.length - 1].starts.push(at);
    const { storage } = this;
    storage[at] = v.rows;
    storage[at + 1] = partner;
    storage[at + 2] = tau;
    const memory = cells;
    for (let i = 1; i < v.rows; i++) storage[at + HEADER - 1 + i] = memory[v.start + i];
  }

  /** x = Q·x, or Qᵀ·x. */
  apply(x: Float64Array, transposed: boolean): void {
    const w = new Float64Array(this.height);
    for (const { slots, starts } of transposed ? this.fronts : this.fronts.toReversed()) {
      for (let i = 0; i < slots.length; i++) w[i] = x[slots[i]];
      for (let step = 0; step < starts.length; step++) {
        const k = transposed ? step : starts.length - 1 - step;
        const partner = k + this.storage[starts[k] + 1];
        if (!transposed) this.reflect(w, k, starts[k]);
        const kept = w[k];
        w[k] = w[partner];
        w[partner] = kept;
        if (transposed) this.reflect(w, k, starts[k]);
      }
      for (let i = 0; i < slots.length; i++) x[slots[i]] = w[i];
    }
  }

  private reflect(w: Float64Array, k: number, at: number): void {
    const { storage } = this;
    const end = k + (storage[at] | 0);
    const shift = at + HEADER - 1 - k;
    let sum = w[k];
    for (let i = k + 1; i < end; i++) sum += storage[shift + i] * w[i];
    sum *= storage[at + 2];
    w[k] -= sum;
    for (let i = k + 1; i < end; i++) w[i] -= sum * storage[shift + i];
  }
}
