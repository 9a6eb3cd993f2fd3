import { isDeepStrictEqual } from "node:util";
import { fractions } from "@tcllib-ts/math-exact";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { ComplexBalls, matrices, polynomials, QQ, QQbar, SizeLimitError, ZZ } from "../src/index.ts";
import { check, gp, hasGp } from "./support.ts";

const M = matrices(QQbar);
const C = ComplexBalls(200);
const term = fc.tuple(
  fc.integer({ min: -4, max: 4 }),
  fc.constantFrom(1, -1, 2, 3, -6, 8, 10, 15),
  fc.integer({ min: 1, max: 3 }),
);
const sums = fc
  .array(term, { minLength: 1, maxLength: 3 })
  .map((terms) => terms.map(([a, d, b]) => `(${a})*sqrt(${d})/${b}`).join(" + "));

describe("sums of square roots", () => {
  test("compute as balls do, and print as sums that read back", () =>
    check(60, sums, sums, (a, b) => {
      for (const name of QQbar.isZero(b) ? ["add", "mul"] : ["add", "mul", "div"]) {
        const x = QQbar[name](a, b);
        expect(C.overlaps(C[name](a, b), x)).toBe(true);
        expect(String(x)).not.toContain("root");
        expect(QQbar.from(String(x))).toEqual(x);
      }
    }));

  test("are recognized among the roots of their minimal polynomials", () =>
    check(12, sums, (text) => {
      const x = QQbar.from(text);
      const roots = QQbar.conjugates(x);
      expect(roots).toHaveLength(x.degree);
      expect(roots.filter((root) => QQbar.equals(root, x)).map(String)).toEqual([String(x)]);
    }));

  test("meet other numbers", () => {
    const [x, y] = ["sqrt(2) + sqrt(3)*i", "2^(1/3)"];
    expect(QQbar.sub(QQbar.add(x, y), y)).toEqual(QQbar.from(x));
    expect(String(QQbar.sqrt("5 + 2*sqrt(6)"))).toBe("sqrt(2) + sqrt(3)");
  });

  test("see through the square of a large prime", () => {
    const p = 1000003;
    expect(QQbar.isZero(`sqrt(2) + sqrt(${p}^2*1000033) - ${p}*sqrt(1000033) - sqrt(2)`)).toBe(true);
  });

  test.skipIf(!hasGp)("give gp's determinant of √1 … √16", () => {
    const det = M.det(M.generate(4, 4, (i, j) => `sqrt(${4 * i + j + 1})`));
    const [value] = gp(["default(realprecision, 100)", "print(matdet(matrix(4, 4, i, j, sqrt(4*i + j - 4))))"]);
    expect(C.overlaps(det, `${value.replace(" E", "e")} +/- 1e-90`)).toBe(true);
    expect(det.degree).toBe(64);
  });
});

test.each([[[1, 1, 1, 1, 1, 1]], [[1, 1, 1, 2, 2, 2]]])(
  "eigenvalues that cluster around %j are told apart",
  (centers) => {
    const A = matrices(QQ).addScaled(matrices(QQ).diagonal(centers), matrices(ZZ).random(6, 6, { seed: 1 }), "1e-60");
    const wide = ComplexBalls(600);
    const balls = matrices(wide)
      .eigenvalues(A)
      .map(({ value }) => value);
    expect(
      matrices(wide).overlaps(
        balls,
        M.eigenvalues(A).map(({ value }) => value),
      ),
    ).toBe(true);
  },
);

test("algebraic numbers are deeply equal exactly when they are equal", () => {
  const texts = ["0", "1", "sqrt(2)", "-sqrt(2)", "i", "2^(1/3)", "root(x^3 - 2, i)", "sqrt(2) + sqrt(3)"];
  const again = (text) => QQbar.sub(QQbar.add(text, "sqrt(5)"), "sqrt(5)");
  for (const a of texts) expect(texts.filter((b) => isDeepStrictEqual(QQbar.from(a), again(b)))).toEqual([a]);
});

test("a huge power is refused, unless it stays small", () => {
  for (const x of ["1 + sqrt(2)", "sqrt(2) + sqrt(3)", "2^(1/3)"]) {
    expect(() => QQbar.pow(x, 10n ** 12n)).toThrow(SizeLimitError);
    expect(() =>
      M.pow(
        [
          [x, 1],
          [1, 0],
        ],
        10n ** 12n,
      ),
    ).toThrow(SizeLimitError);
  }
  expect(String(QQbar.pow("(sqrt(2) + sqrt(2)*i)/2", 10n ** 12n + 2n))).toBe("i");
  expect(
    String(
      M.pow(
        [
          [1, "i"],
          [0, 1],
        ],
        10n ** 12n,
      )[0][1],
    ),
  ).toBe("1000000000000*i");
});

describe.each([
  polynomials(QQbar),
  polynomials(QQbar, "t"),
  fractions(polynomials(QQbar)),
  polynomials(polynomials(QQbar, "y")),
])("over %s", (ring) => {
  const variable = ring.variables.at(-1);

  test("text reads back", () => {
    for (const c of ["sqrt(2)", "-i/3", "(1 + sqrt(-7))/2", "root(x^3 - 2, i)", "2^(1/3)"].map(QQbar.from)) {
      const f = ring.add(ring.mul(c, `${variable}^2 - ${variable}`), c);
      for (const g of ring.isField ? [f, ring.inv(f)] : [f]) expect(ring.from(String(g))).toEqual(g);
    }
  });

  test("matrices conjugate the coefficients", () => {
    const P = matrices(ring);
    expect(P.conjugateTranspose([[`i*${variable} + 1`]])).toEqual(P.from([[`1 - i*${variable}`]]));
    expect(P.dot([1, "i"], [1, "i"])).toEqual(ring.from(2));
  });
});

test("a polynomial in text may start with a function, and balls read what QQbar prints", () => {
  expect(String(M.companion("sqrt(2)*t - 2"))).toBe("sqrt(2)");
  expect(C.overlaps(C.from(String(QQbar.from("2^(1/3)"))), "2^(1/3)")).toBe(true);
});
