import { copy, fill } from "./blocks";
import { address, get, scratch, set, subtractProduct } from "./memory";
import { axpy, dot } from "./vectors";

const STRIP = 8;

/** Solves for a strip of right-hand sides, whose rows lie packed in the scratch area. */
function substituteStrip(n: i32, l: i32, down: i32, along: i32, unitDiagonal: i32): void {
  for (let i = 0; i < n; i++) {
    const row = address(scratch + i * STRIP);
    let s0 = v128.load(row);
    let s1 = v128.load(row, 16);
    let s2 = v128.load(row, 32);
    let s3 = v128.load(row, 48);
    let entry = l + i * down;
    for (let known = address(scratch); known !== row; known += 8 * STRIP, entry += along) {
      const factor = v128.load64_splat(address(entry));
      s0 = subtractProduct(s0, factor, v128.load(known));
      s1 = subtractProduct(s1, factor, v128.load(known, 16));
      s2 = subtractProduct(s2, factor, v128.load(known, 32));
      s3 = subtractProduct(s3, factor, v128.load(known, 48));
    }
    if (!unitDiagonal) {
      const pivot = v128.load64_splat(address(entry));
      s0 = f64x2.div(s0, pivot);
      s1 = f64x2.div(s1, pivot);
      s2 = f64x2.div(s2, pivot);
      s3 = f64x2.div(s3, pivot);
    }
    v128.store(row, s0);
    v128.store(row, s1, 16);
    v128.store(row, s2, 32);
    v128.store(row, s3, 48);
  }
}

/** Goes along whichever lines of L are contiguous, from their lower addresses. */
function substituteOne(n: i32, l: i32, down: i32, along: i32, unitDiagonal: i32, b: i32, step: i32): void {
  const byRows = along === step && (step === 1 || step === -1);
  for (let j = 0; j < n; j++) {
    const pivot = l + j * (down + along);
    const here = b + j * step;
    let x = get(here);
    if (byRows) x -= step === 1 ? dot(j, pivot - j, 1, b, 1) : dot(j, pivot + 1, 1, here + 1, 1);
    if (!unitDiagonal) x /= get(pivot);
    set(here, x);
    const rest = n - j - 1;
    if (byRows) continue;
    if (step < 0) axpy(rest, -x, pivot + rest * down, -down, here + rest * step, -step);
    else axpy(rest, -x, pivot + down, down, here + step, step);
  }
}

/** B = L⁻¹·B for a small lower triangle L. Negative steps make an upper triangle a lower one. */
export function substitute(
  n: i32,
  l: i32,
  down: i32,
  along: i32,
  unitDiagonal: i32,
  sides: i32,
  b: i32,
  bDown: i32,
  bAlong: i32,
): void {
  for (let j = 0; j < sides; j += STRIP, b += STRIP * bAlong) {
    const width = min(STRIP, sides - j);
    if (width === 1) {
      substituteOne(n, l, down, along, unitDiagonal, b, bDown);
      return;
    }
    if (width < STRIP) fill(n * STRIP, 1, 0, scratch, 1, 0);
    copy(width, n, 1, b, bAlong, bDown, scratch, 1, STRIP);
    substituteStrip(n, l, down, along, unitDiagonal);
    copy(width, n, 1, scratch, 1, STRIP, b, bAlong, bDown);
  }
}
