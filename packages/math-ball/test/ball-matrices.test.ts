import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  ComplexBalls,
  certifySolve,
  matrices,
  NotPositiveDefiniteError,
  QQ,
  QQbar,
  RealBalls,
  ShapeError,
  SingularMatrixError,
  UndecidedError,
  withDigits,
} from "../src/index.ts";
import {
  allHold,
  ballAround,
  boxAround,
  check,
  hasMpmath,
  holds,
  mpmath,
  points,
  precisions,
  randomIntegers,
  square,
  times,
} from "./support.ts";

const Q = matrices(QQ);
const M = matrices(RealBalls(64));
const C = matrices(ComplexBalls(64));

const tame = fc.tuple(fc.integer({ min: -9, max: 9 }), fc.integer({ min: 1, max: 7 })).map(([p, q]) => QQ.div(p, q));
const tamePoints = fc.record({
  value: tame,
  offset: fc.constantFrom(0, 0, 1, -1),
  places: fc.integer({ min: 4, max: 90 }),
});
const exactPoints = fc.integer({ min: -3, max: 3 }).map((n) => ({ value: QQ.from(n), offset: 0 }));
const sparsePoints = fc.oneof(fc.constant({ value: QQ.zero, offset: 0 }), tamePoints);
const kinds = fc.constantFrom(tamePoints, exactPoints, sparsePoints, points);

/** Two square matrices of one order. */
const pairsOf = (entries, maxOrder) =>
  fc.tuple(entries, fc.integer({ min: 1, max: maxOrder })).chain(([entry, n]) => {
    const list = (item) => fc.array(item, { minLength: n, maxLength: n });
    const order = entry === points ? Math.min(n, 4) : n;
    const matrix = list(list(entry)).map((A) => A.slice(0, order).map((row) => row.slice(0, order)));
    return fc.tuple(matrix, matrix);
  });
const map = (A, change) => A.map((row, i) => row.map((entry, j) => change(entry, i, j)));
const values = (A) => map(A, (point) => point.value);
const balls = (A, bits) => map(A, (point) => ballAround(bits, point));

/** Runs a check unless the matrix is undecided, or rightly called singular. */
function unlessRefused(isSingular, run) {
  try {
    run();
    return 1;
  } catch (error) {
    if (error instanceof UndecidedError || (isSingular && error instanceof SingularMatrixError)) return 0;
    throw error;
  }
}

