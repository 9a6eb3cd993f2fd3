// The diagonal blocks of a real Schur form.
import type { Complex } from "../../types.ts";
import type { Block } from "../block.ts";

/** The eigenvalues along the diagonal of a real Schur form. Of a complex pair, the one above the axis comes first. */
export function diagonalEigenvalues(T: Block): Complex[] {
  const values: Complex[] = [];
  for (let i = 0; i < T.rows; i = values.length) {
    const re = T.get(i, i);
    const below = i + 1 < T.rows ? Math.abs(T.get(i + 1, i)) : 0;
    if (below === 0) values.push({ re, im: 0 });
    else {
      const above = Math.abs(T.get(i, i + 1));
      const im = above === below ? below : Math.sqrt(above) * Math.sqrt(below);
      values.push({ re, im }, { re, im: 0 - im });
    }
  }
  return values;
}
