import type { Scalar } from "@tcllib-ts/math-linearalgebra";
import { isList, wrongType } from "@tcllib-ts/math-linearalgebra/internal";
import { type Arithmetic, arrange, contract, numericArithmetic, sizeOf, sumOut, type Term } from "./contraction.ts";
import { countOf, nest, read, readNumbers } from "./flat.ts";
import { readSubscripts } from "./subscripts.ts";
import type { NumberOf, OfSubscripts, Tensor } from "./types.ts";

/**
 * The arithmetic of entries that are not plain numbers. Factors keep their order, so `times` need not commute, but it
 * must distribute over `plus`.
 */
export interface Operations<E> {
  /** The product of two entries. */
  times(a: E, b: E): E;
  /** The sum of two entries. */
  plus(a: E, b: E): E;
}

function operationsIn(last: unknown): Arithmetic | undefined {
  if (typeof last !== "object" || last === null || isList(last) || !("times" in last || "plus" in last))
    return undefined;
  const operations = last as Operations<unknown>;
  for (const name of ["times", "plus"] as const)
    if (typeof operations[name] !== "function") throw wrongType("einsum", name, operations[name], "a function");
  return { caller: "einsum", times: (a, b) => operations.times(a, b), plus: (a, b) => operations.plus(a, b) };
}

/** Whether the result or a term other than these two has the label. */
function neededBeyond(terms: Term[], i: number, j: number, output: string[]): (label: string) => boolean {
  return (label) =>
    output.includes(label) || terms.some((term, k) => k !== i && k !== j && term.labels.includes(label));
}

/** A greedy choice: of pairs that share an index, the one that frees the most room, and then the one of least work. */
function cheapestPair(terms: Term[], output: string[]): [number, number] {
  const pairs = terms.flatMap((a, i) =>
    terms.slice(i + 1).map((b, gap) => {
      const j = i + 1 + gap;
      const labels = [...new Set([...a.labels, ...b.labels])];
      const count = (some: string[]) => countOf(some.map((label) => sizeOf(a, label) ?? sizeOf(b, label)));
      const growth = count(labels.filter(neededBeyond(terms, i, j, output))) - a.entries.length - b.entries.length;
      return { i, j, apart: Number(!a.labels.some((label) => b.labels.includes(label))), growth, work: count(labels) };
    }),
  );
  const [{ i, j }] = pairs.sort((p, q) => p.apart - q.apart || p.growth - q.growth || p.work - q.work);
  return [i, j];
}

/**
 * Einstein summation, as in numpy: any sum of products of tensors, written by naming their indices with letters.
 * An index that the result does not have is summed over, and one that a tensor has twice takes its diagonal. Without
 * `->`, the result has the letters that occur once, in alphabetical order. `...` stands for any further indices.
 * Tensors are contracted in pairs, in an order that keeps the partial results small.
 * @example
 * import { einsum } from "tcllib-ts/math-tensor";
 * const A = [[1, 2], [3, 4]];
 * console.log(einsum("ij,jk->ik", A, A)); // => [ [ 7, 10 ], [ 15, 22 ] ]
 * console.log(einsum("ii", A), einsum("ij->j", A)); // => 5 [ 4, 6 ]
 * console.log(einsum("i,ij,j", [1, 1], A, [1, 0])); // => 4
 */
export function einsum<Text extends string, Tensors extends Tensor<Scalar>[]>(
  subscripts: Text,
  ...tensors: Tensors
): OfSubscripts<Text, NumberOf<Tensors>>;
/**
 * Einstein summation on entries of any kind, whose operations come last.
 * @example
 * import { einsum } from "tcllib-ts/math-tensor";
 * const exact = { times: (a, b) => a * b, plus: (a, b) => a + b };
 * console.log(einsum("i,i", [2n ** 60n, 1n], [4n, 1n], exact)); // => 4611686018427387905n
 */
export function einsum<Text extends string, E>(
  subscripts: Text,
  ...tensorsAndOperations: [...Tensor<NoInfer<E>>[], Operations<E>]
): OfSubscripts<Text, E>;
export function einsum(subscripts: string, ...rest: unknown[]): unknown {
  const custom = operationsIn(rest.at(-1));
  const tensors = custom ? rest.slice(0, -1) : rest;
  const operands = tensors.map((T, k) => (custom ? read : readNumbers)("einsum", T, `tensor ${k}`));
  const arithmetic = custom ?? numericArithmetic("einsum", operands);
  const { terms, output } = readSubscripts(subscripts, operands);
  while (terms.length > 1) {
    const [i, j] = custom || terms.length === 2 ? [0, 1] : cheapestPair(terms, output);
    terms[i] = contract(terms[i], terms[j], neededBeyond(terms, i, j, output), arithmetic);
    terms.splice(j, 1);
  }
  const summed = sumOut(terms[0], (label) => output.includes(label), arithmetic);
  return nest(arrange(summed, output));
}
