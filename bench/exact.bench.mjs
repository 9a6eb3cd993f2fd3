// Exact matrices beside pari-gp and mathjs's fractions. Each peer gets the same input, and must give the same answer.
import { GF, matrices, QQ, ZZ } from "../dist/math-exact.js";
import { milliseconds, printRow, time, timeAlone } from "./exact/alone.mjs";
import { gpMatrix, hasGp, timeGp } from "./exact/gp.mjs";

const PRIME = 1048573;
const WARM_RUNS = 5;
const mathjs = await import("mathjs").catch(() => undefined);

/** Plain numbers, as a user would pass them, so that reading the input is part of our time. */
const numbers = (A) => A.map((row) => row.map(Number));
const threeDigits = (rows, columns, seed) =>
  numbers(matrices(GF(1999)).random(rows, columns, { seed })).map((row) => row.map((entry) => entry - 999));

function compare(name, [job, ...input], theirs) {
  const { first, warm, answer } = timeAlone(new URL("exact/jobs.mjs", import.meta.url), job, input, 1 + WARM_RUNS);
  if (theirs && theirs.answer !== answer) throw new Error(`${name}: the peer gives another answer`);
  const ratios = [first, warm].map((ours) => (theirs ? (ours / theirs.time).toPrecision(2) : "-"));
  printRow(name, ...[first, warm, theirs?.time].map(milliseconds), ...ratios);
}

const A = threeDigits(200, 200, 1);
const [b] = threeDigits(1, 200, 2);
const residues = numbers(matrices(GF(PRIME)).random(200, 200, { seed: 3 }));
const half = threeDigits(100, 100, 4);
const deficient = numbers(matrices(ZZ).mul(threeDigits(200, 150, 5), threeDigits(150, 200, 6)));
const hilbert = matrices(QQ).hilbert(100);
const gp = (setup, expression, check = "r") => (hasGp ? timeGp({ setup, expression, check }, 3) : undefined);
const on = (matrix) => `A = ${gpMatrix(matrix)}; b = [${b}]~`;
const firstIrreducible = "my(n = 1); while(!polisirreducible(Mod(1, 2)*(x^571 + Pol(binary(n)))), n++); n";

if (!hasGp) console.log("pari-gp is skipped: gp is not on the PATH.");
printRow("", "first ms", "warm ms", "pari-gp", "first/gp", "warm/gp");
compare("det, order 200", ["det", A], gp(on(A), "matdet(A)"));
compare("solve, order 200", ["solve", A, b], gp(on(A), "matsolve(A, b)", "r[200]"));
compare(
  "inverse modulo a prime, order 200",
  ["modularInverse", residues, PRIME],
  gp(`A = ${gpMatrix(residues)} * Mod(1, ${PRIME})`, "A^-1", "lift(r[8, 10])"),
);
compare("inverse over QQ, order 100", ["inverse", half], gp(on(half), "A^-1", "r[8, 10]"));
compare("charpoly, order 100", ["charpoly", half], gp(on(half), "charpoly(A)"));
compare("rank 150, order 200", ["rank", deficient], gp(on(deficient), "matrank(A)"));
compare("det of Hilbert's matrix, order 100", ["rationalDet", hilbert], gp(on(hilbert), "matdet(A)"));
compare(
  "finding the modulus of GF(2, 571)",
  ["finiteField", 2, 571],
  gp(`search = (() -> ${firstIrreducible})`, "search()", "x^571 + Pol(binary(r))"),
);

console.log();
if (mathjs) {
  // Its fractions are too slow to wait for at order 200.
  const [small, right] = [threeDigits(40, 40, 7), b.slice(0, 40)];
  const [S, r] = [mathjs.fraction(small), mathjs.fraction(right)];
  const timeMathjs = (run) => {
    const { warm, result } = time(run, 4);
    return { time: warm, answer: result.toFraction() };
  };
  printRow("", "first ms", "warm ms", "mathjs", "first/it", "warm/it");
  compare(
    "det, order 40",
    ["det", small],
    timeMathjs(() => mathjs.det(S)),
  );
  compare(
    "solve, order 40",
    ["solve", small, right],
    timeMathjs(() => mathjs.lusolve(S, r).at(-1)[0]),
  );
} else {
  console.log("mathjs is skipped: it is not installed.");
}
