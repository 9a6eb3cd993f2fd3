import { withRoom } from "../storage/arrays.ts";

/** Gives out the item with the least key, and of equal ones the oldest. To lower a key, push the item again. */
export class Heap {
  size = 0;
  private pushes = 0;
  private items: Int32Array = new Int32Array(64);
  private keys: Float64Array = new Float64Array(64);

  clear(): void {
    this.size = 0;
    this.pushes = 0;
  }

  get leastKey(): number {
    return Math.floor(this.keys[0]);
  }

  /** The key must be a whole number. */
  push(item: number, wholeKey: number): void {
    if (this.size === this.items.length) {
      this.items = withRoom(this.items, this.size + 1);
      this.keys = withRoom(this.keys, this.size + 1);
    }
    const { items, keys } = this;
    const key = wholeKey + this.pushes++ / 2 ** 30;
    let at = this.size++;
    for (let above = (at - 1) >> 1; at > 0 && keys[above] > key; at = above, above = (at - 1) >> 1) {
      items[at] = items[above];
      keys[at] = keys[above];
    }
    items[at] = item;
    keys[at] = key;
  }

  pop(): number {
    const { items, keys } = this;
    const least = items[0];
    const size = --this.size;
    const key = keys[size];
    let at = 0;
    for (let below = 1; below < size; at = below, below = 2 * at + 1) {
      if (below + 1 < size && keys[below + 1] < keys[below]) below++;
      if (keys[below] >= key) break;
      items[at] = items[below];
      keys[at] = keys[below];
    }
    items[at] = items[size];
    keys[at] = key;
    return least;
  }
}
