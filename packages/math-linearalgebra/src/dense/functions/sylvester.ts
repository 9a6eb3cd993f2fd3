// The method of Bartels and Stewart: in the Schur bases of A and B, A·X + X·B = C is solved by substitution.
import { SingularMatrixError } from "@tcllib-ts/math-core";
import { EPSILON } from "../../floats.ts";
import { modulus, plus, size } from "../../scalars.ts";
import type { Complex } from "../../types.ts";
import { indices } from "../block.ts";
import {
  allocateLike,
  assign,
  type ComplexBlock,
  copyOf,
  type Dense,
  entryAt,
  isComplex,
  pickColumns,
  pickRows,
  promote,
  scalarsOf,
} from "../complex/block.ts";
import { addProduct, product } from "../complex/product.ts";
import { substitute } from "../complex/triangular.ts";
import { largestEntry } from "../norms.ts";
import { applyScaling, bringIntoRange, opposite } from "../scaling.ts";
import { symmetryOf, withSymmetry } from "../symmetry.ts";
import { splitPoint } from "../triangular.ts";
import { caller } from "../workspace.ts";
import { type BalancedForm, balancedForm } from "./schur-basis.ts";

const LEAF = 16;

/** Overwrites C with X, for upper triangular A and B. The recursion turns most of the work into products. */
export function solveTriangularSylvester(A: ComplexBlock, B: ComplexBlock, C: ComplexBlock): void {
  if (C.rows > LEAF && C.rows >= C.columns) {
    const half = splitPoint(C.rows);
    solveTriangularSylvester(A.part(half, half), B, C.rowRange(half));
    addProduct(C.rowRange(0, half), -1, A.part(0, half, half), C.rowRange(half));
    solveTriangularSylvester(A.part(0, 0, half, half), B, C.rowRange(0, half));
  } else if (C.columns > LEAF) {
    const half = splitPoint(C.columns);
    solveTriangularSylvester(A, B.part(0, 0, half, half), C.columnRange(0, half));
    addProduct(C.columnRange(half), -1, C.columnRange(0, half), B.part(0, half, half));
    solveTriangularSylvester(A, B.part(half, half), C.columnRange(half));
  } else {
    for (let j = 0; j < C.columns; j++) {
      addProduct(C.column(j), -1, C.columnRange(0, j), B.column(j, 0, j));
      substitute(A, C.column(j), false, false, entryAt(B, j, j));
    }
  }
}

function solveInBases(A: BalancedForm, B: BalancedForm, C: Dense, clash: string): ComplexBlock {
  const refusal = () =>
    new SingularMatrixError(caller, 0, `the equation has no unique solution: ${clash}, to working precision`);
  const [ofA, ofB] = [A, B].map(({ T }) => scalarsOf(T.diagonal()) as Complex[]);
  let noise = 0;
  for (const [i, a] of ofA.entries()) {
    for (const [j, b] of ofB.entries()) {
      const error = A.errorAt(i) + B.errorAt(j);
      if (modulus(plus(a, b)) <= error + EPSILON * size(a)) throw refusal();
      noise = i + j === 0 ? error : Math.min(noise, error);
    }
  }
  const scaling = { rows: A.exponents, columns: opposite(B.exponents) };
  const sides = copyOf(C);
  const exponent = bringIntoRange(sides, 0);
  const Y = promote(product(product(A.Q.H, applyScaling(sides, scaling)), B.Q));
  const given = largestEntry(Y);
  solveTriangularSylvester(A.T, B.T, Y);
  // Defective eigenvalues move by far more than a rounding error, so their clash shows only in the size of the result.
  if (largestEntry(Y) * noise > 4 * given) throw refusal();
  const rows = A.exponents.map((step) => -step - exponent);
  return applyScaling(product(product(A.Q, Y), B.Q.H), { rows, columns: B.exponents });
}

const ofKind = (X: ComplexBlock, ...operands: Dense[]) => (operands.some(isComplex) ? X : X.re);

/** The X with A·X + X·B = C. */
export function solveSylvester(A: Dense, B: Dense, C: Dense): Dense {
  const clash = "an eigenvalue of the first matrix is the negative of one of the second";
  return ofKind(solveInBases(balancedForm(A), balancedForm(B), C, clash), A, B, C);
}

/** The X with A·X + X·Aᴴ + Q = 0. */
export function solveLyapunov(A: Dense, Q: Dense): Dense {
  const form = balancedForm(A);
  // Tᴴ is upper triangular again once its rows and columns are in reverse.
  const reverse = indices(A.rows).reverse();
  const adjoint = {
    Q: pickColumns(form.Q, reverse),
    T: copyOf(pickRows(pickColumns(form.T, reverse), reverse).H),
    exponents: opposite(form.exponents),
    errorAt: (row: number) => form.errorAt(reverse[row]),
  };
  const X = solveInBases(
    form,
    adjoint,
    assign(allocateLike(Q, Q.rows, Q.rows), Q, -1),
    "two eigenvalues of the matrix are mirror images in the imaginary axis, or one lies on it",
  );
  return withSymmetry(ofKind(X, A, Q), symmetryOf(Q) === -1 ? -1 : undefined);
}
