import { describe, expect, test } from "vitest";
import {
  Booleans,
  ConversionError,
  DivisionError,
  GF,
  matrices,
  NoSolutionError,
  QQ,
  ShapeError,
  SingularMatrixError,
  SizeLimitError,
  UnsupportedOperationError,
  Zmod,
  ZZ,
} from "../src/index.ts";

const Q = matrices(QQ);
const Z = matrices(ZZ);

/** "1 2; 3 4" as frozen rows of text, so that an operation that wrote to its argument would throw. */
const m = (text) => Object.freeze(text.split("; ").map((row) => Object.freeze(row.split(" "))));
const A = m("1 2 3; 4 5 6");
const S = m("2 1; 1 1");

test.each([
  ["identity", [2, 3], "1 0 0; 0 1 0"],
  ["diagonal", [[1, "1/2"]], "1 0; 0 1/2"],
  ["generate", [2, 2, (i, j) => `${i}/${j + 1}`], "0 0; 1 1/2"],
  ["from", [[Int32Array.of(1, 2)]], "1 2"],
  ["withEntry", [A, 1, 0, 9], "1 2 3; 9 5 6"],
  ["combine", [[S, m("0 3; 3 0")], (a, b) => (QQ.compare(a, b) > 0 ? a : b)], "2 3; 3 1"],
  ["transpose", [A], "1 4; 2 5; 3 6"],
  ["transpose", [[1, 2]], "1; 2"],
  ["submatrix", [A, [1], [2, 0]], "6 4"],
  ["window", [A, 0, 1, 2, 3], "2 3; 5 6"],
  ["without", [A, [0], [1]], "4 6"],
  ["concatHorizontal", [S, [7, 8], S], "2 1 7 2 1; 1 1 8 1 1"],
  ["concatVertical", [S, [7, 8]], "2 1; 1 1; 7 8"],
  [
    "fromBlocks",
    [
      [
        [S, m("5; 6")],
        [m("7 8"), m("9")],
      ],
    ],
    "2 1 5; 1 1 6; 7 8 9",
  ],
  ["blockDiagonal", [m("1 2"), m("3; 4")], "1 2 0; 0 0 3; 0 0 4"],
  ["swapRows", [A, 0, 1], "4 5 6; 1 2 3"],
  ["swapColumns", [A, 0, 1], "2 1 3; 5 4 6"],
  ["reverseRows", [A], "4 5 6; 1 2 3"],
  ["reverseColumns", [A], "3 2 1; 6 5 4"],
  ["scaleRow", [A, 0, 2], "2 4 6; 4 5 6"],
  ["scaleColumn", [A, 2, "1/3"], "1 2 1; 4 5 2"],
  ["addRowMultiple", [A, 1, 0, -4], "1 2 3; 0 -3 -6"],
  ["addColumnMultiple", [A, 2, 0, -3], "1 2 0; 4 5 -6"],
  ["similarity", [S, 0, 1], "1 1; 1 2"],
  ["neg", [S], "-2 -1; -1 -1"],
  ["divide", [S, 2], "1 1/2; 1/2 1/2"],
  ["mulEntrywise", [S, S], "4 1; 1 1"],
  ["divEntrywise", [m("1 1; 1 3"), S], "1/2 1; 1 3"],
  ["kronecker", [m("1 2"), S], "2 1 4 2; 1 1 2 2"],
  ["pow", [S, 0], "1 0; 0 1"],
  ["pow", [S, -2], "2 -3; -3 5"],
  ["hilbert", [2, 3], "1 1/2 1/3; 1/2 1/3 1/4"],
  [
    "cauchy",
    [
      [1, 2],
      [0, 3],
    ],
    "1 1/4; 1/2 1/5",
  ],
  ["pascal", [3], "1 1 1; 1 2 3; 1 3 6"],
  ["pascal", [3, 2, "lower"], "1 0; 1 1; 1 2"],
  ["pascal", [2, 3, "upper"], "1 1 1; 0 1 2"],
  ["stirling", [5, 3], "1 0 0; 0 1 0; 0 1 1; 0 1 3; 0 1 7"],
  ["stirling", [5, 3, "signed"], "1 0 0; 0 1 0; 0 -1 1; 0 2 -3; 0 -6 11"],
  ["stirling", [4, 3, "unsigned"], "1 0 0; 0 1 0; 0 1 1; 0 2 3"],
  ["vandermonde", [[0, 2, 3]], "1 0 0; 1 2 4; 1 3 9"],
  ["hankel", [[1, 2]], "1 2; 2 0"],
  [
    "hankel",
    [
      [1, 2],
      [9, 3, 4],
    ],
    "1 2 3; 2 3 4",
  ],
  ["toeplitz", [[1, 2]], "1 2; 2 1"],
  [
    "toeplitz",
    [
      [1, 2],
      [9, 3, 4],
    ],
    "1 3 4; 2 1 3",
  ],
  ["companion", ["2*z^2 - 4*z + 1"], "0 -1/2; 1 2"],
  ["companion", [[3, 2, 1]], "0 -3; 1 -2"],
  ["minors", [A, 2], "-3 -6 -3"],
  ["minors", [A, 0], "1"],
  ["rref", [A], "1 0 -1; 0 1 2"],
  ["echelon", [A], "1 2 3; 0 1 2"],
  ["triangularize", [A], "1 2 3; 0 -3 -6"],
  ["nullSpace", [A], "1; -2; 1"],
  ["gramSchmidt", [m("1 1; 2 2; 1 0"), { vectors: "rows" }], "1 1; 0 0; 1/2 -1/2"],
  ["gramSchmidt", [m("1 0; 0 1"), { innerProduct: (u, v) => Q.dot(u, Q.mul(S, v)) }], "1 -1/2; 0 1"],
  ["solveLower", [m("7 7; 2 7"), m("1; 5"), { unitDiagonal: true }], "1; 3"],
  ["reconstruct", [Q.mod(m("1/3 -5/7"), 101), 101], "1/3 -5/7"],
  ["fromDoubles", [[[0.75, -2]]], "3/4 -2"],
])("%s, case %#", (operation, args, expected) => {
  expect(Q.toStrings(Q[operation](...args))).toEqual(m(expected));
});

