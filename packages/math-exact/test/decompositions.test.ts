import { describe, expect, test } from "vitest";
import {
  fractions,
  GF,
  matrices,
  NoSolutionError,
  polynomials,
  QQ,
  quotient,
  ShapeError,
  UndecidedError,
  UnsupportedOperationError,
  Zmod,
  ZZ,
} from "../src/index.ts";
import { forAll, gp, hasGp, named, rings, seeds } from "./support.ts";

describe.each(named(rings))("vectors over %s", (_, ring) => {
  const M = matrices(ring);

  test("act as matrices of one row, and obey the laws of the cross product", () =>
    forAll(
      [seeds],
      (seed) => {
        const A = M.random(3, 3, { seed, degree: 1 });
        const [u, v, w] = A;
        expect([M.add(u, M.scale(v, 2))]).toEqual(M.addScaled([u], [v], 2));
        expect([M.mul(u, A)]).toEqual(M.mul([u], A));
        expect(M.outer(u, v)).toEqual(M.mul(M.transpose(u), [v]));
        expect(M.dot(M.cross(u, v), w)).toEqual(M.det(A));
        expect(M.equals(M.toStrings(u), u)).toBe(true);
      },
      3,
    ));
});

describe.each(named([QQ, fractions(polynomials(QQ)), quotient(polynomials(QQ, "a"), "a^3 - 2")]))(
  "over %s",
  (_, field) => {
    const M = matrices(field);
    const ofAnyShape = (seed) => {
      const [rows, columns] = [1 + (seed % 3), 1 + ((seed >> 2) % 3)];
      return M.randomOfRank(rows, columns, (seed >> 4) % (Math.min(rows, columns) + 1), { seed, bits: 2, degree: 1 });
    };

    test("the pseudoinverse meets Penrose's conditions, and gives the least squares solution", () =>
      forAll(
        [seeds],
        (seed) => {
          const A = ofAnyShape(seed);
          const X = M.pseudoInverse(A);
          expect(M.mul(M.mul(A, X), A)).toEqual(A);
          expect(M.mul(M.mul(X, A), X)).toEqual(X);
          expect([M.mul(A, X), M.mul(X, A)].map(M.isSymmetric)).toEqual([true, true]);
          const b = A.map((_, i) => i + 1);
          expect(M.leastSquares(A, b)).toEqual(M.mul(X, b));
        },
        field === QQ ? 60 : 12,
      ));

    test("what a projection leaves is orthogonal to the line", () => {
      const [u, v] = M.random(2, 3, { seed: 1, degree: 1 });
      expect(M.dot(M.sub(u, M.projection(u, v)), v)).toEqual(field.zero);
      expect(() => M.projection(u, [0, 0, 0])).toThrow("length zero");
    });
  },
);

test.each(named([QQ, GF(2), GF(101), GF(3, 2)]))("the Hessenberg form over %s is similar", (_, field) => {
  const M = matrices(field);
  forAll(
    [seeds],
    (seed) => {
      const A = M.random(1 + (seed % 6), undefined, { seed, density: 0.6 });
      const { Q, H } = M.hessenberg(A);
      expect(M.mul(M.mul(Q, H), M.inverse(Q))).toEqual(A);
      expect(M.isUpperTriangular(H.slice(1))).toBe(true);
    },
    20,
  );
});

test.each(named([ZZ, QQ, GF(7), polynomials(ZZ)]))(
  "a fraction-free LU over %s solves as the matrix does",
  (_, ring) => {
    const M = matrices(ring);
    forAll(
      [seeds],
      (seed) => {
        const A = M.randomOfRank(3 + (seed % 2), 4, 2 + ((seed >> 1) % 2), { seed, degree: 1 });
        const b = M.mul(A, [1, 2, 3, 4]);
        expect(M.luFractionFree(A).solveFractionFree(b)).toEqual(M.solveFractionFree(A, b));
      },
      20,
    );
    expect(
      M.luFractionFree([
        [2, 1],
        [1, 1],
      ]).solve([3, 2]),
    ).toEqual(M.from([1, 1]));
    expect(() =>
      M.luFractionFree([
        [1, 1],
        [1, 1],
      ]).solve([1, 2]),
    ).toThrow(NoSolutionError);
  },
);

test("over GF(2) a vector can be orthogonal to itself, and have no pseudoinverse", () => {
  expect(() => matrices(GF(2)).pseudoInverse([[1], [1]])).toThrow(NoSolutionError);
});

