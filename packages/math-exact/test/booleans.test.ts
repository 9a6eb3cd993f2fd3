import fc from "fast-check";
import { expect, test } from "vitest";
import { Booleans, matrices } from "../src/index.ts";
import { forAll, seeds } from "./support.ts";

const M = matrices(Booleans);
const graphs = fc
  .tuple(fc.constantFrom(0, 1, 2, 5, 9, 31, 32, 33, 40), seeds)
  .map(([n, seed]) =>
    M[seed % 3 ? "random" : "randomNilpotent"](...(seed % 3 ? [n, n] : [n]), { seed, density: Math.min(1, 1.5 / n) }),
  );

/** A⁰ to A^last. */
function powers(A, last) {
  const all = [M.identity(A.length)];
  while (all.length <= last) all.push(M.mul(all.at(-1), A));
  return all;
}

test.each([1, 31, 32, 33, 65])("the product follows its definition at width %i", (n) => {
  const [A, B] = [M.random(7, n, { seed: 1, density: 0.2 }), M.random(n, n + 1, { seed: 2, density: 0.2 })];
  expect(M.mul(A, B)).toEqual(M.generate(7, n + 1, (i, j) => A[i].some((edge, k) => edge && B[k][j])));
});

test("closure, nilpotency and longest walks follow from the powers", () => {
  forAll(
    [graphs],
    (A) => {
      const n = A.length;
      const all = powers(A, 2 * n + 1);
      const closure = all.slice(1).reduce((sum, power) => M.add(sum, power));
      expect(M.transitiveClosure(A)).toEqual(closure);
      expect([M.isTransitive(closure), M.isTransitive(A)]).toEqual([true, M.equals(A, closure)]);
      expect(M.pow(A, n + 1)).toEqual(all[n + 1]);
      const degree = all.findIndex(M.isZero);
      expect([M.nilpotencyDegree(A), M.isNilpotent(A)]).toEqual([degree < 0 ? Infinity : degree, degree >= 0]);
      const longest = A.map((row, i) => row.map((_, j) => all.findLastIndex((power) => power[i][j])));
      expect(M.longestWalks(A)).toEqual(longest.map((row) => row.map((length) => (length >= n ? Infinity : length))));
    },
    40,
  );
});

test("components are the classes of mutual reach, each after those that it reaches", () => {
  forAll([graphs], (A) => {
    const reach = M.add(M.transitiveClosure(A), M.identity(A.length));
    const { components, componentOf } = M.stronglyConnectedComponents(A);
    expect(M.map(A, (_, i, j) => componentOf[i] === componentOf[j])).toEqual(M.mulEntrywise(reach, M.transpose(reach)));
    expect(M.findEntry(A, (edge, i, j) => edge && componentOf[i] < componentOf[j])).toBeUndefined();
    expect(components).toEqual(components.map((_, k) => [...A.keys()].filter((vertex) => componentOf[vertex] === k)));
  });
});

test("paths, cycles and predicates", () => {
  expect(M.nilpotencyDegree(M.directedPath(300))).toBe(300);
  expect(M.pow(M.directedCycle(7), 7n * 10n ** 20n)).toEqual(M.identity(7));
  expect(
    M.toString(
      M.complement([
        [1, "0"],
        [false, "true"],
      ]),
    ),
  ).toBe("[0  1]\n[1  0]");
  expect([M.any, M.all, M.trace].map((holds) => holds(M.directedCycle(2)))).toEqual([true, false, false]);
  expect([M.any, M.all, M.trace].map((holds) => holds([]))).toEqual([false, true, false]);
  expect(M.isDiagonal(M.randomDiagonal(9, { seed: 1 }))).toBe(true);
  expect(M.isNilpotent(M.randomNilpotent(20, { seed: 1 }))).toBe(true);
  expect(() => M.from([[0, 2]])).toThrow("A[0][1]: a boolean is true, false, 1 or 0, not 2");
});
