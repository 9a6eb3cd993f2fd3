// Small jobs on typed arrays.

/** 0, 1, …, n − 1 */
export function sequence(n: number): Int32Array {
  const list = new Int32Array(n);
  for (let i = 0; i < n; i++) list[i] = i;
  return list;
}

/** The position of each item in `order`. */
export function positionsIn(order: Int32Array): Int32Array {
  const position = new Int32Array(order.length);
  for (let k = 0; k < order.length; k++) position[order[k]] = k;
  return position;
}

/** Entry k of the result is entry `places[k]` of the source. */
export function gather(source: Float64Array, places: Int32Array): Float64Array {
  const picked = new Float64Array(places.length);
  for (let k = 0; k < places.length; k++) picked[k] = source[places[k]];
  return picked;
}

/** Like {@link gather}, for integers. */
export function lookUp(table: Int32Array, places: Int32Array): Int32Array {
  const picked = new Int32Array(places.length);
  for (let k = 0; k < places.length; k++) picked[k] = table[places[k]];
  return picked;
}

/** Turns sizes, stored from entry 1 on, into starts. */
export function accumulate(sizes: Int32Array): Int32Array {
  for (let k = 1; k < sizes.length; k++) sizes[k] += sizes[k - 1];
  return sizes;
}

/** A stable counting sort: the places that hold key k are `indices` from `starts[k]` up to `starts[k + 1]`. */
export function groupBy(keys: Int32Array, groups: number): { starts: Int32Array; indices: Int32Array } {
  const starts = new Int32Array(groups + 1);
  for (let p = 0; p < keys.length; p++) starts[keys[p]]++;
  accumulate(starts);
  const indices = new Int32Array(keys.length);
  for (let p = keys.length - 1; p >= 0; p--) indices[--starts[keys[p]]] = p;
  return { starts, indices };
}

/** The group that each place belongs to, from the starts of the groups. */
export function ownersOf(starts: Int32Array): Int32Array {
  const owners = new Int32Array(starts[starts.length - 1]);
  for (let k = 0; k + 1 < starts.length; k++) for (let p = starts[k]; p < starts[k + 1]; p++) owners[p] = k;
  return owners;
}

/** The same array if it has room for `size` entries, else a longer copy. */
export function withRoom<T extends Int32Array | Float64Array>(list: T, size: number, growth = 2): T {
  if (size <= list.length) return list;
  const longer = new (list.constructor as new (size: number) => T)(Math.max(size, Math.ceil(list.length * growth)));
  longer.set(list);
  return longer;
}

/** Sorts part of a list. The built-in sort has too much overhead for the few entries of a typical column. */
export function sortRange(list: Int32Array, first: number, end: number): void {
  if (end - first > 32) {
    list.subarray(first, end).sort();
    return;
  }
  for (let p = first + 1; p < end; p++) {
    const item = list[p];
    let q = p;
    for (; q > first && list[q - 1] > item; q--) list[q] = list[q - 1];
    list[q] = item;
  }
}

/** The same numbers between −1 and 1 in every run, so that results can be repeated (Marsaglia's xorshift). */
export function randomNumbers(seed = 0): () => number {
  let state = 0x2545f491 + seed;
  return () => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return state / 2 ** 31;
  };
}

export function randomVector(length: number, random = randomNumbers()): Float64Array {
  const x = new Float64Array(length);
  for (let i = 0; i < length; i++) x[i] = random();
  return x;
}
