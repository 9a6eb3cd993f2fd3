// Linear algebra beside other libraries. Every answer is checked; a wrong one of ours fails the run.
//   node bench/linalg.bench.mjs [--jobs qr,svd] [--orders 2,3,4] [--chart] [targets] [sweep] [tall] [others] [threads]
// BLAS=PATH chooses the library of the native engine. KEEP_RESULTS=1 holds each result while the next is computed.
// CLOCK=cpu counts processor time, for a busy machine; it suits neither `threads` nor tclsh.
import { writeFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { sweepChart } from "./linalg/chart.mjs";
import { digits, NATIVE, OURS, pathOf, printTable, timeOf, timesOf } from "./linalg/measure.mjs";

const { values: options, positionals } = parseArgs({
  options: { jobs: { type: "string" }, orders: { type: "string" }, chart: { type: "boolean" } },
  allowPositionals: true,
});
const isChosen = (job) => options.jobs?.split(",").includes(job) ?? true;

const PEERS = ["ml-matrix", "numpy-ts", "mathjs"];
const SWEPT_JOBS = ["matmul", "solve", "det", "inverse", "lu", "cholesky", "qr", "svd", "eigh", "eig"];
const ORDERS = options.orders?.split(",").map(Number) ?? [
  2, 3, 4, 5, 6, 8, 12, 16, 24, 32, 48, 64, 96, 128, 192, 256, 512, 1024, 2048,
];
const TALL = [
  ["leastSquares", "100000x10"],
  ["leastSquares", "1000x3"],
  ["leastSquares", "8x3"],
  ["qr", "10000x100"],
  ["svd", "10000x100"],
  ["svd", "1000x3"],
];

/** The most that we accept of our time over numpy's, on the system's BLAS and on WebAssembly. */
const CEILINGS = {
  matmul: [1.6, 3.9],
  solve: [1.6, 2.7],
  qr: [1.2, 1.7],
  svd: [1.2, 1.4],
  eigh: [1.4, 1.8],
  eig: [1.2, 1.3],
};

const misses = [];

function atMost(label, ratio, ceiling) {
  if (ratio > ceiling) misses.push(`${label}: ${digits(ratio)}, above ${ceiling}`);
  return digits(ratio);
}

function atLeast(label, ratio, floor) {
  if (ratio < floor) misses.push(`${label}: ${digits(ratio)}, below ${floor}`);
  return digits(ratio);
}

/** A peer has plainly lost, and is not tried on larger orders, once a call takes 20 ms and three times as long as ours. */
function sweep(job) {
  const duration = 40;
  const ours = timesOf(OURS, job, ORDERS, { duration });
  const limits = ours.map((time) => Math.max(20, 3 * time));
  const peers = PEERS.map((peer) => timesOf(peer, job, ORDERS, { duration, limits }));
  for (let k = 1; k < ORDERS.length; k++) {
    const growth = ours[k] / ours[k - 1] / (ORDERS[k] / ORDERS[k - 1]) ** 3;
    atMost(`${job} from order ${ORDERS[k - 1]} to ${ORDERS[k]}, growth over that of the cube`, growth, 1.5);
  }
  return { job, ours, peer: ORDERS.map((_, k) => Math.min(...peers.map((times) => times[k] ?? Infinity))) };
}

const SECTIONS = {
  targets() {
    const rows = Object.entries(CEILINGS).flatMap(([job, ceilings]) => {
      if (!isChosen(job)) return [];
      const [numpy, ...ours] = ["numpy", NATIVE, OURS].map((library) => timeOf(library, job, 1024));
      const cells = ["system BLAS", "WebAssembly"].flatMap((engine, k) => [
        digits(ours[k]),
        atMost(`${job} 1024 on ${engine}, over numpy`, ours[k] / numpy, ceilings[k]),
      ]);
      return [[job, digits(numpy), ...cells]];
    });
    const head = ["job", "numpy", "system BLAS", "over numpy", "WebAssembly", "over numpy"];
    printTable("Order 1024 on one thread, in milliseconds", [head, ...rows]);
  },

  sweep() {
    const results = SWEPT_JOBS.filter(isChosen).map(sweep);
    const byOrder = (cell) => [
      ["order", ...results.map(({ job }) => job)],
      ...ORDERS.map((order, k) => [order, ...results.map((result) => cell(result, k))]),
    ];
    const time = (ms) => (ms < 1 ? `${digits(1000 * ms)} µs` : `${digits(ms)} ms`);
    const lead = ({ job, ours, peer }, k) =>
      peer[k] === Infinity ? "-" : atLeast(`${job} ${ORDERS[k]}, the fastest peer over ours`, peer[k] / ours[k], 1);
    printTable(
      "Our time on WebAssembly",
      byOrder(({ ours }, k) => time(ours[k])),
    );
    printTable("The fastest JavaScript peer's time over ours; a dash once all peers have plainly lost", byOrder(lead));
    if (options.chart)
      writeFileSync(pathOf("../../docs-src/images/linear-algebra-speed.svg"), sweepChart(results, ORDERS));
  },

  tall() {
    const rows = TALL.filter(([job]) => isChosen(job)).map(([job, shape]) => {
      const [ours, native] = [OURS, NATIVE].map((library) => timeOf(library, job, shape, { duration: 200 }));
      // mathjs has neither job.
      const peers = ["ml-matrix", "numpy-ts"].map((peer) => timeOf(peer, job, shape, { duration: 200, limits: [150] }));
      const label = `${job} ${shape.replace("x", "×")}`;
      const lead = Math.min(...peers.map((time) => time ?? Infinity)) / ours;
      return [label, ...[ours, native, ...peers].map(digits), atLeast(`${label}, the fastest peer over ours`, lead, 1)];
    });
    const head = ["job", "WebAssembly", "system BLAS", "ml-matrix", "numpy-ts", "best peer over WebAssembly"];
    printTable("Tall problems, in milliseconds", [head, ...rows]);
  },

  others() {
    const cases = [
      ["tclsh", 64, 1],
      ["numpy-ts, own arrays", 512, 1.2],
    ];
    const rows = cases.flatMap(([library, order, floor]) =>
      ["matmul", "solve"].filter(isChosen).map((job) => {
        const [ours, peer] = [OURS, library].map((name) => timeOf(name, job, order, { duration: 300 }));
        const lead = atLeast(`${job} ${order}, ${library} over ours`, peer / ours, floor);
        return [`${job} ${order}`, digits(ours), library, digits(peer), lead];
      }),
    );
    printTable("Other peers, in milliseconds", [["job", "WebAssembly", "peer", "its time", "over ours"], ...rows]);
  },

  threads() {
    const rows = ["matmul", "solve", "cholesky", "qr"].filter(isChosen).map((job) => {
      const cells = [OURS, NATIVE].flatMap((library) => {
        const [one, two] = [1, 2].map((threads) => timeOf(library, job, 1024, { duration: 300, threads }));
        return [digits(two), digits(one / two)];
      });
      return [job, ...cells];
    });
    const head = ["job", "WebAssembly", "gain", "system BLAS", "gain"];
    printTable("Order 1024 on two threads, in milliseconds, and the gain over one thread", [head, ...rows]);
  },
};

for (const name of positionals.length > 0 ? positionals : Object.keys(SECTIONS)) {
  if (!Object.hasOwn(SECTIONS, name))
    throw new Error(`There is no section "${name}". Choose from: ${Object.keys(SECTIONS)}.`);
  SECTIONS[name]();
}
console.log(misses.length > 0 ? `MISSED\n${misses.join("\n")}` : "Every ratio is within its bound.");
