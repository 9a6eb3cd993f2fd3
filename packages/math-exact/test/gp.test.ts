import { describe, expect, test } from "vitest";
import { fractions, GF, matrices, polynomials, QQ, Zmod, ZZ } from "../src/index.ts";
import { gp, hasGp } from "./support.ts";

const literal = (A) => `Mat([${A.map((row) => row.join(",")).join(";")}])`;
const matrixOf = (text) =>
  text
    .slice(1, -1)
    .split(";")
    .map((row) => row.split(","));

describe.skipIf(!hasGp)("gp agrees", () => {
  test("on the determinant and a solve of order 200", () => {
    const A = matrices(ZZ).random(200, 200, { seed: 1, bits: 10 });
    const [b] = matrices(ZZ).random(1, 200, { seed: 2, bits: 10 });
    const [det, x] = gp(`A=${literal(A)}`, ["matdet(A)", `matsolve(A,[${b}]~)~`]);
    expect(`${matrices(ZZ).det(A)}`).toBe(det);
    expect([matrices(QQ).solve(A, b)]).toEqual(matrices(QQ).from(matrixOf(x)));
  });

  test.each([
    [ZZ, 30, "1"],
    [QQ, 6, "1"],
    [QQ, 20, "1"],
    [GF(2), 40, "Mod(1,2)"],
    [GF(1048573), 60, "Mod(1,1048573)"],
    [GF(2n ** 89n - 1n), 12, "Mod(1,2^89-1)"],
    [Zmod(720), 12, "Mod(1,720)"],
    [GF(3, 4), 10, `Mod(Mod(1,3),${GF(3, 4).modulus})`],
    [polynomials(ZZ, "y"), 8, "1"],
    [polynomials(QQ, ["y", "z"]), 4, "1"],
    [fractions(polynomials(ZZ, ["y", "z"])), 2, "1"],
  ])("over %s, at order %i", (ring, n, unit) => {
    const M = matrices(ring);
    const A = M.random(n, n, { seed: n });
    const [det, charpoly, adjugate] = gp(
      `A=${literal(A)}*${unit};f=charpoly(A,x,3)`,
      ["polcoef(f,0)*(-1)^#A", "Vecrev(f)", "matadjoint(A)"].map((expression) => `liftall(${expression})`),
    );
    expect(M.det(A)).toEqual(ring.from(det));
    expect([M.charpoly(A).coefficients]).toEqual(M.from(matrixOf(charpoly)));
    expect(M.adjugate(A)).toEqual(M.from(matrixOf(adjugate)));
  });

  test.each([5, 17, 33])("on inverses, kernels, minimal polynomials and permanents over QQ, at order %i", (n) => {
    const M = matrices(QQ);
    const A = M.random(n, n, { seed: n });
    const B = M.randomOfRank(n, n, n >> 1, { seed: n });
    const C = M.window(A, 0, 0, Math.min(n, 11), Math.min(n, 11));
    const [inverse, kernel, minpoly, permanent] = gp(`A=${literal(A)};B=${literal(B)};C=${literal(C)}`, [
      "A^-1",
      "matker(B)",
      "minpoly(B)",
      "matpermanent(C)",
    ]);
    expect(M.inverse(A)).toEqual(M.from(matrixOf(inverse)));
    expect(M.rref(M.transpose(M.nullSpace(B)))).toEqual(M.rref(M.transpose(matrixOf(kernel))));
    expect([`${M.minpoly(B)}`, `${M.permanent(C)}`]).toEqual([minpoly, permanent]);
  });

  test("on the lattice that a unimodular triangular form spans", () => {
    const M = matrices(ZZ);
    const A = M.randomOfRank(14, 12, 9, { seed: 3 });
    const T = M.triangularizeUnimodular(A);
    expect(M.isUpperTriangular(T)).toBe(true);
    expect(gp(`A=${literal(A)};T=${literal(T)}`, ["mathnf(A~)==mathnf(T~)"])).toEqual(["1"]);
  });

  test.each([
    [2, 9],
    [7, 5],
    [1000003, 3],
  ])("on GF(%i, %i)", (p, k) => {
    const F = GF(p, k);
    const a = F.random({ seed: p });
    expect(
      gp(`f=Mod(1,${p})*(${F.modulus});u=subst(${a},a,ffgen(f,'a))`, [
        "polisirreducible(f)",
        "lift(trace(u))",
        "lift(norm(u))",
        "issquare(u)",
        "1/u",
      ]),
    ).toEqual([1, F.trace(a), F.norm(a), Number(F.isSquare(a)), F.inv(a)].map(String));
  });
});
