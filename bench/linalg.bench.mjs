// Linear algebra beside other libraries. Each time is taken in a process of its own.
//   node bench/linalg.bench.mjs [--limit SECONDS] [--chart] [peers] [small] [large] [threads]
import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { speedChart } from "./linalg/chart.mjs";

const { values: options, positionals } = parseArgs({
  options: { limit: { type: "string", default: "20" }, chart: { type: "boolean" } },
  allowPositionals: true,
});
const path = (name) => fileURLToPath(new URL(name, import.meta.url));

const OURS = "tcllib-ts";
const PEERS = ["ml-matrix", "numpy-ts", "mathjs", "tclsh", "OpenBLAS"];
const OWN_ARRAYS = "numpy-ts, own arrays";

/** `floors` are the least ratios of a peer's time to ours that we accept. */
const JOBS = [
  { job: "matmul", order: 512, floors: { "ml-matrix": 10, "numpy-ts": 1.2, [OWN_ARRAYS]: 1.2 } },
  { job: "solve", order: 512, floors: { "ml-matrix": 10, "numpy-ts": 1.2, [OWN_ARRAYS]: 1.2 } },
  { job: "qr", order: 512, floors: { "ml-matrix": 10 } },
  { job: "svd", order: 256, floors: { "ml-matrix": 5 } },
  { job: "eigh", order: 256, floors: { "ml-matrix": 5 } },
  { job: "eig", order: 256, floors: { "ml-matrix": 3 } },
];
const TCLLIB_JOBS = ["solvePGauss", "det", "dgetrf"].map((job) => ({ job, order: 512, floors: { "ml-matrix": 10 } }));
const SMALL_JOBS = ["matmul", "solve", "det"].flatMap((job) =>
  [3, 4].map((order) => ({ job, order, floors: { "ml-matrix": 1 } })),
);
const SMALL_DECOMPOSITIONS = ["qr", "svd", "eigh", "eig"].flatMap((job) =>
  [3, 16].map((order) => ({ job, order, floors: {} })),
);
/** Floating-point operations over the cube of the order. */
const WORK = { matmul: 2, solve: 2 / 3, lu: 2 / 3, cholesky: 1 / 3, qr: 8 / 3 };

const missing = new Set();

/** Milliseconds; Infinity beyond the limit; undefined if the library is missing, lacks the job or fails at it. */
function time(library, job, order, threads = 1) {
  if (missing.has(library)) return undefined;
  const [command, ...script] = {
    tclsh: ["tclsh", path("linalg/time.tcl")],
    OpenBLAS: ["/usr/bin/python3", path("linalg/time.py")],
  }[library] ?? [process.execPath, path("linalg/time.mjs"), library];
  const settings = { encoding: "utf8", timeout: library === OURS ? undefined : 1000 * options.limit };
  const { stdout, stderr, error, status } = spawnSync(command, [...script, job, order, threads], settings);
  if (error?.code === "ETIMEDOUT") return Infinity;
  if (error || stdout.trim() === "missing") {
    missing.add(library);
    console.log(`Skipping ${library}: it is not installed.`);
  } else if (status !== 0)
    console.log(`${library} fails at ${job} ${order}: ${/.*Error.*/.exec(stderr)?.[0] ?? stderr}`);
  return Number(stdout) || undefined;
}

const digits = (x) => (x >= 100 ? x.toFixed(0) : x.toPrecision(x >= 10 ? 3 : 2));
const showTime = (ms, unit = 1) =>
  ms === undefined ? "-" : ms === Infinity ? `>${options.limit} s` : digits(ms * unit);

function printTable(title, rows) {
  const widths = rows[0].map((_, j) => Math.max(...rows.map((row) => row[j].length)));
  console.log(`${title}\n`);
  for (const row of rows)
    console.log(row.map((cell, j) => (j ? cell.padStart(widths[j]) : cell.padEnd(widths[j]))).join("  "));
  console.log();
}

const verdicts = [["job", "beside", "ratio", "floor", ""]];

function judge(label, peer, ratio, floor) {
  if (Number.isFinite(ratio))
    verdicts.push([label, peer, `${digits(ratio)}×`, `${floor}×`, ratio >= floor ? "met" : "MISSED"]);
}

function compare(title, jobs, peers, unit) {
  const libraries = [OURS, ...peers];
  const results = jobs.map(({ job, order, floors }) => {
    const times = Object.fromEntries(libraries.map((library) => [library, time(library, job, order)]));
    for (const [peer, floor] of Object.entries(floors))
      judge(`${job} ${order}`, peer, times[peer] / times[OURS], floor);
    return { label: `${job} ${order}`, times };
  });
  const rows = results.map(({ label, times }) => [
    label,
    ...libraries.map((library) => showTime(times[library], unit)),
  ]);
  printTable(title, [["job", ...libraries], ...rows]);
  return results;
}

const SECTIONS = {
  peers() {
    const results = compare("Milliseconds, on one thread", JOBS, PEERS.toSpliced(2, 0, OWN_ARRAYS));
    compare("tcllib's other uses of LU, in milliseconds", TCLLIB_JOBS, ["ml-matrix", "tclsh"]);
    if (!options.chart) return;
    const chart = speedChart(results, [OURS, "numpy-ts", "ml-matrix", "OpenBLAS"], "ml-matrix");
    writeFileSync(path("../docs-src/images/linear-algebra-speed.svg"), chart);
  },

  small() {
    compare("Small matrices, in microseconds", SMALL_JOBS, PEERS.slice(0, -1), 1000);
    compare("Small decompositions, in microseconds", SMALL_DECOMPOSITIONS, ["ml-matrix"], 1000);
  },

  large() {
    const orders = [256, 512, 1024, 2048];
    const rate = (job, n) => digits((WORK[job] * n ** 3) / time(OURS, job, n) / 1e6);
    const rows = Object.keys(WORK).map((job) => [job, ...orders.map((n) => rate(job, n))]);
    printTable("GFLOP/s by order, lists in and out", [["job", ...orders.map(String)], ...rows]);
  },

  threads() {
    const rows = Object.keys(WORK).map((job) => {
      const [one, two] = [1, 2].map((threads) => time(OURS, job, 1024, threads));
      judge(`${job} 1024, two threads`, "one thread", one / two, 1.5);
      return [job, showTime(one), showTime(two), two ? `${digits(one / two)}×` : "-"];
    });
    printTable("Threads at order 1024, in milliseconds", [["job", "one", "two", "gain"], ...rows]);
  },
};

for (const name of positionals.length > 0 ? positionals : Object.keys(SECTIONS)) {
  if (!Object.hasOwn(SECTIONS, name))
    throw new Error(`There is no section "${name}". Choose from: ${Object.keys(SECTIONS)}.`);
  SECTIONS[name]();
}
if (verdicts.length > 1) printTable("Floors", verdicts);
