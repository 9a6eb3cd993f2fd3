// Times one job of sparse.bench.mjs in a JavaScript library, and prints the milliseconds and the answer's figures as JSON.
import * as S from "../../dist/math-sparse.js";

const [library, job] = process.argv.slice(2);
const [side, dimensions, wind, calls] = process.argv.slice(4).map(Number);

const line = S.diagonals(side, side, { [-1]: -1 - wind, 0: 2, 1: -1 + wind });
let A = line;
for (let d = 1; d < dimensions; d++) {
  A = S.add(S.kronecker(A, S.identity(side)), S.kronecker(S.identity(A.rows), line));
}
const b = new Array(A.rows).fill(1);

let run = {
  solve: () => S.solve(A, b),
  cg: () => S.cg(A, b, { tolerance: 1e-8 }).x,
  eigh: () => S.eigh(A, { count: 6, near: 0 }).values,
}[job];

if (library === "system BLAS") {
  const { useSystemBlas } = await import("../../dist/math-linearalgebra-native.js");
  await useSystemBlas().catch(() => process.exit(console.log("null")));
} else if (library === "mathjs") {
  const math = await import("mathjs");
  const [values, index, ptr] = [A.values, A.indices, A.starts].map((list) => Array.from(list));
  const M = math.SparseMatrix.fromJSON({ values, index, ptr, size: [A.rows, A.rows], datatype: "number" });
  // The factorization alone, in its order for symmetric patterns.
  run = () => void math.slu(M, 1, 0.001);
}

/** Of the whole process, so the collector and the compiler count too. */
function cpuMilliseconds() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

const times = [];
let answer;
for (let call = 0; call < calls; call++) {
  const start = cpuMilliseconds();
  answer = run();
  times.push(cpuMilliseconds() - start);
}
const sum = answer?.reduce((total, value) => total + value);
const isSolution = answer?.length === b.length;
const residual = isSolution
  ? Math.sqrt(S.matmul(A, answer).reduce((total, y) => total + (y - 1) ** 2, 0) / b.length)
  : 0;
console.log(JSON.stringify({ times, sum, residual, megabytes: process.resourceUsage().maxRSS / 1024 }));
