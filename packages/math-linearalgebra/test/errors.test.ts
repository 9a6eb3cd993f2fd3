import fc from "fast-check";
import { expect, test } from "vitest";
import { la } from "./library.ts";
import { randomMatrix } from "./support.ts";

const M = la.fromTclList;
const wide = () => M("{1 2 3} {4 5 6}");
const square = () => M("{1 2} {3 4}");
const withEntry = (A, value) => A.with(-1, A.at(-1).with(1, value));

test.each([
  ["matmul", [[[1, 2], [3]], square()], "shape", "row 1 of the first matrix has length 1, but row 0 has length 2"],
  ["matmul", [wide(), square()], "shape", "got a 2×3 matrix and a 2×2 matrix"],
  [
    "matmul",
    [randomMatrix(20, 20), withEntry(randomMatrix(20, 20), null)],
    "type",
    "row 19, column 1 of the second matrix is null",
  ],
  ["sub", [wide(), [1, 2]], "shape", "got a 2×3 matrix and a vector of length 2"],
  ["det", [withEntry(square(), "4")], "type", 'row 1, column 1 of the matrix is "4", not a number'],
  ["det", [wide()], "shape", "the matrix is 2×3, but must be square"],
  ["norm", [new BigInt64Array(2)], "type", "the vector is a BigInt64Array"],
  ["norm", [Array(2)], "type", "entry 0 of the vector is undefined"],
  ["norm", [[1], 0.5], "range", "must be a number from 1 to Infinity"],
  ["getelem", [wide(), 0, 3], "range", "column 3 is out of range: it must be a whole number from 0 to 2"],
  ["mkIdentity", [2.5], "range", "the size is 2.5"],
  ["mkMatrix", [1e6, 1e6], "too-large", "1000000×1000000"],
  ["solve", [square(), [1, 2, 3]], "shape", "got a 2×2 matrix and a vector of length 3"],
  ["solve", [square(), [1, 2], { rcond: 0 }], "range", 'the option is "rcond", but must be one of "minRcond"'],
  [
    "solve",
    [Array(30000).fill(Array(30000).fill(1)), Array(30000).fill(1)],
    "too-large",
    "the kernel's memory holds 4096 MiB",
  ],
  ["solveTriangular", [M("{1 2} {0 0}"), [1, 1]], "singular", "zero in row 1"],
  ["solveGaussBand", [square(), [1, 1]], "shape", "odd width"],
  ["svd", [withEntry(wide(), Number.NaN)], "not-finite", "row 1, column 1 of the matrix is NaN"],
  ["eigh", [square()], "not-symmetric", "row 1, column 0 holds 3, but row 0, column 1 holds 2"],
  ["cholesky", [la.mkOnes(2)], "not-positive-definite", "fails at row 1"],
  ["eig", [square(), [[1]]], "shape", "got a 2×2 matrix and a 1×1 matrix"],
  ["orthonormalizeColumns", [M("{1 3} {2 6}")], "singular", "column 1"],
  ["unitLengthVector", [[0, 0]], "range", "null vector"],
  ["show", [[0.5], "%d"], "range", 'expected integer but got "0.5"'],
  ["fromTclList", ["{1 2} {3 x}"], "type", 'row 1, column 1 of the matrix is "x"'],
  ["fromTclList", ["{1 2} {3"], "type", "unmatched open brace in list, at offset 6"],
  ["from_LA", [[2, 2, 2, 1]], "shape", "calls for 4 entries, but 1 follow"],
])("%s names the cause, case %#", (name, args, code, cause) => {
  expect(() => la[name](...args)).toThrow(
    expect.objectContaining({ functionName: name, code, message: expect.stringContaining(cause) }),
  );
});

test.each([
  ["setrow", 0, [7, "8"]],
  ["setrow", 0, [7]],
  ["setcol", 0, [7, 8, 9]],
  ["setelem", 0, 2, 7],
  ["swaprows", 0, 1, 0, 2],
  ["swapcols", 0, 1, 0, 2],
  ["dger", 1, [1, 1], [1, null]],
])("a refused %s leaves its matrix as it was, case %#", (name, ...args) => {
  const A = square();
  expect(() => la[name](A, ...args)).toThrow(la.LinearAlgebraError);
  expect(A).toEqual(square());
});

test("so does a refused dgetrf", () => {
  for (const A of [withEntry(square(), Infinity), [[1, 2], Object.freeze([3, 4])]]) {
    const before = structuredClone(A);
    expect(() => la.dgetrf(A)).toThrow(la.LinearAlgebraError);
    expect(A).toEqual(before);
  }
});

test("arithmetic passes NaN and Infinity on", () => {
  const product = la.matmul(withEntry(la.mkMatrix(20, 20), Infinity), la.mkIdentity(20));
  expect([product[0][0], product[19][0], product[19][1]]).toEqual([0, Number.NaN, Infinity]);
  expect([la.det([[Number.NaN]]), la.norm([1, Number.NaN], "max"), la.norm([Infinity, 1])]).toEqual([
    Number.NaN,
    Number.NaN,
    Infinity,
  ]);
});

const numbers = fc.constantFrom(0, 1, 2, -1, 0.5, 1e308, -1e308, 1e-308, 5e-324, Number.NaN, Infinity);
const listOf = (entries, length) => fc.array(entries, { minLength: length, maxLength: length });
const oddities = fc.constantFrom(
  undefined,
  null,
  "U",
  "%g",
  {},
  true,
  [[]],
  [[1], 2],
  [1, [2]],
  [[[1]]],
  [null],
  [[1, 2], [3]],
);
const argumentLists = fc.nat(3).chain((n) => {
  const matrices = listOf(listOf(numbers, n), n);
  return fc.array(fc.oneof(matrices, matrices, listOf(numbers, n), numbers, oddities), { maxLength: 4 });
});
const FUNCTIONS = Object.keys(la).filter((name) => !/Error$|^setThreads$/.test(name));

test.each(FUNCTIONS)("%s ends on any arguments, with a result or an error that names it", (name) => {
  for (const args of fc.sample(argumentLists, { seed: 5, numRuns: 400 })) {
    try {
      la[name](...structuredClone(args));
    } catch (error) {
      const named = name.replace("WPlus", "W+").replace("WMinus", "W-");
      if (error instanceof la.LinearAlgebraError && error.message.startsWith(`${named}: `)) continue;
      expect.unreachable(`${fc.stringify(args)} gave ${error}`);
    }
  }
});
