// Ten textbook problems beside sympy. Each side reads text and prints text, and their answers must agree at a point.
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { Expressions, matrices, SizeLimitError } from "../dist/math-symbolic.js";
import { hasPythonModule, python } from "../packages/tooling/oracles.mjs";
import { POINT, PROBLEMS } from "./symbolic/problems.mjs";

const RUNS = 5;
const hasSympy = hasPythonModule("sympy");

/** A new process for each problem, so that the first call is a first call. */
function measure(program, script, problem) {
  const input = JSON.stringify({ ...problem, point: POINT, runs: RUNS });
  const { times, values, version } = JSON.parse(
    execFileSync(program, [fileURLToPath(new URL(script, import.meta.url))], { input }),
  );
  return { first: times[0], median: times.toSorted((a, b) => a - b)[RUNS >> 1], values, version };
}

/** Eigenvalues and Jordan blocks may come in any order, so their groups of values are sorted. */
function inOrder({ operation, input }, values) {
  const size = { eigenvalues: 1, jordan: 1, eigenvectors: input.length + 1 }[operation];
  if (!size) return values;
  const groups = Array.from({ length: values.length / size }, (_, k) => values.slice(k * size, (k + 1) * size));
  return groups.sort(([[a]], [[b]]) => a - b).flat();
}

function agree(problem, ours, theirs) {
  const [a, b] = [ours, theirs].map(({ values }) => inOrder(problem, values).flat());
  return a.length === b.length && a.every((x, k) => Math.abs(x - b[k]) <= 1e-12 * (1 + Math.abs(x)));
}

const ms = (time) => time.toFixed(time < 10 ? 1 : 0);
const print = (name, ...cells) => console.log(name.padEnd(38) + cells.map((cell) => cell.padStart(8)).join(""));

if (!hasSympy) console.log("sympy is skipped: Python cannot import it.");
print("", "median", "", "", "first", "call");
print("milliseconds", "ours", "sympy", "ratio", "ours", "sympy", "ratio");
for (const problem of PROBLEMS) {
  const ours = measure(process.execPath, "symbolic/time.mjs", problem);
  const theirs = hasSympy ? measure(python, "symbolic/time.py", problem) : undefined;
  if (theirs && !agree(problem, ours, theirs)) throw new Error(`${problem.name}: sympy gives another answer`);
  const beside = (key) => [
    ms(ours[key]),
    ...(theirs ? [ms(theirs[key]), (ours[key] / theirs[key]).toFixed(2)] : ["", ""]),
  ];
  print(problem.name, ...beside("median"), ...beside("first"));
}

console.log();
const M = matrices(Expressions);
for (const [operation, order] of [
  ["det", 12],
  ["inverse", 7],
  ["expm", 4],
]) {
  const A = M.generate(order, order, (i, j) => `a${i}_${j}`);
  const start = performance.now();
  try {
    M[operation](A);
    throw new Error(`${operation} of order ${order} was not refused`);
  } catch (error) {
    if (!(error instanceof SizeLimitError)) throw error;
  }
  print(`refusing ${operation} in ${order * order} symbols`, ms(performance.now() - start));
}