test.each([
  ["isSymmetric", S, m("1 2; 3 4")],
  ["isIdentity", m("1 0 0; 0 1 0"), m("1 0; 0 2")],
  ["isDiagonal", m("1 0; 0 2"), m("1 0; 1 2")],
  ["isUpperTriangular", m("1 1; 0 2"), S],
  ["isLowerTriangular", m("1 0; 1 2"), S],
  ["isZero", m("0 0"), m("0 1")],
  ["isEmpty", [[], []], m("0")],
  ["isSquare", S, A],
  ["isIntegral", m("4/2"), m("1/2")],
  ["isInvertible", S, A],
  ["isNilpotent", m("2 4; -1 -2"), S],
  ["isMatrix", A, [[1], []]],
])("%s", (predicate, yes, no) => {
  expect([Q[predicate](yes), Q[predicate](no)]).toEqual([true, false]);
});

test("scalars and places", () => {
  const values = [Q.trace(S), Q.norm(A), Q.norm(A, "inf"), Q.frobeniusNormSquared(A), Q.cond(Q.hilbert(3)), Z.norm(A)];
  expect(values.map(String)).toEqual(["3", "9", "15", "91", "748", "9"]);
  expect([Z.findEntry(A, (entry) => entry > 3n), Z.findMaximum(m("1 7; 7 2"), ZZ.compare)]).toEqual([
    [1, 0],
    [0, 1],
  ]);
  expect(Q.toStrings(Q.cholesky(m("4 2; 2 5/4")).L)).toEqual(m("2 0; 1 1/2"));
  expect(Q.toDoubles(m("1/3"))).toEqual([[1 / 3]]);
});

test("denominators are cleared as a whole, by rows and by columns", () => {
  const H = Q.hilbert(2);
  expect(Q.clearDenominators(H)).toEqual({ numerators: Z.from(m("6 3; 3 2")), denominator: 6n });
  expect(Q.clearRowDenominators(H)).toEqual({ numerators: Z.from(m("2 1; 3 2")), denominators: [2n, 6n] });
  expect(Q.clearColumnDenominators(H)).toEqual({ numerators: Z.from(m("2 3; 1 2")), denominators: [2n, 6n] });
  expect([Q.numerators(m("2/3")), Q.denominators(m("2/3"))]).toEqual([[[2n]], [[3n]]]);
});

test.each([[GF(7)], [GF(3, 2)]])("Cholesky's factor over %s", (field) => {
  const M = matrices(field);
  const B = M.randomTriangular(4, "lower", { seed: 1 });
  const product = M.mul(B, M.transpose(B));
  const { L } = M.cholesky(product);
  expect([M.isLowerTriangular(L), M.mul(L, M.transpose(L))]).toEqual([true, product]);
});

test("shuffling moves the entries and keeps the rank", () => {
  const D = Z.diagonal([1, 2, 3, 0, 0, 0]);
  const shuffled = Z.shuffle(D, { seed: 1 });
  expect([Z.equals(shuffled, D), Z.rank(shuffled), Z.frobeniusNormSquared(shuffled)]).toEqual([false, 3, 14n]);
});

test("columns are aligned", () => {
  expect(Q.toString(m("1 -1/2; 100 3"))).toBe("[  1  -1/2]\n[100     3]");
});

test.each([[ZZ], [QQ], [Zmod(6)], [GF(5)], [GF(2, 2)]])("the empty matrix over %s", (ring) => {
  const { det, permanent, charpoly, inverse, adjugate, pow, solve } = matrices(ring);
  expect([det([]), permanent([]), ...charpoly([]).coefficients]).toEqual([ring.one, ring.one, ring.one]);
  expect([inverse([]), adjugate([]), pow([], 3), solve([], [])]).toEqual([[], [], [], []]);
});

