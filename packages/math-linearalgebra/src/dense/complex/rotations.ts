import * as floats from "../../floats.ts";
import { conjugated, modulus, phase, times } from "../../scalars.ts";
import type { Complex } from "../../types.ts";
import { cells, kernel } from "../workspace.ts";
import { type ComplexBlock, type Dense, entryAt, isComplex } from "./block.ts";

/** The unitary matrix [[c, s], [−s̄, c]], with s = re + i·im. */
export interface Rotation {
  c: number;
  re: number;
  im: number;
}

/** The rotation that takes (a, b) to (r, 0). For real a and b it is real. */
export function rotationOf(a: Complex, b: Complex): Rotation {
  if (a.im === 0 && b.im === 0) {
    const { c, s } = floats.rotationOf(a.re, b.re);
    return { c, re: s, im: 0 };
  }
  const { c, s } = floats.rotationOf(modulus(a), modulus(b));
  const turn = times(phase(a), conjugated(phase(b)));
  return { c, re: s * turn.re, im: s * turn.im };
}

/** {@link rotationOf} for the entries (i, j) and (k, l) of A. A real block needs no complex numbers to be made. */
export function rotationAt(A: Dense, i: number, j: number, k: number, l: number): Rotation {
  if (isComplex(A)) return rotationOf(entryAt(A, i, j), entryAt(A, k, l));
  const { c, s } = floats.rotationOf(A.get(i, j), A.get(k, l));
  return { c, re: s, im: 0 };
}

/** The rotation whose effect on columns undoes that of this one on rows, so that the two make a similarity. */
export function forColumns({ c, re, im }: Rotation): Rotation {
  return { c, re, im: -im };
}

function rotateComplex(
  A: ComplexBlock,
  count: number,
  x: number,
  y: number,
  step: number,
  { c, re, im }: Rotation,
): void {
  const memory = cells;
  const gap = A.im.start - A.re.start;
  const signed = im * A.sign;
  for (let p = x, q = y, left = count; left > 0; left--, p += step, q += step) {
    const xRe = memory[p];
    const xIm = memory[p + gap];
    const yRe = memory[q];
    const yIm = memory[q + gap];
    memory[p] = c * xRe + (re * yRe - signed * yIm);
    memory[p + gap] = c * xIm + (re * yIm + signed * yRe);
    memory[q] = c * yRe - (re * xRe + signed * xIm);
    memory[q + gap] = c * yIm - (re * xIm - signed * xRe);
  }
}

/** Rows (i, k) become (c·i + s·k, c·k − s̄·i), in the columns from `first` up to `end`. */
export function rotateRows(A: Dense, i: number, k: number, G: Rotation, first = 0, end = A.columns): void {
  if (isComplex(A)) rotateComplex(A, end - first, A.re.at(i, first), A.re.at(k, first), A.re.along, G);
  else kernel.rotate(end - first, A.at(i, first), A.along, A.at(k, first), A.along, G.c, G.re);
}

/** Columns (j, k) become (c·j + s·k, c·k − s̄·j), in the rows from `first` up to `end`. */
export function rotateColumns(A: Dense, j: number, k: number, G: Rotation, first = 0, end = A.rows): void {
  if (isComplex(A)) rotateComplex(A, end - first, A.re.at(first, j), A.re.at(first, k), A.re.down, G);
  else kernel.rotate(end - first, A.at(first, j), A.down, A.at(first, k), A.down, G.c, G.re);
}
