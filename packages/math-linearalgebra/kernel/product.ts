// The matrix product in Goto's layers: blocks of both operands are packed into slivers four wide,
// sized for the caches, and a 4×4 tile of the result is summed in registers.
import { addProduct, address, firstLanes, get, getPair, scratch, secondLanes, set, setPair } from "./memory";

const BLOCK_ROWS = 128;
const BLOCK_DEPTH = 256;
const BLOCK_COLUMNS = 512;
const EDGE_TILE = 16;

export function scratchSize(): i32 {
  return EDGE_TILE + BLOCK_DEPTH * (BLOCK_ROWS + BLOCK_COLUMNS);
}

/** Packs `width` lines of `depth` entries, four lines to a sliver. Missing lines of the last sliver are zero. */
function pack(width: i32, depth: i32, source: i32, across: i32, along: i32, target: i32): void {
  const whole = width & ~3;
  if (across === 1) {
    // Slivers may lie a power of two apart, in one cache set, so each gets several whole lines at a visit.
    for (let first = 0; first < depth; first += 8) {
      const count = min(8, depth - first);
      for (let i = 0; i < whole; i += 4) {
        let p = address(source + first * along + i);
        let q = address(target + i * depth + 4 * first);
        for (let k = 0; k < count; k++, p += address(along), q += 32) {
          v128.store(q, v128.load(p));
          v128.store(q, v128.load(p, 16), 16);
        }
      }
    }
  } else {
    for (let i = 0; i < whole; i += 4) {
      let from = source + i * across;
      let q = address(target + i * depth);
      let k = 0;
      for (; along === 1 && k + 2 <= depth; k += 2, from += 2, q += 64) {
        const a = getPair(from);
        const b = getPair(from + across);
        const c = getPair(from + 2 * across);
        const d = getPair(from + 3 * across);
        v128.store(q, firstLanes(a, b));
        v128.store(q, firstLanes(c, d), 16);
        v128.store(q, secondLanes(a, b), 32);
        v128.store(q, secondLanes(c, d), 48);
      }
      for (; k < depth; k++, from += along, q += 32) {
        store<f64>(q, get(from));
        store<f64>(q, get(from + across), 8);
        store<f64>(q, get(from + 2 * across), 16);
        store<f64>(q, get(from + 3 * across), 24);
      }
    }
  }
  if (whole === width) return;
  for (let k = 0; k < depth; k++) {
    for (let i = whole; i < whole + 4; i++) {
      set(target + whole * depth + 4 * k + i - whole, i < width ? get(source + i * across + k * along) : 0);
    }
  }
}

function addToColumn(c: i32, alpha: v128, upper: v128, lower: v128): void {
  setPair(c, addProduct(getPair(c), alpha, upper));
  setPair(c + 2, addProduct(getPair(c + 2), alpha, lower));
}

function tile(depth: i32, alpha: f64, a: i32, b: i32, c: i32, along: i32): void {
  let upper0 = f64x2.splat(0);
  let upper1 = upper0;
  let upper2 = upper0;
  let upper3 = upper0;
  let lower0 = upper0;
  let lower1 = upper0;
  let lower2 = upper0;
  let lower3 = upper0;
  let p = address(a);
  let q = address(b);
  const end = address(a + 4 * depth);
  do {
    let upper = v128.load(p);
    let lower = v128.load(p, 16);
    let factor = v128.load64_splat(q);
    upper0 = addProduct(upper0, upper, factor);
    lower0 = addProduct(lower0, lower, factor);
    factor = v128.load64_splat(q, 8);
    upper1 = addProduct(upper1, upper, factor);
    lower1 = addProduct(lower1, lower, factor);
    factor = v128.load64_splat(q, 16);
    upper2 = addProduct(upper2, upper, factor);
    lower2 = addProduct(lower2, lower, factor);
    factor = v128.load64_splat(q, 24);
    upper3 = addProduct(upper3, upper, factor);
    lower3 = addProduct(lower3, lower, factor);
    // Two steps a turn are a sixth faster. The exit between them also stops V8 from hoisting loads until it spills.
    if (p + 32 === end) break;
    upper = v128.load(p, 32);
    lower = v128.load(p, 48);
    factor = v128.load64_splat(q, 32);
    upper0 = addProduct(upper0, upper, factor);
    lower0 = addProduct(lower0, lower, factor);
    factor = v128.load64_splat(q, 40);
    upper1 = addProduct(upper1, upper, factor);
    lower1 = addProduct(lower1, lower, factor);
    factor = v128.load64_splat(q, 48);
    upper2 = addProduct(upper2, upper, factor);
    lower2 = addProduct(lower2, lower, factor);
    factor = v128.load64_splat(q, 56);
    upper3 = addProduct(upper3, upper, factor);
    lower3 = addProduct(lower3, lower, factor);
    p += 64;
    q += 64;
  } while (p !== end);
  const scale = f64x2.splat(alpha);
  addToColumn(c, scale, upper0, lower0);
  addToColumn(c + along, scale, upper1, lower1);
  addToColumn(c + 2 * along, scale, upper2, lower2);
  addToColumn(c + 3 * along, scale, upper3, lower3);
}

function edgeTile(m: i32, n: i32, depth: i32, alpha: f64, a: i32, b: i32, c: i32, along: i32): void {
  for (let i = 0; i < EDGE_TILE; i += 2) setPair(scratch + i, f64x2.splat(0));
  tile(depth, alpha, a, b, scratch, 4);
  for (let j = 0; j < n; j++) {
    for (let i = 0; i < m; i++) set(c + i + j * along, get(c + i + j * along) + get(scratch + i + 4 * j));
  }
}

/** C += alpha·A·B, where C has contiguous columns. With `lowerOnly`, tiles above the diagonal are passed over. */
export function product(
  m: i32,
  n: i32,
  k: i32,
  alpha: f64,
  a: i32,
  aDown: i32,
  aAlong: i32,
  b: i32,
  bDown: i32,
  bAlong: i32,
  c: i32,
  cAlong: i32,
  lowerOnly: i32,
): void {
  const packedA = scratch + EDGE_TILE;
  const packedB = packedA + BLOCK_ROWS * BLOCK_DEPTH;
  for (let left = 0; left < n; left += BLOCK_COLUMNS) {
    const width = min(BLOCK_COLUMNS, n - left);
    for (let inner = 0; inner < k; inner += BLOCK_DEPTH) {
      const depth = min(BLOCK_DEPTH, k - inner);
      pack(width, depth, b + inner * bDown + left * bAlong, bAlong, bDown, packedB);
      for (let top = lowerOnly ? left : 0; top < m; top += BLOCK_ROWS) {
        const height = min(BLOCK_ROWS, m - top);
        pack(height, depth, a + top * aDown + inner * aAlong, aDown, aAlong, packedA);
        for (let j = 0; j < width; j += 4) {
          const sliverB = packedB + j * depth;
          const corner = c + top + (left + j) * cAlong;
          for (let i = lowerOnly ? max(0, left + j - top) : 0; i < height; i += 4) {
            const sliverA = packedA + i * depth;
            if (i + 4 <= height && j + 4 <= width) tile(depth, alpha, sliverA, sliverB, corner + i, cAlong);
            else edgeTile(min(4, height - i), min(4, width - j), depth, alpha, sliverA, sliverB, corner + i, cAlong);
          }
        }
      }
    }
  }
}
