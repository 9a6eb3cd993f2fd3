// The supernodal multifrontal Cholesky factorization (Liu, 1992).
import {
  addLowerProduct,
  Block,
  caller,
  cells,
  factorCholesky,
  reserve,
  scoped,
  solveLower,
} from "@tcllib-ts/math-linearalgebra/internal";
import { graphOf } from "../orderings/graph.ts";
import { positionsIn } from "../storage/arrays.ts";
import { realForm } from "../storage/convert.ts";
import { type Kernel, KernelList } from "../storage/kernel.ts";
import type { AnySparse } from "../storage/matrix.ts";
import { doubled, type Fronts, numberRows, planFronts } from "./fronts.ts";
import { checkRoom } from "./memory.ts";
import { permute, substitute, unpermute } from "./substitution.ts";
import { Triangle } from "./triangle.ts";

/** With fewer multiplications than this, a call into the dense layer costs more than it saves. */
const SMALL_PANEL = 60_000;
const SMALL_UPDATE = 8000;

/** A complex matrix is factored in its real form, whose factor is the real form of the complex factor. */
export function planCholesky(A: AnySparse): Fronts {
  if (!A.imaginary) return planFronts(graphOf(A), { work: 1, memory: 1 });
  return doubled(planFronts(graphOf(A), { work: 8, memory: 4 }));
}

/**
 * Where each front leaves its update for its parent. Fronts at even and at odd depths have a stack each, so that a
 * parent's update can be built in place while those of its children are read.
 */
function layOutUpdates({ count, first, parent, rowStarts }: Fronts): {
  places: Float64Array;
  panel: number;
  size: number;
} {
  const side = new Uint8Array(count);
  for (let f = count - 1; f >= 0; f--) if (parent[f] >= 0) side[f] = 1 - side[parent[f]];
  const places = new Float64Array(count);
  const ofChildren = new Float64Array(count);
  const tops = [0, 0];
  const peaks = [0, 0];
  let panelSize = 0;
  for (let f = 0; f < count; f++) {
    const width = first[f + 1] - first[f];
    const below = rowStarts[f + 1] - rowStarts[f];
    panelSize = Math.max(panelSize, width * (width + below));
    places[f] = tops[side[f]];
    tops[side[f]] += below * below;
    peaks[side[f]] = Math.max(peaks[side[f]], tops[side[f]]);
    tops[1 - side[f]] -= ofChildren[f];
    if (parent[f] >= 0) ofChildren[parent[f]] += below * below;
  }
  for (let f = 0; f < count; f++) places[f] += side[f] * peaks[0];
  return { places, panel: peaks[0] + peaks[1], size: peaks[0] + peaks[1] + panelSize };
}

function clear(start: number, end: number): void {
  const memory = cells;
  if (end - start > 32) memory.fill(0, start, end);
  else for (let at = start; at < end; at++) memory[at] = 0;
}

/** Returns the number of positive pivots before the first that is not. */
function factorPanel(kernel: Kernel, start: number, height: number, width: number): number {
  if (height * width * width <= SMALL_PANEL) return kernel.factorPanel(height, width, start);
  const corner = new Block(start, width, width, 1, height);
  const done = factorCholesky(corner);
  if (done === width && height > width) solveLower(corner, new Block(start + width, width, height - width, height, 1));
  return done;
}

function subtractSquare(kernel: Kernel, start: number, height: number, width: number, update: number): void {
  const size = height - width;
  if (width <= 4 || size * size * width <= SMALL_UPDATE) kernel.subtractSquare(height, width, start, update);
  else {
    const below = new Block(start + width, size, width, 1, height);
    addLowerProduct(new Block(update, size, size, 1, size), -1, below, below.T);
  }
}

class Factorization {
  readonly L: Triangle;
  private readonly places: Int32Array;
  private readonly panel: number;
  private readonly position: Int32Array;
  private readonly local: Int32Array;
  /** The places of a child's rows in its parent, and then those of its columns in the memory. */
  private readonly targets: KernelList;
  private readonly waiting: number[] = [];