describe("every result holds the exact one, from 8 to 1,000 bits", () => {
  test("products, powers, norms, determinants and characteristic polynomials", () => {
    check(80, pairsOf(kinds, 8), precisions, ([P, P2], bits) => {
      const B = matrices(RealBalls(bits));
      const [A, a] = [balls(P, bits), values(P)];
      expect(allHold(B.mul(A, balls(P2, bits)), Q.mul(a, values(P2)))).toBe(true);
      expect(allHold(B.pow(A, 3), Q.pow(a, 3))).toBe(true);
      expect(
        allHold(B.evaluatePolynomial([1, "1/3", 0, -2, 1], A), Q.evaluatePolynomial([1, "1/3", 0, -2, 1], a)),
      ).toBe(true);
      expect(allHold([[B.det(A), B.trace(A)]], [[Q.det(a), Q.trace(a)]])).toBe(true);
      expect(allHold([B.charpoly(A)], [Q.charpoly(a).coefficients])).toBe(true);
      expect(holds(B.ring.pow(B.normFrobenius(A), 2), Q.dot(a.flat(), a.flat()))).toBe(true);
      const bound = B.ring.addError(0, B.normInfinityBound(A));
      expect(a.every((row) => holds(bound, row.map(QQ.abs).reduce(QQ.add)))).toBe(true);
    });
  });

  test("solutions, inverses and LU factors", () => {
    let solved = 0;
    check(150, pairsOf(kinds, 7), precisions, ([P, P2], bits) => {
      const B = matrices(RealBalls(bits));
      const [A, a] = [balls(P, bits), values(P)];
      const isSingular = !Q.isInvertible(a);
      solved += unlessRefused(isSingular, () => {
        expect(allHold(B.solve(A, balls(P2, bits)), Q.solve(a, values(P2)))).toBe(true);
        expect(allHold(B.inverse(A), Q.inverse(a))).toBe(true);
        const guesses = { inverse: B.approximateInverse(A), solution: B.zero(A.length) };
        expect(allHold(B.solveFrom(A, balls(P2, bits), guesses), Q.solve(a, values(P2)))).toBe(true);
      });
      unlessRefused(isSingular, () => {
        const { L, U, permutation } = B.lu(A);
        const exact = Q.lu(permutation.map((i) => a[i]));
        expect(!isSingular && allHold(L, exact.L) && allHold(U, exact.U)).toBe(true);
      });
      unlessRefused(
        a.some((row, i) => QQ.isZero(row[i])),
        () => {
          expect(allHold(B.solveUpper(A, balls(P2, bits)), Q.solveUpper(a, values(P2)))).toBe(true);
        },
      );
      const unit = { unitDiagonal: true };
      expect(allHold(B.solveLower(A, balls(P2, bits), unit), Q.solveLower(a, values(P2), unit))).toBe(true);
    });
    expect(solved).toBeGreaterThan(times(75));
  });

  test("Cholesky and LDL factors, of positive definite matrices only", () => {
    let factored = 0;
    check(80, pairsOf(kinds, 7), precisions, tame, ([P, P2], bits, shift) => {
      const B = matrices(RealBalls(bits));
      const a = Q.add(Q.mul(values(P), Q.transpose(values(P))), Q.scale(Q.identity(P.length), shift));
      const A = map(a, (value, i, j) => ballAround(bits, { ...P2[i][j], value }));
      const isDefinite = a.every((_, k) => Q.det(Q.window(a, 0, 0, k + 1, k + 1)).numerator > 0n);
      try {
        const [{ L, D, inverse }, exact] = [B.ldl(A), isDefinite && Q.ldl(a)];
        expect(isDefinite && allHold(L, exact.L) && allHold(D, exact.D) && allHold(inverse(), Q.inverse(a))).toBe(true);
        const root = B.cholesky(A).L;
        expect(allHold(B.mul(root, B.transpose(root)), a)).toBe(true);
        factored++;
      } catch (error) {
        if (!(error instanceof UndecidedError || (!isDefinite && error instanceof NotPositiveDefiniteError)))
          throw error;
      }
    });
    expect(factored).toBeGreaterThan(times(20));
  });

  test("complex matrices", () => {
    const G = matrices(QQbar);
    const parts = (z) => ({ re: QQ.from(QQbar.re(z)), im: QQ.from(QQbar.im(z)) });
    const complexKinds = fc.constantFrom(tamePoints, exactPoints, sparsePoints).map((entry) => fc.tuple(entry, entry));
    check(30, pairsOf(complexKinds, 5), precisions, (pair, bits) => {
      const B = matrices(ComplexBalls(bits));
      const [A, A2] = pair.map((P) => map(P, (point) => boxAround(bits, point)));
      const [a, a2] = pair.map((P) => G.from(map(P, ([re, im]) => `${re.value} + (${im.value})*i`)));
      const agree = (result, exact) => expect(allHold(result, map(exact, parts))).toBe(true);
      agree(B.mul(A, A2), G.mul(a, a2));
      agree([[B.det(A), ...B.charpoly(A)]], [[G.det(a), ...G.charpoly(a).coefficients]]);
      unlessRefused(!G.isInvertible(a), () => {
        agree(B.solve(A, A2), G.solve(a, a2));
        const { U, permutation } = B.lu(A);
        agree(U, G.lu(permutation.map((i) => a[i])).U);
        agree(B.ldl(B.mul(A, B.conjugateTranspose(A))).L, G.ldl(G.mul(a, G.conjugateTranspose(a))).L);
      });
    });
  });

  test("at an order where elimination is preconditioned, with every entry on the edge of its ball", () => {
    const next = randomIntegers(1);
    for (let run = 0; run < times(2); run++) {
      const [n, bits] = [22, 60 + next(20)];
      const B = matrices(RealBalls(bits));
      const around = (a) => map(a, (value) => ballAround(bits, { value, offset: next(9) < 0 ? -1 : 1, places: 36 }));
      const a = Q.from(square(n, () => next(99)));
      const { L, U, permutation, det } = B.lu(around(a));
      const exact = Q.lu(permutation.map((i) => a[i]));
      expect(allHold(L, exact.L) && allHold(U, exact.U) && holds(det(), Q.det(a))).toBe(true);
      expect(allHold([B.charpoly(around(a))], [Q.charpoly(a).coefficients])).toBe(true);
      const gram = Q.add(Q.mul(a, Q.transpose(a)), Q.identity(n));
      expect(allHold(B.ldl(around(gram)).L, Q.ldl(gram).L)).toBe(true);
    }
  });
});

