// The defaults for each structure. They call each other through the ring's table, so one fast algorithm speeds up all
// that rest on it.
import type { Ring } from "../../rings/ring.ts";
import { sideBySide } from "../shape.ts";
import { adjugateByCharpoly, adjugateByInverse } from "./adjugate.ts";
import { eliminateFractionFree, fractionFreeDeterminant, reduceFractionFree } from "./bareiss.ts";
import { berkowitz, berkowitzDeterminant } from "./berkowitz.ts";
import { eliminate, eliminatedDeterminant, reduceEliminated, upperFactor } from "./elimination.ts";
import { expandByMinors } from "./expansion.ts";
import { eigenspacesByNullVectors, eigenvectorsFromChains } from "./jordan-chains.ts";
import { requireHermitian } from "./ldl.ts";
import { minimalPolynomial } from "./minimal-polynomial.ts";
import { multiply } from "./multiply.ts";
import { absoluteSum, descending, greater } from "./norms.ts";
import { limitedMatrixPower } from "./power.ts";
import {
  inverseByAdjugate,
  inverseInDomain,
  nullVectorsByReduction,
  refuseSearch,
  scaledInverseByReduction,
  solveByInverse,
  solveInDomain,
  substituteInFactors,
} from "./solve.ts";
import type { Algorithms, BringsAlgorithms } from "./table.ts";

function ringDefaults<T>(ring: Ring<T>, table: Algorithms<T>): Partial<Algorithms<T>> {
  return {
    permanentLimit: 20,
    product: (A, B) => multiply(ring, A, B),
    power: (A, exponent) => limitedMatrixPower(table, A, exponent),
    det: (A) => berkowitzDeterminant(ring, A),
    permanent: (A) => expandByMinors(ring, A, false),
    charpoly: (A) => berkowitz(ring, A),
    adjugate: (A) => adjugateByCharpoly(table, A),
    inverse: (A) => inverseByAdjugate(table, A),
    solve: (A, B) => solveByInverse(table, A, B),
    asReal: (a) => a,
    max: (a, b) => greater(ring, a, b),
    absoluteSum: (values) => absoluteSum(table, values),
  };
}

function domainDefaults<T>(ring: Ring<T>, table: Algorithms<T>): Partial<Algorithms<T>> {
  return {
    det: (A) => fractionFreeDeterminant(ring, eliminateFractionFree(ring, A)),
    adjugate: (A) => adjugateByInverse(table, A),
    inverse: (A) => inverseInDomain(table, A),
    solve: (A, B) => solveInDomain(table, A, B),
    reduce: (A) => reduceFractionFree(ring, eliminateFractionFree(ring, A)),
    pivots: (A) => eliminateFractionFree(ring, A).pivots,
    rank: (A) => table.pivots(A).length,
    nullVectors: (A, unknowns) => nullVectorsByReduction(table, A, unknowns),
    minpoly: (A) => minimalPolynomial(table, A),
    scaledInverse: (A) => scaledInverseByReduction(table, A),
    searchSolutions: () => refuseSearch(ring),
  };
}

function fieldDefaults<T>(ring: Ring<T>, table: Algorithms<T>): Partial<Algorithms<T>> {
  return {
    det: (A) => eliminatedDeterminant(ring, table.eliminate(A)),
    reduce: (A) => reduceEliminated(ring, table.eliminate(A)),
    pivots: (A) => table.eliminate(A).pivots,
    eliminate: (A) => eliminate(ring, A),
    solveEliminated: (A, elimination, B) => substituteInFactors(table, A, elimination, B),
    choosePivot: (values) => values.findIndex((value) => !ring.isZero(value)),
    orthogonalize: (vectors, gram) =>
      upperFactor(ring, table.eliminate(sideBySide(gram, vectors))).map((row) => row.slice(gram.length)),
    hermitian: (A) => requireHermitian(ring, A),
    eigenspaces: (A, eigenvalues) => eigenspacesByNullVectors(table, A, eigenvalues),
    eigenvectors: (A) => eigenvectorsFromChains(table, A),
    triangularBasis: (A) =>
      table.eigenspaces(A).flatMap(({ value, chains }) => chains.flat().map((vector) => ({ value, vector }))),
    hermitianEigenvalues: (A) =>
      descending(ring, table.eigenvalues(A)).flatMap(({ value, multiplicity }) =>
        new Array<T>(multiplicity).fill(value),
      ),
  };
}

const tables = new WeakMap<object, unknown>();

/** The ring's table: the defaults for its structure, under those that it brings. */
export function algorithmsOf<T>(ring: Ring<T> & Partial<BringsAlgorithms<T>>): Algorithms<T> {
  if (tables.has(ring)) return tables.get(ring) as Algorithms<T>;
  const table = { ring } as Algorithms<T>;
  Object.assign(
    table,
    ringDefaults(ring, table),
    ring.isDomain && domainDefaults(ring, table),
    ring.isField && fieldDefaults(ring, table),
  );
  tables.set(ring, table);
  return Object.assign(table, ring.matrixAlgorithms?.({ ...table }));
}
