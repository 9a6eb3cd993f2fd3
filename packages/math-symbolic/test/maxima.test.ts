// The worked examples of Maxima's manual, on matrices and on its linearalgebra package.
import { QQbar } from "@tcllib-ts/math-ball";
import { polynomials, QQ } from "@tcllib-ts/math-exact";
import { describe, expect, test } from "vitest";
import { ConversionError, coordinates, matrices } from "../src/index.ts";
import { E, M, matrix, text, values } from "./support.ts";

const same = (A, expected) => expect(text(M.sub(A, matrix(expected)))).toBe(text(M.zero(...M.shape(A))));

describe("matrices", () => {
  test("augcoefmatrix and coefmatrix", () => {
    expect(text(M.augmentedCoefficientMatrix(["2*x - (a - 1)*y = 5*b", "c + b*y + a*x = 0"], ["x", "y"]))).toBe(
      "2, 1 - a, -5*b; a, b, c",
    );
    expect(text(M.coefficientMatrix(["2*x-(a-1)*y+5*b = 0", "b*y+a*x = 3"], ["x", "y"]))).toBe("2, 1 - a; a, b");
  });

  test("cauchy_matrix", () => {
    expect(text(M.cauchy(["x1", "x2"], ["y1", "y2"]))).toBe("1/(x1 + y1), 1/(x1 + y2); 1/(x2 + y1), 1/(x2 + y2)");
    expect(text(M.cauchy(["x1", "x2"]))).toBe("1/(2*x1), 1/(x1 + x2); 1/(x1 + x2), 1/(2*x2)");
  });

  test("charpoly, on to a unit eigenvector", () => {
    const A = matrix("3, 1; 2, 4");
    expect(String(M.charpoly(A, "lambda"))).toBe("lambda^2 - 7*lambda + 10");
    expect(values(M.eigenvalues(A))).toBe("2, 5");
    expect(text(M.mul(M.addScalar(A, -5), ["x1", "x2"]))).toBe("x2 - 2*x1, 2*x1 - x2");
    same(M.eigenvectors(A, { orthonormal: true })[1].vectors, "1/sqrt(5), 2/sqrt(5)");
  });

  test("columnvector, list_matrix_entries and entermatrix", () => {
    expect(text(M.transpose(["aa", "bb", "cc", "dd"]))).toBe("aa; bb; cc; dd");
    expect(text(M.from(matrix("a, b; c, d")).flat())).toBe("a, b, c, d");
    same(
      M.substitute(M.diagonal(["(a+b)^n", "(a+b)^(n+1)", "(a+b)^(n+2)"]), { n: 3 }),
      "(a+b)^3, 0, 0; 0, (a+b)^4, 0; 0, 0, (a+b)^5",
    );
  });

  test("detout", () => {
    const A = matrix("a, b; c, d");
    expect([text(M.adjugate(A)), String(M.det(A))]).toEqual(["d, -b; -c, a", "a*d - b*c"]);
    expect(text(M.inverse(A)[0])).toBe("d/(a*d - b*c), -b/(a*d - b*c)");
  });

  test("domxexpt", () => {
    expect(text(M.map(matrix("1, i; a + b, pi"), (x) => E.pow("1 - c", x)))).toBe(
      "1 - c, (1 - c)^i; (1 - c)^(a + b), (1 - c)^pi",
    );
  });

  test("echelon and triangularize, which start from the second row", () => {
    const A = matrix("-1, 8, 5, 2; 9, 2, 11, 4; 3, 7, aa, bb");
    same(M.echelon(A), "1, -8, -5, -2; 0, 1, 28/37, 11/37; 0, 0, 1, (37*bb - 119)/(37*aa - 313)");
    same(M.triangularize(A), "-1, 8, 5, 2; 0, -74, -56, -22; 0, 0, 626 - 74*aa, 238 - 74*bb");
  });

  test("eigenvectors, which lead with 1", () => {
    const spaces = M.eigenvectors(matrix("11, -1; 1, 7"));
    expect(values(spaces)).toBe("9 - sqrt(3), 9 + sqrt(3)");
    expect(text(spaces.map(({ vectors: [v] }) => M.divide(v, v[0])))).toBe("1, 2 + sqrt(3); 1, 2 - sqrt(3)");
    const repeated = M.eigenvectors(matrix("0, 1, 0, 0; 0, 0, 0, 0; 0, 0, 2, 0; 0, 0, 0, 2"));
    expect(values(repeated)).toBe("0 ×2, 2 ×2");
    expect(repeated.map(({ vectors }) => text(vectors))).toEqual(["1, 0, 0, 0", "0, 0, 1, 0; 0, 0, 0, 1"]);
  });

  test("genmatrix", () => {
    expect(text(M.generate(3, 3, (i, j) => E.inv(i + j + 1)))).toBe("1, 1/2, 1/3; 1/2, 1/3, 1/4; 1/3, 1/4, 1/5");
    expect(text(M.withEntry(M.withEntry(M.zero(2), 0, 0, "exp(1)"), 1, 1, "pi"))).toBe("exp(1), 0; 0, pi");
    expect(text(M.generate(3, 3, (i, j) => j - i))).toBe("0, 1, 2; -1, 0, 1; -2, -1, 0");
    expect(M.toLatex(M.generate(1, 2, (i, j) => `B_${i + 1}${j + 1}`))).toBe(
      "\\begin{pmatrix} B_{11} & B_{12} \\end{pmatrix}",
    );
  });

  test("gramschmidt", () => {
    same(
      M.gramSchmidt(matrix("1, 2, 3; 9, 18, 30; 12, 48, 60"), { vectors: "rows" }),
      "1, 2, 3; -9/14, -9/7, 15/14; -48/5, 24/5, 0",
    );
    const innerProduct = ([f], [g]) => {
      const integral = coordinates(["u"]).potential([E.mul(f, g)]);
      return E.sub(E.substitute(integral, { u: "pi/2" }), E.substitute(integral, { u: "-pi/2" }));
    };
    const basis = ["1", "sin(u)", "cos(u)"];
    const asFunction = (v) => [M.dot(v, basis)];
    const rows = M.gramSchmidt(M.identity(3), {
      vectors: "rows",
      innerProduct: (u, v) => innerProduct(asFunction(u), asFunction(v)),
    });
    same([M.mul(rows, basis)], "1, sin(u), (pi*cos(u) - 2)/pi");
  });

  test("matrix", () => {
    const [x, y] = [matrix("17, 3; -8, 11"), matrix("pi, exp(1); a, b")];
    expect(text(M.add(x, y))).toBe("pi + 17, 3 + exp(1); a - 8, b + 11");
    expect(text(M.sub(x, y))).toBe("17 - pi, 3 - exp(1); -a - 8, 11 - b");
    expect(text(M.mulEntrywise(x, y))).toBe("17*pi, 3*exp(1); -8*a, 11*b");
    expect(text(M.divEntrywise(x, y))).toBe("17/pi, 3*exp(-1); -8/a, 11/b");
    expect(text(M.map(x, (entry) => E.pow(entry, 3)))).toBe("4913, 27; -512, 1331");
    expect(text(M.map(y, E.exp))).toBe("exp(pi), exp(exp(1)); exp(a), exp(b)");
    same(M.mul(x, y), "3*a + 17*pi, 3*b + 17*exp(1); 11*a - 8*pi, 11*b - 8*exp(1)");
    same(M.mul(y, x), "17*pi - 8*exp(1), 3*pi + 11*exp(1); 17*a - 8*b, 11*b + 3*a");
    expect(text(M.pow(x, 3))).toBe("3833, 1719; -4584, 395");
    expect(text(M.pow(x, -1))).toBe("11/211, -3/211; 8/211, 17/211");
    expect(text(M.mul(x, M.pow(x, -1)))).toBe("1, 0; 0, 1");
  });

  test("matrix_element_add, matrix_element_mult and matrix_element_transpose", () => {
    const [A, B] = [matrix("a, b, c; d, e, f"), matrix("u, v, w; x, y, z")];
    const powers = M.generate(2, 2, (i, j) =>
      A[i].map((base, k) => E.pow(base, B[j][k])).reduce((p, q) => E.mul(p, q)),
    );
    expect(text(powers)).toBe("a^u*b^v*c^w, a^x*b^y*c^z; d^u*e^v*f^w, d^x*e^y*f^z");
    const distances = M.generate(2, 2, (i, j) => M.norm(M.sub(A[i], B[j])));
    expect(text(distances[0])).toBe("sqrt((a - u)^2 + (b - v)^2 + (c - w)^2), sqrt((x - a)^2 + (y - b)^2 + (z - c)^2)");
    same([distances[1]], "sqrt((f - w)^2 + (e - v)^2 + (d - u)^2), sqrt((f - z)^2 + (e - y)^2 + (d - x)^2)");
    expect(text(M.conjugateTranspose(matrix("1 + 5*i, 3 - 2*i; 7*i, 11")))).toBe("1 - 5*i, -7*i; 3 + 2*i, 11");
  });
});

