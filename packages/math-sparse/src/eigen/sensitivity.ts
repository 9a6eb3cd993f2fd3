// A small residual says little about an eigenvalue of a matrix that is far from normal. The transpose has the same
// eigenvalues but other rounding errors, so a second search there shows how far they can be trusted.
import type { Complex } from "@tcllib-ts/math-linearalgebra";
import { largestOf } from "@tcllib-ts/math-linearalgebra/internal";
import { modulus } from "@tcllib-ts/math-linearalgebra/internal/complex";
import { triangularBlocks } from "../orderings/components.ts";
import { filtered } from "../storage/convert.ts";
import { transposed } from "../storage/transpose.ts";
import { columnScales, meritOf, type Pencil, type Request } from "./request.ts";

/** The same eigenvalues, without the entries that lie on no cycle. Those only make them sensitive. */
export function diagonalBlocks({ A, B }: Pencil): Pencil {
  if (B) return { A, B };
  const { count, blockOf } = triangularBlocks(A);
  return { A: count === 1 ? A : filtered(A, (i, j) => blockOf[i] === blockOf[j]) };
}

/** Another problem with the same eigenvalues. */
export function twinOf(pencil: Pencil): Pencil {
  const { A, B } = diagonalBlocks(pencil);
  return { A: transposed(A), B: B && transposed(B) };
}

/** Whether two answers agree as far as a double eigenvalue allows. Of equally good values, they may hold different ones. */
export function areAlike(pencil: Pencil, request: Request, first: Complex[], second: Complex[]): boolean {
  const [ours, theirs] = [first, second].map((values) => values.map(meritOf(request)).sort((a, b) => a - b || 0));
  const size = 100 * largestOf(first.map(modulus).filter(Number.isFinite)) + columnScales(pencil).typical;
  const allowed = Math.sqrt(Math.max(request.tolerance, 1e-12)) * size;
  return ours.every((merit, k) => merit === theirs[k] || Math.abs(merit - theirs[k]) <= allowed);
}
