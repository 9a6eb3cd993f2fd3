// Principal roots, logarithms and powers of an upper triangular matrix with no zero on its diagonal.
import * as scalars from "../../scalars.ts";
import type { Complex } from "../../types.ts";
import {
  assign,
  type ComplexBlock,
  copyOf,
  entryAt,
  identityLike,
  promote,
  setEntry,
  zerosLike,
} from "../complex/block.ts";
import { product } from "../complex/product.ts";
import { solveUpper } from "../complex/triangular.ts";
import { addMultiple } from "../complex/vectors.ts";
import { oneNorm } from "../norms.ts";
import { scaleByPowerOfTwo } from "../scaling.ts";
import { failure, scoped } from "../workspace.ts";
import { exponential } from "./exponential.ts";
import { solveTriangularSylvester } from "./sylvester.ts";

/** The positive nodes of Gauss's rule with 8 points, and their weights. On log(1 + x) it is Padé's approximant. */
const GAUSS = [
  [0.1834346424956498, 0.362683783378362],
  [0.525532409916329, 0.3137066458778873],
  [0.7966664774136267, 0.2223810344533745],
  [0.9602898564975363, 0.1012285362903763],
];
/** The norm up to which that approximant is exact to rounding. */
const REACH = 0.32;
const MOST_ROOTS = 1100;

function setDiagonal(X: ComplexBlock, T: ComplexBlock, f: (value: Complex) => Complex): ComplexBlock {
  for (let i = 0; i < T.rows; i++) setEntry(X, i, i, f(entryAt(T, i, i)));
  return X;
}

/** The recursion of Deadman, Higham and Ralha. Overwrites T. */
export function triangularRoot(T: ComplexBlock): ComplexBlock {
  if (T.rows <= 1) return setDiagonal(T, T, scalars.squareRoot);
  const half = T.rows >> 1;
  solveTriangularSylvester(
    triangularRoot(T.part(0, 0, half, half)),
    triangularRoot(T.part(half, half)),
    T.part(0, half, half),
  );
  return T;
}

/** Whether the powers of X, which may be far smaller than those of its norm, are within reach. */
function isWithinReach(X: ComplexBlock): boolean {
  if (oneNorm(X.diagonal().T) > REACH) return false;
  return scoped(() => {
    const square = product(X, X);
    return oneNorm(product(square, X)) <= REACH ** 3 && oneNorm(product(square, square)) <= REACH ** 4;
  });
}

/** Inverse scaling and squaring, after Al-Mohy and Higham (2012): roots bring T near I, where the series is short. */
export function triangularLogarithm(T: ComplexBlock): ComplexBlock {
  const [root, X] = [copyOf(T), copyOf(T)];
  let roots = 0;
  // X is root − I. Its diagonal has a closed form, which is free of cancellation.
  const offset = (value: Complex) => scalars.exponentialMinusOne(scalars.scaled(scalars.logarithm(value), -roots));
  while (!isWithinReach(setDiagonal(assign(X, root), T, offset))) {
    if (++roots > MOST_ROOTS)
      throw failure("not-finite", "the result overflows: it has entries beyond the range of doubles");
    triangularRoot(root);
  }
  const sum = zerosLike(T, T.rows, T.rows);
  for (const [node, weight] of GAUSS.flatMap(([x, w]) => [1 - x, 1 + x].map((shifted) => [shifted / 2, w / 2]))) {
    scoped(() => {
      const [denominator, term] = [identityLike(T, T.rows), copyOf(X)];
      addMultiple(denominator, node, X);
      solveUpper(denominator, term);
      addMultiple(sum, weight, term);
    });
  }
  return setDiagonal(scaleByPowerOfTwo(sum, roots), T, scalars.logarithm);
}

/** Overwrites T. */
export function triangularPower(T: ComplexBlock, power: number): ComplexBlock {
  if (power === 0.5) return triangularRoot(T);
  const logarithm = triangularLogarithm(T);
  const X = promote(exponential(assign(logarithm, logarithm, power)));
  return setDiagonal(X, T, (value) => scalars.power(value, power));
}