  constructor(
    private readonly A: AnySparse,
    private readonly fronts: Fronts,
  ) {
    const layout = layOutUpdates(fronts);
    checkRoom(fronts.entries + layout.size);
    const base = reserve(layout.size);
    this.places = new Int32Array(layout.places).map((place) => base + place);
    this.panel = (base + layout.panel) | 0;
    this.targets = new KernelList(2 * A.rows + 2);
    this.L = new Triangle(fronts);
    this.position = positionsIn(fronts.order);
    this.local = new Int32Array(A.rows);
  }

  private addEntries(f: number, height: number): void {
    const { position, local } = this;
    const { first, order } = this.fronts;
    const { starts, indices, values } = this.A;
    const memory = cells;
    for (let j = first[f], column = this.panel; j < first[f + 1]; j++, column += height) {
      for (let p = starts[order[j]], end = starts[order[j] + 1]; p < end; p++) {
        const i = position[indices[p]];
        if (i >= j) memory[column + local[i]] = values[p];
      }
    }
  }

  private addChild(child: number, height: number, width: number, update: number): void {
    const { local, panel } = this;
    const { entries: targets, place: lists, kernel } = this.targets.current();
    const { rowStarts, rows } = this.fronts;
    const size = rowStarts[child + 1] - rowStarts[child];
    const half = (size + 1) >> 1;
    for (let k = 0; k < size; k++) {
      const place = local[rows[rowStarts[child] + k]];
      targets[k] = place;
      targets[2 * half + k] =
        place < width ? panel + place * height : update + (place - width) * (height - width) - width;
    }
    kernel.addChild(size, this.places[child], 0, lists, lists + half, 1);
  }

  /** Returns the position of a pivot that is not positive, or −1. */
  factorFront(f: number): number {
    const { L, panel, waiting, targets } = this;
    const { first, parent, rowStarts, rows } = this.fronts;
    const width = first[f + 1] - first[f];
    const below = rowStarts[f + 1] - rowStarts[f];
    const height = width + below;
    const update = this.places[f];
    clear(panel, panel + width * height);
    if (below < 64) clear(update, update + below * below);
    else for (let j = 0; j < below; j++) clear(update + j * below + j, update + (j + 1) * below);
    numberRows(this.fronts, f, this.local);
    this.addEntries(f, height);
    while (waiting.length > 0 && parent[waiting[waiting.length - 1]] === f)
      this.addChild(waiting.pop() as number, height, width, update);
    const done = factorPanel(targets.current().kernel, panel, height, width);
    if (done < width) return first[f] + done;
    subtractSquare(targets.current().kernel, panel, height, width, update);
    L.append(width, rows, rowStarts[f], rowStarts[f + 1]);
    L.copyFrom(L.values, panel, 1, height);
    if (below > 0) waiting.push(f);
    return -1;
  }
}

function factorFronts(A: AnySparse, fronts: Fronts): Triangle | number {
  const factorization = new Factorization(A, fronts);
  for (let f = 0; f < fronts.count; f++) {
    const failed = factorization.factorFront(f);
    if (failed >= 0) return fronts.order[failed];
  }
  return factorization.L;
}

export interface CholeskyFactors {
  L: Triangle;
  order: Int32Array;
  /** x = A⁻¹·x */
  solve(x: Float64Array): void;
}

/** The factors of a Hermitian matrix, or the column whose pivot was not positive. */
export function choleskyFactors(A: AnySparse, fronts: Fronts): CholeskyFactors | number {
  const L = scoped(() => factorFronts(realForm(caller, A), fronts));
  if (typeof L === "number") return L % A.columns;
  const { order } = fronts;
  const y = new Float64Array(order.length);
  const solve = (x: Float64Array) => {
    substitute(L, permute(y, x, order), false);
    substitute(L, y, true);
    unpermute(x, y, order);
  };
  return { L, order, solve };
}