test("a singular matrix is never inverted, and its determinant holds zero", () => {
  check(100, pairsOf(kinds, 6), precisions, ([P, P2], bits) => {
    const a = Q.mul(Q.scaleColumn(values(P), 0, 0), values(P2));
    const A = map(a, (value, i, j) => ballAround(bits, { ...P[i][j], value }));
    for (const B of [matrices(RealBalls(bits)), matrices(ComplexBalls(bits))]) {
      for (const refused of [() => B.inverse(A), () => B.solve(A, A[0]), () => B.lu(A)]) {
        expect(unlessRefused(true, refused)).toBe(0);
      }
      expect(B.ring.contains(B.det(A), 0)).toBe(true);
    }
  });
});

test("singular, not definite and undecided are three errors", () => {
  expect(() =>
    M.inverse([
      [1, 2, 3],
      [4, 5, 6],
      [7, 8, 9],
    ]),
  ).toThrow(SingularMatrixError);
  expect(() =>
    C.lu([
      [1, "i"],
      ["i", -1],
    ]),
  ).toThrow(SingularMatrixError);
  expect(() =>
    M.solve(
      [
        ["1/3", 0],
        ["1/7", 0],
      ],
      [1, 2],
    ),
  ).toThrow(SingularMatrixError);
  for (const A of [
    [
      [1, 2],
      [2, 1],
    ],
    [
      [9, 3],
      [3, 1],
    ],
    [
      [0, 1],
      [1, 0],
    ],
  ])
    expect(() => M.cholesky(A)).toThrow(NotPositiveDefiniteError);
  for (const name of ["inverse", "lu", "cholesky"]) expect(() => M[name](M.hilbert(20))).toThrow(UndecidedError);
  expect(() => M.inverse(M.indeterminate(2))).toThrow(UndecidedError);
});

describe("radii do not explode", () => {
  const B = matrices(RealBalls(256));
  const next = randomIntegers(2);

  test("in a determinant of order 60", () => {
    const a = square(60, () => `${next(999)}/997`);
    const det = B.det(a);
    expect(holds(det, Q.det(a))).toBe(true);
    expect(B.ring.accuracy(det)).toBeGreaterThan(230);
  });

  test("in the inverse of the Hilbert matrix of order 20", () => {
    const H = B.hilbert(20);
    for (const inverse of [B.inverse(H), B.cholesky(H).inverse()]) {
      expect(allHold(inverse, Q.inverse(Q.hilbert(20)))).toBe(true);
      expect(B.accuracy(inverse)).toBeGreaterThanOrEqual(140);
    }
  });

  test("in factors, solutions and coefficients of order 30", () => {
    const A = square(30, () => `${2 * next(999) + 1}/998`);
    const { L, U, solve } = B.lu(A);
    const results = [L, U, solve(A[0]), B.cholesky(B.mul(A, B.transpose(A))).L, B.expm(A), B.charpoly(A)];
    expect(Math.min(...results.map(B.accuracy))).toBeGreaterThan(210);
  });

  test("when rows, columns and unknowns differ wildly in size", () => {
    const A = square(6, (i, j) => `${i === j ? 40 : 1 + ((i * j) % 5)}e${300 * i - 500 * j}/7`);
    expect(B.accuracy(B.inverse(A))).toBeGreaterThan(240);
    expect(
      B.accuracy(
        B.solve(
          [
            ["1/3", 0],
            ["1/7", "1/9"],
          ],
          ["1e-200", 1],
        ),
      ),
    ).toBeGreaterThan(240);
  });
});

