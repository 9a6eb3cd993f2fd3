import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { matrices, SingularMatrixError, UnsupportedOperationError } from "../src/index.ts";
import { forAll, named, rings, seeds } from "./support.ts";

describe.each(named(rings))("%s", (_, ring) => {
  const M = matrices(ring);
  const isSymbolic = "indeterminates" in ring;
  const size = fc.integer({ min: 1, max: isSymbolic ? 3 : 7 });
  const draw = (rows, columns, seed) =>
    M.random(rows, columns, { seed, degree: 1, bits: 2, density: seed % 3 ? 0.9 : 0.4 });
  const law = (check) => forAll([size, size, seeds], check, isSymbolic ? 8 : 20);

  test("the determinant is multiplicative, and the signed sum of cofactors", () =>
    law((n, _, seed) => {
      const [A, B] = [draw(n, n, seed), draw(n, n, seed + 1)];
      expect(M.det(M.mul(A, B))).toEqual(ring.mul(M.det(A), M.det(B)));
      expect(
        M.dot(
          A[0],
          A.map((_, j) => M.cofactor(A, 0, j)),
        ),
      ).toEqual(M.det(A));
    }));

  test("A·adj A = det A·I, and adj A holds the cofactors", () =>
    law((n, _, seed) => {
      const A = draw(n, n, seed);
      expect(M.mul(A, M.adjugate(A))).toEqual(M.scale(M.identity(n), M.det(A)));
      expect(M.adjugate(A)).toEqual(M.generate(n, n, (i, j) => M.cofactor(A, j, i)));
    }));

  test("Cayley–Hamilton holds, and similar matrices share the polynomial", () =>
    law((n, _, seed) => {
      const A = draw(n, n, seed);
      const f = M.charpoly(A);
      expect(M.evaluatePolynomial(f, A)).toEqual(M.zero(n));
      expect(f.ring.evaluate(f, 2)).toEqual(M.det(M.sub(M.scale(M.identity(n), 2), A)));
      expect(M.charpoly(M.similarity(A, n - 1, 3))).toEqual(f);
      if (f.degree > 0) expect(M.charpoly(M.companion(f))).toEqual(f);
    }));

  test("a matrix has an inverse exactly when its determinant is a unit", () =>
    law((n, _, seed) => {
      for (const A of [draw(n, n, seed), M.randomOperations(M.identity(n), 20, { seed })]) {
        if (ring.isUnit(M.det(A))) expect(M.mul(M.pow(A, -1), A)).toEqual(M.identity(n));
        else expect(() => M.inverse(A)).toThrow(SingularMatrixError);
      }
    }));

  test("the permanent expands by rows without signs", () =>
    law((n, _, seed) => {
      const A = draw(n, n, seed);
      expect(
        M.dot(
          A[0],
          A.map((_, j) => M.permanent(M.without(A, [0], [j]))),
        ),
      ).toEqual(M.permanent(A));
    }));

  test("triangular solves undo products", () =>
    law((n, k, seed) => {
      const X = draw(n, k, seed);
      const unitDiagonal = !ring.isDomain;
      const [L, U] = ["lower", "upper"].map((part) => M.randomTriangular(n, part, { seed, degree: 1, unitDiagonal }));
      expect(M.solveLower(L, M.mul(L, X))).toEqual(X);
      expect(M.solveUpper(U, M.mul(U, X))).toEqual(X);
    }));

  test.runIf(!isSymbolic || ring.isField || (ring.base.isField && "divRem" in ring))(
    "solve finds a solution if there is one",
    () =>
      law((m, n, seed) => {
        const A = draw(m, n, seed);
        const B = M.mul(A, draw(n, 2, seed + 1));
        expect(M.mul(A, M.solve(A, B))).toEqual(B);
      }),
  );

  test.runIf(!ring.isDomain)("what needs a domain or a field says so", () => {
    for (const operation of ["rank", "minpoly", "luFractionFree", "rref", "lu"].filter((name) => name in M)) {
      expect(() => M[operation]([[1]])).toThrow(UnsupportedOperationError);
    }
  });

  const lawOfRank = (check) =>
    law((m, n, seed) => {
      const rank = seed % (Math.min(m, n) + 1);
      check(M.randomOfRank(m, n, rank, { seed, degree: 1, bits: 2 }), rank, m, n);
    });

  describe.runIf(ring.isDomain)("without zero divisors", () => {
    test("rank and nullity add up, and the spaces have those dimensions", () =>
      lawOfRank((A, rank, m, n) => {
        const [N, C, O] = [M.nullSpace(A), M.columnSpace(A), M.orthogonalComplement(A)];
        expect([M.rank(A), M.nullity(A)]).toEqual([rank, n - rank]);
        expect([N, C, O].map(M.rank)).toEqual([n - rank, rank, m - rank]);
        expect(M.mul(A, N)).toEqual(M.zero(m, n - rank));
        expect(M.shape(C)).toEqual([m, rank]);
        expect(M.mul(M.transpose(A), O)).toEqual(M.zero(n, m - rank));
        if (rank < m) expect(M.identity(m).every((unit) => M.rank(M.concatHorizontal(A, unit)) === rank)).toBe(false);
      }));

    test("the fraction-free LU rebuilds the matrix", () =>
      lawOfRank((A, rank, m) => {
        const { L, D, U, permutation, ...rest } = M.luFractionFree(A);
        expect([rest.rank, M.isLowerTriangular(L), M.isUpperTriangular(U)]).toEqual([rank, true, true]);
        expect(M.mul(L, M.mul(M.adjugate(D), U))).toEqual(
          M.scale(M.mul(M.permutationMatrix(permutation), A), M.det(D)),
        );
        expect(M.shape(D)).toEqual([m, m]);
      }));

    test("the minimal polynomial divides the characteristic one, and no lower degree vanishes", () =>
      law((n, _, seed) => {
        const block = draw(Math.ceil(n / 2), Math.ceil(n / 2), seed);
        const A = M.similarity(M.blockDiagonal(block, block, [[seed % 2]]), 0, 1);
        const f = M.minpoly(A);
        expect(M.isZero(M.evaluatePolynomial(f, A))).toBe(true);
        expect(f.ring.tryDiv(M.charpoly(A), f)).toBeDefined();
        expect(M.rank(Array.from({ length: f.degree }, (_, k) => M.pow(A, k).flat()))).toBe(f.degree);
      }));
  });

  describe.runIf(ring.isField)("over a field", () => {
    test("LU rebuilds the matrix, and solves", () =>
      lawOfRank((A, rank) => {
        const lu = M.lu(A);
        expect(M.mul(lu.L, lu.U)).toEqual(lu.permutation.map((i) => A[i]));
        expect([lu.rank(), M.isLowerTriangular(lu.L), M.isUpperTriangular(lu.U)]).toEqual([rank, true, true]);
        expect(M.mul(A, lu.solve(A))).toEqual(A);
        if (M.isSquare(A)) expect(lu.det()).toEqual(M.det(A));
      }));

    test("the echelon forms have the pivots and the row space of the matrix", () =>
      lawOfRank((A, rank, m) => {
        const [R, E, pivots] = [M.rref(A), M.echelon(A), M.pivots(A)];
        expect(M.submatrix(R, [...A.keys()], pivots)).toEqual(M.identity(m, rank));
        for (const form of [R, E]) {
          expect(form.slice(0, rank).map((row) => row.findIndex((entry) => !ring.isZero(entry)))).toEqual(pivots);
          expect(M.rank(M.concatVertical(A, form))).toBe(rank);
        }
        expect(pivots.every((j, i) => ring.isOne(E[i][j]))).toBe(true);
      }));

    test("a system is solvable exactly when its right side adds no rank", () =>
      lawOfRank((A, rank, m) => {
        for (const b of M.identity(m)) expect(M.canSolve(A, b)).toBe(M.rank(M.concatHorizontal(A, b)) === rank);
      }));

    test("LDL finds the factors that a matrix was made of, zero pivots too", () =>
      law((n, _, seed) => {
        const L = M.randomTriangular(n, "lower", { seed, degree: 1, unitDiagonal: true });
        const D = M.diagonal(draw(1, n, seed)[0]);
        const A = M.mul(M.mul(L, D), M.transpose(L));
        const found = M.ldl(A);
        expect([found.D, M.isLowerTriangular(found.L)]).toEqual([D, true]);
        expect(M.mul(M.mul(found.L, D), M.transpose(found.L))).toEqual(A);
      }));

    test.runIf(ring.characteristic === 0n)("Gram–Schmidt gives orthogonal columns that span the same flag", () =>
      lawOfRank((A, rank) => {
        const Q = M.gramSchmidt(A);
        expect(M.isDiagonal(M.mul(M.transpose(Q), Q))).toBe(true);
        expect(M.pivots(Q)).toEqual(M.pivots(A));
        expect(M.rank(M.concatHorizontal(A, Q))).toBe(rank);
        expect(
          M.mul(M.transpose(Q), A).every(
            (row, i) => i >= row.length || ring.equals(row[i], M.dot(M.column(Q, i), M.column(Q, i))),
          ),
        ).toBe(true);
      }),
    );
  });
});
