import { integerArgument } from "../../arguments.ts";
import { BitMatrix } from "../../booleans/bit-matrix.ts";
import type { BooleanInput, BooleanSemiring } from "../../booleans/booleans.ts";
import {
  longestWalks,
  nilpotencyDegree,
  stronglyConnectedComponents,
  transitiveClosure,
} from "../../booleans/graphs.ts";
import { powerBySquaring } from "../../integers/arithmetic.ts";
import { randomPermutation, randomSettings } from "../../random.ts";
import { LayoutMatrices } from "../layout-matrices.ts";
import { type RandomMatrixOptions, readDensity } from "../random-matrices.ts";
import { type Matrix, mapEntries, type ReadonlyMatrix, requireProductSizes } from "../shape.ts";

type Operand = ReadonlyMatrix<BooleanInput>;

/** How a random boolean matrix is drawn. The default density is 0.5. */
export type RandomBooleanOptions = Pick<RandomMatrixOptions, "seed" | "source" | "density">;

/** The type of `matrices(Booleans)`. A square matrix is also a graph, with an edge from i to j where (i, j) is true. */
export class BooleanMatrices extends LayoutMatrices<boolean, BooleanInput> {
  declare readonly ring: BooleanSemiring;

  /** The entrywise or. */
  add(A: Operand, B: Operand): Matrix<boolean> {
    return this.entrywise(A, B, "add", (a, b) => a || b);
  }

  /** The entrywise and. */
  mulEntrywise(A: Operand, B: Operand): Matrix<boolean> {
    return this.entrywise(A, B, "mulEntrywise", (a, b) => a && b);
  }

  /** The entrywise not. */
  complement(A: Operand): Matrix<boolean> {
    return mapEntries(this.read(A), (entry) => !entry);
  }

  /** The product, whose entry (i, j) tells whether some k has both A[i][k] and B[k][j]. */
  mul(A: Operand, B: Operand): Matrix<boolean> {
    const [a, b] = [this.read(A), this.read(B, "B")];
    requireProductSizes(a, b);
    return BitMatrix.pack(a).times(BitMatrix.pack(b)).unpack();
  }

  /** The power, which tells where the walks of exactly that length lead. */
  pow(A: Operand, exponent: number | bigint): Matrix<boolean> {
    const graph = this.readGraph(A, "pow");
    const count = integerArgument(exponent, "the exponent");
    if (count < 0n) throw new RangeError(`the exponent of a boolean matrix must be 0 or more, not ${count}`);
    return powerBySquaring(graph, count, BitMatrix.pack(this.identity(graph.rows)), (x, y) => x.times(y)).unpack();
  }

  /** Whether any entry of the diagonal is true. */
  trace(A: Operand): boolean {
    return this.readSquare(A, "trace").some((row, i) => row[i]);
  }

  /** Whether any entry is true. */
  any(A: Operand): boolean {
    return !this.isZero(A);
  }

  /** Whether all entries are true. */
  all(A: Operand): boolean {
    return this.everyEntry(A, (entry) => entry);
  }

  /** Whether edges from i to j and from j to k imply one from i to k. */
  isTransitive(A: Operand): boolean {
    const graph = this.readGraph(A, "isTransitive");
    return graph.covers(graph.times(graph));
  }

  /** Whether some power is zero, which is when the graph has no cycle. */
  isNilpotent(A: Operand): boolean {
    return nilpotencyDegree(this.readGraph(A, "isNilpotent")) < Infinity;
  }

  /** The least k for which the k-th power is zero, or `Infinity` if there is none. For `[]` it is 0. */
  nilpotencyDegree(A: Operand): number {
    return nilpotencyDegree(this.readGraph(A, "nilpotencyDegree"));
  }

  /** A + A² + A³ + …: where the walks of at least one step lead. */
  transitiveClosure(A: Operand): Matrix<boolean> {
    return transitiveClosure(this.readGraph(A, "transitiveClosure")).unpack();
  }

  /**
   * The sets of vertices that all reach each other, and for each vertex the index of its set.
   * A component comes after all those that it has edges to.
   */
  stronglyConnectedComponents(A: Operand): { components: number[][]; componentOf: number[] } {
    const graph = this.readGraph(A, "stronglyConnectedComponents");
    const components = stronglyConnectedComponents(graph);
    const componentOf = new Array<number>(graph.rows).fill(0);
    for (const [index, component] of components.entries()) for (const vertex of component) componentOf[vertex] = index;
    return { components, componentOf };
  }

  /** The length of the longest walk from i to j: −1 if there is no walk, and `Infinity` if there is no longest. */
  longestWalks(A: Operand): Matrix<number> {
    return longestWalks(this.readGraph(A, "longestWalks"));
  }

  /** The graph 0 → 1 → … → n − 1. */
  directedPath(n: number): Matrix<boolean> {
    return this.generate(n, n, (i, j) => j === i + 1);
  }

  /** The graph 0 → 1 → … → n − 1 → 0. */
  directedCycle(n: number): Matrix<boolean> {
    return this.generate(n, n, (i, j) => j === (i + 1) % n);
  }

  /** A matrix of random entries. */
  random(rows: number, columns: number = rows, options?: RandomBooleanOptions): Matrix<boolean> {
    return this.generate(rows, columns, coin(options));
  }

  /** A random diagonal matrix. */
  randomDiagonal(n: number, options?: RandomBooleanOptions): Matrix<boolean> {
    const toss = coin(options);
    return this.generate(n, n, (i, j) => i === j && toss());
  }

  /** A random graph without cycles. */
  randomNilpotent(n: number, options?: RandomBooleanOptions): Matrix<boolean> {
    const { source } = randomSettings(options);
    const order = randomPermutation(this.readSize(n, n)[0], source);
    const toss = coin({ ...options, source });
    return this.generate(n, n, (i, j) => order[i] < order[j] && toss());
  }

  private readGraph(A: Operand, operation: string): BitMatrix {
    return BitMatrix.pack(this.readSquare(A, operation));
  }
}

function coin(options: RandomBooleanOptions = {}): () => boolean {
  const { source } = randomSettings(options);
  const density = readDensity(options.density ?? 0.5);
  return () => source() < density;
}