describe("linearalgebra", () => {
  test("nullspace, columnspace and orthogonal_complement", () => {
    expect(text(M.nullSpace(matrix("1, 2; 1, 2")))).toBe("-2; 1");
    expect(text(M.columnSpace(matrix("1, 2; 1, 2")))).toBe("1; 1");
    const A = M.generate(4, 4, (i, j) => 4 * i + j + 1);
    expect(text(M.columnSpace(A))).toBe("1, 2; 5, 6; 9, 10; 13, 14");
    const complement = M.orthogonalComplement(M.nullSpace(M.transpose(A)));
    expect(text(M.rref(M.transpose(complement)))).toBe("1, 0, -1, -2; 0, 1, 2, 3");
  });

  test("ptriangularize, and the null space at a root of the last entry", () => {
    const P = matrices(polynomials(QQ, "z"));
    expect(text(P.triangularizeUnimodular(matrix("1 - z, 2; 1, 2 - z")))).toBe("1, -z + 2; 0, -z^2 + 3*z");
    const A = matrix("1 - z, 2, 3; 4, 5 - z, 6; 7, 8, 9 - z");
    const T = P.triangularizeUnimodular(A);
    expect(P.isUpperTriangular(T)).toBe(true);
    expect(String(P.ring.div(T[2][2], T[2][2].coefficients[3]))).toBe("z^3 - 15*z^2 - 18*z");
    for (const { value: z } of QQbar.roots("x^3 - 15*x^2 - 18*x")) {
      const kernel = M.nullSpace(M.substitute(A, { z })).flat();
      expect(
        M.equals(M.divide(kernel, kernel[0]), M.substitute([1, "(z^2 - 14*z - 16)/8", "-(z^2 - 18*z - 12)/12"], { z })),
      ).toBe(true);
    }
  });

  test("addmatrices", () => {
    const [A, B] = [matrix("1, 2; 3, 4"), matrix("7, 8; 9, 10")];
    const max = (...entries) => entries.toSorted(E.compare).at(-1);
    expect(text(M.combine([A, B], max))).toBe("7, 8; 9, 10");
    expect(text(M.combine([A, B, M.scale(A, 5)], max))).toBe("7, 10; 15, 20");
  });

  test("copy, diag_matrix and mat_unblocker", () => {
    const A = M.from([[1, 2]]);
    M.from(A)[0][0] = E.from("x");
    expect(text(A)).toBe("1, 2");
    expect(text(M.blockDiagonal(M.diagonal([1, 2]), M.diagonal([3, 4])))).toBe(text(M.diagonal([1, 2, 3, 4])));
    expect(text(M.diagonal(["p", "q"]))).toBe("p, 0; 0, q");
    expect(text(M.fromBlocks([[matrix("1, 2; 3, 4"), matrix("7, 8; 9, 10")]]))).toBe("1, 2, 7, 8; 3, 4, 9, 10");
  });

  test("lu_factor", () => {
    const { L, U, permutation } = M.lu(matrix("1 - z, 3; 3, 8 - z"));
    expect([text(L), permutation]).toEqual(["1, 0; 3/(1 - z), 1", [0, 1]]);
    same(U, "1 - z, 3; 0, -z - 9/(1 - z) + 8");
    expect(text(M.mul(L, U))).toBe("1 - z, 3; 3, 8 - z");
  });

  test("polynomialp", () => {
    expect(M.shape(M.companion("(x + 1)*(x + 2)"))).toEqual([2, 2]);
    expect(() => M.companion("(x + 1)*(x + 2)^a")).toThrow(ConversionError);
    expect(() => polynomials(QQ, "x").from("x^2 + 5*x*y + y^2")).toThrow(ConversionError);
    expect(polynomials(QQ, ["x", "y"]).from("x^2 + 5*x*y + y^2").degree).toBe(2);
  });

  test("rank, with its proviso", () => {
    expect(M.rank(matrix("1, 2; 2, 4"), { report: true })).toEqual({ value: 1, nonzero: [] });
    const { value, nonzero } = M.rank(matrix("1, b; c, d"), { report: true });
    expect([value, text(nonzero)]).toEqual([2, "b*c - d"]);
  });

  test("toeplitz", () => {
    expect(text(M.toeplitz([1, 2, 3], ["x", "y", "z"]))).toBe("1, y, z; 2, 1, y; 3, 2, 1");
    expect(text(M.toeplitz([1, "1 + i"]))).toBe("1, 1 - i; 1 + i, 1");
  });
});
