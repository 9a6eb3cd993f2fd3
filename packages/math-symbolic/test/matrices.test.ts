import { describe, expect, test } from "vitest";
import {
  NoSolutionError,
  NotDiagonalizableError,
  SingularMatrixError,
  SizeLimitError,
  UndecidedError,
} from "../src/index.ts";
import { E, generic, M, matrix, positive, text, values } from "./support.ts";

const ROTATION = matrix("cos(t), -sin(t); sin(t), cos(t)");

describe("eigenvalues", () => {
  test.each([
    ["a, b; c, d", "(a + d - sqrt((a - d)^2 + 4*b*c))/2, (a + d + sqrt((a - d)^2 + 4*b*c))/2"],
    ["b, 1, 2; 0, a, 3; 0, 0, b", "b ×2, a"],
    ["a, b, b; b, a, b; b, b, a", "a - b ×2, a + 2*b"],
    ["z, x - i*y; x + i*y, -z", "-sqrt(x^2 + y^2 + z^2), sqrt(x^2 + y^2 + z^2)"],
    ["cos(t), -sin(t); sin(t), cos(t)", "exp(-i*t), exp(i*t)"],
    ["0, 1, 0; 0, 0, 1; 1, a, 0", [0, 1, 2].map((k) => `root(x^3 - a*x - 1, x, ${k})`).join(", ")],
    ["0, sqrt(2), 0; sqrt(2), 0, sqrt(2); 0, sqrt(2), 0", "-2, 0, 2"],
  ])("of [%s]", (A, expected) => {
    expect(values(M.eigenvalues(matrix(A)))).toBe(expected);
  });

  test("a common factor stays outside a named root", () => {
    expect(String(M.eigenvalues(matrix("0, t, 0; 0, 0, t; 2*t, 0, 0"))[2].value)).toBe("root(x^3 - 2, 1.259921050)*t");
  });

  test.each([
    "a, 1, 0; 0, a, 1; 0, 0, b",
    "0, 1, 1, 0; -a, 0, 0, 1; 0, 0, 0, 1; 0, 0, -a, 0",
    "0, 1, 0; 0, 0, 1; 1, a, 0",
    "pi, 1; 1, exp(1)",
  ])("the Jordan form of [%s] rebuilds it", (A) => {
    const { J, P, inverseOfP } = M.jordanForm(matrix(A));
    expect(M.equals(M.mul(M.mul(P, J), inverseOfP()), matrix(A))).toBe(true);
  });

  test("a defective matrix is not diagonalized", () => {
    expect(() => M.diagonalize(matrix("a, 1; 0, a"))).toThrow(NotDiagonalizableError);
  });

  test("orthonormal eigenvectors read back as such", () => {
    const Q = M.toStrings(M.eigh(matrix("z, x - i*y; x + i*y, -z")).vectors);
    expect(M.isIdentity(M.mul(M.conjugateTranspose(Q), Q))).toBe(true);
  });

  test("the characteristic polynomial avoids the matrix's symbols", () => {
    expect(String(M.charpoly(matrix("0, x; 1, 0")))).toBe("lambda^2 - x");
    expect(() => M.charpoly([["s"]], "s")).toThrow("s is already a symbol of the matrix");
    expect(text(M.companion("a*s^2 + b", "s"))).toBe("0, -b/a; 1, 0");
    expect(M.isZero(M.evaluatePolynomial(M.charpoly(generic(3)), generic(3)))).toBe(true);
  });
});

