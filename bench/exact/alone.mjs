// Times a job in a process of its own, so that its first call finds nothing compiled.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

export function time(run, runs) {
  let result;
  const times = Array.from({ length: runs }, () => {
    const start = performance.now();
    result = run();
    return performance.now() - start;
  });
  const warm = times.slice(1).sort((a, b) => a - b);
  return { first: times[0], warm: warm[warm.length >> 1], result };
}

/** The times of the first call and the median of the further ones, and the answer. The input must fit in JSON. */
export function timeAlone(jobsFile, job, input, runs) {
  const options = { input: JSON.stringify({ job, input, runs }), encoding: "utf8", maxBuffer: 2 ** 28 };
  return JSON.parse(execFileSync(process.execPath, [fileURLToPath(jobsFile)], options));
}

/** The other end. A job takes the input, and gives the call to time and the way to its answer. */
export function serve(jobs) {
  const { job, input, runs } = JSON.parse(readFileSync(0, "utf8"));
  const [run, answerOf = String] = jobs[job](...input);
  const { result, ...times } = time(run, runs);
  console.log(JSON.stringify({ ...times, answer: answerOf(result) }));
}

export const milliseconds = (value) => (value === undefined ? "-" : value.toFixed(value < 10 ? 1 : 0));

export function printRow(name, ...cells) {
  console.log([name.padEnd(44), ...cells.map((cell) => String(cell).padStart(11))].join(""));
}
