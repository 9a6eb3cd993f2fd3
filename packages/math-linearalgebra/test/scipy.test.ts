import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { beforeAll, describe, expect, test } from "vitest";
import { hasPythonModule, python } from "../../tooling/oracles.mjs";
import { hermitianPart, randomComplex } from "./complex-support.ts";
import { la } from "./library.ts";
import { eye, randomMatrix, symmetrized } from "./support.ts";

const ORDERS = [1, 2, 5, 17, 40];

function callsOn(random, symmetricPart, n) {
  const [A, B, tall] = [random(n, n, 21), random(n, n, 23), random(2 * n + 1, n, 25)];
  const [H, P] = [symmetricPart(A), la.axpy(n + 1, eye(n), symmetricPart(B))];
  const positive = la.axpy(Math.sqrt(n) + 1, eye(n), A);
  return [
    ...["det", "inverse", "svd", "eig", "expm", "cond"].map((name) => [name, A]),
    ...["solve", "eig", "schur", "lyapunov"].map((name) => [name, A, B]),
    // With a complex H, rounding puts SciPy on either side of the cut at each negative eigenvalue.
    ...[A, P, positive, ...(random === randomMatrix ? [H] : [])].flatMap((M) => [
      ["sqrtm", M],
      ["logm", M],
      ["matrixPower", M, 0.3],
      ["matrixPower", M, -2.5],
    ]),
    ["leastSquares", tall, random(2 * n + 1, 2, 27)],
    ["leastSquares", la.transpose(tall), B],
    ["pseudoInverse", tall],
    ["gsvd", tall, B],
    ["cholesky", P],
    ["eigh", H],
    ["eigh", H, P],
    ["sylvester", random(2 * n + 1, 2 * n + 1, 29), A, tall],
    ["norm", A[0], 3.5],
    ["operatorNorm", tall, 1],
    ["operatorNorm", tall, 2],
  ];
}

const lengths = (M) => la.transpose(M).map(la.norm_two);
/** What SciPy's result corresponds to. */
const PARTS = {
  cholesky: ({ L }) => L,
  svd: ({ S }) => S,
  eigh: ({ values }) => values,
  eig: ({ values }) => values,
  schur: ({ S, T }) => la.eig(S, T).values,
  gsvd: ({ C, S }) => la.divEntrywise(lengths(C), lengths(S)),
};

/** The values in the order of the nearest among the others, each used once. */
function inOrderOf(values, others) {
  const left = [...values];
  return others.map((z) => {
    const gaps = left.map((value) => la.norm([la.sub(value, z)]));
    return left.splice(gaps.indexOf(Math.min(...gaps)), 1)[0];
  });
}

describe.skipIf(!hasPythonModule("scipy"))("beside SciPy", () => {
  const calls = ORDERS.flatMap((n) => [
    ...callsOn(randomMatrix, symmetrized, n),
    ...callsOn(randomComplex, hermitianPart, n),
  ]);
  let answers = [];
  beforeAll(() => {
    const script = fileURLToPath(new URL("ask-scipy.py", import.meta.url));
    answers = JSON.parse(execFileSync(python, [script], { input: JSON.stringify(calls), maxBuffer: 2 ** 28 }));
  });

  test.each([...new Set(calls.map(([name]) => name))])("%s agrees on real and complex input", (name) => {
    for (const [k, [called, ...args]] of calls.entries()) {
      if (called !== name) continue;
      const whole = la[name](...args);
      const ours = PARTS[name]?.(whole) ?? whole;
      const sorted = name === "eig" || name === "schur" ? inOrderOf(ours, answers[k]) : ours;
      expect(la.approxEqual(sorted, answers[k], { relative: 1e-9 }), `call ${k}, with ${args[0].length} rows`).toBe(
        true,
      );
    }
  });
});
