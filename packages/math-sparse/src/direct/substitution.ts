// Solves with a supernodal triangle T. The kernel does that for a real one.
import { over } from "@tcllib-ts/math-linearalgebra/internal/complex";
import { withRoom } from "../storage/arrays.ts";
import type { Triangle } from "./triangle.ts";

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
  if (!T.imaginary) {
    T.solveReal(x, transposed, from, end);
    return;
  }
  const { first, rowStarts, rows } = T;
  const n = x.length >> 1;
  let w: Float64Array = new Float64Array(8);
  for (let step = from; step < end; step++) {
    const s = transposed ? end - 1 - (step - from) : step;
    const top = first[s];
    const width = first[s + 1] - top;
    const shift = rowStarts[s] - width;
    const height = rowStarts[s + 1] - shift;
    w = withRoom(w, 2 * height);
    for (let i = 0; i < height; i++) {
      const row = i < width ? top + i : rows[shift + i];
      w[i] = x[row];
      w[height + i] = x[n + row];
    }
    complexDense(T, s, width, height, w, transposed);
    for (let i = 0; i < (transposed ? width : height); i++) {
      const row = i < width ? top + i : rows[shift + i];
      x[row] = w[i];
      x[n + row] = w[height + i];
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