test("results that are exact come out exact", () => {
  expect(
    M.toStrings(
      M.inverse([
        [1, 2],
        [3, 4],
      ]),
    ),
  ).toEqual([
    ["-2", "1"],
    ["1.5", "-0.5"],
  ]);
  expect(
    M.solve(
      [
        [3, 1],
        [1, 7],
      ],
      [3, 1],
    ).map(String),
  ).toEqual(["1", "0"]);
  expect(
    [
      M.det(M.pascal(9)),
      C.det([
        ["1+i", 3],
        [7, "5i"],
      ]),
    ].map(String),
  ).toEqual(["1", "-26 + 5*i"]);
  expect(
    M.isUpperTriangular(
      M.inverse([
        [3, 1, 5],
        [0, 7, "1/3"],
        [0, 0, 11],
      ]),
    ),
  ).toBe(true);
  expect(
    M.equals(
      M.expm([
        [0, 3, 1],
        [0, 0, 2],
        [0, 0, 0],
      ]),
      [
        [1, 3, 4],
        [0, 1, 2],
        [0, 0, 1],
      ],
    ),
  ).toBe(true);
  expect(
    M.zeroPattern(
      M.expm([
        [1, 1],
        [0, 2],
      ]),
    ),
  ).toEqual([
    [false, false],
    [true, false],
  ]);
});

describe("expm", () => {
  test.skipIf(!hasMpmath)("holds mpmath's value, and is tight", () => {
    const next = randomIntegers(3);
    const cases = Array.from({ length: times(12) }, (_, k) => {
      const entry = () => (next(2) === 0 ? 0 : next(99) * 2 ** (2 * (k % 6) - 11));
      return {
        A: square(1 + (k % 5), () => ({ re: entry(), im: k % 2 === 0 ? 0 : entry() })),
        bits: [8, 53, 256, 1000][k % 4],
      };
    });
    const python = (A) => JSON.stringify(map(A, ({ re, im }) => `mpc(${re}, ${im})`)).replaceAll('"', "");
    const answers = mpmath(
      700,
      cases.map(
        ({ A }) => `print(*[nstr(part, 400) for z in expm(matrix(${python(A)})) for part in (z.real, z.imag)])`,
      ),
    );
    for (const [k, { A, bits }] of cases.entries()) {
      const B = matrices(ComplexBalls(bits));
      const result = B.expm(A);
      expect(allHold([result.flat().flatMap(({ re, im }) => [re, im])], [answers[k].split(" ")]), python(A)).toBe(true);
      expect(B.accuracy(result), python(A)).toBeGreaterThanOrEqual(bits - 4);
    }
  });

  test("turns by a huge angle", () => {
    const [[cos, sin]] = M.expm([
      [0, 1e30],
      [-1e30, 0],
    ]);
    expect(M.overlaps([[cos, sin]], [[M.ring.cos(1e30), M.ring.sin(1e30)]])).toBe(true);
    expect(M.accuracy([cos, sin])).toBeGreaterThan(55);
  });

  test("keeps the digits of a tiny entry", () => {
    expect(
      M.accuracy(
        M.expm([
          ["1e-500", "1e-500"],
          ["1e-500", 0],
        ]),
      ),
    ).toBeGreaterThan(60);
  });

  test("has a Taylor sum without the remainder", () => {
    const A = [
      [1, 2],
      [3, "1/3"],
    ];
    expect(allHold(M.expmTaylorSum(A, 5), Q.evaluatePolynomial([1, 1, "1/2", "1/6", "1/24"], A))).toBe(true);
    expect(M.isZero(M.expmTaylorSum(A, 0))).toBe(true);
  });
});