describe("functions", () => {
  test.each([
    ["0, 1; -w^2, 0", "cos(w*t), sin(w*t)/w; -w*sin(w*t), cos(w*t)"],
    ["0, 1; 1, 0", "cosh(t), sinh(t); sinh(t), cosh(t)"],
    ["-a, w; -w, -a", "exp(-a*t)*cos(w*t), exp(-a*t)*sin(w*t); -exp(-a*t)*sin(w*t), exp(-a*t)*cos(w*t)"],
    ["0, 1, 0; 0, 0, 1; 0, 0, 0", "1, t, t^2/2; 0, 1, t; 0, 0, 1"],
    ["0, -i; -i, 0", "cos(t), -i*sin(t); -i*sin(t), cos(t)"],
    ["-a, 0; a, -b", "exp(-a*t), 0; a*(exp(-b*t) - exp(-a*t))/(a - b), exp(-b*t)"],
  ])("exp(At) of [%s]", (A, expected) => {
    expect(text(M.expm(matrix(A), "t"))).toBe(expected);
  });

  test.each([
    "a, b; c, d",
    "0, -z, y; z, 0, -x; -y, x, 0",
    "0, 1, 0; 0, 0, 1; 1, 1, 0",
    "0, 1, 1, 0; -1, 0, 0, 1; 0, 0, 0, 1; 0, 0, -1, 0",
  ])("exp(At) of [%s] is real, and solves X′ = AX from the identity", (A) => {
    const X = M.toStrings(M.expm(matrix(A), "t"));
    expect(text(X).replace(/root\(.*?\)/g, "")).not.toMatch(/\bi\b/);
    expect(M.equals(M.derivative(X, "t"), M.mul(matrix(A), X))).toBe(true);
    expect(M.isIdentity(M.substitute(X, { t: 0 }))).toBe(true);
  });

  test("what is symmetric in named roots loses them", () => {
    const A = matrix("1, 2, 0, 1; 3, 1, 1, 0; 0, -2, 1, 4; 1, 1, -3, 2");
    const { P, D, inverseOfP } = M.diagonalize(A);
    expect(text(M.mul(M.mul(P, D), inverseOfP()))).toBe(text(A));
    expect(String(M.det(M.expm(A, "t")))).toBe("exp(5*t)");
  });

  test("the Fourier matrix diagonalizes a circulant", () => {
    const [forward, backward] = [M.dft(3), M.dft(3, 3, { inverse: true })];
    expect(M.isDiagonal(M.mul(M.mul(forward, matrix("a, b, c; c, a, b; b, c, a")), backward))).toBe(true);
    expect(M.isIdentity(M.mul(M.dft(5), M.dft(5, 5, { inverse: true })))).toBe(true);
    expect(text(M.dft(4, 4, { unitary: true })[1])).toBe("1/2, -i/2, -1/2, i/2");
  });

  test("powers", () => {
    expect(String(M.substitute(M.pow(matrix("1, 1; 1, 0"), "n"), { n: 30 })[0][1])).toBe("832040");
    expect(text(M.pow(matrix("1 - p, p; q, 1 - q"), "n")[0])).toBe(
      "(q + p*(1 - p - q)^n)/(p + q), p*(1 - (1 - p - q)^n)/(p + q)",
    );
    expect(text(M.pow(matrix("a, 1; 0, a"), "n")[0])).toBe("a^n, n*a^(n - 1)");
    expect(text(M.pow(matrix("3, 1; 0, 3"), "n")[0])).toBe("3^n, n*3^(n - 1)");
    expect(text(M.pow(ROTATION, -5)[0])).toBe("cos(5*t), sin(5*t)");
  });

  test("a singular matrix needs an exponent that is large enough", () => {
    expect(() => M.pow(matrix("1, 1; 1, 1"), "n")).toThrow(UndecidedError);
    expect(text(positive("n").pow(matrix("1/2, 1/2; 1/2, 1/2"), "n"))).toBe("1/2, 1/2; 1/2, 1/2");
    expect(() => positive("n").pow(matrix("0, 1; 0, 0"), "n")).toThrow("n + 1");
    expect(M.isZero(positive("n").pow(matrix("0, 1; 0, 0"), "n + 1"))).toBe(true);
    expect(() => M.sqrtm(matrix("0, 1; 0, 0"))).toThrow(NoSolutionError);
  });

  test.each([
    "a, b; c, d",
    "a, -b; b, a",
    "cos(t), -sin(t); sin(t), cos(t)",
    "-1, 1; 0, -1",
    "2, 1, 0; 1, 3, 1; 0, 1, 5",
    "pi, 1, 0; 1, 2, 1; 0, 1, 3",
  ])("expm undoes logm, and squaring sqrtm, of [%s]", (A) => {
    expect(text(M.expm(M.logm(matrix(A))))).toBe(A);
    expect(text(M.pow(M.sqrtm(matrix(A)), 2))).toBe(A);
  });

  test("the variable of matrixFunction is not taken to be real", () => {
    expect(text(M.matrixFunction(matrix("0, t; -t, 0"), "cos(x)"))).toBe("cosh(t), 0; 0, cosh(t)");
    expect(text(M.matrixFunction(matrix("0, 1; -1, 0"), "sqrt(z^2)", "z"))).toBe("i, 0; 0, i");
  });
});

describe("elimination", () => {
  test.each([
    ["1, 1, k; 1, k, 1; k, 1, 1", 3, "k + 2, k - 1"],
    ["a, b; 2*a, 2*b", 1, "a"],
    ["a, 1, 0; 0, 0, 1", 2, ""],
    ["x, 1; -1, x", 2, ""],
    ["exp(t), 0; 0, sin(t)", 2, "sin(t)"],
    ["sin(t), 1 - cos(t); 1 + cos(t), sin(t)", 1, "sin(t)"],
  ])("[%s] has rank %i where [%s] is nonzero", (A, rank, nonzero) => {
    const report = M.rank(matrix(A), { report: true });
    expect([report.value, text(report.nonzero)]).toEqual([rank, nonzero]);
  });

  test("solve reports what has cancelled from its answer", () => {
    const { value, nonzero } = M.solve(matrix("1, k; k, 1"), [1, 1], { report: true });
    expect([text(value), text(nonzero)]).toEqual(["1/(k + 1), 1/(k + 1)", "k + 1, k - 1"]);
  });

  test("no answer stays apart from no decision", () => {
    expect(() => M.inverse(matrix("sin(t)^2, 1 - cos(t)^2; 1, 1"))).toThrow(SingularMatrixError);
    expect(() => M.solve(matrix("1, 1; 1, 1"), ["a", "b"])).toThrow(NoSolutionError);
    expect(() => M.rank(matrix("abs(x), x; 1, 1"))).toThrow(UndecidedError);
    expect(positive("x").rank(matrix("abs(x), x; 1, 1"))).toBe(1);
  });

  test("larger matrices", () => {
    const chain = M.generate(30, 30, (i, j) => (i === j ? "2*cos(t)" : Number(Math.abs(i - j) === 1)));
    expect(E.equals(M.det(chain), "sin(31*t)/sin(t)")).toBe(true);
    const A = M.generate(10, 10, (i, j) => (i === j ? "a" : "b"));
    expect(String(M.det(A))).toBe("(a - b)^9*(a + 9*b)");
    expect(M.isIdentity(M.mul(A, M.inverse(A)))).toBe(true);
    expect(M.rank(generic(12))).toBe(12);
  });

  test("swell is refused, and the next operation starts afresh", () => {
    expect(() => M.det(generic(12))).toThrow(SizeLimitError);
    expect(() => M.inverse(generic(7))).toThrow(SizeLimitError);
    expect(M.isIdentity(M.mul(M.inverse(generic(4)), generic(4)))).toBe(true);
  });
});
