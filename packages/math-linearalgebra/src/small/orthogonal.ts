import { indices } from "../dense/block.ts";
import { routines } from "../dense/routines.ts";
import { compute } from "../dense/workspace.ts";
import { isSafeSquare } from "../floats.ts";
import { hasSmallValues, isGraded, isThin, symmetrize } from "./guards.ts";
import { listAt, load, matrixAt, type Small, transposed } from "./lists.ts";

interface Factors {
  Q: number[][];
  R: number[][];
  permutation: number[];
}

/** In the plane, Q is one rotation or reflection. Which of them is left to the kernel if A is singular. */
function planeQR({ entries: a }: Small): Factors | undefined {
  const square = a[0] * a[0] + a[1] * a[1];
  const length = Math.sqrt(square);
  const c = a[0] / length + 0;
  const s = a[1] / length + 0;
  const height = c * a[3] - s * a[2];
  if (!isSafeSquare(square) || height === 0) return undefined;
  const sign = height > 0 ? 1 : -1;
  // biome-ignore format: one matrix to a line
  return {
    Q: [[c, 0 - sign * s], [s, sign * c + 0]],
    R: [[length, c * a[2] + s * a[3] + 0], [0, sign * height]],
    permutation: [0, 1],
  };
}

export function smallQR(A: Small, full: boolean): Factors {
  const plane = A.rows === 2 && A.columns === 2 && planeQR(A);
  if (plane) return plane;
  return compute("qr", () => {
    const { rows: m, columns: n } = A;
    const inner = full ? m : Math.min(m, n);
    const a = load(A, m * inner);
    const q = a + m * n;
    routines().smallQR(m, n, a, inner, q);
    return { Q: matrixAt(q, m, inner), R: matrixAt(a, inner, n, m), permutation: indices(n) };
  });
}

export function smallSVD(A: Small, wantsVectors: boolean, full: boolean): { S: number[] } | undefined {
  return compute("svd", () => {
    const isWide = A.rows < A.columns;
    const tall = isWide ? transposed(A) : A;
    const { rows: m, columns: n } = tall;
    const width = wantsVectors ? (full ? m : n) : 0;
    const a = load(tall, n + m * width + n * n);
    const s = a + m * n;
    const u = s + n;
    const v = u + m * width;
    if (!routines().smallSVD(m, n, a, s, width, u, v, isWide ? 1 : 0)) return undefined;
    if (hasSmallValues(s, n) && (isGraded(A) || isThin(A))) return undefined;
    const S = listAt(s, n);
    if (!wantsVectors) return { S };
    const long = matrixAt(u, m, width);
    const short = matrixAt(v, n, n);
    return { U: isWide ? short : long, S, V: isWide ? long : short };
  });
}

export function smallEigh(A: Small, wantsVectors: boolean): { values: number[]; vectors?: number[][] } | undefined {
  return compute("eigh", () => {
    const n = A.rows;
    const a = load(A, n + n * n);
    const values = a + n * n;
    const z = values + n;
    if (!symmetrize(a, n) || !routines().smallEigh(n, a, values, wantsVectors ? n : 0, z)) return undefined;
    if (hasSmallValues(values, n) && isGraded(A)) return undefined;
    return wantsVectors ? { values: listAt(values, n), vectors: matrixAt(z, n, n) } : { values: listAt(values, n) };
  });
}
