import { integerArgument } from "../arguments.ts";
import { powerBySquaring } from "../integers/arithmetic.ts";
import { type Entries, Operations } from "../matrices/facade/operations.ts";
import { type RandomMatrixOptions, readDensity } from "../matrices/facade/random.ts";
import {
  build,
  identityMatrix,
  type Like,
  type Matrix,
  type MatrixOrVector,
  type ReadonlyMatrix,
} from "../matrices/shape.ts";
import { randomPermutation, randomSettings } from "../random.ts";
import { BitMatrix } from "./bit-matrix.ts";
import { longestWalks, nilpotencyDegree, stronglyConnectedComponents, transitiveClosure } from "./graphs.ts";

/** A boolean, or 0 or 1 as a number, a bigint or text, or `"true"` or `"false"`. */
export type BooleanInput = boolean | number | bigint | string;

type BooleanMatrix = ReadonlyMatrix<BooleanInput>;

/** How a random boolean matrix is drawn. The default density is 0.5. */
export type RandomBooleanOptions = Pick<RandomMatrixOptions, "seed" | "source" | "density">;

/** Boolean matrices. A square one is also a graph, with an edge from i to j where (i, j) is true. */
export class BooleanOperations extends Operations<boolean, BooleanInput, Entries<boolean, BooleanInput>> {
  /**
   * The entrywise or.
   * @example
   * import { Booleans, matrices } from "tcllib-ts/math-exact";
   * console.log(matrices(Booleans).add([1, 0, 0], [1, 1, 0])); // => [ true, true, false ]
   */
  add<Operand>(A: Operand & MatrixOrVector<BooleanInput>, B: MatrixOrVector<BooleanInput>): Like<Operand, boolean> {
    return this.entrywise(A, B, "add", (a, b) => a || b);
  }

  /**
   * The entrywise and.
   * @example
   * import { Booleans, matrices } from "tcllib-ts/math-exact";
   * console.log(matrices(Booleans).mulEntrywise([1, 0, 0], [1, 1, 0])); // => [ true, false, false ]
   */
  mulEntrywise<Operand>(
    A: Operand & MatrixOrVector<BooleanInput>,
    B: MatrixOrVector<BooleanInput>,
  ): Like<Operand, boolean> {
    return this.entrywise(A, B, "mulEntrywise", (a, b) => a && b);
  }

  /**
   * The entrywise not.
   * @example
   * import { Booleans, matrices } from "tcllib-ts/math-exact";
   * console.log(matrices(Booleans).complement([1, 0])); // => [ false, true ]
   */
  complement<Operand>(A: Operand & MatrixOrVector<BooleanInput>): Like<Operand, boolean> {
    return this.eachEntry(A, (entry) => !entry);
  }

  /**
   * The product, whose entry (i, j) tells whether some k has both A[i][k] and B[k][j]. A vector gives a vector.
   * @example
   * import { Booleans, matrices } from "tcllib-ts/math-exact";
   * console.log(matrices(Booleans).mul([1, 0], [[0, 1], [0, 0]])); // => [ false, true ]
   */
  mul(A: BooleanMatrix, B: BooleanMatrix): Matrix<boolean>;
  mul(v: readonly BooleanInput[], B: BooleanMatrix): boolean[];
  mul(A: BooleanMatrix, v: readonly BooleanInput[]): boolean[];
  mul(A: MatrixOrVector<BooleanInput>, B: MatrixOrVector<BooleanInput>): Matrix<boolean> | boolean[] {
    return this.multiplied(A, B, (a, b) => BitMatrix.pack(a).times(BitMatrix.pack(b)).unpack());
  }

  /**
   * The power, which tells where the walks of exactly that length lead.
   * @example
   * import { Booleans, matrices } from "tcllib-ts/math-exact";
   * console.log(matrices(Booleans).pow([[0, 1], [1, 0]], 2)); // => [ [ true, false ], [ false, true ] ]
   */
  pow(A: BooleanMatrix, exponent: number | bigint): Matrix<boolean> {
    const graph = this.#readGraph(A, "pow");
    const count = integerArgument(exponent, "the exponent");
    if (count < 0n) throw new RangeError(`the exponent of a boolean matrix must be 0 or more, not ${count}`);
    return powerBySquaring(graph, count, BitMatrix.pack(identityMatrix(this.ring, graph.rows)), (x, y) =>
      x.times(y),
    ).unpack();
  }

  /**
   * Whether any entry of the diagonal is true.
   * @example
   * import { Booleans, matrices } from "tcllib-ts/math-exact";
   * console.log(matrices(Booleans).trace([[0, 1], [0, 1]])); // => true
   */
  trace(A: BooleanMatrix): boolean {
    return this.readSquare(A, "trace").some((row, i) => row[i]);
  }

  /**
   * Whether any entry is true.
   * @example
   * import { Booleans, matrices } from "tcllib-ts/math-exact";
   * console.log(matrices(Booleans).any([[0, 1]])); // => true
   */
  any(A: MatrixOrVector<BooleanInput>): boolean {
    return !this.everyEntry(A, (entry) => !entry);
  }

  /**
   * Whether all entries are true.
   * @example
   * import { Booleans, matrices } from "tcllib-ts/math-exact";
   * console.log(matrices(Booleans).all([[0, 1]])); // => false
   */
  all(A: MatrixOrVector<BooleanInput>): boolean {
    return this.everyEntry(A, (entry) => entry);
  }

  /**
   * Whether edges from i to j and from j to k imply one from i to k.
   * @example
   * import { Booleans, matrices } from "tcllib-ts/math-exact";
   * console.log(matrices(Booleans).isTransitive([[0, 1], [1, 0]])); // => false
   */
  isTransitive(A: BooleanMatrix): boolean {
    const graph = this.#readGraph(A, "isTransitive");
    return graph.covers(graph.times(graph));
  }

