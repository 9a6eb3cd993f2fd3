// A certified solve beside Arb and mpmath, and the times of the other certified and algebraic jobs.
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { matrices, QQ, QQbar, RealBalls, ZZ } from "../dist/math-ball.js";

const [ORDER, BITS, DENOMINATOR] = [100, 256, 997];
const R = RealBalls(BITS);
const M = matrices(R);
const supportFile = (name) => fileURLToPath(new URL(`ball/${name}`, import.meta.url));
const randomIntegers = (rows, columns, bits) => matrices(ZZ).random(rows, columns, { seed: 1, bits });

function timed(runs, job) {
  let result;
  const times = Array.from({ length: runs }, () => {
    const start = performance.now();
    result = job();
    return performance.now() - start;
  });
  return { first: times[0], best: Math.min(...times), result };
}

const numerators = randomIntegers(ORDER, ORDER + 1, 10);
const augmented = M.divide(numerators, DENOMINATOR);
const [A, b] = [M.without(augmented, [], [ORDER]), M.column(augmented, ORDER)];
const ours = timed(10, () => M.solve(A, b));

function runPeer(command, flags, runs) {
  const input = [ORDER, BITS, DENOMINATOR, runs, ...numerators.flat()].join(" ");
  const { status, stdout, stderr } = spawnSync(command, flags, { input, encoding: "utf8" });
  if (status !== 0) throw new Error(`${command} failed: ${stderr}`);
  const [best, accuracy, firstUnknown] = stdout.trim().split(" ");
  if (!R.overlaps(ours.result[0], `${firstUnknown} +/- 1e-50`)) throw new Error(`${command} found another solution`);
  return { best: Number(best), accuracy };
}

function arb() {
  const folder = mkdtempSync(join(tmpdir(), "ball-bench-"));
  const program = join(folder, "solve");
  try {
    // FLINT 3 took Arb in, and moved its headers.
    const builds = [
      ["-lflint-arb", "-lflint"],
      ["-I/usr/include/flint", "-lflint"],
    ].some((flags) => spawnSync("cc", ["-O2", supportFile("solve.c"), "-o", program, ...flags, "-lgmp"]).status === 0);
    return builds ? runPeer(program, [], 10) : undefined;
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function mpmath() {
  const python = ["/usr/bin/python3", "python3"].find((name) => spawnSync(name, ["-c", "import mpmath"]).status === 0);
  return python && runPeer(python, [supportFile("solve.py")], 3);
}

const printRow = (name, ...cells) =>
  console.log([name.padEnd(44), ...cells.map((cell) => String(cell).padStart(11))].join(""));

printRow(`Solve of order ${ORDER} at ${BITS} bits`, "best ms", "right bits", "time/ours");
printRow(`tcllib-ts (first call: ${ours.first.toFixed(0)} ms)`, ours.best.toFixed(1), M.accuracy(ours.result), "1.0");
for (const [name, measure, needs] of [
  ["Arb (target: time/ours at least 0.1)", arb, "a C compiler and libflint-arb-dev"],
  ["mpmath, uncertified (target: at least 5)", mpmath, "python3-mpmath"],
]) {
  const peer = measure();
  if (peer) printRow(name, peer.best.toFixed(1), peer.accuracy, (peer.best / ours.best).toFixed(1));
  else console.log(`${name}: skipped, it needs ${needs}`);
}

const Q = matrices(QQ);
const E = matrices(QQbar);
const ofOrder60 = M.divide(randomIntegers(60, 60, 10), DENOMINATOR);
const mixer = Q.randomOperations(Q.identity(12), 60, { seed: 1 });
const jordanBlocks = Q.blockDiagonal(Q.companion("(x^3 - x - 1)^3"), Q.companion("x^3 - x - 1"));
const defective = Q.mul(Q.mul(mixer, jordanBlocks), Q.inverse(mixer));

console.log();
printRow("Other jobs", "first ms", "best ms", "right bits");
for (const [name, job, accuracy] of [
  ["determinant of order 60", () => M.det(ofOrder60), R.accuracy],
  ["inverse of order 60", () => M.inverse(ofOrder60), M.accuracy],
  ["expm of order 60", () => M.expm(ofOrder60), M.accuracy],
  ["inverse of the Hilbert matrix of order 20", () => M.inverse(M.hilbert(20)), M.accuracy],
  ["Jordan form, random integers, order 8", () => E.jordanForm(randomIntegers(8, 8, 10)), () => "exact"],
  ["Jordan form, defective, order 12", () => E.jordanForm(defective), () => "exact"],
]) {
  const { first, best, result } = timed(3, job);
  printRow(name, first.toFixed(0), best.toFixed(0), accuracy(result));
}
