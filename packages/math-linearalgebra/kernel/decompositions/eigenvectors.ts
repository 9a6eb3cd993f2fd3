// Eigenvectors of a real Schur form by back substitution, where no eigenvalues are close. A complex vector takes two
// columns, its real and imaginary parts.
import { fill } from "../blocks";
import { addProduct, get, getPair, set, setPair } from "../memory";
import { axpy, sumOfMagnitudes } from "../vectors";
import { imaginaryPart } from "./two-by-two";

/** What `divideComplex` found last. */
let re: f64 = 0;
let im: f64 = 0;

function divideComplex(aRe: f64, aIm: f64, bRe: f64, bIm: f64): void {
  const square = bRe * bRe + bIm * bIm;
  re = bIm === 0 ? aRe / bRe : (aRe * bRe + aIm * bIm) / square;
  im = bIm === 0 ? aIm / bRe : (aIm * bRe - aRe * bIm) / square;
}

/** Takes the entries of a column x that belong to the block at row i off the right-hand side above them. */
function eliminate(i: i32, order: i32, t: i32, along: i32, x: i32): void {
  const left = t + i * along;
  if (order === 1) {
    axpy(i, -get(x + i), left, 1, x, 1);
    return;
  }
  const first = f64x2.splat(-get(x + i));
  const second = f64x2.splat(-get(x + i + 1));
  let k = 0;
  for (; k + 2 <= i; k += 2) {
    setPair(x + k, addProduct(addProduct(getPair(x + k), first, getPair(left + k)), second, getPair(left + along + k)));
  }
  if (k < i) set(x + k, get(x + k) - get(x + i) * get(left + k) - get(x + i + 1) * get(left + along + k));
}

/**
 * Solves [[p, b], [c, p]]·z = z with partial pivoting, where z has its real parts at x and its imaginary parts at y.
 * If z is real, x and y are the same.
 */
function solveBlock(pRe: f64, pIm: f64, b: f64, c: f64, x: i32, y: i32): void {
  const swaps = abs(c) > abs(pRe) + abs(pIm);
  // The rows after the exchange are (lead, next) and (under, end).
  const leadRe = swaps ? c : pRe;
  const leadIm = swaps ? 0 : pIm;
  const nextRe = swaps ? pRe : b;
  const nextIm = swaps ? pIm : 0;
  const upper = swaps ? 1 : 0;
  const upperRe = get(x + upper);
  const upperIm = x === y ? 0 : get(y + upper);
  divideComplex(swaps ? pRe : c, swaps ? pIm : 0, leadRe, leadIm);
  divideComplex(
    get(x + 1 - upper) - (re * upperRe - im * upperIm),
    x === y ? 0 : get(y + 1 - upper) - (re * upperIm + im * upperRe),
    (swaps ? b : pRe) - (re * nextRe - im * nextIm),
    (swaps ? 0 : pIm) - (re * nextIm + im * nextRe),
  );
  set(y + 1, im);
  set(x + 1, re);
  divideComplex(upperRe - (nextRe * re - nextIm * im), upperIm - (nextRe * im + nextIm * re), leadRe, leadIm);
  set(y, im);
  set(x, re);
}

function findVector(row: i32, width: i32, t: i32, along: i32, x: i32, y: i32, leastGap: f64): bool {
  const own = t + row + row * along;
  const valueIm = width === 2 ? imaginaryPart(own, along) : 0;
  if (width === 1) set(x + row, 1);
  else if (2 * valueIm < leastGap) return false;
  else if (abs(get(own + along)) >= abs(get(own + 1))) {
    set(x + row, 1);
    set(y + row + 1, valueIm / get(own + along));
  } else {
    set(y + row, valueIm / get(own + 1));
    set(x + row + 1, 1);
  }
  for (let i = row, order = width; i > 0; ) {
    eliminate(i, order, t, along, x);
    if (width === 2) eliminate(i, order, t, along, y);
    order = i > 1 && get(t + i - 1 + (i - 2) * along) !== 0 ? 2 : 1;
    i -= order;
    const at = t + i + i * along;
    const gap = get(at) - get(own);
    if (abs(gap) < leastGap && abs((order === 2 ? imaginaryPart(at, along) : 0) - valueIm) < leastGap) return false;
    if (order === 2) solveBlock(gap, -valueIm, get(at + along), get(at + 1), x + i, y + i);
    else {
      divideComplex(get(x + i), width === 2 ? get(y + i) : 0, gap, -valueIm);
      set(y + i, im);
      set(x + i, re);
    }
  }
  return true;
}

/**
 * Fills X with the eigenvectors of T, whose entries must be far from overflow and underflow. Each has a 1 in the rows
 * of its own block. False if two eigenvalues are nearer than `leastGap`, or if a vector grows beyond `largest`.
 */
export function separatedEigenvectors(
  n: i32,
  t: i32,
  along: i32,
  x: i32,
  xAlong: i32,
  leastGap: f64,
  largest: f64,
): bool {
  fill(n, n, 0, x, 1, xAlong);
  for (let row = 0; row < n; ) {
    const width = row + 1 < n && get(t + row + 1 + row * along) !== 0 ? 2 : 1;
    const real = x + row * xAlong;
    const imaginary = real + (width - 1) * xAlong;
    if (!findVector(row, width, t, along, real, imaginary, leastGap)) return false;
    row += width;
    if (!(sumOfMagnitudes(row, real, 1) + sumOfMagnitudes(row, imaginary, 1) <= largest)) return false;
  }
  return true;
}
