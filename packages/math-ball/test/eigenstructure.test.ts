import { describe, expect, test } from "vitest";
import {
  ComplexBalls,
  matrices,
  NoSolutionError,
  NotDiagonalizableError,
  QQ,
  QQbar,
  SizeLimitError,
} from "../src/index.ts";
import { gp, hasGp, randomIntegers, seed, square, times } from "./support.ts";

const M = matrices(QQbar);
const Q = matrices(QQ);
const C = matrices(ComplexBalls(200));

const named = (blocks) => blocks.map(({ eigenvalue, size }) => `${QQbar.from(eigenvalue)} ×${size}`).sort();

/** A dense matrix that is similar to J. */
function disguised(J, salt) {
  const S = Q.randomOperations(Q.identity(J.length), 4 * J.length, { seed: seed * 1000 + salt });
  return M.mul(M.mul(S, J), Q.inverse(S));
}

function expectJordanForm(A) {
  const { J, P, blocks } = M.jordanForm(A);
  expect(M.equals(M.mul(A, P), M.mul(P, J))).toBe(true);
  expect(M.equals(J, M.jordanMatrix(blocks)) && M.isInvertible(P)).toBe(true);
  return blocks;
}

describe("the Jordan form", () => {
  test("of random integer matrices up to order 8", () => {
    const next = randomIntegers(5);
    for (let k = 0; k < times(24); k++) {
      const A = square(1 + (k % 8), () => next(k % 3 === 0 ? 1 : 99));
      expect(named(expectJordanForm(A))).toEqual(named(M.jordanBlocks(A)));
    }
  });

  test("recovers hidden blocks, with rational and algebraic eigenvalues", () => {
    const next = randomIntegers(6);
    const values = [0, "-1/2", 3, "sqrt(2)", "-sqrt(2)", "i", "1 + sqrt(3)"];
    for (let k = 0; k < times(10); k++) {
      const pick = () => values[k % 2 === 0 ? 1 + next(1) : 3 + next(3)];
      const blocks = Array.from({ length: 3 + next(1) }, () => ({ eigenvalue: pick(), size: 2 + next(1) }));
      expect(named(expectJordanForm(disguised(M.jordanMatrix(blocks), k)))).toEqual(named(blocks));
    }
  });

  test.each([
    [
      ["(x^3 - x - 1)^3", "x^3 - x - 1"],
      [3, 1, 3, 1, 3, 1],
    ],
    [["(x^6 + x + 1)^2"], [2, 2, 2, 2, 2, 2]],
    [
      ["(x - 2)^4*(x^2 + 1)^2", "(x - 2)^2", "x^2 + 1"],
      [2, 1, 2, 1, 4, 2],
    ],
  ])("of a defective integer matrix of order 12 with the invariant factors %j", (factors, sizes) => {
    const A = disguised(Q.blockDiagonal(...factors.map(Q.companion)), 0);
    expect(expectJordanForm(A).map((block) => block.size)).toEqual(sizes);
    expect(M.isDiagonalizable(A)).toBe(false);
    expect(() => M.diagonalize(A)).toThrow(NotDiagonalizableError);
  });

  test("of a matrix whose eigenvalues lie outside the field of its entries", () => {
    const blocks = expectJordanForm([
      ["sqrt(2)", 1, 0],
      [0, "i", 2],
      [1, 1, 0],
    ]);
    expect(blocks.map((block) => block.eigenvalue.degree)).toEqual([12, 12, 12]);
  });

  test("comes with the inverse of P, at any order", () => {
    const next = randomIntegers(7);
    const small = disguised(Q.companion("(x^2 - 2)^2*(x^2 + 1)"), 1);
    const { P, J, inverseOfP } = M.jordanForm(small);
    expect(M.equals(M.mul(M.mul(P, J), inverseOfP()), small)).toBe(true);
    const large = M.diagonalize(square(8, () => next(9)));
    expect(M.eigenvalues(large.D).map(({ value }) => value.element)).toEqual(large.D.map((row, i) => row[i].element));
    expect(C.contains(C.mul(large.P, large.inverseOfP()), Q.identity(8))).toBe(true);
  });

  test("takes its blocks in any order", () => {
    const blocks = [
      { eigenvalue: 5, size: 1 },
      { eigenvalue: 2, size: 1 },
      { eigenvalue: 5, size: 2 },
    ];
    const A = disguised(M.jordanMatrix(blocks), 2);
    const P = M.jordanTransformation(A, blocks);
    expect(M.equals(M.mul(M.inverse(P), M.mul(A, P)), M.jordanMatrix(blocks))).toBe(true);
    expect(() => M.jordanTransformation(A, blocks.slice(1))).toThrow("more Jordan blocks");
    expect(() => M.jordanTransformation(A, [{ eigenvalue: 5, size: 3 }])).toThrow("blocks[0] is not a Jordan block");
  });

  test("of the empty matrix, and of one past the limit", () => {
    expect(M.jordanForm([])).toMatchObject({ J: [], P: [], blocks: [] });
    expect(() => M.eigenvalues(Q.companion("x^65 - 2"))).toThrow(SizeLimitError);
    expect(() => M.eigenvalues([[1, 2]])).toThrow("eigenvalues needs a square matrix");
  });
});

