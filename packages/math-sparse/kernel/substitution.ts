// Solves with a real supernodal triangle. The rows of a supernode are gathered into a short dense vector w, and four
// columns share each pass over it. `a`, `b`, `c` and `d` are the addresses of the diagonal entries of those columns.
import { address, integerAt, plusProduct, subtractFour, subtractOne, sumOfLanes } from "./memory";

function forward(a: usize, width: i32, height: i32, w: usize): void {
  for (; width >= 4; width -= 4, height -= 4, w += 32) {
    const b = a + address(height);
    const c = b + address(height - 1);
    const d = c + address(height - 2);
    const p = load<f64>(w) / load<f64>(a);
    const q = (load<f64>(w, 8) - load<f64>(a, 8) * p) / load<f64>(b);
    const r = (load<f64>(w, 16) - load<f64>(a, 16) * p - load<f64>(b, 8) * q) / load<f64>(c);
    const s = (load<f64>(w, 24) - load<f64>(a, 24) * p - load<f64>(b, 16) * q - load<f64>(c, 8) * r) / load<f64>(d);
    store<f64>(w, p);
    store<f64>(w, q, 8);
    store<f64>(w, r, 16);
    store<f64>(w, s, 24);
    subtractFour(height - 4, w + 32, a + 32, b + 24, c + 16, d + 8, p, q, r, s);
    a = d + address(height - 3);
  }
  for (; width > 0; a += address(height), width--, height--, w += 8) {
    const p = load<f64>(w) / load<f64>(a);
    store<f64>(w, p);
    subtractOne(height - 1, w + 8, a + 8, p);
  }
}

/** `end` is just past the supernode, and `w` is where the `below` entries start that are known. */
function backward(end: usize, width: i32, below: i32, w: usize): void {
  for (; width >= 4; width -= 4, below += 4) {
    const d = end - address(below + 1);
    const c = d - address(below + 2);
    const b = c - address(below + 3);
    const a = b - address(below + 4);
    let ps = f64x2.splat(0);
    let qs = ps;
    let rs = ps;
    let ss = ps;
    let i: usize = 0;
    for (const last = address(below & ~1); i < last; i += 16) {
      const known = v128.load(w + i);
      ps = plusProduct(ps, known, a + i + 32);
      qs = plusProduct(qs, known, b + i + 24);
      rs = plusProduct(rs, known, c + i + 16);
      ss = plusProduct(ss, known, d + i + 8);
    }
    let p = load<f64>(w - 32) - sumOfLanes(ps);
    let q = load<f64>(w - 24) - sumOfLanes(qs);
    let r = load<f64>(w - 16) - sumOfLanes(rs);
    let s = load<f64>(w - 8) - sumOfLanes(ss);
    if (below & 1) {
      const known = load<f64>(w + i);
      p -= known * load<f64>(a + i, 32);
      q -= known * load<f64>(b + i, 24);
      r -= known * load<f64>(c + i, 16);
      s -= known * load<f64>(d + i, 8);
    }
    s /= load<f64>(d);
    r = (r - load<f64>(c, 8) * s) / load<f64>(c);
    q = (q - load<f64>(b, 16) * s - load<f64>(b, 8) * r) / load<f64>(b);
    w -= 32;
    store<f64>(w, (p - load<f64>(a, 24) * s - load<f64>(a, 16) * r - load<f64>(a, 8) * q) / load<f64>(a));
    store<f64>(w, q, 8);
    store<f64>(w, r, 16);
    store<f64>(w, s, 24);
    end = a;
  }
  for (; width > 0; width--, below++) {
    end -= address(below + 1);
    let sums = f64x2.splat(0);
    let i: usize = 0;
    for (const last = address(below & ~1); i < last; i += 16) sums = plusProduct(sums, v128.load(w + i), end + i + 8);
    let sum = sumOfLanes(sums);
    if (below & 1) sum += load<f64>(w + i) * load<f64>(end + i, 8);
    w -= 8;
    store<f64>(w, (load<f64>(w) - sum) / load<f64>(end));
  }
}

/**
 * Solves in x, for the supernodes from `from` up to `end`. The entries of the triangle start at place 0, and the four
 * lists are as in src/direct/triangle.ts.
 */
export function substitute(
  first: i32,
  rowStarts: i32,
  offsets: i32,
  rows: i32,
  x: i32,
  scratch: i32,
  isTransposed: i32,
  from: i32,
  end: i32,
): void {
  const w = address(scratch);
  for (let step = from; step < end; step++) {
    const s = isTransposed ? end - 1 - (step - from) : step;
    const top = integerAt(address(first), s);
    const width = integerAt(address(first), s + 1) - top;
    const listed = integerAt(address(rowStarts), s);
    const below = integerAt(address(rowStarts), s + 1) - listed;
    const list = address(rows) + ((listed as usize) << 2);
    const own = address(x + top);
    const rest = w + address(width);
    for (let i: usize = 0; i < address(width); i += 8) store<f64>(w + i, load<f64>(own + i));
    for (let i = 0; i < below; i++) store<f64>(rest + address(i), load<f64>(address(x + integerAt(list, i))));
    if (isTransposed) backward(address(integerAt(address(offsets), s + 1)), width, below, rest);
    else {
      forward(address(integerAt(address(offsets), s)), width, width + below, w);
      for (let i = 0; i < below; i++) store<f64>(address(x + integerAt(list, i)), load<f64>(rest + address(i)));
    }
    for (let i: usize = 0; i < address(width); i += 8) store<f64>(own + i, load<f64>(w + i));
  }
}
