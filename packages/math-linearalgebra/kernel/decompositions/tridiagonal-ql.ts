// The QL iteration on a symmetric tridiagonal matrix with diagonal d and off-diagonal e. Z has m rows, which may be 0.
import { get, set } from "../memory";
import { largestMagnitude } from "../vectors";
import { multiply, reverse, rotateColumns } from "./columns";
import { cosine, EPSILON, findRotation, hypot, scaleFor, sine, withSign } from "./scalars";

/** After this many sweeps for one value, accuracy beside the norm has to do; after twice as many, nothing will. */
const PATIENCE = 30;

function isNegligible(d: i32, e: i32, i: i32): bool {
  const coupling = abs(get(e + i));
  const above = abs(get(d + i));
  const below = abs(get(d + i + 1));
  // The first test spares most of the square roots.
  return coupling <= EPSILON * (above + below) && coupling <= (EPSILON / 2) * sqrt(above) * sqrt(below);
}

/** One implicit sweep with Wilkinson's shift, from row `last` up to row 0. */
function sweep(last: i32, d: i32, e: i32, m: i32, z: i32, along: i32): void {
  const ratio = (get(d + 1) - get(d)) / (2 * get(e));
  let lead = get(d + last) - get(d) + get(e) / (ratio + withSign(hypot(ratio, 1), ratio));
  let c = 1.0;
  let s = 1.0;
  let moved = 0.0;
  for (let i = last - 1; i >= 0; i--) {
    const coupling = c * get(e + i);
    const r = inline.always(findRotation(lead, s * get(e + i)));
    c = cosine;
    s = sine;
    if (i + 1 < last) set(e + i + 1, r);
    const below = get(d + i + 1) - moved;
    const mixed = (get(d + i) - below) * s + 2 * c * coupling;
    moved = s * mixed;
    set(d + i + 1, below + moved);
    lead = c * mixed - coupling;
    inline.always(rotateColumns(m, z + (i + 1) * along, z + i * along, c, s));
  }
  set(d, get(d) - moved);
  set(e, lead);
}

/** One rotation of Jacobi's finishes a block of order 2. */
function diagonalizePair(d: i32, e: i32, m: i32, z: i32, along: i32): void {
  const ratio = (get(d + 1) - get(d)) / (2 * get(e));
  const tangent = 1 / (ratio + withSign(hypot(ratio, 1), ratio));
  const c = 1 / sqrt(1 + tangent * tangent);
  set(d, get(d) - tangent * get(e));
  set(d + 1, get(d + 1) + tangent * get(e));
  set(e, 0);
  rotateColumns(m, z + along, z, c, tangent * c);
}

function diagonalizeUnreduced(n: i32, d: i32, e: i32, m: i32, z: i32, along: i32): bool {
  // QL keeps the small values of a graded matrix if they are at the top.
  if (abs(get(d)) > abs(get(d + n - 1))) {
    reverse(1, n, d, 1);
    reverse(1, n - 1, e, 1);
    reverse(m, n, z, along);
  }
  const norm = max(largestMagnitude(n, d, 1), largestMagnitude(n - 1, e, 1));
  const scale = scaleFor(norm);
  multiply(n, d, 1, scale);
  multiply(n - 1, e, 1, scale);
  for (let first = 0; first < n - 1; first++) {
    for (let sweeps = 0; ; sweeps++) {
      const least = (sweeps < PATIENCE ? 1e-150 : EPSILON) * (norm * scale);
      let last = first;
      while (last < n - 1 && abs(get(e + last)) > least && !inline.always(isNegligible(d, e, last))) last++;
      if (last < n - 1) set(e + last, 0);
      if (last === first) break;
      if (sweeps === 2 * PATIENCE) return false;
      if (last === first + 1) diagonalizePair(d + first, e + first, m, z + first * along, along);
      else sweep(last - first, d + first, e + first, m, z + first * along, along);
    }
  }
  multiply(n, d, 1, 1 / scale);
  return true;
}

/** Overwrites d with the eigenvalues, in no order, and multiplies Z by the eigenvectors. False without convergence. */
export function tridiagonalQL(n: i32, d: i32, e: i32, m: i32, z: i32, along: i32): bool {
  for (let first = 0, last = 0; last < n; last++) {
    if (last < n - 1 && !isNegligible(d, e, last)) continue;
    const order = last + 1 - first;
    if (order > 1 && !diagonalizeUnreduced(order, d + first, e + first, m, z + first * along, along)) return false;
    first = last + 1;
  }
  return true;
}
