import { eigh, leastSquares, matmul, show, solvePGauss } from "tcllib-ts/math-linearalgebra";

// A matrix is a list of rows.
const A = [
  [4, 1, 2],
  [1, 3, 0],
  [2, 0, 5],
];

const x = solvePGauss(A, [12, 7, 17]);
console.log("The solution of A·x = (12, 7, 17):", show(x, "%g", " "));
console.log("A·x, to check:", show(matmul(A, x), "%g", " "));
console.log("The eigenvalues of A:", show(eigh(A).values, "%.4f", " "));

const times = [0, 1, 2, 3];
const heights = [1.1, 2.9, 5.2, 6.8];
const rows = times.map((t) => [1, t]);
const [intercept, slope] = leastSquares(rows, heights);
console.log(`The best line through four points: ${intercept.toFixed(2)} + ${slope.toFixed(2)}·t`);
