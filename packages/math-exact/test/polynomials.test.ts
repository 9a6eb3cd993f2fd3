import { expect, test } from "vitest";
import { DivisionError, fractions, matrices, polynomials, QQ, Zmod, ZZ } from "../src/index.ts";
import { remainderSequenceGcd } from "../src/polynomials/sparse-gcd.ts";
import { disguised, elementsOf, forAll, named, seeds } from "./support.ts";

const symbols = (names) => matrices(fractions(polynomials(QQ, names.split(" "))));

test.each(named([ZZ, QQ, Zmod(10 ** 9)]))("long products over %s agree with the schoolbook's", (_, base) => {
  const [R, plain] = [polynomials(base), polynomials(disguised(base))];
  forAll(
    [seeds],
    (seed) => {
      const [f, g] = [0, 1].map((k) => R.random({ seed: seed + k, degree: 20 + (seed % 30), bits: 1 + (seed % 9) }));
      expect(R.mul(f, g).coefficients).toEqual(plain.mul(f, g).coefficients);
    },
    15,
  );
});

test("long division leaves a shorter remainder", () => {
  const R = polynomials(QQ);
  forAll([seeds], (seed) => {
    const [f, g] = [R.random({ seed, degree: seed % 7 }), R.add("x^3", R.random({ seed }))];
    const [quotient, remainder] = R.divRem(f, g);
    expect(R.add(R.mul(quotient, g), remainder)).toEqual(f);
    expect(remainder.degree).toBeLessThan(3);
  });
});

test("a polynomial with nilpotent coefficients can be a unit", () => {
  const R = polynomials(Zmod(8));
  expect([`${R.inv("1 + 2*x")}`, R.isUnit("1 + x")]).toEqual(["4*x^2 + 6*x + 1", false]);
});

test("the gcd of last resort agrees with the fast ones", () => {
  const R = polynomials(ZZ, ["x", "y", "z"]);
  const nonzero = elementsOf(R).filter((f) => !R.isZero(f));
  forAll([nonzero, nonzero, nonzero], (a, b, c) => {
    const [f, g] = [R.mul(a, c), R.mul(b, c)];
    const { monomials, coefficients } = remainderSequenceGcd(R.arithmetic, f, g, 0);
    const expected = R.gcd(f, g);
    expect([monomials, coefficients.map((k) => (coefficients[0] < 0n ? -k : k))]).toEqual([
      expected.monomials,
      expected.coefficients,
    ]);
  });
});

test("the inverse of the general 2×2 matrix", () => {
  const M = symbols("a b c d");
  expect(
    M.toStrings(
      M.inverse([
        ["a", "b"],
        ["c", "d"],
      ]),
    ),
  ).toEqual([
    ["d/(a*d - b*c)", "-b/(a*d - b*c)"],
    ["-c/(a*d - b*c)", "a/(a*d - b*c)"],
  ]);
});

test("over polynomials, the inverse comes with its determinant set apart", () => {
  const M = matrices(polynomials(ZZ, ["a", "b", "c", "d"]));
  const A = [
    ["a", "b"],
    ["c", "d"],
  ];
  const { numerators, denominator } = M.inverseFractionFree(A);
  expect([M.toStrings(numerators), `${denominator}`]).toEqual([
    [
      ["d", "-b"],
      ["-c", "a"],
    ],
    "a*d - b*c",
  ]);
  expect(() => M.inverse(A)).toThrow("a*d - b*c, is not a unit; work over fractions(ring)");
});

test("Vandermonde's and Cauchy's determinants factor as they should", () => {
  const M = symbols("a b c u v w");
  expect(M.det(M.vandermonde(["a", "b", "c"]))).toEqual(M.ring.from("(b - a)*(c - a)*(c - b)"));
  const C = M.cauchy(["a", "b", "c"], ["u", "v", "w"]);
  const product = C.flat().reduce(M.ring.mul);
  expect(M.ring.div(M.det(C), product)).toEqual(M.ring.from("(b-a)*(c-a)*(c-b)*(v-u)*(w-u)*(w-v)"));
  expect(M.isIdentity(M.mul(C, M.inverse(C)))).toBe(true);
});

