// Results have the rank that their arguments' types imply. `Depth` counts the levels, since a `Tensor` has no last one.
import type { Complex, Scalar, TypedArray } from "@tcllib-ts/math-linearalgebra";

/**
 * Lists nested to any depth, all of one length at each level. An entry alone has rank 0. The innermost may be typed.
 */
export type Tensor<E = number> = E | readonly Tensor<E>[] | (number extends E ? TypedArray : never);

/** A tensor of rank 1 or more. */
export type List = readonly unknown[] | TypedArray;

/** A list whose entries are real or complex numbers. */
export type NumericList = readonly Tensor<Scalar>[] | TypedArray;

/** The type of a tensor's entries. */
export type EntryOf<T, Depth extends 0[] = []> = Depth["length"] extends 9
  ? never
  : T extends List
    ? EntryOf<T[number], [...Depth, 0]>
    : T;

/** Plain lists that are nested as `T` is, with entries of type `E`. */
export type Mapped<T, E, Depth extends 0[] = []> = Depth["length"] extends 9
  ? Tensor<E>
  : T extends List
    ? Mapped<T[number], E, [...Depth, 0]>[]
    : E;

/** What sums and products of the entries of `T` are. */
export type NumberOf<T> = [EntryOf<T>] extends [number] ? number : Complex;

/** The levels of `A` but one, then those of `B` but one. */
export type Contracted<A extends List, B extends List, E> = Mapped<A[number], Mapped<B[number], E>>;

/** The levels of all the tensors in turn. */
export type Stacked<Tensors, E> = Tensors extends [infer First, ...infer Rest]
  ? Mapped<First, Stacked<Rest, E>>
  : Tensors extends []
    ? E
    : Tensor<E>;

/** One level for each of the `Sizes`. */
export type OfSizes<Sizes, E> = Sizes extends readonly [unknown, ...infer Rest]
  ? OfSizes<Rest, E>[]
  : Sizes extends readonly []
    ? E
    : Tensor<E>;

/** One level for each letter. */
type OfLetters<Letters, E> = Letters extends `${infer First}${infer Rest}`
  ? First extends "."
    ? Tensor<E>
    : First extends " "
      ? OfLetters<Rest, E>
      : OfLetters<Rest, E>[]
  : E;

/** One level for each letter after the arrow. */
export type OfSubscripts<Text, E> = Text extends `${string}->${infer Output}` ? OfLetters<Output, E> : Tensor<E>;
