import { abbreviate } from "../../arguments.ts";
import { dot } from "../../rings/vectors.ts";
import { copied, type Matrix, mapEntries, transposed } from "../shape.ts";
import { inLowestTerms } from "./solve.ts";
import type { Eigenspace, EigenvalueOf, EigenvectorsOf } from "./structure.ts";
import type { Algorithms } from "./table.ts";

export function eigenspacesByNullVectors<T>(
  table: Algorithms<T>,
  A: Matrix<T>,
  eigenvalues: readonly EigenvalueOf<T>[] = table.eigenvalues(copied(A)),
): Eigenspace<T>[] {
  return eigenvalues.map(({ value, multiplicity }) => ({
    value,
    multiplicity,
    chains: jordanChains(table, A, value, multiplicity),
  }));
}

/** The chains of an eigenvalue with this algebraic multiplicity, longest first. */
export function jordanChains<T>(table: Algorithms<T>, A: Matrix<T>, value: T, multiplicity: number): T[][][] {
  const { ring } = table;
  const N = mapEntries(A, (entry, i, j) => (i === j ? ring.sub(entry, value) : entry));
  // kernels[k] is a basis of the null space of Nᵏ.
  const kernels: T[][][] = [[]];
  for (let power = N; ; power = table.product(power, N)) {
    kernels.push(table.nullVectors(copied(power), N.length));
    if (kernels[kernels.length - 1].length >= multiplicity) break;
    if (kernels.length > multiplicity)
      throw new RangeError(`${abbreviate(ring.toString(value))} is not an eigenvalue of multiplicity ${multiplicity}`);
  }
  const chains: T[][][] = [];
  for (let level = kernels.length - 1; level >= 1; level--) {
    for (const chain of chains) chain.unshift(N.map((row) => dot(ring, row, chain[0])));
    // A new chain ends in each vector of this level that the lower levels and the longer chains do not span.
    const spanned = [...kernels[level - 1], ...chains.map((chain) => chain[0])];
    if (spanned.length === kernels[level].length) continue;
    const fresh = table.pivots(transposed([...spanned, ...kernels[level]])).slice(spanned.length);
    chains.push(...fresh.map((column) => [kernels[level][column - spanned.length]]));
  }
  return chains;
}

/** The one basis of each eigenspace in which every vector ends in a 1 where the others have 0. */
export function eigenvectorsFromChains<T>(table: Algorithms<T>, A: Matrix<T>): EigenvectorsOf<T>[] {
  return table.eigenspaces(A).map(({ value, multiplicity, chains }) => {
    const { rows, denominator } = table.reduce(chains.map((chain) => chain[0].toReversed()));
    const reversed = inLowestTerms(table.ring, { numerators: rows, denominator }).numerators;
    return { value, multiplicity, vectors: reversed.map((vector) => vector.reverse()).reverse() };
  });
}

/** The rows of P⁻¹ that belong to an eigenvalue span its left eigenspace, and are dual to its columns of P. */
export function dualBasis<T>(table: Algorithms<T>, A: Matrix<T>, spaces: readonly Eigenspace<T>[]): Matrix<T> {
  return table.eigenspaces(transposed(A), spaces).flatMap(({ chains }, k) => {
    const left = chains.flat();
    return table.solve(table.product(left, transposed(spaces[k].chains.flat())), left);
  });
}