test("evaluation and substitution", () => {
  const M = matrices(polynomials(QQ, ["x", "y"]));
  expect(
    M.evaluate([["x*y", "y^2"]], { x: 4, y: "1/2" })
      .flat()
      .map(String),
  ).toEqual(["2", "1/4"]);
  expect(M.toStrings(M.substitute([["x - 2*y"]], { x: "y", y: "x" }))).toEqual([["-2*x + y"]]);
  expect(() => M.evaluate([["x*y"]], { x: 1 })).toThrow("needs a value for y");
  expect(() => M.substitute([["x"]], { z: 1 })).toThrow('"z" is not a variable of QQ[x, y]');
  expect(matrices(polynomials(Zmod(7))).evaluate([["x^2 + 1", 3]], 3)).toEqual([[3n, 3n]]);
  expect(M.degree([["x*y^2", 0]])).toBe(3);
  expect(() => symbols("x y").substitute([["1/(x - y)"]], { x: "y" })).toThrow(DivisionError);
});

test.each(
  named([polynomials(ZZ, ["x", "y"]), polynomials(polynomials(ZZ, "x"), "y"), fractions(polynomials(QQ, ["x", "y"]))]),
)("Jacobians and Hessians over %s", (_, ring) => {
  const M = matrices(ring);
  expect(M.jacobian(["x^2*y", "x + 3*y"])).toEqual(
    M.from([
      ["2*x*y", "x^2"],
      [1, 3],
    ]),
  );
  expect(M.jacobian(["x^2*y"], ["y"])).toEqual(M.from([["x^2"]]));
  expect(M.hessian("x^3*y + y^2")).toEqual(
    M.from([
      ["6*x*y", "3*x^2"],
      ["3*x^2", 2],
    ]),
  );
  expect(M.substitute([["x*y"]], { x: "y + 1" })).toEqual(M.from([["y^2 + y"]]));
});

test("linear equations become matrices", () => {
  const M = symbols("x y k");
  const equations = ["k*x + y/k = 3", "x = y - k"];
  expect(M.coefficientMatrix(equations, ["x", "y"])).toEqual(
    M.from([
      ["k", "1/k"],
      [1, -1],
    ]),
  );
  expect(M.column(M.augmentedCoefficientMatrix(equations, ["x", "y"]), 2).map(String)).toEqual(["-3", "k"]);
  const { A, b } = M.linearSystem(equations, ["x", "y"]);
  expect(M.solve(A, b).map(String)).toEqual(["2*k/(k^2 + 1)", "(k^3 + 3*k)/(k^2 + 1)"]);
  for (const equation of ["x*y = 1", "x^2", "1/x = 2", "1/(x + 1)"]) {
    expect(() => M.coefficientMatrix(["x", equation], ["x", "y"])).toThrow(
      `equations[1]: "${equation}" is not linear in x, y`,
    );
  }
});

test("a unimodular triangular form keeps the determinant but for its sign", () => {
  const M = matrices(polynomials(QQ));
  const A = M.random(4, 4, { seed: 1, degree: 1 });
  const T = M.triangularizeUnimodular(A);
  expect(M.isUpperTriangular(T)).toBe(true);
  expect([M.det(A), M.ring.neg(M.det(A))]).toContainEqual(M.det(T));
});

test("the characteristic polynomial takes a variable that is free", () => {
  const M = matrices(polynomials(ZZ));
  expect([M.charpoly([["x"]]), M.charpoly([["x"]], "s")].map(String)).toEqual(["t - x", "s - x"]);
  expect(() => M.charpoly([["x"]], "x")).toThrow("x is already a variable of ZZ[x]");
});