test.each([1, 2, 5, 8])("the DCT and DFT matrices of order %i have the stated entries and inverses", (n) => {
  const dct = M.dct(n);
  expect(
    M.overlaps(
      dct,
      square(n, (j, k) => RealBalls(200).from(`sqrt(${j === 0 ? 1 : 2}/${n})*cos(pi*${j}/${n}*(${k} + 1/2))`)),
    ),
  ).toBe(true);
  expect(M.contains(M.mul(dct, M.transpose(dct)), Q.identity(n))).toBe(true);
  expect(
    C.overlaps(
      C.dft(n, n + 2).map((row) => row.slice(2)),
      square(n, (j, k) => C.ring.from(`exp(-2*pi*i*${j * (k + 2)}/${n})`)),
    ),
  ).toBe(true);
  for (const unitary of [false, true]) {
    const product = C.mul(C.dft(n, n, { unitary }), C.dft(n, n, { unitary, inverse: true }));
    expect(C.contains(product, Q.identity(n))).toBe(true);
    expect(C.accuracy([product[0][0]])).toBeGreaterThan(58);
  }
});

test("predicates, parts and scaling", () => {
  const A = M.from([
    ["1/3", 0],
    [2, "4 +/- 0.5"],
  ]);
  expect([M.equals(A, A), M.isIdentical(A, A), M.differs(A, A), M.differs(A, M.neg(A))]).toEqual([
    false,
    true,
    false,
    true,
  ]);
  expect([
    M.contains(A, [
      ["1/3", 0],
      [2, "4.5"],
    ]),
    M.contains(A, [["1/3", 0]]),
    M.overlaps(A, M.addError(A, 1)),
  ]).toEqual([true, false, true]);
  expect([M.isExact(A), M.isExact(M.midpoints(A)), M.isFinite(A), M.isFinite(M.indeterminate(1))]).toEqual([
    false,
    true,
    true,
    false,
  ]);
  expect([M.countZeros(A), M.countNonzeros(A), M.isLowerTriangular(A), M.isSymmetric(M.hilbert(3))]).toEqual([
    1,
    3,
    true,
    true,
  ]);
  expect([C.isReal(A), C.isReal(C.addError(A, 1))]).toEqual([true, false]);
  expect(M.toDoubles(M.radii(M.addError(A, "1/4")))[1]).toEqual([0.25, 0.75]);
  expect(M.toDoubles(M.addScaled(M.scaleByPowerOfTwo(A, -1), A, 2))[1]).toEqual([5, 10]);
  expect([M.contains(M.solve([[3]], [1]), ["1/3"]), M.overlaps(A[0], A[1])]).toEqual([true, false]);
  expect(M.equals(M.ones(1, 2), [[1, 1]])).toBe(true);
  expect(M.ring.contains(M.diagonalProduct(A), "4/3")).toBe(true);
  expect(
    [M.normOneBound, M.normInfinityBound].map((norm) =>
      String(
        norm([
          [1, -2],
          [3, 4],
        ]),
      ),
    ),
  ).toEqual(["6", "7"]);
  expect(M.ring.toDouble(M.normFrobeniusBound([[3, 4]]))).toBe(5);
  expect(M.charpoly(M.companion([6, -10, 2])).map(String)).toEqual(["3", "-5", "1"]);
  expect(M.toString(A, { digits: 3 })).toBe("[[0.333 +/- 0.000334]            0]\n[                   2  [4 +/- 0.5]]");
});

test("approximate results are exact balls near the truth", () => {
  const H = M.addError(M.hilbert(4), 1);
  const { L, U, permutation } = M.approximateLU(H);
  for (const [result, truth] of [
    [M.approximateMul(L, U), permutation.map((i) => Q.hilbert(4)[i])],
    [M.approximateInverse(H), Q.inverse(Q.hilbert(4))],
    [M.approximateSolve(H, H), Q.identity(4)],
  ]) {
    expect(M.isExact(result) && M.contains(M.addError(result, 1e-10), truth)).toBe(true);
  }
});

