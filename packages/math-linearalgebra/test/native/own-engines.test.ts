// WebAssembly on one thread, on several, and its twin in JavaScript give the same bits.
import { afterEach, expect, test } from "vitest";
import { javaScriptEngine } from "../../src/dense/engine.ts";
import { pinEngine } from "../../src/dense/workspace.ts";
import { la } from "../library.ts";
import { mapped, randomMatrix, symmetrized } from "../support.ts";

afterEach(async () => {
  await la.setThreads(1);
  pinEngine(undefined);
});

function resultsAt(n) {
  const A = randomMatrix(n, n);
  const definite = mapped(symmetrized(A), (x, i, j) => (i === j ? x + n : x));
  const tall = randomMatrix(3 * n, Math.min(n, 79));
  return JSON.stringify([
    [la.matmul(A, A), la.solve(A, A[0]), la.lu(A), la.cholesky(definite), la.qr(A), la.qr(tall)],
    [la.svd(A), la.eigh(definite), la.eig(A), la.leastSquares(tall, randomMatrix(1, 3 * n)[0])],
  ]);
}

test("threads change no bit", async () => {
  const alone = resultsAt(230);
  expect(await la.setThreads(3)).toBe(3);
  expect(resultsAt(230) === alone).toBe(true);
});

test.each([2, 3, 7, 13, 105])("JavaScript changes no bit at order %i", (n) => {
  const compiled = resultsAt(n);
  pinEngine(javaScriptEngine());
  expect(la.kernelInfo().engine).toBe("javascript");
  expect(resultsAt(n) === compiled).toBe(true);
});
