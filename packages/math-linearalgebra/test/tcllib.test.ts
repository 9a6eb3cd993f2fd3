import { spawnSync } from "node:child_process";
import { describe, expect, test } from "vitest";
import { la } from "./library.ts";
import { flip, mapped, randomMatrix, ratio, symmetrized, times } from "./support.ts";

const M = la.fromTclList;
const PRELUDE = "package require math::linearalgebra; namespace path ::math::linearalgebra";
const tclsh = (script) => spawnSync("tclsh", { input: `${PRELUDE}\n${script}\n`, encoding: "utf8" });
const hasTcllib = tclsh("").stderr === "";

/** Tcl cannot tell a value from a list of that one value, so neither is written with braces. */
function asTcl(value) {
  if (typeof value === "string") return `{${value}}`;
  if (!Array.isArray(value)) return la.toTclList(Number(value));
  return value.length === 1 && !Array.isArray(value[0]) ? asTcl(value[0]) : `{${value.map(asTcl).join(" ")}}`;
}

function callsAt(n) {
  const [A, B, square, tall] = [
    randomMatrix(n + 1, n),
    randomMatrix(n + 1, n, 2),
    randomMatrix(n, n),
    randomMatrix(2 * n, n),
  ];
  const [x, y] = randomMatrix(2, n);
  const definite = times(flip(tall), tall);
  return [
    [
      "mkVector mkIdentity mkHilbert mkDingdong mkOnes mkMoler mkFrank mkBorder mkTriangular mkWilkinsonW+ mkWilkinsonW-",
      n,
    ],
    ["mkUnitVector mkMatrix mkVector", n, 2],
    ["mkTriangular", n, "L", 2.5],
    ["mkDiagonal dim shape norm norm_one norm_two norm_max unitLengthVector normalizeStat transpose to_LA show", x],
    ["dim shape symmetric normMatrix normalizeStat transpose to_LA show orthonormalizeColumns determineSVD", A],
    ["getrow getcol", A, 1],
    ["getrow getcol", A, 2, 0, 1],
    ["getelem", A, 2, 1],
    ["getelem norm norm_max", x, 1],
    ["normMatrix", A, "inf"],
    ["show", A, "%+9.2e", "|", ";"],
    ["symmetric", square, 0.9],
    ["symmetric", square, 1.9],
    ["conforming", "matmul", A, x],
    ["conforming", "rows", A, x],
    ["conforming", "shape", A, B],
    ["add add_vect sub sub_vect dotproduct angle matmul", x, y],
    ["add add_mat sub sub_mat", A, B],
    ["axpy axpy_vect", 0.3, x, y],
    ["axpy axpy_mat", 0.3, A, B],
    ["scale scale_vect", 0.3, x],
    ["scale scale_mat", 0.3, A],
    ["rotate", 0.28, 0.96, x, y],
    ["crossproduct", x.slice(0, 3), y.slice(0, 3)],
    ["matmul", A, square],
    ["matmul", x, square],
    ["matmul", x, [y]],
    ["matmul solveGauss solvePGauss solveTriangular", definite, x],
    ["solveGauss solvePGauss solveTriangular", definite, square],
    ["solveTriangular", definite, x, "L"],
    ["det determineSVD orthonormalizeRows dgetrf", square],
    ["choleski eigenvectorsSVD symmetric", definite],
    ["eigenvectorsSVD", symmetrized(square)],
    ["leastSquaresSVD", A, flip(B)[0]],
    ["leastSquaresSVD", A, flip(B)[0], 0.7],
    ["largesteigen", mapped(symmetrized(square), (entry) => entry + 9)],
    ["from_LA", la.to_LA(A)],
    ["setrow", A, 1, x],
    ["setrow setcol", A, 1, [7.5, 8.5], 1, 2],
    ["setelem swaprows swapcols", A, 0, 2, 1],
    ["setelem swaprows", x, 0, 2],
    ["dger", square, 0.3, x, y],
    ["dger", A, 0.3, [7.5, 8.5], [1.5, 2.5], [1, 2, 0, 1]],
  ].flatMap(([names, ...args]) => names.split(" ").map((name) => ({ name, args })));
}

const IN_PLACE = /^(set|swap|dge)/;
const NUMBER = /-?\d[\d.]*(?:e[+-]?\d+)?/g;

test.skipIf(!hasTcllib).each([3, 4, 7, 13, 16])("every command gives what tcllib gives, at order %i", (n) => {
  const calls = callsAt(n);
  const script = calls.map(({ name, args }) => {
    const [first, ...rest] = args.map(asTcl);
    const call = IN_PLACE.test(name) ? `list [${name} A ${rest.join(" ")}] $A` : `${name} $A ${rest.join(" ")}`;
    return `set A ${first}; puts -nonewline [${call}]@`;
  });
  const answers = tclsh(script.join("\n")).stdout.split("@");
  for (const [k, { name, args }] of calls.entries()) {
    const given = structuredClone(args);
    const value = la[name](...given);
    if (!IN_PLACE.test(name)) expect(given, name).toEqual(args);
    const result = IN_PLACE.test(name) ? [value, given[0]] : value;
    if (name === "show") expect(result).toBe(answers[k]);
    else {
      const text = Array.isArray(result) ? result.map(asTcl).join(" ") : asTcl(result);
      expect(text.replace(NUMBER, "#"), name).toBe(answers[k].replace(NUMBER, "#"));
      const [ours, theirs] = [text, answers[k]].map((words) => words.match(NUMBER).map(Number));
      expect(la.approxEqual(ours, theirs, { relative: 1e-9 }), name).toBe(true);
    }
  }
});

