import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { beforeAll, describe, test } from "vitest";
import { hasPythonModule, python } from "../../tooling/oracles.mjs";
import * as S from "../src/index.ts";
import { expectNear, generator, gram, HARD, hermitianPart, seeds, shifted, size } from "./support.ts";

/** Each case is its name, SciPy's job, the matrix, our answer, and the tolerance. */
function casesOf(seed) {
  const random = generator(seed);
  const [n, isComplex] = [70 + random.below(40), seed % 2 === 0];
  const A = random.matrix(n, n, 4, isComplex);
  const [regular, definite, H] = [shifted(A, 3), shifted(gram(A), 2), hermitianPart(A)];
  const indefinite = S.add(hermitianPart(random.matrix(n, n, 1)), S.diagonals(n, n, { 0: (i) => (i % 2 ? 5 : -5) }));
  const tall = random.matrix(2 * n, n, 4, isComplex);
  // SciPy's iterative solvers run at their own default tolerance.
  const cases = [
    ["solve", "solve", regular, S.solve, 1e-12],
    ["cholesky", "solve", definite, (M, b) => S.cholesky(M).solve(b), 1e-12],
    ["lu", "solve", shifted(H, 0.1), (M, b) => S.lu(M).solve(b), 1e-9],
    ...["waves", "dampedWaves", "wind"].map((kind) => [kind, "solve", HARD[kind](random, 400), S.solve, 1e-9]),
    ["leastSquares", "lsqr", tall, S.leastSquares, 1e-9],
    ["lsqr", "lsqr", tall, (M, b) => S.lsqr(M, b).x, 1e-5],
    ["cg", "cg", definite, (M, b) => S.cg(M, b).x, 1e-3],
    ["minres", "minres", indefinite, (M, b) => S.minres(M, b).x, 1e-3],
    ["gmres", "gmres", regular, (M, b) => S.gmres(M, b).x, 1e-3],
    ["bicgstab", "bicgstab", regular, (M, b) => S.bicgstab(M, b).x, 1e-3],
    ["eigh", "eigh", H, (M) => S.eigh(M, { count: 4 }).values, 1e-11],
    ["eigh near", "eighNear", H, (M) => S.eigh(M, { count: 4, near: 0.5 }).values, 1e-11],
    [
      "eig",
      "eig",
      A,
      (M) =>
        S.eig(M, { count: 4 })
          .values.map(size)
          .sort((a, b) => b - a),
      1e-9,
    ],
    ["svd", "svd", tall, (M) => S.svd(M, { count: 4 }).S, 1e-11],
    ...[A, H, S.sub(A, S.transpose(A))].flatMap((M, k) =>
      ["coordinate", "array"].map((job) => [`${job} file ${k}`, job, M, S.toDense, 0]),
    ),
    ["Harwell–Boeing file", "harwellBoeing", indefinite, S.toDense, 1e-15],
  ];
  return cases.map(([name, job, matrix, ours, tolerance]) => ({
    name: `${name}, seed ${seed}`,
    job,
    matrix,
    b: random.vector(matrix.rows),
    ours,
    tolerance,
  }));
}

describe.skipIf(!hasPythonModule("scipy"))("SciPy agrees", () => {
  const cases = seeds(4).flatMap(casesOf);
  let answers = [];
  beforeAll(() => {
    const input = JSON.stringify(cases.map(({ job, matrix, b }) => [job, S.writeMatrixMarket(matrix), b]));
    const script = fileURLToPath(new URL("oracle.py", import.meta.url));
    const env = { ...process.env, OPENBLAS_NUM_THREADS: "1" };
    answers = JSON.parse(execFileSync(python, [script], { input, env, encoding: "utf8", maxBuffer: 2 ** 28 }));
  });

  test.each(cases.map((one, k) => ({ ...one, k })))("$name", ({ job, matrix, b, ours, tolerance, k }) => {
    const read = job === "harwellBoeing" ? S.readHarwellBoeing : S.readMatrixMarket;
    expectNear(ours(matrix, b), typeof answers[k] === "string" ? S.toDense(read(answers[k])) : answers[k], tolerance);
  });
});
