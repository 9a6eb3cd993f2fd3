import { cells, kernel, reserve, scoped } from "./workspace.ts";

/** A view of a matrix in the kernel's memory. A vector is a block of one column. */
export class Block {
  // Declared only: fields that start as undefined would cost V8 their small-integer representation.
  declare readonly start: number;
  declare readonly rows: number;
  declare readonly columns: number;
  /** The step from one row to the next. */
  declare readonly down: number;
  /** The step from one column to the next. */
  declare readonly along: number;

  constructor(start: number, rows: number, columns: number, down: number, along: number) {
    this.start = start;
    this.rows = rows;
    this.columns = columns;
    this.down = down;
    this.along = along;
  }

  at(i: number, j: number): number {
    return this.start + i * this.down + j * this.along;
  }

  get(i: number, j = 0): number {
    return cells[this.start + i * this.down + j * this.along];
  }

  set(i: number, j: number, value: number): void {
    cells[this.start + i * this.down + j * this.along] = value;
  }

  /** The transpose, as a view. */
  get T(): Block {
    return new Block(this.start, this.columns, this.rows, this.along, this.down);
  }

  /** The conjugate transpose, for code that serves complex blocks too. */
  get H(): Block {
    return this.T;
  }

  /** The part whose first entry is (i, j). It reaches to the edges unless sizes are given. */
  part(i: number, j: number, rows = this.rows - i, columns = this.columns - j): Block {
    return new Block(this.at(i, j), rows, columns, this.down, this.along);
  }

  rowRange(first: number, count = this.rows - first): Block {
    return new Block(this.at(first, 0), count, this.columns, this.down, this.along);
  }

  columnRange(first: number, count = this.columns - first): Block {
    return new Block(this.at(0, first), this.rows, count, this.down, this.along);
  }

  column(j: number, first = 0, count = this.rows - first): Block {
    return new Block(this.at(first, j), count, 1, this.down, this.along);
  }

  /** A row, as a vector. */
  row(i: number, first = 0, count = this.columns - first): Block {
    return new Block(this.at(i, first), count, 1, this.along, this.down);
  }

  diagonal(): Block {
    return new Block(this.start, Math.min(this.rows, this.columns), 1, this.down + this.along, 0);
  }
}

/** A block with contiguous columns and arbitrary contents. */
export function allocate(rows: number, columns = 1): Block {
  // Columns an odd number of cache lines apart, so that a row does not fall into a few cache sets.
  const along = rows < 64 ? rows : (Math.ceil(rows / 8) | 1) * 8;
  return new Block(reserve(along * columns), rows, columns, 1, along | 0);
}

export function fill(A: Block, value: number): Block {
  const B = A.down === 1 || A.columns === 1 ? A : A.T;
  kernel.fill(B.rows, B.columns, value, B.start, B.down, B.along);
  return A;
}

export function zeros(rows: number, columns = 1): Block {
  return fill(allocate(rows, columns), 0);
}

export function vectorOf(entries: ArrayLike<number>): Block {
  const x = allocate(entries.length);
  cells.set(entries, x.start);
  return x;
}

export function identity(rows: number, columns = rows): Block {
  const I = zeros(rows, columns);
  fill(I.diagonal(), 1);
  return I;
}

/** target = factor·source */
export function assign(target: Block, source: Block, factor = 1): Block {
  const flip = target.down !== 1 && target.columns > 1;
  const A = flip ? source.T : source;
  const B = flip ? target.T : target;
  kernel.copy(B.rows, B.columns, factor, A.start, A.down, A.along, B.start, B.down, B.along);
  return target;
}

export function copyOf(A: Block): Block {
  return assign(allocate(A.rows, A.columns), A);
}

/** The columns that `order` lists, in a new block. */
export function pickColumns(A: Block, order: ArrayLike<number>): Block {
  const picked = allocate(A.rows, order.length);
  for (let j = 0; j < order.length; j++) assign(picked.column(j), A.column(order[j]));
  return picked;
}

/** The rows that `order` lists, in a new block. */
export function pickRows(A: Block, order: ArrayLike<number>): Block {
  const picked = allocate(order.length, A.columns);
  scoped(() => {
    const list = vectorOf(order);
    kernel.gatherRows(list.rows, A.columns, list.start, A.start, A.down, A.along, picked.start, picked.along);
  });
  return picked;
}

/** Undoes {@link pickRows}: row i of the source goes to row `order[i]` of the target. */
export function placeRows(target: Block, source: Block, order: ArrayLike<number>): Block {
  for (let j = 0; j < source.columns; j++) {
    for (let i = 0; i < order.length; i++) target.set(order[i], j, source.get(i, j));
  }
  return target;
}

/** Zeroes all that lies below the diagonal, or below that many subdiagonals. */
export function clearBelow(A: Block, subdiagonals = 0): Block {
  for (let j = 0; j < A.columns && j + subdiagonals + 1 < A.rows; j++) fill(A.column(j, j + subdiagonals + 1), 0);
  return A;
}

export function clearAbove(A: Block): Block {
  for (let j = 1; j < A.columns; j++) fill(A.column(j, 0, Math.min(j, A.rows)), 0);
  return A;
}

/** Copies a block out of the kernel's memory. In any later call, the result copies it back in. */
export function keep(A: Block): () => Block {
  const source = A.down === 1 ? A : copyOf(A);
  const { rows, columns, along } = source;
  const size = columns === 0 ? 0 : (columns - 1) * along + rows;
  const kept = cells.slice(source.start, source.start + size);
  return () => {
    const start = reserve(size);
    cells.set(kept, start);
    return new Block(start, rows, columns, 1, along);
  };
}

/** Like {@link keep}, for the lower triangle of a square block with contiguous columns. The rest comes back arbitrary. */
export function keepLower(A: Block): () => Block {
  const n = A.rows;
  const kept = new Float64Array((n * (n + 1)) / 2);
  for (let j = 0, at = 0; j < n; at += n - j++) kept.set(cells.subarray(A.at(j, j), A.at(n, j)), at);
  return () => {
    const L = allocate(n, n);
    for (let j = 0, at = 0; j < n; at += n - j++) cells.set(kept.subarray(at, at + n - j), L.at(j, j));
    return L;
  };
}

export function indices(n: number): number[] {
  const list = new Array<number>(n);
  for (let i = 0; i < n; i++) list[i] = i;
  return list;
}
