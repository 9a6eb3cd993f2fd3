import type { Ring } from "../../rings/ring.ts";
import type { ReadonlyMatrix } from "../shape.ts";

/**
 * Expands by minors, row after row, keeping the minor for each set of columns: n·2ⁿ products and no division.
 * With signs it is the determinant, and without them the permanent. Zero minors are dropped, so sparse is cheap.
 */
export function expandByMinors<T>(ring: Ring<T>, A: ReadonlyMatrix<T>, signed: boolean): T {
  let minors = new Map<number, T>([[0, ring.one]]);
  for (const row of A) {
    const larger = new Map<number, T>();
    const present = row.map((entry) => !ring.isZero(entry));
    for (const [columns, minor] of minors) {
      if (ring.isZero(minor)) continue;
      let odd = false;
      for (let j = row.length - 1; j >= 0; j--) {
        if (columns & (1 << j)) odd = signed && !odd;
        else if (present[j]) {
          const sum = larger.get(columns | (1 << j)) ?? ring.zero;
          larger.set(columns | (1 << j), ring[odd ? "sub" : "add"](sum, ring.mul(row[j], minor)));
        }
      }
    }
    minors = larger;
  }
  return minors.get(2 ** A.length - 1) ?? ring.zero;
}

/** The subsets of k indices below n, in lexicographic order. */
export function subsets(n: number, k: number): number[][] {
  const all: number[][] = [];
  const subset = Array.from({ length: k }, (_, i) => i);
  for (let moved = k <= n ? 0 : -1; moved >= 0; ) {
    all.push([...subset]);
    moved = subset.findLastIndex((index, i) => index < n - k + i);
    for (let i = moved; moved >= 0 && i < k; i++) subset[i] = i === moved ? subset[i] + 1 : subset[i - 1] + 1;
  }
  return all;
}

/** How many there are, roughly when it is huge. */
export function subsetCount(n: number, k: number): number {
  let count = k <= n ? 1 : 0;
  for (let i = 0; i < Math.min(k, n - k); i++) count = (count * (n - i)) / (i + 1);
  return count;
}
