// Typed arrays serve wherever lists do, and no argument is passed over.
import { describe, expect, test } from "vitest";
import { la } from "./library.ts";
import { table } from "./support.ts";

const matrix = (n) => table(n, n, (i, j) => (i === j ? 100 : (i * j + i + j) % 3));
const vector = (n) => table(1, n, (_, j) => 1 + (j % 5))[0];

/** For each function, all the arguments that it takes. A stands for a matrix, and x for a vector. */
const CALLS = {
  A: "blockDiagonal certainlyPositive choleski cholesky conjugate conjugateTranspose determineQR dgetrf dim expm hessenberg imaginaryPart ldl logDet logm lu normalizeStat orthonormalizeColumns orthonormalizeRows realPart shape sqrtm to_LA toTclList trace transpose",
  "A {}": "columnSpace diagonallyDominant gramSchmidt inverse nullSpace pseudoInverse qr rank rref svd toFlat",
  "A 1": "chop cond determineSVD eigenvectorsSVD getdiag hermitian matrixPower normMatrix operatorNorm symmetric",
  "A A":
    "add add_mat concatHorizontal concatVertical divEntrywise gsvd kronecker lyapunov matmul mulEntrywise schur sub sub_mat",
  "A A {}": "approxEqual eig eigh",
  "A A A": "sylvester",
  "A []": "det",
  "A x": "matmul solveGauss solvePGauss solveGaussBand solveTriangularBand",
  "A x {}": "leastSquares solve",
  'A x "L"': "solveTriangular",
  "A x 0 1": "leastSquaresSVD",
  "A 1 1": "getelem largesteigen",
  "A 1 1 2": "getcol getrow setelem",
  "A 1 x 0 n-1": "setcol setrow",
  "A 0 1 0 2": "swapcols swaprows",
  "A 1 x x [0,n-1,0,n-1]": "dger",
  "A 0 0 A": "withSubmatrix",
  "A [1] [0,2]": "submatrix without",
  'A "%g" ";" ","': "show",
  '"rows" A x': "conforming",
  "2 A": "scale scale_mat",
  "2 x": "scale_vect",
  "2 A A": "axpy axpy_mat",
  "2 x x": "axpy_vect",
  "0 1 x x": "rotate",
  x: "mkCompanion mkDiagonal norm_one norm_two unitLengthVector",
  "x 3": "mkVandermonde norm norm_max",
  "x x": "add_vect angle crossproduct dotproduct matmul mkCauchy mkHankel mkToeplitz sub_vect",
  "x A": "matmul projection",
};
const calls = Object.entries(CALLS).flatMap(([pattern, names]) => names.split(" ").map((name) => [name, pattern]));
const argumentsOf = (pattern, n, convert = (row) => row) =>
  pattern.split(" ").map((word) => {
    if (word === "A") return matrix(n).map(convert);
    return word === "x" ? convert(vector(n)) : JSON.parse(word.replaceAll("n-1", String(n - 1)));
  });
const IN_PLACE = /^(set|swap|dger)/;

describe.each([Float64Array, Float32Array, Int16Array, Uint8Array].map((Kind) => [Kind.name, Kind]))(
  "a %s",
  (_, Kind) => {
    test.each(calls)("serves as a list does in %s(%s)", (name, pattern) => {
      if (name === "dgetrf" && !Kind.name.startsWith("Float")) return;
      for (const n of name === "crossproduct" ? [3] : name === "kronecker" ? [3, 5] : [3, 33]) {
        const outcome = (convert) => {
          const args = argumentsOf(pattern, n, convert);
          if (name.endsWith("Band")) args[0] = table(n, 3, (_, k) => (k === 1 ? 9 : 2)).map(convert);
          return la[name](...args);
        };
        const [typed, plain] = [outcome((row) => Kind.from(row)), outcome((row) => row)];
        // The kinds of array differ in no result, except where it is the argument itself.
        expect(IN_PLACE.test(name) ? typed.map((row) => [...row]) : typed).toStrictEqual(plain);
      }
    });
  },
);

test("lists and typed arrays mix, also as views into a longer buffer", () => {
  const view = Float64Array.of(9, 1, 2, 9).subarray(1, 3);
  expect(la.matmul([view, [3, 4], Int8Array.of(5, 6)], Float32Array.of(1, 10))).toEqual([21, 43, 65]);
  expect(la.add([1, 1], view, Uint8Array.of(255, 255))).toEqual([257, 258]);
  expect(la.dotproduct(view, [{ re: 0, im: 1 }, 1])).toEqual({ re: 2, im: 1 });
});

test.each([
  ["setelem", Int32Array, 0, 0, 0.5],
  ["setrow", Uint8Array, 0, [7, 256]],
  ["setcol", Float32Array, 0, [7, 1e300]],
  ["setelem", Float64Array, 0, 0, { re: 1, im: 1 }],
  ["dger", Int8Array, 100, [1, 1], [1, 2]],
  ["dgetrf", Int32Array],
])("%s refuses a value that a typed row would cut, and changes nothing", (name, Kind, ...args) => {
  const A = [Kind.of(1, 2), Kind.of(3, 4)];
  expect(() => la[name](A, ...args)).toThrow(/Array cannot hold/);
  expect(A).toEqual([Kind.of(1, 2), Kind.of(3, 4)]);
});

