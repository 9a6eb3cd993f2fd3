// Exact matrices beside pari-gp and mathjs's fractions. Each peer gets the same input, and must give the same answer.
import { GF, matrices, QQ, ZZ } from "../dist/math-exact.js";
import { gpMatrix, hasGp, timeGp } from "./exact/gp.mjs";

const PRIME = 1048573;
const GREATEST_RATIO_TO_GP = 2;
const [Z, Q, F] = [ZZ, QQ, GF(PRIME)].map((ring) => matrices(ring));
const mathjs = await import("mathjs").catch(() => undefined);

/** Plain numbers, as a user would pass them, so that reading the input is part of our time. */
const numbers = (A) => A.map((row) => row.map(Number));
const threeDigits = (rows, columns, seed) =>
  numbers(matrices(GF(1999)).random(rows, columns, { seed })).map((row) => row.map((entry) => entry - 999));

function time(run, runs) {
  let answer;
  const times = Array.from({ length: runs }, () => {
    const start = performance.now();
    answer = run();
    return performance.now() - start;
  });
  return { first: times[0], time: times.toSorted((a, b) => a - b)[runs >> 1], answer: String(answer) };
}

function report(name, ours, peer, theirs, note = "") {
  if (theirs && theirs.answer !== ours.answer) throw new Error(`${name}: ${peer} gives another answer`);
  const ms = (value) => `${value.toFixed(1)} ms`.padStart(10);
  const comparison = theirs
    ? `  ${peer} ${ms(theirs.time)}  ratio ${(ours.time / theirs.time).toPrecision(2)}${note}`
    : "";
  console.log(`${name.padEnd(36)}${ms(ours.time)} (first call ${ms(ours.first)})${comparison}`);
}

function besideGp(name, run, job, { runs = 3, hasTarget = false } = {}) {
  const ours = time(run, runs);
  const theirs = hasGp ? timeGp(job, runs) : undefined;
  const isMet = theirs && ours.time <= GREATEST_RATIO_TO_GP * theirs.time;
  report(name, ours, "gp", theirs, hasTarget ? ` (target ${GREATEST_RATIO_TO_GP}: ${isMet ? "met" : "MISSED"})` : "");
}

console.log("Median times. A ratio is our time over the peer's.\n");
if (!hasGp) console.log("pari-gp is skipped: gp is not on the PATH.");

const A = threeDigits(200, 200, 1);
const [b] = threeDigits(1, 200, 2);
const residues = numbers(F.random(200, 200, { seed: 3 }));
const half = threeDigits(100, 100, 4);
const deficient = Z.mul(threeDigits(200, 150, 5), threeDigits(150, 200, 6));
const hilbert = Q.hilbert(100);
const on = (matrix, expression, check = "r") => ({ setup: `A = ${gpMatrix(matrix)}; b = [${b}]~`, expression, check });
const target = { runs: 9, hasTarget: true };

besideGp("det, order 200", () => Z.det(A), on(A, "matdet(A)"), target);
besideGp("solve, order 200", () => Q.solve(A, b)[199], on(A, "matsolve(A, b)", "r[200]"), target);
besideGp(
  "inverse modulo a prime, order 200",
  () => F.inverse(residues)[7][9],
  { setup: `A = ${gpMatrix(residues)} * Mod(1, ${PRIME})`, expression: "A^-1", check: "lift(r[8, 10])" },
  target,
);
besideGp("inverse over QQ, order 100", () => Q.inverse(half)[7][9], on(half, "A^-1", "r[8, 10]"));
besideGp("charpoly, order 100", () => Z.charpoly(half), on(half, "charpoly(A)"));
besideGp("rank 150, order 200", () => Z.rank(deficient), on(deficient, "matrank(A)"));
besideGp("det of Hilbert's matrix, order 100", () => Q.det(hilbert), on(hilbert, "matdet(A)"));

console.log();
if (mathjs) {
  // Its fractions are too slow to wait for at order 200.
  const small = threeDigits(40, 40, 7);
  const right = b.slice(0, 40);
  const [S, r] = [mathjs.fraction(small), mathjs.fraction(right)];
  const text = (fraction) => fraction.toFraction();
  report(
    "det, order 40",
    time(() => Q.det(small), 9),
    "mathjs",
    time(() => text(mathjs.det(S)), 3),
  );
  report(
    "solve, order 40",
    time(() => Q.solve(small, right)[0], 9),
    "mathjs",
    time(() => text(mathjs.lusolve(S, r)[0][0]), 3),
  );
} else {
  console.log("mathjs is skipped: it is not installed.");
}
