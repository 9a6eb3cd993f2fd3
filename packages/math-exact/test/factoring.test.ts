import { describe, expect, test } from "vitest";
import { GF, matrices, polynomials, QQ, SizeLimitError, UnsupportedOperationError, ZZ } from "../src/index.ts";
import { gp, hasGp } from "./support.ts";

const P = polynomials(ZZ);
const listed = (ring, f) => ring.factor(f).factors.map(({ factor, multiplicity }) => `${factor} : ${multiplicity}`);
const multipliedOut = (ring, { constant, factors }) =>
  factors.reduce(
    (product, { factor, multiplicity }) => ring.mul(product, ring.pow(factor, multiplicity)),
    ring.from(constant),
  );

describe("in one variable", () => {
  test.skipIf(!hasGp)("gp finds the same factors", () => {
    const products = Array.from({ length: 40 }, (_, k) =>
      Array.from({ length: 1 + (k % 5) }, (_, j) =>
        P.pow(
          P.random({ seed: 10 * k + j, degree: 1 + ((k + 3 * j) % 7), bits: [2, 4, 40][k % 3] }),
          (k + j) % 7 ? 1 : 2,
        ),
      ).reduce(P.mul),
    ).filter((f) => f.degree > 0);
    // These have many factors modulo every prime.
    const hard = [
      "x^60 - 1",
      "x^48 + 1",
      "x^24 - 4096",
      "(x^4 - 10*x^2 + 1)*(x^4 - 14*x^2 + 9)*(x^8 - 40*x^6 + 352*x^4 - 960*x^2 + 576)",
    ];
    const all = [...products, ...hard];
    const answers = gp(
      "",
      all.map((f) => `strjoin([Str(g[1], " : ", g[2]) | g <- Vec(factor(${f})~)], ";")`),
    );
    for (const [k, f] of all.entries()) {
      expect(listed(P, f).sort(), String(f)).toEqual(answers[k].split(";").sort());
      expect(multipliedOut(P, P.factor(f))).toEqual(P.from(f));
    }
  });

  test("repeated factors are found among very long coefficients", () => {
    const [f, g] = ["3^2000*x^3 - 5^1500*x + 1", "x^2 - 7^1001"].map((text) => P.from(text));
    expect(listed(P, `(${f})^3 * (${g})^2 * (x + 1)`)).toEqual(["x + 1 : 1", `${g} : 2`, `${f} : 3`]);
  });

  test("16 or more factors modulo every prime do not mislead", () => {
    const M = matrices(ZZ);
    const kroneckerSum = (A, B) => M.add(M.kronecker(A, M.identity(2)), M.kronecker(M.identity(A.length), B));
    const f = M.charpoly([2, 3, 5, 7, 11].map((p) => M.companion([-p, 0, 1])).reduce(kroneckerSum));
    expect(listed(P, P.mul(f, "x^2 - 2"))).toEqual(["x^2 - 2 : 1", `${f} : 1`]);
  });

  test("numbers, other coefficients and huge degrees", () => {
    expect(P.factor(0)).toEqual({ constant: 0n, factors: [] });
    expect(P.factor(-6)).toEqual({ constant: -6n, factors: [] });
    expect(listed(P, "x^5000*(x + 1)")).toEqual(["x : 5000", "x + 1 : 1"]);
    expect(String(polynomials(QQ).factor("1/2 - 2*x^2").constant)).toBe("-1/2");
    expect(() => polynomials(GF(5)).factor("x^2 + 1")).toThrow(UnsupportedOperationError);
    expect(() => P.factor("x^5000 + x + 1")).toThrow(SizeLimitError);
  });
});

describe("in several variables", () => {
  const R = polynomials(QQ, ["x", "y", "z"]);

  test.skipIf(!hasGp)("products multiply out, and gp finds a point at which each factor is irreducible", () => {
    const factors = Array.from({ length: 60 }, (_, k) => {
      const f = Array.from({ length: 2 + (k % 3) }, (_, j) =>
        R.pow(R.add(R.random({ seed: 10 * k + j, degree: 2 + (k % 3) }), j % 2), (k + j) % 9 ? 1 : 2),
      ).reduce(R.mul);
      const factorization = R.factor(f);
      expect(multipliedOut(R, factorization)).toEqual(f);
      return factorization.factors.map(({ factor }) => factor);
    }).flat();
    // On a line in general position, the degree stays and a product stays a product.
    const onLine = (f) => `substvec(${f}, [x, y, z], [101*t + 17, 211*t - 1009, 31 - 307*t])`;
    const answers = gp(
      "",
      factors.map((f) => `[poldegree(${onLine(f)}), polisirreducible(${onLine(f)})]`),
    );
    expect(answers).toEqual(factors.map(({ degree }) => `[${degree}, 1]`));
  });

  test.each([
    ["x^3 + y^3 + z^3 - 3*x*y*z", ["x + y + z : 1", "x^2 - x*y - x*z + y^2 - y*z + z^2 : 1"]],
    ["x^4 + 4*y^4", ["x^2 + 2*x*y + 2*y^2 : 1", "x^2 - 2*x*y + 2*y^2 : 1"]],
    ["x^2 - y^3", ["x^2 - y^3 : 1"]],
    ["x^2*y^3*(x*y - z)^2", ["x : 2", "y : 3", "x*y - z : 2"]],
  ])("%s", (f, factors) => expect(listed(R, f)).toEqual(factors));

  test("Vandermonde's determinant is the product of the differences", () => {
    const names = [..."abcde"];
    const ring = polynomials(ZZ, names);
    const differences = names.flatMap((a, i) => names.slice(i + 1).map((b) => `${a} - ${b} : 1`));
    expect(listed(ring, matrices(ring).det(matrices(ring).vandermonde(names)))).toEqual(differences);
  });

  test("a product of two determinants in 18 variables", () => {
    const ring = polynomials(
      ZZ,
      Array.from({ length: 18 }, (_, k) => `a${k}`),
    );
    const M = matrices(ring);
    const A = M.generate(3, 3, (i, j) => `a${3 * i + j}`);
    const [f, g] = [
      M.det(A),
      M.det(
        M.add(
          A,
          M.generate(3, 3, (i, j) => `a${9 + 3 * i + j}`),
        ),
      ),
    ];
    expect(listed(ring, ring.mul(f, g)).sort()).toEqual([`${f} : 1`, `${g} : 1`].sort());
  });
});
