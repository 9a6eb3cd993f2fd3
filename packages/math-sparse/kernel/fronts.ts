// Work on fronts, which are stored by columns.
import { address, integerAt, subtractFour, subtractOne } from "./memory";

/** y −= A·x, where A has n rows and `count` columns. The steps are in bytes. */
function subtractImage(n: i32, count: i32, y: usize, a: usize, along: usize, x: usize, step: usize): void {
  for (; count >= 4; count -= 4, a += 4 * along, x += 4 * step) {
    const p = load<f64>(x);
    const q = load<f64>(x + step);
    subtractFour(
      n,
      y,
      a,
      a + along,
      a + 2 * along,
      a + 3 * along,
      p,
      q,
      load<f64>(x + 2 * step),
      load<f64>(x + 3 * step),
    );
  }
  for (; count > 0; count--, a += along, x += step) if (load<f64>(x) !== 0) subtractOne(n, y, a, load<f64>(x));
}

/**
 * Adds a child's square update, or its lower triangle, to its parent. Entry (i, j) goes to the place
 * `base + columns[j] + rows[i]`; both are lists of integers.
 */
export function addChild(size: i32, child: i32, base: i32, rows: i32, columns: i32, isLower: i32): void {
  const list = address(rows);
  for (let j = 0; j < size; j++, child += size) {
    const target = address(base + integerAt(address(columns), j));
    let i = isLower ? j : 0;
    for (let from = address(child + i); i < size; ) {
      const row = integerAt(list, i);
      const to = target + address(row);
      // Rows mostly come in runs.
      if (i + 1 < size && integerAt(list, i + 1) === row + 1) {
        v128.store(to, f64x2.add(v128.load(to), v128.load(from)));
        i += 2;
        from += 16;
      } else {
        store<f64>(to, load<f64>(to) + load<f64>(from));
        i++;
        from += 8;
      }
    }
  }
}

/** Cholesky's method on the columns of a panel. Returns the number of positive pivots before the first that is not. */
export function factorPanel(height: i32, width: i32, panel: i32): i32 {
  const along = address(height);
  for (let j = 0; j < width; j++) {
    const corner = address(panel + j * height + j);
    subtractImage(height - j, j, corner, address(panel + j), along, address(panel + j), along);
    if (!(load<f64>(corner) > 0)) return j;
    const root = sqrt(load<f64>(corner));
    const roots = f64x2.splat(root);
    store<f64>(corner, root);
    let at = corner + 8;
    const end = corner + address(height - j);
    for (; at + 8 < end; at += 16) v128.store(at, f64x2.div(v128.load(at), roots));
    if (at < end) store<f64>(at, load<f64>(at) / root);
  }
  return width;
}

/** Subtracts B·Bᵀ from the lower triangle of the update, where B is the part of the panel under its triangle. */
export function subtractSquare(height: i32, width: i32, panel: i32, update: i32): void {
  const size = height - width;
  for (let j = 0; j < size; j++) {
    const row = address(panel + width + j);
    subtractImage(size - j, width, address(update + j * size + j), row, address(height), row, address(height));
  }
}

/** Applies the `count` pivots of LU from `first` on to the columns from `from` up to `end` of a square front. */
export function applyPivots(size: i32, front: i32, first: i32, count: i32, from: i32, end: i32): void {
  const next = first + count;
  for (let j = from; j < end; j++) {
    const column = front + j * size;
    for (let k = first; k < next - 1; k++) {
      subtractOne(
        next - k - 1,
        address(column + k + 1),
        address(front + k * size + k + 1),
        load<f64>(address(column + k)),
      );
    }
    subtractImage(
      size - next,
      count,
      address(column + next),
      address(front + first * size + next),
      address(size),
      address(column + first),
      8,
    );
  }
}
