// Complex matrices for tests. Each is judged by its real form, in which a + b·i is the block [[a, −b], [b, a]]: products
// and conjugate transposes then become those of real matrices.
import { KINDS, mapped, table } from "./support.ts";

export const re = (z) => z.re ?? z;
export const im = (z) => z.im ?? 0;
export const modulus = (z) => Math.hypot(re(z), im(z));
export const joined = (A, B) => mapped(A, (x, i, j) => ({ re: x, im: B[i][j] }));
export const adjoint = (A) => table(A[0].length, A.length, (i, j) => ({ re: re(A[j][i]), im: -im(A[j][i]) }));
export const diagonal = (values) => table(values.length, values.length, (i, j) => (i === j ? values[i] : 0));
export const column = (x) => x.map((entry) => [entry]);

export const realForm = (A) =>
  table(2 * A.length, 2 * A[0].length, (i, j) => {
    const z = A[i >> 1][j >> 1];
    return i % 2 === j % 2 ? re(z) : i % 2 ? im(z) : -im(z);
  });

/** A real matrix with its rows and columns turned by phases, which keeps its kind. With a `same` phase, a similarity. */
export const turned = (A, same = A.length === A[0].length) =>
  mapped(A, (x, i, j) => {
    const angle = i * i - (same ? j * j : 3 * j);
    return { re: x * Math.cos(angle), im: x * Math.sin(angle) };
  });

export const randomComplex = (m, n, seed = 1) => joined(KINDS.random(m, n, seed), KINDS.random(m, n, seed + 1));

export const hermitianPart = (A) =>
  mapped(A, (z, i, j) => ({ re: (re(z) + re(A[j][i])) / 2, im: (im(z) - im(A[j][i])) / 2 }));

export const COMPLEX_KINDS = {
  ...Object.fromEntries(Object.entries(KINDS).map(([kind, make]) => [kind, (m, n, seed) => turned(make(m, n, seed))])),
  random: randomComplex,
  imaginary: (m, n, seed) => mapped(KINDS.random(m, n, seed), (x) => ({ re: 0, im: x })),
  "mostly real": (m, n, seed) =>
    mapped(KINDS.random(m, n, seed), (x, i, j) => (i === m - 1 && j === n - 1 ? { re: x, im: 1 } : x)),
};
