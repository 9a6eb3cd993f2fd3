// Reflectors I − tau·v·vᵀ of three entries, v = (1, v1, v2), as the QR iteration makes them.
import { copy, fill } from "./blocks";
import { addProduct, address, get, scratch, subtractProduct } from "./memory";

const STRIP = 32;

const COLUMN = 8 * STRIP;

function splat(entry: i32): v128 {
  return v128.load64_splat(address(entry));
}

/** Applies the reflector at `entry` to a packed strip, between two byte addresses of its first column. */
function reflectOnce(entry: i32, p: usize, end: usize): void {
  const v1 = splat(entry + 1);
  const v2 = splat(entry + 2);
  const tau = splat(entry + 3);
  for (; p < end; p += 16) {
    const a = v128.load(p);
    const b = v128.load(p, COLUMN);
    const c = v128.load(p, 2 * COLUMN);
    const weight = f64x2.mul(tau, addProduct(addProduct(a, v1, b), v2, c));
    v128.store(p, f64x2.sub(a, weight));
    v128.store(p, subtractProduct(b, v1, weight), COLUMN);
    v128.store(p, subtractProduct(c, v2, weight), 2 * COLUMN);
  }
}

/** Does the same for two reflectors in neighbouring columns. It is written for the shortest chain of operations. */
function reflectTwice(entry: i32, p: usize, end: usize): void {
  const u1 = splat(entry + 1);
  const u2 = splat(entry + 2);
  const uTau = splat(entry + 3);
  const uTau1 = f64x2.mul(uTau, u1);
  const uTau2 = f64x2.mul(uTau, u2);
  const v1 = splat(entry + 5);
  const v2 = splat(entry + 6);
  const vTau = splat(entry + 7);
  const vTau1 = f64x2.mul(vTau, v1);
  const vTau2 = f64x2.mul(vTau, v2);
  do {
    let a = v128.load(p);
    let b = v128.load(p, COLUMN);
    let c = v128.load(p, 2 * COLUMN);
    let sum = addProduct(addProduct(a, u2, c), u1, b);
    v128.store(p, subtractProduct(a, uTau, sum));
    a = subtractProduct(b, uTau1, sum);
    b = subtractProduct(c, uTau2, sum);
    c = v128.load(p, 3 * COLUMN);
    sum = addProduct(addProduct(a, v2, c), v1, b);
    v128.store(p, subtractProduct(a, vTau, sum), COLUMN);
    v128.store(p, subtractProduct(b, vTau1, sum), 2 * COLUMN);
    v128.store(p, subtractProduct(c, vTau2, sum), 3 * COLUMN);
    p += 16;
  } while (p < end);
}

/**
 * Multiplies an m×n block from the right by a list of reflectors, each stored as (column, v1, v2, tau).
 * A strip of rows is packed, takes the whole list while it is in the nearest cache, and is put back.
 */
export function reflectByList(count: i32, list: i32, m: i32, n: i32, a: i32, down: i32, along: i32): void {
  for (let top = 0; top < m; top += STRIP, a += STRIP * down) {
    const height = min(STRIP, m - top);
    if (height < STRIP) fill(n * STRIP, 1, 0, scratch, 1, 0);
    // A last reflector of two entries also passes over the column after the block.
    fill(STRIP, 1, 0, scratch + n * STRIP, 1, 0);
    copy(height, n, 1, a, down, along, scratch, 1, STRIP);
    const end = list + 4 * count;
    for (let entry = list; entry < end; ) {
      const column = get(entry);
      const x = scratch + (column as i32) * STRIP;
      const isPair = entry + 4 < end && get(entry + 4) === column + 1;
      if (isPair) inline.always(reflectTwice(entry, address(x), address(x + height)));
      else reflectOnce(entry, address(x), address(x + height));
      entry += isPair ? 8 : 4;
    }
    copy(height, n, 1, scratch, 1, STRIP, a, down, along);
  }
}
