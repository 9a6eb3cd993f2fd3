// The input of each job, and the error of an answer. Errors are measured along a random vector, so that checking a
// large answer takes little time, and they share no code with any library.
const table = (m, n, entry) => Array.from({ length: m }, (_, i) => Array.from({ length: n }, (_, j) => entry(i, j)));
const dot = (x, y) => x.reduce((sum, entry, i) => sum + entry * y[i], 0);
const times = (A, x) => A.map((row) => dot(row, x));
const minus = (x, y, factor = 1) => x.map((entry, i) => entry - factor * y[i]);
const length = (x) => Math.sqrt(dot(x, x));
const differ = (x, y) => (x.length === y.length ? length(minus(x, y)) / length(y) : Number.NaN);
const scaled = (x, factors) => x.map((entry, i) => entry * factors[i]);

function transposeTimes(A, x) {
  const y = A[0].map(() => 0);
  for (const [i, row] of A.entries()) for (let j = 0; j < y.length; j++) y[j] += x[i] * row[j];
  return y;
}

/** Numbers between −1 and 1. */
function generator(state) {
  return () => {
    state = (state * 48271) % 2147483647;
    return (2 * state) / 2147483647 - 1;
  };
}

const probe = (n) => Array.from({ length: n }, generator(7654321));
const notOrthonormal = (Q, x = probe(Q[0].length)) => differ(transposeTimes(Q, times(Q, x)), x);
const notUpper = (R) => Number(R.some((row, i) => row.some((entry, j) => j < i && entry !== 0)));
const partOf = (A, part) => A.map((row) => (Array.isArray(row) ? partOf(row, part) : row[part]));

function complexTimes(A, [re, im]) {
  const [real, imaginary] = [partOf(A, "re"), partOf(A, "im")];
  return [minus(times(real, re), times(imaginary, im)), minus(times(real, im), times(imaginary, re), -1)];
}

const general = (m, n, random) => ({ A: table(m, n, random), b: Array.from({ length: m }, random) });
const complex = (m, n, random) => general(m, n, () => ({ re: random(), im: random() }));

function symmetric(n, random, shift) {
  const A = table(n, n, random);
  return { A: table(n, n, (i, j) => A[i][j] + A[j][i] + (i === j ? shift : 0)) };
}

/** A dense matrix whose determinant is known and in range: a triangle, reflected from the left. */
function withDeterminant(_, n, random) {
  const T = table(n, n, (i, j) => (i === j ? 1 + random() / 4 : j > i ? random() / Math.sqrt(n) : 0));
  const v = Array.from({ length: n }, random);
  const [weights, factor] = [transposeTimes(T, v), 2 / dot(v, v)];
  const A = T.map((row, i) => minus(row, weights, factor * v[i])).reverse();
  return { A, determinant: T.reduce((product, row, i) => product * row[i], (n >> 1) % 2 ? 1 : -1) };
}

function eigenError({ A }, { values, vectors }) {
  const columns = [0, 1, A.length >> 1, A.length - 1];
  const errors = columns.map((j) => {
    const [re, im] = ["re", "im"].map((part) => vectors.map((row) => row[j][part]));
    const value = values[j];
    const real = minus(minus(times(A, re), re, value.re), im, -value.im);
    const imaginary = minus(minus(times(A, im), im, value.re), re, value.im);
    return length([...real, ...imaginary]) / length([...re, ...im]) / length(A[0]);
  });
  const trace = A.reduce((sum, row, i) => sum + row[i] - values[i].re, 0);
  return Math.max(...errors, Math.abs(trace) / A.length);
}

const solving = { input: general, error: ({ A, b }, x) => differ(times(A, x), b) };
const paired = (make) => (m, n, random) => ({ ...make(m, n, random), B: make(m, n, random).A });

const PROBLEMS = {
  matmul: { input: paired(general), error: ({ A, B }, C, x) => differ(times(C, x), times(A, times(B, x))) },
  solve: solving,
  det: { input: withDeterminant, error: ({ determinant }, found) => Math.abs(found / determinant - 1) },
  inverse: { input: general, error: ({ A }, X, x) => differ(times(A, times(X, x)), x) },
  lu: {
    input: general,
    error({ A }, { L, U, permutation }, x) {
      const permuted = Array.from(permutation, (i) => dot(A[i], x));
      return differ(times(L, times(U, x)), permuted) + notUpper(U);
    },
  },
  cholesky: {
    input: (_, n, random) => symmetric(n, random, 2 * n + 1),
    error: ({ A }, { L }, x) => differ(times(L, transposeTimes(L, x)), times(A, x)),
  },
  qr: {
    input: general,
    error: ({ A }, { Q, R }, x) => differ(times(Q, times(R, x)), times(A, x)) + notOrthonormal(Q) + notUpper(R),
  },
  svd: {
    input: general,
    error: ({ A }, { U, S, V }, x) =>
      differ(times(U, scaled(transposeTimes(V, x), S)), times(A, x)) + notOrthonormal(U) + notOrthonormal(V),
  },
  eigh: {
    input: (_, n, random) => symmetric(n, random, 0),
    error: ({ A }, { values, vectors }, x) =>
      differ(times(vectors, scaled(x, values)), times(A, times(vectors, x))) + notOrthonormal(vectors),
  },
  eig: { input: general, error: eigenError },
  leastSquares: {
    input: general,
    error: ({ A, b }, x) => differ(transposeTimes(A, times(A, x)), transposeTimes(A, b)),
  },
  complexMatmul: {
    input: paired(complex),
    error: ({ A, B }, C, x) => differ(complexTimes(C, [x, x]).flat(), complexTimes(A, complexTimes(B, [x, x])).flat()),
  },
  complexSolve: {
    input: complex,
    error: ({ A, b }, x) =>
      differ(complexTimes(A, [partOf(x, "re"), partOf(x, "im")]).flat(), [...partOf(b, "re"), ...partOf(b, "im")]),
  },
};

/** `shape` is an order, or rows and columns as in "1000x10". */
export function problemOf(job, shape) {
  const [m, n = m] = shape.split("x").map(Number);
  const input = PROBLEMS[job].input(m, n, generator(1234567));
  return { input, errorOf: (answer) => PROBLEMS[job].error(input, answer, probe(n)) };
}
