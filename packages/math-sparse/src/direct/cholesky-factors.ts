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
import type { AnySparse } from "../storage/matrix.ts";
import { doubled, type Fronts, numberRows, planFronts } from "./fronts.ts";
import { checkRoom } from "./memory.ts";
import { permute, substitute, unpermute } from "./substitution.ts";
import { Triangle } from "./triangle.ts";

/** With fewer multiplications than this, a call into the dense layer costs more than it saves. */
const SMALL_PANEL = 1500;
const SMALL_UPDATE = 100;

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

/** Adds the lower triangle of a child's update, whose rows lie at `targets` in the front, to the panel and the update. */
function addChild(child: number, size: number, targets: Int32Array, panel: Block, update: number): void {
  const memory = cells;
  const { start, rows: height, columns: width } = panel;
  for (let j = 0; j < size; j++, child += size) {
    const column = targets[j];
    const to = column < width ? start + column * height : update + (column - width) * (height - width) - width;
    for (let i = j; i < size; i++) memory[to + targets[i]] += memory[child + i];
  }
}

/** Returns the number of positive pivots before the first that is not. */
function factorPanel(panel: Block): number {
  const { start, rows: height, columns: width } = panel;
  if (height * width * width > SMALL_PANEL) {
    const corner = panel.rowRange(0, width);
    const done = factorCholesky(corner);
    if (done === width && height > width) solveLower(corner, panel.rowRange(width).T);
    return done;
  }
  const memory = cells;
  for (let j = 0, column = start; j < width; j++, column += height) {
    for (let earlier = start; earlier < column; earlier += height) {
      const factor = memory[earlier + j];
      if (factor !== 0) for (let i = j; i < height; i++) memory[column + i] -= factor * memory[earlier + i];
    }
    if (!(memory[column + j] > 0)) return j;
    const root = Math.sqrt(memory[column + j]);
    memory[column + j] = root;
    for (let i = j + 1; i < height; i++) memory[column + i] /= root;
  }
  return width;
}

function subtractSquare(update: number, panel: Block): void {
  const { rows: height, columns: width } = panel;
  const size = height - width;
  if (size * size * width > SMALL_UPDATE) {
    const below = panel.rowRange(width);
    addLowerProduct(new Block(update, size, size, 1, size), -1, below, below.T);
    return;
  }
  const memory = cells;
  for (let k = 0, column = panel.start + width; k < width; k++, column += height) {
    for (let j = 0, to = update; j < size; j++, to += size) {
      const factor = memory[column + j];
      for (let i = j; i < size; i++) memory[to + i] -= factor * memory[column + i];
    }
  }
}

function factorFronts(A: AnySparse, fronts: Fronts): Triangle | number {
  const { count, order, first, parent, rowStarts, rows } = fronts;
  const { starts, indices, values } = A;
  const layout = layOutUpdates(fronts);
  checkRoom(fronts.entries + layout.size);
  const base = reserve(layout.size);
  const L = new Triangle(fronts);
  const position = positionsIn(order);
  const local = new Int32Array(order.length);
  const targets = new Int32Array(order.length);
  const waiting: number[] = [];
  for (let f = 0; f < count; f++) {
    const width = first[f + 1] - first[f];
    const below = rowStarts[f + 1] - rowStarts[f];
    const panel = new Block((base + layout.panel) | 0, width + below, width, 1, width + below);
    const update = (base + layout.places[f]) | 0;
    clear(panel.start, panel.at(0, width));
    if (below < 64) clear(update, update + below * below);
    else for (let j = 0; j < below; j++) clear(update + j * below + j, update + (j + 1) * below);
    numberRows(fronts, f, local);
    const memory = cells;
    for (let j = first[f], column = panel.start; j < first[f + 1]; j++, column += panel.rows) {
      for (let p = starts[order[j]], end = starts[order[j] + 1]; p < end; p++) {
        const i = position[indices[p]];
        if (i >= j) memory[column + local[i]] = values[p];
      }
    }
    while (waiting.length > 0 && parent[waiting[waiting.length - 1]] === f) {
      const child = waiting.pop() as number;
      const size = rowStarts[child + 1] - rowStarts[child];
      for (let k = 0; k < size; k++) targets[k] = local[rows[rowStarts[child] + k]];
      addChild((base + layout.places[child]) | 0, size, targets, panel, update);
    }
    const done = factorPanel(panel);
    if (done < width) return order[first[f] + done];
    subtractSquare(update, panel);
    L.append(width, rows, rowStarts[f], rowStarts[f + 1]);
    L.copyFrom(L.values, panel.start, 1, panel.along);
    if (below > 0) waiting.push(f);
  }
  return L;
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
