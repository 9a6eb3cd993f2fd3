// Compiled by types.test.ts, and never run.
import {
  Booleans,
  type Field,
  fractions,
  GF,
  matrices,
  type Polynomial,
  polynomials,
  QQ,
  quotient,
  type Rational,
  type Ring,
  Zmod,
  ZZ,
} from "../src/index.ts";

const A = [
  [1, "2"],
  [3n, 4],
];

matrices(ZZ).det(A) satisfies bigint;
matrices(QQ).solve(A, [1, "1/2"]) satisfies Rational[];
matrices(QQ).solve(A, A) satisfies Rational[][];
matrices(QQ).charpoly(A) satisfies Polynomial<Rational>;
matrices(Zmod(7)).rref(matrices(QQ).hilbert(2)) satisfies bigint[][];
matrices(GF(7)).lu(A).solve([1, 2]) satisfies bigint[];
matrices(GF(2, 3)).det(A).coefficients satisfies readonly bigint[];
matrices(polynomials(QQ)).evaluate(A, 2) satisfies Rational[][];
matrices(polynomials(ZZ, ["x", "y"])).jacobian(["x*y"])[0][0].terms[0].coefficient satisfies bigint;
matrices(fractions(polynomials(QQ))).hessian("1/x")[0][0].numerator satisfies Polynomial<Rational>;
matrices(Booleans).transitiveClosure([[0]]) satisfies boolean[][];
matrices({ createMatrices: () => ({ own: 1 }) }).own satisfies number;

matrices(QQ).scale(matrices(QQ).solve(A, [1, 2]), 2) satisfies Rational[];
[A, A].map(matrices(QQ).neg) satisfies Rational[][][];
matrices(quotient(polynomials(QQ), "x^2 + 1")).det(A).polynomial satisfies Polynomial<Rational>;
polynomials(ZZ, ["x", "y"]).factor("x*y").constant satisfies bigint;

matrices(QQ).from(JSON.parse("[[1]]")) satisfies Rational[][];
export const ofAnySubtype = <Rows extends number[][]>(rows: Rows): Rational => matrices(QQ).from(rows)[0][0];
export function overEitherRing(isWhole: boolean): string[][] {
  const M = isWhole ? matrices(ZZ) : matrices(QQ);
  return M.toStrings(M.add(M.from(A), M.neg(A)));
}

export const overAnyField = <T>(field: Field<T>): T[][] => matrices(field).rref(A);

// @ts-expect-error The reduced form has fractions.
matrices(ZZ).rref(A);
// @ts-expect-error So has Hilbert's matrix.
matrices(polynomials(QQ)).hilbert(3);
// @ts-expect-error Rationals have no variables.
matrices(QQ).jacobian(["x"]);
// @ts-expect-error Booleans cannot be subtracted.
matrices(Booleans).det(A);
// @ts-expect-error A boolean is no integer.
matrices(ZZ).det([[true]]);
// @ts-expect-error Several variables need ZZ or QQ.
polynomials(GF(2), ["x", "y"]);
// @ts-expect-error A ring may have zero divisors.
export const overAnyRing = <T>(ring: Ring<T>) => matrices(ring).rank(A);