test.each([
  [8, 8, 8],
  [8, 8, 9],
  [1, 600, 1],
  [600, 1, 3],
  [127, 255, 5],
  [128, 256, 6],
  [129, 257, 7],
  [5, 9, 511],
  [6, 9, 512],
  [7, 9, 513],
  [515, 3, 131],
])("matmul of %i×%i and %i columns", (m, k, n) => {
  const [A, B] = [randomMatrix(m, k), randomMatrix(k, n)];
  expect(ratio(la.matmul(A, B), times(A, B), k)).toBeLessThan(2);
});

describe("where tcllib is wrong", () => {
  test("angle is exact for parallel vectors, and keeps small angles", () => {
    expect([la.angle([5, 7], [5, 7]), la.angle([5, 7], [-10, -14])]).toEqual([0, Math.PI]);
    expect(la.angle([1e200, 0], [1, 3e-12]) / 3e-12).toBeCloseTo(1, 14);
  });

  test("normalizeStat keeps a small spread beside a large mean, and zeroes a constant", () => {
    expect(la.normalizeStat(M("{4e12 0.1} {4000000000002 0.1} {4000000000004 0.1}"))).toEqual(M("{-1 0} {0 0} {1 0}"));
  });

  test("largesteigen finds the largest when the power method does not", () => {
    expect(la.largesteigen(M("{1 -4} {-4 1}"))[0]).toBeCloseTo(5, 13);
    expect(la.largesteigen(M("{1 0.1} {0 0.95}"))).toEqual([1, [1, 0]]);
    expect(la.largesteigen(M("{1 0} {0 -1}"))).toEqual([1, [1, 0]]);
    expect(la.largesteigen(la.mkMatrix(2, 2))[0]).toBe(0);
    expect(() => la.largesteigen(M("{0 -1} {1 0}"))).toThrow("complex pair");
  });

  test("choleski takes a semidefinite matrix, or a lower half, but no indefinite one", () => {
    expect(la.choleski(M("{1 1 1} {1 1 1} {1 1 2}"))).toEqual(M("{1 0 0} {1 0 0} {1 0 1}"));
    expect(la.choleski(M("{4 0} {2 5}"))).toEqual(M("{2 0} {1 2}"));
    for (let seed = 0; seed < 30; seed++) {
      const half = randomMatrix(12, 6, seed);
      const L = la.choleski(times(half, flip(half)));
      expect(ratio(times(L, flip(L)), times(half, flip(half)))).toBeLessThan(20);
    }
    for (const text of ["{0 1} {1 0}", "{1 1} {1 0.999999999}", "{-1}"])
      expect(() => la.choleski(M(text))).toThrow("not positive");
  });

  test("dgetrf takes any shape and rank, and det takes its factors", () => {
    const [tall, singular, square] = [M("{1 2} {4 4} {2 6}"), M("{0 2} {0 4}"), M("{1 2} {4 4}")];
    expect([la.dgetrf(tall), tall]).toEqual([[1, 2], M("{4 4} {0.5 4} {0.25 0.25}")]);
    expect([la.dgetrf(singular), singular]).toEqual([[0], M("{0 2} {0 4}")]);
    expect(la.det(square, la.dgetrf(square))).toBe(-4);
  });

  test("dger reaches every column of a wide matrix", () => {
    expect(la.dger([[1, 1, 1]], 2, [3], [1, 2, 3])).toEqual([[7, 13, 19]]);
  });
});

describe("in place", () => {
  test("rows that share one array are told apart", () => {
    expect(la.setcol(Array(2).fill([0, 0]), 1, [3, 4])).toEqual(M("{0 3} {0 4}"));
    expect(la.swapcols(Array(2).fill([1, 2]), 0, 1)).toEqual(M("{2 1} {2 1}"));
  });

  test("an argument may be a row of the matrix", () => {
    const A = M("{1 2} {3 4}");
    expect(la.dger(A, 1, A[0], A[0])).toEqual(M("{2 4} {5 8}"));
  });
});

describe("Tcl list text", () => {
  test.each([
    [[1, 2.5, -0, 1e21, 5e-324, Infinity]],
    [[[1, 2]]],
    [[[1], [2]]],
    [[[7]]],
    [[[], []]],
    [[]],
    [randomMatrix(3, 4)],
  ])("round trip %#", (value) => expect(M(la.toTclList(value))).toEqual(value));

  test("may have outer braces, line breaks and Tcl's other numerals", () => {
    expect(M('{\n  {1 0x10}\n  "1e1 -Inf"\n}')).toEqual([
      [1, 16],
      [10, -Infinity],
    ]);
  });
});

test("mkRandom is square, and between 0 and 1", () => {
  const A = la.mkRandom(6);
  expect([la.shape(A), new Set(A.flat()).size, A.flat().every((x) => x >= 0 && x < 1)]).toEqual([[6, 6], 36, true]);
});
