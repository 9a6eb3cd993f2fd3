// The generalized SVD by Van Loan's route: an orthonormal basis of the two matrices stacked, then its CS decomposition.
import { EPSILON, hypot, timesPowerOfTwo } from "../floats.ts";
import { phase } from "../scalars.ts";
import { indices } from "./block.ts";
import { allocateLike, assign, copyOf, type Dense, entryAt, modulusAt, pickColumns } from "./complex/block.ts";
import { formQ } from "./complex/householder.ts";
import { product } from "./complex/product.ts";
import { factorQR } from "./complex/qr.ts";
import { multiply } from "./complex/vectors.ts";
import { largestEntry } from "./norms.ts";
import { countSignificant } from "./rank.ts";
import { applyScaling, bringIntoRange, evenOutColumns, opposite } from "./scaling.ts";
import { normwiseSystem } from "./singular.ts";

/**
 * Column j of W is taken to cosines[j] times column j of U by the upper block, and to sines[j] times column
 * j − `offset` of V by the lower one. U and V are square.
 */
interface CosineSine {
  U: Dense;
  V: Dense;
  W: Dense;
  cosines: number[];
  sines: number[];
  offset: number;
}

/** The square Q of A = Q·R, turned so that the diagonal of R is not negative; and that diagonal. Overwrites A. */
function positiveQR(A: Dense): { Q: Dense; diagonal: number[] } {
  const taus = factorQR(A);
  const Q = formQ(A, taus, A.rows);
  for (let k = 0; k < taus.length; k++) multiply(Q.column(k), phase(entryAt(A, k, k)));
  return { Q, diagonal: indices(taus.length).map((k) => modulusAt(A, k, k)) };
}

/** Small cosines are accurate in the SVD of the upper block, and small sines in that of the lower one. */
function cosineSine(upper: Dense, lower: Dense): CosineSine {
  const r = upper.columns;
  const { U, S, V: W } = normwiseSystem(copyOf(upper), true);
  const cosines = indices(r).map((j) => S[j] ?? 0);
  const k = cosines.filter((cosine) => cosine > Math.SQRT1_2).length;

  // With their large sines, the last columns are orthogonal to rounding error in the lower block too.
  const [early, late] = [W.columnRange(0, k), W.columnRange(k)];
  const { Q, diagonal: largeSines } = positiveQR(product(lower, late));
  const rest = Q.columnRange(r - k);
  const small = normwiseSystem(product(rest.H, product(lower, early)), true);
  const ascending = indices(k).reverse();
  const turn = pickColumns(small.V, ascending);
  assign(early, product(early, turn));
  assign(rest, product(rest, small.U));

  // That turn mixed only columns whose cosines are nearly equal, so a QR decomposition makes them diagonal again.
  for (let i = 0; i < k; i++) multiply(turn.row(i), { re: cosines[i], im: 0 });
  const again = positiveQR(turn);
  assign(U.columnRange(0, k), product(U.columnRange(0, k), again.Q));

  const used = small.S.length;
  const order = [
    ...indices(used).map((i) => r - k + used - 1 - i),
    ...indices(r - k),
    ...indices(Q.rows).slice(r - k + used),
  ];
  return {
    U,
    V: pickColumns(Q, order),
    W,
    cosines: [...again.diagonal, ...cosines.slice(k)],
    sines: [...ascending.map((j) => small.S[j] ?? 0), ...largeSines],
    offset: k - used,
  };
}

/** A = U·C·Xᴴ and B = V·S·Xᴴ, for two blocks of one kind, which are overwritten. X has full rank. */
export function generalizedSingularSystem(A: Dense, B: Dense): Omit<CosineSine, "W"> & { X: Dense } {
  // Each gets a norm near 1, or the errors of the larger would swamp the smaller.
  const [ofA, ofB] = [bringIntoRange(A, 0), bringIntoRange(B, 0)];
  const stack = allocateLike(A, A.rows + B.rows, A.columns);
  assign(stack.rowRange(0, A.rows), A);
  assign(stack.rowRange(A.rows), B);
  const units = evenOutColumns(stack);
  const whole = normwiseSystem(copyOf(stack));
  const basis = whole.U.columnRange(0, countSignificant(whole.S, stack));
  const { W, cosines, sines, ...rest } = cosineSine(basis.rowRange(0, A.rows), basis.rowRange(A.rows));
  // Once the sizes are back, a rounding error of the larger matrix could outweigh all of the smaller.
  for (const [values, M] of [
    [cosines, A],
    [sines, B],
  ] as const) {
    const noise = largestEntry(M) === 0 ? 1 : stack.rows * EPSILON;
    for (const [j, value] of values.entries()) if (value <= noise) values[j] = 0;
  }
  const X = product(stack.H, product(basis, W));
  const exponents = new Int32Array(X.columns).map((_, j) => {
    const exponent = sines[j] === 0 ? ofA : cosines[j] === 0 ? ofB : Math.max(ofA, ofB);
    const [c, s] = [timesPowerOfTwo(cosines[j], ofA - exponent), timesPowerOfTwo(sines[j], ofB - exponent)];
    const radius = hypot(c, s);
    [cosines[j], sines[j]] = [c / radius, s / radius];
    multiply(X.column(j), { re: radius, im: 0 });
    return exponent;
  });
  return { ...rest, cosines, sines, X: applyScaling(X, { rows: opposite(units), columns: opposite(exponents) }) };
}