test.skipIf(!hasGp)("eigenvalues agree with gp to 70 digits, in order and in multiplicity", () => {
  const next = randomIntegers(8);
  const cases = Array.from({ length: times(20) }, (_, k) =>
    square(2 + (k % 9), () => `${next(k % 2 === 0 ? 1 : 50)}/${k % 4 === 1 ? 3 + next(2) : 1}`),
  );
  const answers = gp([
    "default(realprecision, 150);",
    "scaled(z) = round([real(z), imag(z)] * 10^80);",
    ...cases.map((A) => `print(concat(vecsort(apply(scaled, Vec(polroots(charpoly([${A.join(";")}])))))))`),
  ]);
  for (const [k, A] of cases.entries()) {
    const ours = M.eigenvalues(A).flatMap(({ value, multiplicity }) => Array(multiplicity).fill(value));
    const parts = answers[k].slice(1, -1).split(", ");
    const theirs = A.map((_, i) => ({ re: `${parts[2 * i]}e-80 +/- 1e-70`, im: `${parts[2 * i + 1]}e-80 +/- 1e-70` }));
    expect(matrices(ComplexBalls(300)).contains([theirs], [ours]), JSON.stringify(A)).toBe(true);
  }
});

test("eigenvectors span each eigenspace", () => {
  const A = [
    [2, 1, 0, 0],
    [0, 2, 0, 0],
    [0, 0, 2, 0],
    [1, 0, 1, 5],
  ];
  const found = M.eigenvectors(A).map(({ value, multiplicity, vectors }) => [
    String(value),
    multiplicity,
    M.toStrings(vectors),
  ]);
  expect(found).toEqual([
    [
      "2",
      3,
      [
        ["-1", "0", "1", "0"],
        ["-3", "0", "0", "1"],
      ],
    ],
    ["5", 1, [["0", "0", "0", "1"]]],
  ]);
  const { D, P } = M.diagonalize([
    [1, 1],
    [1, 0],
  ]);
  expect(M.toStrings(D)).toEqual([
    ["(1 - sqrt(5))/2", "0"],
    ["0", "(1 + sqrt(5))/2"],
  ]);
  expect(M.toStrings(P)).toEqual([
    ["(1 - sqrt(5))/2", "(1 + sqrt(5))/2"],
    ["1", "1"],
  ]);
});

describe("logm", () => {
  test("is undone by expm", () => {
    const next = randomIntegers(9);
    const defective = ["(x - 2)^3*(x + 1)^2", "(x^2 + x + 1)^3"].map((f) => disguised(Q.companion(f), 3));
    const random = Array.from({ length: times(6) }, (_, k) => square(1 + (k % 6), () => next(9))).filter(
      M.isInvertible,
    );
    for (const A of [
      ...defective,
      ...random,
      [
        ["i", 1],
        [0, "sqrt(2)"],
      ],
    ]) {
      const back = C.expm(M.logm(A, { bits: 200 }));
      expect(C.contains(back, A) && C.contains(C.addError(A, "1e-30"), back)).toBe(true);
    }
  });

  test("is principal, and real where it can be", () => {
    expect(
      C.contains(
        M.logm([
          [-1, 1],
          [0, -1],
        ]),
        [
          ["pi*i", -1],
          [0, "pi*i"],
        ],
      ),
    ).toBe(true);
    const quarterTurn = M.logm([
      [0, -1],
      [1, 0],
    ]);
    expect(
      C.isReal(quarterTurn) &&
        C.contains(quarterTurn, [
          [0, "-pi/2"],
          ["pi/2", 0],
        ]),
    ).toBe(true);
    expect(C.isZero(M.logm(Q.identity(3)))).toBe(true);
    expect(
      C.contains(
        M.expm([
          [0, "sqrt(2)"],
          [0, 1],
        ]),
        [
          [1, "sqrt(2)*(e - 1)"],
          [0, "e"],
        ],
      ),
    ).toBe(true);
    expect(() =>
      M.logm([
        [1, 2],
        [2, 4],
      ]),
    ).toThrow(NoSolutionError);
  });
});

test("the generic algorithms run on algebraic entries", () => {
  const A = M.from([
    ["sqrt(2)", "i", 1],
    ["sqrt(3)", 1, 0],
    [2, "2^(1/3)", "1/2"],
  ]);
  expect(M.isIdentity(M.mul(A, M.inverse(A)))).toBe(true);
  expect(M.isZero(M.evaluatePolynomial(M.charpoly(A), A))).toBe(true);
  expect(C.ring.contains(C.det(A), M.det(A))).toBe(true);
  const singular = [
    ["sqrt(2)", "sqrt(6)"],
    [1, "sqrt(3)"],
  ];
  expect([M.rank(singular), M.toStrings(M.nullSpace(singular))]).toEqual([1, [["-sqrt(3)"], ["1"]]]);
  expect(M.toStrings(M.addScalar(M.conjugate([["i", 1]]), "sqrt(2)*i"))[0][1]).toBe("1");
});

test.each([1, 3, 4, 5])("the exact DFT matrices of order %i are inverse pairs", (n) => {
  for (const unitary of [false, true]) {
    expect(M.isIdentity(M.mul(M.dft(n, n, { unitary }), M.dft(n, n, { unitary, inverse: true })))).toBe(true);
    expect(C.contains(C.dft(n, n + 1, { unitary }), M.dft(n, n + 1, { unitary }))).toBe(true);
  }
});
