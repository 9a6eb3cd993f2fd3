// Times us on one problem, as time.py does sympy.
import { readFileSync } from "node:fs";
import { ComplexBalls } from "../../dist/math-ball.js";
import { coordinates, Expressions, matrices } from "../../dist/math-symbolic.js";

const job = JSON.parse(readFileSync(0, "utf8"));
const field = Expressions.declare({ positive: job.positive ?? [] });
const M = matrices(field);
const { cartesian, spherical } = coordinates;

const OPERATIONS = {
  eigenvalues: (A) => M.eigenvalues(A).map(({ value }) => value),
  eigenvectors: (A) => M.eigenvectors(A).flatMap(({ value, vectors }) => [value, ...vectors[0]]),
  jordan: (A) => M.jordanForm(A).J.flat(),
  expm: (A) => M.expm(A).flat(),
  power: (A) => M.pow(A, "n").flat(),
  logm: (A) => M.logm(A).flat(),
  inverse: (A) => M.inverse(A).flat(),
  laplacian: (f) => [spherical.laplacian(f)],
  potential: (F) => [cartesian.potential(F)],
};

let texts;
const times = Array.from({ length: job.runs }, () => {
  const start = performance.now();
  texts = OPERATIONS[job.operation](job.input).map(String);
  return performance.now() - start;
});

const values = texts.map((text) => Object.values(ComplexBalls(64).toDouble(field.evaluate(text, job.point))));
console.log(JSON.stringify({ times, values }));