  /**
   * Whether some power is zero, which is when the graph has no cycle.
   * @example
   * import { Booleans, matrices } from "tcllib-ts/math-exact";
   * console.log(matrices(Booleans).isNilpotent([[0, 1], [0, 0]])); // => true
   */
  isNilpotent(A: BooleanMatrix): boolean {
    return nilpotencyDegree(this.#readGraph(A, "isNilpotent")) < Infinity;
  }

  /**
   * The least k for which the k-th power is zero, or `Infinity` if there is none. For `[]` it is 0.
   * @example
   * import { Booleans, matrices } from "tcllib-ts/math-exact";
   * console.log(matrices(Booleans).nilpotencyDegree([[0, 1], [0, 0]])); // => 2
   */
  nilpotencyDegree(A: BooleanMatrix): number {
    return nilpotencyDegree(this.#readGraph(A, "nilpotencyDegree"));
  }

  /**
   * The transitive closure A + A² + A³ + …, which tells where the walks of at least one step lead.
   * @example
   * import { Booleans, matrices } from "tcllib-ts/math-exact";
   * console.log(matrices(Booleans).transitiveClosure([[0, 1, 0], [0, 0, 1], [0, 0, 0]])[0]);
   * // => [ false, true, true ]
   */
  transitiveClosure(A: BooleanMatrix): Matrix<boolean> {
    return transitiveClosure(this.#readGraph(A, "transitiveClosure")).unpack();
  }

  /**
   * The sets of vertices that all reach each other, and for each vertex the index of its set.
   * A component comes after all those that it has edges to.
   * @example
   * import { Booleans, matrices } from "tcllib-ts/math-exact";
   * console.log(matrices(Booleans).stronglyConnectedComponents([[0, 1, 0], [0, 0, 1], [0, 1, 0]]));
   * // => { components: [ [ 1, 2 ], [ 0 ] ], componentOf: [ 1, 0, 0 ] }
   */
  stronglyConnectedComponents(A: BooleanMatrix): { components: number[][]; componentOf: number[] } {
    const graph = this.#readGraph(A, "stronglyConnectedComponents");
    const components = stronglyConnectedComponents(graph);
    const componentOf = new Array<number>(graph.rows).fill(0);
    for (const [index, component] of components.entries()) for (const vertex of component) componentOf[vertex] = index;
    return { components, componentOf };
  }

  /**
   * The length of the longest walk from i to j: −1 if there is no walk, and `Infinity` if there is no longest.
   * @example
   * import { Booleans, matrices } from "tcllib-ts/math-exact";
   * console.log(matrices(Booleans).longestWalks([[0, 1], [0, 1]])); // => [ [ 0, Infinity ], [ -1, Infinity ] ]
   */
  longestWalks(A: BooleanMatrix): Matrix<number> {
    return longestWalks(this.#readGraph(A, "longestWalks"));
  }

  /**
   * The graph 0 → 1 → … → n − 1.
   * @example
   * import { Booleans, matrices } from "tcllib-ts/math-exact";
   * console.log(matrices(Booleans).directedPath(2)); // => [ [ false, true ], [ false, false ] ]
   */
  directedPath(n: number): Matrix<boolean> {
    return build(...this.readSize(n, n), (i, j) => j === i + 1);
  }

  /**
   * The graph 0 → 1 → … → n − 1 → 0.
   * @example
   * import { Booleans, matrices } from "tcllib-ts/math-exact";
   * console.log(matrices(Booleans).directedCycle(2)); // => [ [ false, true ], [ true, false ] ]
   */
  directedCycle(n: number): Matrix<boolean> {
    return build(...this.readSize(n, n), (i, j) => j === (i + 1) % n);
  }

  /**
   * A matrix of random entries.
   * @example
   * import { Booleans, matrices } from "tcllib-ts/math-exact";
   * console.log(matrices(Booleans).random(1, 4, { seed: 1, density: 0.5 })); // => [ [ true, false, false, true ] ]
   */
  random(rows: number, columns: number = rows, options?: RandomBooleanOptions): Matrix<boolean> {
    return build(...this.readSize(rows, columns), coin(options));
  }

  /**
   * A random diagonal matrix.
   * @example
   * import { Booleans, matrices } from "tcllib-ts/math-exact";
   * console.log(matrices(Booleans).randomDiagonal(2, { seed: 1 })); // => [ [ true, false ], [ false, false ] ]
   */
  randomDiagonal(n: number, options?: RandomBooleanOptions): Matrix<boolean> {
    const toss = coin(options);
    return build(...this.readSize(n, n), (i, j) => i === j && toss());
  }

  /**
   * A random graph without cycles.
   * @example
   * import { Booleans, matrices } from "tcllib-ts/math-exact";
   * const M = matrices(Booleans);
   * console.log(M.isNilpotent(M.randomNilpotent(9, { seed: 1 }))); // => true
   */
  randomNilpotent(n: number, options?: RandomBooleanOptions): Matrix<boolean> {
    const { source } = randomSettings(options);
    const order = randomPermutation(this.readSize(n, n)[0], source);
    const toss = coin({ ...options, source });
    return build(...this.readSize(n, n), (i, j) => order[i] < order[j] && toss());
  }

  #readGraph(A: BooleanMatrix, operation: string): BitMatrix {
    return BitMatrix.pack(this.readSquare(A, operation));
  }
}

function coin(options: RandomBooleanOptions = {}): () => boolean {
  const { source } = randomSettings(options);
  const density = readDensity(options.density ?? 0.5);
  return () => source() < density;
}