test("fromFlat gives views, and toFlat goes back", () => {
  const data = Float32Array.of(0, 1, 2, 3, 4, 5, 6).subarray(1);
  const A = la.fromFlat(data, 2, 3);
  la.setelem(A, 1, 0, 40);
  expect([data[3], la.toFlat(A)]).toEqual([40, Float64Array.of(1, 2, 3, 40, 5, 6)]);
  const order = "columns";
  for (const flat of [data, [...data]]) {
    expect(la.transpose(la.fromFlat(flat, 3, 2, { order }))).toEqual(A.map((row) => [...row]));
    expect([...la.toFlat(la.fromFlat(flat, 3, 2, { order }), { order })]).toEqual([...data]);
  }
  expect(la.toFlat([[1], [{ re: 0, im: 1 }]])).toEqual([
    { re: 1, im: 0 },
    { re: 0, im: 1 },
  ]);
  expect(() => la.fromFlat(data, 2, 2)).toThrow("a 2×2 matrix has 4 entries, but the data has 6");
  expect(() => la.fromFlat(data, 2, 3, { order: "F" })).toThrow('the order is "F"');
});

describe("nothing is ignored", () => {
  const USING_ALL = /^(add|matmul|kronecker|concat.*|blockDiagonal)$/;
  const [A, B, C] = [1, 2, 3].map((k) => table(2, 2, (i, j) => k + i - j * k));

  test.each(calls.filter(([name]) => !USING_ALL.test(name)))("%s refuses one more argument", (name, pattern) => {
    for (const surplus of [A, { tolerance: 1 }, 0.5])
      expect(() => la[name](...argumentsOf(pattern, 3), surplus)).toThrow(/it takes \d arguments? at most/);
  });

  test("the table has every function that takes a matrix or a vector", () => {
    const others = Object.keys(la).filter((name) => !calls.some(([listed]) => listed === name));
    expect(others.filter((name) => !/^(mk|from)|Error$|^kernelInfo$|^setThreads$/.test(name))).toEqual([]);
  });

  test.each(["add", "matmul", "kronecker"])("%s uses all its operands, and serves reduce", (name) => {
    const right = la[name](la[name](A, B), C);
    expect([la[name](A, B, C), [A, B, C].reduce(la[name])]).toEqual([right, right]);
    expect(() => la[name](A, B, 2)).toThrow(la.LinearAlgebraError);
  });

  test("map, reduce and Array.from may pass their index", () => {
    expect([A.map(la.dim), Array.from(A, la.norm_one), [1].map(la.mkOnes)]).toEqual([[1, 1], [1, 3], [[[1]]]]);
    expect(Array.from([1, 1, 2], la.mkIdentity)).toEqual([1, 1, 2].map(la.mkIdentity));
    expect(Array.from([A, B], la.schur)).toEqual([la.schur(A), la.schur(B)]);
    expect(Array.from([B, C], la.matmul.bind(null, A))).toEqual([la.matmul(A, B), la.matmul(A, C)]);
    expect(Array.from([B, C], la.sub.bind(null, A))).toEqual([la.sub(A, B), la.sub(A, C)]);
    expect(() => la.trace(A, 1)).toThrow("it takes 1 argument at most, but argument 2 is 1");
    expect(() => la.mkRandom(3, 4)).toThrow("it takes 1 argument at most, but argument 2 is 4");
    expect([A, B].map(la.schur)).toEqual([la.schur(A), la.schur(B)]);
    expect([C, B, A].reduce(la.sub)).toEqual(la.sub(la.sub(C, B), A));
    expect(la.add(1, 2, 3)).toBe(6);
  });

  test.each([
    () => la.mkOnes(2, 3),
    () => la.matmul([1, 1], A, [1, 1]),
    () => la.svd(A, { vectors: false, full: true }),
    () => la.eig(A, { vectors: false }, B),
    () => la.lu(B).solve([1, 1], { tolerance: 0.1 }),
    () => la.lu(B).det(C),
    () => la.swaprows([1, 2], 0, 1, 5),
  ])("%s is refused", (call) => {
    expect(call).toThrow(la.LinearAlgebraError);
  });

  test("minRcond has its effect on a fit, where units do not count against it", () => {
    const [near, wide] = [
      [
        [1, 1],
        [1, 1 + 1e-9],
        [1, 1],
      ],
      [
        [1, 0],
        [0, 1e-9],
        [1, 1e-9],
      ],
    ];
    for (const name of ["qr", "svd"]) {
      expect(() => la[name](near).solve([1, 2, 3], { minRcond: 1e-6 })).toThrow(la.SingularMatrixError);
      expect(la[name](wide).solve([1, 2, 3], { minRcond: 1e-6 })).toEqual(la[name](wide).solve([1, 2, 3]));
    }
  });
});
