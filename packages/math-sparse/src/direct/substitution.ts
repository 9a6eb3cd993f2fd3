// Solves with a supernodal triangle T. The rows of a supernode are gathered into a short dense vector, and four columns
// share each pass over it. `a`, `b`, `c` and `d` are where those columns would have their row 0.
import { over } from "@tcllib-ts/math-linearalgebra/internal/complex";
import type { Triangle } from "./triangle.ts";

function forwardDense(values: Float64Array, at: number, width: number, height: number, w: Float64Array): void {
  let j = 0;
  let a = at;
  for (; j + 4 <= width; j += 4) {
    const b = a + height - j - 1;
    const c = b + height - j - 2;
    const d = c + height - j - 3;
    const x0 = w[j] / values[a + j];
    const x1 = (w[j + 1] - values[a + j + 1] * x0) / values[b + j + 1];
    const x2 = (w[j + 2] - values[a + j + 2] * x0 - values[b + j + 2] * x1) / values[c + j + 2];
    const x3 =
      (w[j + 3] - values[a + j + 3] * x0 - values[b + j + 3] * x1 - values[c + j + 3] * x2) / values[d + j + 3];
    w[j] = x0;
    w[j + 1] = x1;
    w[j + 2] = x2;
    w[j + 3] = x3;
    for (let i = j + 4; i < height; i++) {
      w[i] -= values[a + i] * x0 + values[b + i] * x1 + (values[c + i] * x2 + values[d + i] * x3);
    }
    a = d + height - j - 4;
  }
  for (; j < width; j++, a += height - j) {
    const x = w[j] / values[a + j];
    w[j] = x;
    for (let i = j + 1; i < height; i++) w[i] -= values[a + i] * x;
  }
}

function backwardDense(values: Float64Array, end: number, width: number, height: number, w: Float64Array): void {
  let j = width - 1;
  let d = end - height;
  for (; j >= 3; j -= 4) {
    const c = d - height + j;
    const b = c - height + j - 1;
    const a = b - height + j - 2;
    let x0 = w[j - 3];
    let x1 = w[j - 2];
    let x2 = w[j - 1];
    let x3 = w[j];
    for (let i = j + 1; i < height; i++) {
      const known = w[i];
      x0 -= values[a + i] * known;
      x1 -= values[b + i] * known;
      x2 -= values[c + i] * known;
      x3 -= values[d + i] * known;
    }
    x3 /= values[d + j];
    x2 = (x2 - values[c + j] * x3) / values[c + j - 1];
    x1 = (x1 - values[b + j] * x3 - values[b + j - 1] * x2) / values[b + j - 2];
    w[j - 3] = (x0 - values[a + j] * x3 - values[a + j - 1] * x2 - values[a + j - 2] * x1) / values[a + j - 3];
    w[j - 2] = x1;
    w[j - 1] = x2;
    w[j] = x3;
    d = a - height + j - 3;
  }
  for (; j >= 0; d -= height - j, j--) {
    let x = w[j];
    for (let i = j + 1; i < height; i++) x -= values[d + i] * w[i];
    w[j] = x / values[d + j];
  }
}

/** The imaginary parts of w follow its `height` real parts. */
function complexDense(
  T: Triangle,
  s: number,
  width: number,
  height: number,
  w: Float64Array,
  transposed: boolean,
): void {
  const { values } = T;
  const imaginary = T.imaginary as Float64Array;
  for (let step = 0; step < width; step++) {
    const j = transposed ? width - 1 - step : step;
    const a = T.offsets[s] + j * height - ((j * (j + 1)) >>> 1);
    let re = w[j];
    let im = w[height + j];
    for (let i = j + 1; transposed && i < height; i++) {
      re -= values[a + i] * w[i] - imaginary[a + i] * w[height + i];
      im -= values[a + i] * w[height + i] + imaginary[a + i] * w[i];
    }
    ({ re, im } = over({ re, im }, { re: values[a + j], im: imaginary[a + j] }));
    w[j] = re;
    w[height + j] = im;
    for (let i = j + 1; !transposed && i < height; i++) {
      w[i] -= values[a + i] * re - imaginary[a + i] * im;
      w[height + i] -= values[a + i] * im + imaginary[a + i] * re;
    }
  }
}

/** Solves with T or its transpose, without conjugating, for the supernodes from `from` up to `end`. */
export function substitute(T: Triangle, x: Float64Array, transposed: boolean, from = 0, end = T.count): void {
  const { first, rowStarts, rows, values, offsets, imaginary } = T;
  const w = T.scratch;
  const parts = imaginary ? 2 : 1;
  const n = imaginary ? x.length >> 1 : 0;
  for (let step = from; step < end; step++) {
    const s = transposed ? end - 1 - (step - from) : step;
    const top = first[s];
    const width = first[s + 1] - top;
    const shift = rowStarts[s] - width;
    const height = rowStarts[s + 1] - shift;
    for (let part = 0, to = 0, at = 0; part < parts; part++, to += height, at += n) {
      for (let i = 0; i < width; i++) w[to + i] = x[at + top + i];
      for (let i = width; i < height; i++) w[to + i] = x[at + rows[shift + i]];
    }
    if (imaginary) complexDense(T, s, width, height, w, transposed);
    else if (transposed) backwardDense(values, offsets[s + 1], width, height, w);
    else forwardDense(values, offsets[s], width, height, w);
    for (let part = 0, to = 0, at = 0; part < parts; part++, to += height, at += n) {
      for (let i = 0; i < width; i++) x[at + top + i] = w[to + i];
      if (!transposed) for (let i = width; i < height; i++) x[at + rows[shift + i]] = w[to + i];
    }
  }
}

/** target[k] = source[order[k]], in both parts if the vectors are complex. */
export function permute(target: Float64Array, source: Float64Array, order: Int32Array): Float64Array {
  for (let at = 0; at < source.length; at += order.length) {
    for (let k = 0; k < order.length; k++) target[at + k] = source[at + order[k]];
  }
  return target;
}

/** Undoes {@link permute}. */
export function unpermute(target: Float64Array, source: Float64Array, order: Int32Array): Float64Array {
  for (let at = 0; at < source.length; at += order.length) {
    for (let k = 0; k < order.length; k++) target[at + order[k]] = source[at + k];
  }
  return target;
}
