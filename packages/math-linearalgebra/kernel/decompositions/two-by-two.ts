// The diagonal blocks of a real Schur form.
import { get, set } from "../memory";
import { cosine, EPSILON, findRotation, hypot, sine, withSign } from "./scalars";

/** The rotation that `standardize` has applied to the rows and the columns. */
export let blockCosine: f64 = 1;
export let blockSine: f64 = 0;

function setBlock(t: i32, along: i32, a: f64, b: f64, c: f64, d: f64): void {
  set(t, a);
  set(t + along, b);
  set(t + 1, c);
  set(t + along + 1, d);
}

/** Makes a 2×2 block upper triangular if its eigenvalues are real; else [[a, b], [c, a]] with b·c < 0. */
export function standardize(t: i32, along: i32): void {
  const a = get(t);
  const b = get(t + along);
  const c = get(t + 1);
  const d = get(t + along + 1);
  const hasLikeSigns = b < 0 ? c < 0 : c >= 0;
  blockCosine = 1;
  blockSine = 0;
  if (c === 0 || (a === d && b !== 0 && !hasLikeSigns)) return;
  if (b === 0) {
    setBlock(t, along, d, -c, 0, a);
    blockCosine = 0;
    blockSine = 1;
    return;
  }
  const half = (a - d) / 2;
  const mean = sqrt(abs(b)) * sqrt(abs(c));
  if (hasLikeSigns || abs(half) > mean * (1 + 4 * EPSILON)) {
    const root = hasLikeSigns ? hypot(half, mean) : sqrt(abs(half) - mean) * sqrt(abs(half) + mean);
    const offset = half + withSign(root, half);
    findRotation(offset, c);
    setBlock(t, along, d + offset, b - c, 0, d - (abs(b) > abs(c) ? b * (c / offset) : c * (b / offset)));
    blockCosine = cosine;
    blockSine = sine;
    return;
  }
  // The diagonal is made equal first. Only then is it sure whether the eigenvalues are real.
  findRotation(abs(b + c), withSign(1, b + c) * (d - a));
  const cs = sqrt((1 + cosine) / 2);
  const sn = sine / (2 * cs);
  const mixed = (d - a) * cs * sn;
  const middle = (a + d) / 2;
  setBlock(t, along, middle, b * (cs * cs) - c * (sn * sn) + mixed, c * (cs * cs) - b * (sn * sn) + mixed, middle);
  // NaN would never come to an end.
  if (abs(mixed) >= 0) standardize(t, along);
  const second = blockCosine;
  blockCosine = cs * second - sn * blockSine;
  blockSine = cs * blockSine + sn * second;
}

/** The imaginary part of the upper eigenvalue of a standard block. */
export function imaginaryPart(t: i32, along: i32): f64 {
  const b = abs(get(t + along));
  const c = abs(get(t + 1));
  return b === c ? b : sqrt(b) * sqrt(c);
}
