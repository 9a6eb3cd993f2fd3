import { expect, test } from "vitest";
import { ComplexBalls, matrices, NoSolutionError, QQbar, RealBalls, UndecidedError } from "../dist/math-ball.js";
import * as exact from "../dist/math-exact.js";

test("exact values and errors pass between the two built libraries", () => {
  const Q = exact.matrices(exact.QQ);
  const M = exact.matrices(RealBalls(256));
  expect(M.contains(M.inverse(Q.hilbert(12)), Q.inverse(Q.hilbert(12)))).toBe(true);
  expect(() =>
    M.inverse([
      [1, 2],
      [2, 4],
    ]),
  ).toThrow(exact.SingularMatrixError);
  expect(new UndecidedError("")).not.toBeInstanceOf(NoSolutionError);
});

test("results survive JSON", () => {
  const stored = (value) => JSON.parse(JSON.stringify(value));
  const A = [
    [1, 2, 0],
    [0, 1, 3],
    [1, 0, 0],
  ];
  const E = matrices(QQbar);
  const { J, P } = stored(E.jordanForm(A));
  expect(E.equals(E.mul(A, P), E.mul(P, J))).toBe(true);
  const C = matrices(ComplexBalls(128));
  expect(C.contains(stored(E.logm(A)), E.logm(A))).toBe(true);
});
