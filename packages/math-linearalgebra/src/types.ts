// A function whose result may be complex has a real form first, since a call takes the first that fits, and again last,
// since callbacks and `ReturnType` see only the last. Those that return the shape of an argument, as `solve` does, have
// one form where they can: overloads would lose that link in `vectors.map(f)` and in wrappers.

/** A list of numbers. Functions that take one do not change it. */
export type Vector = readonly number[];

/** A list of rows of equal length. Functions that take one do not change it. */
export type Matrix = readonly Vector[];

/** A complex number. Any object with these two properties will do, such as one of mathjs or complex.js. */
export interface Complex {
  /** The real part. */
  re: number;
  /** The imaginary part. */
  im: number;
}

/** A real or a complex number. */
export type Scalar = number | Complex;

/** A typed array of numbers. Each serves as a vector, or as a row of a matrix. */
export type TypedArray =
  | Float64Array
  | Float32Array
  | Int32Array
  | Int16Array
  | Int8Array
  | Uint32Array
  | Uint16Array
  | Uint8Array
  | Uint8ClampedArray;

/** A vector of real numbers: a list or a typed array. */
export type RealVector = Vector | TypedArray;

/** A matrix of real numbers, whose rows are lists or typed arrays. */
export type RealMatrix = readonly RealVector[];

/** A list in which real and complex numbers may be mixed. */
export type ComplexVector = readonly Scalar[];

/** A list of rows in which real and complex numbers may be mixed. */
export type ComplexMatrix = readonly ComplexVector[];

/** Any vector: a typed array, or a list in which real and complex numbers may be mixed. */
export type AnyVector = ComplexVector | TypedArray;

/** Any matrix, real or complex, whose rows are lists or typed arrays. */
export type AnyMatrix = readonly AnyVector[];

/** Any matrix. `E` is inferred from its complex entries alone, so it is `number` wherever the matrix is real. */
export type MatrixOf<E> = readonly (readonly (number | E)[] | TypedArray)[];

/** The inferred `E`. Where nothing was inferred, as with `any` or in `ReturnType<typeof solve>`, it is `number`. */
export type Found<E> = Scalar extends E ? number : E;

/** Any number, vector or matrix. */
export type Operand = Scalar | AnyVector | AnyMatrix;

/** A real number, vector or matrix. */
export type RealOperand = number | RealVector | RealMatrix;

/**
 * `Real` if nothing is known of `T`, and `Otherwise` if something is. An argument of type `any` counts as real, and so
 * does the bare bound of a type parameter, which is what `ReturnType<typeof chop>` sees.
 */
type IfUnknown<T, Real, Otherwise> = AnyVector extends T ? Real : AnyMatrix extends T ? Real : Otherwise;

/** `Real` if the entries of `T` are real numbers, and `Otherwise` if some may be complex. */
type IfReal<T, Real, Otherwise, Whole = T> = T extends RealOperand ? Real : IfUnknown<Whole, Real, Otherwise>;

/**
 * The type of the entries that are computed from operands of these types: `number` if all are real, else `Complex`.
 * At run time the values decide: one complex entry in any operand makes every entry of the result complex.
 */
export type Entry<A, B = number, C = number> = IfReal<A, IfReal<B, IfReal<C, number, Complex>, Complex>, Complex>;

/** Like {@link Entry}, for a list of operands of any length. */
export type JointEntry<List extends readonly unknown[]> = Complex extends Entry<List[number]> ? Complex : number;

/** The type of the entries of `T` as they stand, for functions that only move them. */
export type EntryOf<T> = IfReal<
  T,
  number,
  T extends Complex | readonly Complex[] | readonly (readonly Complex[])[] ? Complex : Scalar
>;

/** A number, vector or matrix, whichever `T` is, with entries of type `E`. */
export type Shaped<T, E> = T extends Scalar ? E : T extends AnyVector ? E[] : E[][];

/** A new number, vector or matrix with the entries that `T` alone calls for. From `any` comes `any`. */
type Alike<T, Whole = T> = T extends number
  ? number
  : T extends RealVector
    ? number[]
    : T extends RealMatrix
      ? number[][]
      : 0 extends 1 & Whole
        ? Whole
        : Shaped<T, IfUnknown<Whole, number, Complex>>;

/** A new number, vector or matrix: whichever `T` is. It is complex if `T` or the other operand is. */
export type Like<T, Other = number> = IfReal<Other, Alike<T>, Shaped<T, Complex>>;

/** Any real number, vector or matrix: whichever `T` is. */
export type SameKind<T> = T extends number ? number : T extends Vector ? Vector : Matrix;

/** Any number, vector or matrix, real or complex: whichever `T` is. */
export type AnyOfKind<T> = T extends Scalar ? Scalar : T extends AnyVector ? AnyVector : AnyMatrix;
