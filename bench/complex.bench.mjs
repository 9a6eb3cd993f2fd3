// Complex matrices beside real ones and mathjs, and typed arrays beside lists. Every answer is checked.
//   node bench/complex.bench.mjs [complex] [typed]
import { deepStrictEqual } from "node:assert";
import * as la from "../dist/math-linearalgebra.js";
import { digits, OURS, printTable, timeOf } from "./linalg/measure.mjs";

const ORDER = 256;
const MOST_OVER_REAL = 5;
const LEAST_LEAD = 20;
/** Equal times differ by this much from run to run. */
const NOISE = 1.1;

const misses = [];

/** The least time of each call in milliseconds. They take turns, so that a busy moment falls on all alike. */
function leastTimes(calls, batch) {
  const least = calls.map(() => Infinity);
  for (const end = performance.now() + 700; performance.now() < end; ) {
    for (const [k, call] of calls.entries()) {
      const start = performance.now();
      for (let i = 0; i < batch; i++) call();
      least[k] = Math.min(least[k], (performance.now() - start) / batch);
    }
  }
  return least;
}

const SECTIONS = {
  complex() {
    const rows = Object.entries({ matmul: "complexMatmul", solve: "complexSolve" }).map(([job, complexJob]) => {
      const [real, ours] = [job, complexJob].map((name) => timeOf(OURS, name, ORDER, { duration: 400 }));
      const peer = timeOf("mathjs", complexJob, ORDER, { limits: [100] });
      if (!(ours <= MOST_OVER_REAL * real))
        misses.push(`complex ${job} takes more than ${MOST_OVER_REAL} times as long as real`);
      if (peer < LEAST_LEAD * ours) misses.push(`complex ${job} is not ${LEAST_LEAD} times as fast as mathjs`);
      return [job, ...[real, ours, ours / real, peer, peer / ours].map(digits)];
    });
    const head = ["job", "real", "complex", "over real", "mathjs", "over ours"];
    printTable(`Complex matrices of order ${ORDER}, in milliseconds`, [head, ...rows]);
  },

  typed() {
    // Single precision holds these exactly, so all three kinds must give the same answer.
    const entry = (i, j) => Math.fround(Math.sin(i * i + j * j * j + i * j));
    const [A, [x]] = [la.mkFromFunction(ORDER, ORDER, entry), la.mkFromFunction(1, 10_000, entry)];
    const inputs = [Array, Float64Array, Float32Array].map((Kind) => ({
      A: A.map((row) => Kind.from(row)),
      x: Kind.from(x),
    }));
    const jobs = {
      "dotproduct 10000": ({ x }) => la.dotproduct(x, x),
      "norm 10000": ({ x }) => la.norm(x),
      "add 10000": ({ x }) => la.add(x, x),
      [`matrix times vector ${ORDER}`]: ({ A }) => la.matmul(A, A[0]),
      [`transpose ${ORDER}`]: ({ A }) => la.transpose(A),
      [`matmul ${ORDER}`]: ({ A }) => la.matmul(A, A),
      [`solve ${ORDER}`]: ({ A }) => la.solve(A, A[0]),
    };
    const rows = Object.entries(jobs).map(([name, job]) => {
      for (const input of inputs) deepStrictEqual(job(input), job(inputs[0]));
      const [list, ...typed] = leastTimes(
        inputs.map((input) => () => job(input)),
        3,
      );
      if (typed.some((time) => time > NOISE * list)) misses.push(`${name} is slower on a typed array`);
      return [name, ...[list, ...typed].map((time) => digits(1000 * time))];
    });
    printTable("Lists and typed arrays, in microseconds", [["job", "list", "Float64Array", "Float32Array"], ...rows]);
  },
};

for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SECTIONS)) {
  if (!Object.hasOwn(SECTIONS, name))
    throw new Error(`There is no section "${name}". Choose from: ${Object.keys(SECTIONS)}.`);
  SECTIONS[name]();
}
console.log(misses.length > 0 ? `MISSED\n${misses.join("\n")}` : "Every ratio is within its bound.");
if (misses.length > 0) process.exitCode = 1;
