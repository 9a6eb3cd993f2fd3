// The QR iteration of Demmel and Kahan, which finds even the smallest singular values to nearly all their digits.
import { get, set } from "../memory";
import { multiply, reverse, rotateColumns } from "./columns";
import { cosine, EPSILON, findRotation, hypot, sine, TINY, withSign } from "./scalars";

const TOLERANCE: f64 = 4 * EPSILON;
const SPLIT: f64 = -1;

// The problem at hand: the diagonal, the superdiagonal, and the two bases, which may have no rows.
let order = 0;
let d = 0;
let e = 0;
let u = 0;
let uRows = 0;
let uAlong = 0;
let v = 0;
let vRows = 0;
let vAlong = 0;
let sweepsLeft = 0;
/** Whether the block at hand is turned over, so that the bases have changed sides. */
let isTurned = false;

/** Applies the rotation that was found last to columns i and i + 1 of a basis. */
function rotateBasis(isLeft: bool, i: i32): void {
  if (isLeft !== isTurned) rotateColumns(uRows, u + i * uAlong, u + (i + 1) * uAlong, cosine, sine);
  else rotateColumns(vRows, v + i * vAlong, v + (i + 1) * vAlong, cosine, sine);
}

/** The smaller singular value of [[f, g], [0, h]]. */
function smallerValue(f: f64, g: f64, h: f64): f64 {
  const least = min(abs(f), abs(h));
  const most = max(abs(f), abs(h));
  return least === 0 ? 0 : least * (most / ((hypot(most + least, g) + hypot(most - least, g)) / 2));
}

function sweepWithoutShift(first: i32, last: i32): void {
  let rightCosine = 1.0;
  let leftCosine = 1.0;
  let leftSine = 0.0;
  for (let i = first; i < last; i++) {
    const r = findRotation(get(d + i) * rightCosine, get(e + i));
    rotateBasis(false, i);
    rightCosine = cosine;
    if (i > first) set(e + i - 1, leftSine * r);
    set(d + i, findRotation(leftCosine * r, get(d + i + 1) * sine));
    rotateBasis(true, i);
    leftCosine = cosine;
    leftSine = sine;
  }
  const corner = get(d + last) * rightCosine;
  set(d + last, corner * leftCosine);
  set(e + last - 1, corner * leftSine);
}

function sweep(first: i32, last: i32, shift: f64): void {
  let lead = (abs(get(d + first)) - shift) * (withSign(1, get(d + first)) + shift / get(d + first));
  let bulge = get(e + first);
  for (let i = first; i < last; i++) {
    const r = inline.always(findRotation(lead, bulge));
    if (i > first) set(e + i - 1, r);
    const above = cosine * get(e + i) - sine * get(d + i);
    const below = cosine * get(d + i + 1);
    lead = cosine * get(d + i) + sine * get(e + i);
    bulge = sine * get(d + i + 1);
    rotateBasis(false, i);
    set(d + i, inline.always(findRotation(lead, bulge)));
    lead = cosine * above + sine * below;
    set(d + i + 1, cosine * below - sine * above);
    if (i + 1 < last) {
      bulge = sine * get(e + i + 1);
      set(e + i + 1, get(e + i + 1) * cosine);
    }
    rotateBasis(true, i);
  }
  set(e + last - 1, lead);
}

/** Zeroes an entry of e that changes no value noticeably, or else estimates the least value over the largest. */
function splitOrMeasure(first: i32, last: i32): f64 {
  if (abs(get(e + last - 1)) <= TOLERANCE * abs(get(d + last))) {
    set(e + last - 1, 0);
    return SPLIT;
  }
  let running = abs(get(d + first));
  let least = running;
  let most = running;
  for (let i = first; i < last; i++) {
    const coupling = abs(get(e + i));
    if (coupling <= TOLERANCE * running || coupling < TINY) {
      set(e + i, 0);
      return SPLIT;
    }
    running = abs(get(d + i + 1)) * (running / (running + coupling));
    least = min(least, running);
    most = max(most, max(abs(get(d + i + 1)), coupling));
  }
  return least / most;
}

/** Sweeps run downwards, so a block with its large end last is turned over. */
function diagonalizeTurned(first: i32, last: i32): void {
  const count = last + 1 - first;
  reverse(1, count, d + first, 1);
  reverse(1, count - 1, e + first, 1);
  reverse(uRows, count, u + first * uAlong, uAlong);
  reverse(vRows, count, v + first * vAlong, vAlong);
  isTurned = !isTurned;
  diagonalize(first, last);
  isTurned = !isTurned;
}

function diagonalize(top: i32, last: i32): void {
  let isNew = true;
  while (last > top && sweepsLeft > 0) {
    let first = last;
    while (first > top && get(e + first - 1) !== 0) first--;
    if (first === last) {
      last--;
      continue;
    }
    if ((isNew || first > top) && abs(get(d + first)) < abs(get(d + last))) diagonalizeTurned(first, last);
    else if (first > top) diagonalize(first, last);
    else {
      isNew = false;
      const spread = splitOrMeasure(first, last);
      if (spread === SPLIT) continue;
      sweepsLeft--;
      // A shift would swamp values this small.
      if (order * spread <= 0.01) sweepWithoutShift(first, last);
      else sweep(first, last, smallerValue(get(d + last - 1), get(e + last - 1), get(d + last)));
      continue;
    }
    last = first - 1;
    isNew = true;
  }
}

/**
 * Overwrites the diagonal of an upper bidiagonal matrix with its singular values, in no order, and multiplies the
 * bases by the singular vectors. False without convergence.
 */
export function bidiagonalQR(
  n: i32,
  diagonal: i32,
  superdiagonal: i32,
  leftRows: i32,
  left: i32,
  leftAlong: i32,
  rightRows: i32,
  right: i32,
  rightAlong: i32,
): bool {
  order = n;
  d = diagonal;
  e = superdiagonal;
  u = left;
  uRows = leftRows;
  uAlong = leftAlong;
  v = right;
  vRows = rightRows;
  vAlong = rightAlong;
  sweepsLeft = 60 * n + 1;
  diagonalize(0, n - 1);
  for (let i = 0; i < n; i++) {
    if (get(d + i) < 0) multiply(vRows, v + i * vAlong, 1, -1);
    set(d + i, abs(get(d + i)));
  }
  return sweepsLeft > 0;
}
