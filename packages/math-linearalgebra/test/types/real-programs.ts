// Programs that know only real lists, as all did in version 0.1.0. They must compile, and see no complex type.
import type { Decomposition, Like, LU, Matrix, SameKind, Vector } from "@tcllib-ts/math-linearalgebra";
import * as la from "@tcllib-ts/math-linearalgebra";

type Library = typeof la;
type Same<A, B> = (<X>() => X extends A ? 1 : 2) extends <X>() => X extends B ? 1 : 2 ? [] : [never];
declare function is<T>(): <V>(value: V, ...same: Same<T, V>) => void;
declare function timed<Args extends unknown[], Result>(f: (...args: Args) => Result): (...args: Args) => Result;
declare const A: number[][];
declare const x: number[];
declare const flag: boolean;
const parsed = JSON.parse("");

export function generic<M extends Matrix, V extends Vector, N extends number>(M: M, v: V, n: N) {
  is<number[][]>()(la.inverse(la.transpose(M)));
  is<number[][]>()(la.matmul(la.expm(M), la.kronecker(M, la.mkDiagonal(v))));
  is<number[]>()(la.solve(M, la.getcol(M, 0)));
  is<number[]>()(la.leastSquares(la.concatHorizontal(M, v), la.scale(n, x)));
  is<number[]>()(la.cholesky(la.matmul(la.transpose(M), M)).solve(la.matmul(M, v)));
  is<number[][]>()(la.rref(la.submatrix(la.svd(M).U, [0])));
  is<number[][]>()(la.eigh(la.scale_mat(n, M)).vectors);
  is<number[][]>()(la.inverse(la.solveGauss(M, la.scale(2, la.chop(M)))));
  is<number[]>()(la.mkVector(2, n));
  is<number>()(la.dotproduct(la.solve(M, v), la.normalizeStat(v)));
  is<number>()(la.det(la.lu(M).solve(M)));
  la.transpose(M)[0][0] = la.trace(M);
}
export const solved = <T extends Vector | Matrix, M extends Matrix>(M: M, b: T): Like<T> => la.solve(M, b);
export const reused = <T extends Vector | Matrix>(factors: Decomposition, b: T): Like<T> => factors.solve(b);
export const sum = <T extends Vector | Matrix>(a: T, b: SameKind<T>): Like<T> => la.add(a, b);
export const doubled = <T extends number | Vector | Matrix>(a: T): Like<T> => la.scale(2, a);
export const twice = <T extends Vector | Matrix>(b: T): number[] | number[][] => la.solve(A, la.scale(2, b));

// Results, as `ReturnType` sees them. The first line fails with the name of any function whose result is not real.
type Real = number | boolean | string | readonly Real[];
type NotReal = {
  [Name in keyof Library]: Library[Name] extends (...args: never[]) => infer Result
    ? [Extract<Result, la.Complex | la.Complex[] | la.Complex[][] | la.TypedArray>] extends [never]
      ? Result extends readonly unknown[]
        ? Result extends Real
          ? never
          : Name
        : never
      : Name
    : never;
}[keyof Library];
export const notReal = (name: NotReal): "sqrtm" | "logm" | "toFlat" | "fromFlat" => name;
is<ReturnType<typeof la.lu>>()(la.lu(A) as LU);
is<ReturnType<typeof la.scale>>()(x as number | number[] | number[][]);
is<ReturnType<typeof la.solve>>()(x as number[] | number[][]);
is<ReturnType<typeof la.setrow>>()(A);
export const row = (...args: Parameters<typeof la.inverse>): Vector => args[0][0];
export const passedOn = (...args: Parameters<typeof la.solve>): number[] | number[][] => la.solve(...args);
export const scaled = (...args: Parameters<typeof la.scale>): number | number[] | number[][] => la.scale(...args);

// Functions as values.
export const measure: (A: Matrix) => number = la.det;
export const solver: (A: Matrix, b: Vector) => number[] = la.solve;
export const solvers: (<T extends Vector | Matrix>(A: Matrix, b: T) => Like<T>)[] = [la.solve, la.leastSquares];
export const scaler: <T extends number | Vector | Matrix>(factor: number, a: T) => Like<T> = la.scale;
export const tidiers: (<T extends Vector | Matrix>(a: T) => Like<T>)[] = [la.chop, la.normalizeStat];
export const operations: ((a: Vector, b: Vector) => number[])[] = [la.add, la.sub, la.crossproduct, la.mulEntrywise];
is<number[]>()(A.map(la.norm_two));
is<number[][]>()(A.map(la.unitLengthVector));
is<number[][]>()(A.map(la.normalizeStat));
is<number[][][]>()([A].map(la.transpose));
is<number[]>()([A].map(la.trace));
is<number[][]>()([A].map(la.schur)[0].T);
is<number[][]>()([A].map(la.lu)[0].U);
is<number[][]>()([A, A].reduce(la.matmul));
is<number[][]>()([A, A].reduce(la.kronecker));
is<number[]>()(A.reduce(la.add));
is<number[]>()(A.reduce(la.sub));
is<number[]>()(A.reduce(la.add_vect));
is<number[][]>()((flag ? la.inverse : la.transpose)(A));
is<number[][][]>()([la.expm, la.rref, la.choleski].map((f) => f(A)));
is<number[]>()((flag ? la.solve : la.leastSquares)(A, x));
is<number[]>()((flag ? la.add : la.sub)(x, x));
is<number[]>()(timed(la.solve)(A, x));
is<number[][]>()(timed(la.scale)(2, A));
is<number[][]>()(timed(la.inverse)(A));
is<number[]>()(la.scale_vect.bind(null, 2)(x));

// Data of which little is known.
is<number[][]>()(la.inverse(parsed));
is<number[][]>()(la.matmul(parsed, parsed));
is<number[]>()(la.matmul(parsed, x));
is<number[]>()(la.getrow(parsed, 0));
is<number[]>()(la.solve(parsed, x));
is<number[]>()(la.scale(parsed, x));
is<number[]>()(la.mkVector(2, parsed));
is<number[]>()(la.solve<Vector>(A, x));
is<number[]>()(la.solve([[1]] as const, [1] as const));
is<number[]>()(la.solve([], x));
is<number[][]>()(la.mkFromFunction(2, 2, (i, j) => (i === j ? 1 : 0)));
is<number[][]>()(la.transpose([]));
is<number[][]>()(la.concatVertical(...[A, x]));
is<number[][]>()(la.setelem(A, 0, 0, 1));

// The exported types, which a program may implement.
export const own: Decomposition = {
  solve: <T extends Vector | Matrix>(b: T): Like<T> => la.solve(A, b),
  inverse: () => A,
  det: () => 1,
  rank: () => 1,
  rcond: () => 1,
};
export const asQR: la.QR = { ...own, Q: A, R: A, permutation: x };
export const decompositions: Decomposition[] = [la.lu(A), la.qr(A), la.svd(A), la.ldl(A), la.eigh(A)];
is<number[]>()((flag ? la.lu(A) : la.qr(A)).solve(x));
export const error: la.LinearAlgebraError = new la.SingularMatrixError("solve", 0);