describe("over the integers", () => {
  test("solve stays in the ring, even where the basic solution does not", () => {
    expect(Z.mul([[6, 10, 15]], Z.solve([[6, 10, 15]], [1]))).toEqual([1n]);
    expect(Z.canSolve([[6, 10]], [1])).toBe(false);
    expect(Z.solveFractionFree(m("2 0; 0 -4"), [1, 1])).toEqual({ numerators: [2n, -1n], denominator: 4n });
  });

  test("a null vector has no common factor", () => {
    expect(Z.nullSpace(m("4 6"))).toEqual([[-3n], [2n]]);
  });
});

test.each([
  [() => Q.det([[1, 2], [3]]), ShapeError, "A[1] has 1 entry, but A[0] has 2"],
  [() => Q.det([1, 2]), ShapeError, "A[0] must be an array of entries, not 1"],
  [() => Q.det("12"), ShapeError, "A must be an array of rows"],
  [() => Q.det(A), ShapeError, "det needs a square matrix, not a 2×3 one"],
  [
    () =>
      Q.add(S, [
        [1, 2],
        [3, 0.5],
      ]),
    ConversionError,
    "B[1][1]: 0.5 is not a safe integer",
  ],
  [() => Q.det([new Array(1)]), ConversionError, "A[0][0]: QQ takes a number, a bigint or a string, not undefined"],
  [() => Q.add(A, S), ShapeError, "not 2×3 and 2×2"],
  [() => Q.mul(A, A), ShapeError, "cannot multiply a 2×3 matrix by a 2×3 one"],
  [() => Q.solve(S, [1, 2, 3]), ShapeError, "B has 3 entries, but A calls for 2"],
  [() => Q.swapRows(A, 0, 2), ShapeError, "there is no row 2: the matrix has 2 rows, counted from 0"],
  [() => Q.concatVertical(A, S), ShapeError, "cannot set a 2×2 matrix below a 2×3 one"],
  [() => Q.window(A, 0, 0, 3, 1), ShapeError, "has no window"],
  [() => Q.identity(-1), RangeError, "the number of rows must be a whole number"],
  [() => Q.zero(1e6), SizeLimitError, "past the limit"],
  [() => Q.pow(S, 0.5), RangeError, "the exponent must be an integer"],
  [() => Z.pow(S, 10n ** 12n), SizeLimitError, "past the limit"],
  [() => Q.randomOfRank(2, 3, 3), ShapeError, "cannot have rank 3"],
  [() => Q.solve(m("1 1; 1 1"), [1, 2]), NoSolutionError, "its equations contradict each other"],
  [() => Z.solve([[2]], [1]), NoSolutionError, "no solution in ZZ, only one in fractions; work over QQ"],
  [() => Q.inverse(m("1 2; 2 4")), SingularMatrixError, "the matrix is singular over QQ"],
  [() => Z.inverse([[2]]), SingularMatrixError, "its determinant, 2, is not a unit; work over QQ"],
  [() => matrices(Booleans).det([[1]]), UnsupportedOperationError, "det needs subtraction"],
  [() => Q.jacobian(["x"]), UnsupportedOperationError, "jacobian needs a ring of polynomials"],
  [() => Q.random(2, 2, 5), TypeError, "an object such as { seed: 1 }"],
  [() => QQ.from(9) < QQ.from(10), TypeError, "QQ.compare"],
  [() => Z.rref(S), UnsupportedOperationError, "rref needs a field, and ZZ is not one"],
  [() => Q.solveUpper(m("1 1; 0 0"), [1, 1]), SingularMatrixError, "entry [1][1] is zero"],
  [() => Q.ldl(m("0 1; 1 0")), NoSolutionError, "without row exchanges"],
  [() => Q.ldl(m("1 2; 3 4")), ShapeError, "must be symmetric"],
  [() => Q.cholesky(S), NoSolutionError, "pivot 0 is 2, which has no square root in QQ"],
  [() => matrices(GF(2)).gramSchmidt(m("1 1; 1 0")), NoSolutionError, "vector 0 becomes orthogonal to itself"],
  [() => matrices(GF(3)).hilbert(2), DivisionError, "entry [1][1] would be 1/0"],
  [() => Q.mod(m("1 1/6"), 9), DivisionError, "A[0][1]: the denominator of 1/6 has no inverse modulo 9"],
  [() => Q.reconstruct([[3]], 11), NoSolutionError, "A[0][0]: no fraction with terms up to 2 is 3 modulo 11"],
  [() => Z.permanent(Z.identity(25)), SizeLimitError, "its limit is order 24, not 25"],
  [() => Z.minors(Z.identity(30), 15), SizeLimitError, "limit of 1000000"],
])("a fault is named, case %#", (run, kind, message) => {
  expect(run).toThrow(kind);
  expect(run).toThrow(message);
});
