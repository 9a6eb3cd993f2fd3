// The diagonal blocks of a real Schur form.
import { EPSILON, hypot, rotationOf, withSign } from "../../floats.ts";
import type { Complex } from "../../types.ts";
import type { Block } from "../block.ts";

/** The block [[a, b], [c, d]] after a rotation of its rows and its columns. */
interface Standard {
  a: number;
  b: number;
  c: number;
  d: number;
  cosine: number;
  sine: number;
}

function withEqualDiagonal(a: number, b: number, c: number, d: number): Standard {
  const double = rotationOf(Math.abs(b + c), withSign(1, b + c) * (d - a));
  const cosine = Math.sqrt((1 + double.c) / 2);
  const sine = double.s / (2 * cosine);
  const middle = (a + d) / 2;
  const mixed = (d - a) * cosine * sine;
  const [cc, ss] = [cosine * cosine, sine * sine];
  return { a: middle, b: b * cc - c * ss + mixed, c: c * cc - b * ss + mixed, d: middle, cosine, sine };
}

/** Upper triangular if the eigenvalues are real; else with a = d, and b and c of opposite signs. */
export function standardForm(a: number, b: number, c: number, d: number): Standard {
  if (c === 0 || (a === d && b !== 0 && b < 0 !== c < 0)) return { a, b, c, d, cosine: 1, sine: 0 };
  if (b === 0) return { a: d, b: -c, c: 0, d: a, cosine: 0, sine: 1 };
  const half = (a - d) / 2;
  const mean = Math.sqrt(Math.abs(b)) * Math.sqrt(Math.abs(c));
  const hasLikeSigns = b < 0 === c < 0;
  if (hasLikeSigns || Math.abs(half) > mean * (1 + 4 * EPSILON)) {
    const root = hasLikeSigns ? hypot(half, mean) : Math.sqrt(Math.abs(half) - mean) * Math.sqrt(Math.abs(half) + mean);
    const offset = half + withSign(root, half);
    const { c: cosine, s: sine } = rotationOf(offset, c);
    const [larger, smaller] = Math.abs(b) > Math.abs(c) ? [b, c] : [c, b];
    return { a: d + offset, b: b - c, c: 0, d: d - larger * (smaller / offset), cosine, sine };
  }
  const first = withEqualDiagonal(a, b, c, d);
  const second = standardForm(first.a, first.b, first.c, first.d);
  const cosine = first.cosine * second.cosine - first.sine * second.sine;
  return { ...second, cosine, sine: first.cosine * second.sine + first.sine * second.cosine };
}

export function standardFormAt(H: Block, i: number): Standard {
  return standardForm(H.get(i, i), H.get(i, i + 1), H.get(i + 1, i), H.get(i + 1, i + 1));
}

export function eigenvaluesOf({ a, b, c, d }: Standard): [Complex, Complex] {
  const im = Math.abs(b) === Math.abs(c) ? Math.abs(b) : Math.sqrt(Math.abs(b)) * Math.sqrt(Math.abs(c));
  return [
    { re: a, im },
    { re: d, im: 0 - im },
  ];
}

/** The eigenvalues along the diagonal of a real Schur form. Of a complex pair, the one above the axis comes first. */
export function diagonalEigenvalues(T: Block): Complex[] {
  const values: Complex[] = [];
  for (let i = 0; i < T.rows; i = values.length) {
    if (i + 1 < T.rows && T.get(i + 1, i) !== 0) values.push(...eigenvaluesOf(standardFormAt(T, i)));
    else values.push({ re: T.get(i, i), im: 0 });
  }
  return values;
}
