// Sparse solvers beside mathjs, SciPy and CHOLMOD. Each library and job has a process of its own, on one thread.
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { digits, printTable } from "./linalg/measure.mjs";

const OURS = "tcllib-ts";
const NATIVE = "system BLAS";
/** The first, and five more. */
const CALLS = 6;

/** The name, the job, the grid's side, dimensions and wind, and the peers. */
const JOBS = [
  ["Poisson, 200×200", "solve", [200, 2, 0], ["mathjs", "SciPy", "CHOLMOD"]],
  ["Poisson, 300×300", "solve", [300, 2, 0], ["SciPy", "CHOLMOD"]],
  ["Poisson, 30×30×30", "solve", [30, 3, 0], ["SciPy", "CHOLMOD"]],
  ["convection, 300×300", "solve", [300, 2, 0.4], ["SciPy"]],
  ["cg, 300×300", "cg", [300, 2, 0], ["SciPy"]],
  ["six eigenvalues, 300×300", "eigh", [300, 2, 0], ["SciPy"]],
];

// The first two would override OpenBLAS's own choice of kernels.
const { OPENBLAS_CORETYPE: _core, OPENBLAS_L2_SIZE: _cache, ...inherited } = process.env;
const env = { ...inherited, OPENBLAS_NUM_THREADS: "1", OMP_NUM_THREADS: "1", OMP_THREAD_LIMIT: "1" };
const pathOf = (name) => fileURLToPath(new URL(`sparse/${name}`, import.meta.url));

/** Null for a peer that is not installed. */
function measure(library, job, grid, calls = CALLS) {
  const [command, script] = ["SciPy", "CHOLMOD"].includes(library)
    ? [process.env.PYTHON ?? "/usr/bin/python3", "time.py"]
    : [process.execPath, "time.mjs"];
  const { stdout, stderr, status, error } = spawnSync(command, [pathOf(script), library, job, ...grid, calls], {
    encoding: "utf8",
    env,
  });
  if (error?.code === "ENOENT") return null;
  if (status !== 0) throw new Error(`${library} failed at ${job}:\n${stderr}`);
  const result = JSON.parse(stdout);
  if (result && !((result.residual ?? 0) <= (job === "cg" ? 1e-8 : 1e-10))) {
    throw new Error(`${library} leaves a residual of ${result.residual} at ${job}.`);
  }
  if (!result) return null;
  const [first, ...later] = result.times;
  return { ...result, first, warm: later.sort((a, b) => a - b)[later.length >> 1] };
}

/** The sum of the six lowest eigenvalues of a square grid. */
function lowestSix(side) {
  const [a, b, c] = [1, 2, 3].map((k) => 4 * Math.sin((k * Math.PI) / (2 * side + 2)) ** 2);
  return 6 * a + 4 * b + 2 * c;
}

function checkAgreement(name, ours, theirs) {
  if (theirs !== undefined && !(Math.abs(ours / theirs - 1) < 1e-8))
    throw new Error(`${name}: ${ours} is not ${theirs}.`);
}

const rows = [["", "first ms", "warm ms", NATIVE, "peer", "warm ms", "first/ours", "warm/ours"]];
for (const [name, job, grid, peers] of JOBS) {
  const [ours, native] = [OURS, NATIVE].map((library) => measure(library, job, grid));
  checkAgreement(name, ours.sum, native?.sum);
  if (job === "eigh") checkAgreement(name, ours.sum, lowestSix(grid[0]));
  for (const [k, peer] of peers.entries()) {
    const theirs = measure(peer, job, grid);
    checkAgreement(name, ours.sum, theirs?.sum);
    const own = k === 0 ? [name, ...[ours.first, ours.warm, native?.warm].map(digits)] : ["", "", "", ""];
    rows.push([...own, peer, ...[theirs?.warm, theirs?.first / ours.first, theirs?.warm / ours.warm].map(digits)]);
  }
}
printTable("Processor time, ordering included. A dash is a library that is not installed.", rows);

const { first, megabytes } = measure(OURS, "solve", [1000, 2, 0], 1);
console.log(`Poisson, 1,000×1,000: ${digits(first / 1000)} s, and ${digits(megabytes)} MB for the whole process.`);
