/** A list of numbers. Functions that take one do not change it. */
export type Vector = readonly number[];

/** A list of rows of equal length. Functions that take one do not change it. */
export type Matrix = readonly Vector[];

/** A new number, vector or matrix: whichever `T` is. */
export type Like<T> = T extends number ? number : T extends Vector ? number[] : number[][];

/** A complex number. */
export interface Complex {
  re: number;
  im: number;
}

/** Any number, vector or matrix: whichever `T` is. */
export type SameKind<T> = T extends number ? number : T extends Vector ? Vector : Matrix;
