// Programs that must compile. `is<T>()(value)` holds only if the value has exactly the type T.
import type { Complex } from "@tcllib-ts/math-linearalgebra";
import * as la from "@tcllib-ts/math-linearalgebra";
import * as tensor from "../../src/index.ts";

type Same<A, B> = (<X>() => X extends A ? 1 : 2) extends <X>() => X extends B ? 1 : 2 ? [] : [never];
declare function is<T>(): <V>(value: V, ...same: Same<T, V>) => void;
declare const A: number[][];
declare const x: number[];
declare const Z: Complex[][];
declare const z: Complex;
declare const flat: Float32Array;

// Typed arrays give plain lists.
is<Float32Array[]>()(la.fromFlat(flat, 1, 1));
is<number[]>()(la.solve([flat], flat));
is<number[]>()(la.add(flat, x));
is<number[][]>()([flat].map(la.unitLengthVector));
is<number[][]>()(la.transpose([flat]));

// One complex operand makes the result complex.
is<Complex[]>()(la.solve(Z, x));
is<Complex[][]>()(la.solve(A, Z));
is<Complex[]>()(la.lu([[1, z]]).solve(x));
is<Complex[][]>()(la.matmul(A, Z));
is<Complex[][]>()(la.matmul(A, A, Z));
is<number[]>()(la.matmul(A, A, x));
is<Complex[][]>()(la.add(A, Z));
is<Complex[][]>()(la.add(A, A, Z));
is<Complex[]>()(la.scale(z, x));
is<Complex[]>()(la.axpy(z, x, x));
is<Complex>()(la.det(Z));
is<Complex[]>()(la.getcol(la.eig(A).vectors, 0));
is<(number | Complex)[][]>()(la.transpose([[1, z]]));
is<number[]>()(la.eigh(Z).values);
is<Complex[][]>()(la.svd(Z).U);
is<Complex[][]>()(la.schur(A, Z).S);
is<number[][]>()(la.realPart(la.sqrtm(A)));
is<Complex[]>()(
  la.solve(
    [
      [1, 2],
      [z, z],
    ],
    x,
  ),
);
is<Complex[]>()(la.solve(Z as la.ComplexMatrix, x));
is<Complex[]>()(la.scale(z as la.Scalar, x));
is<Complex[][]>()(la.transpose(Z));
// @ts-expect-error A callback is taken as real, so this needs `(M) => la.det(M)`.
[Z].map(la.det);
// @ts-expect-error A vector is no matrix.
la.add(A, x);

// Tensors have the rank that their arguments imply.
is<number>()(tensor.dot(x, flat));
is<number[][][][]>()(tensor.dot([A], [A]));
is<Complex[]>()(tensor.dot(Z, x));
is<number[][]>()(tensor.einsum("ij,jk->ik", A, A));
is<Complex>()(tensor.einsum("ii->", Z));
is<bigint[]>()(
  tensor.einsum("ij->i", [[1n]], { times: (a: bigint, b: bigint) => a * b, plus: (a: bigint, b: bigint) => a + b }),
);
is<string[][]>()(tensor.generate([2, 3], (i, j) => `${i}${j}`));
is<string[][][]>()(tensor.outer((a, b) => b.repeat(a), A, ["x"]));
is<boolean[]>()(
  tensor.inner(
    (a, b) => a > b,
    A,
    x,
    (a, b) => a || b,
  ),
);
is<number[][]>()(tensor.transpose([flat]));
is<number[][]>()(tensor.flattenBlocks([[A, 0]]));
is<number>()(tensor.trace([A]));
export const anyRank = (T: tensor.Tensor[]): tensor.Tensor => tensor.dot(tensor.transpose(T), T);