describe("with zero divisors", () => {
  const R = quotient(polynomials(GF(2)), "x^3 + x^2");
  const small = [
    [Zmod(12), Array.from({ length: 12 }, (_, k) => k)],
    [R, Array.from({ length: 8 }, (_, k) => `${k >> 2}*x^2 + ${(k >> 1) & 1}*x + ${k & 1}`)],
  ];

  test.each(small)("over %s, nullSpace and solve agree with a search of all vectors", (ring, elements) => {
    const M = matrices(ring);
    const all = elements.flatMap((a) => elements.map((b) => M.from([a, b])));
    forAll(
      [seeds],
      (seed) => {
        const A = M.random(1 + (seed % 3), 2, { seed });
        const [b] = M.random(1, A.length, { seed: seed + 1 });
        const N = M.nullSpace(A);
        const padded = M.concatHorizontal(N, M.zero(2, 2 - N[0].length));
        const spanned = new Set(all.map((x) => String(M.mul(padded, x))));
        expect(spanned).toEqual(new Set(all.filter((x) => M.isZero(M.mul(A, x))).map(String)));
        expect(M.canSolve(A, b)).toBe(all.some((x) => M.equals(M.mul(A, x), b)));
      },
      25,
    );
  });

  test.skipIf(!hasGp)("gp generates the same solutions modulo 720", () => {
    const M = matrices(Zmod(720));
    const A = M.scale(M.random(4, 6, { seed: 1 }), 6);
    const [a, n] = [A, M.nullSpace(A)].map((X) => `[${X.join(";")}]`);
    expect(gp("", [`mathnfmodid(matkermod(${a}, 720), 720) == mathnfmodid(${n}, 720)`])).toEqual(["1"]);
  });
});

describe("a quotient ring", () => {
  test("is a field exactly when its modulus is irreducible", () => {
    const isField = (base, f) => quotient(polynomials(base), f).isField;
    const overT = fractions(polynomials(QQ, "t"));
    expect([isField(QQ, "x^2 + 1"), isField(GF(3), "x^2 + 1"), isField(overT, "x^2 - 1/t")]).toEqual([
      true,
      true,
      true,
    ]);
    expect([isField(QQ, "(x^2 + 1)^2"), isField(GF(3, 2), "x^2 + 1"), isField(overT, "x^2 - t^2")]).toEqual([
      false,
      false,
      false,
    ]);
  });

  test("asks where it cannot tell, and refuses what is no modulus", () => {
    const tower = polynomials(quotient(polynomials(QQ, "a"), "a^2 - 2"), "b");
    expect(() => quotient(tower, "b^2 - 3")).toThrow(UndecidedError);
    expect(String(quotient(tower, "b^2 - 3", { irreducible: true }).inv("a + b"))).toBe("b - a");
    expect(() => quotient(polynomials(QQ), 5)).toThrow("a degree of 1 or more");
    expect(() => quotient(polynomials(ZZ), "x^2 + 1")).toThrow("work over QQ");
    expect(() => quotient(QQ, "x")).toThrow("not QQ");
    expect(() => quotient(polynomials(QQ), "x^2").from(quotient(polynomials(QQ), "x^3").one)).toThrow("not of");
  });

  test("knows its nilpotent matrices", () => {
    expect([[["x"]], [["x + 1"]]].map(matrices(quotient(polynomials(QQ), "x^5")).isNilpotent)).toEqual([true, false]);
  });

  test.skipIf(!hasGp)("has gp's determinants and inverses", () => {
    const K = quotient(polynomials(QQ, "y"), "y^3 - y - 1");
    const A = matrices(K).random(4, 4, { seed: 1 });
    const answers = gp(`A = Mod(1, y^3 - y - 1)*[${A.join(";")}]`, ["lift(matdet(A))", "lift((A^-1)[2, 3])"]);
    expect([matrices(K).det(A), matrices(K).inverse(A)[1][2]].map(String)).toEqual(answers);
  });
});

test("a further matrix is refused, but the index and list that map passes are not", () => {
  const M = matrices(QQ);
  for (const name of ["mul", "add", "kronecker", "solve", "det", "rank"]) {
    expect(() => M[name]([[2]], [[3]], [[5]]), name).toThrow(ShapeError);
  }
  expect([[[2]], [[3]]].map(M.det).join()).toBe("2,3");
  expect([[[2]], [[2]], [[2]]].map(M.pow).join()).toBe("1,2,4");
  expect(["x - 2"].map(M.companion).join()).toBe("2");
});

test("what needs eigenvalues or roots says where to go", () => {
  expect(() => matrices(QQ).eigenvalues([[1]])).toThrow(/matrices\(QQbar\).*matrices\(Expressions\)/);
  expect(() => matrices(QQ).normalize([1, 1])).toThrow("matrices(QQbar)");
  expect(() => matrices(GF(5)).qr([[1]])).toThrow(UnsupportedOperationError);
  expect(matrices(QQ).normalize([3, 4]).join()).toBe("3/5,4/5");
});

test("modulo a composite, Hilbert's matrix exists while its denominators are units", () => {
  expect(matrices(Zmod(35)).hilbert(2)).toEqual(matrices(QQ).mod(matrices(QQ).hilbert(2), 35));
  expect(() => matrices(Zmod(35)).hilbert(3)).toThrow("would be 1/5");
});
