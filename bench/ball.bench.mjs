// A certified solve beside Arb and mpmath, and the times of the other certified and algebraic jobs.
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { ComplexBalls, matrices, QQ, RealBalls, ZZ } from "../dist/math-ball.js";
import { milliseconds, printRow, timeAlone } from "./exact/alone.mjs";
import { gpMatrix, hasGp, timeGp } from "./exact/gp.mjs";

const [ORDER, BITS, DENOMINATOR] = [100, 256, 997];
const R = RealBalls(BITS);
const Q = matrices(QQ);
const supportFile = (name) => fileURLToPath(new URL(`ball/${name}`, import.meta.url));
const randomIntegers = (rows, columns) => matrices(ZZ).random(rows, columns, { seed: 1, bits: 10 });
const alone = (runs, job, ...input) => timeAlone(new URL("ball/jobs.mjs", import.meta.url), job, input, runs);

const numerators = randomIntegers(ORDER, ORDER + 1);
const augmented = Q.divide(numerators, DENOMINATOR);
const ours = alone(10, "solve", Q.without(augmented, [], [ORDER]), Q.column(augmented, ORDER));

function runPeer(command, flags, runs) {
  const input = [ORDER, BITS, DENOMINATOR, runs, ...numerators.flat()].join(" ");
  const { status, stdout, stderr } = spawnSync(command, flags, { input, encoding: "utf8" });
  if (status !== 0) throw new Error(`${command} failed: ${stderr}`);
  const [time, accuracy, firstUnknown] = stdout.trim().split(" ");
  if (!R.overlaps(ours.answer.first, `${firstUnknown} +/- 1e-50`)) throw new Error(`${command} found another solution`);
  return { time: Number(time), accuracy };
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
    return builds ? runPeer(program, [], 9) : undefined;
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function mpmath() {
  const python = ["/usr/bin/python3", "python3"].find((name) => spawnSync(name, ["-c", "import mpmath"]).status === 0);
  return python && runPeer(python, [supportFile("solve.py")], 3);
}

printRow(`Solve of order ${ORDER} at ${BITS} bits`, "ms", "right bits", "time/warm");
for (const [name, measure, needs] of [
  ["tcllib-ts, first call", () => ({ time: ours.first, accuracy: ours.answer.bits })],
  ["tcllib-ts, warm", () => ({ time: ours.warm, accuracy: ours.answer.bits })],
  ["Arb, arb_mat_solve", arb, "a C compiler and libflint-arb-dev"],
  ["mpmath, lu_solve (no proof)", mpmath, "python3-mpmath"],
]) {
  const peer = measure();
  if (peer) printRow(name, milliseconds(peer.time), peer.accuracy, (peer.time / ours.warm).toFixed(1));
  else console.log(`${name}: skipped, it needs ${needs}`);
}

/** Fails unless gp's value of the expression, to 200 digits, is within `error` of the text. */
function requireGpValue(name, text, expression, error) {
  if (!hasGp) return;
  const setup = "default(realprecision, 1000)";
  const { answer } = timeGp({ setup, expression, check: 'strprintf("%.200e + %.200e*i", real(r), imag(r))' }, 1);
  const C = ComplexBalls(1000);
  if (!C.overlaps(C.addError(text, error), answer.replace(/ e/g, "e")))
    throw new Error(`${name}: gp gives another answer`);
}

const ofOrder = (n) => Q.divide(randomIntegers(n, n), DENOMINATOR);
const mixer = Q.randomOperations(Q.identity(12), 60, { seed: 1 });
const jordanBlocks = Q.blockDiagonal(Q.companion("(x^3 - x - 1)^3"), Q.companion("x^3 - x - 1"));

console.log();
if (!hasGp) console.log("The answers are not checked: gp is not on the PATH.");
printRow("Balls", "first ms", "warm ms", "right bits");
for (const [name, job, A, expression] of [
  ["determinant of order 60", "det", ofOrder(60), "matdet(A)"],
  ["inverse of order 60", "inverse", ofOrder(60), "(A^-1)[1, 1]"],
  [
    "expm of order 60",
    "expm",
    ofOrder(60),
    "my(v = 1.*matid(60)[, 1], s = v); for(k = 1, 400, v = A*v/k; s += v); s[1]",
  ],
  ["inverse of the Hilbert matrix of order 20", "inverse", Q.hilbert(20), "(A^-1)[1, 1]"],
  ["singular values of order 20", "singularValues", ofOrder(20), "sqrt(vecmax(polrootsreal(charpoly(A~*A))))"],
]) {
  const { first, warm, answer } = alone(4, job, A);
  requireGpValue(name, answer.first, `(A -> ${expression})(${gpMatrix(A)})`, "1e-100");
  printRow(name, milliseconds(first), milliseconds(warm), answer.bits);
}

console.log();
printRow("Algebraic numbers and π", "first ms", "warm ms");
function report(name, { first, warm, answer }, check) {
  if (check(answer, name) === false) throw new Error(`${name}: the answer is wrong`);
  printRow(name, milliseconds(first), milliseconds(warm));
}
const roots = [0, 4, 8, 12].map((start) => [1, 2, 3, 4].map((k) => `sqrt(${start + k})`));
const clustered = Q.addScaled(Q.identity(8), randomIntegers(8, 8), "1e-60");
const leftmost = `vecsort(polroots(charpoly(${gpMatrix(clustered)})), z -> [round(real(z)*10^150), imag(z)])[1]`;
report("Jordan form, random integers, order 8", alone(4, "jordanForm", Q.from(randomIntegers(8, 8))), Boolean);
report(
  "Jordan form, defective, order 12",
  alone(4, "jordanForm", Q.mul(Q.mul(mixer, jordanBlocks), Q.inverse(mixer))),
  Boolean,
);
report("determinant of √1 … √16, order 4", alone(4, "exactDet", roots), (det, name) =>
  requireGpValue(name, det, `matdet(${gpMatrix(roots)})`, "1e-49"),
);
report("eigenvalues of I + 1e-60·R, order 8", alone(4, "exactEigenvalues", clustered), (value, name) =>
  requireGpValue(name, value, leftmost, "1e-98"),
);
// The library keeps π, so a second call would show nothing.
report(
  "100,000 digits of π, as text",
  alone(1, "pi", 100_000),
  (text) =>
    !hasGp ||
    text.replace(".", "") ===
      timeGp({ setup: "default(realprecision, 100100)", expression: "round(Pi*10^99999)", check: "r" }, 1).answer,
);
