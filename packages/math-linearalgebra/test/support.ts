// Seeded matrices of awkward kinds, and measures that share no code with the package.
export const EPS = Number.EPSILON;

/** RUNS=50 makes a longer search of the property tests. */
export const RUNS = Number(process.env.RUNS ?? 1);

/** Numbers between −1 and 1. */
export function generator(seed) {
  let state = Math.imul(seed + 1, 0x9e3779b9);
  const word = () => {
    state = (state + 0x6d2b79f5) | 0;
    let t = Math.imul(state ^ (state >>> 15), state | 1);
    t ^= t + Math.imul(t ^ (t >>> 7), t | 61);
    return (t ^ (t >>> 14)) >>> 0;
  };
  return () => (word() + word() / 2 ** 32) / 2 ** 31 - 1;
}

export const table = (m, n, entry) =>
  Array.from({ length: m }, (_, i) => Array.from({ length: n }, (_, j) => entry(i, j)));
export const mapped = (A, entry) => A.map((row, i) => row.map((x, j) => entry(x, i, j)));
export const eye = (n) => table(n, n, (i, j) => Number(i === j));
export const flip = (A) => table(A[0]?.length ?? 0, A.length, (i, j) => A[j][i]);
export const randomMatrix = (m, n, seed = 1) => table(m, n, generator(seed + 1000 * m + n));
export const scaleColumns = (A, factors) => mapped(A, (x, _, j) => x * factors[j]);
export const symmetrized = (A) => mapped(A, (x, i, j) => (x + A[j][i]) / 2);

export function times(A, B) {
  return A.map((row) => {
    const sums = new Float64Array(B[0]?.length ?? 0);
    for (let k = 0; k < row.length; k++) {
      const [factor, other] = [row[k], B[k]];
      for (let j = 0; j < sums.length; j++) sums[j] += factor * other[j];
    }
    return Array.from(sums);
  });
}

/** The largest row sum of magnitudes. NaN spreads to the result, and fails any comparison. */
export const size = (A) =>
  A.reduce(
    (most, row) =>
      Math.max(
        most,
        row.reduce((sum, x) => sum + Math.abs(x), 0),
      ),
    0,
  );

export function distance(A, B) {
  if (A.length !== B.length || A[0]?.length !== B[0]?.length) return Number.NaN;
  return size(mapped(A, (x, i, j) => x - B[i][j]));
}

/** LAPACK's test ratio: the error in units of order × ε × norm. */
export function ratio(actual, expected, norm = size(expected)) {
  const error = distance(actual, expected);
  return error === 0 ? 0 : error / norm / (Math.max(expected.length, expected[0].length) * EPS);
}

export const orthogonality = (Q) => ratio(times(flip(Q), Q), eye(Q[0].length), Math.max(1, Q.length / Q[0].length));

/** H·A for a product H of three random reflectors. */
function mixRows(A, seed) {
  const random = generator(seed);
  let result = A;
  for (let round = 0; round < 3; round++) {
    const v = A.map(random);
    const factor = 2 / v.reduce((sum, x) => sum + x * x, 0);
    const [weights] = times([v], result);
    result = mapped(result, (x, i, j) => x - factor * v[i] * weights[j]);
  }
  return result;
}

/** An orthogonal similarity, if A is square. */
export const disguised = (A, seed) => flip(mixRows(flip(mixRows(A, seed)), seed));
const withSpectrum = (m, n, seed, value) =>
  disguised(
    table(m, n, (i, j) => (i === j ? value(i) : 0)),
    seed,
  );
const decay = (i, n, orders) => 10 ** ((-orders * i) / Math.max(1, n - 1));

export const KINDS = {
  random: randomMatrix,
  graded: (m, n, seed) => mapped(randomMatrix(m, n, seed), (x, i, j) => x * decay(i, m, 12) * decay(j, n, 12)),
  "graded upwards": (m, n, seed) =>
    mapped(randomMatrix(m, n, seed), (x, i, j) => x / decay(i, m, 30) / decay(j, n, 30)),
  "ill-conditioned": (m, n, seed) => withSpectrum(m, n, seed, (i) => decay(i, Math.min(m, n), 15)),
  clustered: (m, n, seed) => withSpectrum(m, n, seed, (i) => 1 + (i % 3) + i * EPS),
  defective: (m, n, seed) =>
    disguised(
      table(m, n, (i, j) => (i === j ? 2 : Number(j === i + 1 && j % 7 !== 0))),
      seed,
    ),
  "rank-deficient": (m, n, seed) => {
    const rank = Math.ceil(Math.min(m, n) / 3);
    return times(randomMatrix(m, rank, seed), randomMatrix(rank, n, seed + 1));
  },
  sparse: (m, n, seed) => mapped(randomMatrix(m, n, seed), (x) => (Math.abs(x) < 2 / (m + 2) ? Math.sign(x) : 0)),
  "glued Wilkinson": (m, n) =>
    table(m, n, (i, j) =>
      i === j ? Math.abs((i % 11) - 5) : Math.abs(i - j) > 1 ? 0 : Math.max(i, j) % 11 ? 1 : 1e-9,
    ),
  cyclic: (m, n) => table(m, n, (i, j) => Number((i + 1) % n === j)),
  ones: (m, n) => table(m, n, () => 1),
  zero: (m, n) => table(m, n, () => 0),
  huge: (m, n, seed) => mapped(randomMatrix(m, n, seed), (x) => x * 1e200),
  tiny: (m, n, seed) => mapped(randomMatrix(m, n, seed), (x) => x * 1e-200),
};

/** The largest ‖A·x − λ·B·x‖ beside ‖A‖ + |λ|·‖B‖, as a test ratio. */
export function eigenResidual(A, B, { values, vectors }) {
  const [re, im] = ["re", "im"].map((part) => mapped(vectors, (z) => z[part]));
  const [Are, Aim, Bre, Bim] = [times(A, re), times(A, im), B ? times(B, re) : re, B ? times(B, im) : im];
  const [sizeA, sizeB] = [size(A), B ? size(B) : 0];
  const ratios = values.map((value, j) => {
    const [beta, a, b] = value.re === Infinity ? [0, 1, 0] : [1, value.re, value.im];
    const error = Math.hypot(
      ...A.flatMap((_, i) => [
        beta * Are[i][j] - a * Bre[i][j] + b * Bim[i][j],
        beta * Aim[i][j] - a * Bim[i][j] - b * Bre[i][j],
      ]),
    );
    return error === 0 ? 0 : error / (beta * sizeA + Math.hypot(a, b) * sizeB) / (A.length * EPS);
  });
  return Math.max(...ratios);
}