test("empty matrices", () => {
  expect([M.inverse([]), M.expm([]), M.mul([], []), M.lu([]).L, M.cholesky([]).L, M.solve([], []), M.dct(0)]).toEqual(
    Array(7).fill([]),
  );
  expect([M.det([]), ...M.charpoly([]), M.normFrobenius([])].map(String)).toEqual(["1", "1", "0"]);
  expect([M.solve([[2]], [[]]), M.mul([[]], [])]).toEqual([[[]], [[]]]);
});

test("bad arguments are named", () => {
  expect(() =>
    M.det([
      [1, "x"],
      [2, 3],
    ]),
  ).toThrow('A[0][1]: cannot read "x"');
  expect(() => M.solve([[1, 2]], [1])).toThrow("solve needs a square matrix, not a 1×2 one");
  expect(() => M.solve([[1]], [1, 2])).toThrow(ShapeError);
  expect(() =>
    M.cholesky([
      [4, 1],
      [2, 3],
    ]),
  ).toThrow("A[0][1] does not mirror A[1][0]");
  expect(
    M.isIdentical(
      M.cholesky([
        [4, 0],
        [2, 3],
      ]).L,
      M.cholesky([
        [4, 2],
        [2, 3],
      ]).L,
    ),
  ).toBe(true);
});

test("withDigits inverts what the first precision cannot", () => {
  const inverse = withDigits(40, (bits) => matrices(RealBalls(bits)).inverse(Q.hilbert(14)));
  expect(allHold(inverse, Q.inverse(Q.hilbert(14)))).toBe(true);
  expect(M.accuracy(inverse)).toBeGreaterThan(40 * Math.log2(10));
});

describe("certifySolve", () => {
  const exactSolution = (A, b) => Q.solve(map(A, QQ.fromDouble), b.map(QQ.fromDouble));

  function expectCertified(A, b) {
    const { x, error, lower, upper } = certifySolve(A, b);
    for (const [i, truth] of exactSolution(A, b).entries()) {
      expect(QQ.compare(QQ.fromDouble(lower[i]), truth) <= 0 && QQ.compare(truth, QQ.fromDouble(upper[i])) <= 0).toBe(
        true,
      );
      expect(QQ.compare(QQ.abs(QQ.sub(truth, QQ.fromDouble(x[i]))), QQ.fromDouble(error[i]))).toBeLessThanOrEqual(0);
      expect(error[i]).toBeLessThanOrEqual(Math.abs(x[i]) * Number.EPSILON + Number.MIN_VALUE);
    }
  }

  test("brackets the solution to the last place", () => {
    const doubles = fc.constantFrom(
      fc.double({ min: -1e20, max: 1e20, noNaN: true }).map((x) => (Math.abs(x) < 1e-20 ? 0 : x)),
      fc.integer({ min: -3, max: 3 }),
    );
    check(60, pairsOf(doubles, 5), ([A, [b]]) => {
      if (Q.isInvertible(map(A, QQ.fromDouble))) expectCertified(A, b);
      else expect(() => certifySolve(A, b)).toThrow(SingularMatrixError);
    });
    expectCertified(
      square(16, (i, j) => 1 / (i + j + 1)),
      Array(16).fill(1),
    );
    expectCertified(
      [
        [3, 1],
        [6, 5],
      ],
      [1, 2],
    );
  });

  test("measures another solver's answer", () => {
    expect(
      certifySolve(
        [
          [2, 0],
          [0, 4],
        ],
        [1, 1],
        [0.5, 0.375],
      ).error,
    ).toEqual([0, 0.125]);
    expect(() =>
      certifySolve(
        [
          [1, Number.NaN],
          [0, 1],
        ],
        [1, 1],
      ),
    ).toThrow("A[0][1]: NaN is not a finite number");
  });
});
